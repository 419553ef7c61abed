"""The numbers that a mason asks for: each straight hour line's angle, and the two angles of the style.

Angles count from the noon line, which the shadow follows at local solar noon. The afternoon's side is
positive. They are measured on the lines as drawn.
"""

import numpy as np

from dialgen.arrays import Array, unit, wrapped
from dialgen.dial.model import Dial, Face, hour_of
from dialgen.drawing.shapes import Shape
from dialgen.geometry.style_shadows import shadow_direction, style_direction
from dialgen.geometry.surface import Surface
from dialgen.records import record
from dialgen.sun.sky import EAST, UP, Sky

_STRAIGHT_SHARE = 1e-4  # of a line's length: how far it may stray, and count as straight
_PARALLEL = 1e-6  # the sine of an angle that counts as none
_FARTHEST_ROOT = 1.0  # from the plate's middle, in widths of the plate; no tape is run to one further off


@record(eq=False)
class StraightHour:
    """`ends_xy` are points of the face's drawing, the one nearer to where the lines meet first."""

    time: str
    angle_deg: float
    ends_xy: Array


@record(eq=False)
class StyleAngles:
    """A style over a flat face. The substyle is the line on the face that lies square below it."""

    height_deg: float
    substyle_deg: float
    roots_xy: Array  # where each of its edges, drawn out, meets the face; none if that is far away


def straight_hours(dial: Dial, face: Face) -> list[StraightHour]:
    """From morning to evening; none unless all of the face's hour lines are straight."""
    shapes = sorted(face.drawing.shapes("hour-line"), key=hour_of)
    ends = [_ends_xy(shape) for shape in shapes]
    if face.turning or face.altitude or not all(map(_is_straight, shapes, ends)):
        return []
    measure = _on_cylinder if face.surface.radius_mm else _on_plane
    return [measure(dial, face.surface, shape, own) for shape, own in zip(shapes, ends, strict=True)]


def _ends_xy(shape: Shape) -> Array:
    """Across any gaps that labels leave."""
    points = shape.points
    along = points[:, np.ptp(points, axis=0).argmax()]
    return np.asarray(points[[along.argmin(), along.argmax()]])


def _is_straight(shape: Shape, ends_xy: Array) -> bool:
    x, y = ends_xy[1] - ends_xy[0]
    off_mm2 = np.abs((shape.points - ends_xy[0]) @ (-y, x)).max()
    return "half" not in shape.data and bool(off_mm2 <= _STRAIGHT_SHARE * (x**2 + y**2))


def _on_plane(dial: Dial, surface: Surface, shape: Shape, ends_xy: Array) -> StraightHour:
    sky = dial.config.site.sky
    hour_angle_rad = wrapped(dial.config.time.mean_hour_angle_rad(hour_of(shape)), 2 * np.pi)
    if (ends_xy[1] - ends_xy[0]) @ shadow_direction(sky, surface, hour_angle_rad) < 0:
        ends_xy = ends_xy[::-1]
    angle_deg = _from_noon_deg(sky, surface, ends_xy[1] - ends_xy[0], hour_angle_rad)
    return StraightHour(shape.data["time"], angle_deg, ends_xy)


def _on_cylinder(dial: Dial, surface: Surface, shape: Shape, ends_xy: Array) -> StraightHour:
    """The lines are parallel, so the angle is that about the axis."""
    to_axis = surface.to_space(ends_xy[0], surface.radius_mm) - surface.to_space(ends_xy[0])
    angle_deg = float(np.degrees(dial.config.site.sky.hour_angle_rad(to_axis)))
    return StraightHour(shape.data["time"], angle_deg, ends_xy)


def noon_direction(sky: Sky, surface: Surface) -> Array:
    """On a flat face. A wall that faces due east or west has no noon line, and the plumb line stands in."""
    if np.linalg.norm(np.cross(EAST, surface.normal)) < _PARALLEL:
        return surface.components(-UP)[:2]
    return shadow_direction(sky, surface, np.array(0.0))


def _from_noon_deg(sky: Sky, surface: Surface, way_xy: Array, hour_angle_rad: float) -> float:
    x, y = noon_direction(sky, surface)
    along = way_xy @ (x, y)
    if abs(sky.pole @ surface.normal) < _PARALLEL:  # lines that never meet run neither out nor in
        along = abs(along)
    return float(np.copysign(np.degrees(np.arctan2(abs(way_xy @ (-y, x)), along)), hour_angle_rad))


def style_angles(dial: Dial, face: Face) -> StyleAngles | None:
    """None unless the face is flat, and is shaded by an edge or rod along the Earth's axis."""
    sky, surface = dial.config.site.sky, face.surface
    if surface.radius_mm or not face.shadow_edges:
        return None
    edges = np.array(face.shadow_edges)
    if np.linalg.norm(np.cross(unit(edges[0, 1] - edges[0, 0]), sky.pole)) > _PARALLEL:
        return None
    along_xy, height_rad = style_direction(sky, surface)
    substyle_deg = 0.0
    if np.cos(height_rad) > _PARALLEL:  # an upright style has no substyle
        substyle_deg = _from_noon_deg(sky, surface, along_xy, float(sky.hour_angle_rad(surface.normal)))
    return StyleAngles(float(np.degrees(height_rad)), substyle_deg, _roots_xy(face, edges[:, 0], sky.pole))


def _roots_xy(face: Face, starts: Array, way: Array) -> Array:
    surface, rise = face.surface, way @ face.surface.normal
    if abs(rise) < _PARALLEL:
        return np.empty((0, 2))
    roots_xy = surface.to_flat(starts - np.outer(surface.heights_mm(starts) / rise, way))
    size_mm = np.array([face.drawing.width_mm, face.drawing.height_mm])
    is_near = np.linalg.norm(roots_xy - size_mm / 2, axis=1) < _FARTHEST_ROOT * size_mm.max()
    return np.asarray(roots_xy[is_near])
