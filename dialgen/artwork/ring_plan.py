"""The layout of an equatorial face with date rings: its hours, its rings, and the fan that they cover."""

from functools import cached_property

import numpy as np
import shapely

from dialgen.arrays import Array
from dialgen.artwork.disc import shadow_angle_rad
from dialgen.artwork.frame import Frame
from dialgen.artwork.hours import finest_interval, line_hours
from dialgen.config.model import Config
from dialgen.geometry import planar
from dialgen.geometry.ring_scale import Ring, RingScale, Season
from dialgen.sun.dial_time import DEC_JUN, JUN_DEC

_TENS, _HALVES, _FIRSTS, _TWENTY_FIRSTS = (1, 11, 21), (1, 15), (1,), (21,)  # days of the month with a ring
_SEASON_MONTHS = 6
# The innermost ring's radius, as a share of the outermost's.
_HUB_SHARE = 0.44
_LARGE_HUB_SHARE = 0.47  # where long days leave the legend little else, or no date need be found
_LONG_DAY_RAD = np.radians(132)  # from noon to sunset
_RING_GAP = 1.62  # at least, in heights of a date's lettering
_CLOSEST_MARKS_MM = 0.58
# Ticks and dots on one ring run together sooner than ticks alone: the nominal gap, the least and the most.
_CLOSEST_PAIRED_MARKS_MM = (0.9, 0.7, 1.1)
_CLOSEST_LINES_MM = 1.5
_OVERRUN_RAD = 0.02  # of a ring past its last mark
_LEAST_OPENING_RAD = np.radians(12)  # a ring with a narrower gap is closed


