"""A horizon as lines of text, with a bearing and a height on each."""

import csv
import re
from collections.abc import Sequence
from pathlib import Path

from dialgen.config.bearings import parse_bearing_deg
from dialgen.config.horizon.points import Point
from dialgen.config.sections import refuse
from dialgen.config.spelling import normalised, without_accents
from dialgen.errors import InputError, quoted, warn
from dialgen.records import record

_NUMBER = re.compile(r"'?([-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d\d?)?) ?(?:°|deg|degrees?)?")
_BEARING_HEADING = re.compile(r"a\b|a_hor|az|acimut|bearing|direc|direz|richt|peilung|rumbo|gisement")
_HEIGHT_HEADING = re.compile(r"h\b|h_hor|alt|el\b|el_|elev|height|hoe?he|hauteur|hoogte|horizon|orizzonte")
_PVGIS_HEADING = re.compile(r"h_hor\b")
_FROM_SOUTH = re.compile(r"\b0°? ?= ?(s|south|sud|sur|zuid)\b|\b(s|south|sud|sur|zuid) ?= ?0\b")
_TOTAL = re.compile(r"tota|sum|som|gesamt|mean|average|mittel|moyenne|media|gemiddeld|max|min")
_SPREADSHEET_ERROR = re.compile(r"#(N/A|NV\b|[A-Z/0]+[!?])")
_PVGIS_COLUMNS = 6
_FEWEST_EVEN_HEIGHTS = 8
_SAMPLE_LINES = 200


@record()
class AngleUnits:
    """How a file's numbers become a bearing from north and a height, in degrees."""

    degrees_per_unit: float = 1.0
    turn_deg: float = 0.0
    from_zenith: bool = False


@record()
class _Row:
    line: int
    cells: list[str]

    @property
    def count(self) -> int:
        """Of its numbers."""
        return sum(_number(cell) is not None for cell in self.cells)

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


def table_points(text: str, path: Path, units: AngleUnits | None = None) -> list[Point]:
    """Without `units`, the table's own words and numbers must tell where its bearings count from."""
    rows = _rows(text)
    heading = next((row for row in rows if not row.count and _named_columns(row)), None)
    if heading:
        rows = rows[rows.index(heading) + 1 :]
    elif heights := _even_heights(rows, path):
        return heights
    columns = (heading and _named_columns(heading)) or _unnamed_columns(rows, path, bool(units))
    rows = _body(rows, columns, bool(heading))
    if not rows:
        raise InputError(f"{path}: no line has a bearing and a height, such as 90 14")
    units = units or AngleUnits(turn_deg=180 if _counts_from_south(text, rows, columns[0], path) else 0)
    points, faults = [], []
    for row in rows:
        try:
            points.append(_point(row.cell(columns[0]), row.cell(columns[1]), units))
        except ValueError as error:
            faults.append(f"{path}:{row.line}: {error}")
    refuse(faults)
    return points


def _number(cell: str) -> float | None:
    match = _NUMBER.fullmatch(cell)
    return float(match[1].replace(",", ".")) if match else None


def _bearing(cell: str) -> float | None:
    if (number := _number(cell)) is not None:
        return number
    try:
        return parse_bearing_deg(cell)
    except ValueError:
        return None


def _body(rows: Sequence[_Row], columns: tuple[int, int], has_heading: bool) -> list[_Row]:
    """Without titles, legends and totals. A height whose bearing is damaged stays, to be reported."""
    body: list[_Row] = []
    for row in rows:
        first, has_height = row.cell(columns[0]), _number(row.cell(columns[1])) is not None
        may_be_title = not (body or has_heading or first[:1].isdigit())
        is_remark = may_be_title or first.endswith(":") or _TOTAL.match(first)
        if _bearing(first) is not None or (has_height and not is_remark):
            body.append(row)
    return body


def _rows(text: str) -> list[_Row]:
    """Parted by whatever gives the most lines two values. A comma comes last, as it may be a decimal mark."""
    lines = [(number, line) for number, line in enumerate(text.split("\n"), 1) if line.strip()]

    def pairs(delimiter: str) -> int:
        sample = (_cells(line, delimiter) for _, line in lines[:_SAMPLE_LINES])
        return sum(sum(_bearing(cell) is not None for cell in cells[:10]) >= 2 for cells in sample)

    delimiter = max(";\t| ,", key=pairs)
    rows = [_Row(number, _cells(line, delimiter)) for number, line in lines]
    return [row for row in rows if row.cells]


