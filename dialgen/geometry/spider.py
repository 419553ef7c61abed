"""A spider dial's lines: where the style's shadow crosses each day's ring or row, at each time of day."""

from functools import cached_property

import numpy as np
import shapely
from shapely import Geometry, Polygon

from dialgen.arrays import Array, runs
from dialgen.geometry import planar
from dialgen.geometry.date_scales import Calendar, DateScale, Rings, Rows
from dialgen.geometry.obstacles import Obstacles
from dialgen.geometry.style_shadows import StyleShadows, caster_mm
from dialgen.geometry.sunlight import Sunlight
from dialgen.records import record

_DAYS_PER_SEGMENT = 3  # a chord this long is within 1 s of the equation of time
_LONG_STEP = 5e-4  # of the way round the field: a line that goes further in a day bends too much for that
_OVERRUN_DAYS = 8  # regions run past the calendar's ends, so that the scale alone gives them their edge
_MARGIN_DEG = 2.5  # of hour angle, beside the first and the last shadow
_TRACING_DEG = 0.75
_SEAM_MM = 0.01
_STRAIGHT = 0.012  # of a ring's length: a longer side is no mere chord
_SAMPLE_STEP_DAYS = {Rings: 15, Rows: 1}  # a line may come onto a row, far out, for a few days only
_SAMPLE_HOURS = np.arange(0, 24, 1 / 6)


