"""The ground that the shapes of a sifted SVG paint, in the order in which they paint it."""

import io
from collections.abc import Iterator
from typing import Any

import numpy as np
import shapely
import svgelements

from dialgen import limits
from dialgen.arrays import Array
from dialgen.geometry import planar

Colour = tuple[int, int, int]

_CURVE_STEPS = 24  # for a Bézier curve, or a quarter of an ellipse
_TOLERANCE = 1 / 5000  # of a path's size
_LARGEST_COORDINATE = 1e7
_LEAST_OPACITY = 0.05
_SEGMENTS_AT_ONCE = (
    50  # whose crossings are counted, so that a scribble is refused before it fills the memory
)
_MITRE_LIMIT = 4.0  # SVG's default
_CAPS = {"round": "round", "square": "square"}
_JOINS = {"round": "round", "bevel": "bevel"}
# svgelements has no error of its own for a malformed value.
_MALFORMED = (ValueError, TypeError, IndexError, AttributeError, ArithmeticError)


def painted_areas(svg: bytes) -> list[tuple[Colour, shapely.Geometry]]:
    """Each shape's fill and then its stroke. Raises ValueError with the cause."""
    outlines = _outlines(svg)
    _check_intricacy([planar.mapped(path, matrix) for _, paths, matrix in outlines for path in paths])
    found = []
    for shape, paths, matrix in outlines:
        if colour := _colour(shape, shape.fill):
            found.append((colour, _fill([planar.mapped(path, matrix) for path in paths], shape.values)))
        if (colour := _colour(shape, shape.stroke)) and 0 < _number(shape.stroke_width) < _LARGEST_COORDINATE:
            # Widened before it is transformed, as a browser does it.
            found.append((colour, planar.mapped_geometry(_stroke(paths, shape), matrix).buffer(0)))
    return [(colour, area) for colour, area in found if area.area > 0]


def _outlines(svg: bytes) -> list[tuple[Any, list[Array], Array]]:
    """Each visible shape, with its paths in its own coordinates and its 2×3 map."""
    try:
        document = svgelements.SVG.parse(io.BytesIO(svg), reify=False, on_error="raise")
        shapes = [own for own in document.elements() if isinstance(own, svgelements.Shape)]
        shapes = [own for own in shapes if own.values.get("visibility") not in ("hidden", "collapse")]
        segments = [list(shape.segments(transformed=False)) for shape in shapes]
        is_too_long = sum(map(len, segments)) > limits.ARTWORK_SEGMENTS
        outlines = (
            [] if is_too_long else list(zip(shapes, map(_paths, segments), map(_matrix, shapes), strict=True))
        )
    except _MALFORMED:
        raise ValueError(
            "one of its shapes is malformed; open it in a drawing program and save it again"
        ) from None
    if is_too_long:
        raise ValueError(f"more than the limit of {limits.ARTWORK_SEGMENTS} lines and curves; simplify it")
    return [outline for outline in outlines if outline[1]]


def _matrix(shape: Any) -> Array:
    own = shape.transform
    return _checked(np.array([[own.a, own.c, own.e], [own.b, own.d, own.f]], float))


def _checked(values: Array) -> Array:
    if not (np.abs(values) < _LARGEST_COORDINATE).all():
        raise ValueError("a coordinate is out of range")
    return values


def _paths(segments: list[Any]) -> list[Array]:
    """A closed path ends on its first point."""
    paths = []
    for points in _subpaths(segments):
        path = _checked(np.vstack(points))
        if size := np.ptp(path, axis=0).max():
            thinned = shapely.LineString(path).simplify(size * _TOLERANCE, preserve_topology=False)
            paths.append(shapely.get_coordinates(thinned))
    return paths


def _subpaths(segments: list[Any]) -> Iterator[list[Array]]:
    points: list[Array] = []
    for segment in segments:
        end = np.array([[segment.end.x, segment.end.y]], float)
        if isinstance(segment, svgelements.Move) and points:
            yield points
            points = []
        if isinstance(segment, svgelements.Curve):
            quarters = abs(segment.sweep) / (np.pi / 2) if isinstance(segment, svgelements.Arc) else 1
            shares = np.linspace(0, 1, int(_CURVE_STEPS * quarters) + 2)[1:-1]
            points.append(np.asarray(segment.npoint(shares), float).reshape(-1, 2))
        points.append(end)
    if points:
        yield points


def _edges(paths: list[Array]) -> Array:
    """N × 2 × 2: the straight pieces of paths, each of which is closed as a fill closes it."""
    edges = np.concatenate([np.stack([path, np.roll(path, -1, axis=0)], axis=1) for path in paths])
    return edges[(edges[:, 0] != edges[:, 1]).any(axis=1)]


def _check_intricacy(paths: list[Array]) -> None:
    """The work of merging shapes grows with the crossings of their outlines."""
    if not paths:
        return
    segments = shapely.linestrings(_edges(paths))
    tree, crossings = shapely.STRtree(segments), 0
    for start in range(0, len(segments), _SEGMENTS_AT_ONCE):
        own, others = tree.query(segments[start : start + _SEGMENTS_AT_ONCE], "intersects")
        crossings += int((others > own + start + 1).sum())  # each pair once, and not a segment with the next
        if crossings > limits.ARTWORK_CROSSINGS:
            raise ValueError(f"its outlines cross more than the limit of {limits.ARTWORK_CROSSINGS} times")


def _number(value: Any, default: float = 1.0) -> float:
    try:
        return float(value)
    except (ValueError, TypeError):
        return default


def _colour(shape: Any, paint: Any) -> Colour | None:
    """As it looks on white. None for paint that does not show."""
    if paint is None or paint.value is None:
        return None
    opacity = paint.opacity * min(_number(shape.values.get("opacity")), 1.0)
    if not opacity >= _LEAST_OPACITY:
        return None
    red, green, blue = (round(255 + opacity * (own - 255)) for own in (paint.red, paint.green, paint.blue))
    return red, green, blue


def _fill(paths: list[Array], values: dict[str, Any]) -> shapely.Geometry:
    """The cells between the outlines that the fill rule takes in; SVG 1.1, section 11.3."""
    edges = _checked(_edges(paths))
    lines = shapely.linestrings(edges)
    cells = shapely.get_parts(shapely.polygonize(shapely.get_parts(shapely.union_all(lines))))
    tree, far_x, filled = shapely.STRtree(lines), edges[..., 0].max() + 1, []
    for cell, (x, y) in zip(cells, shapely.get_coordinates(shapely.point_on_surface(cells)), strict=True):
        winding = _winding(edges[tree.query(shapely.LineString([(x, y), (far_x, y)]))], x, y)
        if winding % 2 if values.get("fill-rule") == "evenodd" else winding:
            filled.append(cell)
    return shapely.union_all(filled)


def _winding(edges: Array, x: float, y: float) -> int:
    """The edges that cross a ray from a point to the right: downward less upward."""
    (x0, y0), (x1, y1) = edges[:, 0].T, edges[:, 1].T
    side = (x1 - x0) * (y - y0) - (x - x0) * (y1 - y0)
    return int(((y0 <= y) & (y < y1) & (side > 0)).sum() - ((y1 <= y) & (y < y0) & (side < 0)).sum())


def _stroke(paths: list[Array], shape: Any) -> shapely.Geometry:
    cap = _CAPS.get(shape.values.get("stroke-linecap"), "flat")
    join = _JOINS.get(shape.values.get("stroke-linejoin"), "mitre")
    return planar.lines(paths).buffer(
        float(shape.stroke_width) / 2, cap_style=cap, join_style=join, mitre_limit=_MITRE_LIMIT
    )
