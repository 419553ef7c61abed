"""The label: its calendar, its hours and its lettering."""

import numpy as np
import shapely

from dialgen.artwork.correction_graph import correction_graph
from dialgen.artwork.frame import capitals
from dialgen.artwork.hours import Numerals, is_summer_time, mostly_summer_time
from dialgen.artwork.legend import Legend, free_of, position_text
from dialgen.config.model import Config
from dialgen.dial.model import BY_ALTITUDE, Dial, Face
from dialgen.dial.stock import layer_mm
from dialgen.drawing.placer import Placer
from dialgen.drawing.shapes import Drawing, Item, Shape, filled, line, visible
from dialgen.drawing.stack import Block
from dialgen.errors import warn
from dialgen.geometry import planar
from dialgen.geometry.gnomons import Bodies, Solids
from dialgen.language import NO_BREAK
from dialgen.records import record
from dialgen.sun.dial_time import calendar_day

from .hour_curves import HourCurves
from .plan import Plan

TONGUE = 0.2  # half the width of a card gnomon at its root, in its lengths
_NARROW_MONTH_MM = 12.0  # a narrower month has one line inside it, and not two
_OVERRUN_MM = 1.2  # of a date's line, beyond noon


@record(eq=False, kw_only=True)
class ShepherdDial(Dial):
    """A label with its plan, which its kits are cut to."""

    plan: Plan


def design(config: Config) -> ShepherdDial:
    plan = Plan(config)
    theme, scale, outline = plan.theme, plan.scale, shapely.box(0, 0, plan.width_mm, plan.height_mm)
    curves, placer = HourCurves(plan), Placer(theme.unreserved(plan.field), theme.mm(0.45, 0.25))
    curves.number(placer)
    rules_y = [*plan.rules_y_mm, plan.height_mm - plan.rules_y_mm[0]]
    inks = (theme.heavy, theme.fine, theme.fine, theme.fine, theme.medium, theme.heavy)
    bands = [shapely.box(0, rules_y[row], plan.width_mm, rules_y[row + 1]) for row in (0, 3)]
    items = [
        *(filled(band, theme.wash(theme.style.ring), "frame") for band in bands),
        *curves.washes(),
        *placer.cleared([*_date_lines(plan, curves), curves.edge(), *curves.lines]),
        *placer.labels,
        *(line([(0, y), (plan.width_mm, y)], ink, "frame") for y, ink in zip(rules_y, inks, strict=True)),
        *(
            line([(x, rules_y[0]), (x, _seam_end_y(plan, curves))], theme.heavy, "frame")
            for x in _years_x_mm(plan)[1:]
        ),
        filled(outline, theme.fine, "outline"),
        *_calendar(plan),
        *_headings(plan),
        *_legend(plan, curves),
    ]
    note = theme.words("plate.label", diameter=plan.diameter_mm, length=scale.gnomon_length_mm)
    drawing = Drawing(plan.width_mm, plan.height_mm, visible(items), theme.words("face.face"))
    face = Face("face", drawing, plan.surface, outline, BY_ALTITUDE, maker_notes=(note,), altitude=scale)
    remarks = [theme.words("note.near_noon")]
    if curves.noon[:, 1].max() > plan.lowest_y_mm:
        remarks.append(theme.words("note.overhead"))
    return ShepherdDial(config=config, faces=[face], gnomon=_gnomon(plan), remarks=remarks, plan=plan)


def _gnomon(plan: Plan) -> Bodies:
    """Its underside, which casts the shadow's end: a pointed tongue of card, or the edge of a cut sheet."""
    scale, sheet_mm = plan.scale, layer_mm(plan.config)
    root_mm, tip_mm = (sheet_mm / 2,) * 2 if plan.config.laser else (TONGUE * scale.gnomon_length_mm, 0.01)
    xs = scale.rest_x_mm + np.array([-root_mm, -tip_mm, tip_mm, root_mm])
    heights_mm = scale.gnomon_length_mm * np.array([0, 1, 1, 0])
    sides = [
        plan.surface.to_space(np.column_stack([xs, np.full(4, y)]), heights_mm)
        for y in (scale.horizon_y_mm, scale.horizon_y_mm - sheet_mm)
    ]
    return Bodies(Solids(slabs=(np.array(sides),)))


def _years_x_mm(plan: Plan) -> list[float]:
    return sorted({0.0, plan.scale.afternoon_x_mm})


def _seam_end_y(plan: Plan, curves: HourCurves) -> float:
    """Of the rule between the mornings' year and the afternoons'."""
    return float(np.clip(curves.noon[0, 1], plan.horizon_y_mm, plan.lowest_y_mm))


def _date_lines(plan: Plan, curves: HourCurves) -> list[Shape]:
    theme, scale, noon, shapes = plan.theme, plan.scale, curves.noon, []
    inner_days = (11, 21) if scale.year_mm / 12 > _NARROW_MONTH_MM else (16,)
    faint = theme.stroke(0.6 * theme.style.fine_mm, theme.style.faint)
    for month in range(1, 13):
        for day in (1, *inner_days):
            x = float(scale.x_mm(calendar_day(month, day)))
            end_y = np.clip(
                np.interp(x, noon[:, 0], noon[:, 1]) + _OVERRUN_MM,
                scale.horizon_y_mm + _OVERRUN_MM,
                plan.lowest_y_mm,
            )
            for start_x in _years_x_mm(plan):
                path = np.array([(start_x + x, scale.horizon_y_mm), (start_x + x, end_y)])
                data = {"date": f"{month:02d}-{day:02d}"}
                shapes.append(Shape([path], theme.fine if day == 1 else faint, "date-line", data))
    return shapes


