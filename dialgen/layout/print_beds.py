"""Lays printed parts down as they are printed, and shares them out among the printer's beds."""

from collections.abc import Sequence

import numpy as np
import shapely

from dialgen.arrays import Array
from dialgen.config.print3d_settings import Print3dSettings
from dialgen.geometry import planar
from dialgen.kits.parts import Part
from dialgen.kits.printed.bodies import square_to
from dialgen.layout.packing import pack
from dialgen.layout.relief import RELIEF_MM
from dialgen.records import record

_TURNS_DEG = (0, 90, *(angle for angle in range(5, 180, 5) if angle != 90))  # square to the bed, if it fits
_GAP_MM = 6.0
_BED_PITCH = 1.2  # from one bed to the next, in its widths


@record(eq=False)
class Lying:
    """A part on the bed, with the corner of its bounding box at the origin."""

    matrix: Array  # the 3 × 4 map from space
    size_mm: Array
    fullness: float  # the most that it takes of the bed's width, depth or height

    @property
    def pose(self) -> Array:
        """The map back to space."""
        back = self.matrix[:, :3].T
        return np.column_stack([back, -back @ self.matrix[:, 3]])


def lying(part: Part, printer: Print3dSettings) -> Lying:
    """Turned so that it fits, or else so that it comes nearest to fitting."""
    assert part.solid
    up, surface = part.solid.up, part.surface
    bed = surface if surface.normal @ up > 0.999 else square_to(up, np.zeros(3))
    axes = np.array([bed.x_axis, -bed.y_axis, up])
    points = part.corners @ axes.T
    plan = shapely.get_coordinates(shapely.multipoints(points[:, :2]).convex_hull)
    options = []
    for angle_rad in np.radians(_TURNS_DEG):
        turn = np.eye(3)
        turn[:2, :2] = planar.placement(angle_rad=angle_rad)[:, :2]
        turned = plan @ turn[:2, :2].T
        low = np.array([*turned.min(axis=0), points[:, 2].min()])
        size_mm = np.array([*turned.max(axis=0), points[:, 2].max() + RELIEF_MM]) - low
        options.append(Lying(np.column_stack([turn @ axes, -low]), size_mm, (size_mm / printer.bed_mm).max()))
    return min(options, key=lambda option: max(option.fullness, 1.0))


def places_on_beds(laid: Sequence[Lying], batches: Sequence[object], printer: Print3dSettings) -> list[Array]:
    """A 3 × 4 map for each part. Beds lie side by side, and only parts of one batch share a bed."""
    width_mm, depth_mm, _ = printer.bed_mm
    places, bed_count = {}, 0
    for batch in dict.fromkeys(batches):
        own = [index for index, other in enumerate(batches) if other == batch]
        sizes_mm = [(laid[index].size_mm[0], laid[index].size_mm[1]) for index in own]
        for spots in pack(sizes_mm, (width_mm, depth_mm), _GAP_MM):
            ends = [np.add((s.x_mm, s.y_mm), sizes_mm[s.index][:: -1 if s.turned else 1]) for s in spots]
            x, y = ((width_mm, depth_mm) - np.max(ends, axis=0)) / 2 + (bed_count * _BED_PITCH * width_mm, 0)
            for spot in spots:
                place = np.eye(4)[:3]
                shift_mm, angle_rad = (sizes_mm[spot.index][1], np.pi / 2) if spot.turned else (0.0, 0.0)
                place[:2, [0, 1, 3]] = planar.placement(x + spot.x_mm + shift_mm, y + spot.y_mm, angle_rad)
                places[own[spot.index]] = place
            bed_count += 1
    return [places[index] for index in range(len(laid))]
