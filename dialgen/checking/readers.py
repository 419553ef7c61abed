"""Reads a face as its instructions say, from the shapes that are drawn on it and from nothing else."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from dialgen.arrays import Array, cross, unit, wrapped
from dialgen.checking.drawn_dates import DrawnDates
from dialgen.checking.shading import is_shaded
from dialgen.dial.model import (
    AT_A_SPOT,
    BY_ALTITUDE,
    BY_DATE,
    BY_ROLLER,
    BY_STANDING,
    BY_STYLE,
    Dial,
    Face,
    day_of,
)
from dialgen.drawing.shapes import Shape
from dialgen.kits.parts import Part
from dialgen.sun.instants import SECONDS_PER_RADIAN

LINE_LIMIT_S = 3.0
DATED_LIMIT_S = 15.0  # a calendar date slides along the analemma over the leap cycle
STANDING_LIMIT_RAD = np.radians(0.5)  # of azimuth, for the same reason
ALTITUDE_LIMIT_RAD = np.radians(0.4)  # the same, and a date's line serves both its morning and its afternoon
ROLLER_LIMIT_S = 90.0  # no solid is exact at a solstice
_CLEAR_OF_NOON = (
    0.5  # the sine of the Sun's least bearing from the meridian at which its height tells the time
)
_TIP_RAD = 2e-5


@dataclass
class Reading:
    """For each day. The error is NaN where the drawing gives nothing exact to compare with."""

    error_s: Array
    limit_s: Array
    on_plate: Array
    spot_xy: Array

    @classmethod
    def blank(cls, count: int, limit_s: float) -> "Reading":
        return cls(
            np.full(count, np.nan), np.full(count, limit_s), np.zeros(count, bool), np.zeros((count, 2))
        )


def is_folded(dial: Dial, face: Face) -> bool:
    """In solar time the Sun is equally high before and after noon, so one line serves two hours."""
    return face.read_by == BY_ALTITUDE and dial.config.time.kind == "solar"


class Reader:
    def __init__(self, dial: Dial, face: Face):
        self.face, self.sky, self.time = face, dial.config.site.sky, dial.config.time
        self.through_air = dial.settings.refraction
        self.lines: dict[float, list[Shape]] = {}
        for shape in face.hour_shapes:
            hours, minutes = map(int, shape.data["time"].split(":"))
            self.lines.setdefault(hours + minutes / 60, []).append(shape)
        for hour in list(self.lines) if is_folded(dial, face) else []:
            self.lines[(24 - hour) % 24] = self.lines[hour]

    def read(self, hour: float, days: Array, suns: Array) -> Reading:
        """`days` are days of the mean year, and `suns` the Sun when the dial should show this hour."""
        read = {
            BY_STYLE: self._by_style,
            BY_DATE: self._by_date,
            **dict.fromkeys(AT_A_SPOT, self._by_spot),
            BY_ALTITUDE: self._by_altitude,
            BY_ROLLER: self._by_roller,
            BY_STANDING: self._standing,
        }
        if hour not in self.lines:
            return Reading.blank(len(days), LINE_LIMIT_S)
        with np.errstate(invalid="ignore", divide="ignore"):
            return read[self.face.read_by](self.lines[hour], days, suns)

    def is_shaded(self, stand: Sequence[Part], hour: float, reading: Reading, suns: Array) -> Array:
        """Whether the dial's own parts keep the Sun from where each reading is taken."""
        face = self.face
        if face.altitude or face.mirror is not None:  # the Sun's ray does not run as the parts are posed
            return np.zeros(len(suns), bool)
        shaded = is_shaded(stand, face.surface.to_space(reading.spot_xy), suns)
        if face.read_by == BY_STYLE and face.surface.radius_mm and hour in self.lines and shaded.any():
            # A rod's shadow crosses a band from edge to edge, and may be read at either.
            points = self.lines[hour][0].points
            for end_xy in points[[points[:, 1].argmin(), points[:, 1].argmax()]]:
                shaded &= is_shaded(stand, np.tile(face.surface.to_space(end_xy), (len(suns), 1)), suns)
        return shaded

    def _around(self, style: Array, directions: Array) -> Array:
        """The angle of directions about a style, counted like the hour angle."""
        axis = unit(style[1] - style[0])
        north = axis * np.sign(axis @ self.sky.pole)
        west = cross(self.sky.noon, north)
        return np.arctan2(directions @ west, directions @ cross(north, west))

    def _drawn_angles(self, style: Array, points: Array) -> Array:
        return self._around(style, style[0] - self.face.surface.to_space(points))

    def _in_half(self, shape: Shape, days: Array) -> Array:
        """A day or two from a solstice, either line will do."""
        half = shape.data.get("half")
        if half is None:
            return np.ones(len(days), bool)
        return np.asarray((self.time.half_of(days - 1.5) == half) | (self.time.half_of(days + 1.5) == half))

    def _by_style(self, shapes: list[Shape], days: Array, suns: Array) -> Reading:
        reading, surface = Reading.blank(len(days), LINE_LIMIT_S), self.face.surface
        for shape in shapes:
            style = self.face.shadow_edges[int(shape.data.get("style", 0))]
            drawn = self._drawn_angles(style, shape.points)
            middle = np.angle(np.exp(1j * drawn).mean())
            extremes = middle + np.array([f(wrapped(drawn - middle, 2 * np.pi)) for f in (np.min, np.max)])
            errors_s = wrapped(self._around(style, suns)[:, None] - extremes, 2 * np.pi) * SECONDS_PER_RADIAN
            worst_s = np.take_along_axis(errors_s, np.abs(errors_s).argmax(axis=1)[:, None], axis=1)[:, 0]
            reading.error_s = np.where(np.abs(reading.error_s) > np.abs(worst_s), reading.error_s, worst_s)
            for point in np.linspace(style[0], style[1], 7):
                reading.on_plate |= shapely.contains_xy(
                    self.face.outline, *np.nan_to_num(surface.shadow(point, suns), nan=-1).T
                )
            reading.spot_xy[:] = shape.points.mean(axis=0)
        return reading

    def _by_date(self, shapes: list[Shape], days: Array, suns: Array) -> Reading:
        """Where the hour line crosses today's date line, which the eye puts between the drawn ones."""
        reading = Reading.blank(len(days), DATED_LIMIT_S)
        for shape in shapes:
            own = np.flatnonzero(self._in_half(shape, days))
            style = self.face.shadow_edges[int(shape.data.get("style", 0))]
            spots_xy, is_drawn = self._date_lines.crossings(shape, style, days[own])
            off_rad = self._around(style, suns[own]) - self._drawn_angles(style, spots_xy)
            errors_s = np.where(is_drawn, wrapped(off_rad, 2 * np.pi) * SECONDS_PER_RADIAN, np.nan)
            found = np.isfinite(off_rad)
            is_nearer = is_drawn & ~(np.abs(reading.error_s[own]) < np.abs(errors_s))
            taken = is_nearer | (found & ~reading.on_plate[own])
            reading.spot_xy[own[taken]], reading.error_s[own[taken]] = spots_xy[taken], errors_s[taken]
            reading.on_plate[own[found]] = True
        return reading

    @cached_property
    def _date_lines(self) -> DrawnDates:
        return DrawnDates(self.sky, self.face)

    def _by_spot(self, shapes: list[Shape], days: Array, suns: Array) -> Reading:
        assert self.face.spot
        nodus, surface = self.face.spot.nodus, self.face.spot.surface
        reading = Reading.blank(len(days), LINE_LIMIT_S)
        reading.spot_xy = np.nan_to_num(surface.shadow(nodus, suns), nan=-1)
        inside = shapely.contains_xy(self.face.outline, *reading.spot_xy.T)
        # The spot and the lines are compared as directions from the nodus, so that a distance is a time.
        rays = nodus - surface.to_space(reading.spot_xy)
        angles, heights = self.sky.hour_angle_rad(rays), self.sky.declination_rad(rays)
        highest, lowest = self.time.mean_declination_rad(np.array(self.time.solstice_days))
        if not self.through_air:  # past a tip, the eye goes straight on; but refraction moves the tips
            heights = np.clip(heights, lowest + _TIP_RAD, highest - _TIP_RAD)
        for shape in shapes:
            own = np.flatnonzero(inside & self._in_half(shape, days))
            levels = []
            for path in shape.paths:
                drawn = nodus - surface.to_space(path)
                turns, along = np.unwrap(self.sky.hour_angle_rad(drawn)), self.sky.declination_rad(drawn)
                line = shapely.LineString(np.column_stack([turns - turns[0], along]))
                spots = np.column_stack([wrapped(angles[own] - turns[0], 2 * np.pi), heights[own]])
                ends = shapely.get_coordinates(shapely.shortest_line(line, shapely.points(spots)))[::2]
                errors_s = np.copysign(np.hypot(*(spots - ends).T), (spots - ends)[:, 0]) * SECONDS_PER_RADIAN
                # Beside the end of a piece there is no line to compare with.
                beside = np.all(
                    [np.hypot(*(ends - end).T) > 1e-9 for end in np.array(line.coords)[[0, -1]]], axis=0
                )
                beside &= (heights[own] >= along.min()) & (heights[own] <= along.max())
                better = beside & ~(np.abs(reading.error_s[own]) < np.abs(errors_s))
                reading.error_s[own[better]] = errors_s[better]
                levels += [along.min(), along.max()]
            reading.on_plate[own] |= (heights[own] >= min(levels)) & (
                heights[own] <= max(levels)
            )  # gaps for labels too
        return reading

    def _by_altitude(self, shapes: list[Shape], days: Array, suns: Array) -> Reading:
        """Down today's place between the drawn date lines. Near noon the Sun's height tells no time."""
        scale, reading = self.face.altitude, Reading.blank(len(days), np.inf)
        assert scale
        dated = self.face.drawing.shapes("date-line")
        drawn_days, drawn_x = np.array([(day_of(line), line.points[0, 0]) for line in dated]).T
        nearest = np.abs(wrapped(days[:, None] - drawn_days, 365)).argmin(axis=1)
        since_days = wrapped(days - drawn_days[nearest], 365)
        xs = (drawn_x[nearest] + since_days * scale.year_mm / 365) % scale.year_mm + scale.onward_mm(suns)
        reading.spot_xy = np.column_stack([xs, scale.y_mm(suns)])
        level = np.hypot(suns[:, 0], suns[:, 1])
        climb = suns[:, 0] * self.sky.pole[1] / level  # of the altitude, by hour angle
        is_clear = np.abs(suns[:, 0]) > _CLEAR_OF_NOON * level
        for path in (path for shape in shapes for path in shape.paths):
            own = is_clear & (xs >= path[:, 0].min()) & (xs <= path[:, 0].max())
            ys = np.interp(xs[own], *path[np.argsort(path[:, 0])].T)
            drawn_rad = np.arctan2(ys - scale.horizon_y_mm, scale.gnomon_length_mm)
            reading.error_s[own] = (np.arcsin(suns[own, 2]) - drawn_rad) / climb[own] * SECONDS_PER_RADIAN
        reading.limit_s = ALTITUDE_LIMIT_RAD / np.abs(climb) * SECONDS_PER_RADIAN
        reading.on_plate = reading.spot_xy[:, 1] <= max(line.points[:, 1].max() for line in dated)
        return reading

    def _by_roller(self, shapes: list[Shape], days: Array, suns: Array) -> Reading:
        """How far the shadow's leading edge is past the mark, at the rim."""
        assert self.face.rollers
        reading, mark_xy = Reading.blank(len(days), ROLLER_LIMIT_S), shapes[0].paths[0][0]
        reading.on_plate[:], reading.spot_xy[:] = True, mark_xy
        edges_rad = self.sky.hour_angle_rad(-self.face.rollers.leading_edges(suns, days))
        mark_rad = self.sky.hour_angle_rad(-self.face.surface.to_space(mark_xy))
        reading.error_s = wrapped(edges_rad - mark_rad, 2 * np.pi) * SECONDS_PER_RADIAN
        return reading

    def _standing(self, shapes: list[Shape], days: Array, suns: Array) -> Reading:
        """Exact on the dates that have a mark; between them the reader judges the place."""
        reading, surface = Reading.blank(len(days), np.inf), self.face.surface
        reading.on_plate[:], reading.spot_xy[:] = True, shapes[0].middle
        moving = np.cross(suns, self.sky.pole)
        rate = (suns[:, 1] * moving[:, 0] - suns[:, 0] * moving[:, 1]) / (
            1 - suns[:, 2] ** 2
        )  # of azimuth, by hour angle
        for mark in self.face.drawing.shapes("date-mark"):
            # Near the zenith, or where its bearing stands still, a shadow tells no time.
            own = (days == day_of(mark)) & (suns[:, 2] < 0.94) & (np.abs(rate) > 0.2)
            east, north, _ = surface.to_space(mark.middle) - surface.to_space(shapes[0].middle)
            off = wrapped(np.arctan2(suns[own, 0], suns[own, 1]) - np.arctan2(east, north), 2 * np.pi)
            reading.error_s[own] = off / rate[own] * SECONDS_PER_RADIAN
            reading.limit_s[own] = STANDING_LIMIT_RAD / np.abs(rate[own]) * SECONDS_PER_RADIAN
        return reading
