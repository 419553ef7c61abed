"""Draws and labels a spider dial's months, and the hour lines that wave across them."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import shapely

from dialgen.arrays import Array, unit
from dialgen.artwork.date_lines import own_date_text
from dialgen.artwork.frame import Frame, Ray
from dialgen.artwork.hours import Numerals, by_importance, hour_line, is_summer_time
from dialgen.artwork.legend import Legend
from dialgen.artwork.line_spacing import drawn_interval_minutes
from dialgen.config.dial_settings import NodusSettings
from dialgen.config.model import Config
from dialgen.drawing.placer import Placer
from dialgen.drawing.shapes import Ink, Item, Label, Shape, filled, visible
from dialgen.geometry import planar
from dialgen.geometry.date_scales import YEAR_DAYS, Rings
from dialgen.geometry.spider import Spider
from dialgen.sun.dial_time import calendar_date, calendar_day
from dialgen.theme import Theme

_MONTH_DAYS = 30
# The intervals of the finest lines, each with the width that it needs in a usual hour on a 180 mm plate.
_INTERVALS = ((5, 2.2), (10, 1.5), (15, 1.3), (30, 1.1))
_CLOSEST_LINES_MM = 0.55
# The days on which a month is divided, each with the key's text and the depth that the month needs.
_DIVISIONS = (((11, 21), "key.month_thirds", 5.2), ((16,), "key.month_halves", 3.0))
_INNER_NUMERAL_SHARES = (0.42, 0.36, 0.3)  # of the main numerals' height
_SMALL_NUMERAL_SHARE = 0.55  # likewise
_SHORT_LINE_GAP = 1.6  # likewise, from the end of a line to the last ring
_NUMERAL_STEPS = (1, 1.3, 1.6)  # from such a numeral's middle to its line, in its heights
_DOTS = (0.35, 0.75)
_DIVISION_DASH = (1.1, 0.7)


class SpiderLines:
    """One plate's lines.

    `hours` holds the shapes of each time of day that has any, `lit_hours` the start of each sunlit hour,
    and `month_mm` the depth of a month's band.
    """

    def __init__(self, config: Config, spider: Spider, theme: Theme, placer: Placer):
        self.config, self.spider, self.theme, self.placer = config, spider, theme, placer
        self._calendar = spider.calendar
        self._middle_day = (self._calendar.first_day + self._calendar.last_day) / 2
        self.lit_hours = [hour for hour in range(24) if self._is_lit(hour)]
        self.interval_minutes = self._interval_minutes()
        self.hours = {hour: shapes for hour in self._line_hours() if (shapes := self._hour_shapes(hour))}
        self.whole_hours = [hour for hour in self.hours if hour % 1 == 0]
        self.month_mm = self._month_depth_mm()
        self._division = next(
            (
                own
                for own in _DIVISIONS
                if self.month_mm >= max(own[2] * theme.grain, theme.mm(own[2]) * 0.75)
            ),
            None,
        )
        self.own_dates = self._own_date_lines()

    def _is_lit(self, hour: float) -> bool:
        """Whether a shadow falls on the plate within the hour that starts then."""
        spots = self.spider.at(self._calendar.days[::10], hour + 0.5)
        return bool(shapely.contains_xy(self.spider.lit_area, *spots.T).any())

    def _hour_width_mm(self, hour: int, day: float) -> float:
        """Square to its lines, in its narrower half."""
        angles_rad = self.spider.hour_angles_rad(day, hour + np.array([0, 0.5, 1]))
        spots = self.spider.points(day, angles_rad, np.zeros(3, int))
        _, ways = self.spider.shadows.lines(angles_rad, np.zeros(3, int))
        steps = np.diff(spots, axis=0)
        return 2 * float(np.abs(steps[:, 0] * ways[1, 1] - steps[:, 1] * ways[1, 0]).min())

    def _interval_minutes(self) -> int:
        widths_mm = [self._hour_width_mm(hour, self._middle_day) for hour in self.lit_hours]
        hour_mm = float(np.median(widths_mm or [0]))
        suitable = next(
            (
                minutes
                for minutes, gap_mm in _INTERVALS
                if hour_mm * minutes / 60 >= self._roomy_mm(gap_mm, 1)
            ),
            60,
        )
        return drawn_interval_minutes(self.config, suitable, hour_mm)

    def _roomy_mm(self, nominal_mm: float, least_mm: float) -> float:
        """Printed lines are all much alike, so they need more room to be told apart."""
        return self.theme.mm(nominal_mm, least_mm) + 2.5 * self.theme.printed_stroke_mm

    def _line_hours(self) -> list[float]:
        """An hour that is too narrow for the interval is only halved, or left whole."""
        ends = (self._calendar.first_day, self._calendar.last_day)
        minutes = np.arange(0, 1440, self.interval_minutes)
        narrowest_mm = np.array([min(self._hour_width_mm(hour, day) for day in ends) for hour in range(24)])
        minute_mm = narrowest_mm[minutes // 60] / 60
        steps = np.where(minutes % 30 == 0, 30, self.interval_minutes)
        closest_mm = self.theme.mm(_CLOSEST_LINES_MM, 0.5) + self.theme.printed_stroke_mm
        has_room = (minutes % 60 == 0) | (minute_mm * steps >= closest_mm)
        hours = minutes[has_room] / 60
        return list(hours[self.config.sunlight.in_range(hours)].tolist())

    def _hour_ink(self, hour: float) -> Ink:
        style = self.theme.style
        if hour % 1 == 0:
            return self.theme.stroke((style.heavy_mm + style.medium_mm) / 2)
        if hour % 0.5 == 0 and self.interval_minutes < 30:
            return self.theme.stroke((style.medium_mm + style.fine_mm) / 2)
        return self.theme.stroke(style.fine_mm * 0.8)

    def _hour_shapes(self, hour: float) -> list[Shape]:
        shapes = []
        for edge, paths in self.spider.hour_paths(hour).items():
            if on_plate := planar.clipped(paths, self.spider.field):
                shapes.append(hour_line(on_plate, self._hour_ink(hour), hour, style="1" if edge else None))
        return shapes

    def _month_depth_mm(self) -> float:
        """Square to the rings, where they are rather close."""
        angles_rad = self.spider.hour_angles_rad(self._middle_day, np.array(self.lit_hours or [12]) + 0.5)
        spots = shapely.points(self.spider.points(self._middle_day, angles_rad))
        next_month = self.spider.scale.curve(float(self._calendar.share(self._middle_day + _MONTH_DAYS)))
        return float(np.quantile(shapely.distance(spots, shapely.LineString(next_month)), 0.2))

    def _date_line(self, day: float, ink: Ink) -> Shape:
        # The outermost lines are the area's own edge, which rounding must not cut into.
        paths = planar.clipped([self.spider.day_curve(day)], self.spider.area.buffer(0.01))
        return Shape(paths, ink, "date-line", {"date": f"{calendar_date(day):%m-%d}"})

    def _own_date_lines(self) -> list[tuple[Shape, int, str]]:
        """The config's own dates, each with its day and its label."""
        theme, found = self.theme, []
        ink = theme.stroke(theme.style.medium_mm, theme.style.further)
        for own in self.config.dial_as(NodusSettings).dates:
            first_day = self._calendar.first_day
            day = first_day + (int(calendar_day(*own.date)) - first_day) % YEAR_DAYS
            if day <= self._calendar.last_day:
                text = own_date_text(own, theme.words)
                found.append((self._date_line(day, ink), day, text))
        return found

    @property
    def _division_ink(self) -> Ink:
        return self.theme.stroke(self.theme.style.fine_mm * 1.15, self.theme.style.second, _DIVISION_DASH)

    def _date_lines(self) -> list[Shape]:
        theme, borders = self.theme, self._calendar.borders
        border_ink = theme.stroke(theme.style.fine_mm * 1.7, theme.style.second)
        inks = dict.fromkeys(borders, border_ink)
        for day in self._calendar.days.tolist() if self._division else ():
            if self._division and calendar_date(day).day in self._division[0]:
                inks.setdefault(day, self._division_ink)
        own_days = {day for _, day, _ in self.own_dates}
        lines = [self._date_line(day, inks[day]) for day in sorted(inks) if day not in own_days]
        return lines + [line for line, _, _ in self.own_dates]

    def rays(self, share: int) -> list[Ray]:
        """Each whole hour's end on the first (0) or last (1) ring or row, and the way on from there."""
        days = (self._calendar.first_day, self._calendar.last_day)
        day, other_day = days[::-1] if share != self._calendar.backwards else days
        rays = []
        for hour in self.whole_hours:
            angle_rad = self.spider.hour_angles_rad(day, hour)
            end, other_end = (self.spider.points(own, angle_rad) for own in (day, other_day))
            if self.spider.field.dwithin(shapely.Point(end), self.theme.mm(1)):  # a row runs off the plate
                rays.append((hour, end, unit(end - other_end)))
        return rays

    def _is_summer(self, numerals: Numerals, days: Array | int) -> bool:
        """Whether the summer numerals are the ones in force on this day, or on most of these."""
        return numerals.has_summer and bool(is_summer_time(self.config, np.array(days)).mean() > 0.5)

    def number_inner_ends(self, numerals: Numerals) -> None:
        """Small numerals in the hub, so that no line need be traced far.

        Every shadow passes them, so a plate with two times has none: they would be an hour out for months.
        """
        if len(numerals.rows) > 1:
            return
        rays = sorted(self.rays(0), key=lambda ray: by_importance(ray[0]))
        rays = [ray for ray in rays if self.spider.lit_area.dwithin(shapely.Point(ray[1]), 2 * self.month_mm)]
        rows = (
            self.placer.would_place(
                [_beyond(numerals, ray, numerals.main, scale) for ray in rays], [self.spider.area]
            )
            for scale in _INNER_NUMERAL_SHARES
        )
        fullest = max(rows, key=len)
        self.placer.take(fullest)

    def number_loops(self, numerals: Numerals) -> None:
        """A line that comes in from the plate's edge and goes out again has a numeral at each turn."""
        for hour in self.whole_hours:
            for day, turn_xy, inward in self.spider.loop_turns(hour):
                self.placer.place(
                    _small_beyond(numerals, (hour, turn_xy, inward), self._is_summer(numerals, day))
                )

    def number_short_lines(self, numerals: Numerals) -> None:
        """A line that the dark months cut off far from the chapter ring has a numeral at its own end."""
        if not self._division:  # months too thin to divide have no room for numerals either
            return
        rim = shapely.LineString(self.spider.scale.curve(1))
        for hour in self.whole_hours:
            days = self.spider.lit_days(hour)
            if not len(days) or self._is_summer(numerals, days) != numerals.main:
                continue
            end = self.spider.at(days[-1], hour)
            if rim.distance(shapely.Point(end)) > _SHORT_LINE_GAP * numerals.pen.size_mm:
                ray = (hour, end, unit(end - self.spider.shadows.fin.foot_xy))
                self.placer.place(_small_beyond(numerals, ray, numerals.main))

    def leaders(self, frame: Frame) -> list[Item]:
        """From the outermost ring on to the chapter ring."""
        paths = [
            np.array([end, end + way * frame.reach_mm(end, way, frame.depth_mm)])
            for _, end, way in self.rays(1)
        ]
        return [Shape(paths, self.theme.medium, "guide")]

    def explain(self, legend: Legend) -> None:
        if self.interval_minutes < 60:
            legend.wavy_lines_key(self.interval_minutes)
        if self._division:
            text = days = self.theme.words(self._division[1])
            if isinstance(self.spider.scale, Rings):  # rows follow each other as text does
                way = "key.days_inward" if self._calendar.backwards else "key.days_outward"
                text = self.theme.words(way, days=days)
            legend.line_key(text, self._division_ink, days)

    def _washes(self) -> list[Item]:
        """Every other month is tinted, so that the eye can follow it round."""
        spider, style, share = self.spider, self.theme.style, self._calendar.share
        bands = [spider.scale.band(float(share(a)), float(share(b))) for a, b in self._calendar.months[::2]]
        night = (spider.area - spider.lit_area).buffer(-0.05).buffer(0.05).simplify(0.02)
        return [
            filled(night, self.theme.wash(style.night), "night"),
            filled((shapely.union_all(bands) & spider.lit_area).simplify(0.02), self.theme.wash(style.tint)),
        ]

    def _guides(self) -> Shape:
        """Through the dark months, a dotted line leads each whole hour on to its numeral."""
        dark = [self.spider.hour_paths(hour, lit=False) for hour in self.whole_hours]
        paths = [path for by_edge in dark for own in by_edge.values() for path in own]
        ink = self.theme.stroke(self.theme.style.fine_mm * 1.3, dash=_DOTS)
        return Shape(planar.clipped(paths, self.spider.area), ink, "guide")

    def items(self) -> list[Item]:
        hours = [shape for shapes in self.hours.values() for shape in shapes]
        ends = planar.clipped(
            filled(self.spider.area, self.theme.fine).strokes, self.spider.scale.band(1e-3, 1 - 1e-3)
        )
        # Date lines stop further from a name than hour lines, so none shows where its hour line is gone.
        names = shapely.union_all(
            [own.footprint.buffer(self.placer.gap_mm, join_style="mitre") for own in self.placer.labels]
        )
        dates = [
            replace(own, paths=planar.clipped(own.paths, names, inside=False)) for own in self._date_lines()
        ]
        lines = self.placer.cleared([Shape(ends, self.theme.fine, "frame"), self._guides(), *hours])
        return visible([*self._washes(), *dates, *lines, *self.placer.labels])


def _beyond(numerals: Numerals, ray: Ray, summer: bool, scale: float) -> Iterator[Label]:
    hour, start, way = ray
    size_mm = numerals.pen_of(summer, scale).size_mm
    return (numerals.label(hour, start + way * step * size_mm, summer, scale) for step in _NUMERAL_STEPS)


def _small_beyond(numerals: Numerals, ray: Ray, summer: bool) -> Iterator[Label]:
    """Among the lines, both times' numerals have one size."""
    scale = _SMALL_NUMERAL_SHARE * numerals.pen.size_mm / numerals.pen_of(summer).size_mm
    return _beyond(numerals, ray, summer, scale)
