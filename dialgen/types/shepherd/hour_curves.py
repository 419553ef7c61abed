"""The hour lines, which hang from the horizon by the tangent of the Sun's height, and their numerals."""

from collections.abc import Iterator, Sequence

import numpy as np
import shapely

from dialgen.arrays import Array, runs, wrapped
from dialgen.artwork.hours import Numerals, by_importance, hour_line, is_summer_time
from dialgen.artwork.line_spacing import drawn_interval_minutes
from dialgen.dial.model import hour_of
from dialgen.drawing.placer import Placer
from dialgen.drawing.shapes import Item, Label, Shape, filled
from dialgen.geometry import planar

from .plan import Plan

_SINCE_DAYS = np.linspace(0, 365, 366)
_LOWEST_SUN_RAD = np.radians(2)  # an hour whose Sun is never higher gets no line
_CLOSEST_HALVES_MM = 3.5  # the narrowest usual hour that has a line for its half
_NUMERAL_SCALES = (0.9, 0.75, 0.6)
# Shares of the year: where a line has its numerals, and how far they may move from there.
_NUMERAL_PLACES = {True: (0.47, 0.2, 0.75, 0.06, 0.91), False: (0.47, 0.14, 0.86)}  # by whether it is folded
_LEEWAY = np.array([0, *(way * step for step in np.arange(0.012, 0.09, 0.012) for way in (1, -1))])
_PAIR_GAP = 1.6  # from the middle of a pair of numerals to that of each, in their heights


