"""Where things lie on the flat strip: x runs with the hours, and y from the winter edge to the lettering.

The upper edge follows the bead's horizon. Whatever stood higher would carry no line, and would
shade the far side of the band near the equinoxes.
"""

from functools import cached_property

import numpy as np
import shapely

from dialgen.artwork.holes import hole_band_mm, hole_diameter_mm
from dialgen.artwork.hours import Numerals, line_hours
from dialgen.config.model import Config
from dialgen.dial.model import settings_of
from dialgen.geometry import planar
from dialgen.geometry.shadows import under_horizon
from dialgen.geometry.surface import Surface
from dialgen.records import record
from dialgen.theme import Theme

BEAD = np.zeros(3)
LEGEND_COLUMNS = (0.0, 0.36, 0.64, 1.0)  # their edges, as shares of the strip that holds them
_SOLSTICE_SHARE = 0.436  # of the radius: tan ε, for the greatest ε since 1600
_LEAST_WINTER_SHARE = 0.12  # at a pole, where no shadow falls above the equator
_SHORTEST_TOP_RAD = 0.45  # to either side of noon, for the upper former to hold
_SEAM_RAD = 0.01  # the gap between the ends of a whole ring

# Widths on a 180 mm dial, each with the least that it may shrink to.
_EDGE_MM = (1.3, 0.6)
_MARGIN_MM = (4.2, 2.2)
_LEGEND_MM = (21.0, 15.0)
_SOLSTICE_LABEL_MM = (4.6, 4.2)
# In heights of their numerals.
_TOP_ROW, _FOOT_ROW, _END_ROOM = 1.2, 1.85, 0.7


