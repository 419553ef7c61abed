"""The band's lines and lettering."""

from collections.abc import Sequence
from itertools import pairwise, product

import numpy as np
import shapely

from dialgen.artwork.holes import hole_marks
from dialgen.artwork.hours import Numerals, by_importance, mostly_summer_time
from dialgen.artwork.legend import KEY, Legend, position_text
from dialgen.artwork.nodus_lines import NodusLines
from dialgen.config.model import Config
from dialgen.dial.model import BY_NODUS, Face, RodDial, settings_of
from dialgen.dial.stock import rod_diameter_mm
from dialgen.drawing.placer import Placer
from dialgen.drawing.shapes import Drawing, Item, Label, clipped_to, filled, line, visible
from dialgen.drawing.stack import Block
from dialgen.geometry import planar
from dialgen.geometry.gnomons import Rod
from dialgen.geometry.shadows import Shadows
from dialgen.records import record
from dialgen.theme import Theme

from .plan import BEAD, LEGEND_COLUMNS, Plan

_LETTERING_SIZE = 1.25  # a strip is over twice as long as its diameter, and lettered like a larger plate
_SHORTEST_LINE = 0.05  # of the radius: the Sun stays under 3° on a shorter one, which gets no numeral
_NUMERAL_SCALES = (1.0, 0.85, 0.7, 0.55)
_TOP_NUMERAL_SHARE = 0.8  # of the height of the main numerals
_TOP_SECOND_SHARE = 0.6  # where the main row is summer time, for which this one must not be taken
_ROW_NAME_HOURS = 1.5  # from noon
_LARGEST_LEGEND_SCALE = 1.7
_ROW_NAME_SHARE, _ROW_NAME_LEADING = 0.45, 1.4
_TOP_ROW_STEPS = (0, 0.3, 0.6)  # in heights of a numeral
_FIELD_INSET = 0.7  # of the margin


@record(eq=False, kw_only=True)
class BandDial(RodDial):
    """A band with the plan of its strip, which its kits are cut to."""

    plan: Plan


def design(config: Config) -> BandDial:
    theme, axis = Theme.of(config, _LETTERING_SIZE * settings_of(config).size_mm[0]), config.site.sky.axis
    plan = Plan(config, theme, Numerals(config, theme, mostly_summer_time(config)))
    rod_mm = rod_diameter_mm(config)
    top_mm = rod_mm if config.print3d else plan.equator_y_mm  # a printed band's rod ends at its bead's top
    rod = Rod(axis, rod_mm, plan.equator_y_mm - plan.height_mm, top_mm, (0.0,))
    face = Face(
        "face",
        Drawing(plan.width_mm, plan.height_mm, _draw(plan), theme.words("face.face")),
        plan.surface,
        plan.outline,
        BY_NODUS,
        (np.outer([rod.to_mm, rod.from_mm], axis),),
        BEAD,
        holes=plan.holes,
        maker_notes=() if config.print3d else (theme.words("plate.bend", radius=plan.radius_mm),),
    )
    return BandDial(config=config, faces=[face], gnomon=rod, plan=plan)


def _draw(plan: Plan) -> list[Item]:
    theme, rules_y = plan.theme, plan.rules_y_mm
    lines = _draw_lines(plan)
    hours = _numbered_hours(plan, lines)
    if plan.reaches_midwinter:
        _place_top_row(plan, hours, lines)
    lines.label_lines()
    rules = [
        line([(0, y), (plan.width_mm, y)], theme.faint if y in rules_y[1:-1] else theme.medium, "frame")
        for y in rules_y
    ]
    rows = plan.framed & shapely.box(0, rules_y[0], plan.width_mm, rules_y[-1])
    return visible(
        [
            filled(rows, theme.wash(theme.style.ring), "frame"),
            *lines.washes(),
            *lines.items(),
            *clipped_to(rules, plan.framed),
            filled(plan.outline, theme.fine, "outline"),
            filled(plan.framed, theme.heavy, "frame"),
            *hole_marks(plan.holes, theme),
            *(label for summer in plan.numerals.rows for label in _foot_row(plan, hours, summer)),
            *_legend(plan, lines),
        ]
    )


def _draw_lines(plan: Plan) -> NodusLines:
    config, theme = plan.config, plan.theme
    field = planar.inset(plan.outline, _FIELD_INSET * plan.margin_mm)
    above_rows = shapely.box(0, 0, plan.width_mm, plan.rules_y_mm[0])
    placer = Placer(planar.inset(plan.framed, theme.mm(0.4)) & above_rows, theme.mm(0.45, 0.25))
    lines = NodusLines(config, Shadows(config.sunlight, plan.surface, BEAD, field), theme, placer)
    lines.draw_hours(60 if config.time.has_eot else 30)
    lines.draw_dates()
    lines.draw_extra_lines()
    return lines


def _heights_mm(lines: NodusLines, hour: float) -> tuple[float, float]:
    """The top and the bottom of an hour's line."""
    ys = np.concatenate([shape.points[:, 1] for shape in lines.hours[hour]])
    return float(ys.min()), float(ys.max())


