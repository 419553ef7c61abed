"""The paper kit of a flat dial: a braced gnomon, on a sled if it moves, and a stand if the plate slopes."""

from dataclasses import dataclass, field, replace

import numpy as np
import shapely

from dialgen.arrays import unit
from dialgen.dial.model import Face, FinDial
from dialgen.dial.stock import CARD_MM
from dialgen.drawing.shapes import Item, filled
from dialgen.geometry import planar
from dialgen.kits import paper_fin
from dialgen.kits.fin_drawing import extent_mm, measured_drawing
from dialgen.kits.fin_tip import bead_part, tip_measures, vane_part
from dialgen.kits.flat_stand import PLATE_WITH_GNOMON, flat_stand
from dialgen.kits.nets import Piece, glue_tab, guide, net
from dialgen.kits.paper_fin import Brace
from dialgen.kits.parts import Kit, Part, Purchase, Step
from dialgen.sun.sky import UP
from dialgen.theme import Theme

_LARGEST_FOLDED_MM = 250.0  # a larger gnomon is not made of paper, and gets its measured drawing alone
_SLIT_PLAY_MM = 0.2
_SEAT_TAB_MM, _CLAW_GAP_MM = 10.0, 2.0
_SLED_MARGIN_MM = 7.0


@dataclass
class _Work:
    """A kit as it is gathered."""

    parts: list[Part] = field(default_factory=list)
    pieces: list[Piece] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)
    to_buy: list[Purchase] = field(default_factory=list)
    plate_marks: list[Item] = field(default_factory=list)  # printed on the paper plate alone
    notches: shapely.Geometry = field(default_factory=shapely.Polygon)


def kit(dial: FinDial) -> tuple[Kit, list[Piece]]:
    theme, fin, first, work = Theme.of(dial.config), dial.gnomon, dial.faces[0], _Work()
    is_set_out = _is_set_out(dial)
    is_folded = extent_mm(fin) <= _LARGEST_FOLDED_MM and not is_set_out
    if is_folded:
        work.steps.append(Step("paper_cut"))
        _add_folded_gnomon(work, dial, theme)
    else:
        work.parts += [*paper_fin.fin_parts(dial, None), *_tip_parts(dial)]
        words = "set_out_gnomon" if is_set_out else "large_gnomon"
        if fin.travel_mm:
            words = "set_out_standing" if is_set_out else "large_standing"
        work.steps.append(Step(words, ("plate", *(part.name for part in work.parts))))
    work.pieces.append(measured_drawing(theme, fin, dial.config.print.units))
    if is_folded and dial.mount.kind == "slope" and not dial.mount.hangs:
        _add_stand(work, dial, theme)
    shape = planar.largest(first.outline - work.notches)
    plate = Part("plate", first.surface, shape, CARD_MM, first.drawing.items, face=first.name)
    plates = [_plate_piece(face, work.plate_marks) for face in dial.faces]
    done = Kit([plate, *work.parts], work.steps, to_buy=work.to_buy, measures=tip_measures(dial))
    return done, [*plates, *work.pieces]


def _is_set_out(dial: FinDial) -> bool:
    """A face that is marked out by tape is no paper model, so its gnomon is not folded either."""
    drawing, config = dial.faces[0].drawing, dial.config
    exceeds_paper = (np.sort([drawing.width_mm, drawing.height_mm]) > config.paper_mm).any()
    return bool(exceeds_paper) and not config.print.tiles


def _plate_piece(face: Face, marks: list[Item]) -> Piece:
    drawing = replace(face.drawing, items=[*face.drawing.items, *marks])
    return Piece(drawing, face.outline, face.name, parts=("plate",))


def _tip_parts(dial: FinDial) -> list[Part]:
    if dial.gnomon.bead:
        return [bead_part(dial, dial.gnomon.bead)]
    return [vane_part(dial, dial.gnomon.vane)] if dial.gnomon.vane else []


