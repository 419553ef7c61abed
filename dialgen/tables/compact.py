"""A perpetual table of the dates on which the rounded minute changes."""

from datetime import date

import numpy as np
import shapely

from dialgen.drawing.shapes import Item, Shape, filled, line
from dialgen.drawing.text import RIGHT, SMALLEST_MM
from dialgen.geometry import planar
from dialgen.records import record
from dialgen.sun.dial_time import calendar_date
from dialgen.tables.card_content import CardContent
from dialgen.tables.figures import DAYS, Figure, in_whole_minutes
from dialgen.tables.plot import Box
from dialgen.theme import Theme

_COLUMN_COUNTS = range(3, 13)
_LARGEST_TEXT_MM = 3.2
_WIDEST_DAY = "28"
# In capital heights: a row, the gap between a day and its value, and the two margins of a column.
_ROW_HEIGHT, _GAP, _MARGINS = 1.5, 1.1, 0.9


@record()
class _Row:
    """A day and its value or, without a value, the heading of that day's month."""

    day: date
    value: str | None = None


def compact(content: CardContent, theme: Theme, box: Box) -> Figure | None:
    minutes = np.rint(content.mean_s(DAYS) / 60).astype(int)
    changes = [0, *(np.flatnonzero(np.diff(minutes)) + 1).tolist()]
    values = [theme.words.number(minutes[day], signed=True) for day in changes]
    rows = [_Row(calendar_date(day), value) for day, value in zip(changes, values, strict=True)]
    face = theme.pen(1).typeface
    text_width = face.shape(_WIDEST_DAY).width + _GAP + max(face.shape(value).width for value in values)
    width_mm, height_mm = box[2] - box[0], box[3] - box[1]

    def largest_text_mm(columns: list[list[_Row]]) -> float:
        across_mm = width_mm / len(columns) / (text_width + _MARGINS)
        return min(across_mm, height_mm / max(map(len, columns)) / _ROW_HEIGHT)

    columns = max((_columns(rows, count) for count in _COLUMN_COUNTS), key=largest_text_mm)
    if largest_text_mm(columns) < SMALLEST_MM:
        return None
    size_mm = min(largest_text_mm(columns), theme.mm(_LARGEST_TEXT_MM, SMALLEST_MM))
    column_mm, row_mm = width_mm / len(columns), height_mm / max(map(len, columns))
    items: list[Item] = []
    for index, column in enumerate(columns):
        left = box[0] + index * column_mm
        for number, row in enumerate(column):
            top = box[1] + number * row_mm
            items += _drawn(row, theme, (left, top, left + column_mm, top + row_mm), size_mm, text_width)
        if index > 0:
            items.append(line([(left, box[1]), (left, box[3])], theme.fine, "grid"))
    items.append(Shape([planar.rectangle(*box)], theme.medium, "frame", closed=True))
    return in_whole_minutes(content, items, minutes)


def _drawn(row: _Row, theme: Theme, cell: Box, size_mm: float, text_width: float) -> list[Item]:
    plain, bold = theme.pen(1).sized(size_mm), theme.pen(1, bold=True).sized(size_mm)
    x, y = (cell[0] + cell[2]) / 2, (cell[1] + cell[3]) / 2
    if row.value is None:
        band = filled(shapely.box(*cell), theme.wash(theme.style.tint))
        return [band, bold.label(theme.words.month(row.day.month), (x, y))]
    half_mm, data = text_width * size_mm / 2, {"date": f"{row.day:%m-%d}"}
    value_pen = bold.coloured(theme.style.second)
    return [
        plain.label(str(row.day.day), (x - half_mm + plain.width_mm(_WIDEST_DAY), y), RIGHT),
        value_pen.label(row.value, (x + half_mm, y), RIGHT, role="label value", data=data),
    ]


def _columns(rows: list[_Row], count: int) -> list[list[_Row]]:
    """The rows under their months' headings, in at most this many columns, as short as may be."""
    length = (len(rows) + 12) // count
    while len(columns := _columns_of_length(rows, length)) > count:
        length += 1
    return columns


def _columns_of_length(rows: list[_Row], length: int) -> list[list[_Row]]:
    """Every column starts with a heading, and none ends with one."""
    columns = [[_Row(rows[0].day)]]
    for row in rows:
        in_same_month = row.day.month == columns[-1][-1].day.month
        added = [row] if in_same_month else [_Row(row.day), row]
        if len(columns[-1]) + len(added) <= length:
            columns[-1] += added
        else:
            columns.append([_Row(row.day), row])
    return columns