def _calendar(plan: Plan) -> list[Item]:
    """The months, with a tick for every five days. Those of summer time are set like its numerals."""
    theme, scale, (_, top_y, ticks_y, foot_y, _) = plan.theme, plan.scale, plan.rules_y_mm
    has_summer, month_mm = Numerals(plan.config, theme).has_summer, scale.year_mm / 12
    names = [theme.words.month(month) for month in range(1, 13)]
    if max(map(theme.pen(0).width_mm, names)) > 0.85 * month_mm:
        names = [theme.words.month(month, "narrow") for month in range(1, 13)]
    items: list[Item] = []
    ticks = []
    for start_x in _years_x_mm(plan):
        for month, name in enumerate(names, 1):
            xs = start_x + scale.x_mm(calendar_day(month, 1) + np.arange(0, 30, 5))
            ticks += [np.array([(x, top_y if x == xs[0] else ticks_y), (x, foot_y)]) for x in xs]
            summer = has_summer and bool(is_summer_time(plan.config, np.array(calendar_day(month, 15))))
            pen = theme.pen(2.6, theme.style.summer if summer else None, italic=summer)
            pen = pen.fitted(max(names, key=pen.width_mm), 0.8 * month_mm)
            items.append(pen.label(name, (xs[0] + month_mm / 2, (top_y + ticks_y) / 2)))
    return [Shape(ticks, theme.fine, "date-scale"), *items]


def inscription(plan: Plan, text: str, middle_xy: tuple[float, float], room_mm: float) -> list[Item]:
    """In spaced capitals if they fit, or else as it is written, or else not at all."""
    spaced, plain = plan.theme.pen(2.4, tracking=0.14), plan.theme.pen(2.4).fitted(text, room_mm)
    forms = ((spaced, capitals(text)), (plain, text))
    return visible(pen.label(form, middle_xy) for pen, form in forms if pen.width_mm(form) <= room_mm)[:1]


def _headings(plan: Plan) -> list[Item]:
    """How to read it, or which year is which; and the motto, in the lane."""
    words, year_mm, rules_y = plan.theme.words, plan.scale.year_mm, plan.rules_y_mm
    keys = ["read.altitude"] if plan.settings.is_folded else ["plate.before_noon", "plate.after_noon"]
    items: list[Item] = []
    for key, start_x in zip(keys, _years_x_mm(plan), strict=True):
        items += inscription(plan, words(key), (start_x + year_mm / 2, rules_y[:2].mean()), 0.96 * year_mm)
    motto = inscription(
        plan, plan.settings.motto, (plan.width_mm / 2, rules_y[3:].mean()), 0.85 * plan.width_mm
    )
    if plan.settings.motto and not motto:
        warn(f"{plan.config.where('dial.motto')}: too long for a label of this size, and left off it")
    return items + motto


def _legend(plan: Plan, curves: HourCurves) -> list[Item]:
    """In the ground that the short shadows of winter leave, or in a strip of its own."""
    config, theme, width_mm = plan.config, plan.theme, plan.width_mm
    numerals = Numerals(config, theme, mostly_summer_time(config))
    legend = Legend(config, theme, numerals)
    legend.heading.append(Block(position_text(config, theme).replace(" ", NO_BREAK), theme.pen(2.2)))
    legend.summer_key(numerals)
    if curves.step_minutes < 60:
        legend.line_key(theme.words("key.fine_lines", minutes=curves.step_minutes), theme.fine)
    if not plan.settings.is_folded:
        legend.note(theme.words("read.altitude"))
    ground = shapely.box(0, plan.horizon_y_mm, width_mm, plan.height_mm - plan.rules_y_mm[0])
    free = free_of(ground, [curves.area.buffer(_OVERRUN_MM)], theme.mm(1.2, 0.6))

    def between(first: float, last: float) -> tuple[shapely.Geometry, float]:
        region = planar.largest(free & shapely.box(first * width_mm, 0, last * width_mm, plan.height_mm))
        return region, 0.0 if region.is_empty else region.centroid.x

    heading_place, key_place = (between(0, 0.5), between(0.5, 1))
    if not plan.settings.is_folded:
        heading_place, key_place = between(0.25, 0.75), between(0, 0.25)
    graph = correction_graph(config, theme, *between(0.75 if plan.scale.afternoon_x_mm else 0.5, 1))
    if graph and plan.settings.is_folded:
        return [*graph, *legend.fit_partly(*heading_place)]
    groups = [(legend.heading, heading_place), (legend.key + legend.notes, key_place)]
    if not (graph or plan.settings.is_folded):
        groups[1:] = [(legend.key + legend.notes[:-1], key_place), (legend.notes[-1:], between(0.75, 1))]
    return graph + [item for blocks, place in groups for item in legend.stacks([blocks], *place)]