def _cells(line: str, delimiter: str) -> list[str]:
    """A comment is dropped, unless it is a heading."""
    line = line.strip(" ")
    is_comment = line.startswith("#") and not _SPREADSHEET_ERROR.match(line)
    line = re.split(r"\s#", line.lstrip("# "))[0]
    if "\t" not in line.replace("\t\t", ""):  # PVGIS parts its columns by two tabs
        line = line.replace("\t\t", "\t")
    if delimiter == " ":
        cells = [cell.strip(',"') for cell in re.sub(r" ?[(\[][^\d)\]]*[)\]]| °", "", line).split()]
    else:
        cells = next(csv.reader([line[:10_000]], delimiter=delimiter, skipinitialspace=True), [])
    row = _Row(0, [without_accents(normalised(cell)) for cell in cells])
    if not any(row.cells) or (is_comment and (row.count or len(cells) > 3 or not _named_columns(row))):
        return []
    return row.cells


def _named_columns(row: _Row) -> tuple[int, int] | None:
    """Those of the bearing and the height, if the row is a heading."""
    bearings = [index for index, cell in enumerate(row.cells) if _BEARING_HEADING.match(cell)]
    heights = [
        index
        for index, cell in enumerate(row.cells)
        if _HEIGHT_HEADING.match(cell) and not re.search(r"\b(m|ft)\b", cell)
    ]
    return (bearings[0], heights[0]) if bearings and heights else None


def _unnamed_columns(rows: Sequence[_Row], path: Path, are_first: bool) -> tuple[int, int]:
    """The first two that hold values."""
    full = [row for row in rows if row.count >= 2]
    if not full:
        return 0, 1
    usual = sorted(full, key=lambda row: row.count)[len(full) // 2]
    if usual.count > 2 and not are_first and not _is_pvgis_without_heading(full):
        raise InputError(
            f"{path}:{usual.line}: {usual.count} numbers on a line; keep two, or head their columns "
            "bearing and height"
        )
    first, second = [index for index, cell in enumerate(usual.cells) if _number(cell) is not None][:2]
    return first, second


def _is_pvgis_without_heading(rows: Sequence[_Row]) -> bool:
    """Its format `basic`."""
    return all(row.count == _PVGIS_COLUMNS for row in rows) and _number(rows[0].cells[0]) == -180


def _even_heights(rows: Sequence[_Row], path: Path) -> list[Point]:
    """One height to a line, as PVGIS takes a horizon of one's own; empty for any other table."""
    numbered = [row for row in rows if row.count]
    if len(numbered) < _FEWEST_EVEN_HEIGHTS or any(sum(map(bool, row.cells)) > 1 for row in numbered):
        return []
    points = []
    for index, row in enumerate(numbered):
        try:
            points.append(_point(str(360 * index / len(numbered)), max(row.cells), AngleUnits()))
        except ValueError as error:
            raise InputError(f"{path}:{row.line}: {error}") from None
    warn(f"{path}: has no bearings, so its {len(points)} heights are spread evenly, clockwise from north")
    return points


def _counts_from_south(text: str, rows: Sequence[_Row], column: int, path: Path) -> bool:
    """Programs for solar panels do. Bearings from -180 to 180 with no word on that could be either."""
    plain = without_accents(normalised(text))
    if _PVGIS_HEADING.search(plain) or _FROM_SOUTH.search(plain) or _is_pvgis_without_heading(rows):
        return True
    bearings = [_bearing(row.cell(column)) or 0.0 for row in rows]
    if min(bearings) < 0 and max(bearings) <= 180:
        raise InputError(
            f"{path}:{rows[bearings.index(min(bearings))].line}: a bearing of {min(bearings):g} may count "
            "from north or south; write 0 to 360 from north, or put the line '# 0 = S' at the top"
        )
    return False


def _point(bearing_text: str, height_text: str, units: AngleUnits) -> Point:
    bearing, height = _bearing(bearing_text), _number(height_text)
    if bearing is None or not -180 <= bearing * units.degrees_per_unit <= 360.5:
        raise ValueError(f"{quoted(bearing_text)} is not a bearing from 0 to 360 degrees")
    if height is None:
        raise ValueError(
            f"{quoted(height_text)} is not a height in degrees" if height_text else "has no height"
        )
    bearing_deg, height_deg = (
        bearing * units.degrees_per_unit + units.turn_deg,
        height * units.degrees_per_unit,
    )
    if units.from_zenith:
        height_deg = 90 - height_deg
    if abs(height_deg) > 90:
        raise ValueError(
            f"{quoted(height_text)} is not a height from -90 to 90 degrees; the bearing comes first"
        )
    return bearing_deg if bearing_deg == 360 else bearing_deg % 360, height_deg
