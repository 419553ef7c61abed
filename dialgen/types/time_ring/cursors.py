"""A cursor on the map for each kind of time, and the ring's scale of minutes that is set against them.

They serve for solar time, for setting by the card, and if the law moves the dates of summer time.
"""

from dataclasses import replace

import numpy as np
import shapely

from dialgen.drawing.placer import Placer
from dialgen.drawing.shapes import Item, Shape, line
from dialgen.drawing.text import LEFT, RIGHT

from .calendars import pen_of
from .plan import LARGEST_EOT_S, SOLAR, SUMMER, Plan

_CLOSEST_TICKS_MM = 0.4
_NUMBERED_MINUTES = (-10, 0, 10)
_NUMBER_SPACING = 2.9  # in heights of the numbers, which fan out since their ticks are too close
# In widths of the calendar.
_HEAD_LENGTH, _HEAD_HALF_WIDTH = 0.5, 0.13
_MINUTE_TICK, _NUMBERED_TICK, _FAN_END, _NUMBER_MIDDLE = 0.2, 0.3, 0.48, 0.72


def draw_cursors(plan: Plan, placer: Placer) -> list[Item]:
    """Their names go to the placer."""
    angles_rad = {mark: plan.turn_rad(seconds) for mark, seconds in plan.corrections_s.items()}
    items: list[Item] = []
    for mark, angle_rad in angles_rad.items():
        stem, head = _cursor(plan, mark, angle_rad)
        placer.avoid([stem, shapely.Polygon(head.points)])
        items += [stem, head]
    middle_rad = np.mean(list(angles_rad.values()))
    for mark, angle_rad in angles_rad.items():
        _name_cursor(plan, mark, angle_rad, 1 if angle_rad >= middle_rad else -1, placer)
    return items


def _cursor(plan: Plan, mark: str, angle_rad: float) -> tuple[Shape, Shape]:
    """The one for solar time is short and hollow, so that it can be told from another close by."""
    theme, width_mm = plan.theme, plan.calendar_width_mm
    colour = pen_of(plan, mark).colour
    ink = theme.stroke(theme.style.fine_mm, colour)
    head_mm = plan.map_mm - _HEAD_LENGTH * width_mm
    tail_mm = head_mm if mark == SOLAR else plan.caption_outer_mm
    stem = Shape([plan.ray(tail_mm, plan.map_mm, angle_rad)], ink, "time-mark", {"mark": mark})
    spread_rad = _HEAD_HALF_WIDTH * width_mm / head_mm
    corners = plan.point(
        np.array([plan.map_mm, head_mm, head_mm]), angle_rad + np.array([0, -1, 1]) * spread_rad
    )
    fill = None if mark == SOLAR else colour
    return stem, Shape([corners], replace(ink, fill=fill), "mark-head", closed=True)


def _name_cursor(plan: Plan, mark: str, angle_rad: float, outward: int, placer: Placer) -> None:
    """Beside it, and if possible on the side away from the other cursors."""
    words, width_mm = plan.theme.words, plan.calendar_width_mm
    text = words("mark.solar")
    rows = (0.3, 0.74)
    if mark != SOLAR:
        text = words.zone(plan.config.time.clocks, mark == SUMMER, short=True)
        rows = rows[::-1]
    is_upright = np.cos(angle_rad) > -0.3  # lower down, lettering runs the other way
    placer.place(
        pen_of(plan, mark, 1.9).on_arc(
            text,
            plan.frame.centre,
            plan.map_mm - row * width_mm,
            angle_rad + way * gap * width_mm / plan.map_mm,
            LEFT if (way > 0) == is_upright else RIGHT,
        )
        for gap in (0.14, 0.25, 0.45, 0.7)
        for row in rows
        for way in (outward, -outward)
    )


def draw_minute_scale(plan: Plan, placer: Placer) -> list[Item]:
    """The equation of time, as the card gives it. Its numbers go to the placer."""
    theme, width_mm = plan.theme, plan.calendar_width_mm
    minute_mm, largest = abs(plan.turn_rad(60)) * plan.map_mm, LARGEST_EOT_S // 60
    steps = (1, 2, 5) if theme.printed_stroke_mm else (1,)
    step = next((own for own in steps if own * minute_mm >= theme.apart_mm(_CLOSEST_TICKS_MM)), 2 * steps[-1])
    items: list[Item] = []
    for minutes in range(-(largest // step) * step, largest + 1, step):
        share = _NUMBERED_TICK if minutes % 5 == 0 else _MINUTE_TICK
        tick = plan.ray(plan.map_mm, plan.map_mm + share * width_mm, plan.turn_rad(minutes * 60))
        items.append(Shape([tick], theme.fine, "eot-tick", {"minutes": str(minutes)}))
    pen = theme.pen(1.8)
    for minutes in _NUMBERED_MINUTES:
        tick_rad = plan.turn_rad(minutes * 60)
        number_rad = np.sign(tick_rad) * max(abs(tick_rad), _NUMBER_SPACING * pen.size_mm / plan.hours_mm)
        radii_mm = plan.map_mm + np.array([_NUMBERED_TICK, _FAN_END]) * width_mm
        items.append(line(plan.point(radii_mm, np.array([tick_rad, number_rad])), theme.fine, "guide"))
        text = theme.words.number(minutes, signed=True)
        placer.place(
            [pen.on_arc(text, plan.frame.centre, plan.map_mm + _NUMBER_MIDDLE * width_mm, number_rad)]
        )
    return items
