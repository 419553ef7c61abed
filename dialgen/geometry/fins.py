"""Gnomons that are cut from a sheet: their profiles, and their footprint on the plate."""

import math

import numpy as np
import shapely
from numpy.typing import ArrayLike
from shapely import Polygon

from dialgen.arrays import Array
from dialgen.geometry import planar
from dialgen.geometry.gnomons import Ball, Hole, Solids, Stick
from dialgen.geometry.surface import Surface
from dialgen.records import record

_NOTCH_PER_HEIGHT, _SMALLEST_NOTCH_MM = 0.035, 0.6  # its radius
_BLUNT_END = 0.06  # the width at which an edge ends, as a share of its length, so that it is no needle
_HEEL_PER_RUN, _LEAST_HEEL_PER_LENGTH = 0.8, 0.4  # a rooted style's foot
_RAISED_FOOT, _RAISED_WAIST = 0.7, 0.45  # shares of a raised style's length
_UPRIGHT_FOOT = 0.3  # this and the mast's are shares of the height
_MAST_WIDTH, _MAST_HALF_FOOT, _MAST_FLARE = 0.04, 0.2, 0.6
_LEAST_MAST_HALF_FOOT_SHEETS = 5
LEAST_MAST_HEIGHT_SHEETS = 10  # a lower mast has no room for the joint with its brace


@record(eq=False)
class Bead:
    """A ball around a nodus, on the end of a flat gnomon's stalk.

    It sits on a peg cut from the stalk or, where the stalk ends short of it, on a wire.
    """

    diameter_mm: float
    bore_mm: float
    way: Array  # along the stalk towards the bead, in the gnomon's profile
    stalk_gap_mm: float  # from the stalk's end to the bead's centre

    @property
    def length_mm(self) -> float:
        """Between the two mouths of its bore."""
        return math.sqrt(self.diameter_mm**2 - self.bore_mm**2)


@record(eq=False)
class Vane:
    """A leaf of thin sheet on a flat gnomon's top, parallel to the plate, with an aperture or a point.

    It is drawn around the nodus, with x along the gnomon's foot. The nodus is halfway through it.
    """

    outline: Polygon
    thickness_mm: float
    aperture_mm: float  # 0 for a point
    seat_mm: tuple[float, float]  # the stretch of x that rests on the gnomon


@record(eq=False)
class Fin:
    """A flat gnomon, square to its plate. Its profile is x along its foot and y up from the plate."""

    foot_xy: Array  # on the plate, where the profile's x is 0
    along_xy: Array
    profile: Polygon
    foot_mm: tuple[float, float]  # where the profile stands on the plate
    thickness_mm: float
    edge: Array  # the style as two points of the profile, or the nodus twice
    notch: Array | None = None  # a nodus on a style
    travel_mm: float = 0.0
    bead: Bead | None = None
    vane: Vane | None = None

    @property
    def notched(self) -> Polygon:
        """The profile with its notch cut: a half circle around the nodus."""
        if self.notch is None:
            return self.profile
        radius_mm = max(_NOTCH_PER_HEIGHT * self.notch[1], _SMALLEST_NOTCH_MM)
        return planar.largest(self.profile - planar.disc(self.notch, radius_mm))

    @property
    def across_xy(self) -> Array:
        return np.array([-self.along_xy[1], self.along_xy[0]])

    def in_space(self, surface: Surface, points: Array, across_mm: ArrayLike = 0.0) -> Array:
        """Points of the profile as it stands on a plate, or that far to one side of its middle."""
        aside = np.multiply.outer(across_mm, self.across_xy)
        on_plate = self.foot_xy + np.multiply.outer(points[..., 0], self.along_xy) + aside
        return surface.to_space(on_plate, points[..., 1])

    def solids(self, surface: Surface) -> Solids:
        outline = planar.rings(self.notched.simplify(0.02))[0]
        body = np.array([self.in_space(surface, outline, side * self.thickness_mm / 2) for side in (-1, 1)])
        nodus = self.in_space(surface, self.edge[1])
        if self.bead:
            stalk_end = self.in_space(surface, self.edge[1] - self.bead.stalk_gap_mm * self.bead.way)
            stem = Stick(np.array([stalk_end, nodus]), self.bead.bore_mm)
            return Solids((stem,), (Ball(nodus, self.bead.diameter_mm),), (body,))
        if self.vane:
            along, across = planar.rings(self.vane.outline)[0].T
            middle = self.in_space(surface, self.edge[1] + np.outer(along, (1, 0)), across)
            leaf = np.array([middle + side * self.vane.thickness_mm / 2 * surface.normal for side in (-1, 1)])
            hole = Hole(nodus, surface.normal, self.vane.aperture_mm, self.vane.thickness_mm)
            return Solids(slabs=(body, leaf), holes=(hole,) if hole.diameter_mm else ())
        return Solids(slabs=(body,))

    def fixing_points(self) -> dict[str, Array]:
        if self.travel_mm:
            return {"centre": self.foot_xy[None]}
        return {"foot": self.foot_xy + np.outer(self.foot_mm, self.along_xy)}


