"""Two bows cross under the plate, and their ends stand up beside it as the four posts.

Each thread comes out of a hole in a post and runs along the bow's drawn side, so cut edges set its height
and its pull bends nothing. A bow is drawn with x along its thread from the crossing, and y below the face.
"""

import numpy as np
import shapely

from dialgen.arrays import Array, unit
from dialgen.geometry import planar
from dialgen.geometry.fins import curve
from dialgen.geometry.surface import Surface
from dialgen.kits.parts import Part, box, rounded, slot
from dialgen.records import record
from dialgen.sun.sky import UP

from .design import BifilarDial

BOW, THREAD = "bow", "thread"
SIDES = ("upper", "lower")  # the bows are called after their threads' heights
FAR_MM = 1e6
_BITE_MM = 1.2  # of a post into the plate's rim
_HOLE_PLAY_MM = 0.1
_LEAST_POST_MM, _LEAST_DEPTH_MM = 7.0, 18.0
# Shares of the plate's size.
_POST, _DEPTH, _ARM = 0.05, 0.14, 0.065


@record(eq=False)
class Bow:
    """The bow of the north-south thread, with the index 0, or that of the east-west thread."""

    dial: BifilarDial
    index: int
    sheet_mm: float
    fit_mm: float  # how much wider a slot is than the sheet
    foot_share: float  # of the way from the crossing to each post, on which it stands

    @property
    def side(self) -> str:
        return SIDES[self.index]

    @property
    def _size_mm(self) -> float:
        return max(self.dial.settings.size_mm)

    @property
    def surface(self) -> Surface:
        face, own = self.dial.faces[0], self.dial.layout
        start, end = face.surface.to_space(own.ends_xy[self.index])
        beside = Surface(face.surface.to_space(own.crossing_xy), unit(end - start), -UP)
        return beside.shifted(-beside.normal * own.diameter_mm / 2)

    @property
    def post_mm(self) -> float:
        return max(_POST * self._size_mm, 2.5 * self.sheet_mm, _LEAST_POST_MM)

    @property
    def ground_y(self) -> float:
        return self.sheet_mm + max(_DEPTH * self._size_mm, 6 * self.sheet_mm, _LEAST_DEPTH_MM)

    @property
    def lap_y(self) -> float:
        return (self.sheet_mm + self.ground_y) / 2

    def section(self, first_x: float, last_x: float, play_mm: float = 0.0) -> shapely.Polygon:
        """A stretch of the bow from above, in the plate's drawing."""
        ends = self.surface.to_space([(first_x, 0), (last_x, 0)], -self.sheet_mm / 2)
        middle = shapely.LineString(self.dial.faces[0].surface.to_flat(ends))
        return middle.buffer((self.sheet_mm + play_mm) / 2, cap_style="flat")

    @property
    def seat_x_mm(self) -> Array:
        """The posts' inner edges."""
        face = self.dial.faces[0]
        under = planar.inset(face.outline, _BITE_MM) & self.section(-FAR_MM, FAR_MM)
        xs = self.surface.to_flat(face.surface.to_space(shapely.get_coordinates(under)))[:, 0]
        return np.array([xs.min(), xs.max()])

    @property
    def notches(self) -> shapely.Geometry:
        """For the posts, in the plate's rim."""
        first_x, last_x = self.seat_x_mm
        return self.section(-FAR_MM, first_x, self.fit_mm) | self.section(last_x, FAR_MM, self.fit_mm)

    @property
    def foot_x_mm(self) -> Array:
        """As far to each side of the plate's middle."""
        return self.seat_x_mm.mean() + self.foot_share * (self.seat_x_mm - self.seat_x_mm.mean())

    @property
    def holes_xy(self) -> Array:
        xs = self.seat_x_mm + np.array([-1, 1]) * self.post_mm / 2
        return np.column_stack([xs, np.full(2, -self.dial.layout.heights_mm[self.index])])

    def lap_x_mm(self, other: "Bow") -> float:
        return float(self.surface.to_flat(other.surface.to_space((0, 0), -self.sheet_mm / 2))[0])

    @property
    def blank(self) -> shapely.Polygon:
        """Without its slot and its holes."""
        arm_y = self.sheet_mm + max(_ARM * self._size_mm, 1.1 * self.post_mm)
        sides = []
        for way, (hole_x, hole_y), foot_x in zip((-1, 1), self.holes_xy, self.foot_x_mm, strict=True):
            outer_x = hole_x + way * self.post_mm / 2
            sweep = curve((outer_x, arm_y), (foot_x, arm_y), (foot_x, self.ground_y))
            sides.append([(outer_x, hole_y - self.post_mm / 2), *sweep, (foot_x, 2 * self.ground_y)])
        first_x, last_x = self.seat_x_mm + np.array([-1, 1]) * max(self.fit_mm, 0) / 2
        seat = box(first_x, -FAR_MM, last_x, self.sheet_mm)
        body = rounded(shapely.Polygon([*sides[0], *sides[1][::-1]]) - seat, 0, 0.45 * self.post_mm)
        return planar.largest((body - seat) & box(-FAR_MM, -FAR_MM, FAR_MM, self.ground_y))

    @property
    def holes(self) -> shapely.Geometry:
        return shapely.MultiPoint(self.holes_xy).buffer((self.dial.layout.diameter_mm + _HOLE_PLAY_MM) / 2)

    def part(self, other: "Bow") -> Part:
        """The upper thread's bow is slotted from above, and the other comes down across it."""
        mouth_y = FAR_MM if self.index else -FAR_MM
        lap = slot(self.lap_x_mm(other), self.sheet_mm + self.fit_mm, self.lap_y, mouth_y)
        return Part(
            BOW, self.surface, planar.largest(self.blank - lap - self.holes), self.sheet_mm, side=self.side
        )

    @property
    def thread(self) -> Part:
        diameter_mm = self.dial.layout.diameter_mm
        start, end = self.surface.to_space(self.holes_xy, diameter_mm / 2)
        return thread_between(start, end, diameter_mm)


def thread_between(start: Array, end: Array, diameter_mm: float) -> Part:
    section = planar.disc((0, 0), diameter_mm / 2)
    length_mm = float(np.linalg.norm(end - start))
    return Part(THREAD, Surface.facing(unit(end - start), -UP, end), section, length_mm, bought=True)
