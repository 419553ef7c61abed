"""Fixing holes: how large they are, where they go in a plate's border, and how they are drawn."""

from collections.abc import Sequence

import numpy as np
from shapely import Polygon

from dialgen.config.model import Config
from dialgen.dial.model import settings_of
from dialgen.drawing.shapes import Item, filled
from dialgen.geometry import planar
from dialgen.geometry.plate_shape import PlateShape
from dialgen.theme import Theme

_LARGEST_SHARE = 1 / 15  # of the plate's shorter side; the border is then a quarter of the way to the middle
_USUAL_HOLES_MM = ((120.0, 3.0), (600.0, 4.0), (np.inf, 6.0))  # up to a size of plate, the hole that suits it
_LEAST_WALL_MM = 2.0
_LARGEST_DISC_ON_TWO_SCREWS_MM = 300.0


def hole_diameter_mm(config: Config, shorter_side_mm: float) -> float:
    """As the config gives it; or else one to suit a cut or printed plate that hangs, and 0 for others."""
    given_mm = settings_of(config).holes_mm
    if given_mm is None:
        # A printed plate that overhangs is pegged to a stand instead.
        if not ((config.laser and config.mount.hangs) or (config.print3d and config.mount.kind == "wall")):
            return 0.0
        return next(hole_mm for plate_mm, hole_mm in _USUAL_HOLES_MM if shorter_side_mm <= plate_mm)
    largest_mm = np.floor(10 * shorter_side_mm * _LARGEST_SHARE + 1e-9) / 10
    if given_mm > largest_mm:
        raise config.refusal("dial.holes", f"too large for this plate's border; {largest_mm:g} mm would fit")
    return given_mm


def hole_band_mm(diameter_mm: float) -> float:
    """The width of a border that holds a hole, with a wall on each side that a screw's head can cover."""
    return diameter_mm + 2 * max(diameter_mm / 2, _LEAST_WALL_MM) if diameter_mm else 0.0


def hole_angles_rad(plate: PlateShape) -> list[float]:
    """On a round plate, clockwise from the top. Both patterns look the same from behind."""
    angles_deg = (90, 270) if plate.width_mm <= _LARGEST_DISC_ON_TWO_SCREWS_MM else (60, 120, 240, 300)
    return list(np.radians(angles_deg))


def border_holes(plate: PlateShape, diameter_mm: float, depth_mm: float) -> tuple[Polygon, ...]:
    """Holes whose centres are this far from the edge: in a rectangle's corners, or at a disc's sides."""
    if not diameter_mm:
        return ()
    if plate.round:
        centres = planar.polar(plate.centre, plate.radius_mm(depth_mm), np.array(hole_angles_rad(plate)))
    else:
        centres = planar.rectangle(depth_mm, depth_mm, plate.width_mm - depth_mm, plate.height_mm - depth_mm)
    return tuple(planar.disc(centre, diameter_mm / 2) for centre in centres)


def hole_marks(holes: Sequence[Polygon], theme: Theme) -> list[Item]:
    return [filled(hole, theme.fine, "fixing-hole") for hole in holes]