@record(eq=False)
class Spider:
    """A style, a run of days, and the scale on which those days lie. Days are days of the mean year."""

    sunlight: Sunlight
    shadows: StyleShadows
    calendar: Calendar
    scale: DateScale
    field: Polygon  # the part of the plate that is open to lines

    def suns(self, days: Array | float, hours: Array | float) -> Array:
        return self.sunlight.suns(*self.sunlight.time.angles_rad(days, hours))

    def hour_angles_rad(self, days: Array | float, hours: Array | float) -> Array:
        return self.sunlight.sky.hour_angle_rad(self.suns(days, hours))

    def points(self, days: Array | float, angles_rad: Array, edge_index: Array | None = None) -> Array:
        """Where the shadow crosses the days' rings, with the Sun at these hour angles."""
        if edge_index is None:
            edge_index = self.shadows.edge_index(angles_rad)
        starts, directions = self.shadows.lines(angles_rad, edge_index)
        return self.scale.crossings(starts, directions, self.calendar.share(days))

    def at(self, days: Array | float, hours: Array | float) -> Array:
        return self.points(days, self.hour_angles_rad(days, hours))

    def day_curve(self, day: float) -> Array:
        """A day's ring or row. Its straight stretches get a corner at every five minutes of that day."""
        curve = self.scale.curve(float(self.calendar.share(day)))
        along_mm = planar.distances_along(curve)
        spots = self.at(day, np.arange(0, 24, 1 / 12))
        spots = spots[shapely.contains_xy(self.field, *spots.T)]
        extra_mm = shapely.line_locate_point(shapely.LineString(curve), shapely.points(spots))
        lengths_mm = np.diff(along_mm, append=along_mm[-1])
        is_straight = lengths_mm[np.searchsorted(along_mm, extra_mm, "right") - 1] > _STRAIGHT * along_mm[-1]
        return planar.points_along(curve, np.union1d(along_mm, extra_mm[is_straight].round(4)))

    def hour_paths(self, hour: float, lit: bool = True) -> dict[int, list[Array]]:
        """For each edge, the pieces of an hour's line that it casts; or, if not `lit`, the dark pieces."""
        days = self.calendar.days
        suns = self.suns(days, hour)
        angles_rad = self.sunlight.sky.hour_angle_rad(suns)
        is_lit = self._is_lit(suns)
        is_kept = (days % _DAYS_PER_SEGMENT == 0) | np.isin(days, self.calendar.borders)
        edges = self.shadows.edge_index(angles_rad)
        paths: dict[int, list[Array]] = {}
        for edge in range(len(self.shadows.edges)):
            own = (edges == edge) & (is_lit == lit)
            # A piece takes in the day before and the day after it, so that no day falls between two pieces.
            for start, stop in runs(own[:-1] | own[1:]):
                piece = slice(start, stop + 1)
                daily = self.points(days[piece], angles_rad[piece], np.full(stop + 1 - start, edge))
                paths.setdefault(edge, []).append(daily[is_kept[piece] | self._is_end_or_fast(daily)])
        return paths

    def _is_end_or_fast(self, daily: Array) -> Array:
        """For a line's point on each day: whether it is an end, or far from the point before or after it."""
        is_long = np.hypot(*np.diff(daily, axis=0).T) > _LONG_STEP * self.field.length
        return np.append(is_long, True) | np.append(True, is_long)

    def loop_turns(self, hour: float) -> list[tuple[int, Array, Array]]:
        """The sunlit turns towards the gnomon, in those stretches of a line that reach neither end row.

        Each turn has its day, its point, and the way from there to the gnomon.
        """
        fin, days = self.shadows.fin, self.calendar.days
        spots = self.at(days, hour)
        aside_mm = (spots - fin.foot_xy) @ fin.across_xy
        turns = []
        for start, stop in runs(shapely.contains_xy(self.field, *spots.T)):
            if start == 0 or stop == len(days):
                continue
            for index in range(start, stop):
                is_nearest = np.abs(aside_mm[index - 1 : index + 2]).argmin() == 1
                if is_nearest and shapely.contains_xy(self.lit_area, *spots[index]):
                    turns.append((int(days[index]), spots[index], -np.sign(aside_mm[index]) * fin.across_xy))
        return turns

    def lit_days(self, hour: float) -> Array:
        """On which the Sun shines on the plate at this hour, from the first ring to the last."""
        days = self.calendar.days[:: -1 if self.calendar.backwards else 1]
        return days[self._is_lit(self.suns(days, hour))]

    def _is_lit(self, suns: Array) -> Array:
        return Obstacles().let_through(suns, self.shadows.surface.normal)

    def style_span_mm(self) -> tuple[float, float]:
        """The stretch of the style, from its first end, whose shadow is read at some time of the year."""
        days, hours = np.meshgrid(self._sample_days, _SAMPLE_HOURS[self.sunlight.in_range(_SAMPLE_HOURS)])
        suns, spots = self.suns(days, hours), self.at(days, hours)
        surface = self.shadows.surface
        is_read = self._is_lit(suns) & shapely.contains_xy(self.field, spots[..., 0], spots[..., 1])
        style = self.shadows.edges.mean(axis=0)
        along_mm = caster_mm(self.sunlight.sky, style, surface.to_space(spots[is_read]), suns[is_read])
        return (float(along_mm.min()), float(along_mm.max())) if is_read.any() else (0.0, 0.0)

    @property
    def _sample_days(self) -> Array:
        return np.union1d(self.calendar.days[:: _SAMPLE_STEP_DAYS[type(self.scale)]], self.calendar.borders)

    @cached_property
    def sweeps_rad(self) -> list[tuple[float, float]]:
        """The hour angles a little outside the year's first and last shadow. A north wall has two pairs."""
        spans = [piece.bounds[::2] for piece in planar.pieces(self._lit_times, "Polygon")]
        boxes = shapely.union_all([shapely.box(a - _MARGIN_DEG, 0, b + _MARGIN_DEG, 1) for a, b in spans])
        return [tuple(np.radians(box.bounds[::2])) for box in planar.pieces(boxes, "Polygon")]

    @cached_property
    def area(self) -> Geometry:
        """The part of the scale that the sweeps cover."""
        first_day, last_day = self._overrun_days[[0, -1]]
        boxes = [shapely.box(a, first_day, b, last_day) for a, b in np.degrees(self.sweeps_rad)]
        return self._on_plate(shapely.union_all(boxes))

    @cached_property
    def lit_area(self) -> Geometry:
        """The part of the scale in which a shadow can fall on its own day."""
        return self._on_plate(self._lit_times)

    @property
    def _overrun_days(self) -> Array:
        return np.arange(self.calendar.first_day - _OVERRUN_DAYS, self.calendar.last_day + _OVERRUN_DAYS + 1)

    @cached_property
    def _lit_times(self) -> Geometry:
        """When the Sun is on the plate in the wanted hours, as a region of hour angle in degrees by day."""
        sky, time, days = self.sunlight.sky, self.sunlight.time, self._overrun_days
        declinations = time.mean_declination_rad(days)
        daylight_rad = np.arccos(np.clip(sky.sunset_cosine(declinations), -1, 1))
        # A plate is lit like level ground at the place where the zenith lies along the plate's normal.
        normal = self.shadows.surface.normal
        own_noon_rad = sky.hour_angle_rad(normal)
        own_sunset_cosine = -np.tan(sky.declination_rad(normal)) * np.tan(declinations)
        facing_rad = np.arccos(np.clip(own_sunset_cosine, -1, 1))
        first_rad, last_rad = (time.angles_rad(days, hour)[0] for hour in self.sunlight.hours)
        region = _between(days, -daylight_rad, daylight_rad, turns=(0,))
        region &= _between(days, own_noon_rad - facing_rad, own_noon_rad + facing_rad)
        region &= _between(days, first_rad, last_rad)
        return shapely.MultiPolygon(planar.pieces(region, "Polygon"))

    def _on_plate(self, times: Geometry) -> Geometry:
        """A region of hour angle by day, as it lies on the scale."""
        regions = []
        # Half a day at a time, so that no region overlaps itself.
        for first_deg in (-360, -180, 0, 180):
            part = times & shapely.box(first_deg, -1e3, first_deg + 180, 1e3)
            for piece in planar.pieces(part, "Polygon"):
                degrees, days = shapely.get_coordinates(piece.exterior.segmentize(_TRACING_DEG)).T
                outline = Polygon(self.points(days, np.radians(degrees)))
                regions.append(shapely.make_valid(outline, method="structure").simplify(_SEAM_MM))
        whole = shapely.union_all(shapely.buffer(np.array(regions, object), 2 * _SEAM_MM, quad_segs=1))
        return shapely.MultiPolygon(planar.pieces(whole & self.scale.band(0, 1) & self.field, "Polygon"))


def _between(days: Array, first_rad: Array, last_rad: Array, turns: tuple[int, ...] = (-1, 0, 1)) -> Geometry:
    """The region between two hour angles on each day, in degrees, repeated whole turns away."""
    angles_deg = np.degrees(np.concatenate([first_rad - 1e-6, last_rad[::-1] + 1e-6]))
    corners = np.column_stack([angles_deg, np.concatenate([days, days[::-1]])])
    region = shapely.union_all([Polygon(corners + np.array([360 * turn, 0])) for turn in turns])
    return region.buffer(-1e-3, quad_segs=1)  # drops the hairline on days without Sun
