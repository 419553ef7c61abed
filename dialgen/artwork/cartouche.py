"""Flat dials: the legend, an emblem beside it, and the sign of which way the plate must lie."""

from collections.abc import Callable

import numpy as np
import shapely

from dialgen.artwork.legend import Legend, free_of
from dialgen.artwork.ornament import emblem
from dialgen.drawing.shapes import Item, bounds
from dialgen.language import Translator

Fit = Callable[[Legend, shapely.Geometry, float], list[Item]]  # sets a legend in free ground, near an axis


def cartouche(
    legend: Legend, fit: Fit, free: shapely.Geometry, axis_x: float, has_emblem: bool = False
) -> list[Item]:
    """The legend as `fit` sets it, and an emblem in the ground that it leaves, unless the plate has one.

    A level plate's emblem is a compass rose. Where there is none, its legend gets an arrow.
    """
    theme, mount = legend.theme, legend.config.mount
    north_rad = None if mount.tilt_deg else float(np.radians(180 - mount.facing_deg))

    def laid_out() -> tuple[list[Item], list[Item]]:
        words = fit(legend, free, axis_x)
        rest = free_of(free, [shapely.box(*bounds([word])) for word in words], theme.mm(1.0))
        return words, [] if has_emblem else emblem(theme, rest, axis_x, north_rad)

    words, ornament = laid_out()
    if north_rad is not None and not ornament:
        legend.pointer(_bearing_of_top(theme.words, mount.facing_deg))
        words, ornament = laid_out()
    return words + ornament


def _bearing_of_top(words: Translator, facing_deg: float) -> str:
    names = {180.0: words("compass.north"), 0.0: words("compass.south")}
    return names.get(facing_deg, words("plate.bearing", bearing=(facing_deg + 180) % 360))
