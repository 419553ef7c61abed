"""Where an analemmatic dial's marks lie. In the drawing, the pole is towards the top.

With semi-major axis M, an hour mark is M sin H east and M sin φ cos H north of the centre, and a
date's mark is M cos φ tan δ north of it (Rohr, Sundials: History, Theory and Practice, ch. 6).
"""

import numpy as np

from dialgen.arrays import Array, unit
from dialgen.geometry.sunlight import Sunlight
from dialgen.records import record
from dialgen.sun.instants import SECONDS_PER_RADIAN

SOLSTICE_RAD = np.radians(23.44)


@record(eq=False)
class Ellipse:
    sunlight: Sunlight
    centre: Array
    major_mm: float

    @property
    def minor_mm(self) -> float:
        return self.major_mm * abs(self.sunlight.sky.pole[2])

    @property
    def travel_mm(self) -> float:
        """A date's mark is this × tan δ from the centre."""
        return self.major_mm * self.sunlight.sky.pole[1]

    def hour_point(self, hours: Array | float) -> Array:
        angle_rad = self.sunlight.time.mean_hour_angle_rad(np.asarray(hours))
        x = self.sunlight.sky.hemisphere * self.major_mm * np.sin(angle_rad)
        return self.centre + np.stack([x, -self.minor_mm * np.cos(angle_rad)], axis=-1)

    def outward(self, hour: float) -> Array:
        """The unit vector that leaves the ellipse squarely at an hour's mark."""
        return unit((self.hour_point(hour) - self.centre) / np.square([self.major_mm, self.minor_mm]))

    def date_y(self, days: Array | float) -> Array:
        declination_rad = self.sunlight.time.mean_declination_rad(days)
        return self.centre[1] - self.sunlight.sky.hemisphere * self.travel_mm * np.tan(declination_rad)

    def is_lit(self, hours: Array) -> Array:
        """Whether these hours are wanted, and have the Sun on the longest day."""
        sky, time = self.sunlight.sky, self.sunlight.time
        suns = sky.direction(time.mean_hour_angle_rad(hours), sky.hemisphere * SOLSTICE_RAD)
        return (suns[..., 2] > 0) & self.sunlight.in_range(hours)

    def sunrise_mark(self) -> tuple[float, float]:
        """How far from the centre the sunrise and sunset marks lie, and their worst error in seconds.

        A line from the date through a mark meets the ellipse at about the time of sunrise or sunset.
        Each date would want its own place for the mark, so this is the one that errs least.
        """
        sky = self.sunlight.sky
        declinations_rad = np.linspace(-SOLSTICE_RAD, SOLSTICE_RAD, 12)
        cosines = sky.sunset_cosine(sky.hemisphere * declinations_rad)
        if np.abs(cosines).max() >= 1:
            return 0.0, np.inf  # on some days the Sun does not rise or set
        # Dividing by the semi-axes turns the ellipse into a unit circle, on which angles are hour angles.
        marks = np.linspace(0.2, 1, 400)[:, None] * sky.pole[1]
        dates = self.travel_mm * np.tan(declinations_rad) / self.minor_mm
        # The line y = date · (1 − x / mark) meets the circle where cos(H − slope) = date · cos(slope).
        slopes_rad = np.arctan2(dates, marks)
        read_rad = slopes_rad + np.arccos(np.clip(dates * np.cos(slopes_rad), -1, 1))
        errors_s = np.abs(read_rad - np.arccos(cosines)).max(axis=1) * SECONDS_PER_RADIAN
        return float(marks[errors_s.argmin(), 0] * self.major_mm), float(errors_s.min())
