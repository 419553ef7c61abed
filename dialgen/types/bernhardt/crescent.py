"""Where things lie on the scale. Angles are from solar noon, clockwise in the drawing; lengths are radii."""

from functools import cached_property

import numpy as np
import shapely

from dialgen.arrays import Array, wrapped
from dialgen.artwork.hours import CLOSEST_TICKS_MM, FIVE_MINUTES, Numerals, finest_interval
from dialgen.config.model import Config
from dialgen.drawing.text import Pen
from dialgen.geometry import planar
from dialgen.geometry.rollers import scale_turn_rad
from dialgen.geometry.surface import Surface
from dialgen.records import record
from dialgen.sun.sky import LOW_SUN
from dialgen.theme import Theme

NECK_MM = 2.5  # the least radius of a roller; a thinner one reads a little truer at the solstices
_LEAST_OFFSET_LETTERS = 2.1  # so that there is room for two inscriptions
_OFFSET = 0.05  # of the size: how far the outer edge's centre lies towards noon
_LEAST_RADIUS = 0.26  # of the rim, in sizes of the dial
_TICKS_MM = (4.8, 2.0)  # on a 180 mm dial, and the least
_UPRIGHT_ROW, _TURNED_ROW = 1.75, 1.36  # in heights of their numerals; Roman ones turn with the scale
_INSCRIPTIONS = 3.8  # the depth of both, in heights of their lettering
_HORN_NUMERALS = 1.5  # how far a horn runs on past its last hour, in heights of a numeral
_HORN_ROUNDING = 0.42  # of its width
_NARROWEST_OPENING_RAD = np.radians(20)  # horns that come closer than this are joined


@record(eq=False)
class Crescent:
    """From the rim outward lie the ticks, a row of numerals for each time, and near noon the inscriptions."""

    config: Config
    theme: Theme
    numerals: Numerals
    size_mm: float

    @property
    def has_room(self) -> bool:
        return self.radius_mm >= _LEAST_RADIUS * self.size_mm

    @property
    def offset_mm(self) -> float:
        return max(_OFFSET * self.size_mm, _LEAST_OFFSET_LETTERS * self.theme.pen(0).size_mm)

    @property
    def outer_centre(self) -> Array:
        return np.full(2, self.size_mm / 2)

    @property
    def centre(self) -> Array:
        """Where the axis passes."""
        return self.outer_centre - (0, self.offset_mm)

    @cached_property
    def surface(self) -> Surface:
        sky = self.config.site.sky
        return Surface.facing(sky.axis, -sky.noon, at_xy=self.centre)

    @cached_property
    def minutes(self) -> Array:
        """Each five minutes that has a mark: from the whole hour before the Sun is up to the one after."""
        sunlight = self.config.sunlight
        suns = sunlight.suns(*self.config.time.angles_rad(np.arange(0, 365, 3)[:, None], FIVE_MINUTES))
        has_sun = (suns[..., 2] > LOW_SUN).any(axis=0).reshape(24, 12).any(axis=1)
        has_sun |= (suns[..., 2] > 0).all(axis=1).any()  # however low the midnight Sun is
        is_marked = np.repeat(has_sun, 12)
        return 5 * np.flatnonzero((is_marked | np.roll(is_marked, 1)) & sunlight.in_range(FIVE_MINUTES))

    @property
    def inscription_pen(self) -> Pen:
        return self.theme.pen(2.6)

    @property
    def tick_mm(self) -> float:
        return self.theme.mm(*_TICKS_MM)

    @cached_property
    def row_edges_mm(self) -> Array:
        """Out from the rim."""
        heights = _TURNED_ROW if self.numerals.roman else _UPRIGHT_ROW
        rows_mm = [heights * self.numerals.pen_of(summer).size_mm for summer in self.numerals.rows]
        rows_mm[1:] = [
            own + 2 * self.theme.printed_stroke_mm for own in rows_mm[1:]
        ]  # or 18 17 reads as 1817
        return self.tick_mm + self.theme.printed_stroke_mm + np.cumsum([0, *rows_mm])

    @cached_property
    def radius_mm(self) -> float:
        """Of the rim: as large as leaves the rows their room at the furthest hour."""
        hour_angles_rad = wrapped(self.config.time.mean_hour_angle_rad(self.minutes / 60), 2 * np.pi)
        # The scale's turn and the numerals' width take the rows about this much further round.
        furthest_rad = min(np.abs(hour_angles_rad).max(initial=0) + 0.2, np.pi)
        aside_mm = self.offset_mm * np.sin(furthest_rad)
        edge_mm = self.offset_mm * np.cos(furthest_rad) + np.sqrt((self.size_mm / 2) ** 2 - aside_mm**2)
        widest_mm = self.size_mm / 2 - self.offset_mm - self.tick_mm
        at_noon_mm = self.size_mm / 2 + self.offset_mm - _INSCRIPTIONS * self.inscription_pen.size_mm
        rows_end_mm = min(edge_mm - self.theme.printed_stroke_mm / 2, at_noon_mm)
        return float(min(rows_end_mm - self.row_edges_mm[-1], widest_mm))

    @cached_property
    def mark_minutes(self) -> int:
        hour_mm = self.radius_mm * np.radians(15)
        return min(finest_interval(hour_mm, self.theme.apart_mm(CLOSEST_TICKS_MM), (5, 10, 15)), 30)

    @cached_property
    def turn_rad(self) -> float:
        return scale_turn_rad(self.config.time, self.radius_mm, NECK_MM)

    def angles_rad(self, hours: Array | float) -> Array:
        hour_angles_rad = self.config.time.mean_hour_angle_rad(hours) + self.turn_rad
        return np.asarray(self.config.site.sky.hemisphere * wrapped(hour_angles_rad, 2 * np.pi))

    def points(self, past_rim_mm: Array | float, angles_rad: Array | float) -> Array:
        return planar.polar(self.centre, self.radius_mm + past_rim_mm, np.pi + angles_rad)

    def _span_rad(self, least_rad: float) -> tuple[float, float]:
        angles_rad = np.array([-least_rad, least_rad, *self.angles_rad(self.minutes / 60)])
        horn_rad = _HORN_NUMERALS * self.numerals.pen.size_mm / self.radius_mm
        return angles_rad.min() - horn_rad, angles_rad.max() + horn_rad

    def outline(self, least_rad: float) -> shapely.Polygon:
        """It reaches at least this far to each side of noon. A horn is rounded at its outer corner."""
        rim, whole = (
            planar.disc(self.centre, self.radius_mm),
            planar.disc(self.outer_centre, self.size_mm / 2),
        )
        first_rad, last_rad = self._span_rad(least_rad)
        if last_rad - first_rad > 2 * np.pi - _NARROWEST_OPENING_RAD:
            return planar.largest(whole - rim)
        wedge = planar.sector(self.centre, 1.0, self.size_mm, np.pi + first_rad, np.pi + last_rad)
        rounding_mm = _HORN_ROUNDING * self.row_edges_mm[-1]
        blunt = (whole & wedge).buffer(-rounding_mm).buffer(rounding_mm)
        return planar.largest((blunt - rim).buffer(-1).buffer(1.01) - rim).simplify(0.002)
