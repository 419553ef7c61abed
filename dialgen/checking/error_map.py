"""A check's errors as a map by date and hour."""

import numpy as np
import shapely

from dialgen.arrays import Array, runs
from dialgen.checking.survey import BEHIND, HIDDEN, OFF_PLATE, READABLE, SHADED, UNDER_EAVES, Survey
from dialgen.drawing.shapes import Drawing, Ink, Item, Shape, filled, visible
from dialgen.drawing.text import LEFT, RIGHT
from dialgen.geometry import planar
from dialgen.tables.plot import Plot
from dialgen.theme import WHITE, Theme

_WIDTH_MM, _HEIGHT_MM = 210, 135
_PLOT_MM = (16, 18, 200, 112)  # left, top, right and bottom
_KEY_Y_MM, _SWATCH_MM = 122, 3.5
_SHADES = ("#fdf0c8", "#f8d383", "#eea24a", "#d2642a", "#8f2316")
_STEPS_S = (0.5, 1, 2, 3, 5, 10, 20, 30, 60, 120, 300, 900, 8640)
_GREYS = (
    (HIDDEN, "hidden", "#a9b79f"),
    (BEHIND, "behind", "#d5dae1"),
    (UNDER_EAVES, "eaves", "#6f6a8c"),
    (OFF_PLATE, "off", "#9aa5b3"),
    (SHADED, "shaded", "#3c4654"),
)


def error_map(survey: Survey, theme: Theme, year: int) -> Drawing:
    plot = Plot(theme, theme.pen(2.4), _PLOT_MM, (23.5, -0.5), (-0.5, 364.5))
    items: list[Item] = [filled(shapely.box(0, 0, _WIDTH_MM, _HEIGHT_MM), theme.wash(WHITE))]
    x, y, pen = float(_PLOT_MM[0]), float(_KEY_Y_MM), theme.pen(1.9)
    for name, cells, colour in _classes(survey, theme):
        items.append(Shape(_boxes(plot, cells), Ink(fill=colour), "cells", closed=True))
        if name:
            if x + _SWATCH_MM + pen.width_mm(name) > _PLOT_MM[2]:
                x, y = _PLOT_MM[0], y + _SWATCH_MM + 1.5
            swatch = shapely.box(x, y, x + _SWATCH_MM, y + _SWATCH_MM)
            items.append(filled(swatch, Ink(theme.style.ink, 0.1, colour)))
            items.append(pen.label(name, (x + _SWATCH_MM + 1, y + _SWATCH_MM / 2), LEFT))
            x += pen.width_mm(name) + 2 * _SWATCH_MM
    items += [*plot.months(), plot.border()]
    items += [plot.pen.label(str(hour), plot.at(-0.5, hour) - (1.5, 0), RIGHT) for hour in range(0, 24, 2)]
    title = f"{theme.words('chart.errors')} · {year}"
    items.append(theme.pen(4.2, bold=True).label(title, (_WIDTH_MM / 2, 10)))
    return Drawing(_WIDTH_MM, _HEIGHT_MM, visible(items), title)


def _classes(survey: Survey, theme: Theme) -> list[tuple[str, Array, str]]:
    """Each colour, with its name in the key and the cells that take it."""
    states, errors_s = survey.first_year(survey.state), np.abs(survey.first_year(survey.error_s))
    step_s = next(step_s for step_s in _STEPS_S if len(_SHADES) * step_s >= survey.worst_s)
    levels = np.minimum(np.nan_to_num(errors_s, nan=-step_s) // step_s, len(_SHADES) - 1)
    classes = [
        (f"≤ {theme.words.number((level + 1) * step_s, 1, trim=True)}", levels == level, shade)
        for level, shade in enumerate(_SHADES)
    ]
    classes.append(("", (states == READABLE) & (levels < 0), theme.style.ring))
    for state, key, grey in _GREYS:
        if (states == state).any():
            classes.append((theme.words(f"chart.{key}"), states == state, grey))
    return classes


def _boxes(plot: Plot, cells: Array) -> list[Array]:
    stretch = 365 / len(cells)  # a leap year is squeezed in
    return [
        planar.rectangle(
            *plot.at(start * stretch - 0.5, hour - 0.5), *plot.at(stop * stretch - 0.5, hour + 0.5)
        )
        for hour in range(24)
        for start, stop in runs(cells[:, hour])
    ]
