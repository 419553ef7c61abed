"""Civil time from the tz database."""

import re
from datetime import timedelta, timezone, tzinfo
from functools import cache, lru_cache
from pathlib import Path
from zoneinfo import ZoneInfo

import numpy as np
import tzdata

from dialgen.arrays import Array, wrapped
from dialgen.sun.instants import DAY_S, SECONDS_PER_DEGREE, date_of, datetime_of, new_year

TZ_RELEASE = tzdata.IANA_VERSION  # such as 2026f
TZ_FOLDER = Path(tzdata.__file__).parent
_PROBE_S = 3 * 86400  # no offset in the database has lasted less than this


@cache
def zone_info(name: str) -> tzinfo:
    """A tz database name, or a fixed offset as `format_zone` writes it."""
    if fixed := re.fullmatch(r"UTC([+-])(\d\d):(\d\d)", name):
        offset = timedelta(hours=int(fixed[2]), minutes=int(fixed[3]))
        return timezone(-offset if fixed[1] == "-" else offset)
    # Always the tzdata package, so that the result does not depend on the operating system's copy.
    with TZ_FOLDER.joinpath("zoneinfo", *name.split("/")).open("rb") as stream:
        return ZoneInfo.from_file(stream, key=name)


def format_offset(offset_s: int) -> str:
    minutes, seconds = divmod(abs(offset_s), 60)
    text = f"{'-' if offset_s < 0 else '+'}{minutes // 60:02d}:{minutes % 60:02d}"
    return text + (f":{seconds:02d}" if seconds else "")


def format_zone(offset_s: int) -> str:
    return "UTC" + format_offset(offset_s)


def _offset_s(zone: str, unix_s: int) -> int:
    offset = datetime_of(unix_s / DAY_S).astimezone(zone_info(zone)).utcoffset()
    return int(offset.total_seconds()) if offset else 0


@lru_cache(maxsize=4096)
def _changes(zone: str, year: int) -> tuple[tuple[int, int], ...]:
    """The offset at the start of a UT year and after each change in it, by Unix time.

    zoneinfo does not list its changes, so the year is probed in steps, and each change found by halving.
    """
    low, end = new_year(year) * 86400, new_year(year + 1) * 86400
    found = [(low, _offset_s(zone, low))]
    while low < end:
        high = min(low + _PROBE_S, end)
        if _offset_s(zone, high) != found[-1][1]:
            while high - low > 1:
                middle = (low + high) // 2
                low, high = (middle, high) if _offset_s(zone, middle) == found[-1][1] else (low, middle)
            found.append((high, _offset_s(zone, high)))
        low = high
    return tuple(found)


def offsets_s(zone: str, ut_days: Array | float) -> Array:
    """Clock minus UT at each instant."""
    years = range(date_of(np.min(ut_days)).year, date_of(np.max(ut_days)).year + 1)
    starts, offsets = np.array([change for year in years for change in _changes(zone, year)]).T
    return offsets[np.searchsorted(starts, np.asarray(ut_days) * DAY_S + 1e-3, side="right") - 1]


def clock_to_ut_days(zone: str, clock_days: Array | float) -> Array:
    """The instants of clock times. One in a skipped or repeated hour gets either neighbour's offset."""
    guess = clock_days - offsets_s(zone, clock_days) / DAY_S
    return clock_days - offsets_s(zone, guess) / DAY_S


def longitude_correction_s(longitude_deg: float, offset_s: Array | float) -> Array:
    """Clock minus local mean time."""
    return wrapped(offset_s - longitude_deg * SECONDS_PER_DEGREE, DAY_S)
