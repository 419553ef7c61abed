"""Dials that are read at one spot: a nodus's shadow, a mirror's light, or two threads' crossing shadows.

Each of them is a plain nodus dial on a mirrored or stretched image of its face, so the one shadow routine
draws and reads them all.
"""

import numpy as np

from dialgen.arrays import Array, unit
from dialgen.geometry.surface import Surface
from dialgen.records import record
from dialgen.sun.sky import UP


@record(eq=False)
class ImagePlane(Surface):
    """A plane whose axes need not be of unit length. `handedness` is −1 for a mirror image."""

    handedness: int = 1

    @property
    def normal(self) -> Array:
        return self.handedness * unit(np.cross(self.y_axis, self.x_axis))

    def components(self, vectors: Array) -> Array:
        return vectors @ np.linalg.inv([self.x_axis, self.y_axis, self.normal])


@record(eq=False)
class Spot:
    """It falls at the point of a face's drawing that `nodus` would shade, if that stood on `surface`."""

    surface: Surface
    nodus: Array

    @classmethod
    def of_mirror(cls, surface: Surface, middle: Array, normal: Array) -> "Spot":
        """The Sun's ray runs straight on into the mirror image of the face."""
        flip = np.eye(3) - 2 * np.outer(normal, normal)
        origin = middle + flip @ (surface.origin - middle)
        return cls(ImagePlane(origin, flip @ surface.x_axis, flip @ surface.y_axis, handedness=-1), middle)

    @classmethod
    def of_threads(cls, surface: Surface, threads: Array) -> "Spot":
        """For two threads that are parallel to the face and square to each other.

        A thread's shadow moves sideways in proportion to its height. So the crossing moves like the shadow
        of a bead on the first thread, squeezed along that thread by the ratio of their heights.
        """
        (start, end), (other, _) = threads
        along = unit(end - start)
        nodus = start + along * ((other - start) @ along)
        ratio = surface.heights_mm(start) / surface.heights_mm(other)
        stretch = np.eye(3) + (ratio - 1) * np.outer(along, along)
        origin = nodus + stretch @ (surface.origin - nodus)
        return cls(ImagePlane(origin, stretch @ surface.x_axis, stretch @ surface.y_axis), nodus)

    def falls(self, suns: Array) -> Array:
        """NaN for a Sun that cannot reach the face."""
        return self.surface.shadow(self.nodus, suns)

    def rays(self, points_xy: Array) -> Array:
        """Towards the Sun that puts the spot on each point."""
        return self.nodus - self.surface.to_space(points_xy)


@record()
class AltitudeScale:
    """An upright face with a year from left to right, and a level gnomon that is set on today's date.

    The reader turns the gnomon towards the Sun, so its shadow hangs straight down.
    """

    gnomon_length_mm: float
    horizon_y_mm: float
    first_day: float  # of the mean year, at x = 0
    year_mm: float
    afternoon_x_mm: float = 0.0  # where a second year starts, if the afternoons have their own

    @property
    def rest_x_mm(self) -> float:
        """Where the gnomon's solids and the kits show it."""
        return self.year_mm / 2

    def x_mm(self, days: Array | float) -> Array:
        """In the morning."""
        return np.asarray((days - self.first_day) % 365 / 365 * self.year_mm)

    def onward_mm(self, suns: Array) -> Array:
        """From the morning's place to the one for these Suns."""
        return np.asarray(self.afternoon_x_mm * (suns[..., 0] < 0))

    def y_mm(self, suns: Array) -> Array:
        level = np.maximum(np.hypot(suns[..., 0], suns[..., 1]), 1e-6)
        return self.horizon_y_mm + self.gnomon_length_mm * suns[..., 2] / level

    def falls(self, suns: Array, days: Array | float) -> Array:
        return np.stack(np.broadcast_arrays(self.x_mm(days) + self.onward_mm(suns), self.y_mm(suns)), axis=-1)


def turned_to(surface: Surface, suns: Array) -> Array:
    """Suns of the same heights, straight in front of an upright face."""
    return np.hypot(suns[..., :1], suns[..., 1:2]) * surface.normal + suns[..., 2:] * UP
