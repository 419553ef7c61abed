"""What it takes to align a dial on one day: solar noon, a plumb line's shadow, the tilt, and the compass."""

from datetime import date

import numpy as np

from dialgen.config.model import Config
from dialgen.errors import InputError
from dialgen.language import clock_text
from dialgen.records import record
from dialgen.sun import civil
from dialgen.sun.instants import day_number
from dialgen.sun.sky import altitude_deg, bearing_deg
from dialgen.tables.rows import daily_rows

_WEAK_FIELD_NT = 6000  # the World Magnetic Model's "caution zone", by horizontal intensity


@record()
class Magnetic:
    model: str
    valid_from: int
    valid_to: int  # the last whole year
    declination_deg: float | None  # east is positive; None outside the model's years
    unreliable: bool


@record()
class Shadow:
    time: str
    bearing_deg: float
    sun_altitude_deg: float


@record()
class Alignment:
    date: date
    solar_noon: str
    utc_offset: str
    tilt_deg: float  # of the rod, or of a flat plate
    facing_deg: float | None
    magnetic: Magnetic
    shadows: list[Shadow]


def alignment(config: Config, day: date) -> Alignment:
    site, rows = config.site, daily_rows(config, range(day.year, day.year + 1))
    found = np.flatnonzero(rows.days == day_number(day))
    if not found.size:
        raise InputError(f"--date: {site.timezone} skipped {day}")
    hours = np.arange(0, 24, 0.5)
    suns = site.sky.sun(civil.clock_to_ut_days(site.timezone, day_number(day) + hours / 24))
    shadows = [
        Shadow(clock_text(hour), round(float(bearing_deg(-sun)), 2), round(float(altitude_deg(sun)), 2))
        for hour, sun in zip(hours, suns, strict=True)
        if sun[2] > 0 and not (site.horizon and site.horizon.hides(sun))
    ]
    mount = config.mount
    return Alignment(
        day,
        clock_text(rows.noon_s[found[0]] / 3600, seconds=True),
        civil.format_offset(int(rows.offset_s[found[0]])),
        mount.tilt_deg,
        None if mount.kind in ("axial", "level", "portable") else mount.facing_deg,
        _magnetic(config, day),
        shadows,
    )


def _magnetic(config: Config, day: date) -> Magnetic:
    from pygeomag import GeoMag

    model, year = GeoMag(), day.year + (day.timetuple().tm_yday - 1) / 366
    first, end = model.life_span
    if not first <= year < end:
        return Magnetic(model.model, int(first), int(end) - 1, None, False)
    field = model.calculate(config.site.latitude_deg, config.site.longitude_deg, 0, year)
    return Magnetic(model.model, int(first), int(end) - 1, round(field.d, 1), field.h < _WEAK_FIELD_NT)
