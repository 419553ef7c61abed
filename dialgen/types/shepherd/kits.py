"""In paper, a label and a collar that turns round a can. From a laser, a drum for the label, with a cap."""

from dataclasses import replace

import numpy as np
import shapely

from dialgen.dial.stock import CARD_MM
from dialgen.drawing.shapes import Item, arrow, filled
from dialgen.geometry import planar
from dialgen.geometry.fins import curve
from dialgen.kits import nets
from dialgen.kits.base import mortises_for
from dialgen.kits.meridian import check_thickness
from dialgen.kits.nets import Piece
from dialgen.kits.parts import TENON_SHARE, Kit, Part, Purchase, Step, box, rod_hole, sheet, slot
from dialgen.sun.sky import UP
from dialgen.theme import Theme

from .design import TONGUE, ShepherdDial, inscription
from .plan import PAPER_MM, Plan

_FAR_MM = 1e6
_VIEW_DEG = (138.0, 20.0)
_TAB_MM = 8.0
_CAN_ENDS = 0.1  # of its diameter: how far the can shows above and below the label
_PIN_MM = 3.0
_GLUE_MM = 0.02  # under the label
_CLEAR_MM = 0.5  # between a cut gnomon and the label
_TIP_MM = 1.5  # the height of a cut gnomon's blunt end
_TENONS = ((-0.8, -0.5), (0.5, 0.8))  # in radii


def _label(dial: ShepherdDial) -> Part:
    face = dial.faces[0]
    surface = dial.plan.rolled(dial.plan.radius_mm)
    return Part("label", surface, face.outline, PAPER_MM, face.drawing.items, face=face.name)


def _measures(plan: Plan) -> dict[str, float]:
    return {"length": plan.scale.gnomon_length_mm, "diameter": plan.diameter_mm}


def _level(plan: Plan, name: str, y_mm: float, shape: shapely.Geometry, thickness_mm: float) -> Part:
    """With its top this far down the label. It is drawn about the axis, with the gnomon at the bottom."""
    return sheet(name, UP, plan.outward, (plan.height_mm - y_mm - thickness_mm / 2) * UP, shape, thickness_mm)


def _upright(
    plan: Plan, name: str, shape: shapely.Geometry, thickness_mm: float, across: bool = False
) -> Part:
    """Through the axis, with x out along the gnomon or `across` it, and y as on the label."""
    normal = plan.outward if across else np.cross(-UP, plan.outward)
    return sheet(name, normal, -UP, plan.height_mm * UP, shape, thickness_mm)


def paper_kit(dial: ShepherdDial) -> tuple[Kit, list[Piece]]:
    plan, theme = dial.plan, Theme.of(dial.config)
    top_y, horizon_y = plan.rules_y_mm[3:]
    root_mm, tip_mm = plan.radius_mm + CARD_MM, plan.radius_mm + plan.scale.gnomon_length_mm
    half_mm = TONGUE * plan.scale.gnomon_length_mm
    fin = shapely.Polygon([(root_mm, top_y), (tip_mm, horizon_y - CARD_MM), (root_mm, horizon_y - CARD_MM)])
    tongue = shapely.Polygon([(-half_mm, root_mm), (half_mm, root_mm), (0, tip_mm)])
    parts = [
        _label(dial),
        Part("collar", plan.rolled(root_mm), box(0, top_y, 2 * np.pi * root_mm, horizon_y), CARD_MM),
        _upright(plan, "gnomon", fin, 2 * CARD_MM),
        _level(plan, "gnomon", horizon_y - CARD_MM, tongue, CARD_MM),
    ]
    steps = [
        Step("label_cut"),
        Step("label_wrap", ("label",), -UP, onto=("can",)),
        Step("label_collar", ("collar",), -UP, onto=("can", "label")),
        Step("label_gnomon", ("gnomon",), -plan.outward, onto=("can", "label", "collar")),
    ]
    can = Purchase("can", {"diameter": plan.diameter_mm, "height": plan.height_mm})
    kit = Kit(parts, steps, to_buy=[can], measures=_measures(plan), view_deg=_VIEW_DEG, scenery=_can(plan))
    return kit, [_label_piece(dial, theme), _collar_piece(plan, theme), _gnomon_piece(plan, theme)]


