"""Draws the straight hour lines of a polar style: a fan from its root, or a strip beside a raised one."""

from collections.abc import Callable

import numpy as np
import shapely
from shapely import Geometry

from dialgen.arrays import Array, unit
from dialgen.artwork.frame import Ray
from dialgen.artwork.hours import CLOSEST_TICKS_MM, FIVE_MINUTES, finest_interval, hour_line
from dialgen.artwork.legend import Legend
from dialgen.artwork.line_spacing import drawn_interval_minutes
from dialgen.config.model import Config
from dialgen.drawing.shapes import Shape
from dialgen.geometry import fins, planar
from dialgen.geometry.style_shadows import StyleShadows
from dialgen.theme import Theme

_DAY_MINUTES = 1440
_GRAZING = 0.005  # the sine of the lowest Sun over the plate that gets a line
_QUARTERS_FROM_MM = 7.0  # the narrowest hour, on a 180 mm plate, that has lines for its quarters
_ON_THE_CHANGE_RAD = 1e-7  # this close to where a thick gnomon changes edges, both cast the hour

Line = tuple[int, Array]  # the edge that casts it, and its two ends


class StraightLines:
    """The shadow's line for every sunlit five minutes, in `lines` by minute of the day.

    `span` gives the ends of a shadow that is known by a point and a direction; `field` cuts it short.
    """

    def __init__(
        self,
        config: Config,
        shadows: StyleShadows,
        theme: Theme,
        span: Callable[[Array, Array], Array],
        field: Geometry,
    ):
        self.config, self.shadows, self.theme = config, shadows, theme
        self._span, self._field = span, field
        self._declinations = config.time.mean_declination_rad(np.linspace(*config.time.solstice_days, 25))
        hours = FIVE_MINUTES[config.sunlight.in_range(FIVE_MINUTES)].tolist()
        self._spans = {round(hour * 60): spans for hour in hours if (spans := self._spans_at(hour))}
        self.lines = {minute: own for minute, spans in self._spans.items() if (own := self._on_plate(spans))}
        self._hour_widths_mm = self._widths_mm()
        widths_mm = list(self._hour_widths_mm.values()) or [0.0]
        suitable = 15 if min(widths_mm) > theme.mm(_QUARTERS_FROM_MM, 6) else 30
        self._interval_minutes = drawn_interval_minutes(config, suitable, float(np.median(widths_mm)))

    def _lit_angle_rad(self, hour: float) -> float | None:
        suns = self.config.sunlight.suns(self.config.time.mean_hour_angle_rad(hour), self._declinations)
        lit = suns[(suns[:, 2] > 0) & (self.shadows.surface.incidence(suns) > _GRAZING)]
        # Refraction moves an hour a little with the season; a straight line takes the middle course.
        return float(self.config.site.sky.hour_angle_rad(lit.mean(axis=0))) if len(lit) else None

    def _spans_at(self, hour: float) -> list[Line]:
        angle_rad = self._lit_angle_rad(hour)
        if angle_rad is None:
            return []
        edges = np.unique(self.shadows.edge_index(angle_rad + np.array([-1, 1]) * _ON_THE_CHANGE_RAD))
        starts, directions = self.shadows.lines(np.full(len(edges), angle_rad), edges)
        return [
            (edge, self._span(*line)) for edge, *line in zip(edges.tolist(), starts, directions, strict=True)
        ]

    def _on_plate(self, spans: list[Line]) -> list[Line]:
        return [(edge, path[[0, -1]]) for edge, ends in spans for path in planar.clipped([ends], self._field)]

    def _widths_mm(self) -> dict[int, float]:
        """How wide each hour is at its lines' last ends, going by its narrowest five minutes."""
        widths_mm = dict.fromkeys((minute // 60 for minute in self.lines), np.inf)
        for minute, found in self.lines.items():
            if following := self.lines.get((minute + 5) % _DAY_MINUTES):
                start, end = found[-1][1]
                x, y = unit(end - start)
                width_mm = 12 * abs((following[0][1][1] - end) @ (-y, x))
                widths_mm[minute // 60] = min(widths_mm[minute // 60], width_mm)
        return widths_mm

    def rays(self, end: int) -> list[Ray]:
        """Each whole hour's first (0) or last (1) end, and the way on from there."""
        rays = []
        for minute, found in self.lines.items():
            if minute % 60 == 0:
                ends = np.mean([path for _, path in found], axis=0)
                rays.append((minute / 60, ends[end], unit(ends[end] - ends[1 - end])))
        return rays

    def area(self) -> Geometry:
        """The ground that the lines cover."""
        wedges = []
        for minute, found in self._spans.items():
            following = self._spans.get((minute + 5) % _DAY_MINUTES, found)
            ends = np.vstack([path for _, path in (*found, *following)])
            wedges.append(shapely.MultiPoint(ends).convex_hull)
        return shapely.union_all(wedges) & self._field

    def hour_lines(self, hidden: Callable[[int], Geometry]) -> list[Shape]:
        """`hidden` gives the ground that the line of a minute of the day keeps off."""
        foot, shapes = fins.footprint(self.shadows.fin).buffer(-1e-4), []
        minutes = np.arange(0, _DAY_MINUTES, self._interval_minutes)
        for minute in minutes[self.config.sunlight.in_range(minutes / 60)].tolist():
            hour = minute / 60
            ink = self.theme.hour_ink(None, minute % 60 == 0)
            for edge, path in self._on_plate(self._spans_at(hour)):
                if paths := planar.clipped([path], hidden(minute) | foot, inside=False):
                    shapes.append(hour_line(paths, ink, hour, style="1" if edge else None))
        return shapes

    def ticks(self, length_mm: float, ends: tuple[int, ...]) -> Shape:
        """Inward from these ends of the lines, for the five minutes that have no hour line."""
        ticks = []
        for minute, found in self.lines.items():
            if minute % self._interval_minutes and minute % self._tick_minutes(minute // 60) == 0:
                own_mm = length_mm if minute % 15 == 0 else length_mm / 2
                for path in (path[:: -1 if end else 1] for _, path in found for end in ends):
                    inward = path[1] - path[0]
                    ticks.append(path[0] + np.outer([0, min(own_mm / np.hypot(*inward), 0.5)], inward))
        return Shape(ticks, self.theme.fine, "minute-ticks")

    def _tick_minutes(self, hour: int) -> int:
        return finest_interval(
            self._hour_widths_mm[hour], self.theme.apart_mm(self.theme.mm(CLOSEST_TICKS_MM, CLOSEST_TICKS_MM))
        )

    def explain(self, legend: Legend) -> None:
        """Names the step that most hours have."""
        steps = [self._tick_minutes(hour) for hour in self._hour_widths_mm]
        if steps and (usual := max(set(steps), key=steps.count)) < 60:
            legend.tick_key(min(usual, self._interval_minutes))
