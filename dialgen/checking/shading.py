"""Whether a dial's own parts stand between a point and the Sun."""

from collections.abc import Sequence

import numpy as np
import shapely

from dialgen.arrays import Array
from dialgen.geometry import meshes
from dialgen.kits.parts import Part

_CLEAR_MM = 0.05  # a ray leaves the face that it starts on


def is_shaded(parts: Sequence[Part], points: Array, suns: Array) -> Array:
    shaded = np.zeros(len(points), bool)
    for part in parts:
        if part.bought or part.name in ("gnomon", "vane", "sled"):
            continue
        if part.solid:
            if not part.solid.is_gnomon:
                shaded |= meshes.crossings(part.triangles, points, suns, _CLEAR_MM) > 0
            continue
        surface = part.surface
        start, way = surface.components(points - surface.origin), surface.components(suns)
        with np.errstate(divide="ignore", invalid="ignore"):
            if surface.radius_mm:  # the ray meets the cylinder a second time
                inward = start[:, 0] * way[:, 0] + (start[:, 2] - surface.radius_mm) * way[:, 2]
                reaches = [-2 * inward / (way[:, 0] ** 2 + way[:, 2] ** 2)]
            else:
                reaches = [
                    (-depth - start[:, 2]) / way[:, 2] for depth in np.linspace(0, part.thickness_mm, 4)
                ]
        for reach in reaches:
            ahead = np.flatnonzero((reach > _CLEAR_MM) & np.isfinite(reach))
            hits = surface.to_flat(points[ahead] + reach[ahead, None] * suns[ahead])
            shaded[ahead] |= shapely.contains_xy(part.shape, *hits.T)
    return shaded