class HourCurves:
    """`lines` are the hours' shapes. In solar time each serves twice, and goes by its earlier hour."""

    def __init__(self, plan: Plan):
        self.plan, self.config, self.theme = plan, plan.config, plan.theme
        self._days, self._is_folded = plan.scale.first_day + _SINCE_DAYS, plan.settings.is_folded
        self._rows = {summer: Numerals(self.config, self.theme, summer) for summer in (False, True)}
        hour_mm = plan.scale.gnomon_length_mm * np.radians(15) * self.config.site.sky.pole[1]
        self.step_minutes = drawn_interval_minutes(
            self.config, 30 if hour_mm > _CLOSEST_HALVES_MM else 60, hour_mm
        )
        hours = np.arange(0, 721 if self._is_folded else 1440, self.step_minutes) / 60
        shapes = (self._line(served[0]) for hour in hours.tolist() if (served := self._hours_of(hour)))
        self.lines = [shape for shape in shapes if shape.paths]

    def _hours_of(self, hour: float) -> list[float]:
        """Those that a line serves, as far as they are wanted."""
        served = sorted({hour, (24 - hour) % 24}) if self._is_folded else [hour]
        return [own for own in served if self.config.sunlight.in_range(np.array(own))]

    def _curve(self, angles_rad: Array | float, declinations_rad: Array) -> Array:
        """Across the first year."""
        suns = self.config.sunlight.suns(angles_rad, declinations_rad)
        return np.column_stack([_SINCE_DAYS / 365 * self.plan.scale.year_mm, self.plan.scale.y_mm(suns)])

    def _angles_rad(self, hour: float) -> tuple[Array, Array]:
        angles_rad, declinations_rad = self.config.time.angles_rad(self._days, hour)
        if self._is_folded:  # noon's declination is fair to both hours
            declinations_rad = self.config.time.mean_declination_rad(self._days)
        return wrapped(angles_rad, 2 * np.pi), declinations_rad

    def _line(self, hour: float) -> Shape:
        scale, (angles_rad, declinations_rad) = self.plan.scale, self._angles_rad(hour)
        curve, paths = self._curve(angles_rad, declinations_rad), []
        if curve[:, 1].max() > scale.horizon_y_mm + scale.gnomon_length_mm * _LOWEST_SUN_RAD:
            for is_afternoon in (False, True):
                own = curve + (is_afternoon * scale.afternoon_x_mm, 0)
                paths += [own[a:b] for a, b in runs((angles_rad > 0) == is_afternoon) if b - a > 1]
        return hour_line(
            planar.clipped(paths, self.plan.field), self.theme.hour_ink(None, hour % 1 == 0), hour
        )

    def _above(self, curve: Array) -> shapely.Geometry:
        """The field from the horizon down to a curve across the first year."""
        area = shapely.Polygon([*curve, (curve[-1, 0], -1e6), (0, -1e6)])
        return shapely.make_valid(area) & self.plan.field

    @property
    def noon(self) -> Array:
        """The longest shadow of each day, across the first year."""
        return self._curve(0.0, self.config.time.mean_declination_rad(self._days))

    def _in_each_year(self, area: shapely.Geometry) -> shapely.Geometry:
        return area | planar.mapped_geometry(area, planar.placement(self.plan.scale.afternoon_x_mm))

    @property
    def area(self) -> shapely.Geometry:
        """Where the shadow's tip can be."""
        return self._in_each_year(self._above(self.noon))

    def washes(self) -> list[Item]:
        """Every other hour is tinted, which leads the eye from a numeral to today's date."""
        scale, daylight, bands = self.plan.scale, self._above(self.noon), []
        for is_afternoon in [False] if self._is_folded else [False, True]:
            limits_rad = (0, np.pi) if is_afternoon else (-np.pi, 0)
            for hour in range(1, 12 if self._is_folded else 24, 2):
                if not (self._hours_of(hour) and self._hours_of(hour + 1)):
                    continue
                ends = [self._angles_rad(own) for own in (hour, hour + 1)]
                if np.ptp([angles_rad for angles_rad, _ in ends]) > np.pi:
                    continue  # across midnight
                first, last = (self._above(self._curve(np.clip(a, *limits_rad), d)) for a, d in ends)
                band = (first ^ last) & daylight
                bands.append(
                    planar.mapped_geometry(band, planar.placement(is_afternoon * scale.afternoon_x_mm))
                )
        tinted = shapely.union_all(bands).buffer(-0.01).buffer(0.01)
        return [filled(tinted, self.theme.wash(self.theme.style.tint), "hour-band")]

    def edge(self) -> Shape:
        """Noon or, where the Sun is too high, the end of the lines."""
        below_horizon = shapely.box(0.01, self.plan.horizon_y_mm + 0.01, self.plan.width_mm - 0.01, 1e6)
        outline = filled(self.area, self.theme.fine)
        return Shape(planar.clipped(outline.strokes, below_horizon), outline.ink, "frame")

    def number(self, placer: Placer) -> None:
        """In gaps in the lines, each in the time that the clocks keep on its date."""
        scale = self.plan.scale
        whole = {hour_of(line): line.paths for line in self.lines if hour_of(line) % 1 == 0}
        others = {
            hour: planar.lines([path for own in whole if own != hour for path in whole[own]])
            for hour in whole
        }
        shapely.prepare(list(others.values()))
        starts_x = [0.0] if self._is_folded else [0.0, scale.afternoon_x_mm]
        for place in _NUMERAL_PLACES[self._is_folded]:
            for hour in sorted(whole, key=by_importance):
                for start_x in starts_x:
                    xs_mm = start_x + (place + _LEEWAY) * scale.year_mm
                    for labels in self._numerals(hour, whole[hour], xs_mm):
                        if all(
                            _is_plainly_off(own, others[hour], placer) and placer.fits(own) for own in labels
                        ):
                            placer.take(labels)
                            break

    def _numerals(self, hour: float, paths: Sequence[Array], xs_mm: Array) -> Iterator[list[Label]]:
        """Ways to number a line at one of these places: with one numeral, or with a pair."""
        scale, served = self.plan.scale, self._hours_of(hour)
        in_summer = is_summer_time(self.config, scale.first_day + xs_mm % scale.year_mm / scale.year_mm * 365)
        for share in _NUMERAL_SCALES:
            for x_mm, summer in zip(xs_mm, in_summer.tolist(), strict=True):
                numerals = self._rows[summer]
                gap_mm = _PAIR_GAP * numerals.pen_of(numerals.main, share).size_mm
                spots = [
                    _points_at(paths, x_mm + side * gap_mm) for side in ((-1, 1) if len(served) > 1 else (0,))
                ]
                if all(len(spot) for spot in spots):
                    yield [
                        numerals.label(own, spot[0], numerals.main, share)
                        for own, spot in zip(served, spots, strict=True)
                    ]


def _points_at(paths: Sequence[Array], x_mm: float) -> list[Array]:
    """Every path runs from left to right."""
    crossed = [path for path in paths if path[0, 0] <= x_mm <= path[-1, 0]]
    return [np.array([x_mm, np.interp(x_mm, path[:, 0], path[:, 1])]) for path in crossed]


def _is_plainly_off(label: Label, others: shapely.Geometry, placer: Placer) -> bool:
    """The other hours are further from a numeral than the ends of the gap that it stands in."""
    reach_mm = np.hypot(*np.ptp(label.points, axis=0)) / 2 + placer.gap_mm
    return not others.dwithin(label.footprint.centroid, reach_mm)
