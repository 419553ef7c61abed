"""The scale on three pillars, and a post whose pin takes either roller."""

from dataclasses import replace

import numpy as np

from dialgen.config.print3d_settings import RAISED
from dialgen.dial.stock import rod_diameter_mm
from dialgen.drawing.shapes import Item
from dialgen.geometry.rollers import HALVES
from dialgen.geometry.surface import Surface
from dialgen.kits.parts import Kit, Part, Step
from dialgen.kits.printed import bodies
from dialgen.kits.printed.pegs import Pegs
from dialgen.kits.printed.stand import STAND, Seat, levelled_stand, peg_seats
from dialgen.sun.dial_time import DEC_JUN
from dialgen.sun.sky import UP
from dialgen.theme import Theme

from .design import PEG_RAD, SOLSTICE_SLOPE, RollerDial

_SCALE_MM = 5.0  # its rim catches the winter shadow, and shades the other horn for longer if it is thicker
_PIN_IN_POST_MM = 14.0
_POST_HEAD_MM = 4.0  # below the pin's hole
_PIN_SHORT_MM = 1.5  # of the bore's end, so that the roller rests on the post and never on the pin
_NAME_LINE = 0.72  # from the middle of a roller's top to each line of its name, in heights of the lettering


def printed_kit(dial: RollerDial) -> Kit:
    config, crescent, (face,) = dial.config, dial.crescent, dial.faces
    axis, printer = config.site.sky.axis, bodies.printer_of(config)
    spots_xy = crescent.points(crescent.row_edges_mm[-1] * 0.6, np.array([-PEG_RAD, 0, PEG_RAD]))
    pegs = Pegs.behind(face.surface, _SCALE_MM, spots_xy)
    body = bodies.prism(face.surface, face.outline, -_SCALE_MM, 0) - pegs.sockets(printer.clearance_mm)
    markings = printer.markings or RAISED
    scale = bodies.printed(
        "scale", body, face.surface, face.outline, _SCALE_MM, face.drawing.items, markings, face.name
    )

    outline = dial.gnomon.by_half[DEC_JUN].outline
    end_mm, pin_mm = float(outline[-1, 1]), rod_diameter_mm(config)
    bore_mm = np.floor(end_mm - SOLSTICE_SLOPE * crescent.radius_mm)  # it stops short of the thin middle
    first, second = (_roller(dial, half, pin_mm, bore_mm) for half in HALVES)
    seat = Surface.facing(axis, -config.site.sky.noon, -end_mm * axis)
    head = bodies.round_section((0, 0), 2 * outline[:, 0].max())
    post = Seat(bodies.prism(seat, head, -_PIN_IN_POST_MM - _POST_HEAD_MM, 0), seat)
    hole = bodies.grip(seat.origin + axis, -axis, _PIN_IN_POST_MM + 1, pin_mm, printer.clearance_mm, UP)
    stand = levelled_stand(
        config, [*peg_seats(pegs), post], [scale, first], pegs.pegs(), hole, -config.site.sky.hemisphere
    )
    height_mm = float(np.floor(bore_mm - _PIN_SHORT_MM))
    pin = bodies.bought_rod("rod", seat.origin + height_mm * axis, axis, height_mm + _PIN_IN_POST_MM, pin_mm)
    steps = [
        Step("roller_pin", ("rod",), -axis, onto=(STAND,)),
        Step("print_pegs", ("scale",), -axis),
        Step("roller", ("roller",), -axis),
        *stand.steps,
    ]
    parts = [stand.part, pin, scale, first]
    return Kit(
        parts,
        steps,
        [second],
        to_buy=stand.to_buy,
        measures={"height": height_mm, "pin": pin_mm},
        view_deg=(70, 42),
    )


def _roller(dial: RollerDial, half: str, pin_mm: float, bore_mm: float) -> Part:
    """Its only hole is in its foot, so it seats one way up and at one height. Its top names its half-year."""
    sky, roller = dial.config.site.sky, dial.gnomon.by_half[half]
    end_mm = float(roller.outline[-1, 1])
    side = (roller.outline * (1, sky.hemisphere) + (0, end_mm))[:: sky.hemisphere]  # from the foot up
    printer, foot = bodies.printer_of(dial.config), -end_mm * sky.axis
    if side[side[:, 1] <= bore_mm, 0].min() < pin_mm / 2 + printer.clearance_mm + printer.stroke_mm:
        raise dial.config.refusal("dial.gnomon.thickness", "the pin is too thick for this dial's rollers")
    body = bodies.revolved(np.vstack([(0, 0), side, (0, 2 * end_mm)]), foot, sky.axis)
    body -= bodies.grip(foot - sky.axis, sky.axis, bore_mm + 1, pin_mm, printer.clearance_mm, sky.axis)
    section = np.vstack([(0, bore_mm), (pin_mm / 2, bore_mm), (pin_mm / 2, 0), side, (0, 2 * end_mm)])
    top = Surface.facing(sky.axis, -sky.noon, end_mm * sky.axis)
    disc = bodies.round_section((0, 0), 2 * side[-1, 0])
    up = -roller.wide_end * sky.pole
    part = bodies.printed("roller", body, top, disc, 2 * end_mm, _name(dial, half, side[-1, 0]), up=up)
    return bodies.as_gnomon(replace(part, side=half), half, section)


def _name(dial: RollerDial, half: str, radius_mm: float) -> list[Item]:
    theme = Theme.of(dial.config, dial.crescent.size_mm)
    first, last = (theme.words.month(month) for month in ((12, 6) if half == DEC_JUN else (6, 12)))
    pen = theme.pen(4.5).sized(radius_mm / 2.6).fitted(f"{first}–", 1.3 * radius_mm)
    return [
        pen.label(text, (0, line * _NAME_LINE * pen.size_mm)) for line, text in ((-1, f"{first}–"), (1, last))
    ]
