"""Polylines, affine maps, and the way to and from shapely. Angles run clockwise from straight up."""

import math
from collections.abc import Iterable, Sequence
from itertools import accumulate, pairwise
from typing import Any

import numpy as np
import shapely
from shapely import Geometry, Polygon

from dialgen.arrays import Array


def polar(centre: Any, radius_mm: Any, angle_rad: Any) -> Array:
    x = radius_mm * np.sin(angle_rad)
    offsets = np.empty((*x.shape, 2))
    offsets[..., 0], offsets[..., 1] = x, -radius_mm * np.cos(angle_rad)
    return offsets + centre


def arc(centre: Any, radius_mm: float, start_rad: float, end_rad: float) -> Array:
    # Chords stay within 0.004 mm of the arc, and whole circles get a corner on each axis.
    step_rad = min(np.sqrt(0.032 / max(radius_mm, 1e-3)), 0.2)
    count = 4 * int(np.ceil(max(abs(end_rad - start_rad) / step_rad, 1) / 4))
    return polar(centre, radius_mm, np.linspace(start_rad, end_rad, count + 1))


def circle(centre: Any, radius_mm: float) -> Array:
    return arc(centre, radius_mm, 0, 2 * np.pi)[:-1]


def disc(centre: Any, radius_mm: float) -> Polygon:
    return Polygon(circle(centre, radius_mm))


def sector(centre: Any, inner_mm: float, outer_mm: float, start_rad: float, end_rad: float) -> Polygon:
    if end_rad - start_rad >= 2 * np.pi - 1e-9:
        return disc(centre, outer_mm) - disc(centre, inner_mm)
    outer, inner = arc(centre, outer_mm, start_rad, end_rad), arc(centre, inner_mm, end_rad, start_rad)
    return Polygon(np.vstack([outer, inner]))


def rectangle(left: float, top: float, right: float, bottom: float) -> Array:
    return np.array([[left, top], [right, top], [right, bottom], [left, bottom]], float)


def inset(polygon: Geometry, distance_mm: float) -> Polygon:
    return polygon.buffer(-distance_mm, join_style="mitre")


def placement(x: float = 0, y: float = 0, angle_rad: float = 0, scale: float = 1) -> Array:
    """The 2×3 map that scales, turns clockwise about the origin, then shifts."""
    cos, sin = scale * math.cos(angle_rad), scale * math.sin(angle_rad)
    return np.array([[cos, -sin, x], [sin, cos, y]])


def mapped(points: Array, matrix: Array) -> Array:
    return points @ matrix[:, :2].T + matrix[:, 2]


def mapped_paths(paths: Sequence[Array], matrix: Array) -> list[Array]:
    """In one product, since most paths are ticks of two points."""
    if len(paths) < 2:
        return [mapped(path, matrix) for path in paths]
    points = mapped(np.concatenate(paths), matrix)
    return [points[start:stop] for start, stop in pairwise(accumulate(map(len, paths), initial=0))]


def mapped_geometry(geometry: Geometry, matrix: Array) -> Any:
    return shapely.transform(geometry, lambda points: mapped(points, matrix))


def pieces(geometry: Geometry, kind: str) -> list[Any]:
    """The non-empty members of one type, such as "Polygon", however they are collected."""
    if isinstance(geometry, Polygon | shapely.LineString):
        members = [geometry]
    else:
        members = shapely.get_parts(shapely.get_parts(geometry))
    return [member for member in members if member.geom_type == kind and not member.is_empty]


def largest(geometry: Geometry) -> Polygon:
    return max(pieces(geometry, "Polygon"), key=lambda polygon: polygon.area, default=Polygon())


def welded(areas: Sequence[Geometry] | Array) -> Geometry:
    """The union of many areas of which few touch, such as letters: five times as fast as `union_all`."""
    if shapely.geos_version < (3, 12, 0) or not len(areas):
        return shapely.union_all(areas)
    return shapely.disjoint_subset_union_all(areas)


def rings(geometry: Geometry) -> list[Array]:
    """Each polygon's edge and then its holes, wound so that either fill rule leaves the holes open."""
    if geometry.is_empty:
        return []
    polygons = pieces(shapely.orient_polygons(geometry), "Polygon")
    return [shapely.get_coordinates(ring)[:-1] for ring in shapely.get_rings(polygons)] if polygons else []


def lines(paths: Sequence[Array]) -> Geometry:
    return shapely.multilinestrings(_each_line(paths)) if len(paths) else shapely.MultiLineString()


def _each_line(paths: Sequence[Array]) -> Array:
    indices = np.repeat(np.arange(len(paths)), [len(path) for path in paths])
    return shapely.linestrings(np.concatenate(paths), indices=indices)


def clipped(paths: Sequence[Array], region: Geometry, inside: bool = True) -> list[Array]:
    """The parts of polylines that lie inside a region, or outside it."""
    if not len(paths):
        return []
    shapely.prepare(region)
    members = _each_line(paths)
    within, touching = shapely.covers(region, members), shapely.intersects(region, members)
    kept = []
    for index in np.flatnonzero(touching if inside else ~within).tolist():
        if touching[index] and not within[index]:
            kept += _joined_paths(members[index] & region if inside else members[index] - region)
        else:
            kept.append(paths[index])
    return kept


def _joined_paths(geometry: Geometry) -> list[Array]:
    """Its lines, joined where one goes on from another, and without crumbs."""
    if not isinstance(geometry, shapely.LineString):
        geometry = shapely.line_merge(shapely.MultiLineString(pieces(geometry, "LineString")), directed=True)
    return [shapely.get_coordinates(line) for line in pieces(geometry, "LineString") if line.length > 1e-3]


def distances_along(path: Array) -> Array:
    return np.concatenate([[0], np.cumsum(np.hypot(*np.diff(path, axis=0).T))])


def points_along(path: Array, distances_mm: Any) -> Array:
    along = distances_along(path)
    return np.stack([np.interp(distances_mm, along, path[:, axis]) for axis in (0, 1)], axis=-1)


def dashed(paths: Iterable[Array], dash_mm: Sequence[float]) -> list[Array]:
    """Dashes as paths of their own, for machines that ignore a dash pattern."""
    result = []
    for path in paths:
        along = distances_along(path)
        starts = np.arange(0, along[-1] - 1e-3, sum(dash_mm))
        stops = np.minimum(starts + dash_mm[0], along[-1])
        for start, stop, first, last in zip(
            starts, stops, points_along(path, starts), points_along(path, stops), strict=True
        ):
            result.append(np.vstack([first, path[(along > start) & (along < stop)], last]))
    return result


def hatched(region: Geometry, spacing_mm: float) -> list[Array]:
    left, top, right, bottom = region.bounds
    height = bottom - top
    starts = np.arange(left - height, right, spacing_mm * np.sqrt(2))
    return clipped([np.array([[x, bottom], [x + height, top]]) for x in starts], region)
