"""The laser-cut kit: the band's tabs go through its formers, which lap into two cheeks on a base."""

from dataclasses import replace

import numpy as np
import shapely

from dialgen.geometry import planar
from dialgen.kits.base import Base, levelling_base, mortises_for
from dialgen.kits.gauge import gauge, gauge_side_mm
from dialgen.kits.meridian import check_thickness
from dialgen.kits.parts import Kit, Part, Step, box, face_part, rounded, sheet, slot
from dialgen.sun.sky import NORTH, UP

from .assembly import BEAD_GAUGE, BRACE, CHEEK, cheek_parts, drum_steps, measures, view_deg
from .cradle import Cradle, cradle
from .design import BandDial
from .drum import LOWER, UPPER, Drum

_FAR_MM = 1e6
_BEND_RATIO = 100  # a strip bends without harm to a radius this many times its thickness
_TIGHTEST_BEND_RATIO = 15
_TAB_PLAY_MM = 0.02
# In radii of the band.
_RIM = 0.055
_TAB_PITCH, _TAB_WIDTH = 0.6, 0.16
_BRACE_REACH = 0.72  # from the meridian, at the ground
_CLEARANCE = 0.16  # over the base, for the nuts of its screws
_LEAST_RIM_MM, _LEAST_CLEARANCE_MM = 2.5, 12.0
# Along a cheek's foot. They differ, so that a cheek fits the base one way round only.
_TENONS = ((0.04, 0.14), (0.8, 0.96))
_BRACE_TENON = (0.15, 0.6)  # from the meridian to a cheek
_BEAD_GAUGE_WIDTH_MM = 10.0


def laser_kit(dial: BandDial) -> Kit:
    config, laser, radius_mm = dial.config, dial.config.laser, dial.plan.radius_mm
    assert laser
    check_thickness(config, 2 * radius_mm)
    band_mm, rim_mm = _band_thickness_mm(dial), max(_RIM * radius_mm, laser.thickness_mm, _LEAST_RIM_MM)
    drum = Drum(dial, laser.thickness_mm, laser.fit_mm, rim_mm, radius_mm + band_mm)
    carried = [_band(drum), _former(drum, LOWER), _former(drum, UPPER), *drum.stops()]
    side = cradle(drum, carried, max(_CLEARANCE * radius_mm, _LEAST_CLEARANCE_MM))
    base, rods = _base(drum, side), drum.rod_and_bead()
    tools = [_bead_gauge(drum, rods[1]), _gauge(drum, rods[1])]
    steps = [
        Step("band_brace", (CHEEK, BRACE), {BRACE: UP}, onto=()),
        Step("band_base", (CHEEK, BRACE), -UP, onto=("base",)),
        *drum_steps(dial, "band_tabs", Step("band_bead", (BEAD_GAUGE,))),
        *base.steps[:1],
        *([Step("band_slope", ("gauge",))] if _has_room_for_gauge(drum, rods[1]) else []),
        *base.steps[1:],
    ]
    return Kit(
        [*carried, *_cheeks(drum, side), _brace(drum, side), base.part, *rods],
        steps,
        tools=tools,
        to_buy=base.to_buy,
        measures=measures(dial),
        view_deg=view_deg(dial),
    )


def _band_thickness_mm(dial: BandDial) -> float:
    laser, radius_mm = dial.config.laser, dial.plan.radius_mm
    assert laser
    bendable_mm = float(np.floor(radius_mm / _BEND_RATIO * 10)) / 10
    band_mm = laser.band_thickness_mm or min(laser.thickness_mm, bendable_mm)
    if band_mm > radius_mm / _TIGHTEST_BEND_RATIO:
        raise dial.config.refusal(
            "laser.band_thickness", f"too thick to bend to a radius of {radius_mm:g} mm"
        )
    return band_mm


def _tabs_x_mm(drum: Drum, former: str) -> list[tuple[float, float]]:
    """Where each tab starts and ends, along the band's edge."""
    first_x, last_x, _ = drum.edge(former)
    count = max(2, round((last_x - first_x) / (_TAB_PITCH * drum.radius_mm)))
    width_mm = min(_TAB_WIDTH * drum.radius_mm, (last_x - first_x) / 5)
    inset_mm = width_mm / 2 + drum.rim_mm
    middles_x = np.linspace(first_x + inset_mm, last_x - inset_mm, count)
    return [(x - width_mm / 2, x + width_mm / 2) for x in middles_x]


def _band(drum: Drum) -> Part:
    face, tabs = drum.dial.faces[0], []
    for former, outward in ((LOWER, 1), (UPPER, -1)):
        y = drum.edge(former)[2]
        tabs += [
            box(a, y - outward * 0.02, b, y + outward * drum.sheet_mm) for a, b in _tabs_x_mm(drum, former)
        ]
    shape = (shapely.union_all([face.outline, *tabs]) - shapely.union_all(face.holes)).simplify(1e-4)
    return face_part("band", face, shape, drum.outer_mm - drum.radius_mm)


def _former(drum: Drum, name: str) -> Part:
    play_mm = max(drum.fit_mm, 0) / 2 + _TAB_PLAY_MM
    radii_mm = (drum.radius_mm - play_mm, drum.outer_mm + play_mm)
    slots = [
        planar.sector((0, 0), *radii_mm, drum.turn_rad(a - play_mm), drum.turn_rad(b + play_mm))
        for a, b in _tabs_x_mm(drum, name)
    ]
    former = drum.across_axis(
        name, drum.former_x_mm(name), drum.former_shape(name) - shapely.union_all(slots)
    )
    return replace(former, mark_in=box(-drum.spread_mm, drum.outer_mm, drum.spread_mm, _FAR_MM))


