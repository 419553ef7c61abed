"""How far a kit's parts can move when every contact between them is a little off.

Each part is a rigid body, and each contact a strut that may be too long or too short. By the principle
of virtual work, a motion is at most the play times the sum of the struts' forces under a unit load along
that motion. The least such sum is the true bound, and reweighted least squares finds it.
"""

from collections.abc import Sequence
from itertools import permutations

import numpy as np
import shapely

from dialgen.arrays import Array, unit
from dialgen.geometry import meshes, planar
from dialgen.kits.parts import Part
from dialgen.records import record

PLAY_MM = 0.1
_REACH_MM = 0.25  # parts that are nearer to each other than this are in contact
_INSET_MM = 0.03  # of a probe from an edge
_PROBES_TO_AN_EDGE = 500  # on a part's longest side
_CLOSEST_PROBES_MM = 0.6
_FREEDOMS = 6  # three shifts and three turns
_LOOSE_MOTION = np.array([20.0, 20.0, 20.0, 0.2, 0.2, 0.2])  # mm and radians, where nothing holds a part
_ROUNDS = 40
_LOADS_REFINED = 4
_IDLE_SHARE = 1e-6  # of the greatest force; a strut that carries less is dropped, which saves time


@record()
class Load:
    """Asks how far `point` of one part can move along `direction`, relative to `base_point` of another."""

    part: Part
    point: Array
    base: Part
    base_point: Array
    direction: Array


class Joints:
    def __init__(self, parts: Sequence[Part], fixed: Part, clearance_mm: float = 0.0):
        """`fixed` is the part that the owner levels and aligns. Joints have gaps of `clearance_mm`."""
        self._reach_mm = _REACH_MM + clearance_mm
        self._parts = list(parts)
        self._middles = [part.corners.mean(axis=0) for part in parts]
        self._free = np.repeat([part is not fixed for part in parts], _FREEDOMS)
        loose = np.diag(np.tile(PLAY_MM / _LOOSE_MOTION, len(parts)))
        self._struts = np.vstack([*self._contact_rows(), loose])[:, self._free]

    def worst(self, loads: Sequence[Load]) -> float:
        """The largest motion that any of the loads asks about, in mm times the length of its direction."""
        if not self._free.any():
            return 0.0
        rows = [
            self._rows(load.part, load.point[None], load.direction[None])
            - self._rows(load.base, load.base_point[None], load.direction[None])
            for load in loads
        ]
        wanted = np.vstack(rows)[:, self._free].T
        rough = np.abs(_forces(self._struts, wanted, np.ones(len(self._struts)))).sum(axis=0)
        return PLAY_MM * max(self._least_force(wanted[:, i]) for i in np.argsort(rough)[-_LOADS_REFINED:])

    def _least_force(self, load: Array) -> float:
        """Stiffening the struts that carry most sheds the load onto those that carry it best."""
        struts, forces = self._struts, np.ones(len(self._struts))
        for _ in range(_ROUNDS):
            forces = np.abs(_forces(struts, load, forces + 1e-7 * forces.max() + 1e-30))
            kept = forces > _IDLE_SHARE * forces.max()
            kept[-len(self._free) :] = True  # the loose ones, without which a part could be unheld
            struts, forces = struts[kept], forces[kept]
        return float(forces.sum())

    def _rows(self, part: Part, points: Array, directions: Array) -> Array:
        """For each point, its motion along its direction, for every freedom of every part."""
        index = self._parts.index(part)
        rows = np.zeros((len(points), len(self._parts), _FREEDOMS))
        rows[:, index, :3] = directions
        rows[:, index, 3:] = np.cross(points - self._middles[index], directions)
        return rows.reshape(len(points), -1)

    def _contact_rows(self) -> list[Array]:
        probes = {part: _probes(part) for part in self._parts}
        rows = []
        for part, other in permutations(self._parts, 2):
            points, outward = probes[part]
            touching = _is_inside(other, points + self._reach_mm * outward)
            if touching.any():
                points, outward = _outermost(points[touching], outward[touching])
                rows.append(self._rows(part, points, outward) - self._rows(other, points, outward))
        return rows


