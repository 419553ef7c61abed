"""The year by date and hour: when the dial has the Sun, and what hides it otherwise."""

from itertools import pairwise

import numpy as np
import shapely

from dialgen.arrays import Array, runs
from dialgen.drawing.shapes import Ink, Item, filled, visible
from dialgen.drawing.text import LEFT, RIGHT
from dialgen.sun.dial_time import MONTH_STARTS
from dialgen.tables.plot import Box, Plot
from dialgen.tables.sun_path.outlook import COLOURS, Outlook
from dialgen.theme import Theme

_DAY_STEP, _HOUR_STEP = 1 / 3, 1 / 30
_DAYS = np.arange(-0.5 + _DAY_STEP / 2, 364.5, _DAY_STEP)
_HOURS = np.arange(_HOUR_STEP / 2, 24, _HOUR_STEP)
_SMOOTHING_MM = 0.17  # a little over the width of a step


def year_plot(outlook: Outlook, theme: Theme, box: Box) -> list[Item]:
    suns = outlook.suns(_DAYS[:, None], _HOURS)
    is_up = suns[..., 2] > 0
    first, last = (int(hour) for hour in _HOURS[is_up.any(axis=0)][[0, -1]] + (0, 1))
    plot = Plot(theme, theme.pen(2.1), box, (last, first))
    items: list[Item] = [filled(shapely.box(*box), theme.wash(theme.style.ring))]
    is_lit = is_up
    for name in outlook.shades:  # each is painted over all that the earlier ones leave
        items.append(filled(_region(plot, is_lit), theme.wash(COLOURS[name]), f"year-{name}"))
        is_lit = is_lit & ~outlook.hides(name, suns)
    items.append(filled(_region(plot, is_lit), Ink(theme.style.ink, 0.2, COLOURS["sun"]), "year-sun"))
    marked = [hour for hour in range(first, last + 1) if hour % 2 == 0]
    items += [plot.rules(ys=marked), *plot.months(), plot.border(), *plot.y_labels(marked, signed=False)]
    return visible([*items, *_words(plot, is_lit.sum(axis=1) * _HOUR_STEP, is_lit.sum() / is_up.sum())])


def _region(plot: Plot, cells: Array) -> shapely.Geometry:
    """`cells` is true by day and time of day."""
    boxes = [
        (column, start, column + 1, stop) for column, own in enumerate(cells) for start, stop in runs(own)
    ]
    steps = shapely.union_all(shapely.box(*np.reshape(boxes, (-1, 4)).T))
    region = shapely.transform(steps, lambda xy: plot.at(xy[:, 0] * _DAY_STEP - 0.5, xy[:, 1] * _HOUR_STEP))
    return region.simplify(_SMOOTHING_MM)


def _words(plot: Plot, lit_h: Array, lit_share: float) -> list[Item]:
    """Above the plot, its title and the year's sum. Below, each month's hours."""
    theme, words, (left, top, right, bottom) = plot.theme, plot.theme.words, plot.box
    items: list[Item] = [
        theme.pen(2.8, bold=True).label(words("sun_path.year"), (left, top - 3.6), LEFT),
        theme.pen(2.1).label(
            words("sun_path.share", share=round(100 * lit_share)), (right, top - 3.6), RIGHT
        ),
        theme.pen(1.9).label(words("sun_path.months"), ((left + right) / 2, bottom + 11.2)),
    ]
    for start, stop in pairwise(MONTH_STARTS - 0.5):
        text = f"{words.number(lit_h[(start < _DAYS) & (stop > _DAYS)].mean(), 1)} h"
        at = (plot.at((start + stop) / 2, 0)[0], bottom + 6.6)
        items.append(theme.pen(2.1, bold=True).label(text, at, role="label month-hours"))
    return items
