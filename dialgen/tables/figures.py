"""What the figures on cards have in common, and the simplest of them, the graph.

Each figure fills a box, or gives None if its lettering would have to be too small.
"""

import math

import numpy as np
import shapely

from dialgen.arrays import Array
from dialgen.drawing.shapes import Item, filled, line
from dialgen.records import record
from dialgen.sun.dial_time import calendar_day
from dialgen.tables.card_content import CardContent
from dialgen.tables.plot import YEAR, Box, Plot
from dialgen.theme import Theme

DAYS = np.arange(365)
_GRID_READING_S = 30  # a curve is read to the nearest line of a minute grid
_NARROWEST_MINUTE_MM = 0.55
_NUMBERED_MINUTES = 5
_AXIS_TEXT_MM = 2.4
_CURVE_WEIGHT = 0.85  # of the style's heavy line


@record()
class Figure:
    """A card's graph or table, with what the card's words must say about it."""

    items: list[Item]
    example_s: float  # what it gives for the example's date
    error_s: float  # the worst error of a value that is read from it
    seconds: bool = False  # whether its values have seconds


def _example_day(content: CardContent) -> int:
    return int(calendar_day(content.example_date.month, content.example_date.day))


def in_whole_minutes(content: CardContent, items: list[Item], minutes: Array) -> Figure:
    """A figure that gives these minutes for each day. A leap day goes with the day before it."""
    error_s = content.perpetual_error_s(lambda days: minutes[days.astype(int)] * 60.0)
    return Figure(items, float(minutes[_example_day(content)] * 60), error_s)


def graph(content: CardContent, theme: Theme, box: Box) -> Figure | None:
    days = np.linspace(YEAR[0], YEAR[1], 366)
    minutes, pen = content.mean_s(days) / 60, theme.pen(_AXIS_TEXT_MM)
    low, high = math.floor(minutes.min() - 0.5), math.ceil(minutes.max() + 0.5)
    number_mm = max(pen.width_mm(theme.words.number(value, signed=True)) for value in (low, high))
    side_mm = number_mm + pen.size_mm / 2
    inner = (box[0] + side_mm, box[1] + pen.size_mm / 2, box[2] - side_mm, box[3] - pen.size_mm * 2)
    if (inner[3] - inner[1]) / (high - low) < _NARROWEST_MINUTE_MM:
        return None
    plot = Plot(theme, pen, inner, (low, high))
    numbered = [value for value in range(low, high + 1) if value % _NUMBERED_MINUTES == 0]
    curve, level = plot.at(days, minutes), float(np.clip(0, low, high))
    area = shapely.make_valid(shapely.Polygon([*curve, *plot.at(YEAR[::-1], level)]), method="structure")
    items: list[Item] = [
        filled(area, theme.wash(theme.style.tint)),
        plot.rules(ys=range(low + 1, high)),
        plot.rules(ys=numbered, strong=True),
        *plot.months(tenths=True),
        *plot.y_labels(numbered),
    ]
    if low < 0 < high:
        items.append(line(plot.at(YEAR, 0), theme.medium, "grid"))
    curve_ink = theme.stroke(theme.style.heavy_mm * _CURVE_WEIGHT, theme.style.second)
    items += [plot.border(), line(curve, curve_ink, "curve")]
    example_s = round(float(content.mean_s(np.array(_example_day(content)))) / 60) * 60
    return Figure(items, example_s, content.perpetual_error_s(content.mean_s) + _GRID_READING_S)
