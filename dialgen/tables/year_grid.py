"""One year as 12 months by 31 days, with summer time tinted and the clock changes marked."""

from datetime import date

import numpy as np
import shapely

from dialgen.arrays import Array, runs, wrapped
from dialgen.drawing.shapes import Item, Shape, filled, line
from dialgen.drawing.text import RIGHT, SMALLEST_MM
from dialgen.geometry import planar
from dialgen.language import minutes_seconds
from dialgen.records import record
from dialgen.sun.clocks import clocks_of
from dialgen.sun.instants import DAY_S, date_of
from dialgen.tables.card_content import CORRECTION, CardContent
from dialgen.tables.figures import Figure
from dialgen.tables.plot import Box
from dialgen.tables.rows import Rows
from dialgen.theme import Theme

_HEADING_ROWS = 1.2
_DAYS_BETWEEN_RULES = 5
# In capital heights: a row's height, and the space beside a day's number and beside a value.
_ROOMY_ROW, _TIGHTEST_ROW = 1.75, 1.17
_DAY_MARGINS, _DAY_INSET, _SECONDS_MARGINS, _MINUTES_MARGINS = 0.7, 0.3, 0.75, 0.2
_WIDEST_MONTH = 0.95  # of a column


@record()
class _Grid:
    """The cells within a box. `left` and `top` leave room for the days' numbers and the months' names."""

    box: Box
    left: float
    top: float
    column_mm: float
    row_mm: float
    text_mm: float

    def cell(self, day: date) -> Box:
        x, y = self.left + (day.month - 1) * self.column_mm, self.top + (day.day - 1) * self.row_mm
        return x, y, x + self.column_mm, y + self.row_mm


def year_grid(content: CardContent, rows: Rows, theme: Theme, box: Box) -> Figure | None:
    """In minutes and seconds if they fit, and else in whole minutes."""
    config, dates = content.config, [date_of(day) for day in rows.days]
    if content.mode == CORRECTION:
        exact_s, added_s = rows.correction_s, rows.offset_s - config.time.clocks.standard_s
        shifts_s = wrapped(rows.offset_s - clocks_of(config.site.timezone, dates[0].year).standard_s, DAY_S)
    else:
        exact_s = content.value_s(rows.eot_s)
        added_s = shifts_s = np.zeros(len(dates))
    needs_seconds = not content.is_constant or bool((np.rint(exact_s) % 60).any())
    for seconds in (needs_seconds, False):
        shown_s = np.rint(exact_s) if seconds else np.rint(exact_s / 60) * 60
        texts = [minutes_seconds(s) if seconds else theme.words.number(s / 60, signed=True) for s in shown_s]
        if grid := _fitted_grid(theme, box, max(texts, key=len), seconds):
            break
    else:
        return None
    items = [
        *_clock_marks(theme, grid, dates, shifts_s),
        *_headings_and_rules(theme, grid),
        *_values(theme, grid, dates, texts, shifts_s != 0),
    ]
    error_s = float(np.abs(wrapped(content.drift_s(rows.days) - (shown_s - added_s), DAY_S)).max())
    example = content.example_date.replace(year=dates[0].year)
    return Figure(items, float(shown_s[dates.index(example)]), max(error_s, 1), seconds)


def _fitted_grid(theme: Theme, box: Box, longest: str, seconds: bool) -> _Grid | None:
    face, row_mm = theme.pen(1).typeface, (box[3] - box[1]) / (31 + _HEADING_ROWS)
    day_width = face.shape("31").width + _DAY_MARGINS
    value_width = face.shape(longest).width + (_SECONDS_MARGINS if seconds else _MINUTES_MARGINS)
    by_width_mm = (box[2] - box[0]) / (12 * value_width + day_width)
    by_height_mm = max(row_mm / _ROOMY_ROW, min(SMALLEST_MM, row_mm / _TIGHTEST_ROW))
    text_mm = min(by_width_mm, by_height_mm)
    if text_mm < SMALLEST_MM:
        return None
    left = box[0] + day_width * text_mm
    return _Grid(box, left, box[1] + _HEADING_ROWS * row_mm, (box[2] - left) / 12, row_mm, text_mm)


def _clock_marks(theme: Theme, grid: _Grid, dates: list[date], shifts_s: Array) -> list[Item]:
    """A tint where the clocks are off standard time, and a bar where they change."""
    items: list[Item] = []
    for start, stop in runs(shifts_s != 0):
        cells = [shapely.box(*grid.cell(day)) for day in dates[start:stop]]
        spell = shapely.union_all(shapely.buffer(cells, 0.005, join_style="mitre"))  # with no cracks
        items.append(filled(spell, theme.wash(theme.style.ring)))
    for index in np.flatnonzero(np.diff(shifts_s)) + 1:
        left, top, right, _ = grid.cell(dates[index])
        items.append(
            line([(left, top), (right, top)], theme.stroke(0.45, theme.style.summer), "clock-change")
        )
    return items


def _headings_and_rules(theme: Theme, grid: _Grid) -> list[Item]:
    (left, top, right, bottom), words = grid.box, theme.words
    xs, ys = grid.left + np.arange(12) * grid.column_mm, grid.top + np.arange(31) * grid.row_mm
    rules = [np.array([(x, top), (x, bottom)]) for x in xs]
    rules += [np.array([(left, y), (right, y)]) for y in ys[::_DAYS_BETWEEN_RULES]]
    bold = theme.pen(1, bold=True).sized(grid.text_mm)
    names = [words.month(month) for month in range(1, 13)]
    if max(map(bold.width_mm, names)) > grid.column_mm * _WIDEST_MONTH:
        names = [words.month(month, "narrow") for month in range(1, 13)]
    names_y, days_x = (top + grid.top) / 2, grid.left - _DAY_INSET * grid.text_mm
    return [
        filled(shapely.box(left, top, right, grid.top), theme.wash(theme.style.tint)),
        Shape(rules, theme.stroke(0.1, theme.style.faint), "grid"),
        Shape([planar.rectangle(*grid.box)], theme.medium, "frame", closed=True),
        *(bold.label(name, (x + grid.column_mm / 2, names_y)) for name, x in zip(names, xs, strict=True)),
        *(bold.label(str(day), (days_x, y + grid.row_mm / 2), RIGHT) for day, y in enumerate(ys, 1)),
    ]


def _values(theme: Theme, grid: _Grid, dates: list[date], texts: list[str], shifted: Array) -> list[Item]:
    plain = theme.pen(1).sized(grid.text_mm)
    summer = plain.coloured(theme.style.summer)
    inset_mm = (grid.column_mm - plain.width_mm(max(texts, key=len))) / 2
    items: list[Item] = []
    for day, text, is_shifted in zip(dates, texts, shifted, strict=True):
        _, top, right, bottom = grid.cell(day)
        pen, at = summer if is_shifted else plain, (right - inset_mm, (top + bottom) / 2)
        items.append(pen.label(text, at, RIGHT, role="label value", data={"date": f"{day:%m-%d}"}))
    return items
