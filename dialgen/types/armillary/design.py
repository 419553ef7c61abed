"""The band's lines and lettering: minutes along both edges, then an inscription, and numerals between."""

from collections.abc import Sequence

import numpy as np
import shapely

from dialgen.arrays import Array
from dialgen.artwork.frame import capitals
from dialgen.artwork.hours import (
    CLOSEST_TICKS_MM,
    FIVE_MINUTES,
    Numerals,
    by_importance,
    finest_interval,
    hour_line,
    minute_ticks,
    mostly_summer_time,
)
from dialgen.artwork.legend import Legend, position_text
from dialgen.artwork.line_spacing import drawn_interval_minutes
from dialgen.config.model import Config
from dialgen.dial.model import BY_STYLE, Face, RodDial, settings_of
from dialgen.dial.stock import rod_diameter_mm
from dialgen.drawing.placer import Placer
from dialgen.drawing.shapes import Drawing, Item, Label, Shape, filled, visible
from dialgen.drawing.text import Pen
from dialgen.errors import warn
from dialgen.geometry import planar
from dialgen.geometry.gnomons import Rod
from dialgen.records import record

from .plan import Plan

_ROD_SEAT = 0.97  # how far the rod reaches each way, in inner radii of the ring
# In heights of the band.
_EDGE, _TICKS, _INSCRIPTION = 0.018, 0.115, 0.135
_LETTER = 0.075
_LONE_NUMERAL, _MAIN_NUMERAL = 0.22, 0.175
_MAIN_ROW, _SECOND_ROW = -0.07, 0.125  # below the middle
_NUMERAL_SCALES = (1.0, 0.85, 0.7)
_PHRASE_GAP = 3.5  # in heights of the lettering

Phrase = tuple[str, Pen]


@record(eq=False, kw_only=True)
class ArmillaryDial(RodDial):
    """A band with its plan, which its kits are cut to."""

    plan: Plan


def design(config: Config) -> ArmillaryDial:
    plan, axis = Plan(config), config.site.sky.axis
    reach_mm = float(np.floor(2 * _ROD_SEAT * plan.inner_mm)) / 2
    face = Face(
        "face",
        Drawing(plan.width_mm, plan.height_mm, _draw(plan), plan.theme.words("face.face")),
        plan.surface,
        plan.outline,
        BY_STYLE,
        (np.outer([reach_mm, -reach_mm], axis),),
        maker_notes=(plan.theme.words("plate.bend", radius=plan.radius_mm),),
    )
    rod = Rod(axis, rod_diameter_mm(config), -reach_mm, reach_mm)
    return ArmillaryDial(
        config=config, faces=[face], gnomon=rod, remarks=[plan.theme.words("note.rings")], plan=plan
    )


def _draw(plan: Plan) -> list[Item]:
    config, theme, height_mm = plan.config, plan.theme, plan.height_mm
    numerals = Numerals(config, theme, mostly_summer_time(config))
    framed, within_ticks = (
        planar.inset(plan.outline, share * height_mm) for share in (_EDGE, _EDGE + _TICKS)
    )
    inset_y = (_EDGE + _TICKS + _INSCRIPTION) * height_mm
    middle = within_ticks & shapely.box(0, inset_y, plan.width_mm, height_mm - inset_y)
    hour_mm = plan.radius_mm * np.radians(15)
    step = drawn_interval_minutes(config, 60, hour_mm)
    is_lined = np.isfinite(plan.angles_rad) & (np.arange(len(FIVE_MINUTES)) * 5 % step == 0)
    hours = dict(zip(FIVE_MINUTES[is_lined].tolist(), plan.x_mm(plan.angles_rad[is_lined]), strict=True))

    placer = Placer(middle.buffer(0.01 * height_mm), 0.025 * height_mm)
    _place_numerals(plan, numerals, placer, {hour: x for hour, x in hours.items() if hour % 1 == 0})
    placer.take(_inscriptions(plan, numerals, finest_interval(hour_mm, CLOSEST_TICKS_MM)))
    lines = [
        hour_line(
            planar.clipped([np.array([(x, 0), (x, height_mm)])], framed),
            theme.hour_ink(None, hour % 1 == 0),
            hour,
        )
        for hour, x in hours.items()
    ]
    return visible(
        [
            filled(middle, theme.wash(theme.style.ring), "frame"),
            *placer.cleared(lines),
            _ticks(plan, list(hours)),
            filled(plan.outline, theme.fine, "outline"),
            filled(framed, theme.medium, "frame"),
            filled(within_ticks, theme.fine, "frame"),
            filled(middle, theme.fine, "frame"),
            *placer.labels,
        ]
    )