def curve(start: ArrayLike, pull: ArrayLike, end: ArrayLike) -> Array:
    """A parabola that leaves `start` towards `pull`, and comes from there to `end`."""
    t = np.linspace(0, 1, 33)[:, None]
    return (1 - t) ** 2 * np.asarray(start) + 2 * t * (1 - t) * np.asarray(pull) + t**2 * np.asarray(end)


def _hollow_back(top: Array, heel_mm: float, inside: Array, depth: float) -> Array:
    """From `top` down to the plate, bowed a share of the way to a point inside the profile."""
    heel = np.array([heel_mm, 0])
    return curve(top, (1 - depth) * (top + heel) / 2 + depth * inside, heel)


def rooted_style(
    root_xy: Array, along_xy: Array, angle_rad: float, length_mm: float, thickness_mm: float
) -> Fin:
    """An edge that rises from the plate, and ends square."""
    cos, sin = np.cos(angle_rad), np.sin(angle_rad)
    end = length_mm * np.array([cos, sin])
    heel_mm = max(_HEEL_PER_RUN * end[0], _LEAST_HEEL_PER_LENGTH * length_mm)
    chin = end + min(_BLUNT_END * length_mm, end[1] / 4) * np.array([sin, -cos])
    profile = Polygon([(0, 0), end, *_hollow_back(chin, heel_mm, 0.3 * end, 0.42)])
    return Fin(root_xy, along_xy, profile, (0, heel_mm), thickness_mm, np.array([(0, 0), end]))


def raised_style(
    foot_xy: Array,
    along_xy: Array,
    angle_rad: float,
    height_mm: float,
    half_mm: float,
    thickness_mm: float,
    room_mm: Array,
) -> Fin:
    """An edge that stays clear of the plate, on a waisted foot.

    `room_mm` is how far the foot may reach: backward, and then along.
    """
    edge = np.array([[x, height_mm + x * np.tan(angle_rad)] for x in (-half_mm, half_mm)])
    heel_mm, toe_mm = np.minimum(_RAISED_FOOT * half_mm, room_mm).tolist()
    sides = []
    for (x, y), foot_x in zip(edge, (-heel_mm, toe_mm), strict=True):
        chin = (x, y - min(2 * _BLUNT_END * half_mm, y / 4))
        waist = (_RAISED_WAIST / _RAISED_FOOT * foot_x, _RAISED_WAIST * y)
        sides.append([(x, y), *curve(chin, waist, (foot_x, 0))])
    profile = Polygon([*sides[0][::-1], *sides[1]])
    return Fin(foot_xy, along_xy, profile, (-heel_mm, toe_mm), thickness_mm, edge)


def upright_edge(foot_xy: Array, along_xy: Array, height_mm: float, thickness_mm: float) -> Fin:
    """An edge square to the plate, with all of its foot on one side."""
    heel_mm, top = _UPRIGHT_FOOT * height_mm, np.array([0, height_mm])
    back = _hollow_back(top + (_BLUNT_END * height_mm, 0), heel_mm, top / 4, 0.5)
    profile = Polygon([(0, 0), top, *back])
    return Fin(foot_xy, along_xy, profile, (0, heel_mm), thickness_mm, np.array([(0, 0), top]))


def mast(foot_xy: Array, along_xy: Array, height_mm: float, thickness_mm: float) -> Fin:
    """An upright that is alike on both sides of its axis, so that it is read at its shadow's middle."""
    shaft_mm = max(thickness_mm, _MAST_WIDTH * height_mm)
    half_mm = max(_MAST_HALF_FOOT * height_mm, _LEAST_MAST_HALF_FOOT_SHEETS * thickness_mm)
    flare_mm, knob_y = _MAST_FLARE * height_mm, height_mm - shaft_mm
    flare = curve((half_mm, 0), (shaft_mm / 2, flare_mm / 2), (shaft_mm / 2, flare_mm))
    side = np.vstack([flare, (shaft_mm / 2, knob_y)])
    profile = Polygon([*side, *side[::-1] * (-1, 1)]) | planar.disc((0, knob_y), shaft_mm)
    axis = np.array([[0, 0], [0, height_mm]])
    return Fin(foot_xy, along_xy, planar.largest(profile), (-half_mm, half_mm), thickness_mm, axis)


def footprint(fin: Fin, least_mm: float = 1e-3) -> Polygon:
    foot = shapely.LineString(fin.foot_xy + np.outer(fin.foot_mm, fin.along_xy))
    return foot.buffer(max(fin.thickness_mm, least_mm) / 2, cap_style="flat")
