"""Finds any day's place on a face that is read by a style and a date, from its drawn date lines."""

import numpy as np
import shapely

from dialgen.arrays import Array, wrapped
from dialgen.dial.model import Face, day_of
from dialgen.drawing.shapes import Shape
from dialgen.geometry.date_scales import YEAR_DAYS
from dialgen.geometry.style_shadows import shadow_direction
from dialgen.sun.sky import Sky

_LONGEST_GAP_DAYS = 62  # two lines further apart than this are the two ends of a season
_TRACING_SHARE = 1 / 400  # of the face's width
_TOUCHING_MM = 0.01


class DrawnDates:
    """A face's date lines, which may have any shape and order.

    A point is given by its hour angle about a style, and by its depth: how far it lies along that shadow.
    """

    def __init__(self, sky: Sky, face: Face):
        self.sky, self.surface = sky, face.surface
        lines, step_mm = face.drawing.shapes("date-line"), _TRACING_SHARE * face.drawing.width_mm
        self._days = np.array([day_of(line) for line in lines])
        self._paths = [
            [shapely.get_coordinates(shapely.LineString(path).segmentize(step_mm)) for path in line.strokes]
            for line in lines
        ]
        self._traced: dict[bytes, list[tuple[Array, Array, Array]]] = {}  # by style

    def _angles_and_depths(self, style: Array, points_xy: Array) -> tuple[Array, Array]:
        angles_rad = self.sky.hour_angle_rad(style[0] - self.surface.to_space(points_xy))
        ways = shadow_direction(self.sky, self.surface, angles_rad)
        return angles_rad, ((points_xy - self.surface.to_flat(style[0])) * ways).sum(axis=-1)

    def _lines_at(self, style: Array, angles_rad: Array) -> tuple[Array, Array]:
        """By date line and angle: the line's depth, and whether it is unbroken there."""
        if (key := style.tobytes()) not in self._traced:
            self._traced[key] = [self._trace(style, paths) for paths in self._paths]
        turns_rad, traced = angles_rad % (2 * np.pi), self._traced[key]
        depths_mm = np.array([np.interp(turns_rad, own_rad, own_mm) for own_rad, own_mm, _ in traced])
        pieces = np.array([np.interp(turns_rad, own_rad, own_pieces) for own_rad, _, own_pieces in traced])
        return depths_mm, pieces == np.floor(pieces)

    def _trace(self, style: Array, paths: list[Array]) -> tuple[Array, Array, Array]:
        """A date line's angles in order, a step past each end of a turn, with its depth and piece at each."""
        angles_rad, depths_mm = self._angles_and_depths(style, np.vstack(paths))
        pieces = np.repeat(np.arange(len(paths), dtype=float), [len(path) for path in paths])
        turns_rad = angles_rad % (2 * np.pi)
        order = np.argsort(turns_rad)
        order = np.concatenate([order[-1:], order, order[:1]])
        turns_rad = turns_rad[order]
        turns_rad[[0, -1]] += (-2 * np.pi, 2 * np.pi)
        return turns_rad, depths_mm[order], pieces[order]

    def _neighbours(self, days: Array) -> tuple[Array, Array, Array]:
        """For each day, two date lines and its share of the way from the first to the second."""
        since, until = (days[:, None] - self._days) % YEAR_DAYS, (self._days - days[:, None]) % YEAR_DAYS
        is_between = since.min(axis=1) + until.min(axis=1) <= _LONGEST_GAP_DAYS
        nearest = np.argsort(np.minimum(since, until), axis=1)
        first = np.where(is_between, since.argmin(axis=1), nearest[:, 0])
        second = np.where(is_between, until.argmin(axis=1), nearest[:, 1])
        span_days = wrapped(self._days[second] - self._days[first], YEAR_DAYS)
        shares = wrapped(days - self._days[first], YEAR_DAYS) / np.where(span_days == 0, 1, span_days)
        return first, second, shares

    def crossings(self, line: Shape, style: Array, days: Array) -> tuple[Array, Array]:
        """Each day's point on an hour line, or NaN; and whether no label breaks the lines there."""
        points = line.points
        angles_rad, depths_mm = self._angles_and_depths(style, points)
        dates_mm, is_whole = self._lines_at(style, angles_rad)
        first, second, shares = self._neighbours(days)
        past_mm = depths_mm - (dates_mm[first] + shares[:, None] * (dates_mm[second] - dates_mm[first]))
        past_mm[np.abs(past_mm) < _TOUCHING_MM] = 0
        crosses = past_mm[:, :-1] * past_mm[:, 1:] <= 0
        is_known = is_whole[first] & is_whole[second]
        is_stroke = is_known[:, :-1] & is_known[:, 1:]
        is_stroke[:, np.cumsum([len(path) for path in line.paths])[:-1] - 1] = False
        is_drawn = (crosses & is_stroke).any(axis=1)
        index = np.where(is_drawn, (crosses & is_stroke).argmax(axis=1), crosses.argmax(axis=1))
        before_mm, after_mm = (np.abs(past_mm[np.arange(len(days)), index + step]) for step in (0, 1))
        along = before_mm / np.maximum(before_mm + after_mm, 1e-12)
        spots = points[index] + along[:, None] * (points[index + 1] - points[index])
        return np.where(crosses.any(axis=1)[:, None], spots, np.nan), is_drawn
