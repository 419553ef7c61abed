"""A gnomon that moves: a mast on a sled whose pointers are set on the date, or a folded edge on a card."""

from dataclasses import replace

import numpy as np
import shapely
from shapely import Polygon

from dialgen.dial.model import FinDial
from dialgen.geometry import fins, planar
from dialgen.kits import laser_flat, paper_flat
from dialgen.kits.base import mortises_for
from dialgen.kits.flat_stand import FAR_MM
from dialgen.kits.nets import Piece
from dialgen.kits.parts import (
    TENON_SHARE,
    Kit,
    Part,
    Step,
    box,
    fin_part,
    fin_profile,
    plate_part,
    sheet,
    slot,
)
from dialgen.sun.sky import UP

# These are shares of the distance from the mast's axis to the end of a leg.
_ARCH, _POINTER_TIP, _POINTER_HALF_WIDTH, _SLED = 0.5, 0.2, 0.14, 1.06
_TENON = (0.64, 0.88)
_PRONG_SHEETS = 0.6  # the width of the brace's two prongs, at their top
_BRIDGE_SHEETS = 1.5  # what is left of the brace between its slot and its arch


def paper_kit(dial: FinDial) -> tuple[Kit, list[Piece]]:
    """Card is thin enough to be read by its edge, and too limp for a mast."""
    fin = dial.gnomon
    edge = fins.upright_edge(fin.foot_xy, np.array([0.0, 1.0]), float(fin.edge[1, 1]), fin.thickness_mm)
    return paper_flat.kit(replace(dial, gnomon=replace(edge, travel_mm=fin.travel_mm)))


def laser_kit(dial: FinDial) -> Kit:
    assert dial.config.laser
    under = laser_flat.support(dial)
    plate = plate_part(dial.faces[0], dial.config.laser.thickness_mm, under.notches)
    on_sled = [
        replace(part, surface=part.surface.shifted(UP * plate.thickness_mm))
        for part in (*_crossed_mast(dial), laser_flat.set_square(dial, _crossed_mast(dial)[0]))
    ]
    mast, brace, set_square = on_sled
    steps = [
        *under.first_steps,
        Step("sled_mast", ("sled", "gnomon:lower", "gnomon:upper"), -UP, onto=()),
        Step("sled_square", ("gauge",), onto=("sled", "gnomon")),
        *under.last_steps,
        Step("sled_set", ("sled",), -UP),
    ]
    parts = [plate, mast, brace, _sled(dial), *under.parts]
    return Kit(parts, steps, tools=[set_square], to_buy=under.to_buy, measures={"tilt": 0.0})


def _crossed_mast(dial: FinDial) -> tuple[Part, Part]:
    """The mast, and the brace that it is halved over: its own lower part again. Both stand on two legs."""
    fin, laser = dial.gnomon, dial.config.laser
    assert laser
    leg_mm, slot_mm = fin.foot_mm[1], fin.thickness_mm + laser.fit_mm
    depth_mm = TENON_SHARE * laser.thickness_mm
    tenons = [box(way * _TENON[0] * leg_mm, -0.01, way * _TENON[1] * leg_mm, depth_mm) for way in (-1, 1)]
    body = shapely.union_all([fin_profile(fin) - planar.disc((0, 0), _ARCH * leg_mm), *tenons])
    lap_y = -_ARCH * leg_mm - _BRIDGE_SHEETS * fin.thickness_mm
    # The brace is as tall as it can be while it still has prongs on either side of the mast.
    prong_x = max(slot_mm / 2 + _PRONG_SHEETS * fin.thickness_mm, 0.2 * leg_mm)
    top_y = planar.largest(body & box(prong_x, -FAR_MM, FAR_MM, FAR_MM)).bounds[1]
    lap_y = max(lap_y, (top_y - _ARCH * leg_mm) / 2)
    mast = fin_part(dial, body - slot(0, slot_mm, lap_y, FAR_MM), fin.thickness_mm)
    shape = (body & box(-FAR_MM, top_y, FAR_MM, FAR_MM)) - slot(0, slot_mm, -FAR_MM, lap_y)
    foot = dial.faces[0].surface.to_space(fin.foot_xy)
    brace = sheet("gnomon", mast.surface.x_axis, -UP, foot, shape, fin.thickness_mm)
    return replace(mast, side="upper"), replace(brace, side="lower")


def _sled(dial: FinDial) -> Part:
    """A ring. Between the mast's legs, two pointers follow the centre line and two show the date."""
    fin, laser, plate = dial.gnomon, dial.config.laser, dial.faces[0].surface
    assert laser
    leg_mm = fin.foot_mm[1]
    pointer = Polygon(
        leg_mm * np.array([(_POINTER_TIP, 0), (0.6, _POINTER_HALF_WIDTH), (0.6, -_POINTER_HALF_WIDTH)])
    )
    pointers = [
        planar.mapped_geometry(pointer, planar.placement(fin.foot_xy[0], fin.foot_xy[1], quarter * np.pi / 2))
        for quarter in range(4)
    ]
    legs = [
        way * leg_mm * np.outer(_TENON, axis) for axis in (fin.along_xy, fin.across_xy) for way in (-1, 1)
    ]
    tenons = planar.lines([fin.foot_xy + leg for leg in legs]).buffer(fin.thickness_mm / 2, cap_style="flat")
    ring = planar.disc(fin.foot_xy, _SLED * leg_mm) - planar.disc(fin.foot_xy, _ARCH * leg_mm)
    shape = shapely.union_all([ring, *pointers]) - mortises_for(dial.config, tenons)
    return Part("sled", plate.shifted(UP * laser.thickness_mm), planar.largest(shape), laser.thickness_mm)
