"""Rays and points against a closed mesh, which is an N × 3 × 3 array of its triangles' corners."""

import numpy as np

from dialgen.arrays import Array, unit

_RAYS_AT_ONCE = 500
_CORNER_INSET = 0.1  # of the way to a triangle's middle
_OBLIQUE = unit(np.array([0.3713, 0.5879, 0.7187]))  # along no edge of a made thing


def normals(triangles: Array) -> Array:
    """Outward, and zero for a triangle without area."""
    crossed = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    return crossed / np.maximum(np.linalg.norm(crossed, axis=1, keepdims=True), 1e-30)


def crossings(triangles: Array, starts: Array, ways: Array, beyond_mm: float = 0.0) -> Array:
    """How many triangles each ray passes through, further than `beyond_mm` from its start.

    A line passes through a triangle if it goes round all three edges the same way, which the product of
    their Plücker coordinates tells.
    """
    ends = np.roll(triangles, -1, axis=1)
    edges = np.concatenate([np.cross(triangles, ends), ends - triangles], axis=2).transpose(1, 2, 0)
    facing, counts = normals(triangles), np.zeros(len(starts), int)
    for first in range(0, len(starts), _RAYS_AT_ONCE):
        start, way = starts[first : first + _RAYS_AT_ONCE], ways[first : first + _RAYS_AT_ONCE]
        is_left = np.hstack([way, np.cross(start, way)]) @ edges > 0
        ray, triangle = np.nonzero((is_left[0] == is_left[1]) & (is_left[1] == is_left[2]))
        height_mm = ((triangles[triangle, 0] - start[ray]) * facing[triangle]).sum(axis=1)
        with np.errstate(divide="ignore", invalid="ignore"):
            reach_mm = height_mm / (way[ray] * facing[triangle]).sum(axis=1)
        np.add.at(counts, first + ray[reach_mm > beyond_mm], 1)
    return counts


def contains(triangles: Array, points: Array) -> Array:
    corners = triangles.reshape(-1, 3)
    inside = ((points > corners.min(axis=0)) & (points < corners.max(axis=0))).all(axis=1)
    near = points[inside]
    inside[inside] = crossings(triangles, near, np.broadcast_to(_OBLIQUE, near.shape)) % 2 == 1
    return np.asarray(inside)


def near_corners(triangles: Array) -> tuple[Array, Array]:
    """A point just inside each corner of each triangle, and the normal there."""
    points = triangles + _CORNER_INSET * (triangles.mean(axis=1, keepdims=True) - triangles)
    return points.reshape(-1, 3), np.repeat(normals(triangles), 3, axis=0)


def distances_mm(triangles: Array, points: Array) -> Array:
    """From each point to the mesh: exact over a triangle, and else no less than the truth."""
    facing, ends = normals(triangles), np.roll(triangles, -1, axis=1)
    inward = np.cross(facing[:, None], ends - triangles)
    is_over = np.asarray(
        (inward @ points.T >= (inward * triangles).sum(axis=2)[..., None] - 1e-9).all(axis=1)
    )
    heights_mm = np.abs(facing @ points.T - (facing * triangles[:, 0]).sum(axis=1)[:, None])
    to_corner_mm = np.linalg.norm(triangles[:, :1] - points, axis=2)
    is_over &= np.abs(facing).sum(axis=1, keepdims=True) > 0
    return np.where(is_over, heights_mm, to_corner_mm).min(axis=0)