def _tenons_x_mm(side: Cradle) -> list[tuple[float, float]]:
    south_x, north_x = side.foot_x_mm
    return [(south_x + a * (north_x - south_x), south_x + b * (north_x - south_x)) for a, b in _TENONS]


def _brace_tenons_mm(drum: Drum) -> list[tuple[float, float]]:
    return [
        (way * _BRACE_TENON[0] * drum.spread_mm, way * _BRACE_TENON[1] * drum.spread_mm) for way in (-1, 1)
    ]


def _with_tenons(
    shape: shapely.Geometry, spans_mm: list[tuple[float, float]], ground_y: float, depth_mm: float
) -> shapely.Geometry:
    return shapely.union_all([shape, *(box(a, ground_y - 0.01, b, ground_y + depth_mm) for a, b in spans_mm)])


def _cheeks(drum: Drum, side: Cradle) -> list[Part]:
    t, ground_y = drum.sheet_mm, side.ground_y_mm
    lap = slot(side.brace_x_mm, t + drum.fit_mm, ground_y - side.brace_height_mm / 2, _FAR_MM)
    shape = _with_tenons(side.cheek - _window(drum, side), _tenons_x_mm(side), ground_y, t) - lap
    return cheek_parts(drum, shape)


def _window(drum: Drum, side: Cradle) -> shapely.Polygon:
    """A round opening where the cheek is broad, clear of the brace."""
    brace = slot(side.brace_x_mm, drum.sheet_mm, side.ground_y_mm - side.brace_height_mm, _FAR_MM)
    radius = shapely.maximum_inscribed_circle(side.cheek - brace, 0.1)
    radius_mm = radius.length - 1.5 * drum.finger_mm
    return planar.disc(radius.coords[0], radius_mm) if radius_mm > drum.finger_mm else shapely.Polygon()


def _brace(drum: Drum, side: Cradle) -> Part:
    """It flares towards the ground like the cheeks, and widens their stance."""
    t, ground_y, height_mm = drum.sheet_mm, side.ground_y_mm, side.brace_height_mm
    top_mm = drum.spread_mm + t / 2 + drum.finger_mm
    reach_mm, plinth_mm = _brace_reach_mm(drum), min(1.5 * t, height_mm / 2)
    rise = np.linspace(0, 1, 25)
    flank = np.column_stack(
        [
            top_mm + (reach_mm - top_mm) * (1 - rise) ** 2.5,
            ground_y - plinth_mm - (height_mm - plinth_mm) * rise,
        ]
    )
    flank = np.vstack([(reach_mm, ground_y + t), flank])
    body = rounded(shapely.Polygon(np.vstack([flank, flank[::-1] * (-1, 1)])), 0, t / 2)
    body &= box(-_FAR_MM, -_FAR_MM, _FAR_MM, ground_y)
    laps = [
        slot(way * drum.spread_mm, t + drum.fit_mm, -_FAR_MM, ground_y - height_mm / 2) for way in (-1, 1)
    ]
    shape = _with_tenons(body, _brace_tenons_mm(drum), ground_y, t) - shapely.union_all(laps)
    return sheet(BRACE, -NORTH, -UP, side.brace_x_mm * NORTH, shape, t)


def _brace_reach_mm(drum: Drum) -> float:
    return max(_BRACE_REACH * drum.radius_mm, drum.spread_mm + 2 * drum.finger_mm)


def _base(drum: Drum, side: Cradle) -> Base:
    """Drawn from above, with x east and y south."""
    config, t, brace_y = drum.dial.config, drum.sheet_mm, -side.brace_x_mm
    cheeks_x, reach_mm = (-drum.spread_mm, drum.spread_mm), _brace_reach_mm(drum)
    feet = [slot(x, t, -side.foot_x_mm[0], -side.foot_x_mm[1]) for x in cheeks_x]
    feet.append(box(-reach_mm, brace_y - t / 2, reach_mm, brace_y + t / 2))
    tenons = [slot(x, t, -a, -b) for x in cheeks_x for a, b in _tenons_x_mm(side)]
    tenons += [box(a, brace_y - t / 2, b, brace_y + t / 2) for a, b in _brace_tenons_mm(drum)]
    mortises = mortises_for(config, shapely.union_all(tenons))
    return levelling_base(config, -side.ground_y_mm * UP, shapely.union_all(feet), mortises)


def _bead_gauge(drum: Drum, bead: Part) -> Part:
    """A stick that stands on the lower former, beside the rod, and carries the bead at its height."""
    rod, sky = drum.dial.gnomon, drum.dial.config.site.sky
    shape = slot(0, _BEAD_GAUGE_WIDTH_MM, bead.thickness_mm / 2, -rod.from_mm)
    middle = (rod.diameter_mm + drum.sheet_mm) / 2 * sky.noon
    return sheet(BEAD_GAUGE, sky.noon, -sky.axis, middle, shape, drum.sheet_mm)


def _gauge(drum: Drum, bead: Part) -> Part:
    """Under the rod, below the bead."""
    dial, sky = drum.dial, drum.dial.config.site.sky
    corner = -bead.thickness_mm * sky.axis - dial.gnomon.diameter_mm / 2 * sky.noon
    return gauge(dial.config, corner, sky.axis, 2 * drum.radius_mm, drum.sheet_mm)


def _has_room_for_gauge(drum: Drum, bead: Part) -> bool:
    rod = drum.dial.gnomon
    room_mm = min(-rod.from_mm - bead.thickness_mm, drum.radius_mm - rod.diameter_mm)
    return gauge_side_mm(2 * drum.radius_mm) < room_mm
