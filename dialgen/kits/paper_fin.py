"""A flat gnomon in card: folded double, and held square by a brace that is slotted across its foot."""

import numpy as np
import shapely
from shapely import Polygon

from dialgen.arrays import Array, unit
from dialgen.dial.model import FinDial
from dialgen.dial.stock import CARD_MM
from dialgen.drawing.shapes import Item, line
from dialgen.geometry import planar
from dialgen.geometry.fins import Fin
from dialgen.kits.flat_stand import FAR_MM
from dialgen.kits.nets import Piece, glue_tab, guide, net, slit
from dialgen.kits.parts import Part, box, fin_part, fin_profile, sheet, slot
from dialgen.records import record
from dialgen.theme import Theme

_TAB_PER_LENGTH, _TAB_RANGE_MM = 0.2, (3.0, 7.0)
_BRACE_STATION = 0.35  # along the foot, which is near a style's root and well behind a nodus
_BRACE_PER_FIN, _BRACE_PER_HEIGHT = 0.7, 0.35  # its height: of the gnomon's there, and at its top
_BRACE_RANGE_MM = (4.0, 18.0)  # a gnomon too low for the smaller is stiff enough on its tabs
_BRACE_PER_PLATE = 0.03  # beside a style, a taller one hides the edge of a low Sun's shadow
_PRONG_MM = 1.5
_WIRE_GRIP = 0.6  # the share of the stalk along which the wire is glued
_SQUARE_RANGE_MM, _SQUARE_ABOVE_MM = (50.0, 100.0), 15.0
_DRAWN = np.array([1, -1])  # a profile's y runs up, and a drawing's down


@record()
class Brace:
    """A triangle that stands on the plate, `station_mm` along the gnomon's foot."""

    station_mm: float
    height_mm: float

    @classmethod
    def of(cls, dial: FinDial) -> "Brace | None":
        fin = dial.gnomon
        station_mm = float(np.interp(_BRACE_STATION, (0, 1), fin.foot_mm))
        above = shapely.LineString([(station_mm, 0), (station_mm, FAR_MM)]) & fin.notched
        room_mm = min(planar.pieces(above, "LineString"), key=lambda own: own.bounds[1]).length
        lowest_mm, tallest_mm = _BRACE_RANGE_MM
        height_mm = min(_BRACE_PER_FIN * room_mm, _BRACE_PER_HEIGHT * fin.edge[1, 1], tallest_mm)
        if not (fin.bead or fin.vane or fin.travel_mm):
            height_mm = min(height_mm, max(lowest_mm, _BRACE_PER_PLATE * min(dial.settings.size_mm)))
        return cls(station_mm, height_mm) if height_mm >= lowest_mm else None

    @property
    def lap_y(self) -> float:
        """Where its slit and the gnomon's meet. Its own is the longer: that one holds the gnomon upright."""
        return -self.height_mm / 3

    def outline(self, fin: Fin) -> Polygon:
        top_mm = folded_mm(fin) / 2 + _PRONG_MM
        side = np.array(
            [(top_mm + self.height_mm, 0), (top_mm + self.height_mm, -1), (top_mm, -self.height_mm)]
        )
        return Polygon([*side, *side[::-1] * (-1, 1)])

    def line_xy(self, fin: Fin) -> Array:
        """Where it stands on the plate."""
        half_mm = self.outline(fin).bounds[2]
        return fin.foot_xy + self.station_mm * fin.along_xy + np.outer((-half_mm, half_mm), fin.across_xy)


def folded_mm(fin: Fin) -> float:
    return max(fin.thickness_mm, 2 * CARD_MM)


def fin_parts(dial: FinDial, brace: Brace | None) -> list[Part]:
    fin, plate = dial.gnomon, dial.faces[0].surface
    if not brace:
        return [fin_part(dial, fin_profile(fin), folded_mm(fin))]
    gnomon = fin_part(
        dial, fin_profile(fin) - slot(brace.station_mm, CARD_MM, brace.lap_y, 1), folded_mm(fin)
    )
    shape = brace.outline(fin) - slot(0, folded_mm(fin), -FAR_MM, brace.lap_y)
    middle = plate.to_space(brace.line_xy(fin).mean(axis=0))
    return [gnomon, sheet("brace", gnomon.surface.x_axis, -plate.normal, middle, shape, CARD_MM)]


def brace_net(theme: Theme, fin: Fin, brace: Brace) -> Piece:
    marks = slit(theme, np.array([0, -brace.height_mm]), np.array([0, brace.lap_y]), folded_mm(fin))
    return net(theme, theme.words("part.brace"), [brace.outline(fin)], marks=marks, parts=["brace"])


