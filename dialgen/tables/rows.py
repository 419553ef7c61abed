"""The daily table: one row for each civil day at a site."""

from dataclasses import fields, replace

import numpy as np

from dialgen.arrays import Array, wrapped
from dialgen.config.model import Config
from dialgen.records import record
from dialgen.sun import civil, helios, precise
from dialgen.sun.clocks import clocks_of
from dialgen.sun.instants import DAY_S, new_year
from dialgen.sun.sky import Sky

# The upper limb on the horizon: 16′ of radius and 34′ of refraction; Meeus, Astronomical Algorithms, ch. 15.
SUNRISE_ALTITUDE_DEG = -50 / 60
_DAILY_SUNRISE_BELOW_DEG = 60  # of latitude
_SPARE_DAYS = 3  # beyond either end of a table, for zones far from solar time and for the Sun's slope
_HALVINGS = 15  # of half a day, which leaves 1.3 s


@record(eq=False)
class Rows:
    """A site's table, as an array for each column.

    Clock times are seconds since midnight, and NaN where the event does not occur.
    """

    site: str
    days: Array
    eot_s: Array
    declination_deg: Array
    correction_s: Array
    noon_s: Array
    offset_s: Array
    sunrise_s: Array
    sunset_s: Array

    def of_year(self, year: int) -> "Rows":
        own = slice(*np.searchsorted(self.days, [new_year(year), new_year(year + 1)]))
        return replace(self, **{f.name: getattr(self, f.name)[own] for f in fields(self) if f.name != "site"})


def daily_rows(
    config: Config, years: range, at_hour: float | None = None, method: helios.Method | None = None
) -> Rows:
    """Values hold at solar noon, or at `at_hour` standard time. A method selects the article's model."""
    site, zone = config.site, config.site.timezone

    def eot_s(ut_days: Array) -> Array:
        return helios.steps(ut_days, method).eot_s if method else precise.eot_s(ut_days)

    # Counting noons, not dates, leaves out a day that the zone skipped.
    first, end = new_year(years[0]), new_year(years[-1] + 1)
    mean_noons = np.arange(first - _SPARE_DAYS, end + _SPARE_DAYS) + 0.5 - site.longitude_deg / 360
    noon_eot_s = eot_s(mean_noons - eot_s(mean_noons) / DAY_S)
    noons = mean_noons - noon_eot_s / DAY_S
    noon_declinations = precise.declination_deg(noons)
    offsets_s = civil.offsets_s(zone, noons)
    days = np.floor(mean_noons + offsets_s / DAY_S).astype(int)
    keep = (days >= first) & (days < end) & (np.diff(days, prepend=days[0]) > 0)
    events = _rise_and_set(site.sky, noons, np.radians(noon_declinations))

    def clock_s(ut_days: Array) -> Array:
        known = np.where(np.isnan(ut_days), noons, ut_days)
        return ((ut_days * DAY_S + civil.offsets_s(zone, known)) % DAY_S)[keep]

    days, values_s, declinations = days[keep], noon_eot_s[keep], noon_declinations[keep]
    value_offsets_s = offsets_s[keep]
    if at_hour is not None:
        instants = _at_standard_time(zone, years, days + at_hour / 24, offsets_s[keep])
        values_s, declinations = eot_s(instants), precise.declination_deg(instants)
        value_offsets_s = civil.offsets_s(zone, instants)
    corrections_s = config.time.correction_s(values_s, value_offsets_s)
    noon_s, sunrise_s, sunset_s = map(clock_s, (noons, *events))
    return Rows(
        config.label,
        days,
        values_s,
        declinations,
        corrections_s,
        noon_s,
        offsets_s[keep],
        sunrise_s,
        sunset_s,
    )


def _at_standard_time(zone: str, years: range, standard_days: Array, offsets_s: Array) -> Array:
    """As UT. The offsets in force tell on which side of the date line the zone stands."""
    year_index = np.searchsorted([new_year(year) for year in years], standard_days, side="right") - 1
    standard_s = np.array([clocks_of(zone, year).standard_s for year in years])[year_index]
    return standard_days - (offsets_s - wrapped(offsets_s - standard_s, DAY_S)) / DAY_S


def _rise_and_set(sky: Sky, noons: Array, declinations: Array) -> tuple[Array, Array]:
    """From one solar midnight to the next. Within it, time is counted in turns of the sky from noon."""
    slope, day_length = np.gradient(declinations), np.gradient(noons)
    bend = np.gradient(slope) / 2

    def horizon_cosine(turns: Array | float, own: Array | slice = slice(None)) -> Array:
        """Of the hour angle of sunset. The Sun's slow motion is a parabola through three noons."""
        declination = declinations[own] + turns * (slope[own] + turns * bend[own])
        return sky.sunset_cosine(declination, SUNRISE_ALTITUDE_DEG)

    def by_refining(side: int) -> Array:
        """Where the Sun rises and sets every day, two rounds settle the time."""
        turns: Array | float = side / 4
        for _ in range(2):
            turns = side * np.arccos(horizon_cosine(turns)) / (2 * np.pi)
        return noons + turns * day_length

    if abs(sky.latitude_deg) < _DAILY_SUNRISE_BELOW_DEG:
        return by_refining(-1), by_refining(1)

    def is_up(turns: Array | float, own: Array | slice = slice(None)) -> Array:
        return np.cos(2 * np.pi * turns) > horizon_cosine(turns, own)

    # Nearer the poles, each half of the day in which the Sun crosses the horizon is searched by halving.
    events = np.full((2, len(noons)), np.nan)
    for start in (-0.5, 0.0):
        was_up = is_up(start)
        own = np.flatnonzero(was_up != is_up(start + 0.5))
        turns = np.full(len(own), start)
        for step in 0.25 * 0.5 ** np.arange(_HALVINGS):
            turns = np.where(is_up(turns + step, own) == was_up[own], turns + step, turns)
        events[was_up[own].astype(int), own] = noons[own] + turns * day_length[own]
    return events[0], events[1]
