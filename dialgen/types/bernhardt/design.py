"""The heliochronometer's scale and rollers."""

from itertools import count

import numpy as np

from dialgen.artwork.hours import Numerals, hour_line, mostly_summer_time
from dialgen.artwork.legend import Legend
from dialgen.config.model import Config
from dialgen.dial.model import BY_ROLLER, Dial, Face, settings_of
from dialgen.drawing.placer import Placer
from dialgen.drawing.shapes import Drawing, Item, Label, Shape, filled, visible
from dialgen.drawing.text import upright
from dialgen.errors import warn
from dialgen.geometry.rollers import Rollers, rollers
from dialgen.records import record
from dialgen.theme import Theme

from .crescent import Crescent

PEG_RAD = np.radians(62)  # to each side of noon, where the scale rests on its stand
SOLSTICE_SLOPE = 0.435  # tan ε
_END_RADIUS = 0.2  # of a roller, in radii of the rim
_LEAST_END_RADIUS = 2.75  # in heights of the least lettering, for the roller's name
_NUMERAL_SCALE = 1.18  # a crescent has no other lines to leave room for
_WIDEST_NUMERAL = 0.8  # of an hour
_TICK_SHARES = {60: 1.0, 30: 0.8, 15: 0.6}  # by the minutes that a tick's time is a multiple of
_SHORTEST_TICK = 0.38


@record(eq=False, kw_only=True)
class RollerDial(Dial):
    """With the crescent that its stand is made to."""

    gnomon: Rollers
    crescent: Crescent


def design(config: Config) -> RollerDial:
    size_mm = settings_of(config).size_mm[0]
    crescent = _crescent(config, size_mm)
    theme, radius_mm = crescent.theme, crescent.radius_mm
    if not crescent.has_room:
        least_mm = next(own for own in count(10 * int(size_mm / 10), 10) if _crescent(config, own).has_room)
        raise config.refusal(
            "dial.size",
            f"too small for a scale that this nozzle can print; {least_mm} mm would do, or a finer nozzle",
        )
    end_radius_mm = max(_END_RADIUS * radius_mm, _LEAST_END_RADIUS * max(theme.pen(0).size_mm, 4.0))
    end_mm = np.ceil(SOLSTICE_SLOPE * radius_mm + end_radius_mm)
    pair = rollers(config.site.sky, config.time, radius_mm, crescent.turn_rad, end_radius_mm, end_mm)
    outline = crescent.outline(PEG_RAD)
    placer = Placer(outline.buffer(-theme.printed_stroke_mm / 2), theme.printed_stroke_mm / 4)
    _place_numerals(crescent, placer)
    _place_inscriptions(crescent, placer)
    items = visible([filled(outline, theme.fine, "outline"), *_marks(crescent), *placer.labels])
    axis = np.outer([-end_mm, end_mm], config.site.sky.axis)
    drawing = Drawing(size_mm, size_mm, items, theme.words("face.face"))
    face = Face("face", drawing, crescent.surface, outline, BY_ROLLER, (axis,), rollers=pair)
    remarks = [theme.words("note.crescent")]
    return RollerDial(config=config, faces=[face], gnomon=pair, remarks=remarks, crescent=crescent)


def _crescent(config: Config, size_mm: float) -> Crescent:
    numerals = Numerals(config, Theme.of(config, size_mm * _NUMERAL_SCALE), mostly_summer_time(config))
    return Crescent(config, Theme.of(config, size_mm), numerals, size_mm)


def _marks(crescent: Crescent) -> list[Item]:
    """Each starts at the rim, where it is read."""
    theme, minutes = crescent.theme, crescent.minutes
    line_step = settings_of(crescent.config).interval_minutes or 60
    items: list[Item] = []
    ticks = []
    for minute in minutes.tolist():
        if minute % crescent.mark_minutes:
            continue
        share = next((own for every, own in _TICK_SHARES.items() if minute % every == 0), _SHORTEST_TICK)
        path = crescent.points(np.array([0, share * crescent.tick_mm]), crescent.angles_rad(minute / 60))
        if minute % line_step:
            ticks.append(path)
        else:
            items.append(hour_line([path], theme.fine, minute / 60))
    return [*items, Shape(ticks, theme.fine, "minute-ticks")]


def _place_numerals(crescent: Crescent, placer: Placer) -> None:
    numerals, edges_mm = crescent.numerals, crescent.row_edges_mm
    hours = crescent.minutes[crescent.minutes % 60 == 0] / 60
    for row, summer in enumerate(numerals.rows):
        middle_mm = edges_mm[row : row + 2].mean()
        widest_mm = max(
            (numerals.pen_of(summer).width_mm(numerals.text(hour, summer)) for hour in hours), default=1
        )
        scale = min(1.0, _WIDEST_NUMERAL * (crescent.radius_mm + middle_mm) * np.radians(15) / widest_mm)
        for hour in hours.tolist():
            angle_rad = float(crescent.angles_rad(hour))
            turn_rad = upright(angle_rad) if numerals.roman else 0.0
            placer.take(
                [numerals.label(hour, crescent.points(middle_mm, angle_rad), summer, scale, turn_rad)]
            )


def _place_inscriptions(crescent: Crescent, placer: Placer) -> None:
    """Two lines along the outer edge: how to read it, and within that its name, time and marks."""
    config, theme, numerals = crescent.config, crescent.theme, crescent.numerals
    pen, motto = crescent.inscription_pen, settings_of(config).motto

    def inscribe(line: int, texts: list[str]) -> Label | None:
        radius_mm = crescent.size_mm / 2 - pen.size_mm * (0.95 + 1.6 * line)
        return placer.place(
            pen.on_arc(text, crescent.outer_centre, radius_mm, np.pi) for text in texts if text
        )

    reading = theme.words("read.roller")
    rows = theme.words("key.outer_row", name=numerals.name(numerals.rows[-1])) if numerals.has_summer else ""
    inscribe(0, [" · ".join(filter(None, [reading, rows])), reading, theme.words("read.roller_brief")])
    time = Legend(config, theme, numerals).heading[-1].brief
    forms = [config.heading(motto, time), config.heading(motto), config.heading(time), config.heading(), time]
    marks = theme.words("key.marks", minutes=crescent.mark_minutes)
    written = inscribe(1, [f"{forms[0]} · {marks}", *forms])
    for key, text in (("name", config.name), ("dial.motto", motto)):
        if text and not (written and text in written.text):
            warn(f"{config.where(key)}: too long for a plate of this size, and left off it")
