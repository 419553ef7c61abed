"""The value of `site.horizon`: points in the config, or the name of a file that holds them."""

import re
from collections.abc import Sequence
from pathlib import Path

from dialgen import limits
from dialgen.config.horizon.points import Point, bearing_of, height_of, in_order, open_side
from dialgen.config.kinds import FileName, Kind, text_of
from dialgen.config.spelling import normalised
from dialgen.config.yamltree import Node
from dialgen.errors import quoted, warn
from dialgen.geometry.obstacles import Horizon

_FORMS = "write [[bearing, height], ...] in degrees, such as [[90, 14], [200, 5]], or the path of a file"
_TYPED_POINTS = re.compile(r"[-+\d\s.,;:°\[\]()nsew]*\d[\s°;\])]*")  # letters only for points of the compass


def _parse(node: Node) -> Horizon | FileName:
    if node.text is not None and not _TYPED_POINTS.fullmatch(normalised(node.text)):
        return FileName(text_of(node))
    if node.is_mapping:
        raise ValueError(f"expected a list, not a section; {_FORMS}")
    pairs = _typed_pairs(node.text) if node.text is not None else list(map(_pair, node.children))
    if not pairs:
        raise ValueError(f"has no points; {_FORMS}")
    if len(pairs) > limits.HORIZON_POINTS:
        raise ValueError(f"more than the limit of {limits.HORIZON_POINTS} points")
    return in_order([_point(number, pair) for number, pair in enumerate(pairs, 1)])


def _pair(node: Node) -> list[str]:
    if node.text is not None:
        return _split(text_of(node))
    return [] if node.is_mapping else [text_of(child) for child in node.children]


def _typed_pairs(text: str) -> list[list[str]]:
    """As a form's field holds them: "90 14; 200 5". One number alone is the height all round."""
    parts = re.split(r";|\n|[\])]\s*,?\s*[\[(]", text)
    pairs = [pair for part in parts if (pair := _split(part.strip("[]() ")))]
    return [["0", *pairs[0]]] if [len(pair) for pair in pairs] == [1] else pairs


def _split(text: str) -> list[str]:
    """A comma parts the two values where nothing else does, and is otherwise a decimal mark."""
    parts = [part.strip(",") for part in re.split(r"[\s:]+", text) if part.strip(",")]
    return parts[0].split(",") if len(parts) == 1 else parts


def _point(number: int, pair: Sequence[str]) -> Point:
    if len(pair) != 2:
        shown = f", {quoted(' '.join(pair))}," if pair else ""
        raise ValueError(f"point {number}{shown} is not a pair; {_FORMS}")
    try:
        return bearing_of(pair[0]), height_of(pair[1])
    except ValueError as error:
        raise ValueError(f"point {number}: {error}") from None


_VALUE = {"type": ["string", "number"]}
_PAIR = {"type": "array", "items": _VALUE, "minItems": 2, "maxItems": 2}
HORIZON = Kind(
    _parse,
    "points of bearing and height in degrees, as [[90, 14], [200, 5]] or `90 14; 200 5`; or a file's path",
    {"anyOf": [_VALUE, {"type": "array", "items": {"anyOf": [_PAIR, {"type": "string"}]}}]},
)


def load_horizon(
    value: Horizon | FileName, folder: Path, position: tuple[float, float], place: str
) -> Horizon:
    """`position` is the site's, and `place` the key's, for a message."""
    from dialgen.config.horizon.files import read_horizon_file  # few configs need its many patterns

    horizon = value if isinstance(value, Horizon) else read_horizon_file(folder / value, position, place)
    if gap := open_side(horizon):
        warn(
            f"{place}: there is no point from {gap[0]:g}° round to {gap[1]:g}°, so the horizon is taken to "
            "be high there too; add points of height 0 where the sky is open"
        )
    return horizon