def _ticks(plan: Plan, drawn_hours: Sequence[float]) -> Shape:
    """Inward from both edges."""
    is_marked, angles_rad = np.isfinite(plan.angles_rad), np.nan_to_num(plan.angles_rad)
    reach_mm, ticks = plan.half_height_mm(angles_rad) - _EDGE * plan.height_mm, []
    for side in (-1, 1):
        feet = np.column_stack([plan.x_mm(plan.angles_rad), plan.height_mm / 2 + side * reach_mm])
        inward = np.tile((0.0, -side), (len(feet), 1))
        ticks += minute_ticks(feet, inward, is_marked, drawn_hours, _TICKS * plan.height_mm)
    return Shape(ticks, plan.theme.fine, "minute-ticks")


def _place_numerals(plan: Plan, numerals: Numerals, placer: Placer, hours: dict[float, float]) -> None:
    """`hours` gives each whole hour's x. A numeral stands in a gap in its line."""
    has_two_rows, height_mm = len(numerals.rows) > 1, plan.height_mm
    fill = (_MAIN_NUMERAL if has_two_rows else _LONE_NUMERAL) * height_mm / numerals.pen.size_mm
    widest_mm = max(
        (numerals.pen.width_mm(numerals.text(hour, numerals.main)) for hour in hours), default=1.0
    )
    fill = min(fill, 0.7 * plan.radius_mm * np.radians(15) / widest_mm)
    for summer, below in zip(
        numerals.rows, (_MAIN_ROW, _SECOND_ROW) if has_two_rows else (0.0,), strict=True
    ):
        for hour in sorted(hours, key=by_importance):
            at = np.array([hours[hour], (0.5 + below) * height_mm])
            placer.place(numerals.label(hour, at, summer, fill * scale) for scale in _NUMERAL_SCALES)


def _inscriptions(plan: Plan, numerals: Numerals, tick_minutes: int) -> list[Label]:
    """Above the numerals, the user's words and how to read it. Below them, the time and the place."""
    config, theme, words = plan.config, plan.theme, plan.theme.words
    size_mm, motto = _LETTER * plan.height_mm, settings_of(config).motto
    plain, spaced = theme.pen(1).sized(size_mm), theme.pen(1, bold=True, tracking=0.14).sized(size_mm)
    upper = [
        (capitals(config.name), spaced),
        (motto, theme.pen(1, italic=True).sized(size_mm)),
        (words("read.rod"), plain),
        ("" if config.time.has_eot else words("key.by_card"), plain),
    ]
    lower = [(Legend(config, theme, numerals).heading[-1].text, plain)]
    if len(numerals.rows) > 1:
        lower += [(numerals.name(summer), numerals.pen_of(summer).sized(size_mm)) for summer in numerals.rows]
    lower += [(position_text(config, theme), plain), (words("key.ticks", minutes=tick_minutes), plain)]
    from_edge_mm = (_EDGE + _TICKS + _INSCRIPTION / 2) * plan.height_mm
    upper, lower = (_with_room(plan, phrases) for phrases in (upper, lower))
    for key, text in (("name", capitals(config.name)), ("dial.motto", motto)):
        if text and text not in dict(upper):
            warn(f"{config.where(key)}: too long for a band of this size, and left off it")
    return [*_row(plan, upper, from_edge_mm), *_row(plan, lower, plan.height_mm - from_edge_mm)]


def _row_x_mm(plan: Plan) -> Array:
    return plan.broad_x_mm + np.array([1, -1]) * (_EDGE + _TICKS) * plan.height_mm


def _with_room(plan: Plan, phrases: Sequence[Phrase]) -> list[Phrase]:
    """From left to right: the first in the middle, and the others to its right and left in turn."""
    room_mm, gap_mm = np.ptp(_row_x_mm(plan)), _PHRASE_GAP * _LETTER * plan.height_mm
    kept: list[Phrase] = []
    for text, pen in phrases:
        if text and pen.width_mm(text) <= room_mm:
            kept.insert(len(kept) if len(kept) % 2 else 0, (text, pen))
            room_mm -= pen.width_mm(text) + gap_mm
    return kept


def _row(plan: Plan, phrases: Sequence[Phrase], y: float) -> list[Label]:
    """Evenly spread."""
    first_x, last_x = _row_x_mm(plan)
    widths_mm = np.array([pen.width_mm(text) for text, pen in phrases])
    gap_mm = (last_x - first_x - widths_mm.sum()) / (len(phrases) + 1)
    middles_x = first_x + np.cumsum(widths_mm + gap_mm) - widths_mm / 2
    return [pen.label(text, (x, y)) for (text, pen), x in zip(phrases, middles_x, strict=True)]
