"""Sunbursts and compass roses."""

import numpy as np
import shapely

from dialgen.arrays import Array
from dialgen.drawing.shapes import Item, Shape, filled
from dialgen.geometry import planar
from dialgen.theme import Theme

_LEAST_EMBLEM_MM = (10.0, 8.0)  # its radius: nominal, and least


def sunburst(theme: Theme, centre: Array, inner_mm: float, outer_mm: float) -> list[Item]:
    """Rays, if there is room and the style has ornament."""
    if not theme.style.ornament or outer_mm < 1.3 * inner_mm:
        return []
    tips_mm = np.tile([outer_mm, (outer_mm + 0.6 * inner_mm) / 1.6], 12)
    sides_rad = np.array([-0.085, 0, 0.085])
    rays = [
        planar.polar(centre, np.array([inner_mm, tip_mm, inner_mm]), index * np.pi / 12 + sides_rad)
        for index, tip_mm in enumerate(tips_mm)
    ]
    return [Shape(rays, theme.solid, "ornament", closed=True)]


def emblem(theme: Theme, free: shapely.Geometry, axis_x: float, north_rad: float | None) -> list[Item]:
    """For a plate with much ground left over: a compass rose if it lies level, and else a Sun."""
    free = theme.unreserved(free)
    if free.is_empty or (theme.reserved and north_rad is None):  # the user's artwork stands in for a Sun
        return []
    on_axis = shapely.points(axis_x, np.linspace(free.bounds[1], free.bounds[3], 120))
    room_mm = shapely.distance(free.boundary, on_axis) * shapely.contains(free, on_axis)
    centre, radius_mm = shapely.get_coordinates(on_axis[room_mm.argmax()])[0], float(room_mm.max())
    anywhere = shapely.maximum_inscribed_circle(free, theme.mm(0.5))
    if radius_mm < theme.mm(*_LEAST_EMBLEM_MM):
        centre, radius_mm = np.array(anywhere.coords[0]), 0.8 * anywhere.length
        mirrored = planar.disc((2 * axis_x - centre[0], centre[1]), radius_mm)
        if north_rad is None and abs(centre[0] - axis_x) > radius_mm and free.contains(mirrored):
            return []  # one Sun would make a symmetric plate lopsided
    if radius_mm < theme.mm(*_LEAST_EMBLEM_MM):
        return []
    radius_mm = min(0.85 * radius_mm, theme.mm(22))
    if north_rad is not None:
        return _rose(theme, centre, radius_mm, north_rad)
    rays, face = sunburst(theme, centre, 0.34 * radius_mm, radius_mm), planar.disc(centre, 0.29 * radius_mm)
    return (
        [filled(face, theme.wash(theme.style.tint)), filled(face, theme.medium, "ornament"), *rays]
        if rays
        else []
    )


def _rose(theme: Theme, centre: Array, radius_mm: float, north_rad: float) -> list[Item]:
    pen = theme.pen(2.4, bold=True).sized(radius_mm * 0.13)
    reach_mm, items = radius_mm - 1.6 * pen.size_mm, list[Item]()
    edges, dark = [], []
    for index in range(8):
        angle_rad, tip_mm = north_rad + index * np.pi / 4, reach_mm * (0.62 if index % 2 else 1)
        sides = angle_rad + np.pi / 8 * np.array([0, -1, 0, 1])
        point = planar.polar(centre, np.array([0, 0.27 * reach_mm, tip_mm, 0.27 * reach_mm]), sides)
        edges.append(point)
        dark.append(point[:3])
    for index, side in enumerate("nesw"):
        at = planar.polar(centre, radius_mm - pen.size_mm * 0.6, north_rad + index * np.pi / 2)
        items.append(pen.label(theme.words(f"compass.{side}"), at, role="label ornament"))
    star = shapely.union_all([shapely.Polygon(edge) for edge in edges])
    ring = planar.sector(centre, 0.7 * reach_mm, 0.78 * reach_mm, 0, 2 * np.pi) - star
    return [
        filled(ring, theme.wash(theme.style.tint)),
        filled(ring, theme.fine, "ornament"),
        Shape(dark, theme.solid, "ornament", closed=True),
        Shape(edges, theme.fine, "ornament", closed=True),
        *items,
    ]
