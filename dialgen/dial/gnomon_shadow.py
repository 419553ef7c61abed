"""A finished dial's gnomon in space, and its shadow."""

from functools import reduce

import numpy as np
import shapely

from dialgen.arrays import Array
from dialgen.dial.model import Dial, Face
from dialgen.geometry.spots import turned_to
from dialgen.geometry.surface import Surface
from dialgen.sun.sky import NORTH

_SUN_WIDTH_RAD = 1 / 107


def is_in_use(dial: Dial, face: Face, days: Array) -> Array:
    """On which days of the mean year a face is in place. Only half-year plates are ever changed."""
    return dial.config.time.half_of(days) == face.half if face.half else np.ones(np.shape(days), bool)


def date_shifts_mm(dial: Dial, days: Array) -> Array:
    """How far north of its middle place the gnomon stands."""
    return dial.gnomon.travel_mm * np.tan(dial.config.time.mean_declination_rad(days))


def gnomon_shifts(dial: Dial, face: Face, days: Array) -> Array:
    """From where its solids stand to where the reader sets the gnomon each morning, as vectors."""
    if face.altitude:
        return (face.altitude.x_mm(days) - face.altitude.rest_x_mm)[..., None] * face.surface.x_axis
    return date_shifts_mm(dial, days)[..., None] * NORTH


def gnomon_shadow(dial: Dial, face: Face, sun: Array, day: float) -> shapely.Geometry:
    surface, solids = face.surface, dial.gnomon.solids(face.surface)
    if face.rollers:
        return face.outline & shapely.Polygon(surface.to_flat(face.rollers.shadow_strip(sun, day)))
    if solids.mirrors and face.spot:
        spot_xy = face.spot.falls(sun)
        width_mm = solids.mirrors[0].diameter_mm + _SUN_WIDTH_RAD * np.linalg.norm(face.spot.rays(spot_xy))
        return face.outline - shapely.Point(spot_xy).buffer(float(width_mm) / 2)
    shift = gnomon_shifts(dial, face, np.array(day))
    if face.altitude:
        shift, sun = shift + face.altitude.onward_mm(sun) * surface.x_axis, turned_to(surface, sun)
    shadows = []
    for slab in solids.slabs:
        sides = [np.array([surface.shadow(point, sun) for point in side + shift]) for side in slab]
        shadows.append(shapely.union_all([shapely.Polygon(side).buffer(0.1) for side in sides]))
    for stick in solids.sticks:
        ends = [surface.shadow(end, sun) for end in _in_front(surface, stick.ends + shift)]
        shadows.append(shapely.LineString(ends).buffer(stick.diameter_mm / 2, cap_style="flat"))
    for ball in solids.balls:
        if surface.heights_mm(ball.centre) > 0:
            spot = shapely.Point(surface.shadow(ball.centre + shift, sun))
            shadows.append(spot.buffer(ball.diameter_mm / 2))
    shadow = reduce(shapely.union, shadows)
    for hole in solids.holes:
        if surface.heights_mm(hole.centre) > 0:
            near, far = (shapely.Polygon(surface.shadow(rim + shift, sun[None])) for rim in hole.rims)
            shadow -= near.buffer(0) & far.buffer(0)
    return shadow & face.outline


def _in_front(surface: Surface, ends: Array) -> Array:
    """The part of a stick on the drawn side of a surface, since a disc's rod passes through it."""
    heights_mm = surface.heights_mm(ends)
    if heights_mm.min() >= 0:
        return ends[::-1]
    crossing = ends[0] + (ends[1] - ends[0]) * heights_mm[0] / (heights_mm[0] - heights_mm[1])
    return np.array([crossing, ends[heights_mm.argmax()]])
