"""The band in one piece, printed upright on a spoked floor. A spire in its middle holds the bead's rod."""

from dataclasses import replace

import numpy as np
import shapely
from manifold3d import Manifold

from dialgen.arrays import Array
from dialgen.config.print3d_settings import SUNK
from dialgen.dial.stock import layer_mm
from dialgen.geometry import planar
from dialgen.geometry.surface import Surface
from dialgen.kits.parts import Kit, Part, Purchase, Step, rod_parts
from dialgen.kits.printed import bodies
from dialgen.kits.printed.pegs import Pegs
from dialgen.kits.printed.stand import SCREW_HEIGHT_MM, STAND, levelled_stand, peg_seats

from .assembly import view_deg
from .design import BandDial

_FLOOR_MM, _SPOKE_MM = 4.0, 14.0
_FACET_RAD = np.radians(3)  # its middle is 0.03 mm from the true curve of a 180 mm band
_PEG_SPOKE_RAD = np.radians(48)  # to either side of noon
_FURTHEST_SPOKE_RAD = np.radians(115)
_SPIRE_BELOW_BEAD = 0.3  # of the radius
_SPIRE_WALL_MM, _SPIRE_FOOT_MM = 1.6, 11.0
_SPIRE_SIDES = 32


def printed_kit(dial: BandDial) -> Kit:
    config, sky, plan = dial.config, dial.config.site.sky, dial.plan
    floor_mm = plan.height_mm - plan.equator_y_mm  # from the bead down the axis to the floor's top
    floor = Surface.facing(sky.axis, -sky.noon, -floor_mm * sky.axis)
    reach_mm = plan.radius_mm - _SPOKE_MM / 2
    spots_xy = [(0, 0), *(_on_floor(reach_mm, side * _PEG_SPOKE_RAD) for side in (-1, 1))]
    pegs = Pegs.behind(floor, _FLOOR_MM, np.array(spots_xy))
    top_mm = dial.gnomon.to_mm
    rod_mm = float(np.floor(floor_mm + top_mm))
    band = _band(dial, floor, pegs, top_mm - rod_mm)
    # It stands clear above the screws. A base with them beside the band would not fit a usual bed.
    stand = levelled_stand(
        config, peg_seats(pegs), [band], pegs.pegs(), nose_north=-sky.hemisphere, headroom_mm=SCREW_HEIGHT_MM
    )
    steps = [
        Step("print_band_rod", ("rod", "bead"), -sky.axis, onto=("band",)),
        *stand.steps,
        Step("print_band", ("band", "rod", "bead"), -sky.axis, onto=(STAND,)),
    ]
    parts = [stand.part, band, *rod_parts(dial, top_mm - rod_mm, top_mm)]
    measures = {"bead": _SPIRE_BELOW_BEAD * plan.radius_mm}
    drill = Purchase("flat_drill", {"bore": dial.gnomon.diameter_mm})
    return Kit(parts, steps, to_buy=[drill, *stand.to_buy], measures=measures, view_deg=view_deg(dial))


def _on_floor(radius_mm: float, angle_rad: float) -> Array:
    """Under the band, this far to the right of noon."""
    return planar.polar((0, 0), radius_mm, np.pi + angle_rad)


def _band(dial: BandDial, floor: Surface, pegs: Pegs, rod_end_mm: float) -> Part:
    (face,), axis, plan = dial.faces, dial.config.site.sky.axis, dial.plan
    printer, wall_mm = bodies.printer_of(dial.config), layer_mm(dial.config)
    socket_mm = dial.gnomon.diameter_mm + 2 * printer.clearance_mm
    mouth_mm = -_SPIRE_BELOW_BEAD * plan.radius_mm
    height_mm = mouth_mm - float(floor.origin @ axis)
    neck_mm = socket_mm / 2 + _SPIRE_WALL_MM
    spire = [(0, -1), (max(_SPIRE_FOOT_MM, neck_mm), -1), (neck_mm, height_mm), (0, height_mm)]
    body = bodies.joined(
        [
            bodies.prism(floor, _floor_shape(dial, wall_mm), -_FLOOR_MM, 0),
            _wall(dial, wall_mm),
            bodies.revolved(np.array(spire), floor.origin, axis, _SPIRE_SIDES),
        ]
    )
    body -= bodies.bore((mouth_mm + 1) * axis, -axis, mouth_mm + 1 - rod_end_mm, socket_mm, axis)
    body -= pegs.sockets(printer.clearance_mm)
    for hole in face.holes:
        outside, inside = face.surface.to_space([hole.centroid.coords[0]] * 2, np.array([-wall_mm - 1, 1]))
        way = (inside - outside) / (wall_mm + 2)
        body -= bodies.bore(outside, way, wall_mm + 2, plan.hole_mm, axis)
    markings = printer.markings or SUNK
    part = bodies.printed("band", body, face.surface, face.outline, wall_mm, markings=markings, up=axis)
    return replace(part, art=face.drawing.items, face=face.name)


def _floor_shape(dial: BandDial, wall_mm: float) -> shapely.Geometry:
    """A rim under the wall, and spokes, between which rain runs off."""
    radius_mm, (first_rad, last_rad) = dial.plan.radius_mm, dial.plan.span_rad
    spokes_rad = [-_PEG_SPOKE_RAD, _PEG_SPOKE_RAD]
    spokes_rad += [
        float(np.clip(end_rad, -_FURTHEST_SPOKE_RAD, _FURTHEST_SPOKE_RAD))
        for end_rad in (first_rad, last_rad)
        if abs(end_rad) > 2 * _PEG_SPOKE_RAD
    ]
    ends = [_on_floor(radius_mm - _SPOKE_MM / 2, angle_rad) for angle_rad in spokes_rad]
    spokes = planar.lines([np.array([(0, 0), end]) for end in ends]).buffer(_SPOKE_MM / 2, quad_segs=4)
    # A little wider and longer than the wall, so that their sides do not all but coincide.
    first_rad, last_rad = min(first_rad, spokes_rad[0]) - 0.01, max(last_rad, spokes_rad[1]) + 0.01
    rim = planar.sector(
        (0, 0), radius_mm - wall_mm, radius_mm + wall_mm + 1, np.pi + first_rad, np.pi + last_rad
    )
    hub = planar.disc((0, 0), max(_SPIRE_FOOT_MM, dial.gnomon.diameter_mm) + 1)
    return shapely.union_all([spokes, rim, hub]).buffer(3, quad_segs=3).buffer(-3, quad_segs=3)


def _wall(dial: BandDial, wall_mm: float) -> Manifold:
    """The strip, bent into flat facets."""
    plan = dial.plan
    regular = np.linspace(0, plan.width_mm, int(plan.width_mm / plan.radius_mm / _FACET_RAD) + 2)
    # Each corner is as high as the outline is anywhere near it, so that no marking is cut off.
    reach = shapely.box(regular - regular[1] / 2, -1, regular + regular[1] / 2, plan.height_mm)
    tops_y = shapely.bounds(shapely.intersection(plan.outline, reach))[:, 1]
    # The corners lie a little outside the curve, which the facets then straddle.
    bulge_mm = plan.radius_mm * _FACET_RAD**2 / 16
    foot_y = plan.height_mm + 1  # in the floor
    sections = [
        plan.surface.to_space(
            [(x, top_y), (x, top_y), (x, foot_y), (x, foot_y)],
            np.array([-bulge_mm, -wall_mm, -wall_mm, -bulge_mm]),
        )
        for x, top_y in zip(regular, tops_y, strict=True)
    ]
    return bodies.lofted(np.array(sections))
