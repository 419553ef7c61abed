"""Numerals at the ends of the hour lines that a nodus reads."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product

import numpy as np
import shapely
from shapely import Geometry

from dialgen.arrays import Array, unit
from dialgen.artwork.hours import Numerals, by_importance, is_summer_time
from dialgen.config.model import Config
from dialgen.drawing.placer import Placer
from dialgen.drawing.shapes import Label, Shape
from dialgen.geometry import planar
from dialgen.geometry.shadows import Shadows
from dialgen.records import record
from dialgen.sun.dial_time import DEC_JUN, JUN_DEC
from dialgen.theme import Theme

_NUDGE_RAD = 1e-3
_HOUR_RAD = np.pi / 12
_SMALL = 0.58  # the scale of a numeral that is a repeat, or whose time is not in force at its end
_LEAST_ROW_SCALE = 0.5
_ROOMY = 1.15  # an hour this many times as wide as a numeral needs takes one of full size
_SHRINKING = (1, 0.85, 0.7, 0.5)
_CLEARLY_NEARER = 0.97
# In heights of a numeral: how far it may stand beyond its line's end, and beside it.
_STEPS_OUT = np.arange(0.8, 3.6, 0.3)
_STEPS_ASIDE = (0, 0.5, -0.5, 1, -1)
_OFFSETS = sorted(product(_STEPS_OUT, _STEPS_ASIDE), key=lambda offset: offset[0] + 2.5 * abs(offset[1]))


@record(eq=False)
class _End:
    """One end of an hour's line."""

    tip_xy: Array
    onward_xy: Array
    hour_mm: float  # the width of an hour there
    declination_rad: float


class NodusNumerals:
    """Each time has its numerals at the ends that the shadow is near while that time is in force.

    An end is +1 for that of the northernmost Sun, and −1 for the other.
    """

    def __init__(
        self,
        config: Config,
        shadows: Shadows,
        theme: Theme,
        placer: Placer,
        hours: Mapping[float, Sequence[Shape]],
        date_lines: Sequence[Geometry],
    ):
        self.config, self.shadows, self.theme, self.placer = config, shadows, theme, placer
        self._date_lines = date_lines
        whole = sorted((hour for hour in hours if hour % 1 == 0), key=by_importance)
        self._lines = {hour: planar.lines([p for own in hours[hour] for p in own.paths]) for hour in whole}
        self._ends = {end: {hour: self._end(hours[hour], end) for hour in whole} for end in (-1, 1)}

    def place(self) -> None:
        if not self._lines:
            return
        standard, summer = (Numerals(self.config, self.theme, leads) for leads in (False, True))
        summer_end = self.config.site.sky.hemisphere
        if summer.main:
            missing = [self._place_row(summer, summer_end), self._place_row(standard, -summer_end)]
            self._place_small(summer, -summer_end, missing[0])
            self._place_small(standard, summer_end, missing[1])
            return
        wide_end = max((-summer_end, summer_end), key=self._usual_hour_mm)
        self._place_row(standard, wide_end)
        self._place_small(standard, -wide_end, list(self._lines))

    def _usual_hour_mm(self, end: int) -> float:
        return float(np.median([own.hour_mm for own in self._ends[end].values()]))

    def _place_row(self, numerals: Numerals, end: int) -> list[float]:
        """In full size, or the one size that suits the narrow hours. Returns the hours left out."""
        pitch_mm = numerals.pen.width_mm("20") + 0.75 * numerals.pen.size_mm
        narrowest_mm = min(own.hour_mm for own in self._ends[end].values())
        row_scale = float(np.clip(narrowest_mm / pitch_mm, _LEAST_ROW_SCALE, 1))
        missing = []
        for hour, own in self._ends[end].items():
            scale = 1.0 if own.hour_mm > _ROOMY * pitch_mm else row_scale
            if not self._is_in_force(numerals, own):
                scale = min(scale, _SMALL)
            if not self._place(numerals, hour, end, scale):
                missing.append(hour)
        return missing

    def _place_small(self, numerals: Numerals, end: int, hours: Sequence[float]) -> None:
        for hour in hours:
            self._place(numerals, hour, end, _SMALL)

    def _is_in_force(self, numerals: Numerals, end: _End) -> bool:
        """On either of the days on which the shadow passes an end."""
        if len(numerals.rows) == 1:
            return True
        days = [self.config.time.day_of_declination(end.declination_rad, half) for half in (DEC_JUN, JUN_DEC)]
        return bool((is_summer_time(self.config, np.array(days)) == numerals.main).any())

    def _place(self, numerals: Numerals, hour: float, end: int, scale: float) -> Label | None:
        def is_beside_its_line(label: Label) -> bool:
            middle = label.footprint.centroid
            others = [line for other, line in self._lines.items() if other != hour]
            nearest_mm = shapely.distance(np.array(others, object), middle).min(initial=np.inf)
            return bool(self._lines[hour].distance(middle) < _CLEARLY_NEARER * nearest_mm)

        return self.placer.place(
            self._beyond(numerals, hour, end, scale), self._date_lines, is_beside_its_line
        )

    def _beyond(self, numerals: Numerals, hour: float, end: int, scale: float) -> Iterator[Label]:
        own = self._ends[end][hour]
        aside = np.array([-own.onward_xy[1], own.onward_xy[0]])
        for share in _SHRINKING:
            size_mm = numerals.pen_of(numerals.main, share * scale).size_mm
            for out, side in _OFFSETS:
                at = own.tip_xy + size_mm * (out * own.onward_xy + side * aside)
                yield numerals.label(hour, at, numerals.main, share * scale)

    def _end(self, shapes: Sequence[Shape], end: int) -> _End:
        shadows, sky, tips = self.shadows, self.config.site.sky, []
        for shape in shapes:
            ends = np.array([path[index] for path in shape.paths for index in (0, -1)])
            tips.append(ends[(end * shadows.declination_rad(ends)).argmax()])
        tip = np.mean(tips, axis=0)
        ray = shadows.nodus - shadows.surface.to_space(tip)
        angle_rad, declination_rad = sky.hour_angle_rad(ray), float(sky.declination_rad(ray))
        nudges = _NUDGE_RAD * np.array([[0, 0, 1], [0, -end, 0]])
        here, back, later = shadows.points(sky.direction(angle_rad + nudges[0], declination_rad + nudges[1]))
        x, y = unit(here - back)
        hour_mm = abs(float((later - here) @ (-y, x))) / _NUDGE_RAD * _HOUR_RAD
        return _End(tip, np.array([x, y]), hour_mm, declination_rad)
