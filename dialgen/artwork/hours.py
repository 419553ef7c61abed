"""Which hours a dial draws, their numerals, and the minute ticks between them."""

import re
from collections.abc import Sequence
from datetime import date, timedelta

import numpy as np

from dialgen.arrays import Array, unit
from dialgen.config.model import Config
from dialgen.dial.model import settings_of
from dialgen.drawing.shapes import Ink, Label, Shape
from dialgen.drawing.text import Pen
from dialgen.geometry.surface import Surface
from dialgen.language import NO_BREAK, clock_text
from dialgen.sun.dial_time import calendar_day
from dialgen.theme import Theme

FIVE_MINUTES = np.arange(288) / 12
CLOSEST_TICKS_MM = 0.5
_SECOND_ROW_SHARE = 0.5  # of the height of the main row's numerals
_ROMAN_SHARE = 0.9
_PARTS_OF_MONTH = (("early", 7), ("mid", 21), ("late", 31))  # clocks change on a first, second or last Sunday
_ROMAN_UNITS = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")


def line_hours(config: Config, default_minutes: int = 60) -> list[float]:
    hours = np.arange(0, 1440, settings_of(config).interval_minutes or default_minutes) / 60
    return list(hours[config.sunlight.in_range(hours)].tolist())


def finest_interval(hour_mm: float, closest_mm: float, choices: Sequence[int] = (5, 15, 30)) -> int:
    """The shortest interval, in minutes, whose lines are far enough apart where an hour is this wide."""
    return next((minutes for minutes in choices if hour_mm * minutes / 60 >= closest_mm), 60)


def hour_line(paths: Sequence[Array], ink: Ink, hour: float, **data: str | None) -> Shape:
    return Shape(paths, ink, "hour-line", {"time": clock_text(hour)} | {k: v for k, v in data.items() if v})


def minute_ticks(
    points: Array, towards: Array, wanted: Array, drawn_hours: Sequence[float], length_mm: float
) -> list[Array]:
    """Ticks at a day's five-minute points, thinned to quarters or halves in hours where they would crowd."""
    gaps_mm = np.nan_to_num(np.hypot(*(np.roll(points, -1, axis=0) - points).T), nan=np.inf)
    narrowest_mm = np.where(wanted, gaps_mm, np.inf).reshape(24, 12).min(axis=1)
    steps = np.repeat([finest_interval(12 * gap, CLOSEST_TICKS_MM) for gap in narrowest_mm], 12)
    minutes = np.arange(288) * 5
    keep = wanted & (minutes % steps == 0) & ~np.isin(minutes, np.rint(np.array(drawn_hours) * 60))
    lengths = length_mm * np.select([minutes % 30 == 0, minutes % 15 == 0], [1.0, 0.72], 0.42)
    starts = points[keep]
    return list(np.stack([starts, starts + unit(towards[keep]) * lengths[keep, None]], axis=1))


def mostly_summer_time(config: Config, surface: Surface | None = None) -> bool:
    """Whether the clocks keep summer time for most of the hours in which the Sun reaches a face."""
    time = config.time
    days = np.arange(1, 365, 3)
    suns = config.site.sky.direction(
        np.radians(np.arange(-178, 180, 4)), time.mean_declination_rad(days)[:, None]
    )
    lit = suns[..., 2] > 0
    if surface is not None:
        lit &= surface.incidence(suns) > 0
    in_summer = is_summer_time(config, days)
    return bool(lit[in_summer].sum() > lit[~in_summer].sum())


def is_summer_time(config: Config, days: Array) -> Array:
    """On these days of the mean year, going by the design year's clocks."""
    days = np.floor(days) % 365
    in_summer = np.zeros(np.shape(days), bool)
    for spell in config.time.clocks.summer_spells:
        first, last = (calendar_day(day.month, day.day) for day in spell)
        in_summer |= (days >= first) & (days <= last)
    return in_summer