def _forces(struts: Array, loads: Array, stiffness: Array) -> Array:
    stiff = struts * stiffness[:, None]
    return stiff @ np.linalg.solve(struts.T @ stiff, loads)


def nearest_parts(parts: Sequence[Part], points: Array) -> list[Part]:
    distances_mm = []
    for part in parts:
        if part.solid:
            distances_mm.append(meshes.distances_mm(part.triangles, points))
            continue
        depths_mm = _depths_mm(part, points)
        square_mm = np.abs(depths_mm - np.clip(depths_mm, 0, part.thickness_mm))
        beside_mm = shapely.distance(part.shape, shapely.points(part.surface.to_flat(points)))
        distances_mm.append(np.hypot(square_mm, beside_mm))
    return [parts[index] for index in np.argmin(distances_mm, axis=0)]


def _depths_mm(part: Part, points: Array) -> Array:
    """How far points are behind a part's drawn side."""
    surface = part.surface
    if not surface.radius_mm:
        return -surface.heights_mm(points)
    across_mm = (points - surface.origin) @ surface.x_axis
    from_axis_mm = np.hypot(across_mm, surface.radius_mm - surface.heights_mm(points))
    return np.sign(surface.radius_mm) * from_axis_mm - surface.radius_mm


def _is_inside(part: Part, points: Array) -> Array:
    if part.solid:
        return meshes.contains(part.triangles, points)
    depths_mm = _depths_mm(part, points)
    inside = (depths_mm > 0) & (depths_mm < part.thickness_mm)
    inside[inside] = shapely.contains_xy(part.shape, *part.surface.to_flat(points[inside]).T)
    return np.asarray(inside)


def _probes(part: Part) -> tuple[Array, Array]:
    """Points all along a part's cut edges and just inside them on both sides, each with its way out."""
    if part.solid:
        return meshes.near_corners(part.triangles)
    longest_mm = np.ptp(shapely.get_coordinates(part.shape), axis=0).max()
    shape = part.shape.segmentize(max(longest_mm / _PROBES_TO_AN_EDGE, _CLOSEST_PROBES_MM))
    shapely.prepare(part.shape)
    starts = np.vstack(planar.rings(shape))
    ends = np.vstack([np.roll(ring, -1, axis=0) for ring in planar.rings(shape)])
    has_length = (starts != ends).any(axis=1)
    on_edge, along = ((starts + ends) / 2)[has_length], unit((ends - starts)[has_length])
    inside = on_edge - _INSET_MM * along[:, ::-1] * (1, -1)
    place, thickness_mm = part.surface.to_space, part.thickness_mm
    sideways = unit(place(on_edge) - place(inside))
    forward = unit(place(inside, _INSET_MM) - place(inside))
    points = [place(on_edge, -depth_mm) for depth_mm in np.linspace(_INSET_MM, thickness_mm - _INSET_MM, 3)]
    points += [place(inside), place(inside, -thickness_mm)]
    return np.vstack(points), np.vstack([sideways, sideways, sideways, forward, -forward])


def _outermost(points: Array, outward: Array) -> tuple[Array, Array]:
    """Of contacts that press in like directions, those on the rim of their patch; the rest add nothing."""
    _, patches = np.unique(np.rint(outward * 3), axis=0, return_inverse=True)
    kept = []
    for patch in range(patches.max() + 1):
        own = np.flatnonzero(patches.ravel() == patch)
        spread = points[own] - points[own].mean(axis=0)
        in_plane = spread @ np.linalg.eigh(spread.T @ spread)[1][:, 1:]
        in_plane /= np.abs(in_plane).max(axis=0) + 1e-6
        compass = planar.polar((0, 0), 1, np.arange(8) * np.pi / 4)
        kept.append(own[np.unique((in_plane @ compass.T).argmax(axis=0))])
    return points[np.concatenate(kept)], outward[np.concatenate(kept)]
