"""The date lines of a nodus dial."""

import re
from dataclasses import replace
from datetime import date

import numpy as np

from dialgen.config.dial_settings import NodusSettings, OwnDate
from dialgen.config.model import Config
from dialgen.drawing.direction import isolated
from dialgen.language import Translator
from dialgen.records import record
from dialgen.sun.dial_time import DEC_JUN, JUN_DEC, DialTime, calendar_date, calendar_day

_MONTHS_BY_USE = (4, 10, 5, 11, 3, 9, 2, 8, 12, 6, 1, 7)  # the last ones lie close to a solstice
_FILLER_DATES = ((2, 21), (4, 21))  # in the widest gaps between the months' firsts, like the equinox
_FILLER_ROOM = 1.6  # a line between the months' firsts needs this many times their room


@record()
class Passing:
    """One of the two times in a year that the Sun follows a date line."""

    date: date
    day: float  # of the mean year
    half: str | None  # None at a solstice
    text: str


@record()
class DateLine:
    """The shadow's path at one declination, with the dates for which it is labelled."""

    declination_rad: float
    passings: tuple[Passing, ...]
    own: bool = False  # one of the config's `dates`
    room: float = 0.0  # in usual gaps; it is left out where the lines before it leave less


def own_date_text(own: OwnDate, words: Translator) -> str:
    """The label and the date, unless the label gives the day of the month already."""
    day = words.day(date(2000, *own.date))
    if str(own.date[1]) in re.findall(r"[1-9]\d*", own.label):
        return own.label
    return f"{isolated(own.label)} · {day}" if own.label else day


def date_lines(config: Config, words: Translator, ladder: bool) -> list[DateLine]:
    """The lines that the config asks for.

    With `ladder`, also the solstices, each month's first, and lines to fill the widest gaps between those.
    """
    settings, time = config.dial_as(NodusSettings), config.time
    asked = set(settings.lines)
    longitudes = set(range(-90, 91, 30)) if "zodiac" in asked else set()
    if ladder or asked & {"solstices", "months"}:
        longitudes |= {-90, 90}
    if "equinox" in asked:
        longitudes.add(0)
    lines = [
        replace(_on_date(time, words, own.date, own_date_text(own, words)), own=True)
        for own in settings.dates
    ]
    lines += [_at_longitude(time, words, angle, "zodiac" in asked) for angle in sorted(longitudes, key=abs)]
    if "months" in asked or (ladder and "zodiac" not in asked):
        months = (_on_date(time, words, (month, 1)) for month in _MONTHS_BY_USE)
        lines += [replace(line, room=0 if "months" in asked else 1) for line in months]
    if ladder and time.has_eot and "zodiac" not in asked:
        fillers = [
            _at_longitude(time, words, 0, False),
            *(_with_return(time, words, own) for own in _FILLER_DATES),
        ]
        lines += [replace(line, room=_FILLER_ROOM) for line in fillers]
    return lines


def _at_longitude(time: DialTime, words: Translator, longitude_deg: int, zodiac: bool) -> DateLine:
    """sin δ = sin ε · sin λ; Meeus, Astronomical Algorithms, eq. 25.7."""
    solstice = time.solstice_days[longitude_deg < 0]
    obliquity = abs(float(time.mean_declination_rad(solstice)))
    declination = float(np.arcsin(np.sin(obliquity) * np.sin(np.radians(longitude_deg))))

    def passing(half: str | None, longitude: int) -> Passing:
        day = time.day_of_declination(declination, half) if half else solstice
        when = time.date_of_declination(declination, half) if half else calendar_date(day)
        sign = words("plate.zodiac").split(", ")[longitude % 360 // 30]
        return Passing(when, day, half, sign if zodiac else words.day(when))

    if abs(longitude_deg) == 90:
        return DateLine(declination, (passing(None, longitude_deg),))
    return DateLine(declination, (passing(DEC_JUN, longitude_deg), passing(JUN_DEC, 180 - longitude_deg)))


def _with_return(time: DialTime, words: Translator, month_day: tuple[int, int]) -> DateLine:
    """For a date before the June solstice, and for the date on which the Sun comes back to its line."""
    line = _on_date(time, words, month_day)
    day = time.day_of_declination(line.declination_rad, JUN_DEC)
    when = time.date_of_declination(line.declination_rad, JUN_DEC)
    return replace(line, passings=(*line.passings, Passing(when, day, JUN_DEC, words.day(when))))


def _on_date(time: DialTime, words: Translator, month_day: tuple[int, int], label: str = "") -> DateLine:
    day, when = calendar_day(*month_day), date(2000, *month_day)
    passing = Passing(when, day, str(time.half_of(day)), label or words.day(when))
    return DateLine(float(time.mean_declination_rad(day)), (passing,))
