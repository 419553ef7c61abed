"""Bernhardt's gnomon: a roller on the Earth's axis, whose radius holds the equation of time.

A mark on the rim of the scale, at radius R, is reached by the leading edge of the roller's shadow while the
Sun is still an angle α short of the mark's own direction. The scale is turned so that this lead,
α = turn − equation of time, is always positive. At a distance s towards the Sun, the mark's ray is s tan δ
above the scale and √(R² + s² − 2 R s cos α) from the axis. A roller must touch each day's ray and cross none.
Heights count towards the north celestial pole.
"""

from collections.abc import Mapping

import numpy as np
import shapely

from dialgen.arrays import Array
from dialgen.geometry.gnomons import Solids
from dialgen.geometry.surface import Surface
from dialgen.records import record
from dialgen.sun.dial_time import DEC_JUN, JUN_DEC, DialTime
from dialgen.sun.instants import SECONDS_PER_RADIAN
from dialgen.sun.sky import Sky

HALVES = (DEC_JUN, JUN_DEC)
# In radii of the scale.
_HEIGHT_STEP = 1 / 1000
_OUTLINE_TOLERANCE = 2e-5
_RAY_STEPS = np.linspace(0.8, 1.2, 81)  # where a ray is tried, besides the heights of the outline's corners

_DAYS_PAST_SOLSTICE = 0.6  # a roller is changed on a day, not at an instant
# Values of tan δ. The two kinds of ray overlap, so that no height is left out.
_STEEP_SLOPE, _FLAT_SLOPE = 0.29, 0.31
_HALVINGS = 10
_MOST_SHARED_RAD = 300 / SECONDS_PER_RADIAN


@record(eq=False)
class Roller:
    """The roller for one half-year."""

    outline: Array  # radius and height, from its southern end to its northern
    wide_end: int  # 1 or −1: standing on this end, it nowhere overhangs by more than 45°
    worst_error_s: float


@record(eq=False)
class Rollers:
    """Both rollers, around the origin, for a scale whose rim is `radius_mm` from the axis."""

    by_half: Mapping[str, Roller]
    radius_mm: float
    sky: Sky
    time: DialTime
    travel_mm: float = 0.0

    def leads_rad(self, suns: Array, days: Array | float) -> Array:
        """The lead that the roller for each day of the mean year really gives under each Sun."""
        slopes = np.tan(self.sky.declination_rad(suns))
        leads_rad = [
            _leads_rad(self.by_half[half].outline, self.radius_mm, slopes.ravel()).reshape(slopes.shape)
            for half in HALVES
        ]
        return np.where(self.time.half_of(days) == DEC_JUN, *leads_rad)

    def leading_edges(self, suns: Array, days: Array | float) -> Array:
        """The points of the rim that the shadow has just reached."""
        return -self.radius_mm * self.sky.direction(
            self.sky.hour_angle_rad(suns) + self.leads_rad(suns, days), 0
        )

    def shadow_strip(self, sun: Array, day: float) -> Array:
        """The shadow at the rim, carried straight on across the scale: four corners in space."""
        angle_rad = self.sky.hour_angle_rad(sun)
        away = -2 * self.radius_mm * self.sky.direction(angle_rad, 0)
        aside = (
            self.radius_mm * np.sin(self.leads_rad(sun, day)) * self.sky.direction(angle_rad + np.pi / 2, 0)
        )
        return np.array([aside, aside + away, away - aside, -aside])

    @property
    def worst_error_s(self) -> float:
        return max(roller.worst_error_s for roller in self.by_half.values())

    def solids(self, surface: Surface) -> Solids:
        """None: its shadow is found from its lead."""
        return Solids()

    def fixing_points(self) -> dict[str, Array]:
        return {}


def scale_turn_rad(time: DialTime, radius_mm: float, neck_mm: float) -> float:
    """How far the scale is turned towards the later hours, to leave the rollers a neck of this radius."""
    return float(time.mean_eot_s(np.arange(365)).max() / SECONDS_PER_RADIAN + np.arcsin(neck_mm / radius_mm))


def rollers(
    sky: Sky, time: DialTime, radius_mm: float, turn_rad: float, end_radius_mm: float, end_mm: float
) -> Rollers:
    """Each runs `end_mm` to either side of the scale, and is nowhere wider than `end_radius_mm`."""
    heights_mm = np.linspace(-end_mm, end_mm, int(2 * end_mm / radius_mm / _HEIGHT_STEP))
    by_half = {half: _roller(time, half, radius_mm, turn_rad, end_radius_mm, heights_mm) for half in HALVES}
    return Rollers(by_half, radius_mm, sky, time)


