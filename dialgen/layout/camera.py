"""A view of parts in space, and what a picture shows of each."""

from collections.abc import Sequence
from dataclasses import field
from functools import cached_property

import numpy as np
import shapely

from dialgen.arrays import Array, unit
from dialgen.drawing.shapes import Item
from dialgen.kits.parts import Part
from dialgen.records import record
from dialgen.sun.sky import UP


@record(eq=False)
class Camera:
    """A parallel projection into a picture, whose y runs down."""

    eye: Array  # the direction towards the viewer
    scale: float = 1.0
    shift: Array = field(default_factory=lambda: np.zeros(2))

    @classmethod
    def fitted(cls, eye: Array, points: Array, size_mm: Sequence[float]) -> "Camera":
        """The points just fill a picture of this size, whose corner is the origin."""
        flat = cls(eye).project(points)
        scale = float((np.array(size_mm) / np.maximum(np.ptp(flat, axis=0), 1e-6)).min())
        return cls(eye, scale, (np.array(size_mm) - scale * (flat.min(axis=0) + flat.max(axis=0))) / 2)

    @cached_property
    def _axes(self) -> Array:
        right = unit(np.cross(UP, self.eye))
        return np.array([right, np.cross(right, self.eye)])

    def project(self, points: Array) -> Array:
        return points @ self._axes.T * self.scale + self.shift

    def depth_plane(self, points: Array) -> Array:
        """For the plane through three points, the factors of (x, y, 1) that give its nearness."""
        spots = np.column_stack([self.project(points), np.ones(3)])
        return np.linalg.lstsq(spots, points @ self.eye, rcond=1e-9)[0]

    def depth_along(self, points: Array) -> Array:
        """As `depth_plane`, for points that are seen almost in a line: their mean nearness along it."""
        spots = self.project(points)
        way = np.linalg.svd(spots - spots.mean(axis=0))[2][0]
        slope, offset = np.polyfit(spots @ way, points @ self.eye, 1)
        return np.array([*slope * way, offset])


@record(eq=False)
class Seen:
    """The regions of a picture that one part takes, and what shows of its artwork."""

    part: Part
    whole: shapely.Geometry
    front: shapely.Geometry  # its drawn side
    back: shapely.Geometry  # the rest is cut edge
    art: list[Item]
    # Of a printed part: regions by how well they are lit, from 0 to 1, and those that creases bound.
    shades: Sequence[tuple[float, shapely.Geometry]] = ()
    patches: Sequence[shapely.Geometry] = ()
