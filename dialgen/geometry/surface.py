"""A drawing posed in east-north-up space, and the shadow of a point on it."""

from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from dialgen.arrays import Array
from dialgen.records import record


@record(eq=False)
class Surface:
    """Flat, or with a radius curled towards its drawn side around an axis parallel to y.

    A negative radius curls it the other way, like a label on a can.
    """

    origin: Array
    x_axis: Array
    y_axis: Array
    radius_mm: float | None = None

    @classmethod
    def facing(cls, normal: Array, down: Array, point: Any = (0, 0, 0), at_xy: Any = (0, 0)) -> "Surface":
        """The plane whose drawn side looks along `normal`, with `at_xy` at `point`."""
        x_axis = np.cross(normal, down)
        return cls(np.asarray(point) - at_xy[0] * x_axis - at_xy[1] * down, x_axis, down)

    @classmethod
    def hoop(cls, down: Array, front: Array, radius_mm: float, first_rad: float, top_mm: float) -> "Surface":
        """The inside of a cylinder about an axis through the origin, with its top edge `top_mm` up that axis.

        Its drawing starts `first_rad` to the right of the line that looks along `front`.
        """
        right = np.cross(front, down)
        outward = np.sin(first_rad) * right - np.cos(first_rad) * front
        x_axis = np.cos(first_rad) * right + np.sin(first_rad) * front
        return cls(radius_mm * outward - top_mm * down, x_axis, down, radius_mm)

    @cached_property
    def normal(self) -> Array:
        return np.cross(self.y_axis, self.x_axis)

    def shifted(self, offset: Array) -> "Surface":
        return replace(self, origin=self.origin + offset)

    def to_space(self, xy: Any, height_mm: Any = 0.0) -> Array:
        """Points of the drawing, or that far in front of them."""
        points, height = np.asarray(xy, float), np.asarray(height_mm)
        x, y = points[..., 0], points[..., 1]
        if self.radius_mm:
            turn, reach = x / self.radius_mm, self.radius_mm - height
            x, height = reach * np.sin(turn), self.radius_mm - reach * np.cos(turn)
        return (
            self.origin
            + x[..., None] * self.x_axis
            + y[..., None] * self.y_axis
            + height[..., None] * self.normal
        )

    def components(self, vectors: Array) -> Array:
        """Along x, y and the normal."""
        return vectors @ np.array([self.x_axis, self.y_axis, self.normal]).T

    def heights_mm(self, points: Array) -> Array:
        """How far points are in front of the plane or, on a cylinder, of the tangent at its start."""
        return (points - self.origin) @ self.normal

    def to_flat(self, points: Array) -> Array:
        """The drawing's point under each point in space."""
        parts = self.components(points - self.origin)
        if self.radius_mm:
            outward = np.sign(self.radius_mm) * (self.radius_mm - parts[..., 2])
            parts[..., 0] = np.arctan2(parts[..., 0], outward) % (2 * np.pi) * abs(self.radius_mm)
        return parts[..., :2].copy()

    def incidence(self, suns: Array) -> Array:
        """The sine of the Sun's height over a plane. A band is lit from any side."""
        return np.ones(suns.shape[:-1]) if self.radius_mm else suns @ self.normal

    def shadow(self, point: Array, suns: Array) -> Array:
        """Where a point shades the drawn side; NaN for a Sun behind it. On a band it must be on the axis."""
        if self.radius_mm:
            reach = self.radius_mm / np.sqrt(np.maximum(1 - (suns @ self.y_axis) ** 2, 1e-12))
        else:
            incidence = self.incidence(suns)
            reach = self.heights_mm(point) / np.where(incidence > 1e-9, incidence, np.nan)
        return self.to_flat(point - reach[..., None] * suns)
