"""The shadow that a polar style throws on a flat plate: which edge casts it, and where it lies."""

from functools import cached_property

import numpy as np

from dialgen.arrays import Array, unit, wrapped
from dialgen.geometry.fins import Fin
from dialgen.geometry.surface import Surface
from dialgen.records import record
from dialgen.sun.sky import Sky

_WIDEST_TURN_RAD = np.radians(89.5)  # from the plate's own noon; a raised style's shadow is then far away


def style_direction(sky: Sky, surface: Surface) -> tuple[Array, float]:
    """The way on the plate in which a polar style rises, and its angle to the plate."""
    style = surface.components(sky.pole)
    if style[2] < 0:
        style = -style
    run = float(np.hypot(*style[:2]))
    along_xy = unit(style[:2] if run > 1e-9 else surface.components(-sky.noon)[:2])
    return along_xy, float(np.arctan2(style[2], run))


def shadow_direction(sky: Sky, surface: Surface, hour_angle_rad: Array) -> Array:
    """The direction on the plate of a polar style's shadow, away from where the style meets the plate."""
    sun = sky.direction(hour_angle_rad, 0 * hour_angle_rad)
    rise = sky.pole @ surface.normal
    towards = sky.pole if rise >= 0 else -sky.pole
    shadow = np.multiply.outer(sun @ surface.normal, towards) - abs(rise) * sun + 1e-15 * towards
    return unit(surface.components(shadow)[..., :2])


def sideways_slopes(sky: Sky, surface: Surface, hour_angle_rad: Array) -> Array:
    """How far to the right of a style its shadow lies, for each unit of the style's height beside it."""
    along_xy, angle_rad = style_direction(sky, surface)
    suns = surface.components(sky.direction(hour_angle_rad, 0))
    # The shadow's plane holds the style and the Sun; cut it square to the gnomon's foot.
    upward = suns[..., 2] - suns[..., :2] @ along_xy * np.tan(angle_rad)
    return np.asarray(-(suns[..., :2] @ (-along_xy[1], along_xy[0])) / np.maximum(upward, 1e-9))


def caster_mm(sky: Sky, style: Array, points: Array, suns: Array) -> Array:
    """How far along a style, from its first end, lies the place that shades each point in space."""
    axis = unit(style[1] - style[0])
    offsets = points - style[0]
    along_mm = offsets @ axis
    apart_mm = np.linalg.norm(offsets - along_mm[..., None] * axis, axis=-1)
    return np.asarray(along_mm + apart_mm * np.tan(sky.declination_rad(suns)) * np.sign(axis @ sky.pole))


@record(eq=False)
class StyleShadows:
    """A fin whose top is parallel to the Earth's axis. A thin fin has one edge there, and a thick one two."""

    sky: Sky
    surface: Surface
    fin: Fin

    @property
    def is_rooted(self) -> bool:
        """Whether the style meets the plate. If not, it is raised."""
        return bool(self.fin.edge[0, 1] == 0)

    @cached_property
    def _across(self) -> Array:
        along = self.fin.along_xy @ np.array([self.surface.x_axis, self.surface.y_axis])
        return np.cross(self.surface.normal, along)

    @cached_property
    def edges(self) -> Array:
        """Each as two points in space, the lower first."""
        along_mm, up_mm = self.fin.edge.T
        middle = self.surface.to_space(self.fin.foot_xy + np.outer(along_mm, self.fin.along_xy), up_mm)
        sides = (-0.5, 0.5) if self.fin.thickness_mm else (0,)
        return np.array([middle + side * self.fin.thickness_mm * self._across for side in sides])

    def edge_index(self, hour_angle_rad: Array) -> Array:
        """The far edge casts the shadow while the Sun sees the gnomon's top, and the near edge otherwise."""
        if len(self.edges) == 1:
            return np.zeros(np.shape(hour_angle_rad), int)
        suns = self.sky.direction(hour_angle_rad, 0)
        out_of_top = np.cross(unit(self.edges[0, 1] - self.edges[0, 0]), self._across)
        return np.asarray((suns @ self._across > 0) != (suns @ out_of_top > 0), int)

    def lines(self, hour_angle_rad: Array, edge_index: Array) -> tuple[Array, Array]:
        """A point on each shadow's line, and the line's direction. With a root, that is the point."""
        if self.is_rooted:
            starts = self.surface.to_flat(self.edges[edge_index, 0])
            return starts, shadow_direction(self.sky, self.surface, hour_angle_rad)
        own_noon_rad = self.sky.hour_angle_rad(self.surface.normal)
        turn_rad = wrapped(hour_angle_rad - own_noon_rad, 2 * np.pi)
        angle_rad = own_noon_rad + np.clip(turn_rad, -_WIDEST_TURN_RAD, _WIDEST_TURN_RAD)
        middles = self.edges.mean(axis=1)[edge_index]
        starts = self.surface.shadow(middles, self.sky.direction(angle_rad, 0))
        return starts, shadow_direction(self.sky, self.surface, angle_rad)
