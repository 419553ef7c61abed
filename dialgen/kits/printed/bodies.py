"""Simple bodies in space, from which printed parts are put together."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np
import shapely
from manifold3d import CrossSection, Manifold, Mesh64, OpType

from dialgen.arrays import Array, unit
from dialgen.config.model import Config
from dialgen.config.print3d_settings import SUNK, Print3dSettings
from dialgen.drawing.shapes import Item
from dialgen.geometry import planar
from dialgen.geometry.surface import Surface
from dialgen.kits.parts import Part, Solid, mesh_of

OVERLAP_MM = 0.05  # bodies that are to be one reach this far into each other
FAR_MM = 5000.0
_OUTLINE_TOLERANCE_MM = 0.02
_ROUND_SIDES = 32


def printer_of(config: Config) -> Print3dSettings:
    assert config.print3d
    return config.print3d


def placed(body: Manifold, surface: Surface) -> Manifold:
    """A body whose x and y are those of a flat drawing, and whose z is the depth behind it."""
    return body.transform(np.column_stack([surface.x_axis, surface.y_axis, -surface.normal, surface.origin]))


def slab(shape: shapely.Geometry, back_mm: float, front_mm: float) -> Manifold:
    """A shape between two heights over its drawing, ready to be `placed`."""
    return Manifold.extrude(CrossSection(planar.rings(shape)), front_mm - back_mm).translate(
        (0, 0, -front_mm)
    )


def prism(surface: Surface, shape: shapely.Geometry, back_mm: float, front_mm: float) -> Manifold:
    """The same in space."""
    return placed(slab(shape.simplify(_OUTLINE_TOLERANCE_MM), back_mm, front_mm), surface)


def joined(bodies: Iterable[Manifold]) -> Manifold:
    return Manifold.batch_boolean(list(bodies), OpType.Add)


def square_to(way: Array, point: Array) -> Surface:
    """A plane through a point that faces this way."""
    return Surface.facing(way, unit(np.cross(way, np.eye(3)[np.abs(way).argmin()])), point)


def round_section(centre: Array | tuple[float, float], diameter_mm: float) -> shapely.Polygon:
    return shapely.Point(centre).buffer(diameter_mm / 2, quad_segs=_ROUND_SIDES // 4)


def revolved(outline: Array, foot: Array, way: Array, sides: int = 96) -> Manifold:
    """Half a section, as radius and height, turned about the line that leaves `foot` this way."""
    body = Manifold.revolve(CrossSection(planar.rings(shapely.Polygon(outline))), sides)
    return placed(body, square_to(-way, foot))


def lofted(sections: Array) -> Manifold:
    """The body that joins each four-cornered section to the next."""
    corners = np.arange(sections.size // 3).reshape(-1, 4)
    onward = np.roll(corners, -1, axis=1)
    sides = np.stack([corners[:-1], onward[:-1], onward[1:], corners[1:]], axis=-1).reshape(-1, 4)
    quads = np.vstack([sides, corners[0, ::-1], corners[-1]])
    triangles, vertices = quads[:, [0, 1, 2, 0, 2, 3]].reshape(-1, 3), sections.reshape(-1, 3)
    if np.linalg.det(vertices[triangles]).sum() < 0:  # it is inside out
        triangles = triangles[:, ::-1]
    return Manifold(Mesh64(np.ascontiguousarray(vertices), np.ascontiguousarray(triangles, np.uint64)))


def bore(mouth: Array, way: Array, depth_mm: float, diameter_mm: float, up: Array) -> Manifold:
    """A blind hole along `way`. A lying one has a pointed roof, so that it prints without sagging."""
    if abs(way @ up) > np.sqrt(0.5):
        return prism(square_to(-way, mouth), round_section((0, 0), diameter_mm), -depth_mm, 0)
    ridge = shapely.Point(0, -diameter_mm / np.sqrt(2))
    section = (round_section((0, 0), diameter_mm) | ridge).convex_hull
    return prism(Surface.facing(-way, unit(way * (way @ up) - up), mouth), section, -depth_mm, 0)


def grip(
    mouth: Array, way: Array, depth_mm: float, pin_mm: float, clearance_mm: float, up: Array
) -> Manifold:
    """A blind hole with three flats that touch its pin, and so centre and hold it. One corner is on top."""
    is_lying = abs(way @ up) < 0.999
    plane = Surface.facing(-way, unit(way * (way @ up) - up), mouth) if is_lying else square_to(-way, mouth)
    flats = shapely.Polygon(planar.polar((0, 0), pin_mm, np.radians([0, 120, 240])))
    return prism(plane, round_section((0, 0), pin_mm + 2 * clearance_mm + OVERLAP_MM) & flats, -depth_mm, 0)


def points_of(body: Manifold) -> Array:
    return mesh_of(body)[0]


def printed(
    name: str,
    body: Manifold,
    surface: Surface,
    shape: shapely.Geometry,
    thickness_mm: float,
    art: Sequence[Item] = (),
    markings: str = SUNK,
    face: str = "",
    up: Array | None = None,
) -> Part:
    """A part that is printed on its back, unless `up` says otherwise."""
    solid = Solid(body.translate(-surface.origin), surface.normal if up is None else up, markings)
    return Part(name, surface, planar.largest(shape), thickness_mm, art, face=face, solid=solid)


def as_gnomon(part: Part, half: str | None = None, turned: Array | None = None) -> Part:
    assert part.solid
    return replace(part, solid=replace(part.solid, is_gnomon=True, half=half, turned=turned))


def body_of(part: Part) -> Manifold:
    """In space."""
    assert part.solid
    return part.solid.body.translate(part.surface.origin)


def bought_rod(name: str, top: Array, way: Array, length_mm: float, diameter_mm: float) -> Part:
    """`way` runs from its lower end to its top."""
    return Part(name, square_to(way, top), round_section((0, 0), diameter_mm), length_mm, bought=True)
