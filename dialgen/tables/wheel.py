"""A perpetual date wheel: months and days round the rim, and each day's minutes inside them."""

from itertools import pairwise

import numpy as np

from dialgen.arrays import Array
from dialgen.drawing.placer import Placer
from dialgen.drawing.shapes import Item, Shape, filled
from dialgen.drawing.stack import Block, fit_stack
from dialgen.drawing.text import SMALLEST_MM, Pen, upright
from dialgen.geometry import planar
from dialgen.records import record
from dialgen.sun.dial_time import MONTH_STARTS, calendar_date
from dialgen.tables.card_content import CardContent
from dialgen.tables.figures import DAYS, Figure, in_whole_minutes
from dialgen.tables.plot import Box
from dialgen.theme import Theme

# As shares of the radius. A large wheel takes small figures, which leave room for every minute.
_MONTH_TEXT, _DAY_TICKS, _SMALL_FIGURES, _LARGE_FIGURES = 0.052, 0.06, 0.021, 0.036
_LARGE_WHEEL_MM = SMALLEST_MM / 0.023  # its radius
_SHORTEST_TICK_MM = 1.6
_EVERY_DAY_FROM_MM = 30  # of radius; a smaller ring marks every fifth day
_VALUE_MARGINS, _VALUE_ROW = 1.2, 1.12  # in capital heights
_STEPS_MINUTES = (1, 2, 3, 4, 5)
_SHORTEST_MINUTE_DAYS = 2  # in December, when the equation of time changes fastest
_TEXT_SHARE = 0.9  # of the hub's radius


@record()
class _Rings:
    """The wheel's centre and its radii. From the rim in, the rings hold months, days and values."""

    centre: Array
    rim_mm: float
    days_mm: float
    values_mm: float
    hub_mm: float

    def spokes(self, days: Array, from_mm: float, to_mm: float) -> list[Array]:
        return [planar.polar(self.centre, np.array([from_mm, to_mm]), angle) for angle in _angle_rad(days)]


def _angle_rad(day: Array | float) -> Array:
    return 2 * np.pi * np.asarray(day) / 365


def wheel(content: CardContent, theme: Theme, box: Box) -> Figure | None:
    centre = np.array([box[0] + box[2], box[1] + box[3]]) / 2
    radius_mm = min(box[2] - box[0], box[3] - box[1]) / 2
    month_pen = theme.pen(1, bold=True, tracking=0.08).sized(radius_mm * _MONTH_TEXT)
    share = _SMALL_FIGURES if radius_mm >= _LARGE_WHEEL_MM else _LARGE_FIGURES
    pen = theme.pen(1, theme.style.second, bold=True).sized(radius_mm * share)
    exact = content.mean_s(DAYS) / 60
    widest_mm = max(pen.width_mm(theme.words.number(m, signed=True)) for m in (exact.min(), exact.max()))
    days_mm = radius_mm - month_pen.size_mm * 2
    values_mm = days_mm - max(radius_mm * _DAY_TICKS, _SHORTEST_TICK_MM)
    rings = _Rings(
        centre, radius_mm, days_mm, values_mm, values_mm - widest_mm - _VALUE_MARGINS * pen.size_mm
    )

    # The narrowest sector must take a row of figures.
    minute_mm = _angle_rad(_SHORTEST_MINUTE_DAYS) * (rings.hub_mm + pen.size_mm / 2)
    step = next((step for step in _STEPS_MINUTES if step * minute_mm >= pen.size_mm * _VALUE_ROW), None)
    if step is None:
        return None
    minutes = np.rint(exact / step).astype(int) * step
    values = _values(theme, rings, pen, minutes)
    if values is None:
        return None
    items = [
        filled(planar.sector(centre, days_mm, radius_mm, 0, 2 * np.pi), theme.wash(theme.style.ring)),
        *values,
        *_calendar(theme, rings, month_pen),
        *_hub_text(content, theme, rings),
    ]
    return in_whole_minutes(content, items, minutes)


def _values(theme: Theme, rings: _Rings, pen: Pen, minutes: Array) -> list[Item] | None:
    """A sector for each value, every other one tinted; None if two values would touch."""
    starts = np.flatnonzero(minutes != np.roll(minutes, 1))
    placer, tints = Placer(planar.disc(rings.centre, rings.rim_mm), 0.01), []
    for index, (start, stop) in enumerate(pairwise([*starts.tolist(), int(starts[0]) + 365])):
        first_rad, last_rad = _angle_rad(np.array([start, stop]))
        if index % 2:
            sector = planar.sector(rings.centre, rings.hub_mm, rings.values_mm, first_rad, last_rad)
            tints.append(filled(sector, theme.wash(theme.style.tint)))
        middle_rad, data = (first_rad + last_rad) / 2, {"date": f"{calendar_date(start):%m-%d}"}
        at = planar.polar(rings.centre, (rings.hub_mm + rings.values_mm) / 2, middle_rad)
        text, turn_rad = theme.words.number(minutes[start], signed=True), upright(middle_rad + np.pi / 2)
        placer.place([pen.label(text, at, angle_rad=turn_rad, role="label value", data=data)])
    if len(placer.labels) < len(starts):
        return None
    dividers = Shape(rings.spokes(starts, rings.hub_mm, rings.values_mm), theme.fine, "grid")
    return [*tints, dividers, *placer.labels]


def _calendar(theme: Theme, rings: _Rings, month_pen: Pen) -> list[Item]:
    centre, inner_mm, outer_mm = rings.centre, rings.values_mm, rings.days_mm
    day_of_month = np.array([calendar_date(day).day for day in DAYS.tolist()])
    every = 1 if inner_mm > _EVERY_DAY_FROM_MM else 5
    short, long = DAYS[day_of_month % every == 0] + 0.5, DAYS[np.isin(day_of_month, (10, 20))] + 0.5
    items: list[Item] = [
        Shape(rings.spokes(short, inner_mm, (inner_mm + outer_mm) / 2), theme.stroke(0.09), "grid"),
        Shape(rings.spokes(long, inner_mm, outer_mm), theme.fine, "grid"),
        Shape(rings.spokes(MONTH_STARTS[:-1], inner_mm, rings.rim_mm), theme.medium, "grid"),
        filled(planar.disc(centre, outer_mm), theme.fine, "frame"),
        filled(planar.disc(centre, inner_mm), theme.fine, "frame"),
        filled(planar.disc(centre, rings.hub_mm), theme.medium, "frame"),
        filled(planar.disc(centre, rings.rim_mm), theme.heavy, "frame"),
    ]
    for month, (start, stop) in enumerate(pairwise(MONTH_STARTS), 1):
        name, middle_rad = theme.words.month(month).upper(), float(_angle_rad((start + stop) / 2))
        items.append(month_pen.on_arc(name, centre, (rings.rim_mm + outer_mm) / 2, middle_rad))
    return items


def _hub_text(content: CardContent, theme: Theme, rings: _Rings) -> list[Item]:
    """The wheel may be cut out alone, so it repeats what to do."""
    title = Block(content.title(), theme.pen(3.6, bold=True))
    instruction = Block(content.instruction(), theme.pen(2.4), 0.4)
    hub, x = planar.disc(rings.centre, rings.hub_mm * _TEXT_SHARE), rings.centre[0]
    return fit_stack([title, instruction], hub, x) or fit_stack([title], hub, x) or []
