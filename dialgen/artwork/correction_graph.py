"""For a dial that shows the Sun's own time: a graph of the minutes to add, through the year."""

from itertools import product

import numpy as np
import shapely

from dialgen.arrays import Array
from dialgen.artwork.legend import Legend
from dialgen.config.model import Config
from dialgen.drawing.placer import box_places
from dialgen.drawing.shapes import Item, Shape, bounds, filled, line, moved
from dialgen.drawing.text import RIGHT, SMALLEST_MM, Pen
from dialgen.geometry import planar
from dialgen.records import record
from dialgen.sun.dial_time import MONTH_STARTS
from dialgen.theme import Theme

_WIDTHS_MM = (66, 58, 51, 45, 40, 35)  # tried in turn, on a plate of the nominal size
_LEAST_WIDTH_MM = 34.0  # twelve initials of the smallest lettering
_HEIGHT_SHARE = 0.56  # of the width
_LETTER_SHARE = 1 / 28  # of the width
_RULE_MINUTES = 5
_GAP_MM = 2.0


def correction_graph(config: Config, theme: Theme, free: shapely.Geometry, axis_x: float) -> list[Item]:
    """The graph, as large as fits in the free ground. Nothing if none fits, or the hours need no graph."""
    if config.time.has_eot:
        return []
    free = theme.unreserved(free)
    for width_mm in _widths_mm(theme):
        places = box_places(free, width_mm, width_mm * _HEIGHT_SHARE, axis_x)
        if len(places):
            return _graph(config, theme, places[0], width_mm)
    return []


def legend_with_graph(legend: Legend, free: shapely.Geometry, axis_x: float) -> list[Item] | None:
    """The whole legend and the graph, sharing the free ground. None if they do not fit, or none is due."""
    config, theme = legend.config, legend.theme
    if config.time.has_eot:
        return None
    free = theme.unreserved(free)
    sizes = [(own, box_places(free, own, own * _HEIGHT_SHARE, axis_x)) for own in _widths_mm(theme)]
    for fit, (width_mm, places) in product((legend.fit_centred, legend.fit_whole), sizes):
        if not len(places):
            continue
        # At the foot of the ground, so that what is left for the legend is in one piece.
        graph = _graph(config, theme, places[places[:, 1].argmax()], width_mm)
        rest = free - shapely.box(*bounds(graph)).buffer(theme.mm(_GAP_MM))
        if (words := fit(rest, axis_x)) is not None:
            return [*words, *graph]
    return None


def _widths_mm(theme: Theme) -> list[float]:
    return sorted({theme.mm(width_mm, _LEAST_WIDTH_MM) for width_mm in _WIDTHS_MM}, reverse=True)


@record()
class _Axes:
    """The plotted box in millimetres, and the minutes at its foot and its head."""

    left: float
    top: float
    right: float
    bottom: float
    least_minutes: int
    most_minutes: int

    def at(self, days: Array | float, minutes: Array | float) -> Array:
        x = np.interp(days, (0, 365), (self.left, self.right))
        y = np.interp(minutes, (self.least_minutes, self.most_minutes), (self.bottom, self.top))
        return np.stack(np.broadcast_arrays(x, y), axis=-1)

    @property
    def ruled_minutes(self) -> range:
        return range(self.least_minutes, self.most_minutes + 1, _RULE_MINUTES)


def _graph(config: Config, theme: Theme, middle: Array, width_mm: float) -> list[Item]:
    time, height_mm = config.time, width_mm * _HEIGHT_SHARE
    days = np.linspace(0, 365, 184)
    # Unwrapped, for a zone that is half a day from its Sun.
    seconds = np.unwrap(time.correction_s(time.mean_eot_s(days), time.clocks.standard_s), period=86400)
    minutes = seconds / 60
    least = _RULE_MINUTES * int(np.floor(minutes.min() / _RULE_MINUTES))
    most = _RULE_MINUTES * int(np.ceil(minutes.max() / _RULE_MINUTES))
    pen = theme.pen(1).sized(min(width_mm * _LETTER_SHARE, theme.mm(2.3)))
    title, top_mm = pen.paragraph(_title(config, theme), width_mm / 2, 0, width_mm, anchor=0.5)
    left_mm = max(pen.width_mm(theme.words.number(value, signed=True)) for value in (least, most, 10))
    top_mm += 0.3 * pen.size_mm  # for the upper half of the highest number
    axes = _Axes(left_mm + pen.size_mm / 2, top_mm, width_mm, height_mm - 1.7 * pen.size_mm, least, most)
    curve = line(axes.at(days, minutes), theme.medium, "correction-curve")
    items = [*_grid(theme, axes), curve, *title, *_scales(theme, axes, pen)]
    return moved(items, middle[0] - width_mm / 2, middle[1] - height_mm / 2)


def _title(config: Config, theme: Theme) -> str:
    """A zone dial has a row of numerals for each clock time, so one correction serves both."""
    time = config.time
    if time.has_longitude or not time.clocks.summer_shift_s:
        return theme.words("key.graph")
    return theme.words("key.graph_summer", shift=theme.words.duration(time.clocks.summer_shift_s))


def _grid(theme: Theme, axes: _Axes) -> list[Item]:
    year, span = np.array([0, 365]), np.array([axes.least_minutes, axes.most_minutes])
    rules = [axes.at(year, minutes) for minutes in axes.ruled_minutes[1:-1]]
    rules += [axes.at(day, span) for day in MONTH_STARTS[1:-1]]
    box = shapely.Polygon(planar.rectangle(axes.left, axes.top, axes.right, axes.bottom))
    return [
        filled(box, theme.wash(theme.style.ring), "graph"),
        Shape(rules, theme.stroke(theme.style.fine_mm * 0.6, theme.style.faint), "graph"),
        filled(box, theme.fine, "graph"),
    ]


def _scales(theme: Theme, axes: _Axes, pen: Pen) -> list[Item]:
    """The months' initials below, and the minutes at the left: every ten where fives would crowd."""
    rule_mm = (axes.bottom - axes.top) / (len(axes.ruled_minutes) - 1)
    step = _RULE_MINUTES if rule_mm > 1.6 * max(pen.size_mm, SMALLEST_MM) else 2 * _RULE_MINUTES
    labels: list[Item] = []
    for minutes in axes.ruled_minutes:
        if minutes % step == 0:
            at = axes.at(0, minutes) - (pen.size_mm / 2, 0)
            labels.append(pen.label(theme.words.number(minutes, signed=True), at, RIGHT, role="label graph"))
    for month, day in enumerate((MONTH_STARTS[:-1] + MONTH_STARTS[1:]) / 2, start=1):
        at = axes.at(day, axes.least_minutes) + (0, pen.size_mm)
        labels.append(pen.label(theme.words.month(month, "narrow"), at, role="label graph"))
    return labels
