"""Flat gnomons that carry a nodus. They lean, so that it shades the plate with the Sun straight above it."""

import math

import numpy as np
import shapely
from shapely import Polygon

from dialgen.arrays import Array, unit
from dialgen.geometry import planar
from dialgen.geometry.fins import Bead, Fin, Vane, curve
from dialgen.geometry.tips import sold_bead_mm
from dialgen.records import record

_AXIS_FROM_BACK = 0.3  # where a stalk's axis meets the foot, as a share of the foot
_HOLLOW = 0.7  # how far down that axis the hollow side is pulled
_LEAST_BEAD_SHEETS = 2  # so that its shadow stands out from the stalk's
_LEAST_BORE_SHEETS = 1.08  # leaves the peg a width of 0.4 sheets
_NECK_PER_BEAD = 0.42
_WIRE_PER_BEAD, _THINNEST_WIRE_MM = 0.25, 1.0
_WIRE_GAP_BEADS = 1.5
_WIRE_NECK_BEADS = 1.0  # a stalk that holds a wire is as wide as this

_VANE_PER_APERTURE, _THINNEST_VANE_MM = 0.1, 0.2  # light passes until the Sun is about 7° above the plate
_VANE_RADIUS_APERTURES = 3.5
_OVERHANG_APERTURES = 1.5  # from the seat to the nodus: short, since it magnifies the seat's play
_SEAT_PER_HEIGHT, _LEAST_SEAT_SHEETS = 0.6, 4
_POINT_HALF_ANGLE_RAD = np.radians(30)
_VANE_RIM_MM, _VANE_RIM_PER_HEIGHT = 2.0, 0.06  # around its seat, and at least the first


@record(eq=False)
class Stance:
    """Where a nodus is, and where its gnomon stands. The fields are those of `Fin`."""

    foot_xy: Array
    along_xy: Array
    height_mm: float
    foot_mm: tuple[float, float]  # both negative: behind the nodus
    thickness_mm: float

    @property
    def nodus(self) -> Array:
        return np.array([0, self.height_mm])

    @property
    def root(self) -> Array:
        """Where the stalk's axis meets the plate."""
        back_mm, front_mm = self.foot_mm
        return np.array([back_mm + _AXIS_FROM_BACK * (front_mm - back_mm), 0])

    def fin(
        self, top_back: Array, top_front: Array, bead: Bead | None = None, vane: Vane | None = None
    ) -> Fin:
        """With a straight back, which paper can be folded along, and a hollow front."""
        back_mm, front_mm = self.foot_mm
        pull = top_front + _HOLLOW * (self.root - top_front) * (0.8, 1)
        profile = Polygon([(back_mm, 0), top_back, *curve(top_front, pull, (front_mm, 0))])
        edge = np.array([self.nodus, self.nodus])
        return Fin(
            self.foot_xy, self.along_xy, profile, self.foot_mm, self.thickness_mm, edge, bead=bead, vane=vane
        )


def pegged_bead(stance: Stance, crisp_mm: float) -> Fin:
    """A bead that is at least `crisp_mm` wide, and large enough for a peg as thick as the sheet."""
    diameter_mm = max(crisp_mm, sold_bead_mm(_LEAST_BEAD_SHEETS * stance.thickness_mm))
    bore_mm = math.ceil(2 * max(_LEAST_BORE_SHEETS * stance.thickness_mm, diameter_mm / 3)) / 2
    gap_mm = math.sqrt(diameter_mm**2 - bore_mm**2) / 2
    bead = Bead(diameter_mm, bore_mm, unit(stance.nodus - stance.root), gap_mm)
    return _stalk(stance, bead, _NECK_PER_BEAD * diameter_mm)


def wired_bead(stance: Stance, diameter_mm: float) -> Fin:
    axis = stance.nodus - stance.root
    wire_mm = max(round(2 * _WIRE_PER_BEAD * diameter_mm) / 2, _THINNEST_WIRE_MM)
    gap_mm = min(_WIRE_GAP_BEADS * diameter_mm, float(np.hypot(*axis)) / 3)
    neck_mm = min(_WIRE_NECK_BEADS * diameter_mm, stance.height_mm / 6)
    return _stalk(stance, Bead(diameter_mm, wire_mm, unit(axis), gap_mm), neck_mm)


def _stalk(stance: Stance, bead: Bead, neck_mm: float) -> Fin:
    end = stance.nodus - bead.stalk_gap_mm * bead.way
    to_back = np.array([-bead.way[1], bead.way[0]]) * neck_mm / 2
    return stance.fin(end + to_back, end - to_back, bead=bead)


def vaned(stance: Stance, aperture_mm: float) -> Fin:
    """With an aperture of that diameter, or with a point if it is 0."""
    rim_mm = max(_VANE_RIM_MM, _VANE_RIM_PER_HEIGHT * stance.height_mm)
    half_mm = stance.thickness_mm / 2 + rim_mm
    if aperture_mm:
        head: shapely.Geometry = planar.disc((0, 0), max(_VANE_RADIUS_APERTURES * aperture_mm, half_mm))
        overhang_mm = _OVERHANG_APERTURES * aperture_mm
    else:
        shoulder_x = -half_mm / np.tan(_POINT_HALF_ANGLE_RAD)
        head = Polygon([(0, 0), (shoulder_x, half_mm), (shoulder_x, -half_mm)])
        overhang_mm = (stance.thickness_mm + rim_mm) / 2 / np.tan(_POINT_HALF_ANGLE_RAD)
    length_mm = max(_SEAT_PER_HEIGHT * stance.height_mm, _LEAST_SEAT_SHEETS * stance.thickness_mm, 2 * rim_mm)
    seat_mm = (-overhang_mm - length_mm, -overhang_mm)
    tail = planar.disc((seat_mm[0], 0), half_mm)
    thickness_mm = max(round(_VANE_PER_APERTURE * aperture_mm, 1), _THINNEST_VANE_MM)
    vane = Vane(planar.largest((head | tail).convex_hull), thickness_mm, aperture_mm, seat_mm)
    top_back, top_front = (np.array([x, stance.height_mm - thickness_mm / 2]) for x in seat_mm)
    return stance.fin(top_back, top_front, vane=vane)
