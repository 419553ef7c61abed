"""The `d` attribute of an SVG path, kept short: relative steps, and no digit that adds nothing."""

from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from itertools import pairwise
from math import ceil, hypot, log

import numpy as np
import shapely

from dialgen.arrays import Array
from dialgen.drawing.fonts import POINTS_BY_OPERATOR, Glyph
from dialgen.drawing.shapes import Label, Shape
from dialgen.writers.glyph_thinning import thinned_glyph

# These go to a cutter, whose software is given nothing but absolute moves and lines.
_MACHINE_ROLES = ("engrave", "score", "cut")
_WASH_TOLERANCE_MM = 0.01  # a tint ends under a line that is far wider than this
_LETTER_TOLERANCE_MM = 0.01  # half a dot of a 1200 dpi printer
_LETTER_DECIMALS = 2
_SIZE_STEP = 1.3
_COMMAND_AND_POINTS = {ord(operator): operator.lower() + operator for operator in POINTS_BY_OPERATOR}
_POINT_FORMATS = {
    ord(operator): " ".join(["%s %s"] * count) for operator, count in POINTS_BY_OPERATOR.items()
}
_FRACTION_END = "~"  # marks, until the path is whole, where a second point would start a new number


def shape_data(shape: Shape) -> str:
    _finite(shape.points)
    if shape.role in _MACHINE_ROLES:
        return _template(shape.paths, "M%.4f %.4f", "L%.4f %.4f", "Z" if shape.closed else "") % _flat(
            shape.points
        )
    paths = [_thinned(path) for path in shape.paths] if shape.ink.wash else shape.paths
    # Each point is rounded before the steps are taken, so that rounding does not add up along a path.
    decimals = _decimals(shape)
    points = _in_last_digits(np.concatenate(paths), decimals)
    steps = _steps(points)
    if shape.closed:  # closing a path takes the pen back to its start
        starts = np.cumsum([0, *(len(path) for path in paths[:-1])])
        steps[starts] = _steps(points[starts])
    # The pairs that follow a move are lines.
    template = _template(paths, "m%s %s", " %s %s", "z" if shape.closed else "")
    return _filled_in(template, steps, decimals)


def label_data(label: Label) -> str:
    pairs = zip(label.glyphs, _finite(label.matrices).tolist(), strict=True)
    return "".join(_placed_glyph(glyph, matrix) for glyph, matrix in pairs)


def _placed_glyph(glyph: Glyph, matrix: list[list[float]]) -> str:
    (a, b, right), (c, d, down) = matrix
    x, y = glyph.points[0].tolist()
    return f"M{a * x + b * y + right:.3f} {c * x + d * y + down:.3f}{_glyph_steps(glyph, a, b, c, d)}"


def _finite(values: Array) -> Array:
    if not np.isfinite(values).all():
        raise ValueError("a drawing holds a point that is not finite")
    return values


def _flat(points: Array) -> tuple[float, ...]:
    return tuple(points.ravel().tolist())


def _template(paths: Sequence[Array], first_point: str, next_point: str, close: str) -> str:
    return "".join(first_point + next_point * (len(path) - 1) + close for path in paths)


def _thinned(path: Array) -> Array:
    line = shapely.LineString(path).simplify(_WASH_TOLERANCE_MM, preserve_topology=False)
    return shapely.get_coordinates(line)


def _decimals(shape: Shape) -> int:
    """A line that carries data is read for the time or the date; the others only decorate."""
    if shape.role == "hour-line":
        return 4  # near the gnomon of a small dial, one second is less than a micrometre
    return 3 if shape.data or shape.role in ("minute-ticks", "outline") else 2


def _in_last_digits(lengths_mm: Array, decimals: int) -> Array:
    """As whole numbers, such as 125 for 1.25 with two decimals."""
    return np.rint(lengths_mm * 10**decimals).astype(np.int64)


def _steps(points: Array) -> Array:
    """To each point from the one before, and to the first from the origin."""
    steps = points.copy()
    steps[1:] -= points[:-1]
    return steps


def _filled_in(template: str, steps: Array, decimals: int) -> str:
    """Without the spaces and zeros that SVG does not need."""
    data = template % tuple(map(_spelling(decimals), steps.ravel().tolist()))
    return data.replace(f"{_FRACTION_END} .", ".").replace(_FRACTION_END, "").replace(" -", "-")


@cache
def _spelling(decimals: int) -> Callable[[int], str]:
    """Steps are short and rounded, so a few thousand numbers make up a whole drawing."""

    @lru_cache(maxsize=1 << 14)
    def spelt(last_digits: int) -> str:
        step = last_digits / 10**decimals
        text = f"{step:.10g}"
        if "." not in text:
            return text
        return (text.replace("0.", ".") if -1 < step < 1 else text) + _FRACTION_END

    return spelt


@lru_cache(maxsize=4096)
def _glyph_steps(glyph: Glyph, a: float, b: float, c: float, d: float) -> str:
    """A glyph from its first point on, in relative commands, which serve wherever it stands."""
    # Sizes are rounded up to a few steps, so that like sizes share the work of thinning.
    size_mm = _SIZE_STEP ** ceil(log(hypot(a, b), _SIZE_STEP))
    template, points, bases = _plan(glyph, _LETTER_TOLERANCE_MM / size_mm)
    placed = _in_last_digits(points @ np.array([[a, c], [b, d]]), _LETTER_DECIMALS)
    return _filled_in(template, placed[1:] - placed.take(bases, axis=0), _LETTER_DECIMALS)


@lru_cache(maxsize=4096)
def _plan(glyph: Glyph, tolerance: float) -> tuple[str, Array, Array]:
    """The format of a thinned glyph's path, its points, and the one that each later point is relative to."""
    glyph = thinned_glyph(glyph, tolerance)
    counts = glyph.point_counts
    pens = counts.cumsum() - 1  # the point at which each operator leaves the pen
    starts = [index for index, operator in enumerate(glyph.operators) if operator == "M"]
    for start, next_start in pairwise(starts):
        if glyph.operators[next_start - 1] == "Z":  # closing a contour takes the pen back to its start
            pens[next_start - 1] = pens[start]
    return _glyph_template(glyph.operators[1:]), glyph.points - glyph.points[0], pens[:-1].repeat(counts[1:])


def _glyph_template(operators: str) -> str:
    """A command that is repeated need not be written again. Until the end, capitals stand for the points."""
    commands = operators.translate(_COMMAND_AND_POINTS)
    for operator in "LQC":
        commands = commands.replace(operator + operator.lower(), f"{operator} ")
    return commands.translate(_POINT_FORMATS)
