"""Flat dials: the size and place of the gnomon that let the lines fill the plate."""

import numpy as np
import shapely

from dialgen.arrays import Array
from dialgen.geometry.plate_shape import PlateShape
from dialgen.geometry.style_shadows import shadow_direction
from dialgen.geometry.surface import Surface
from dialgen.records import record
from dialgen.sun.sky import Sky

_SHARE_ON_PLATE = 0.72  # of the sunlit hours; the rest would take a gnomon too small to read by
_MOST_SUNS = 1200  # are enough to compare places by
_HALF_HOUR_RAD = np.radians(7.5)
_LOWEST_NODUS_MM = 2
_TRIAL_STEPS = 33  # places across the plate; odd, so that the centre is one
_CENTRE_BONUS = 1.08  # a style off the centre must be this much taller to be worth its lopsided look
_ROOM_WEIGHT = 0.25  # how much the room for a gnomon's foot counts, against the width of the hours
# These are shares of the distance from the plate's centre to the edge of the lines.
_HIGHEST_NODUS = 0.7
_NODUS_MARGIN = 0.28
_ROOT_MARGIN_IF_ROUND = 0.62
_ROOT_MARGIN_IF_SQUARE = 0.55
_ROOT_MARGIN_IF_SHALLOW = 0.45  # a shallow style crowds the hours near noon, so they need length
_SHALLOW_RAD = np.radians(20)


def unit_shadows(surface: Surface, suns: Array) -> Array:
    """Where a nodus 1 above the plate shades it, measured from its foot."""
    along = surface.components(suns)
    return -along[..., :2] / along[..., 2:]


