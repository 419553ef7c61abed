"""The Sun that a dial is drawn for."""

from dataclasses import replace
from typing import Self

import numpy as np

from dialgen.arrays import Array, wrapped
from dialgen.geometry.obstacles import Obstacles
from dialgen.records import record
from dialgen.sun.dial_time import DialTime
from dialgen.sun.sky import Sky, refracted

_STEPS_PER_HOUR = 12  # no dial has a line or a tick between these
_STEPS = np.arange(24 * _STEPS_PER_HOUR) / _STEPS_PER_HOUR


@record()
class Sunlight:
    """A site's sky, the kind of time that the dial shows, and the hours that are to be drawn.

    Every type asks `in_range` which hours to draw, so all leave off those that never have the Sun.
    """

    sky: Sky
    time: DialTime
    hours: tuple[float, float]  # the first and the last
    refraction: bool
    lit_hours: tuple[float, ...] | None = None  # behind obstacles: each five minutes that ever has the Sun

    def suns(self, hour_angle_rad: Array | float, declination_rad: Array | float) -> Array:
        """Unit vectors to the Sun, refracted if that is enabled."""
        suns = self.sky.direction(hour_angle_rad, declination_rad)
        return refracted(suns) if self.refraction else suns

    def in_range(self, hours: Array, slack_h: float = 1e-9) -> Array:
        """Whether these hours are wanted, and are not hidden on every day of the year."""
        first, last = self.hours
        wanted = (hours - first + slack_h) % 24 <= last - first + 2 * slack_h
        if self.lit_hours is None:
            return wanted
        apart_h = np.abs(wrapped(np.subtract.outer(hours, self.lit_hours), 24))
        return wanted & (apart_h.min(axis=-1, initial=24) <= slack_h + 0.5 / _STEPS_PER_HOUR)

    def hours_with_sun(self, obstacles: Obstacles, normal: Array | None) -> Array:
        """Each five minutes of the day at which, on some day of the year, the Sun reaches a face."""
        suns = self.suns(*self.time.angles_rad(np.arange(365)[:, None], _STEPS))
        return np.asarray(_STEPS[obstacles.let_through(suns, normal).any(axis=0)])

    def only_at(self, hours: Array) -> Self:
        """With no hours but these, each taken to its nearest five minutes."""
        steps = np.unique(np.rint(hours * _STEPS_PER_HOUR) % len(_STEPS)) / _STEPS_PER_HOUR
        lit = steps[self.in_range(steps)].tolist()
        runs_past_midnight = 0 in lit and _STEPS[-1] in lit
        span = self.hours if runs_past_midnight or not lit else (lit[0], lit[-1])
        return replace(self, hours=span, lit_hours=tuple(lit))
