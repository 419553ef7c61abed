"""Flat dials: where the legend goes."""

from collections.abc import Sequence

import numpy as np
import shapely

from dialgen.artwork.legend import Legend, free_of
from dialgen.artwork.ornament import emblem
from dialgen.drawing.shapes import Item, bounds


def orientation(legend: Legend) -> None:
    """Says which way the plate must lie. Which way it must hang concerns only its maker."""
    words = legend.theme.words
    facing_deg, tilt_deg = legend.config.mount.facing_deg, legend.config.mount.tilt_deg
    if tilt_deg:
        legend.maker_note(
            words("plate.wall" if tilt_deg == 90 else "plate.slope", facing=facing_deg, tilt=tilt_deg)
        )
    else:
        names = {180.0: words("compass.north"), 0.0: words("compass.south")}
        legend.pointer(names.get(facing_deg, words("plate.bearing", bearing=(facing_deg + 180) % 360)))


def decoration(
    legend: Legend, free: shapely.Geometry, words: Sequence[Item], axis_x: float, sun: bool = True
) -> list[Item]:
    """An emblem in the ground that the legend leaves. `sun` is false where the plate has a Sun already."""
    facing_deg, tilt_deg = legend.config.mount.facing_deg, legend.config.mount.tilt_deg
    free = free_of(free, [shapely.box(*bounds([word])) for word in words], legend.theme.mm(1.0))
    north_rad = None if tilt_deg else float(np.radians(180 - facing_deg))
    return emblem(legend.theme, free, axis_x, north_rad) if sun or not tilt_deg else []