def _numbered_hours(plan: Plan, lines: NodusLines) -> list[float]:
    """The whole hours that have more than a stub of a line, the most important first."""
    shortest_mm = _SHORTEST_LINE * plan.radius_mm
    hours = [hour for hour in lines.hours if hour % 1 == 0 and np.ptp(_heights_mm(lines, hour)) > shortest_mm]
    return sorted(hours, key=by_importance)


def _place_top_row(plan: Plan, hours: Sequence[float], lines: NodusLines) -> None:
    """Standard time, over the lines that reach up to midwinter, when that is the time in force."""
    numerals, y = plan.numerals, (plan.edge_mm + plan.lines_top_mm) / 2
    at_top = [hour for hour in hours if _heights_mm(lines, hour)[0] < plan.lines_top_mm + plan.margin_mm]
    winter = Numerals(plan.config, plan.theme)
    widest_mm = max((winter.pen.width_mm(numerals.text(hour)) for hour in at_top), default=1.0)
    share = _TOP_SECOND_SHARE if numerals.main else _TOP_NUMERAL_SHARE
    scale = min(share, _TOP_NUMERAL_SHARE * plan.radius_mm * np.radians(15) / widest_mm)
    for hour in at_top:
        at = np.array([plan.hour_x_mm(hour), y])
        # At the two ends, the sloping edge may leave room only a little further in.
        inward = np.array([np.sign(plan.noon_x_mm - at[0]), 0]) * winter.pen.size_mm
        lines.placer.place(winter.label(hour, at + step * inward, False, scale) for step in _TOP_ROW_STEPS)
    _name_row(plan, False, y, lines.placer)


def _foot_row(plan: Plan, hours: Sequence[float], summer: bool) -> list[Label]:
    """Numerals of one size: the largest at which none is lost."""
    numerals, index = plan.numerals, plan.numerals.rows.index(summer)
    y = float(np.mean(plan.rules_y_mm[index : index + 2]))
    row = plan.framed & shapely.box(0, plan.rules_y_mm[index], plan.width_mm, plan.rules_y_mm[index + 1])
    attempts = []
    for scale in _NUMERAL_SCALES:
        placer = Placer(planar.inset(row, plan.theme.mm(0.15)), plan.theme.mm(0.4, 0.2))
        for hour in hours:
            placer.place([numerals.label(hour, np.array([plan.hour_x_mm(hour), y]), summer, scale)])
        attempts.append(placer)
        if len(placer.labels) == len(hours):
            break
    fullest = max(attempts, key=lambda attempt: len(attempt.labels))
    _name_row(plan, summer, y, fullest)
    return fullest.labels


def _name_row(plan: Plan, summer: bool, y: float, placer: Placer) -> None:
    """If there are two times: between two numerals before noon, and after. In two rows if need be."""
    if len(plan.numerals.rows) == 1:
        return
    pen, name = plan.numerals.name_pen(summer, _ROW_NAME_SHARE), plan.numerals.name(summer)
    noon = round(float(plan.config.time.hour_at(0.0)))
    for hour in (noon - _ROW_NAME_HOURS, noon + _ROW_NAME_HOURS):
        if not plan.config.sunlight.in_range(np.array(hour)):
            continue
        for scale, rows in product(_NUMERAL_SCALES, ([name], name.rsplit(" ", 1))):
            own = pen.sized(pen.size_mm * scale)
            steps_mm = (np.arange(len(rows)) - (len(rows) - 1) / 2) * _ROW_NAME_LEADING * own.size_mm
            labels = [
                own.label(row, (plan.hour_x_mm(hour), y + step))
                for row, step in zip(rows, steps_mm, strict=True)
            ]
            if all(placer.fits(label) for label in labels):
                placer.take(labels)
                break


def _legend(plan: Plan, lines: NodusLines) -> list[Item]:
    """Three columns: the key to the lines, the name, and the time with the key to its numerals."""
    config, theme = plan.config, plan.theme
    legend, motto = (
        Legend(config, theme, plan.numerals, largest_scale=_LARGEST_LEGEND_SCALE),
        settings_of(config).motto,
    )
    lines.explain(legend)
    legend.summer_key(plan.numerals)
    how = [Block(theme.words("read.bead"), theme.pen(2.3)), *legend.key]
    *name, time = legend.heading
    if motto:
        name.append(Block(motto, theme.pen(2.4, italic=True), importance=KEY))
    name.append(Block(position_text(config, theme), theme.pen(2.2)))
    left, top, right, bottom = planar.inset(plan.legend_strip, theme.mm(0.8, 0.4)).bounds
    edges = left + (right - left) * np.array(LEGEND_COLUMNS)
    items: list[Item] = []
    for blocks, (start, stop) in zip([how, name, [time, *legend.notes]], pairwise(edges), strict=True):
        items += legend.stacks(
            [blocks], shapely.box(start + theme.mm(2), top, stop - theme.mm(2), bottom), (start + stop) / 2
        )
    return items