def _add_folded_gnomon(work: _Work, dial: FinDial, theme: Theme) -> None:
    """Each half-year's plate gets one."""
    fin, normal, brace = dial.gnomon, dial.faces[0].surface.normal, Brace.of(dial)
    parts = [*paper_fin.fin_parts(dial, brace), *_tip_parts(dial)]
    pieces = [paper_fin.gnomon_net(theme, fin, brace)]
    if fin.bead:
        work.steps.append(Step("fold_fin_wire", ("gnomon", "bead"), onto=()))
        values = {
            "wire": fin.bead.bore_mm,
            "length": paper_fin.wire_mm(fin),
            "diameter": fin.bead.diameter_mm,
        }
        work.to_buy.append(Purchase("flat_wire", {"count": len(dial.faces), **values}))
    else:
        work.steps.append(Step("fold_fin", ("gnomon",), onto=()))
    if brace:
        pieces.append(paper_fin.brace_net(theme, fin, brace))
        work.steps.append(Step("fold_brace", ("brace",), normal))
    if fin.travel_mm:
        sled = _sled(dial, brace)
        parts = [replace(part, surface=part.surface.shifted(UP * CARD_MM)) for part in (*parts, sled)]
        foot = fin.foot_xy + np.outer(fin.foot_mm, fin.along_xy)
        pieces.append(
            net(theme, theme.words("part.sled"), [sled.shape], marks=[guide(theme, [foot])], parts=["sled"])
        )
        work.steps += [Step("fold_sled", ("sled",), UP), Step("fold_set", ("plate",), UP)]
    else:
        ways = dict.fromkeys(("gnomon", "brace", "bead"), -normal)
        work.steps.append(Step("fold_foot", (*ways, "plate"), ways, onto=()))
    if fin.vane:
        pieces.append(paper_fin.vane_net(theme, fin))
        work.steps.append(Step("fold_vane", ("vane",), -normal))
    if fin.bead or fin.vane:
        work.steps.append(Step("fold_nodus"))
    work.parts += parts
    work.pieces += [*pieces * len(dial.faces), paper_fin.square_net(theme, fin)]


def _sled(dial: FinDial, brace: Brace | None) -> Part:
    """Its point is under the gnomon's upright edge."""
    fin = dial.gnomon
    heel = fin.foot_xy + fin.foot_mm[1] * fin.along_xy
    corners = [fin.foot_xy, *(heel + np.outer((-_SLED_MARGIN_MM, _SLED_MARGIN_MM), fin.across_xy))]
    if brace:
        ends = brace.line_xy(fin)
        corners += [*(ends - fin.along_xy), *(ends + heel - ends.mean(axis=0))]
    return Part(
        "sled", dial.faces[0].surface, planar.largest(shapely.MultiPoint(corners).convex_hull), CARD_MM
    )


def _add_stand(work: _Work, dial: FinDial, theme: Theme) -> None:
    stand = flat_stand(dial, CARD_MM, _SLIT_PLAY_MM)
    angle = f"{theme.words.number(dial.mount.tilt_deg, 1, trim=True)}°"
    for cheek, (head, toe) in zip(stand.cheeks, stand.seats, strict=True):
        gap = _CLAW_GAP_MM * unit(toe - head)
        hinge = np.array([toe - gap, head + gap])
        tab = glue_tab(hinge[0], hinge[1], _SEAT_TAB_MM)
        title, called = theme.words("part.cheek"), [f"cheek:{cheek.side}"]
        work.pieces.append(
            net(
                theme, title, [cheek.shape], tabs=[tab], caption=[angle], mountain_folds=[hinge], parts=called
            )
        )
    for rib in stand.ribs:
        work.pieces.append(net(theme, theme.words("part.rib"), [rib.shape], parts=[f"rib:{rib.side}"]))
    work.parts += [*stand.cheeks, *stand.ribs]
    work.notches = stand.notches
    work.plate_marks.append(filled(stand.notches & dial.faces[0].outline, theme.solid, "cut"))
    work.steps += [
        Step("fold_stand", ("rib", "cheek"), {"cheek": -UP}, onto=()),
        Step("fold_seat", PLATE_WITH_GNOMON, -dial.faces[0].surface.normal, onto=("rib", "cheek")),
    ]
