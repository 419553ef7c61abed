"""A zone's standard and summer time, as they hold over most of the four years that a dial is drawn for.

Everything is worked out from the offsets, since the database's DST flag is negative in Ireland and Morocco.
"""

from collections import Counter
from datetime import date
from functools import lru_cache
from itertools import pairwise

import numpy as np

from dialgen.arrays import Array, runs, wrapped
from dialgen.records import record
from dialgen.sun import civil
from dialgen.sun.instants import DAY_S, date_of, datetime_of, new_year

CYCLE_YEARS = 4
_LONGEST_PAUSE_DAYS = 60  # clocks put back for less, as for Ramadan, are not a return to standard time
_LONGEST_SUMMER_DAYS = 320
_PEAK, _DIP = 1, -1

Spell = tuple[date, date]  # the first and the last whole day


@record()
class ClockYear:
    """The days of one year on which the clocks are not on standard time."""

    year: int
    summer_spells: tuple[Spell, ...]
    other_spells: dict[int, tuple[Spell, ...]]  # by their shift from standard time, in seconds
    is_usual: bool  # it keeps the same standard and summer time as most of the years do


@record()
class Clocks:
    """The standard and summer time of a zone, and how each of four years keeps them."""

    standard_s: int
    summer_shift_s: int  # 0 where there is no summer time
    standard_name: str  # empty where the database has no abbreviation
    summer_name: str
    years: tuple[ClockYear, ...]

    @property
    def summer_spells(self) -> tuple[Spell, ...]:
        """Those of the first usual year."""
        return next((year for year in self.years if year.is_usual), self.years[-1]).summer_spells


@lru_cache(maxsize=1024)
def clocks_of(zone: str, first_year: int) -> Clocks:
    days, actual_s, ordinary_s = _daily_offsets_s(zone, first_year)
    standard_s = _commonest(ordinary_s.tolist())
    # Wrapped, because crossing the date line moves no clock hand.
    shifts_s = wrapped(actual_s - standard_s, DAY_S).astype(int)
    keeps_standard = wrapped(ordinary_s - standard_s, DAY_S) == 0
    years = {
        year: (days >= new_year(year)) & (days < new_year(year + 1))
        for year in range(first_year, first_year + CYCLE_YEARS)
    }
    seasonal_s = shifts_s[(actual_s > ordinary_s) & (shifts_s > 0)].tolist()
    likely_s = _commonest(seasonal_s) if seasonal_s else 0
    # A year that stays on summer time through the winter still counts as having it.
    summers_s = {year: likely_s if likely_s in shifts_s[own] else 0 for year, own in years.items()}
    summer_s = _commonest(list(summers_s.values()))

    def clock_year(year: int, own: Array) -> ClockYear:
        spells = _spells_by_shift(days[own], shifts_s[own])
        is_usual = bool(keeps_standard[own].all()) and summers_s[year] == summer_s
        return ClockYear(year, spells.pop(summer_s, ()), spells, is_usual)

    return Clocks(
        standard_s,
        summer_s,
        _abbreviation(zone, days[shifts_s == 0]),
        _abbreviation(zone, days[shifts_s == summer_s]),
        tuple(clock_year(year, own) for year, own in years.items()),
    )


def _commonest(values: list[int]) -> int:
    """A tie goes to the latest, which a plate will live with for longest."""
    return Counter(reversed(values)).most_common(1)[0][0]


def _daily_offsets_s(zone: str, first_year: int) -> tuple[Array, Array, Array]:
    """The days of the four years, the offset at each noon, and that offset without its seasonal changes."""
    end_year = first_year + CYCLE_YEARS
    days = np.arange(new_year(first_year - 1), new_year(end_year + 1))  # a season may cross either end
    actual_s = civil.offsets_s(zone, civil.clock_to_ut_days(zone, days + 0.5))
    ordinary_s = _levelled(actual_s, _DIP, _LONGEST_PAUSE_DAYS)
    for _ in range(2):  # double summer time is a peak on a peak
        ordinary_s = _levelled(ordinary_s, _PEAK, _LONGEST_SUMMER_DAYS)
    within = (days >= new_year(first_year)) & (days < new_year(end_year))
    return days[within], actual_s[within], ordinary_s[within]


def _levelled(offsets: Array, sign: int, longest_days: int) -> Array:
    """Daily offsets with every short peak or dip brought to its nearer neighbour's level."""
    edges = np.flatnonzero(np.diff(offsets)) + 1
    result = offsets.copy()
    for start, stop in pairwise(edges):
        excess = min(sign * (offsets[start] - offsets[start - 1]), sign * (offsets[start] - offsets[stop]))
        if excess > 0 and stop - start < longest_days:
            result[start:stop] -= sign * excess
    return result


def _spells_by_shift(days: Array, shifts_s: Array) -> dict[int, tuple[Spell, ...]]:
    return {
        shift_s: tuple(
            (date_of(days[start]), date_of(days[stop - 1])) for start, stop in runs(shifts_s == shift_s)
        )
        for shift_s in sorted(set(shifts_s.tolist()) - {0})
    }


def _abbreviation(zone: str, days: Array) -> str:
    """The zone's name for its time on the last of these days, unless that is a mere number."""
    if not days.size:
        return ""
    noon = float(civil.clock_to_ut_days(zone, days[-1] + 0.5))
    name = datetime_of(noon).astimezone(civil.zone_info(zone)).tzname() or ""
    return name if name.isalpha() and name != "UTC" else ""
