"""Checks a face's minute ticks and numerals against the Sun. `readers.py` does the same for its lines."""

import numpy as np
import shapely

from dialgen.arrays import Array, wrapped
from dialgen.checking.readers import is_folded
from dialgen.dial.model import Dial, Face
from dialgen.drawing.shapes import Label, Shape
from dialgen.geometry import planar
from dialgen.language import clock_text
from dialgen.sun.dial_time import MONTH_STARTS, calendar_day
from dialgen.sun.instants import SECONDS_PER_RADIAN, new_year
from dialgen.sun.sky import LOW_SUN, refracted

# A row of ticks serves one whole date, and the equation of time changes by up to 30 s in a day.
TICK_LIMIT_S = 30.0
_HALF_HOUR_RAD = np.radians(7.5)
_FIVE_MINUTES = np.arange(288) / 12
_ROMAN_VALUES = {"I": 1, "V": 5, "X": 10}


def misplaced_marks(dial: Dial) -> list[str]:
    """A sentence for each row of ticks and each numeral that would mislead a reader."""
    faults = []
    for face in dial.faces:
        for ticks in face.drawing.shapes("minute-ticks"):
            error_s = _tick_error_s(dial, face, ticks)
            if error_s > TICK_LIMIT_S:
                date = ticks.data.get("date", "all dates")
                faults.append(f"{face.name}: the minute ticks for {date} are up to {error_s:.0f} s off")
        for numeral in face.drawing.labels("hour-label"):
            place = f"{face.name}: the numeral {numeral.text}"
            if not _says_its_hour(dial, numeral):
                faults.append(f"{place} stands at the hour {numeral.data['time']}")
            elif not _stands_at_its_hour(dial, face, numeral):
                faults.append(f"{place} is not where the shadow falls at {numeral.data['time']}")
    return faults


def _hour_angles_rad(dial: Dial, face: Face, points: Array) -> Array:
    """The Sun's hour angle when each point is shaded: one row for each thing that casts a shadow."""
    rays = [edge[0] - face.surface.to_space(points) for edge in face.shadow_edges]
    if face.spot:
        rays.append(face.spot.rays(points))
    return np.array([dial.config.site.sky.hour_angle_rad(own) for own in rays])


def _tick_error_s(dial: Dial, face: Face, ticks: Shape) -> float:
    """How far the worst tick is from the shadow at any whole five minutes, with the Sun well up."""
    sky, time = dial.config.site.sky, dial.config.time
    days = MONTH_STARTS[:-1]
    if "date" in ticks.data:
        month, day = map(int, ticks.data["date"].split("-"))
        days = np.array([calendar_day(month, day)])
    after_leap_day = (new_year(time.year + 1) - new_year(time.year) - 365) * (days >= MONTH_STARTS[2])
    civil_days = new_year(time.year) + np.floor(days + after_leap_day)
    suns = sky.sun(time.ut_days(civil_days[:, None], _FIVE_MINUTES)).reshape(-1, 3)
    is_high = suns[:, 2] > LOW_SUN
    if dial.settings.refraction:
        suns = refracted(suns)
    drawn = _hour_angles_rad(dial, face, np.array([path[0] for path in ticks.paths]))
    shadows_rad = sky.hour_angle_rad(suns)
    if face.rollers:
        shadows_rad += face.rollers.leads_rad(suns, np.repeat(days, len(_FIVE_MINUTES)))
    apart_rad = np.abs(wrapped(drawn[..., None] - shadows_rad, 2 * np.pi)).min(axis=0)
    counted = is_high[apart_rad.argmin(axis=1)]
    return float(apart_rad.min(axis=1)[counted].max(initial=0) * SECONDS_PER_RADIAN)


def _hours_of(text: str) -> float:
    """The value of a numeral or a time, such as XIV, 14 or 14:30."""
    if text[0] in _ROMAN_VALUES:
        values = [_ROMAN_VALUES[letter] for letter in text]
        return sum(-own if own < after else own for own, after in zip(values, [*values[1:], 0], strict=True))
    hours, _, minutes = text.partition(":")
    return int(hours) + int(minutes or 0) / 60


def _says_its_hour(dial: Dial, numeral: Label) -> bool:
    hour = _hours_of(numeral.data["time"])
    if "summer" in numeral.role.split():
        hour += dial.config.time.clocks.summer_shift_s / 3600
    return clock_text(_hours_of(numeral.text) % 12) == clock_text(hour % 12)


def _stands_at_its_hour(dial: Dial, face: Face, numeral: Label) -> bool:
    """True within half an hour of its shadow, or if no other whole hour's line is nearer than its own."""
    middle, time = numeral.footprint.centroid, numeral.data["time"]
    drawn_rad = _hour_angles_rad(dial, face, shapely.get_coordinates(middle))
    apart_rad = wrapped(drawn_rad - dial.config.time.mean_hour_angle_rad(_hours_of(time)), 2 * np.pi)
    if (np.abs(apart_rad) < _HALF_HOUR_RAD).any():
        return True
    lines = face.hour_shapes
    whole = [line for line in lines if line.data["time"].endswith(":00")]
    nearest = min(whole, key=lambda line: planar.lines(line.strokes).distance(middle))
    times = [time, clock_text(24 - _hours_of(time))] if is_folded(dial, face) else [time]
    return nearest.data["time"] in times