class Numerals:
    """A face's rows of numerals: standard time and, where the zone has it, summer time.

    A row is known by whether it is the summer one. `rows` has the `main` row first, and its `pen` is large.
    Summer time is always italic and in its own colour, whichever row leads.
    """

    def __init__(self, config: Config, theme: Theme, summer_leads: bool = False, second_row: bool = True):
        settings = settings_of(config)
        self._theme = theme
        self._clocks = config.time.clocks
        self.roman = settings.numerals == "roman"
        self._to_twelve = (settings.hour_format or ("12" if self.roman else "24")) == "12"
        # Solar and local mean time know no summer time.
        self.has_summer = bool(
            settings.summer_time and config.time.has_longitude and self._clocks.summer_shift_s
        )
        self.main = self.has_summer and summer_leads
        self.rows = (self.main, not self.main) if self.has_summer and second_row else (self.main,)
        self.pen = self.pen_of(self.main)

    def pen_of(self, summer: bool, scale: float = 1.0) -> Pen:
        is_main = summer == self.main
        size_mm = self._theme.numeral_mm * (1.0 if is_main else _SECOND_ROW_SHARE)
        if self.roman and is_main:
            size_mm *= _ROMAN_SHARE
        colour = self._theme.style.summer if summer else None
        pen = self._theme.pen(1, colour, italic=summer, bold=is_main and not self.roman)
        return pen.sized(size_mm * scale)

    def name(self, summer: bool) -> str:
        """The row's name, in the words that people use."""
        return self._theme.words("key.summer" if summer else "key.standard")

    def name_pen(self, summer: bool, share: float) -> Pen:
        """In the row's manner, and no smaller than a legend's lettering."""
        pen = self.pen_of(summer)
        return pen.sized(max(pen.size_mm * share, min(pen.size_mm, self._theme.mm(2.1))))

    def dated_name(self, summer: bool) -> str:
        """With when its time starts and ends, to a part of a month: the days change from year to year."""
        usual = [year.summer_spells for year in self._clocks.years if year.is_usual and year.summer_spells]
        years = usual or [self._clocks.summer_spells]
        # In the south, summer spans the new year.
        start = self._part_of_month([spells[-1][0] for spells in years])
        end = self._part_of_month([spells[0][1] + timedelta(days=1) for spells in years])
        spell = f"{NO_BREAK}–{NO_BREAK}".join((start, end) if summer else (end, start))
        return self._theme.words("key.in_force", time=self.name(summer), spell=spell)

    def _part_of_month(self, days: Sequence[date]) -> str:
        """Such as "late Mar", for the middle one of these days in the calendar."""
        day = sorted(days, key=lambda day: (day.month, day.day))[len(days) // 2]
        part = next(name for name, last_day in _PARTS_OF_MONTH if day.day <= last_day)
        # As it is written in a date, which in German is not as it stands alone.
        month = re.sub(r"\d+\.?", "", self._theme.words.day(day)).strip()
        return self._theme.words(f"key.{part}", month=month)

    def text(self, hour: float, summer: bool = False) -> str:
        shift_h = self._clocks.summer_shift_s / 3600 if summer else 0
        whole, minutes = divmod(round((hour + shift_h) * 60), 60)
        number = (whole - 1) % (12 if self._to_twelve else 24) + 1
        if minutes:
            return f"{number % 24}:{minutes:02d}"
        return "X" * (number // 10) + _ROMAN_UNITS[number % 10] if self.roman else str(number)

    def label(
        self, hour: float, at: Array, summer: bool = False, scale: float = 1.0, turn_rad: float = 0.0
    ) -> Label:
        """`hour` is in standard time, also for the summer row."""
        role = "label hour-label summer" if summer else "label hour-label"
        return self.pen_of(summer, scale).label(
            self.text(hour, summer), at, angle_rad=turn_rad, role=role, data={"time": clock_text(hour)}
        )


def by_importance(hour: float) -> tuple[bool, bool, float]:
    """A sort key: where numerals crowd, the ones that come first are kept."""
    return hour % 6 != 0, hour % 2 != 0, abs(hour - 12)
