"""The four kinds of time that a dial can show, and the mean year that its marks are drawn for."""

from datetime import date, timedelta
from functools import cached_property
from typing import Any

import numpy as np

from dialgen.arrays import Array, wrapped
from dialgen.records import record
from dialgen.sun import civil, precise
from dialgen.sun.clocks import CYCLE_YEARS, Clocks, clocks_of
from dialgen.sun.instants import DAY_S, SECONDS_PER_DEGREE, date_of, day_number, new_year

WITH_EOT = ("mean", "clock")  # the kinds of time that take in the equation of time
DEC_JUN, JUN_DEC = "dec-jun", "jun-dec"
_COMMON_YEAR = date(2001, 1, 1)
_MARCH_FIRST = 59


def calendar_date(day: float) -> date:
    """The month and day of a day of the mean year, which has 365 and starts at 0."""
    return _COMMON_YEAR + timedelta(days=int(np.floor(day + 0.5)) % 365)


def calendar_day(month: int, day: int) -> float:
    """The inverse of `calendar_date`. A leap day falls between its neighbours."""
    if (month, day) == (2, 29):
        return _MARCH_FIRST - 0.5
    return (_COMMON_YEAR.replace(month=month, day=day) - _COMMON_YEAR).days


def calendar_days(days: Array) -> Array:
    """Civil days as days of the mean year."""
    return np.array([calendar_day(day.month, day.day) for day in map(date_of, days)])


MONTH_STARTS = np.array([calendar_day(month, 1) for month in range(1, 13)] + [365])


@record()
class DialTime:
    """One kind of time (solar, zone, mean or clock) at one place."""

    kind: str
    longitude_deg: float
    zone: str
    year: int
    lead_s: float = 0.0  # of a moved dial over solar or mean time, from the longitude that it was drawn for

    def moved(self, longitude_deg: float, zone: str) -> "DialTime":
        """What the same dial shows at another place, once it is tilted to stand as it did at home."""
        return DialTime("mean" if self.has_eot else "solar", longitude_deg, zone, self.year, self._ahead_s)

    @property
    def _ahead_s(self) -> float:
        """Of local solar or mean time."""
        return self.longitude_s if self.has_longitude else self.lead_s

    @property
    def clocks(self) -> Clocks:
        return clocks_of(self.zone, self.year)

    @property
    def has_eot(self) -> bool:
        """Whether the hour lines take in the equation of time, as analemmas."""
        return self.kind in WITH_EOT

    @property
    def has_longitude(self) -> bool:
        return self.kind in ("zone", "clock")

    @property
    def longitude_s(self) -> float:
        """Standard time minus local mean time."""
        return float(civil.longitude_correction_s(self.longitude_deg, self.clocks.standard_s))

    def correction_s(self, eot_s: Any, offset_s: Any) -> Any:
        """Clock minus dial, when the clocks stand at this offset from UT."""
        dial_offset_s = (
            self.clocks.standard_s if self.has_longitude else self.longitude_deg * SECONDS_PER_DEGREE
        )
        left_out_s = np.zeros_like(eot_s) if self.has_eot else eot_s
        return wrapped(offset_s - dial_offset_s - self.lead_s - left_out_s, DAY_S)

    def ut_days(self, civil_day: Any, hour: Any) -> Array:
        """When the dial should show this hour on this day."""
        shift_s = self.clocks.standard_s - (self.longitude_s - self._ahead_s)
        mean = np.asarray(civil_day + hour / 24 - shift_s / DAY_S)
        if self.has_eot:
            return mean
        return mean - precise.eot_s(mean - precise.eot_s(mean) / DAY_S) / DAY_S

    def cycle_days(self) -> Array:
        """Every civil day of the leap cycle that starts with the design year."""
        return np.arange(new_year(self.year), new_year(self.year + CYCLE_YEARS))

    def mean_hour_angle_rad(self, hour: Any) -> Array:
        """The Sun's hour angle at a reading, leaving out the equation of time."""
        return np.radians(15 * (hour - 12 - self._ahead_s / 3600))

    def hour_at(self, mean_hour_angle_rad: Any) -> Any:
        """The inverse of `mean_hour_angle_rad`."""
        return np.degrees(mean_hour_angle_rad - self.mean_hour_angle_rad(0)) / 15

    def angles_rad(self, day: Any, hour: Any) -> tuple[Array, Array]:
        """Hour angle and declination when the dial shows this hour on this day of the mean year."""
        angle = self.mean_hour_angle_rad(hour)
        moment = day + angle / (2 * np.pi)
        eot_s = self.mean_eot_s(moment) if self.has_eot else np.zeros_like(moment)
        angle = angle + np.radians(eot_s / SECONDS_PER_DEGREE)
        return angle, self.mean_declination_rad(moment)

    def mean_eot_s(self, day: Any) -> Array:
        """Averaged over the leap cycle. A whole day means local mean noon."""
        days, eot_s, _ = self._mean_year
        return np.interp(np.asarray(day) % 365, days, eot_s)

    def mean_declination_rad(self, day: Any) -> Array:
        days, _, declination = self._mean_year
        return np.interp(np.asarray(day) % 365, days, declination)

    @cached_property
    def solstice_days(self) -> tuple[float, float]:
        """June and December."""
        days, _, declination = self._mean_year
        return float(days[declination.argmax()]), float(days[declination.argmin()])

    def half_of(self, day: Any) -> Any:
        june, december = self.solstice_days
        return np.where((day % 365 > june) & (day % 365 <= december), JUN_DEC, DEC_JUN)

    def half_days(self, half: str) -> Array:
        """The days from one solstice to the next, about one apart."""
        june, december = self.solstice_days
        return np.linspace(december - 365, june, 184) if half == DEC_JUN else np.linspace(june, december, 184)

    def day_of_declination(self, declination_rad: float, half: str) -> float:
        days = self.half_days(half)[:: 1 if half == DEC_JUN else -1]
        return float(np.interp(declination_rad, self.mean_declination_rad(days), days)) % 365

    def date_of_declination(self, declination_rad: float, half: str) -> date:
        """The date in the design year whose noon comes nearest to this declination."""
        guess = calendar_date(self.day_of_declination(declination_rad, half)).replace(year=self.year)
        dates = [guess + timedelta(days=step) for step in (-1, 0, 1)]
        noons = self.ut_days(np.array([day_number(d) for d in dates]), 12)
        return dates[int(np.abs(np.radians(precise.declination_deg(noons)) - declination_rad).argmin())]

    @cached_property
    def _mean_year(self) -> tuple[Array, Array, Array]:
        """Every quarter day, with its equation of time and declination averaged over the leap cycle."""
        days = np.arange(0, 365.01, 0.25)
        noon = 0.5 + (self.longitude_s - self.clocks.standard_s) / DAY_S
        after_february = np.clip(days - (_MARCH_FIRST - 1), 0, 1)
        ut = np.array(
            [
                new_year(year) + noon + days + after_february * (new_year(year + 1) - new_year(year) - 365)
                for year in range(self.year, self.year + CYCLE_YEARS)
            ]
        )
        return days, precise.eot_s(ut).mean(axis=0), np.radians(precise.declination_deg(ut)).mean(axis=0)