def _roller(
    time: DialTime, half: str, radius_mm: float, turn_rad: float, widest_mm: float, heights_mm: Array
) -> Roller:
    """Exact, but for the days near a solstice, where one day's ray cuts off what the next must touch."""
    first, *_, last = time.half_days(half)
    days = np.linspace(first - _DAYS_PAST_SOLSTICE, last + _DAYS_PAST_SOLSTICE, 370)
    slopes = np.tan(time.mean_declination_rad(days))
    wanted_rad = turn_rad - time.mean_eot_s(days) / SECONDS_PER_RADIAN
    # The lead grows at both solstices, so a roller flares at the end where its half-year closes.
    wide_end = 1 if half == DEC_JUN else -1
    # Flat rays, taken a day at a time, would leave ridges between them, so their envelope shapes the middle.
    middle_mm = np.interp(heights_mm, *_envelope(radius_mm, slopes, wanted_rad), left=np.inf, right=np.inf)
    is_steep = np.abs(slopes) > _STEEP_SLOPE
    along_mm = heights_mm / slopes[is_steep, None]
    all_wanted_rad, wanted_rad = wanted_rad, wanted_rad[is_steep]

    def rays_mm(leads_rad: Array) -> Array:
        """Each day's ray's distance from the axis, at each height."""
        return np.sqrt(radius_mm**2 + along_mm**2 - 2 * radius_mm * along_mm * np.cos(leads_rad)[:, None])

    def fullest(leads_rad: Array) -> Array:
        """The radii of the largest printable roller that crosses none of these rays."""
        radii_mm = np.minimum(rays_mm(leads_rad).min(axis=0), np.minimum(middle_mm, widest_mm))
        rise_mm = -wide_end * heights_mm[::-wide_end]
        return (np.minimum.accumulate(radii_mm[::-wide_end] - rise_mm) + rise_mm)[::-wide_end]

    def leads_rad(radii_mm: Array) -> Array:
        return _grazing_rad(radius_mm, along_mm, radii_mm)

    # The error is shared: some days may lead by as much too much as the rest are left too short.
    too_little_rad, shared_rad = 0.0, _MOST_SHARED_RAD
    for _ in range(_HALVINGS):
        tried_rad = (too_little_rad + shared_rad) / 2
        if (wanted_rad - leads_rad(fullest(wanted_rad + tried_rad)).max(axis=1)).max() > tried_rad:
            too_little_rad = tried_rad
        else:
            shared_rad = tried_rad
    # Only the days that fall short by more than that get what they need, where it disturbs least.
    radii_mm = fullest(wanted_rad)
    short = np.flatnonzero(wanted_rad - leads_rad(radii_mm).max(axis=1) > shared_rad)
    contacts = leads_rad(fullest(wanted_rad + shared_rad)).argmax(axis=1)[short]
    np.maximum.at(radii_mm, contacts, rays_mm(wanted_rad - shared_rad)[short, contacts])
    radii_mm = fullest(np.maximum(leads_rad(radii_mm).max(axis=1), wanted_rad))
    curve = shapely.LineString(np.column_stack([radii_mm, heights_mm]))
    outline = shapely.get_coordinates(curve.simplify(_OUTLINE_TOLERANCE * radius_mm))
    errors_rad = _leads_rad(outline, radius_mm, slopes) - all_wanted_rad
    return Roller(outline, wide_end, float(np.abs(errors_rad).max() * SECONDS_PER_RADIAN))


def _envelope(radius_mm: float, slopes: Array, leads_rad: Array) -> tuple[Array, Array]:
    """The heights, in rising order, and the radii at which the flat rays touch their envelope.

    There the derivative by the day of R² + s² − 2 R s cos α, with s = height / tan δ, is zero.
    """
    is_flat = np.abs(slopes) < _FLAT_SLOPE
    lead_per_slope = np.gradient(leads_rad[is_flat], slopes[is_flat])
    slopes, leads_rad = slopes[is_flat], leads_rad[is_flat]
    along_mm = radius_mm * (np.cos(leads_rad) + np.sin(leads_rad) * slopes * lead_per_slope)
    radii_mm = np.hypot(along_mm - radius_mm * np.cos(leads_rad), radius_mm * np.sin(leads_rad))
    order = np.argsort(slopes)
    return (along_mm * slopes)[order], radii_mm[order]


def _leads_rad(outline: Array, radius_mm: float, slopes: Array) -> Array:
    """For each tan δ, the greatest lead at which a mark's ray still meets the roller."""
    slopes = np.where(slopes == 0, 1e-12, slopes)[:, None]
    along_mm = np.broadcast_to(radius_mm * _RAY_STEPS, (len(slopes), len(_RAY_STEPS)))
    between = _grazing_rad(radius_mm, along_mm, np.interp(along_mm * slopes, outline[:, 1], outline[:, 0]))
    at_corners = _grazing_rad(radius_mm, outline[:, 1] / slopes, outline[:, 0])
    return np.maximum(between.max(axis=1), at_corners.max(axis=1))


def _grazing_rad(radius_mm: float, along_mm: Array, radii_mm: Array) -> Array:
    """The lead at which a ray is `radii_mm` from the axis at `along_mm`, by the law of cosines; or else 0."""
    along_mm = np.maximum(along_mm, 1e-9)
    return np.arccos(np.minimum((radius_mm**2 + along_mm**2 - radii_mm**2) / (2 * radius_mm * along_mm), 1))
