"""Two calendars that meet at the seam, like a vernier: line up today's date on both, and the ring is set.

The map's calendar is evenly spaced. On the ring each date is moved back by the turn that it needs. Where the
clocks change, a new strip begins, so the ring's one row of numerals shows the time in force.
"""

from datetime import date

import numpy as np

from dialgen.arrays import Array, runs
from dialgen.artwork.disc import season_days
from dialgen.dial.model import settings_of
from dialgen.drawing.placer import Placer
from dialgen.drawing.shapes import Item, Shape, filled
from dialgen.drawing.text import Pen
from dialgen.geometry import planar
from dialgen.records import record
from dialgen.sun.dial_time import calendar_date, calendar_day

from .plan import STANDARD, SUMMER, Plan

_CHANGE_SLACK_DAYS = 7  # the clocks change on a weekday, so its date wanders from year to year
_GAP_MM = (7.0, 6.0)  # beside each strip, for the labels at its ends
_CLOSEST_DAYS_MM = 1.2  # closer than this, only every fifth day has a tick
_TICKED_DAYS = (1, 5, 10, 15, 20, 25)
_NAMED_DAYS = {9: (1, 10, 20), 14: (1, 15)}  # by the fewest days that lie between two of them
_NAMED_TICK_WEIGHT = 0.7  # of a medium line
# From the seam, in widths of the calendar.
_NAMED_TICK, _FIFTH_TICK, _DAY_TICK, _LABEL_MIDDLE = 0.38, 0.3, 0.15, 0.68


@record(eq=False)
class Strip:
    """A run of days on which the clocks may keep one time, and where each day stands on the map."""

    mark: str  # STANDARD or SUMMER
    days: Array
    map_rad: Array
    ring_rad: Array


def strips(plan: Plan) -> list[Strip]:
    """They run anticlockwise, so that the lower half reads from left to right, and leave the top free."""
    spells = _spells(plan)
    gap_rad = plan.theme.mm(*_GAP_MM) / plan.map_mm
    # A strip that is turned further than the one before would overlap it on the ring.
    turns_rad = [plan.turn_rad(plan.corrections_s[mark]) for mark, _ in spells]
    gaps_rad = gap_rad + np.maximum(-np.diff(turns_rad, prepend=turns_rad[0]), 0)
    least_rad, greatest_rad = plan.travel_rad
    free_rad = 2 * np.pi - (greatest_rad - least_rad) - gaps_rad.sum() - 3 * gap_rad
    day_rad = free_rad / sum(len(days) - 1 for _, days in spells)
    made, end_rad = [], least_rad - gap_rad
    for (mark, days), before_rad in zip(spells, gaps_rad, strict=True):
        map_rad = end_rad - before_rad - (days - days[0]) * day_rad
        ahead_s = plan.corrections_s[mark] - plan.config.time.mean_eot_s(days)
        made.append(Strip(mark, days, map_rad, map_rad - plan.turn_rad(1.0) * ahead_s))
        end_rad = map_rad[-1]
    return made


def _spells(plan: Plan) -> list[tuple[str, Array]]:
    """The runs of the face's days on which each time can be in force, in the order of the calendar."""
    time = plan.config.time
    first, last = season_days(time, plan.side)
    days = np.arange(int(np.floor(first)), int(np.ceil(last)) + 1)
    in_summer = np.zeros(365, bool)
    if settings_of(plan.config).summer_time:
        for spell in time.clocks.summer_spells:
            start, end = (int(calendar_day(day.month, day.day)) for day in spell)
            in_summer[start : end + 1] = True
    around = in_summer[(days[:, None] + np.arange(-_CHANGE_SLACK_DAYS, _CHANGE_SLACK_DAYS + 1)) % 365]
    summer_count = around.sum(axis=1)
    possible = {STANDARD: summer_count < around.shape[1], SUMMER: summer_count > 0}
    spells = [(mark, days[start:stop]) for mark in possible for start, stop in runs(possible[mark])]
    return sorted(spells, key=lambda spell: spell[1].mean())


def pen_of(plan: Plan, mark: str, nominal_mm: float = 2.0) -> Pen:
    """Summer time is italic and in its own colour, as on every dial."""
    if mark == SUMMER:
        return plan.theme.pen(nominal_mm, plan.theme.style.summer, italic=True)
    return plan.theme.pen(nominal_mm)


def draw_strip(plan: Plan, strip: Strip, on_ring: bool, placer: Placer) -> list[Item]:
    """One of a strip's two copies. Its labels go to the placer."""
    theme, pen = plan.theme, pen_of(plan, strip.mark)
    angles_rad = strip.ring_rad if on_ring else strip.map_rad
    width_mm = plan.calendar_width_mm if on_ring else -plan.calendar_width_mm
    fine = theme.stroke(theme.style.fine_mm, pen.colour)
    medium = theme.stroke(theme.style.medium_mm * _NAMED_TICK_WEIGHT, pen.colour)
    day_mm = abs(strip.map_rad[-1] - strip.map_rad[0]) / max(len(strip.days) - 1, 1) * plan.map_mm
    named_days = _named_days(plan, day_mm)

    def tick(share: float, angle_rad: float) -> Array:
        return plan.ray(plan.map_mm, plan.map_mm + share * width_mm, angle_rad)

    dated: list[Item] = []
    day_ticks = []
    for day, angle_rad in zip(strip.days, angles_rad, strict=True):
        when = calendar_date(day)
        data = {"date": f"{when:%m-%d}", "mark": strip.mark}
        if when.day in named_days:
            dated.append(Shape([tick(_NAMED_TICK, angle_rad)], medium, "date-point", data))
            radius_mm = plan.map_mm + _LABEL_MIDDLE * width_mm
            placer.place([pen.on_arc(theme.words.day(when), plan.frame.centre, radius_mm, angle_rad)])
        elif when.day in _TICKED_DAYS:
            dated.append(Shape([tick(_FIFTH_TICK, angle_rad)], fine, "date-point", data))
        elif day_mm >= theme.apart_mm(_CLOSEST_DAYS_MM):
            day_ticks.append(tick(_DAY_TICK, angle_rad))
    inner_mm, outer_mm = sorted([plan.map_mm, plan.map_mm + _NAMED_TICK * width_mm])
    ground = planar.sector(plan.frame.centre, inner_mm, outer_mm, angles_rad[-1], angles_rad[0])
    wash = filled(ground, theme.wash(theme.style.tint), "calendar")
    return [wash, Shape(day_ticks, fine, "day-ticks"), *dated]


def _named_days(plan: Plan, day_mm: float) -> tuple[int, ...]:
    """As many in a month as have room for the whole date. A bare 20 could be lined up with the wrong 20."""
    pen, words = pen_of(plan, STANDARD), plan.theme.words
    label_mm = max(pen.width_mm(words.day(date(2000, month, 20))) for month in range(1, 13)) + pen.size_mm
    inner_day_mm = day_mm * (1 - plan.calendar_width_mm / plan.map_mm)
    return next((days for apart, days in _NAMED_DAYS.items() if apart * inner_day_mm > label_mm), (1,))
