"""What is seen of printed parts from one direction. They have too many faces to cut each against the rest."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely
from manifold3d import Manifold

from dialgen.arrays import Array, runs, unit
from dialgen.drawing.shapes import Item, Label
from dialgen.geometry import depth_buffer, meshes, planar
from dialgen.kits.parts import Part
from dialgen.kits.printed.bodies import printed, prism
from dialgen.layout.camera import Camera, Seen
from dialgen.sun.sky import UP

_PIXELS = 1000  # along the picture's longer side
_SHADES = 10
_DRAWN_ON = _SHADES + 1  # stands for the shade of the side that has the artwork
_CREASE_RAD = np.radians(28)  # faces that meet at less than this are one smooth patch
_ON_SURFACE_MM = 0.3
_CURVED_STEP_MM = 3.0


def solids_seen_from(camera: Camera, parts: Sequence[Part]) -> list[Seen]:
    """In the order of the parts, without those that are wholly hidden."""
    triangles, keys = [], []
    for index, part in enumerate(parts):
        own = part if part.solid else _as_solid(part)
        normals = meshes.normals(own.triangles)
        key = np.column_stack(
            [np.full(len(normals), index), _patches(own, normals), _shades(own, normals, camera)]
        )
        triangles.append(own.triangles[normals @ camera.eye > 0])
        keys.append(key[normals @ camera.eye > 0])
    corners = np.vstack(triangles)
    spots = camera.project(corners)
    pixel_mm = np.ptp(spots, axis=(0, 1)).max() / _PIXELS
    corner = spots.min(axis=(0, 1)) - 2 * pixel_mm
    distinct, labels = np.unique(np.vstack(keys), axis=0, return_inverse=True)
    image = depth_buffer.nearest_labels(
        np.dstack([(spots - corner) / pixel_mm, corners @ camera.eye]), labels.ravel() + 1
    )
    found = depth_buffer.regions(image)
    regions = shapely.transform(np.array(list(found.values())), lambda xy: xy * pixel_mm + corner)
    owners, patches, shades = distinct[np.array(list(found)) - 1].T
    return [
        _seen(
            camera, parts[index], regions[owners == index], patches[owners == index], shades[owners == index]
        )
        for index in np.unique(owners)
    ]


def _seen(camera: Camera, part: Part, regions: Array, patches: Array, shades: Array) -> Seen:
    whole, nothing = shapely.coverage_union_all(regions), shapely.Polygon()
    if part.bought:
        return Seen(part, whole, nothing, whole, [])
    front = shapely.union_all(regions[shades == _DRAWN_ON])
    lit = [own for own in np.unique(shades) if own != _DRAWN_ON]
    return Seen(
        part,
        whole,
        front,
        nothing,
        [] if front.is_empty else _art(camera, part, front),
        [(own / _SHADES, shapely.coverage_union_all(regions[shades == own])) for own in lit],
        [shapely.coverage_union_all(regions[patches == own]) for own in np.unique(patches)],
    )


def _as_solid(part: Part) -> Part:
    """A bought rod, bead or screw."""
    body = prism(part.surface, part.shape, -part.thickness_mm, 0)
    if part.is_ball:
        left, top, right, bottom = part.shape.bounds
        middle = part.surface.to_space([(left + right) / 2, (top + bottom) / 2], -part.thickness_mm / 2)
        body = Manifold.sphere((right - left) / 2, 24).translate(middle)
    return printed(part.name, body, part.surface, part.shape, part.thickness_mm)


def _shades(part: Part, normals: Array, camera: Camera) -> Array:
    lamp = unit(camera.eye + 0.9 * UP + 0.5 * np.cross(camera.eye, UP))  # over the viewer's left shoulder
    middles, surface = part.triangles.mean(axis=1), part.surface
    flat = surface.to_flat(middles)
    under = surface.to_space(flat)
    is_drawn_on = np.linalg.norm(under - middles, axis=1) < _ON_SURFACE_MM
    is_drawn_on &= ((surface.to_space(flat, 1.0) - under) * normals).sum(axis=1) > 0.95
    # The small offset keeps a face that is square to the lamp from falling between two shades.
    return np.where(
        is_drawn_on, _DRAWN_ON, np.rint(_SHADES * (0.5 + 0.5 * normals @ lamp) + 1e-3).astype(int)
    )


def _patches(part: Part, normals: Array) -> Array:
    """For each triangle, the lowest index among all that it reaches without crossing a crease."""
    assert part.solid
    _, indices = part.solid.mesh
    edges = np.sort(np.stack([indices, np.roll(indices, -1, axis=1)], axis=-1).reshape(-1, 2), axis=1)
    pairs = (np.lexsort(edges.T) // 3).reshape(-1, 2)  # a closed mesh has two triangles at each edge
    pairs = pairs[(normals[pairs[:, 0]] * normals[pairs[:, 1]]).sum(axis=1) > np.cos(_CREASE_RAD)]
    lowest = np.arange(len(indices))
    while (lowest[pairs[:, 0]] != lowest[pairs[:, 1]]).any():
        np.minimum.at(lowest, lowest[pairs].ravel(), lowest[pairs[:, ::-1]].ravel())
        while (lowest != lowest[lowest]).any():
            lowest = lowest[lowest]
    return lowest


def _art(camera: Camera, part: Part, region: shapely.Geometry) -> list[Item]:
    """As far as it faces the eye and lies in this region of the picture."""
    surface, items = part.surface, list[Item]()
    shapely.prepare(region)

    def faces_the_eye(points: Array) -> Array:
        return (surface.to_space(points, 1.0) - surface.to_space(points)) @ camera.eye > 0

    for item in part.art:
        if isinstance(item, Label):
            corners = item.points.mean(axis=0) + np.array([(0, 0), (1, 0), (0, 1)])
            spots = camera.project(surface.to_space(corners))
            label = item.moved(np.linalg.solve(np.column_stack([corners, np.ones(3)]), spots).T)
            if faces_the_eye(corners).all() and region.covers(label.footprint):
                items.append(label)
            continue
        paths = item.paths
        if surface.radius_mm:
            fine = shapely.get_parts(planar.lines(paths).segmentize(_CURVED_STEP_MM))
            paths = [
                path[start:stop]
                for path in map(shapely.get_coordinates, fine)
                for start, stop in runs(faces_the_eye(path))
                if stop - start > 1
            ]
        spots_by_path = [camera.project(surface.to_space(path)) for path in paths]
        items.append(replace(item, paths=planar.clipped(spots_by_path, region)))
    return items
