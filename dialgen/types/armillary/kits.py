"""The sphere in card on a floor, or cut from sheet on a levelling base."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np
import shapely

from dialgen.arrays import Array
from dialgen.artwork.legend import position_text
from dialgen.dial.stock import CARD_MM
from dialgen.drawing.shapes import Item, arrow
from dialgen.geometry import planar
from dialgen.kits import nets
from dialgen.kits.base import levelling_base, mortises_for
from dialgen.kits.gauge import gauge
from dialgen.kits.nets import Piece
from dialgen.kits.paper_rod import paper_rod
from dialgen.kits.parts import Kit, Part, Purchase, Step, box, face_part, sheet, slot, with_tenons
from dialgen.sun.sky import EAST, NORTH, UP
from dialgen.theme import Theme

from .design import ArmillaryDial
from .sphere import BEARING, BRACE, CHEEK, EQUATOR, RING, Sphere

_LEAST_SIZE_SHEETS = 30  # a smaller ring has no room for its joints
_BEND_RATIO = 100  # a strip bends without harm to a radius this many times its thickness
_TIGHTEST_BEND_RATIO = 50  # a thicker one would not pass the ring
_TENONS = ((0.04, 0.14), (0.8, 0.96))  # along a foot; they differ, so that a part fits one way round only
_BRACE_TENON = (0.3, 0.7)  # from the ring to a cheek
_FLOOR = "band-floor"
_SLIT_PLAY_MM = 0.1
_EAR_MM = 3.0
_GLUE_MM = 0.02  # behind the band
_TAB_MM, _TAB_GAP_MM, _TAB_PITCH_RAD = 7.0, 2.0, np.radians(14)
_VIEW_BEARING_DEG = 138.0


def _band(dial: ArmillaryDial, thickness_mm: float) -> Part:
    face = dial.faces[0]
    return face_part("band", face, face.outline, thickness_mm)


def _notched_band(sphere: Sphere, thickness_mm: float) -> Part:
    """Each end runs on to both sides of its hook, so that it cannot slide along the axis."""
    band, plan = _band(sphere.dial, thickness_mm), sphere.dial.plan
    middle_y, ears = plan.height_mm / 2, []
    for end_x, way in ((0.0, -1), (plan.width_mm, 1)):
        for side in (-1, 1):
            near_y, far_y = middle_y + side * np.array([sphere.slot_mm, plan.horn_mm]) / 2
            ears.append(box(end_x - way * 0.01, near_y, end_x + way * _EAR_MM, far_y))
    return replace(band, shape=planar.largest(shapely.union_all([band.shape, *ears])))


def _sphere_steps(dial: ArmillaryDial, fixing_band: str) -> list[Step]:
    noon = dial.config.site.sky.noon
    return [
        Step("sphere_equator", (EQUATOR,), -noon),
        Step(fixing_band, ("band",), -noon),
        Step("sphere_rod", ("rod", BEARING), EAST),
    ]


def _view_deg(dial: ArmillaryDial) -> tuple[float, float]:
    """From where the band's inside can be seen, and the equator is not edge on."""
    return _VIEW_BEARING_DEG, 14.0 if dial.mount.tilt_deg < 72 else 30.0


