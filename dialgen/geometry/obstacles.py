"""What stands between a dial and the Sun: the horizon around it, and the eaves above it."""

from functools import cached_property

import numpy as np

from dialgen.arrays import Array
from dialgen.records import record
from dialgen.sun.sky import UP, altitude_deg, bearing_deg, from_horizontal


@record()
class Horizon:
    """Bearings from 0 to 360, in order, each with a height in degrees. Two at one bearing make a step."""

    points: tuple[tuple[float, float], ...]

    @cached_property
    def all_round(self) -> Array:
        """The points, with one more past each end, so that they close through north."""
        points = np.array(self.points)
        return np.vstack([points[-1] - (360, 0), points, points[0] + (360, 0)])

    def heights_deg(self, bearings_deg: Array) -> Array:
        return np.asarray(np.interp(bearings_deg % 360, *self.all_round.T))

    def hides(self, suns: Array) -> Array:
        return np.asarray(altitude_deg(suns) < self.heights_deg(bearing_deg(suns)))


@record()
class Eaves:
    """A level edge that runs along a wall, well past the plate on both sides."""

    facing_deg: float
    depth_mm: float  # out from the face
    height_mm: float  # above the plate's top
    plate_mm: float  # from the plate's top to its bottom, at most

    def shadow_mm(self, suns: Array) -> Array:
        """How far down from the plate's top their shadow reaches; negative if it ends above the plate."""
        outward = suns @ from_horizontal(self.facing_deg, 0)
        drop_mm = self.depth_mm * suns[..., 2] / np.maximum(outward, 1e-9)
        return np.where(outward > 0, drop_mm, 0) - self.height_mm

    def open_side(self, down_mm: float) -> Array:
        """Towards the sky that is seen from this far down the plate, square to the plane of their shadow."""
        return (self.height_mm + down_mm) * from_horizontal(self.facing_deg, 0) - self.depth_mm * UP

    def hides(self, suns: Array) -> Array:
        """From the whole plate."""
        return self.shadow_mm(suns) >= self.plate_mm


@record()
class Obstacles:
    """False if there are none."""

    horizon: Horizon | None = None
    eaves: Eaves | None = None

    def __bool__(self) -> bool:
        return bool(self.horizon or self.eaves)

    def let_through(self, suns: Array, normal: Array | None = None) -> Array:
        """Which Suns are up and in sight, and in front of a face with this normal."""
        seen = suns[..., 2] > 0
        if normal is not None:
            seen &= suns @ normal > 0
        if self.horizon:
            seen &= ~self.horizon.hides(suns)
        if self.eaves:
            seen &= ~self.eaves.hides(suns)
        return np.asarray(seen)
