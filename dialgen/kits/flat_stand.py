"""What holds a flat plate, in sheet or in card: two cheeks whose claws grip its rim, and ribs across them.

It stands on the ground or, behind a plate that hangs, on the wall. Cheeks are drawn from the side, about
the plate's centre, with x forward along that ground and y towards it.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np
import shapely
from shapely import Polygon

from dialgen.arrays import Array
from dialgen.dial.model import Dial
from dialgen.geometry import planar
from dialgen.kits.parts import Part, box, rounded, sheet, slot
from dialgen.records import record
from dialgen.sun.sky import UP

PLATE_WITH_GNOMON = ("plate", "gnomon", "brace", "bead", "vane")  # glued, they go on a stand as one
FAR_MM = 1e5
_BITE_MM = 1.5  # of a claw into the rim; the border's lettering begins further in
_LEAST_CLAW_MM = 2.5  # its height, so it stands proud of card
_CLEAR_MM = 1.0  # between parts that must not touch
_LEAST_WEB_MM, _WEB_SHEETS = 5.0, 2  # the least material that is left around a cut
_LEAST_HEADROOM_MM = 15.0  # under the plate's lowest edge, for ribs and the base's nuts
# These are shares of the plate's width.
_CHEEK_OFFSET, _CHEEK_LEEWAY, _FURTHEST_ON_A_DISC = 0.3, 0.07, 0.42
# These are shares of its height.
_HEADROOM, _HALF_FOOT, _TALLEST_RIB, _WINDOW_MARGIN = 0.07, 0.28, 0.25, 0.045
_FOOT_PER_TOP = 0.8  # a cheek narrows towards the ground
_RIB_PLACES = (np.linspace(0.24, 0.42, 7), np.linspace(0.76, 0.58, 7))  # shares of the foot, best first


@record()
class Stand:
    """The parts of a stand, and where they meet the plate and the ground."""

    cheeks: list[Part]
    ribs: list[Part]
    notches: shapely.Geometry  # in the plate's rim, for the claws
    ground_y: float  # in the drawings of cheeks and ribs alike
    seats: list[Array]  # for each cheek, the ends of the edge on which the plate lies


def flat_stand(
    dial: Dial, thickness_mm: float, fit_mm: float, beneath: Sequence[Part] = (), windows: bool = False
) -> Stand:
    """Clear of the parts `beneath` the plate. `windows` lightens the cheeks."""
    layout = _Layout(dial, thickness_mm, fit_mm, beneath)
    offsets_mm = [layout.cheek_offset_mm(side) for side in (-1, 1)]
    blanks = [layout.blank(offset_mm) for offset_mm in offsets_mm]
    ribs = layout.rib_places(blanks)
    cheeks = [
        replace(layout.cheek(offset_mm, blank, ribs, windows), side=side)
        for offset_mm, blank, side in zip(offsets_mm, blanks, ("left", "right"), strict=True)
    ]
    return Stand(
        cheeks,
        [layout.rib(place, offsets_mm) for place in ribs],
        shapely.union_all([layout.notches(offset_mm) for offset_mm in offsets_mm]),
        layout.ground_y,
        [layout.side_view([(y, thickness_mm) for y in layout.chord_mm(offset)]) for offset in offsets_mm],
    )


@record()
class _RibPlace:
    """Where a rib crosses the cheeks, and which end of the stand that is."""

    x_mm: float
    height_mm: float
    side: str


class _Layout:
    """Offsets count to the right of the plate's centre, as it is read."""

    def __init__(self, dial: Dial, thickness_mm: float, fit_mm: float, beneath: Sequence[Part]):
        self.face, self.hangs = dial.faces[0], dial.mount.hangs
        self.thickness_mm, self.fit_mm = thickness_mm, fit_mm
        self.web_mm = max(_LEAST_WEB_MM, _WEB_SHEETS * thickness_mm)
        self.width_mm, self.height_mm = self.face.drawing.width_mm, self.face.drawing.height_mm
        surface = self.face.surface
        self.centre = surface.to_space((self.width_mm / 2, self.height_mm / 2))
        self.tilt_rad = 0.0 if self.hangs else np.radians(dial.mount.tilt_deg)
        self.down = -surface.normal if self.hangs else -UP
        self.forward = np.cos(self.tilt_rad) * surface.y_axis + np.sin(self.tilt_rad) * surface.normal
        # The outlines of what is beneath the plate: to the right, down the plate, and behind its face.
        edges = [replace(part, shape=part.shape.segmentize(_CLEAR_MM / 2)).corners for part in beneath]
        points = surface.components(np.vstack([np.zeros((0, 3)), *edges]) - self.centre) * (1, 1, -1)
        self.obstacles = points[points[:, 2] > thickness_mm - _CLEAR_MM]

    def side_view(self, points: Sequence[tuple[float, float]] | Array) -> Array:
        """Points that are given as down the plate from its centre, and behind its face."""
        return planar.mapped(np.array(points, float), planar.placement(angle_rad=self.tilt_rad))

    def _side_box(self, top_mm: float, front_mm: float, bottom_mm: float, back_mm: float) -> Polygon:
        return Polygon(self.side_view(planar.rectangle(top_mm, front_mm, bottom_mm, back_mm)))

    @cached_property
    def headroom_mm(self) -> float:
        return max(_LEAST_HEADROOM_MM, _HEADROOM * self.height_mm, 2 * self.web_mm)

    @cached_property
    def ground_y(self) -> float:
        lowest_edge_y = self.side_view([(self.height_mm / 2, self.thickness_mm)])[0, 1]
        lowest_obstacle_y = self.side_view(self.obstacles[:, 1:])[:, 1].max(initial=0.0)
        return float(max(lowest_edge_y + self.headroom_mm, lowest_obstacle_y + _CLEAR_MM + self.web_mm))

    def cheek_offset_mm(self, side: int) -> float:
        """Where it is notched least, near its usual place or beside the screws that pull on it."""
        usual_mm, outward_mm = _CHEEK_OFFSET * self.width_mm, _CHEEK_LEEWAY * self.width_mm
        if self.face.holes:
            hole_mm = min(abs(x - self.width_mm / 2) for hole in self.face.holes for x in hole.bounds[::2])
            beside_mm = hole_mm - self.web_mm - self.thickness_mm / 2
            if self.face.outline.area < self.face.outline.envelope.area:
                beside_mm = min(beside_mm, _FURTHEST_ON_A_DISC * self.width_mm)
            usual_mm = beside_mm if self.hangs else min(usual_mm, beside_mm)
            outward_mm = min(outward_mm, beside_mm - usual_mm)
        shifts_mm = [0.0, *np.linspace(-_CHEEK_LEEWAY * self.width_mm, outward_mm, 9)]
        best_mm = min(shifts_mm, key=lambda mm: self._clearance(side * (usual_mm + mm)).area + abs(mm))
        return side * float(usual_mm + best_mm)

    def _clearance(self, offset_mm: float) -> Polygon:
        """The notch that a cheek needs to pass what is beneath the plate."""
        near = self.obstacles[np.abs(self.obstacles[:, 0] - offset_mm) < self.thickness_mm / 2 + _CLEAR_MM]
        if not len(near):
            return Polygon()
        (_, top_mm, _), (_, bottom_mm, depth_mm) = near.min(axis=0) - _CLEAR_MM, near.max(axis=0) + _CLEAR_MM
        return self._side_box(top_mm, 0, bottom_mm, depth_mm)

    def _strip(self, offset_mm: float) -> Polygon:
        return slot(self.width_mm / 2 + offset_mm, self.thickness_mm + self.fit_mm, -FAR_MM, FAR_MM)

    def chord_mm(self, offset_mm: float) -> tuple[float, float]:
        """Where a cheek's two claws bear on the plate, down from its centre."""
        _, top, _, bottom = (planar.inset(self.face.outline, _BITE_MM) & self._strip(offset_mm)).bounds
        return top - self.height_mm / 2, bottom - self.height_mm / 2

    def notches(self, offset_mm: float) -> shapely.Geometry:
        top, bottom = np.add(self.chord_mm(offset_mm), self.height_mm / 2)
        return self._strip(offset_mm) - box(-FAR_MM, top, FAR_MM, bottom)

    @cached_property
    def foot_mm(self) -> tuple[float, float]:
        """The stretch of ground on which both cheeks stand."""
        top, bottom = self.chord_mm(_CHEEK_OFFSET * self.width_mm)
        half_mm = max(_HALF_FOOT * self.height_mm, _FOOT_PER_TOP * np.cos(self.tilt_rad) * (bottom - top) / 2)
        return -half_mm, half_mm

    def blank(self, offset_mm: float) -> Polygon:
        """A cheek without its slots and windows."""
        top_mm, bottom_mm = self.chord_mm(offset_mm)
        head_mm, toe_mm, back_mm = (
            top_mm - self.web_mm,
            bottom_mm + self.web_mm,
            self.thickness_mm + self.web_mm,
        )
        heel_x, toe_x = (head_mm, toe_mm) if self.hangs else self.foot_mm
        # Under a steep plate the foot runs on in front, too low to shade it.
        foot = box(heel_x, self.ground_y - self.headroom_mm / 2, toe_x, self.ground_y)
        clearance = self._clearance(offset_mm)
        front_mm = min(self.thickness_mm - _LEAST_CLAW_MM, 0)
        behind = self._side_box(-FAR_MM, front_mm, FAR_MM, FAR_MM) & box(
            -FAR_MM, -FAR_MM, FAR_MM, self.ground_y
        )
        held = [self._side_box(head_mm, front_mm, toe_mm, back_mm), foot, clearance.buffer(self.web_mm)]
        body = (shapely.union_all(held).convex_hull & behind) | foot
        body = rounded(body, self.web_mm / 2, self.web_mm / 3)
        seat = self._side_box(
            top_mm - self.fit_mm / 2, -FAR_MM, bottom_mm + self.fit_mm / 2, self.thickness_mm
        )
        return planar.largest(body - seat - clearance)

    def rib_places(self, blanks: Sequence[Polygon]) -> list[_RibPlace]:
        """In each half of the foot, where a rib can be tallest. One that would be too low is left out."""
        sole = box(-FAR_MM, self.ground_y - _CLEAR_MM, FAR_MM, FAR_MM)
        heel_x, _, toe_x, _ = (blanks[0] & blanks[1] & sole).bounds
        places = []
        for shares, side in zip(
            _RIB_PLACES, ("upper", "lower") if self.hangs else ("back", "front"), strict=True
        ):
            tried = [
                _RibPlace(x, self._rib_room_mm(x, blanks), side) for x in heel_x + shares * (toe_x - heel_x)
            ]
            places.append(max(tried, key=lambda place: round(place.height_mm)))
        tall = [place for place in places if place.height_mm >= 2 * self.web_mm]
        return tall or [max(places, key=lambda place: place.height_mm)]

    def _rib_room_mm(self, x_mm: float, blanks: Sequence[Polygon]) -> float:
        column = slot(x_mm, self.thickness_mm + 2 * _CLEAR_MM, -FAR_MM, self.ground_y - _CLEAR_MM)
        obstacles = shapely.MultiPoint(self.side_view(self.obstacles[:, 1:]))
        plate = self._side_box(-self.height_mm / 2, 0, self.height_mm / 2, self.thickness_mm)
        overhead = [column - blanks[0], column - blanks[1], column & obstacles, column & plate]
        ceiling_y = max(own.bounds[3] for own in overhead if not own.is_empty) + _CLEAR_MM
        return min(self.ground_y - ceiling_y, max(_TALLEST_RIB * self.height_mm, 2 * self.web_mm))

    def cheek(self, offset_mm: float, blank: Polygon, ribs: Sequence[_RibPlace], windows: bool) -> Part:
        slot_mm = self.thickness_mm + self.fit_mm
        shape = blank - shapely.union_all(
            [slot(rib.x_mm, slot_mm, self.ground_y - rib.height_mm / 2, FAR_MM) for rib in ribs]
        )
        if windows:
            posts = [slot(rib.x_mm, slot_mm, self.ground_y - rib.height_mm, FAR_MM) for rib in ribs]
            shape -= self._windows(blank - shapely.union_all(posts))
        name, middle = "rail" if self.hangs else "cheek", self.centre + offset_mm * self.face.surface.x_axis
        return sheet(name, np.cross(self.down, self.forward), self.down, middle, shape, self.thickness_mm)

    def _windows(self, solid: shapely.Geometry) -> shapely.Geometry:
        margin_mm = max(_WINDOW_MARGIN * self.height_mm, 1.5 * self.web_mm)
        return solid.buffer(-1.7 * margin_mm).buffer(0.7 * margin_mm)

    def rib(self, place: _RibPlace, offsets_mm: Sequence[float]) -> Part:
        """It is drawn from the front, so that its x is an offset. Its slots are open at the top."""
        top_y, end_mm = self.ground_y - place.height_mm, self.web_mm + self.thickness_mm / 2
        body = box(offsets_mm[0] - end_mm, top_y, offsets_mm[1] + end_mm, self.ground_y)
        lap_y = self.ground_y - place.height_mm / 2
        slots = [slot(offset_mm, self.thickness_mm + self.fit_mm, -FAR_MM, lap_y) for offset_mm in offsets_mm]
        shape = rounded(body, 0, min(self.web_mm, place.height_mm) / 3) - shapely.union_all(slots)
        middle = self.centre + place.x_mm * self.forward
        return replace(
            sheet("rib", self.forward, self.down, middle, shape, self.thickness_mm), side=place.side
        )