def laser_kit(dial: ArmillaryDial) -> Kit:
    config, laser, plan, sky = dial.config, dial.config.laser, dial.plan, dial.config.site.sky
    assert laser
    _check_thickness(dial)
    t, band_mm = laser.thickness_mm, _band_thickness_mm(dial)
    sphere = Sphere(dial, t, laser.fit_mm, plan.radius_mm + band_mm + _GLUE_MM)
    uprights, soles, tenons = [], [], []
    for part, east_mm, foot_x in _uprights(sphere):
        spans = np.interp(_TENONS, (0, 1), foot_x)
        uprights.append(with_tenons(part, spans, sphere.ground_y))
        soles.append(slot(east_mm, t, -foot_x[0], -foot_x[1]))
        tenons += [slot(east_mm, t, -first, -last) for first, last in spans]
    spans = np.outer([-1, 1], _BRACE_TENON) * sphere.spread_mm
    soles.append(slot(0, 2 * sphere.brace_reach_mm, -t / 2, t / 2))
    tenons += [box(first, -t / 2, last, t / 2) for first, last in spans]
    mortises = mortises_for(config, shapely.union_all(tenons))
    base = levelling_base(config, -sphere.ground_y * UP, shapely.union_all(soles), mortises)
    parts = [_notched_band(sphere, band_mm), *uprights, with_tenons(sphere.brace(), spans, sphere.ground_y)]
    parts += [sphere.equator(), *sphere.bearings(), base.part, sphere.rod()]
    steps = [
        Step("sphere_stand", ("base", BRACE, RING, CHEEK), {RING: -UP, CHEEK: -UP}, onto=()),
        *_sphere_steps(dial, "sphere_band"),
        base.steps[0],
        Step("band_slope", ("gauge",)),
        *base.steps[1:],
    ]
    corner = 0.2 * plan.radius_mm * sky.axis - dial.gnomon.diameter_mm / 2 * sky.noon
    tools = [gauge(config, corner, sky.axis, 2 * plan.radius_mm, t)]
    measures = {"slope": dial.mount.tilt_deg}
    to_buy = [*base.to_buy, Purchase("plumb_line")]
    return Kit(parts, steps, tools=tools, to_buy=to_buy, measures=measures, view_deg=_view_deg(dial))


def _check_thickness(dial: ArmillaryDial) -> None:
    assert dial.config.laser
    size_mm, least_mm = 2 * dial.plan.outer_mm, _LEAST_SIZE_SHEETS * dial.config.laser.thickness_mm
    if size_mm < least_mm:
        fix = f"use {size_mm / _LEAST_SIZE_SHEETS:.3g} mm at most, or make the dial {least_mm:g} mm"
        raise dial.config.refusal("laser.thickness", f"too thick for a ring of {size_mm:g} mm: {fix}")


def _band_thickness_mm(dial: ArmillaryDial) -> float:
    laser, radius_mm = dial.config.laser, dial.plan.radius_mm
    assert laser
    thickest_mm, bendable_mm = (
        np.floor(10 * radius_mm / own) / 10 for own in (_TIGHTEST_BEND_RATIO, _BEND_RATIO)
    )
    if (laser.band_thickness_mm or 0) > thickest_mm:
        cause = f"too thick for a band with a radius of {radius_mm:g} mm; {thickest_mm:g} mm would do"
        raise dial.config.refusal("laser.band_thickness", cause)
    return laser.band_thickness_mm or min(laser.thickness_mm, float(bendable_mm))


def _uprights(sphere: Sphere) -> list[tuple[Part, float, tuple[float, float]]]:
    """The ring and the cheeks: each with how far east it stands, and the ends of its foot."""
    west, east = sphere.cheeks()
    return [
        (sphere.ring(), 0.0, sphere.ring_foot_x_mm),
        (west, -sphere.spread_mm, sphere.cheek_foot_x_mm),
        (east, sphere.spread_mm, sphere.cheek_foot_x_mm),
    ]


def paper_kit(dial: ArmillaryDial) -> tuple[Kit, list[Piece]]:
    theme, face, plan = Theme.of(dial.config), dial.faces[0], dial.plan
    # Card keeps its length half-way through, so that is what must lie on the radius. Behind it are the tabs.
    sphere = Sphere(dial, CARD_MM, _SLIT_PLAY_MM, plan.radius_mm + 1.5 * CARD_MM)
    uprights, brace, equator = _uprights(sphere), sphere.brace(), sphere.equator()
    bearings, rod = sphere.bearings(), sphere.rod()
    reach_mm = np.abs([*sphere.ring_foot_x_mm, *sphere.cheek_foot_x_mm]).max()
    floor = box(-sphere.brace_reach_mm, -reach_mm, sphere.brace_reach_mm, reach_mm).buffer(_TAB_GAP_MM)
    parts = [_band(dial, CARD_MM), *(part for part, _, _ in uprights), brace, equator, *bearings, rod]
    parts.append(sheet(_FLOOR, UP, -NORTH, -(sphere.ground_y + CARD_MM / 2) * UP, floor, CARD_MM))
    steps = [
        Step("paper_cut"),
        Step("sphere_floor", (_FLOOR, BRACE, RING, CHEEK), {RING: -UP, CHEEK: -UP}, onto=()),
        *_sphere_steps(dial, "sphere_paper_band"),
    ]
    ring, cheek = (_upright_piece(theme, part, foot_x, sphere.ground_y) for part, _, foot_x in uprights[:2])
    bearing = _plain_piece(theme, bearings[0])
    pieces = [
        Piece(face.drawing, face.outline, face.name, parts=("band",)),
        *(ring, cheek, cheek, bearing, bearing),
        _plain_piece(theme, brace),
        _equator_piece(theme, sphere, equator),
        _floor_piece(theme, sphere, floor),
        paper_rod(dial, rod, {}),
    ]
    return Kit(parts, steps, view_deg=_view_deg(dial)), pieces