@record(eq=False)
class GnomonPlacer:
    """Tries places on a plate, for lines that end `depth_mm` from its edge."""

    plate: PlateShape
    surface: Surface
    suns: Array  # a fair sample of those that shine on the plate
    depth_mm: float
    all_day: bool  # false where only some hours are wanted, so that the dial is lopsided
    given_xy: Array | None = None
    given_height_mm: float | None = None

    @property
    def half_mm(self) -> float:
        """From the plate's centre to the nearest end of the lines."""
        return float(self.plate.centre.min() - self.depth_mm)

    @property
    def middle_xy(self) -> Array:
        """The user's place for the gnomon, or else the plate's centre."""
        return self.plate.centre if self.given_xy is None else self.given_xy

    def _places(self, margin: float) -> Array:
        """The user's place for the gnomon, or all that are worth trying."""
        if self.given_xy is not None:
            return self.given_xy[None]
        steps, centre = np.linspace(-1, 1, _TRIAL_STEPS), self.plate.centre
        symmetric = abs(abs(self.surface.x_axis[0]) - 1) < 1e-9 and self.all_day
        grid = np.stack(np.meshgrid([0.0] if symmetric else steps[::2], steps), axis=-1).reshape(-1, 2)
        depth_mm = min(self.depth_mm + margin * self.half_mm, centre.min() * 0.95)
        places = centre + grid * (centre - depth_mm)
        return np.asarray(places[shapely.intersects_xy(self.plate.contour(depth_mm - 0.01), *places.T)])

    def nodus(self) -> tuple[Array, float]:
        """The foot and height of the tallest nodus whose shadow stays among the lines for most hours."""
        places = self._places(_NODUS_MARGIN)
        odd_step = max(1, len(self.suns) // _MOST_SUNS) | 1
        shadows = unit_shadows(self.surface, self.suns[::odd_step])
        heights = np.nan_to_num(self.plate.reach_mm(places[:, None], shadows[None], self.depth_mm))
        if self.given_height_mm:
            best = np.minimum(heights / self.given_height_mm, 1).mean(axis=1).argmax()
            return places[best], self.given_height_mm
        # The mean favours, among equal places, the one that keeps most of the other hours too.
        bound = np.quantile(heights, 1 - _SHARE_ON_PLATE, axis=1)
        best = (bound * np.minimum(heights / max(bound.max(), 1e-9), 1).mean(axis=1) ** 3).argmax()
        height_mm = np.clip(bound[best], _LOWEST_NODUS_MM, _HIGHEST_NODUS * self.half_mm)
        return places[best], round(float(height_mm), 1)

    def root(self, sky: Sky, along_xy: Array, angle_rad: float, length_weight: float = 0.0) -> Array:
        """Where a style should meet the plate for its hours to be wide and evenly spread around the ring.

        `length_weight` says how much the length of the shortest hour line counts against that.
        """
        plate, depth_mm = self.plate, self.depth_mm
        margin = _ROOT_MARGIN_IF_ROUND if plate.round else _ROOT_MARGIN_IF_SQUARE
        places = self._places(_ROOT_MARGIN_IF_SHALLOW if angle_rad < _SHALLOW_RAD else margin)
        steps = np.unique(np.round(sky.hour_angle_rad(self.suns) / _HALF_HOUR_RAD))
        rays = [shadow_direction(sky, self.surface, _HALF_HOUR_RAD * (steps + side)) for side in (-0.5, 0.5)]
        lengths = [plate.reach_mm(places[:, None], ray[None], depth_mm) for ray in rays]
        widths = np.linalg.norm(lengths[0][..., None] * rays[0] - lengths[1][..., None] * rays[1], axis=-1)
        room = plate.reach_mm(places, along_xy, depth_mm)
        score = np.log(widths + 1e-9).mean(axis=1) + _ROOM_WEIGHT * np.log(room)
        score += length_weight * np.log(lengths[0].min(axis=1) * lengths[1].min(axis=1)) / 2
        return np.asarray(places[np.nan_to_num(score, nan=-np.inf).argmax()])

    def _places_across(self, along_xy: Array, half_mm: float) -> Array:
        """For the middle of a strip that reaches this far along the style each way. The centre is first."""
        if self.given_xy is not None:
            return self.given_xy[None]
        plate = self.plate
        shifts_mm = np.linspace(-1, 1, 2 * _TRIAL_STEPS) * plate.centre.max()
        places = plate.centre + np.outer(shifts_mm, (-along_xy[1], along_xy[0]))
        inside = plate.contour(self.depth_mm + _NODUS_MARGIN / 2 * self.half_mm)
        has_room = [shapely.contains_xy(inside, *(places + way * half_mm).T) for way in (along_xy, -along_xy)]
        return np.vstack([plate.centre, places[np.all(has_room, axis=0)]])

    def raised(
        self, along_xy: Array, angle_rad: float, half_mm: float, readings: Array, share: float
    ) -> tuple[Array, float]:
        """The foot and height of the tallest raised style that keeps this share of its readings on the plate.

        `readings` has two rows: how far each is to the side of the style, in heights of the style there;
        and how far along the style it is from the middle, at most `half_mm`.
        """
        plate, across_xy = self.plate, np.array([-along_xy[1], along_xy[0]])
        places, (slopes, offsets_mm) = self._places_across(along_xy, half_mm), readings
        starts = places[:, None] + np.outer(offsets_mm, along_xy)
        sideways = np.outer(np.where(slopes == 0, 1e-9, slopes), across_xy)
        highest_mm = np.nan_to_num(plate.reach_mm(starts, sideways[None], self.depth_mm))
        highest_mm -= offsets_mm * np.tan(angle_rad)
        if self.given_height_mm:
            best = np.minimum(highest_mm / self.given_height_mm, 1).mean(axis=1).argmax()
            return places[best], self.given_height_mm
        bounds_mm = np.quantile(highest_mm, 1 - share, axis=1)
        best = bounds_mm.argmax() if bounds_mm.max() > _CENTRE_BONUS * bounds_mm[0] else 0
        height_mm = np.clip(bounds_mm[best], _LOWEST_NODUS_MM, _HIGHEST_NODUS * self.half_mm)
        return places[best], float(np.floor(10 * height_mm) / 10)