@record(eq=False)
class Plan:
    """From the top lie a row of numerals, the lines, a row of numerals for each time, and the legend."""

    config: Config
    theme: Theme
    numerals: Numerals

    @property
    def radius_mm(self) -> float:
        return settings_of(self.config).size_mm[0] / 2

    @property
    def edge_mm(self) -> float:
        """From the outline to the frame."""
        return self.theme.mm(*_EDGE_MM)

    @property
    def margin_mm(self) -> float:
        """From the outline to the ends of the lines."""
        return self.theme.mm(*_MARGIN_MM)

    @cached_property
    def span_rad(self) -> tuple[float, float]:
        """The two ends, as angles to the right of solar noon."""
        angles_rad = [-_SHORTEST_TOP_RAD, _SHORTEST_TOP_RAD, *_shadow_angles_rad(self.config)]
        margin_rad = (self.margin_mm + _END_ROOM * self.numerals.pen.size_mm) / self.radius_mm
        first_rad, last_rad = min(angles_rad) - margin_rad, max(angles_rad) + margin_rad
        if last_rad - first_rad < 2 * np.pi - _SEAM_RAD:
            return first_rad, last_rad
        # A whole ring: its seam goes between two hours.
        seam_rad = self._angle_rad(np.floor(self.config.time.hour_at(np.pi)) + 0.5) % (2 * np.pi)
        return seam_rad - 2 * np.pi + _SEAM_RAD / 2, seam_rad - _SEAM_RAD / 2

    def _angle_rad(self, hour: float) -> float:
        return self.config.site.sky.hemisphere * float(self.config.time.mean_hour_angle_rad(hour))

    def hour_x_mm(self, hour: float) -> float:
        return (self._angle_rad(hour) - self.span_rad[0]) % (2 * np.pi) * self.radius_mm

    @property
    def width_mm(self) -> float:
        return (self.span_rad[1] - self.span_rad[0]) * self.radius_mm

    @property
    def noon_x_mm(self) -> float:
        return -self.span_rad[0] * self.radius_mm

    @property
    def _winter_share(self) -> float:
        """The tangent of the Sun's furthest declination in winter at which it still rises."""
        return min(_SOLSTICE_SHARE, float(np.tan(np.radians(90 - abs(self.config.site.latitude_deg)))))

    @property
    def reaches_midwinter(self) -> bool:
        """False within a polar circle, where the upper edge stops short of the solstice."""
        return self._winter_share == _SOLSTICE_SHARE

    @property
    def lines_top_mm(self) -> float:
        return self.margin_mm + (_TOP_ROW * self.numerals.pen.size_mm if self.reaches_midwinter else 0.0)

    @property
    def equator_y_mm(self) -> float:
        """Level with the bead."""
        return self.lines_top_mm + max(self._winter_share, _LEAST_WINTER_SHARE) * self.radius_mm

    @cached_property
    def rules_y_mm(self) -> list[float]:
        """The rules above, between and below the rows of numerals at the foot."""
        rules = [self.equator_y_mm + _SOLSTICE_SHARE * self.radius_mm + self.theme.mm(*_SOLSTICE_LABEL_MM)]
        for summer in self.numerals.rows:
            rules.append(rules[-1] + _FOOT_ROW * self.numerals.pen_of(summer).size_mm)
        return rules

    @cached_property
    def hole_mm(self) -> float:
        return hole_diameter_mm(self.config, self.rules_y_mm[-1])

    @property
    def height_mm(self) -> float:
        legend_mm = max(self.theme.mm(*_LEGEND_MM), hole_band_mm(self.hole_mm))
        return self.rules_y_mm[-1] + legend_mm + self.edge_mm

    @property
    def legend_strip(self) -> shapely.Polygon:
        """Between the fixing holes, if there are any."""
        end_mm = 2 * self.edge_mm + hole_band_mm(self.hole_mm)
        return shapely.box(end_mm, self.rules_y_mm[-1], self.width_mm - end_mm, self.height_mm - self.edge_mm)

    @property
    def holes(self) -> tuple[shapely.Polygon, ...]:
        """One at each end of the legend."""
        if not self.hole_mm:
            return ()
        end_mm, y = self.edge_mm + hole_band_mm(self.hole_mm) / 2, self.legend_strip.centroid.y
        return tuple(planar.disc((x, y), self.hole_mm / 2) for x in (end_mm, self.width_mm - end_mm))

    @cached_property
    def surface(self) -> Surface:
        sky, first_rad = self.config.site.sky, self.span_rad[0]
        return Surface.hoop(-sky.axis, sky.noon, self.radius_mm, first_rad, self.equator_y_mm)

    @cached_property
    def outline(self) -> shapely.Polygon:
        margin_mm, foot_y = self.margin_mm, self.rules_y_mm[0]
        lit = under_horizon(self.surface, BEAD, shapely.box(0, 0, self.width_mm, foot_y))
        top_mm = _SHORTEST_TOP_RAD * self.radius_mm
        top = shapely.box(self.noon_x_mm - top_mm, 0, self.noon_x_mm + top_mm, foot_y)
        foot = shapely.box(0, foot_y - margin_mm, self.width_mm, self.height_mm)
        filleted = (lit.buffer(margin_mm) | top | foot).buffer(margin_mm).buffer(-margin_mm)
        return planar.largest(filleted & shapely.box(0, 0, self.width_mm, self.height_mm)).simplify(0.01)

    @cached_property
    def framed(self) -> shapely.Polygon:
        return planar.inset(self.outline, self.edge_mm)


def _shadow_angles_rad(config: Config) -> list[float]:
    """To the right of solar noon: the shadow at each sunlit time of day, and each whole hour's numeral."""
    time, angles_rad = config.time, []
    for hour in line_hours(config, 5):
        hour_angles_rad, declinations_rad = time.angles_rad(np.arange(0, 365, 3), hour)
        lit_rad = hour_angles_rad[config.sunlight.suns(hour_angles_rad, declinations_rad)[:, 2] > 0].tolist()
        mean_rad = float(time.mean_hour_angle_rad(hour))
        if lit_rad and hour % 1 == 0:
            lit_rad.append(mean_rad)
        whole_turns_rad = round(mean_rad / (2 * np.pi)) * 2 * np.pi
        angles_rad += [config.site.sky.hemisphere * (angle_rad - whole_turns_rad) for angle_rad in lit_rad]
    return angles_rad