def gnomon_net(theme: Theme, fin: Fin, brace: Brace | None) -> Piece:
    """Two sides that fold together along the longest straight edge, with a spine as wide as it is thick."""
    side, crease = fin_profile(fin), _crease(fin)
    x, y = unit(crease[1] - crease[0])
    out = np.array([y, -x])
    linear = np.eye(2) - 2 * np.outer(out, out)
    mirror = np.column_stack([linear, crease[0] - linear @ crease[0] + out * fin.thickness_mm])
    panels, folds = [side, planar.mapped_geometry(side, mirror)], [crease]
    if fin.thickness_mm:
        panels.append(shapely.MultiPoint([*crease, *planar.mapped(crease, mirror)]).convex_hull)
        folds.append(planar.mapped(crease, mirror))

    hinges = [np.array([(x_mm, 0.0) for x_mm in fin.foot_mm])]
    if fin.vane:
        hinges.append(np.array([(x_mm, side.bounds[1]) for x_mm in fin.vane.seat_mm[::-1]]))
    # Where an edge is steep the two sides' tabs would meet, so each keeps to its own side of the crease.
    own_side = Polygon(crease[0] + FAR_MM * np.array([(x, y), (-x, -y), -out]))
    tabs = [glue_tab(hinge[0], hinge[1], _tab_mm(hinge)) & own_side for hinge in hinges]
    marks = _side_marks(theme, fin, brace, _tab_mm(hinges[0]))
    return net(
        theme,
        theme.words("part.gnomon"),
        panels,
        folds,
        [*tabs, *(planar.mapped_geometry(tab, mirror) for tab in tabs)],
        [*marks, *(mark.moved(mirror) for mark in marks)],
        mountain_folds=[*hinges, *(planar.mapped(hinge, mirror) for hinge in hinges)],
        parts=["gnomon"],
    )


def _crease(fin: Fin) -> Array:
    """As it is drawn, and running clockwise, so that the profile lies on its right."""
    ring = planar.rings(planar.mapped_geometry(fin.profile, np.array([[1, 0, 0], [0, -1, 0]])))[0]
    edges = [edge for edge in np.stack([ring, np.roll(ring, -1, axis=0)], axis=1) if edge[:, 1].any()]
    if fin.vane:  # its seat takes tabs
        edges = [edge for edge in edges if edge[0, 1] != edge[1, 1]]
    return np.asarray(max(edges, key=lambda edge: float(np.hypot(*(edge[1] - edge[0])))))


def _tab_mm(hinge: Array) -> float:
    return float(np.clip(_TAB_PER_LENGTH * np.ptp(hinge[:, 0]), *_TAB_RANGE_MM))


def _side_marks(theme: Theme, fin: Fin, brace: Brace | None, tab_mm: float) -> list[Item]:
    marks: list[Item] = []
    if brace:
        marks += slit(
            theme, np.array([brace.station_mm, tab_mm]), np.array([brace.station_mm, brace.lap_y]), CARD_MM
        )
    if fin.bead:
        glued_mm = np.array([fin.bead.stalk_gap_mm, wire_mm(fin)])
        marks.append(guide(theme, [(fin.edge[1] - np.outer(glued_mm, fin.bead.way)) * _DRAWN]))
    return marks


def wire_mm(fin: Fin) -> float:
    """The length of a bead's wire, from the bead's middle."""
    assert fin.bead
    return float(round(_WIRE_GRIP * fin.edge[1, 1] / fin.bead.way[1]))


def vane_net(theme: Theme, fin: Fin) -> Piece:
    """Its guide lies along the gnomon's top, and shows where that begins and ends."""
    assert fin.vane
    vane, arm_mm = fin.vane, folded_mm(fin)
    seat = [np.array([(x_mm, 0.0) for x_mm in vane.seat_mm])]
    seat += [np.array([(x_mm, -arm_mm), (x_mm, arm_mm)]) for x_mm in vane.seat_mm]
    shape = vane.outline - planar.disc((0, 0), vane.aperture_mm / 2) if vane.aperture_mm else vane.outline
    return net(theme, theme.words("part.vane"), [shape], marks=[guide(theme, seat)], parts=["vane"])


def square_net(theme: Theme, fin: Fin) -> Piece:
    """A set square, with a mark at the height of the gnomon's top if it reaches so far."""
    height_mm = float(fin.edge[1, 1])
    side_mm = float(np.clip(height_mm + _SQUARE_ABOVE_MM, *_SQUARE_RANGE_MM))
    shape = (box(0, 0, 10, -side_mm) | box(0, 0, 0.8 * side_mm, -10)).convex_hull
    marks: list[Item] = []
    if height_mm < side_mm:
        marks.append(line([(0, -height_mm), (8, -height_mm)], theme.stroke(0.35, theme.style.second)))
    return net(theme, theme.words("part.square"), [shape], marks=marks)
