"""The flat band: x runs with the hours, and y from the edge that is nearer the pole.

Beyond six o'clock it narrows to two horns. Near an equinox a horn shades the middle of the far side, and
the minutes along both edges there stay in the Sun.
"""

from functools import cached_property

import numpy as np
import shapely

from dialgen.arrays import Array, wrapped
from dialgen.artwork.hours import FIVE_MINUTES
from dialgen.config.model import Config
from dialgen.dial.model import settings_of
from dialgen.geometry.surface import Surface
from dialgen.records import record
from dialgen.theme import Theme

RING_WIDTH = 0.14  # of the meridian ring, in its outer radii
_RADIUS = 0.96  # of the band, in inner radii of the ring; its edges then just pass the ring
_HEIGHT = 0.42  # in radii of the band
_HORN = 0.6  # in heights of the band
_TAPER_RAD = np.radians([91, 103])  # from noon: where the band starts to narrow, and where it is a horn
_LEAST_REACH_RAD, _FURTHEST_HOUR_RAD = np.radians(75), np.radians(143)
_END_RAD = np.radians(7)  # beyond the last hour


@record(eq=False)
class Plan:
    config: Config

    @property
    def outer_mm(self) -> float:
        """The outer radius of the meridian ring."""
        return settings_of(self.config).size_mm[0] / 2

    @property
    def inner_mm(self) -> float:
        return (1 - RING_WIDTH) * self.outer_mm

    @property
    def radius_mm(self) -> float:
        return float(np.floor(_RADIUS * self.inner_mm))

    @property
    def height_mm(self) -> float:
        return float(round(_HEIGHT * self.radius_mm))

    @property
    def horn_mm(self) -> float:
        return _HORN * self.height_mm

    @cached_property
    def theme(self) -> Theme:
        return Theme.of(self.config, 2 * self.outer_mm)

    @cached_property
    def angles_rad(self) -> Array:
        """For each five minutes, how far to the right of noon its shadow lies; NaN if it has no mark."""
        sunlight, time = self.config.sunlight, self.config.time
        declinations_rad = time.mean_declination_rad(np.linspace(*time.solstice_days, 25))
        suns = sunlight.suns(time.mean_hour_angle_rad(FIVE_MINUTES)[:, None], declinations_rad)
        is_up = suns[..., 2] > 0
        # Refraction moves an hour a little with the season; a straight line takes the middle course.
        angles_rad = sunlight.sky.hemisphere * sunlight.sky.hour_angle_rad(
            (suns * is_up[..., None]).sum(axis=1)
        )
        is_marked = (
            is_up.any(axis=1) & sunlight.in_range(FIVE_MINUTES) & (np.abs(angles_rad) < _FURTHEST_HOUR_RAD)
        )
        return np.where(is_marked, wrapped(angles_rad, 2 * np.pi), np.nan)

    @cached_property
    def span_rad(self) -> tuple[float, float]:
        """The band's two ends."""
        reached = [-_LEAST_REACH_RAD, _LEAST_REACH_RAD, *self.angles_rad[np.isfinite(self.angles_rad)]]
        return float(min(reached) - _END_RAD), float(max(reached) + _END_RAD)

    def x_mm(self, angles_rad: Array | float) -> Array:
        return np.asarray((angles_rad - self.span_rad[0]) * self.radius_mm)

    @property
    def width_mm(self) -> float:
        return float(self.x_mm(self.span_rad[1]))

    @property
    def broad_x_mm(self) -> Array:
        """The stretch that has the band's full height."""
        return self.x_mm(np.clip(np.array([-1, 1]) * _TAPER_RAD[0], *self.span_rad))

    def half_height_mm(self, angles_rad: Array) -> Array:
        narrowed = np.interp(np.abs(angles_rad), _TAPER_RAD, (0, np.pi))
        return self.height_mm / 2 - (self.height_mm - self.horn_mm) * (1 - np.cos(narrowed)) / 4

    @cached_property
    def outline(self) -> shapely.Polygon:
        taper_rad = np.linspace(_TAPER_RAD[0], _TAPER_RAD[1], 25)
        angles_rad = np.unique(np.clip([-np.pi, *-taper_rad, *taper_rad, np.pi], *self.span_rad))
        xs, halves_mm, middle_y = self.x_mm(angles_rad), self.half_height_mm(angles_rad), self.height_mm / 2
        edges = [np.column_stack([xs, middle_y + side * halves_mm])[::-side] for side in (-1, 1)]
        return shapely.Polygon(np.vstack(edges))

    @cached_property
    def surface(self) -> Surface:
        sky, first_rad = self.config.site.sky, self.span_rad[0]
        return Surface.hoop(-sky.axis, sky.noon, self.radius_mm, first_rad, self.height_mm / 2)
