"""A horizon's file: a table, PVGIS's CSV or JSON, or a Stellarium landscape."""

import configparser
import json
import math
import re
from contextlib import suppress
from pathlib import Path

from dialgen import limits
from dialgen.config.horizon.points import Point, in_order
from dialgen.config.horizon.table import AngleUnits, table_points
from dialgen.config.textfile import decoded, read_bytes
from dialgen.errors import InputError, quoted, warn
from dialgen.geometry.obstacles import Horizon

_LANDSCAPE = "landscape.ini"
_LIST_KEY, _MODE_KEY, _TURN_KEY = (
    "polygonal_horizon_list",
    "polygonal_horizon_list_mode",
    "polygonal_angle_rotatez",
)
_DEGREES_PER_UNIT = {"deg": 1.0, "rad": 180 / math.pi, "grad": 0.9}
_SAME_PLACE_DEG = 0.05  # some 5 km


def read_horizon_file(path: Path, position: tuple[float, float], place: str) -> Horizon:
    """`position` is the site's, and `place` that of the key that names the file."""
    try:
        is_file = path.is_file()
    except OSError:  # such as a name that is too long
        is_file = False
    if not is_file:
        raise InputError(
            f"{place}: there is no file {quoted(str(path))}; points are written [[90, 14], [200, 5]]"
        )
    text = _text_of(path)
    if text.lstrip().startswith("{") or '"horizon_profile"' in text:
        points = _pvgis_json(text, path)
    elif re.search(r"(?mi)^\s*\[landscape\]", text):
        points = _landscape_points(path)
    elif _is_part_of_a_landscape(path):
        points = _landscape_points(path.with_name(_LANDSCAPE))
    else:
        points = table_points(text, path)
    if len(points) > limits.HORIZON_POINTS:
        raise InputError(f"{path}: more than the limit of {limits.HORIZON_POINTS} points")
    _warn_if_for_another_place(text, position, path)
    return in_order(points)


def _text_of(path: Path) -> str:
    data = read_bytes(path, limits.HORIZON_BYTES)
    if data.startswith(b"PK\x03\x04"):
        raise InputError(f"{path}: save a workbook as CSV; or unpack a landscape, and name its {_LANDSCAPE}")
    return decoded(data, path)


def _pvgis_json(text: str, path: Path) -> list[Point]:
    """PVGIS counts bearings from the south, with the west at 90."""
    try:
        rows = json.loads(text)["outputs"]["horizon_profile"]
        points = [(float(row["A"]) + 180, float(row["H_hor"])) for row in rows]
    except json.JSONDecodeError as error:
        raise InputError(f"{path}:{error.lineno}: not valid JSON: {error.msg}") from None
    except (KeyError, TypeError, ValueError, OverflowError, RecursionError):
        points = []
    if not points or not all(0 <= bearing <= 360 and abs(height) <= 90 for bearing, height in points):
        raise InputError(f"{path}: not PVGIS's horizon, which has A and H_hor under outputs.horizon_profile")
    return points


def _landscape(path: Path) -> dict[str, str]:
    """The keys of its section [landscape]."""
    parser = configparser.ConfigParser(
        strict=False, interpolation=None, allow_no_value=True, inline_comment_prefixes=(";",)
    )
    try:
        # Stellarium does not take an indented line for the end of the one above.
        parser.read_file(line.strip() for line in _text_of(path).split("\n"))
    except configparser.Error:
        raise InputError(f"{path}: not a readable Stellarium landscape") from None
    sections = [parser[name] for name in parser.sections() if name.lower() == "landscape"]
    return {key: (value or "").strip('"') for section in sections for key, value in section.items()}


def _is_part_of_a_landscape(path: Path) -> bool:
    """A list alone does not tell its units, or how far Stellarium turns it."""
    ini = path.with_name(_LANDSCAPE)
    return ini.is_file() and _landscape(ini).get(_LIST_KEY) == path.name


def landscape_partner(path: Path) -> str | None:
    """The name of the other file of a landscape, if this is one of its two."""
    with suppress(InputError):  # it, or its neighbour, is then no landscape
        if path.suffix.lower() == ".ini":
            return _landscape(path).get(_LIST_KEY)
        if _is_part_of_a_landscape(path):
            return _LANDSCAPE
    return None


def _landscape_points(path: Path) -> list[Point]:
    """As Stellarium's Landscape::createPolygonalHorizon reads them."""
    keys = _landscape(path)
    name, mode_text = keys.get(_LIST_KEY, ""), keys.get(_MODE_KEY) or "azDeg_altDeg"
    if not name:
        raise InputError(f"{path}: has no {_LIST_KEY}; a landscape that is only a picture gives no heights")
    if name not in (own.name for own in path.parent.iterdir() if own.is_file()):
        raise InputError(f"{path}: {_LIST_KEY}: there is no file {quoted(name)} beside it")
    if not (mode := re.fullmatch(r"az(deg|rad|grad)_(alt|zd)\1", mode_text.lower())):
        raise InputError(
            f"{path}: {_MODE_KEY}: {quoted(mode_text)} is unknown; the usual one is azDeg_altDeg"
        )
    turn_text = keys.get(_TURN_KEY) or "0"
    if not re.fullmatch(r"[-+]?(\d{1,3}\.?\d*|\.\d+)", turn_text):
        raise InputError(f"{path}: {_TURN_KEY}: {quoted(turn_text)} is not a number of degrees")
    units = AngleUnits(_DEGREES_PER_UNIT[mode[1]], float(turn_text), from_zenith=mode[2] == "zd")
    return table_points(_text_of(path.with_name(name)), path.with_name(name), units)


def _warn_if_for_another_place(text: str, position: tuple[float, float], path: Path) -> None:
    """PVGIS names the place in its first lines."""
    found = [
        re.search(rf"(?i){name}(?: \(deg\.\))?\"?:[\s;,\"]*(-?\d{{1,3}}[.,]\d+)", text[:500])
        for name in ("latitude", "longitude")
    ]
    named = [float(match[1].replace(",", ".")) for match in found if match]
    if len(named) == 2 and math.dist(named, position) > _SAME_PLACE_DEG:
        warn(f"{path}: this horizon is that of {named[0]:g}, {named[1]:g}, which is not the site")