def _can(plan: Plan) -> list[Part]:
    radius_mm, end_mm = plan.radius_mm - 2 * PAPER_MM, _CAN_ENDS * plan.diameter_mm
    unrolled = box(0, -end_mm, 2 * np.pi * radius_mm, plan.height_mm + end_mm)
    wall = Part("can", plan.rolled(radius_mm), unrolled, PAPER_MM, bought=True)
    return [
        wall,
        replace(_level(plan, "can", -end_mm, planar.disc((0, 0), radius_mm), PAPER_MM), bought=True),
    ]


def _label_piece(dial: ShepherdDial, theme: Theme) -> Piece:
    """Its left end is glued over a tab at its right."""
    face, plan = dial.faces[0], dial.plan
    tab = nets.glue_tab((plan.width_mm, plan.height_mm), (plan.width_mm, 0), _TAB_MM)
    outline = shapely.union_all(shapely.buffer([face.outline, tab], 0.002, join_style="mitre"))
    items = [item for item in face.drawing.items if item.role != "outline"]
    seam = nets.guide(theme, [np.array([(plan.width_mm, 0), (plan.width_mm, plan.height_mm)])])
    return nets.piece(
        face.drawing.title,
        [*items, *nets.glue_area(theme, tab), seam, nets.cut(theme, outline)],
        outline,
        face.name,
    )


def _collar_piece(plan: Plan, theme: Theme) -> Piece:
    """It hides the label's motto, so it carries that too. Its name stays off it."""
    length_mm, height_mm = 2 * np.pi * (plan.radius_mm + CARD_MM / 2), float(np.ptp(plan.rules_y_mm[3:]))
    strip, x = box(0, 0, length_mm + _TAB_MM, height_mm), _TAB_MM + TONGUE * plan.scale.gnomon_length_mm
    room_mm = length_mm - 2 * x - _TAB_MM
    items: list[Item] = [
        filled(box(0, 0, length_mm, height_mm), theme.wash(theme.style.ring)),
        *nets.glue_area(theme, box(length_mm, 0, length_mm + _TAB_MM, height_mm)),
        *arrow((x, height_mm), (x, 0), theme.medium, height_mm / 3),
        *inscription(plan, plan.settings.motto, (x + length_mm / 2 - _TAB_MM / 2, height_mm / 2), room_mm),
        nets.cut(theme, strip),
    ]
    return nets.piece(theme.words("part.collar"), items, strip, parts=["collar"])


def _gnomon_piece(plan: Plan, theme: Theme) -> Piece:
    """Two halves that meet along the sloping top. Each has a tab for the collar, and half of the tongue."""
    length_mm, height_mm = plan.scale.gnomon_length_mm - CARD_MM, float(np.ptp(plan.rules_y_mm[3:]))
    top, heel, tip = np.array([(0, -height_mm), (0, 0), (length_mm, 0)])
    wing = np.array([0, TONGUE * plan.scale.gnomon_length_mm])
    x, y = (tip - top) / np.linalg.norm(tip - top)
    flip = np.array([[x * x - y * y, 2 * x * y], [2 * x * y, y * y - x * x]])
    other = np.column_stack([flip, top - flip @ top])  # mirrors in the sloping top
    half, tab = shapely.Polygon([top, wing, tip]), nets.glue_tab(top, heel, 0.6 * _TAB_MM)
    folds = [np.array([top, heel]), np.array([heel, tip])]
    made = nets.net(
        theme,
        theme.words("part.gnomon"),
        [half, planar.mapped_geometry(half, other)],
        [*folds, *(planar.mapped(fold, other) for fold in folds)],
        [tab, planar.mapped_geometry(tab, other)],
        mountain_folds=[np.array([top, tip])],
        parts=["gnomon"],
    )
    return replace(made, mark_in=None)


