"""How the radius stands for the date on one face of an equatorial disc.

On the declination scale the date runs out from one equinox to the solstice and back in to the other,
at a nearly even pace. Each ring then serves two dates of like declination, and the days near a
solstice, when the equation of time changes fastest, get their full share of room. On the calendar
scale the date runs outward all the way.
"""

from collections.abc import Collection, Sequence

import numpy as np

from dialgen.arrays import Array
from dialgen.records import record
from dialgen.sun.dial_time import calendar_date, calendar_day

# A face's season runs from 21st to 21st. Counted from its middle, the 1st, 11th and 21st of the months
# before and after it pair off to within two days, as 11 May does with 1 August.
_SEASON_DAY = 21
_SPARE_DAYS = 3  # an equinox may fall this far from the 21st


@record()
class Season:
    """The first, middle and last day of a face's half of the year. They may count on past the year's end."""

    first: int
    middle: int
    last: int

    @classmethod
    def of_side(cls, side: int) -> "Season":
        """For the north face (+1) or the south face (−1)."""
        march, june, september, december = (int(calendar_day(month, _SEASON_DAY)) for month in (3, 6, 9, 12))
        return cls(march, june, september) if side > 0 else cls(september, december, march + 365)

    @property
    def days(self) -> Array:
        """Every day on which the face may be lit."""
        return np.arange(self.first - _SPARE_DAYS, self.last + _SPARE_DAYS + 1)

    def dated(self, days_of_month: Collection[int]) -> list[int]:
        return [day for day in range(self.first, self.last + 1) if calendar_date(day).day in days_of_month]

    def paired(self, days_of_month: Collection[int]) -> list[tuple[int, int]]:
        """Each day up to the middle with its fellow after it. The middle day is paired with itself."""
        days = self.dated(days_of_month)
        return [(day, fellow) for day, fellow in zip(days, days[::-1], strict=True) if day <= fellow]


@record()
class Ring:
    """A circle that is drawn, and the one or two days that it stands for."""

    radius_mm: float
    days: tuple[int, ...]


@record(eq=False)
class RingScale:
    """Its rings, from the inside out, and the radius of each of the season's days."""

    rings: list[Ring]
    days: Array
    radii_mm: Array

    @classmethod
    def there_and_back(
        cls, season: Season, pairs: Sequence[tuple[int, int]], inner_mm: float, outer_mm: float
    ) -> "RingScale":
        """The declination scale, with evenly spaced rings for these pairs of days."""
        radii_mm = np.linspace(inner_mm, outer_mm, len(pairs))
        rings = [Ring(float(radius_mm), pair) for radius_mm, pair in zip(radii_mm, pairs, strict=True)]
        by_day = {day: ring.radius_mm for ring in rings for day in ring.days}
        spare_mm = _SPARE_DAYS * (radii_mm[1] - radii_mm[0]) / (pairs[1][0] - pairs[0][0])
        by_day |= dict.fromkeys(season.days[[0, -1]].tolist(), inner_mm - spare_mm)
        knots = sorted(by_day)
        return cls(rings, season.days, np.interp(season.days, knots, [by_day[day] for day in knots]))

    @classmethod
    def outward(
        cls, season: Season, ring_days: Sequence[int], inner_mm: float, outer_mm: float
    ) -> "RingScale":
        """The calendar scale."""
        radii_mm = np.linspace(inner_mm, outer_mm, len(season.days))
        rings = [Ring(float(np.interp(day, season.days, radii_mm)), (day,)) for day in ring_days]
        return cls(rings, season.days, radii_mm)

    @property
    def ring_gap_mm(self) -> float:
        return float(np.diff([ring.radius_mm for ring in self.rings]).min())
