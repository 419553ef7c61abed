"""Each face in three printed parts. The map is pegged to a back plate, and its bevel holds the ring."""

import numpy as np
from manifold3d import Manifold

from dialgen.config.print3d_settings import SUNK
from dialgen.dial.model import Face
from dialgen.dial.stock import layer_mm
from dialgen.kits.disc import Assembly
from dialgen.kits.parts import Kit, Part, Purchase, Step
from dialgen.kits.printed import disc
from dialgen.kits.printed.bodies import printed, printer_of, prism, revolved
from dialgen.kits.printed.pegs import Pegs

from .design import RingDial

_LAND_MM = 1.2  # above the bevel, so that the map's edge is no knife
_SIDES = 180


def printed_kit(dial: RingDial) -> Kit:
    parts = [part for face in dial.faces for part in _layers(dial, face)]
    inward = {face.name: -face.surface.normal for face in dial.faces}
    backs = {f"back:{name}": way for name, way in inward.items()}
    tops = {f"{layer}:{name}": way for layer in ("ring", "map") for name, way in inward.items()}
    steps = [
        Step("print_faces", tuple(backs), backs, onto=()),
        Step("print_rings", tuple(tops), tops, onto=("back",)),
    ]
    return disc.kit(dial, Assembly(parts, steps, [Purchase("wax")]))


def _layers(dial: RingDial, face: Face) -> list[Part]:
    art, surface, thickness_mm = dial.layers[face.name], face.surface, layer_mm(dial.config)
    plan, clearance_mm = art.plan, printer_of(dial.config).clearance_mm
    pegs = Pegs.behind(surface, thickness_mm, plan.map_pins)
    hole = prism(surface, disc.centre_hole(dial), -2 * thickness_mm, 1)
    map_body = _bevelled(dial, face, plan.map_mm - clearance_mm / 2) - hole - pegs.sockets(clearance_mm)
    map_shape = plan.disc(plan.map_mm - clearance_mm / 2) - disc.centre_hole(dial)
    ring_body = prism(surface, plan.ring_outline, -thickness_mm, 0)
    ring_body -= _bevelled(dial, face, plan.map_mm + clearance_mm / 2, beyond_mm=0.5)
    ring_shape = plan.ring_outline - plan.disc(plan.map_mm + clearance_mm / 2)
    markings = disc.face_markings(dial)
    return [
        disc.footed_plate(dial, face, "back", art.back, SUNK, pegs.pegs()),  # the ring's tab passes over it
        printed("ring", ring_body, surface, ring_shape, thickness_mm, art.ring, markings, face.name),
        printed("map", map_body, surface, map_shape, thickness_mm, art.map, markings, face.name),
    ]


def _bevelled(dial: RingDial, face: Face, radius_mm: float, beyond_mm: float = 0.0) -> Manifold:
    """A disc that narrows at 45° towards its back. `beyond_mm` carries it on past both its sides."""
    depth_mm = layer_mm(dial.config) + beyond_mm
    outline = [
        (0, beyond_mm),
        (radius_mm, beyond_mm),
        (radius_mm, -_LAND_MM),
        (radius_mm - depth_mm + _LAND_MM, -depth_mm),
        (0, -depth_mm),
    ]
    return revolved(np.array(outline), face.surface.to_space(dial.frame.centre), face.surface.normal, _SIDES)