class RingPlan:
    """Where things lie on the north face (`side` +1) or the south face (−1).

    A point's angle is the Sun's hour angle when it is shaded, and its radius is the date.
    """

    def __init__(self, config: Config, frame: Frame, side: int, is_calendar: bool):
        self.config, self.time, self.frame, self.theme = config, config.time, frame, frame.theme
        self.side, self.is_calendar = side, is_calendar
        self.season = Season.of_side(side)
        self.days = self.season.days
        self.halves = (DEC_JUN, JUN_DEC)[::side]  # before the solstice, and after it
        self.has_two_lines = self.time.has_eot and not is_calendar
        self.tick_mm = self.theme.mm(1.6, 0.8)
        self.date_pen = self.theme.pen(2.05)  # the least; where the rings have room, their dates are larger
        self.sunsets_rad = np.arccos(
            np.clip(config.site.sky.sunset_cosine(self._declinations_rad(self.days)), -1, 1)
        )
        self.has_long_days = bool(self.sunsets_rad.max() > _LONG_DAY_RAD)
        self.outer_mm = frame.radius_mm(frame.depth_mm) - self.tick_mm - self.theme.mm(0.7, 0.3)
        has_large_hub = self.has_long_days or not self.time.has_eot
        self.inner_mm = self.outer_mm * (_LARGE_HUB_SHARE if has_large_hub else _HUB_SHARE)
        self.scale = self._calendar_scale() if is_calendar else self._declination_scale()
        hour_mm = self.inner_mm * np.pi / 12
        closest_mm = self.theme.mm(*_CLOSEST_PAIRED_MARKS_MM) if self.has_two_lines else _CLOSEST_MARKS_MM
        self.mark_minutes = finest_interval(hour_mm, self.theme.apart_mm(closest_mm), (5, 10, 15, 30))
        line_minutes = 60
        if not self.time.has_eot:
            choices = [minutes for minutes in (15, 30) if minutes % self.mark_minutes == 0]
            line_minutes = finest_interval(hour_mm, _CLOSEST_LINES_MM * self.theme.grain, choices)
        self.hours = [hour for hour in line_hours(config, line_minutes) if self.is_lit(self.days, hour).any()]

    def _declinations_rad(self, days: Array | float) -> Array:
        """Held at 0 on the few days of the season when the Sun is on the other face."""
        return self.side * np.maximum(self.side * self.time.mean_declination_rad(days), 0)

    def _has_room(self, gaps: int) -> bool:
        """Whether this many gaps between rings each hold a date. Straight hours need few rings."""
        gap_mm = (self.outer_mm - self.inner_mm) / gaps
        return self.time.has_eot and gap_mm >= _RING_GAP * self.date_pen.size_mm

    def _calendar_scale(self) -> RingScale:
        choices = [days for days in (_TENS, _HALVES) if self._has_room(_SEASON_MONTHS * len(days))]
        ring_days = self.season.dated(choices[0] if choices else _FIRSTS)
        return RingScale.outward(self.season, ring_days, self.inner_mm, self.outer_mm)

    def _declination_scale(self) -> RingScale:
        pairs = self._until_polar_night(self.season.paired(_TENS))
        if not self._has_room(len(pairs) - 1):
            pairs = self._until_polar_night(self.season.paired(_TWENTY_FIRSTS))
        return RingScale.there_and_back(self.season, pairs, self.inner_mm, self.outer_mm)

    def _until_polar_night(self, pairs: list[tuple[int, int]]) -> list[tuple[int, int]]:
        """Up to the first pair of days without Sun, so that the days with Sun have the whole face."""
        for count, pair in enumerate(pairs[1:], start=2):
            if not self.sunsets_rad[np.isin(self.days, pair)].any():
                return pairs[:count]
        return pairs

    def half_of(self, ring: Ring, index: int) -> str | None:
        """The half-year of a ring's first or second date, where the two have different hour lines."""
        return self.halves[index] if self.has_two_lines and len(ring.days) > 1 else None

    def is_lit(self, days: Array | float, hours: Array | float) -> Array:
        hour_angles_rad, _ = self.time.angles_rad(days, hours)
        suns = self.config.sunlight.suns(hour_angles_rad, self._declinations_rad(days))
        return suns[..., 2] > 1e-9

    def hour_angles_rad(self, days: Array | float, hours: Array | float) -> Array:
        """Of the Sun as it is seen, when the dial should show these hours."""
        suns = self.config.sunlight.suns(*self.time.angles_rad(days, hours))
        return self.config.site.sky.hour_angle_rad(suns)

    def points(self, radii_mm: Array | float, hour_angles_rad: Array | float) -> Array:
        return planar.polar(self.frame.centre, radii_mm, shadow_angle_rad(self.side, hour_angles_rad))

    def ends_rad(self, radii_mm: Array | float) -> tuple[Array, Array]:
        """The hour angles between which rings run: as far as any day at or inside them has hours."""
        order = np.argsort(self.scale.radii_mm)
        longest_rad = np.maximum.accumulate(self.sunsets_rad[order])
        reach_rad = np.interp(radii_mm, self.scale.radii_mm[order], longest_rad) + _OVERRUN_RAD
        reach_rad = np.where(reach_rad > np.pi - _LEAST_OPENING_RAD / 2, np.pi, reach_rad)
        first_rad, last_rad = self._wanted_rad
        return np.clip(-reach_rad, first_rad, last_rad), np.clip(reach_rad, first_rad, last_rad)

    @cached_property
    def _wanted_rad(self) -> tuple[float, float]:
        """The hour angles that `dial.hours` allows; all, if its range runs on past a sunlit midnight."""
        first_hour, last_hour = self.config.sunlight.hours
        first_rad = self.time.angles_rad(self.days, first_hour)[0].min() - _OVERRUN_RAD
        last_rad = self.time.angles_rad(self.days, last_hour)[0].max() + _OVERRUN_RAD
        if max(-first_rad, last_rad) > 2 * np.pi - self.sunsets_rad.max():
            return -np.pi, np.pi
        return first_rad, last_rad

    def _between(self, radii_mm: Array, starts_rad: Array, ends_rad: Array) -> shapely.Geometry:
        """The ground between two curves that run outward."""
        centre, turn = self.frame.centre, lambda angle_rad: float(shadow_angle_rad(self.side, angle_rad))
        corners = [
            self.points(radii_mm, starts_rad),
            planar.arc(centre, radii_mm[-1], turn(starts_rad[-1]), turn(ends_rad[-1])),
            self.points(radii_mm, ends_rad)[::-1],
            planar.arc(centre, radii_mm[0], turn(ends_rad[0]), turn(starts_rad[0])),
        ]
        ground = shapely.make_valid(shapely.Polygon(np.vstack(corners)), method="structure")
        welded = ground.buffer(0.005)  # at the seam of a closed ring
        return welded.simplify(0.005, preserve_topology=False)

    @cached_property
    def _fine_radii_mm(self) -> Array:
        return np.linspace(self.scale.radii_mm.min(), self.outer_mm, 200)

    @cached_property
    def fan(self) -> shapely.Geometry:
        """The ground that the rings cover."""
        if not self.hours:
            return shapely.Polygon()
        return self._between(self._fine_radii_mm, *self.ends_rad(self._fine_radii_mm))

    @cached_property
    def day(self) -> shapely.Geometry:
        """The ground between sunrise and sunset."""
        outward = slice(int(self.scale.radii_mm.argmax()) + 1)
        radii_mm = self._fine_radii_mm
        sunsets_rad = np.interp(radii_mm, self.scale.radii_mm[outward], self.sunsets_rad[outward])
        return self._between(radii_mm, -sunsets_rad, sunsets_rad)

    @cached_property
    def night(self) -> shapely.Geometry:
        """The rest of the fan."""
        night = self.fan - self.day
        # Without the slivers that are left where rings only just overrun the day.
        sliver_mm = self.outer_mm * _OVERRUN_RAD
        return night & night.buffer(-sliver_mm).buffer(4 * sliver_mm)
