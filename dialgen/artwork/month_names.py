"""Writes the months, and the config's own dates, into a spider dial's bands."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from dialgen.arrays import Array, unit, wrapped
from dialgen.artwork.frame import capitals
from dialgen.artwork.hours import Numerals, is_summer_time
from dialgen.artwork.spider_lines import SpiderLines
from dialgen.drawing.shapes import Label
from dialgen.drawing.text import Pen, upright
from dialgen.errors import warn
from dialgen.sun.dial_time import calendar_date

_NUDGE_RAD = 1e-3
_NAME_SHARE = 0.52  # of a month's depth
_LARGEST_NAME_MM = 2.6
_NAME_PITCH = 1.42  # in heights of the lettering
_UPWARD_BIAS_RAD = 0.2  # names that stand about vertically all read upward
_SHORTEST_NAMED_DAYS = 15
_NEAR_COLUMN_H = 1.4  # names keep this far from the plate's own noon, where the hours are narrowest
_MIDDLE_COLUMN_H, _LONG_BAND_H = 4.4, 6.5  # so that a long band need not be followed far from its name
_FAR_COLUMN_H = 7.4  # bands that have no ends to name take two more columns from here on
_FULL_ENOUGH = 0.8  # a column near noon must hold this share of what the best one would
_NEAR_COLUMNS = 2  # and no fewer names than any of this many nearest to noon
_GAP_MM = (0.3, 0.2)  # nominal and least: names stand closer together than other labels
_END_GAPS = (0.5, 1.0, 1.8)  # in heights of the lettering
_TWIN_GAP = 3  # likewise, between two names of one month
_END_SCALES = (1, 0.9, 0.8)  # of the names past the bands' ends: the largest that leaves out the fewest
_SHIFTS_H = (0.0, 0.08, -0.08)  # from the middle of an hour, where a name is tried
_BESIDE_HALF_HOUR_H = (0.25, -0.25)  # likewise, and first, where an hour has no other line than its half


class MonthNames:
    """Gives the names to the lines' placer. A month of summer time is written like that time's numerals."""

    def __init__(self, lines: SpiderLines, numerals: Numerals):
        self.lines, self.spider, self.placer, self.theme = lines, lines.spider, lines.placer, lines.theme
        self.config = lines.config
        self._has_summer_time = len(numerals.rows) > 1
        self._size_mm = min(self.theme.mm(_LARGEST_NAME_MM), _NAME_SHARE * lines.month_mm)
        own_noon_rad = self.config.site.sky.hour_angle_rad(self.spider.shadows.surface.normal)
        self._noon_h = float(self.config.time.hour_at(own_noon_rad))

    def place(self) -> None:
        """At the bands' ends, and in columns on each side of noon."""
        self.placer.gap_mm = self.theme.mm(*_GAP_MM)
        self._place_own_dates()
        self.placer.avoid(shape for hour in self.lines.whole_hours for shape in self.lines.hours[hour])
        days = [(a + b) / 2 for a, b in self.spider.calendar.months if b - a > _SHORTEST_NAMED_DAYS]
        stride = int(np.ceil(_NAME_PITCH * self._pen(0).size_mm / self.lines.month_mm))
        # Where the months are too thin to name them all, each side names its share.
        by_side = {-1: days[::stride], 1: days[stride // 2 :: stride][::-1]}
        at_ends = {side: self._place_at_ends(own, side) for side, own in by_side.items()}
        for side, own in by_side.items():
            if stride <= 2 or not at_ends[side]:
                self._place_column(own, side, _NEAR_COLUMN_H)
            if stride <= 2 and not any(at_ends.values()):
                self._place_column(own, side, _FAR_COLUMN_H)
            elif stride == 1 and self._has_long_bands(side):
                self._place_column(own, side, _MIDDLE_COLUMN_H)

    def _has_long_bands(self, side: int) -> bool:
        return any(side * self._from_noon_h(hour + 0.5) > _LONG_BAND_H for hour in self.lines.lit_hours)

    def _pen(self, day: float, scale: float = 1.0) -> Pen:
        style = self.theme.style
        summer = self._has_summer_time and bool(is_summer_time(self.config, np.array(day)))
        pen = self.theme.pen(1, style.summer if summer else style.ink, italic=summer, bold=True)
        return replace(pen, tracking=0.03).sized(scale * self._size_mm)

    def _name(self, day: float) -> str:
        return capitals(self.theme.words.month(calendar_date(day).month))

    def _on_ring(self, day: float, angle_rad: float) -> tuple[Array, Array]:
        """A day's point at an hour angle, and how far it moves for each radian."""
        edge = np.full(2, self.spider.shadows.edge_index(np.array(angle_rad)))
        spot, later = self.spider.points(day, angle_rad + np.array([0, _NUDGE_RAD]), edge)
        return spot, (later - spot) / _NUDGE_RAD

    def _turn_rad(self, way: Array, neighbours_way: Array) -> float:
        """Along a direction, and the same way up as the names beside it."""
        common_rad = upright(np.arctan2(neighbours_way[1], neighbours_way[0]) + _UPWARD_BIAS_RAD)
        return common_rad + float(wrapped(np.arctan2(way[1], way[0]) - common_rad, np.pi))

    def _past_the_end(self, day: float, end_rad: float, side: int, gap: float, scale: float) -> Label:
        pen, name = self._pen(day, scale), self._name(day)
        end, pace = self._on_ring(day, end_rad)
        shift_mm = pen.width_mm(name) / 2 + gap * pen.size_mm
        return _centred(pen, name, end + side * shift_mm * unit(pace), self._turn_rad(pace, pace))

    def _place_at_ends(self, days: Sequence[float], side: int) -> bool:
        """Before the morning (−1) or after the evening (+1). True if enough names had room."""
        count = len(self.placer.labels)
        for sweep_rad in self.spider.sweeps_rad:
            end_rad = sweep_rad[side > 0]
            ending = [day for day in days if self._ends_on_the_plate(day, end_rad)]
            layouts = [self._names_at_end(ending, end_rad, side, scale) for scale in _END_SCALES]
            fullest = max(layouts, key=len)
            if len(fullest) < len(ending) - 1:  # every second name looks meant, and gaps do not
                fullest = self._names_at_end(ending[::2], end_rad, side, 1)
            if len(fullest) > len(ending) / 3:  # a stray name or two would only puzzle
                self.placer.take(fullest)
        return len(self.placer.labels) - count >= len(days) / 3

    def _ends_on_the_plate(self, day: float, end_rad: float) -> bool:
        return bool(shapely.contains_xy(self.spider.field, *self._on_ring(day, end_rad)[0]))

    def _names_at_end(self, days: Sequence[float], end_rad: float, side: int, scale: float) -> list[Label]:
        choices = ([self._past_the_end(day, end_rad, side, gap, scale) for gap in _END_GAPS] for day in days)
        return self.placer.would_place(choices, [self.spider.area])

    def _in_column(self, day: float, hour: float) -> Label:
        spot, way = self._on_ring(day, float(self.spider.hour_angles_rad(day, hour)))
        _, mean_way = self._on_ring(day, float(self.config.time.mean_hour_angle_rad(hour)))
        return _centred(self._pen(day), self._name(day), spot, self._turn_rad(way, mean_way))

    def _from_noon_h(self, hour: float) -> float:
        return float(wrapped(hour - self._noon_h, 24))

    def _place_column(self, days: Sequence[float], side: int, nearest_h: float) -> None:
        """Between two whole hours, as near to noon as the names have room."""
        halves = [hour + 0.5 for hour in self.lines.lit_hours]
        halves = [hour for hour in halves if side * self._from_noon_h(hour) >= nearest_h]
        halves.sort(key=lambda hour: abs(self._from_noon_h(hour)))
        columns = [self._names_in_column(days, hour) for hour in halves]
        counts = [len(column) for column in columns]
        wanted = max([_FULL_ENOUGH * max(counts, default=0), *counts[:_NEAR_COLUMNS]])
        self.placer.take(next((column for column in columns if len(column) >= wanted), []))

    def _names_in_column(self, days: Sequence[float], hour: float) -> list[Label]:
        shifts_h = (*_BESIDE_HALF_HOUR_H, *_SHIFTS_H) if self.lines.interval_minutes == 30 else _SHIFTS_H
        choices = ((self._in_column(day, hour + shift_h) for shift_h in shifts_h) for day in days)
        return self.placer.would_place(choices, accept=self._suits_a_column)

    def _suits_a_column(self, label: Label) -> bool:
        return self._is_on_the_bands(label) and not self.placer.is_repeat(label, _TWIN_GAP * label.size_mm)

    def _is_on_the_bands(self, label: Label) -> bool:
        return bool(self.spider.area.contains(label.footprint.centroid))

    def _place_own_dates(self) -> None:
        """In a gap in the date's line, early or late in the day."""
        pen = self.theme.pen(2.2, self.theme.style.further)
        hours = sorted(self.lines.lit_hours, key=lambda hour: -abs(self._from_noon_h(hour + 0.5)))
        for _, day, text in self.lines.own_dates:
            spots = (self._on_ring(day, float(self.spider.hour_angles_rad(day, own + 0.5))) for own in hours)
            labels = (pen.label(text, spot, angle_rad=self._turn_rad(way, way)) for spot, way in spots)
            if not self.placer.place(labels, accept=self._is_on_the_bands):
                warn(f"{self.config.where('dial.dates')}: no room for the label {text!r}")


def _centred(pen: Pen, name: str, at: Array, angle_rad: float) -> Label:
    """By its ink, or the tail of a J would take the next month's room."""
    ink_middle = pen.label(name, angle_rad=angle_rad).points.mean(axis=0)
    return pen.label(name, at - ink_middle, angle_rad=angle_rad)
