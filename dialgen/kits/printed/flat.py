"""The printed kit of a flat dial: a plate with its gnomon in one piece, pegged to a stand."""

from dataclasses import replace

import numpy as np
import shapely
from manifold3d import Manifold

from dialgen.config.print3d_settings import RAISED
from dialgen.dial.model import Face, FinDial
from dialgen.dial.stock import layer_mm
from dialgen.drawing.shapes import clipped_to
from dialgen.geometry.fins import Bead, Vane, footprint
from dialgen.kits.fin_tip import bead_part, tip_measures, tip_mount, vane_part
from dialgen.kits.parts import Kit, Part, Purchase, Step, box, fin_part, fin_profile
from dialgen.kits.printed import bodies
from dialgen.kits.printed.pegs import Pegs
from dialgen.kits.printed.stand import STAND, WALL_SCREW_LENGTH_MM, level_plate_stand, wall_stand

_PEGS = np.array([(-0.27, 0.27), (0.27, 0.27), (0.0, -0.2)])  # from the plate's middle, in its sizes
_COUNTERSINK = 5.0  # its radius for each unit of depth: light passes until the Sun is 11° above the plate


def kit(dial: FinDial) -> Kit:
    """A second half-year's plate has a gnomon of its own."""
    face, mount = dial.faces[0], dial.mount
    left, top, right, bottom = face.outline.bounds
    spots_xy = np.array([left, top]) + (0.5 + _PEGS) * (right - left, bottom - top)
    pegs = None if mount.kind == "wall" else Pegs.behind(face.surface, layer_mm(dial.config), spots_xy)
    plate, *spares = (_plate(dial, own, pegs) for own in dial.faces)
    tips, steps, to_buy = _tip(dial)
    spares += [replace(tip) for tip in tips if spares]
    if pegs is None:
        return _on_a_wall(
            dial, Kit([plate, *tips], steps, spares, to_buy=to_buy, measures=tip_measures(dial))
        )
    stand = (wall_stand if mount.hangs else level_plate_stand)(dial.config, pegs, plate)
    names, inward = ("plate", *(tip.name for tip in tips)), -face.surface.normal
    words = "print_pegs" if mount.hangs else "print_plate"
    steps += [*stand.steps, Step("print_plates" if spares else words, names, inward, onto=(STAND,))]
    to_buy += stand.to_buy
    return Kit([plate, *tips, stand.part], steps, spares, to_buy=to_buy, measures=tip_measures(dial))


def _on_a_wall(dial: FinDial, loose: Kit) -> Kit:
    """An upright plate needs no stand."""
    holes = dial.faces[0].holes
    step, fixing = Step("print_wall_glued", ("plate",)), Purchase("print_wall_glue")
    if holes:
        left, _, right, _ = holes[0].bounds
        screws = {"count": len(holes), "diameter": round(right - left, 1), "length": WALL_SCREW_LENGTH_MM}
        step, fixing = Step("print_wall", ("plate",)), Purchase("wall_screws", screws)
    return replace(loose, steps=[*loose.steps, step], to_buy=[*loose.to_buy, fixing])


def _plate(dial: FinDial, face: Face, pegs: Pegs | None) -> Part:
    printer, thickness_mm = bodies.printer_of(dial.config), layer_mm(dial.config)
    shape = face.outline - shapely.union_all(face.holes)
    body = bodies.prism(face.surface, shape, -thickness_mm, 0) + _gnomon(dial)
    if pegs:
        body -= pegs.sockets(printer.clearance_mm)
    art = clipped_to(face.drawing.items, face.outline - footprint(dial.gnomon).buffer(printer.stroke_mm))
    markings = printer.markings or RAISED
    part = bodies.printed("plate", body, face.surface, shape, thickness_mm, art, markings, face.name)
    return bodies.as_gnomon(part, face.half)


def _gnomon(dial: FinDial) -> Manifold:
    fin = dial.gnomon
    profile = fin_profile(fin) | box(fin.foot_mm[0], 0, fin.foot_mm[1], 1)  # rooted in the plate
    if fin.vane:
        profile |= tip_mount(fin, 0)
    side = fin_part(dial, profile, fin.thickness_mm)
    body = bodies.prism(side.surface, side.shape, -fin.thickness_mm, 0)
    return body + _bead_peg(dial, fin.bead) if fin.bead else body


def _bead_peg(dial: FinDial, bead: Bead) -> Manifold:
    """It ends level with the bead's top."""
    diameter_mm = bead.bore_mm - 2 * bodies.printer_of(dial.config).clearance_mm
    section = bodies.round_section((0, 0), min(diameter_mm, dial.gnomon.thickness_mm - 0.1))
    length_mm = bead.length_mm / 2 + bead.stalk_gap_mm + bead.bore_mm
    return bodies.prism(bead_part(dial, bead).surface, section, -length_mm, 0)


def _tip(dial: FinDial) -> tuple[list[Part], list[Step], list[Purchase]]:
    fin = dial.gnomon
    if fin.bead:
        bead, drill = bead_part(dial, fin.bead), Purchase("flat_drill", {"bore": fin.bead.bore_mm})
        return [bead], [Step("print_bead", ("bead",), -bead.surface.normal, ("plate",))], [drill]
    if fin.vane:
        vane = _vane(dial, fin.vane)
        return [vane], [Step("print_vane", ("vane",), -vane.surface.normal, ("plate",))], []
    return [], [], []


def _vane(dial: FinDial, vane: Vane) -> Part:
    """As thick as a wall must be, and bevelled from above down to the designed leaf at its hole or point."""
    printer = bodies.printer_of(dial.config)
    leaf = vane_part(dial, vane, 2 * printer.clearance_mm)
    extra_mm = max(printer.stroke_mm - vane.thickness_mm, 0.0)
    top = leaf.surface.shifted(extra_mm * leaf.surface.normal)
    body = bodies.prism(top, leaf.shape, -vane.thickness_mm - extra_mm, 0)
    rim_mm = max(vane.aperture_mm / 2, printer.nozzle_mm) + bodies.OVERLAP_MM
    cone = np.array(
        [(0, 0), (rim_mm, 0), (rim_mm + _COUNTERSINK * (extra_mm + 1), extra_mm + 1), (0, extra_mm + 1)]
    )
    body -= bodies.revolved(cone, leaf.surface.origin, leaf.surface.normal, 32)
    return bodies.as_gnomon(bodies.printed("vane", body, top, leaf.shape, vane.thickness_mm + extra_mm))
