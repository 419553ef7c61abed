"""The one shadow routine: every line of a nodus dial is a family of Suns cast on a face."""

from functools import cached_property

import numpy as np
import shapely

from dialgen.arrays import Array, runs, unit
from dialgen.geometry import planar
from dialgen.geometry.sunlight import Sunlight
from dialgen.geometry.surface import Surface
from dialgen.records import record

_GRAZING = 1e-4  # a Sun lower than this over the plate throws its shadow past any edge


def under_horizon(surface: Surface, nodus: Array, region: shapely.Geometry) -> shapely.Geometry:
    """The part of a region lower than the nodus: only there can its shadow fall."""
    left, top, right, bottom = region.bounds
    xs = np.linspace(left - 1, right + 1, 241 if surface.radius_mm else 2)
    above_mm = surface.to_space(np.column_stack([xs, 0 * xs]))[:, 2] - nodus[2]
    # A y axis that is level is given a slope too slight to matter, to spare a special case.
    slope = min(surface.y_axis[2], -1e-7)
    far = 1e3 * (bottom - top + right - left)
    horizon = np.column_stack([xs, np.clip(-above_mm / slope, -far, far)])
    return shapely.Polygon([*horizon, (xs[-1], 2 * far), (xs[0], 2 * far)]) & region


@record(eq=False)
class Shadows:
    """The shadows of one nodus on the part of a surface that is open to lines, its `field`."""

    sunlight: Sunlight
    surface: Surface
    nodus: Array
    field: shapely.Geometry

    @cached_property
    def lit(self) -> shapely.Geometry:
        region = under_horizon(self.surface, self.nodus, self.field)
        shapely.prepare(region)
        return region

    def points(self, suns: Array) -> Array:
        """As `Surface.shadow`, but a Sun behind the plate gives a point far off it."""
        if not self.surface.radius_mm:
            incidence = self.surface.incidence(suns)[..., None]
            sideways = unit(suns - incidence * self.surface.normal + 1e-12 * self.surface.x_axis)
            suns = np.where(incidence > _GRAZING, suns, sideways + _GRAZING * self.surface.normal)
        return self.surface.shadow(self.nodus, suns)

    def at(self, hour_angle_rad: Array | float, declination_rad: Array | float) -> Array:
        return self.points(self.sunlight.suns(hour_angle_rad, declination_rad))

    def curve(
        self, suns: Array, wanted: Array | bool = True, region: shapely.Geometry | None = None
    ) -> list[Array]:
        """The path of the shadow, where the Sun is up and the shadow is on the plate."""
        points, front = self.points(suns), self.surface.incidence(suns) > _GRAZING
        segments = (front[:-1] | front[1:]) & (np.broadcast_to(wanted, front.shape)[:-1])
        segments &= np.broadcast_to(wanted, front.shape)[1:]
        if self.surface.radius_mm:
            segments &= np.abs(np.diff(points[:, 0])) < np.pi * self.surface.radius_mm  # not across the seam
        paths = [points[start : stop + 1] for start, stop in runs(segments)]
        return planar.clipped(paths, self.lit if region is None else region)

    def day_curve(self, declination_rad: float) -> list[Array]:
        angles = np.linspace(-np.pi, np.pi, 721)
        slack_h = 0.3 if self.sunlight.time.has_eot else 0.02  # out to the far side of the last analemma
        wanted = self.sunlight.in_range(self.sunlight.time.hour_at(angles), slack_h)
        return self.curve(self.sunlight.suns(angles, declination_rad), wanted)

    def area(self, suns: Array) -> shapely.Geometry:
        """Inside the shadow of a closed curve of Suns."""
        points = self.points(suns)
        if self.surface.radius_mm and np.ptp(points[:, 0]) > np.pi * self.surface.radius_mm:
            return shapely.Polygon()
        return (
            shapely.make_valid(shapely.Polygon(points), method="structure", keep_collapsed=False) & self.lit
        )

    def declination_rad(self, points: Array) -> Array:
        return self.sunlight.sky.declination_rad(self.nodus - self.surface.to_space(points))