def _plain_piece(
    theme: Theme,
    part: Part,
    tabs: Sequence[shapely.Polygon] = (),
    folds: Sequence[Array] = (),
    marks: Sequence[Item] = (),
) -> Piece:
    title = theme.words(f"part.{part.name}")
    return nets.net(
        theme, title, [part.shape], tabs=tabs, marks=marks, mountain_folds=folds, parts=[part.name]
    )


def _upright_piece(theme: Theme, part: Part, foot_x_mm: tuple[float, float], ground_y: float) -> Piece:
    """With a tab on each side of the brace, and N at its northern end."""
    south_x, north_x = foot_x_mm
    folds = [
        np.array([(a, ground_y), (b, ground_y)]) for a, b in ((south_x, -_TAB_GAP_MM), (_TAB_GAP_MM, north_x))
    ]
    north = theme.pen(2.6, bold=True).label(theme.words("compass.n"), (north_x - 5, ground_y - 2.2))
    tabs = [nets.glue_tab(start, end, _TAB_MM) for start, end in folds]
    return _plain_piece(theme, part, tabs, folds, [*part.art, north])


def _equator_piece(theme: Theme, sphere: Sphere, equator: Part) -> Piece:
    """Its tabs fold back, and take the band. They are so short that their chords may stand for the arc."""
    first_rad, last_rad = sphere.turns_rad
    gap_rad, tabs, folds = 2 * _TAB_GAP_MM / sphere.seat_mm, [], []
    depth_mm = min(_TAB_MM, sphere.dial.plan.horn_mm / 2)
    for start_rad, end_rad in ((first_rad + gap_rad, np.pi - gap_rad), (np.pi + gap_rad, last_rad - gap_rad)):
        ends_rad = np.linspace(start_rad, end_rad, 2 * round((end_rad - start_rad) / _TAB_PITCH_RAD))
        for pair_rad in list(pairwise(ends_rad))[::2]:
            start, end = planar.polar((0, 0), sphere.seat_mm + 0.01, np.array(pair_rad))
            folds.append(np.array([start, end]))
            tabs.append(
                nets.glue_tab(start, end, depth_mm)
                | planar.sector((0, 0), sphere.seat_mm - 0.5, sphere.seat_mm + 0.01, *pair_rad)
            )
    return _plain_piece(theme, equator, tabs, folds)


def _floor_piece(theme: Theme, sphere: Sphere, floor: shapely.Polygon) -> Piece:
    """From above, with north at the top."""
    guides = [np.array([(-sphere.brace_reach_mm, 0), (sphere.brace_reach_mm, 0)])]
    guides += [np.array([(east_mm, -x) for x in foot_x]) for _, east_mm, foot_x in _uprights(sphere)]
    x, top_y = sphere.spread_mm / 2, floor.bounds[1] + 4
    marks = [
        nets.guide(theme, guides),
        *arrow((x, top_y + 12), (x, top_y), theme.medium, 3.0),
        theme.pen(3.0, bold=True).label(theme.words("compass.n"), (x + 4, top_y + 3)),
    ]
    caption = [position_text(sphere.dial.config, theme)]
    return nets.net(
        theme, theme.words(f"part.{_FLOOR}"), [floor], marks=marks, caption=caption, parts=[_FLOOR]
    )
