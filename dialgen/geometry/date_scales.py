"""Where the days lie on a spider dial: on rings around a style's root, or in rows beside a raised style.

A share runs from 0 at the first ring or row to 1 at the last.
"""

from functools import cached_property
from itertools import pairwise

import numpy as np
import shapely
from shapely import Polygon

from dialgen.arrays import Array, runs
from dialgen.geometry import planar
from dialgen.records import record
from dialgen.sun.dial_time import JUN_DEC, MONTH_STARTS

YEAR_DAYS = 365
_FIRST_MONTHS = (1, 7, 4, 10)  # with which a year may start


@record()
class Calendar:
    """A run of days of the mean year, which may go past its end, laid out at an even pace."""

    first_day: int
    last_day: int
    backwards: bool = False  # the last day has the share 0

    @property
    def days(self) -> Array:
        return np.arange(self.first_day, self.last_day + 1)

    @property
    def borders(self) -> list[int]:
        """Its two ends, and every first of a month between them."""
        firsts = self.days[np.isin(self.days % YEAR_DAYS, MONTH_STARTS)]
        return sorted({self.first_day, *firsts.tolist(), self.last_day})

    @property
    def months(self) -> list[tuple[int, int]]:
        """The first and last day of each stretch between two borders."""
        return list(pairwise(self.borders))

    def share(self, days: Array | float) -> Array:
        elapsed = (np.asarray(days) - self.first_day) / (self.last_day - self.first_day)
        return 1 - elapsed if self.backwards else elapsed


def whole_year_calendars(is_lit: Array) -> list[Calendar]:
    """The ways to lay out the months that have Sun, the most familiar first. `is_lit` is by day."""
    lit_months = np.logical_or.reduceat(is_lit, MONTH_STARTS[:-1])
    if lit_months.all():
        firsts = [int(MONTH_STARTS[month - 1]) for month in _FIRST_MONTHS]
        return [Calendar(first, first + YEAR_DAYS - 1) for first in firsts]
    start, stop = max(runs(~np.tile(lit_months, 2)), key=lambda dark: dark[1] - dark[0])
    first, end = int(MONTH_STARTS[stop % 12]), int(MONTH_STARTS[start % 12])
    return [Calendar(first, first + (end - 1 - first) % YEAR_DAYS)]


def half_year_calendars(solstice_days: tuple[float, float], half: str) -> list[Calendar]:
    """From one solstice to the next, either way round."""
    first, last = solstice_days if half == JUN_DEC else (solstice_days[1], solstice_days[0] + YEAR_DAYS)
    return [Calendar(int(first), int(last) + 1, backwards) for backwards in (False, True)]


@record(eq=False)
class Rings:
    """Copies of a convex outline, each shrunk towards the root; the first to `inner_scale` of its size."""

    root_xy: Array
    outline: Polygon
    inner_scale: float

    def _scale(self, shares: Array | float) -> Array:
        return self.inner_scale + (1 - self.inner_scale) * np.asarray(shares)

    @cached_property
    def _corners(self) -> Array:
        """Of the outline, from the root, anticlockwise in x and y."""
        return planar.rings(self.outline)[0] - self.root_xy

    def scaled(self, scale: float) -> Array:
        """The outline, shrunk towards the root, as a closed path."""
        return self.root_xy + scale * np.vstack([self._corners, self._corners[:1]])

    def curve(self, share: float) -> Array:
        return self.scaled(float(self._scale(share)))

    def band(self, first_share: float, last_share: float) -> Polygon:
        return Polygon(self.curve(first_share)) ^ Polygon(self.curve(last_share))

    def crossings(self, starts: Array, directions: Array, shares: Array) -> Array:
        """Where each ray, which starts inside the rings, meets the ring of its share."""
        sides = np.roll(self._corners, -1, axis=0) - self._corners
        normals = np.column_stack([sides[:, 1], -sides[:, 0]])
        limits = self._scale(shares)[..., None] * (normals * self._corners).sum(axis=1)
        gaps = limits - (starts - self.root_xy) @ normals.T
        lengths = (gaps / np.maximum(directions @ normals.T, 1e-12)).min(axis=-1)
        return starts + lengths[..., None] * directions


@record(eq=False)
class Rows:
    """Straight lines across a rectangle, which follow each other in the direction `onward_xy`."""

    centre_xy: Array
    onward_xy: Array
    length_mm: float
    width_mm: float

    @classmethod
    def along(cls, centre_xy: Array, along_xy: Array, length_mm: float, width_mm: float) -> "Rows":
        """In reading order: down the plate or, if the rows stand upright, to the right."""
        is_onward = along_xy @ (0.2, 1) > 0
        return cls(centre_xy, along_xy if is_onward else -along_xy, length_mm, width_mm)

    @property
    def across_xy(self) -> Array:
        return np.array([-self.onward_xy[1], self.onward_xy[0]])

    def offset_mm(self, shares: Array | float) -> Array:
        return (np.asarray(shares) - 0.5) * self.length_mm

    def curve(self, share: float) -> Array:
        middle = self.centre_xy + self.offset_mm(share) * self.onward_xy
        return middle + np.outer([-0.5, 0.5], self.width_mm * self.across_xy)

    def band(self, first_share: float, last_share: float) -> Polygon:
        return shapely.Polygon([*self.curve(first_share), *self.curve(last_share)[::-1]])

    def crossings(self, starts: Array, directions: Array, shares: Array) -> Array:
        """Where each line meets the row of its share, or the row's extension."""
        gaps_mm = self.offset_mm(shares) - (starts - self.centre_xy) @ self.onward_xy
        return np.asarray(starts + (gaps_mm / (directions @ self.onward_xy))[..., None] * directions)


DateScale = Rings | Rows
