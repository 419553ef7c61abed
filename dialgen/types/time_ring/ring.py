"""The ring's artwork: straight hours outside, a calendar inside, and a tab to turn it by."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from dialgen.arrays import Array, wrapped
from dialgen.artwork.disc import season_days, shadow_angle_rad
from dialgen.artwork.hours import FIVE_MINUTES, Numerals, by_importance, hour_line, line_hours, minute_ticks
from dialgen.dial.model import TURNS
from dialgen.drawing.placer import Placer
from dialgen.drawing.shapes import Item, Shape, arrow, filled, visible
from dialgen.drawing.text import upright
from dialgen.geometry import planar
from dialgen.theme import WHITE

from .calendars import Strip, draw_strip
from .cursors import draw_minute_scale
from .plan import LARGEST_EOT_S, Plan

_NUMERAL_SCALES = (1.15, 1.07, 1.0, 0.9, 0.8, 0.6)
_NAME_SIZES_MM = (4.6, 3.8, 3.0, 2.4)
_LINE_STUB = 0.1  # of the numerals' row: how far an hour's line reaches into it from each side


def draw_ring(plan: Plan, strips: Sequence[Strip], title: str) -> list[Item]:
    theme = plan.theme
    placer = Placer(plan.annulus(plan.map_mm, plan.ring_mm), theme.mm(0.3, 0.2))
    pins = [planar.disc(centre, plan.pin_mm / 2) for centre in plan.ring_pins]
    placer.avoid(pins)
    scales = draw_minute_scale(plan, placer)
    for strip in strips:
        scales += draw_strip(plan, strip, True, placer)
    hours = _hours(plan, placer)
    _letter_night_side(plan, placer, bool(hours))
    _name_face(plan, placer, title)
    shown = plan.ring_outline & plan.frame.outline
    items: list[Item] = [
        filled(shown - plan.disc(plan.hours_mm), theme.wash(theme.style.ring), "ring"),
        filled(plan.annulus(plan.map_mm, plan.hours_mm), theme.wash(WHITE), "ring"),
        *scales,
        filled(shown, theme.medium, "ring-edge"),
        filled(plan.disc(plan.track_mm), theme.fine, "frame"),
        filled(plan.disc(plan.hours_mm), theme.medium, "frame"),
        *hours,
        *_tab_arrows(plan),
        *(filled(pin, theme.fine, "pin") for pin in pins),
        *placer.labels,
    ]
    return [replace(item, data={**item.data, TURNS: "ring"}) for item in visible(items)]


def tick_key(plan: Plan) -> str:
    return plan.theme.words("key.hour_ticks", minutes=5)


def _is_reached(plan: Plan, hours: Array) -> Array:
    """Whether the shadow can meet these hours at any setting of the ring."""
    time, sky = plan.config.time, plan.config.site.sky
    declinations = time.mean_declination_rad(np.linspace(*season_days(time, plan.side), 9))
    half_day_h = np.degrees(np.arccos(np.clip(sky.sunset_cosine(declinations), -1, 1))).max() / 15
    near = [
        np.abs(wrapped(hours - 12 - seconds / 3600, 24)) <= half_day_h + LARGEST_EOT_S / 3600
        for seconds in plan.corrections_s.values()
    ]
    return np.any(near, axis=0) & plan.config.sunlight.in_range(hours) & (half_day_h > 0.01)


def _angle_rad(plan: Plan, hours: Array | float) -> Array:
    return shadow_angle_rad(plan.side, np.radians(15 * (np.asarray(hours) - 12)))


def _hours(plan: Plan, placer: Placer) -> list[Item]:
    """The lines and ticks. The numerals go to the placer."""
    theme = plan.theme
    hours = [hour for hour in line_hours(plan.config, 30) if _is_reached(plan, np.array(hour))]
    stub_mm = _LINE_STUB * (plan.track_mm - plan.hours_mm)
    lines = []
    for hour in hours:
        angle_rad, is_whole = float(_angle_rad(plan, hour)), hour % 1 == 0
        paths = [plan.ray(plan.track_mm - (stub_mm if is_whole else 0), plan.ring_mm, angle_rad)]
        if is_whole:
            paths.append(plan.ray(plan.hours_mm, plan.hours_mm + stub_mm, angle_rad))
        lines.append(hour_line(paths, theme.hour_ink(None, is_whole), hour))
    _place_numerals(plan, sorted((hour for hour in hours if hour % 1 == 0), key=by_importance), lines, placer)
    ends = plan.point(plan.ring_mm, _angle_rad(plan, FIVE_MINUTES))
    wanted = _is_reached(plan, FIVE_MINUTES)
    ticks = minute_ticks(ends, plan.frame.centre - ends, wanted, hours, plan.ring_mm - plan.track_mm)
    shapes = [*lines, Shape(ticks, theme.fine, "minute-ticks")]
    placer.avoid(shapes)
    return visible(shapes)


def _place_numerals(plan: Plan, hours: Sequence[float], lines: Sequence[Shape], placer: Placer) -> None:
    """All of one size: the largest at which none is lost."""
    numerals = Numerals(plan.config, plan.theme)
    attempts = []
    for scale in _NUMERAL_SCALES:
        row = Placer(plan.annulus(plan.hours_mm, plan.track_mm), placer.gap_mm)
        row.avoid(lines)
        row.avoid(planar.disc(centre, plan.pin_mm / 2) for centre in plan.ring_pins)
        for hour in hours:
            angle_rad = float(_angle_rad(plan, hour))
            turn_rad = upright(angle_rad) if numerals.roman else 0.0
            row.place([numerals.label(hour, plan.point(plan.numerals_mm, angle_rad), False, scale, turn_rad)])
        attempts.append(row.labels)
        if len(row.labels) == len(hours):
            break
    fullest = max(attempts, key=len)
    placer.take(fullest)


def _letter_night_side(plan: Plan, placer: Placer, is_lit: bool) -> None:
    """The dial's name and the key to the ticks, if the hours leave room for them."""
    theme, centre = plan.theme, plan.frame.centre
    placer.avoid(theme.reserved)
    numerals = [label.footprint for label in placer.labels if "hour-label" in label.role]
    placer.avoid(shapely.buffer(np.array(numerals), theme.mm(3.0)))
    night_rad = float(_angle_rad(plan, np.mean(list(plan.corrections_s.values())) / 3600))
    if plan.config.name:
        pens = [theme.pen(size_mm, bold=True, tracking=0.08) for size_mm in _NAME_SIZES_MM]
        placer.place(
            pen.on_arc(plan.config.name, centre, plan.numerals_mm, angle_rad)
            for pen in pens
            for angle_rad in (0.0, night_rad)
        )
    if is_lit:
        text, radius_mm = tick_key(plan), (plan.track_mm + plan.ring_mm) / 2
        placer.place(
            theme.pen(1.9).on_arc(text, centre, radius_mm, angle_rad) for angle_rad in (0.0, night_rad)
        )
    else:
        placer.place([theme.pen(3.0).on_arc(theme.words("plate.never"), centre, plan.numerals_mm, np.pi)])


def _name_face(plan: Plan, placer: Placer, title: str) -> None:
    """Either ring fits either face, so the maker needs its face's name, or at least N or S."""
    letter = plan.theme.words("compass.n" if plan.side > 0 else "compass.s")
    between_hours_rad = _angle_rad(plan, np.arange(24) + 0.5)
    placer.place(
        plan.theme.pen(1.9).on_arc(text, plan.frame.centre, radius_mm, angle_rad)
        for text in (title, letter)
        for radius_mm in ((plan.track_mm + plan.ring_mm) / 2, plan.numerals_mm)
        for angle_rad in (0.0, *between_hours_rad)
    )


def _tab_arrows(plan: Plan) -> list[Item]:
    radius_mm = (plan.ring_mm + plan.frame.width_mm / 2) / 2
    half_mm = 0.32 * plan.tab_width_mm
    middle = plan.point(radius_mm, plan.tab_rad)
    along = half_mm * np.array([np.cos(plan.tab_rad), np.sin(plan.tab_rad)])
    return [
        item
        for way in (-1, 1)
        for item in arrow(middle, middle + way * along, plan.theme.medium, half_mm / 2)
    ]
