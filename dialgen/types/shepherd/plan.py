"""Where things lie on the unrolled label.

From the top come a heading, the months, a lane for the gnomon's collar, the horizon, and the hours.
"""

from functools import cached_property

import numpy as np
import shapely

from dialgen.arrays import Array
from dialgen.config.model import Config
from dialgen.errors import warn
from dialgen.geometry.spots import AltitudeScale
from dialgen.geometry.surface import Surface
from dialgen.records import record
from dialgen.sun.dial_time import calendar_day
from dialgen.sun.sky import UP, from_horizontal
from dialgen.theme import Theme

from . import Shepherd

PAPER_MM = 0.1
_LETTERED_AS = 2.1  # a plate of this many diameters
_ASPECT, _LEAST_ASPECT = 1.4, 1.0  # the label's height, in diameters; a drinks can is straight for 1.4
_LONGEST_GNOMON = 0.8  # in diameters
_OVERLONG_GNOMON = 1.1  # times the length whose shadow just fits
_HIGHEST_SUN_RAD = np.radians(73)  # a higher Sun would leave the gnomon too short for the other hours
_HIGHEST_LATITUDE_DEG = 80.0
_DEEP_WINTER = 0.42  # with midwinter noon further down the field than this share, the legend needs a strip
# Heights on a 180 mm plate, each with the least that it may shrink to.
_EDGE_MM, _HEADING_MM, _MONTHS_MM, _TICKS_MM = (1.0, 0.6), (4.8, 3.6), (4.8, 3.6), (1.8, 1.3)
_LANE_MM, _FOOT_MM, _LEGEND_MM = (9.0, 6.0), (4.0, 3.0), (27.0, 22.0)
_LEAST_FIELD_MM = 12.0


@record(eq=False)
class Plan:
    config: Config

    def __post_init__(self) -> None:
        if abs(self.config.site.latitude_deg) > _HIGHEST_LATITUDE_DEG:
            cause = f"beyond {_HIGHEST_LATITUDE_DEG:g}° the Sun's height hardly changes in a day"
            raise self.config.refusal("dial.type", f"{cause}; the type equatorial would work")
        if self.lowest_y_mm - self.horizon_y_mm < _LEAST_FIELD_MM:
            least_mm = np.ceil(self.horizon_y_mm + _LEAST_FIELD_MM + self._below_mm)
            raise self.config.refusal(
                "dial.size", f"the label is too low for its lines; {least_mm:g} mm would do"
            )

    @property
    def settings(self) -> Shepherd:
        return self.config.dial_as(Shepherd)

    @property
    def diameter_mm(self) -> float:
        """Of the can."""
        return self.settings.size_mm[0]

    @property
    def radius_mm(self) -> float:
        """Of the label's face."""
        return self.diameter_mm / 2 + PAPER_MM

    @property
    def width_mm(self) -> float:
        return 2 * np.pi * self.radius_mm

    @cached_property
    def theme(self) -> Theme:
        return Theme.of(self.config, _LETTERED_AS * self.diameter_mm)

    @cached_property
    def rules_y_mm(self) -> Array:
        """Above the heading, the months, the ticks and the lane; and then the horizon."""
        return np.cumsum(
            [self.theme.mm(*own) for own in (_EDGE_MM, _HEADING_MM, _MONTHS_MM, _TICKS_MM, _LANE_MM)]
        )

    @property
    def horizon_y_mm(self) -> float:
        return float(self.rules_y_mm[-1])

    @cached_property
    def _noon_drops(self) -> tuple[float, float]:
        """The least and the greatest length of the noon shadow that is to be drawn, in gnomons."""
        suns = self.config.site.sky.direction(0.0, self.config.time.mean_declination_rad(np.arange(365)))
        drops = np.tan(np.clip(np.arcsin(suns[:, 2]), 0, _HIGHEST_SUN_RAD))
        return float(drops.min()), float(drops.max())

    @property
    def _below_mm(self) -> float:
        """Under the lines."""
        least, greatest = self._noon_drops
        return self.theme.mm(*(_LEGEND_MM if least > _DEEP_WINTER * greatest else _FOOT_MM))

    @cached_property
    def height_mm(self) -> float:
        if len(self.settings.size_mm) > 1:
            return self.settings.size_mm[1]
        longest_mm = self.settings.gnomon.height_mm or _LONGEST_GNOMON * self.diameter_mm
        needed_mm = self.horizon_y_mm + longest_mm * self._noon_drops[1] + self._below_mm
        return float(round(np.clip(needed_mm, _LEAST_ASPECT * self.diameter_mm, _ASPECT * self.diameter_mm)))

    @property
    def lowest_y_mm(self) -> float:
        """Where the lines end."""
        return self.height_mm - self._below_mm + self.theme.mm(*_FOOT_MM) / 2

    @property
    def field(self) -> shapely.Polygon:
        return shapely.box(0, self.horizon_y_mm, self.width_mm, self.lowest_y_mm)

    @cached_property
    def scale(self) -> AltitudeScale:
        """The year starts near midwinter. Any time but solar has it twice, for mornings and afternoons."""
        fitting_mm = (self.height_mm - self._below_mm - self.horizon_y_mm) / self._noon_drops[1]
        suitable_mm = np.floor(2 * min(fitting_mm, _LONGEST_GNOMON * self.diameter_mm)) / 2
        if (given_mm := self.settings.gnomon.height_mm) and given_mm > _OVERLONG_GNOMON * fitting_mm:
            warn(
                f"{self.config.where('dial.gnomon.height')}: its shadow runs off the label under a high Sun; "
                f"{np.floor(fitting_mm):g} mm would fit"
            )
        year_mm = self.width_mm if self.settings.is_folded else self.width_mm / 2
        return AltitudeScale(
            self.settings.gnomon.height_mm or float(suitable_mm),
            self.horizon_y_mm,
            calendar_day(self.first_month, 1),
            year_mm,
            self.width_mm - year_mm,
        )

    @property
    def first_month(self) -> int:
        return 1 if self.config.site.latitude_deg >= 0 else 7

    @property
    def outward(self) -> Array:
        """The way that the gnomon points at rest."""
        return from_horizontal(self.config.mount.facing_deg, 0)

    @property
    def surface(self) -> Surface:
        """Flat, and touching the cylinder under the gnomon. The origin of space is under the axis."""
        top = self.radius_mm * self.outward + self.height_mm * UP
        return Surface.facing(self.outward, -UP, top, (self.scale.rest_x_mm, 0))

    def rolled(self, radius_mm: float) -> Surface:
        """The label's drawing round the cylinder, or that of a strip with a greater radius."""
        outward = from_horizontal(
            self.config.mount.facing_deg + np.degrees(self.scale.rest_x_mm / self.radius_mm), 0
        )
        return Surface(radius_mm * outward + self.height_mm * UP, np.cross(outward, -UP), -UP, -radius_mm)
