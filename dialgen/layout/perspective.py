"""What is seen of each of a kit's parts from one direction, with all that is hidden cut away.

Each part is taken as flat facets. A facet is hidden wherever another lies nearer to the eye, and
between two planes that is one side of a straight line, so it can be cut away exactly. Parts do not pass
through each other, so a sheet's cut edge may take its depth from any plane that is inside the sheet there.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np
import shapely

from dialgen.arrays import Array, cross, runs, unit
from dialgen.drawing.shapes import Item, Label
from dialgen.geometry import planar
from dialgen.kits.parts import Part
from dialgen.layout.camera import Camera, Seen
from dialgen.records import record

_STRIP_RAD = 0.2  # of a bent part, for each facet
_INSIDE = 0.05  # of a sheet's thickness: its planes lie this far in, so that touching sheets differ in depth
# The sine of the angle under which a sheet counts as seen edge on: its plane's depth then changes too fast.
_EDGE_ON, _EDGE_ON_IF_BENT = 0.06, 0.01
_OUTLINE_SAMPLES = 60
_BEAD_FRONT = 0.7  # of its radius: about where a rod comes out of it
# Lengths in the picture.
_THINNEST_EDGE_MM = 0.3  # a thinner sheet is drawn without its cut edge
_THINNEST_ROD_MM = 0.6
_HAIR_MM = 0.01
_GRID_MM = 1e-4  # edges here often all but coincide, which only an overlay on a grid is sure to survive
_FAR_MM = 1e4


@record(eq=False)
class _Facet:
    part: Part
    region: shapely.Geometry
    depth: Array  # nearness to the eye is depth · (x, y, 1)
    side: str  # "front", "back" or "edge"
    shape: shapely.Geometry | None = None  # on a front: the stretch of the part's drawing that it shows


def seen_from(camera: Camera, parts: Sequence[Part]) -> list[Seen]:
    """In the order of the parts, without those that are wholly hidden."""
    if any(part.solid for part in parts):
        from dialgen.layout.solid_view import solids_seen_from  # loads the library for solids

        return solids_seen_from(camera, parts)
    facets = [facet for part in parts for facet in _facets(camera, part) if facet.region.area > _HAIR_MM**2]
    shown: dict[Part, list[tuple[_Facet, shapely.Geometry]]] = {}
    for facet, region in zip(facets, _uncovered(facets), strict=True):
        if region.area > _HAIR_MM:
            shown.setdefault(facet.part, []).append((facet, region))
    return [_seen(camera, part, own) for part, own in shown.items()]


def _uncovered(facets: Sequence[_Facet]) -> list[shapely.Geometry]:
    regions = [facet.region for facet in facets]
    hulls = [shapely.get_coordinates(hull) for hull in shapely.convex_hull(regions)]
    for index, other_index in sorted(shapely.STRtree(regions).query(regions, "intersects").T.tolist()):
        facet, other = facets[index], facets[other_index]
        if (
            other is facet
            or regions[index].is_empty
            or (other.part is facet.part and not _is_bent(facet.part))
        ):
            continue
        lead = other.depth - facet.depth
        leads = [hulls[own] @ lead[:2] + lead[2] for own in (index, other_index)]
        if any(own.max() <= 1e-6 for own in leads):
            continue
        cover = other.region
        if all(own.min() < 0 for own in leads):
            cover = _areas(cover & _half_plane(lead, hulls[index][0]))
        if regions[index].intersects(cover):
            regions[index] = _without(regions[index], cover)
    return regions


def _half_plane(factors: Array, near: Array) -> shapely.Polygon:
    """Where factors · (x, y, 1) is positive, for a long way around a point."""
    steepness = float(np.hypot(*factors[:2]))
    x, y = uphill = factors[:2] / steepness
    start = near - uphill * (factors @ (*near, 1)) / steepness
    along, across = np.array([-y, x]) * _FAR_MM, uphill * _FAR_MM
    return shapely.polygons([start - along, start + along, start + along + across, start - along + across])


def _within(region: shapely.Geometry, other: shapely.Geometry) -> shapely.Geometry:
    return _areas(shapely.intersection(region, other, grid_size=_GRID_MM))


def _without(region: shapely.Geometry, other: shapely.Geometry) -> shapely.Geometry:
    return _areas(shapely.difference(region, other, grid_size=_GRID_MM))


def _areas(geometry: shapely.Geometry) -> shapely.Geometry:
    """Without the lines and points that are left where two regions only touch."""
    if geometry.geom_type.endswith("Polygon"):
        return geometry
    return shapely.MultiPolygon(planar.pieces(geometry, "Polygon"))


def _joined(regions: Sequence[shapely.Geometry]) -> shapely.Geometry:
    """With the hairline cracks between them closed."""
    if len(regions) < 2:
        return regions[0] if regions else shapely.Polygon()
    return (
        shapely.GeometryCollection(list(regions)).buffer(_HAIR_MM, join_style="bevel").simplify(2 * _HAIR_MM)
    )


def _seen(camera: Camera, part: Part, shown: Sequence[tuple[_Facet, shapely.Geometry]]) -> Seen:
    front, back = (
        _joined([region for facet, region in shown if facet.side == side]) for side in ("front", "back")
    )
    art = [item for facet, region in shown if facet.shape for item in _art(camera, part, facet.shape, region)]
    return Seen(part, _joined([region for _, region in shown]), front, back, art)


def _art(camera: Camera, part: Part, shape: shapely.Geometry, region: shapely.Geometry) -> list[Item]:
    """The artwork of one flat stretch of a part, as far as it lies in a region of the picture."""
    corners = _three_corners(shape)
    spots = camera.project(part.surface.to_space(corners))
    matrix = np.linalg.solve(np.column_stack([corners, np.ones(3)]), spots).T
    shapely.prepare(region)
    items: list[Item] = []
    for item in part.art:
        if isinstance(item, Label):
            if region.covers(shapely.polygons(planar.mapped(item.points, matrix))):
                items.append(item.moved(matrix))
        else:
            paths = planar.mapped_paths(item.paths, matrix)
            items.append(replace(item, paths=planar.clipped(paths, region)))
    return items


def _three_corners(shape: shapely.Geometry) -> Array:
    left, top, right, bottom = shape.bounds
    return np.array([(left, top), (right, top), (left, bottom)])


def _is_bent(part: Part) -> bool:
    return bool(part.surface.radius_mm)


def _facets(camera: Camera, part: Part) -> list[_Facet]:
    if part.is_ball or part.is_rod:
        return [_round_facet(camera, part)]
    if not part.surface.radius_mm:
        return _sheet_facets(camera, part, part.shape)
    left, top, right, bottom = part.shape.bounds
    edges = np.linspace(left, right, int((right - left) / abs(part.surface.radius_mm) / _STRIP_RAD) + 2)
    strips = [_within(part.shape, shapely.box(a, top, b, bottom)) for a, b in pairwise(edges)]
    return [facet for strip in strips if strip.area for facet in _sheet_facets(camera, part, strip)]


def _sheet_facets(camera: Camera, part: Part, shape: shapely.Geometry) -> list[_Facet]:
    """The side that is turned to the eye, and the cut edge if it is thick enough to show."""
    surface, corners = part.surface, _three_corners(shape)
    origin, across, down = surface.to_space(corners)
    facing = float(unit(cross(down - origin, across - origin)) @ camera.eye)
    near_mm, far_mm = (0.0, -part.thickness_mm) if facing > 0 else (-part.thickness_mm, 0.0)

    def at_height(height_mm: float) -> shapely.Geometry:
        return shapely.transform(shape, lambda xy: camera.project(surface.to_space(xy, height_mm)))

    def depth(share: float) -> Array:
        return camera.depth_plane(surface.to_space(corners, near_mm + share * (far_mm - near_mm)))

    near = at_height(near_mm)
    if abs(facing) < (_EDGE_ON_IF_BENT if _is_bent(part) else _EDGE_ON):
        sliver = shapely.GeometryCollection([near, at_height(far_mm)]).convex_hull
        outline = shapely.get_coordinates(shape.segmentize(shape.length / _OUTLINE_SAMPLES))
        middle = camera.depth_along(surface.to_space(outline, -part.thickness_mm / 2))
        return [_Facet(part, sliver.buffer(_THINNEST_EDGE_MM / 4, quad_segs=1), middle, "edge")]
    side = near if near.is_valid else near.buffer(0)
    facets = [
        _Facet(part, side, depth(_INSIDE), "front", shape)
        if facing > 0
        else _Facet(part, side, depth(_INSIDE), "back")
    ]
    if part.thickness_mm * camera.scale > _THINNEST_EDGE_MM and not _is_bent(part):
        far = at_height(far_mm)
        edge, far_side = _without(_swept_edge(near, far), side), far.buffer(0)
        facets.append(_Facet(part, _within(edge, far_side), depth(1 - _INSIDE), "edge"))
        facets.append(_Facet(part, _without_slivers(_without(edge, far_side)), depth(0.5), "edge"))
    return facets


def _without_slivers(region: shapely.Geometry) -> shapely.Geometry:
    pieces = planar.pieces(region, "Polygon")
    return shapely.MultiPolygon([piece for piece in pieces if piece.area > _HAIR_MM * piece.length])


def _swept_edge(near: shapely.Geometry, far: shapely.Geometry) -> shapely.Geometry:
    """What a shape's edge passes over on the way to its shifted copy, on the side that leads."""
    step = shapely.get_coordinates(far)[0] - shapely.get_coordinates(near)[0]
    walls = []
    for ring in planar.rings(near):
        path = np.vstack([ring, ring[:1]])
        sides = np.diff(path, axis=0)
        for start, stop in runs(sides[:, 1] * step[0] - sides[:, 0] * step[1] > 1e-9):
            stretch = path[start : stop + 1]
            walls.append(shapely.Polygon(np.vstack([stretch, stretch[::-1] + step])))
    return shapely.MultiPolygon(walls).buffer(_HAIR_MM / 4, join_style="bevel")


def _round_facet(camera: Camera, part: Part) -> _Facet:
    """A rod or a bead, as a strip or a disc that faces the eye."""
    left, top, right, bottom = part.shape.bounds
    middle, radius_mm = ((left + right) / 2, (top + bottom) / 2), (right - left) / 2
    ends = part.surface.to_space([middle, middle], np.array([0, -part.thickness_mm]))
    (start, end), (start_near, end_near) = camera.project(ends), ends @ camera.eye
    drawn_mm = max(radius_mm * camera.scale, _THINNEST_ROD_MM / 2)
    if part.is_ball:
        depth = np.array([0, 0, (start_near + end_near) / 2 + _BEAD_FRONT * radius_mm])
        return _Facet(part, shapely.Point((start + end) / 2).buffer(drawn_mm, quad_segs=5), depth, "back")
    slope = (end - start) * (end_near - start_near) / max(float((end - start) @ (end - start)), 1e-9)
    region = shapely.LineString([start, end]).buffer(drawn_mm, quad_segs=3)
    return _Facet(part, region, np.array([*slope, start_near - slope @ start]), "back")