def laser_kit(dial: ShepherdDial) -> Kit:
    """The label itself is printed, since no sheet bends so tightly."""
    config, laser, plan = dial.config, dial.config.laser, dial.plan
    assert laser
    check_thickness(config, plan.diameter_mm)
    t, radius_mm = laser.thickness_mm, plan.diameter_mm / 2
    spans = radius_mm * np.array(_TENONS)
    along = shapely.union_all([slot(0, t, a, b) for a, b in spans])
    across = shapely.union_all([box(a, -t / 2, b, t / 2) for a, b in spans])
    disc = planar.disc((0, 0), radius_mm - _GLUE_MM) - rod_hole((0, 0), _PIN_MM + max(laser.fit_mm, 0))
    end = disc - mortises_for(config, along | across)
    parts = [
        replace(_label(dial), bought=True),
        replace(_level(plan, "drum-end", 0, end, t), side="upper"),
        replace(_level(plan, "drum-end", plan.height_mm - t, end, t), side="lower"),
        *_spines(plan, t, laser.fit_mm),
        replace(_level(plan, "pin", -t, planar.disc((0, 0), _PIN_MM / 2), 2 * t), bought=True),
        _level(plan, "cap", -t, disc - mortises_for(config, along), t),
        _upright(plan, "gnomon", _cut_gnomon(plan, t), t),
    ]
    drum = ("drum-end", "spine", "pin")
    steps = [
        Step("drum_frame", drum, {"drum-end:upper": -UP, "drum-end:lower": UP, "pin": -UP}, onto=()),
        Step("drum_label", ("label",), -UP, onto=drum),
        Step("drum_gnomon", ("cap", "gnomon"), {"gnomon": -UP}, onto=()),
        Step("drum_cap", ("cap", "gnomon"), -UP),
    ]
    return Kit(parts, steps, measures=_measures(plan), view_deg=_VIEW_DEG)


def _tenons(plan: Plan, from_y: float, to_y: float) -> shapely.Geometry:
    return shapely.union_all([box(a, from_y, b, to_y) for a, b in plan.diameter_mm / 2 * np.array(_TENONS)])


def _spines(plan: Plan, t: float, fit_mm: float) -> list[Part]:
    """Their corners reach the label."""
    half_mm, spare_mm = np.sqrt((plan.diameter_mm / 2) ** 2 - (t / 2) ** 2) - _GLUE_MM, (1 - TENON_SHARE) * t
    body = box(-half_mm, t, half_mm, plan.height_mm - t) | _tenons(plan, spare_mm, plan.height_mm - spare_mm)
    return [
        _upright(plan, "spine", body - slot(0, t + fit_mm, plan.height_mm / 2, mouth_y), t, mouth_y > 0)
        for mouth_y in (-_FAR_MM, _FAR_MM)
    ]


def _cut_gnomon(plan: Plan, t: float) -> shapely.Geometry:
    """It stands on the cap, reaches over the edge and down to the horizon, and from there straight out."""
    radius_mm, horizon_y = plan.radius_mm, plan.horizon_y_mm
    tip_x, crest_y = radius_mm + plan.scale.gnomon_length_mm, -t - max(2.5 * t, 0.3 * radius_mm)
    shoulder_x = min(radius_mm + max(2.5 * t, 0.25 * radius_mm), tip_x)
    back = curve((-0.92 * radius_mm, -t), (-0.92 * radius_mm, crest_y), (0, crest_y))
    shoulder = curve((0.6 * radius_mm, crest_y), (shoulder_x, crest_y), (shoulder_x, 0))
    beak = curve((shoulder_x, 0), (shoulder_x, horizon_y - 2 * _TIP_MM), (tip_x, horizon_y - _TIP_MM))
    under = [(tip_x, horizon_y), (radius_mm + _CLEAR_MM, horizon_y), (radius_mm + _CLEAR_MM, -t)]
    return shapely.Polygon([*back, *shoulder, *beak, *under]).buffer(0) | _tenons(
        plan, -t - 0.01, (TENON_SHARE - 1) * t
    )
