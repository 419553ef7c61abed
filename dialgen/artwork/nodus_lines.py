"""Draws and labels everything that a nodus reads: hour lines, date lines with their marks, further lines."""

from dataclasses import replace
from functools import cached_property

import numpy as np
import shapely

from dialgen.arrays import Array
from dialgen.artwork.date_labels import SHARES, DateLabel, spots_along
from dialgen.artwork.date_lines import DateLine, Passing, date_lines
from dialgen.artwork.hours import FIVE_MINUTES, finest_interval, hour_line
from dialgen.artwork.legend import Legend
from dialgen.artwork.line_spacing import drawn_interval_minutes
from dialgen.artwork.minute_marks import minute_marks
from dialgen.artwork.nodus_numerals import NodusNumerals
from dialgen.config.dial_settings import NodusSettings
from dialgen.config.model import Config
from dialgen.drawing.placer import Placer
from dialgen.drawing.shapes import Ink, Item, Shape, filled, visible
from dialgen.drawing.text import Pen
from dialgen.errors import warn
from dialgen.geometry import planar
from dialgen.geometry.extra_lines import extra_lines
from dialgen.geometry.shadows import Shadows
from dialgen.sun.dial_time import DEC_JUN, JUN_DEC
from dialgen.sun.instants import SECONDS_PER_DEGREE
from dialgen.theme import Theme

# Families differ by their dashes, so that they read in black alone.
DASHES = {
    "horizon": (),
    "noon-analemma": (),
    "italian": (2.4, 0.8),
    "babylonian": (0.5, 0.6),
    "temporal": (4.0, 1.2),
    "altitude": (1.2, 1.2),
    "azimuth": (0.3, 1.1),
}
_NUDGE_RAD = 1e-3
_CLOSEST_DATES_MM = 1.9
_BACK_TO_BACK = 0.55  # of that
_BESIDE_SOLSTICE = 1.35  # likewise: a solstice's marks point at its neighbour
_CLOSEST_MARKS_MM = (0.8, 0.55, 1.1)  # nominal, least and most
_MARK_STEPS = (5, 10, 15, 30)
_NARROW_HOURS = 0.05  # the share of the face's hours that may be too narrow for its marks


class NodusLines:
    """One face's lines. Draw them, label them, then take `washes` and `items`.

    `hours` holds the shapes of each time of day. With `half`, the plate serves that half-year alone.
    """

    def __init__(
        self, config: Config, shadows: Shadows, theme: Theme, placer: Placer, half: str | None = None
    ):
        self.shadows, self.theme, self.placer, self.half = shadows, theme, placer, half
        self.config, self.time = config, config.time
        placer.avoid(theme.reserved)
        self._families = config.dial_as(NodusSettings).lines
        self.hours: dict[float, list[Shape]] = {}
        self._washes: list[Item] = []
        self._light: list[Shape] = []  # these give way to labels
        self._dates: list[tuple[DateLine, list[Array]]] = []
        self._extra: list[Shape] = []
        self._mark_mm = theme.mm(1.7, 0.8)
        self._has_marks = False

    def draw_hours(self, default_minutes: int = 60) -> None:
        step = drawn_interval_minutes(self.config, default_minutes, self._hour_mm(0.5), self.time.has_eot)
        hours = np.arange(0, 1440, step) / 60
        for hour in hours[self.config.sunlight.in_range(hours)].tolist():
            shapes = self._analemma(hour) if self.time.has_eot else self._straight(hour)
            if shapes := [shape for shape in shapes if shape.paths]:
                self.hours[hour] = shapes
        self.placer.avoid(shape for hour, shapes in self.hours.items() for shape in shapes if hour % 1 == 0)

    def _hour_mm(self, share: float) -> float:
        """The width that this share of the face's hours fall short of."""
        angles_rad, declinations_rad = np.meshgrid(
            np.radians(np.arange(-180, 181, 15)), (-0.4, -0.2, 0, 0.2, 0.4)
        )
        points = self.shadows.at(angles_rad, declinations_rad)
        is_lit = shapely.contains_xy(self.shadows.lit, points[..., 0], points[..., 1])
        widths_mm = np.linalg.norm(np.diff(points, axis=1), axis=-1)[is_lit[:, 1:] & is_lit[:, :-1]]
        return float(np.quantile(widths_mm, share)) if widths_mm.size else np.inf

    def _straight(self, hour: float) -> list[Shape]:
        june, december = self.time.mean_declination_rad(np.array(self.time.solstice_days))
        declinations = np.linspace(june, december, 48)
        suns = self.config.sunlight.suns(self.time.mean_hour_angle_rad(hour), declinations)
        return [hour_line(self.shadows.curve(suns), self.theme.hour_ink(None, hour % 1 == 0), hour)]

    def _analemma(self, hour: float) -> list[Shape]:
        shapes, suns, is_whole = [], [], hour % 1 == 0
        for half in [self.half] if self.half else [DEC_JUN, JUN_DEC]:
            suns.append(self.config.sunlight.suns(*self.time.angles_rad(self.time.half_days(half), hour)))
            ink = self.theme.hour_ink(self._shown_half(half), is_whole)
            shapes.append(hour_line(self.shadows.curve(suns[-1]), ink, hour, half=half))
        if not self.half and is_whole and any(shape.paths for shape in shapes):
            self._washes.append(filled(self.shadows.area(np.vstack(suns)), self.theme.tint, "analemma"))
        return shapes

    def _shown_half(self, half: str | None) -> str | None:
        """The half-year whose manner a line takes. Only a face with both sides of an analemma has two."""
        return half if self.time.has_eot and not self.half else None

    def draw_dates(self, ladder: bool = True) -> None:
        """The config's date lines and, with `ladder`, the solstices and as many months as have room."""
        for line in date_lines(self.config, self.theme.words, ladder):
            passings = tuple(own for own in line.passings if line.own or self._serves(own.half))
            paths = self.shadows.day_curve(line.declination_rad)
            if line.own and not paths:
                day = self.theme.words.day(passings[0].date)
                warn(f"{self.config.where('dial.dates')}: on {day} the shadow is never on this face")
            if not paths or not passings:
                continue
            if line.room and self._would_crowd(line, paths):
                continue
            self._draw_date(replace(line, passings=passings), paths)

    def _would_crowd(self, line: DateLine, paths: list[Array]) -> bool:
        closest_mm = line.room * self.theme.mm(_CLOSEST_DATES_MM, _CLOSEST_DATES_MM * 0.85)
        gaps_mm = [closest_mm * self._gap_share(line, other) for other, _ in self._dates]
        return bool(shapely.dwithin(self._date_curves(), planar.lines(paths), gaps_mm).any())

    def _gap_share(self, *lines: DateLine) -> float:
        """Two lines whose marks point away from each other may lie closer than others."""
        southern, northern = sorted(lines, key=lambda line: line.declination_rad)
        halves = [own.half for own in (*southern.passings, *northern.passings)]
        if None in halves:
            return _BESIDE_SOLSTICE
        return _BACK_TO_BACK if halves == [DEC_JUN, JUN_DEC] else 1.0

    def _serves(self, half: str | None) -> bool:
        return not self.half or half in (None, self.half)

    def _date_curves(self) -> Array:
        return np.array([planar.lines(paths) for _, paths in self._dates], object)

    def _draw_date(self, line: DateLine, paths: list[Array]) -> None:
        self._dates.append((line, paths))
        for passing in line.passings:
            self._light.append(
                Shape(paths, self._date_ink(line), "date-line", {"date": f"{passing.date:%m-%d}"})
            )
        if self.hours and not line.own:
            # Straight hours are the same in both half-years, so one row of marks will do.
            for passing in line.passings if self.time.has_eot else line.passings[:1]:
                self._light += self._marks(line, passing)

    def _date_ink(self, line: DateLine) -> Ink:
        style = self.theme.style
        if line.own:
            return self.theme.stroke(style.medium_mm, style.further)
        if len(line.passings) == 1 and self._shown_half(line.passings[0].half) == JUN_DEC:
            return self.theme.stroke(style.fine_mm, style.second)
        return self.theme.faint

    def _marks(self, line: DateLine, passing: Passing) -> list[Shape]:
        """On the side that the Sun comes from, which is away from the other half-year's nearest line."""
        angles_rad = self.time.mean_hour_angle_rad(FIVE_MINUTES)
        if self.time.has_eot:
            angles_rad = angles_rad + np.radians(self.time.mean_eot_s(passing.day) / SECONDS_PER_DEGREE)
        side = {DEC_JUN: -1, JUN_DEC: 1, None: -np.sign(line.declination_rad)}[passing.half]
        feet = self.shadows.at(angles_rad, line.declination_rad)
        towards = self.shadows.at(angles_rad, line.declination_rad + side * _NUDGE_RAD) - feet
        wanted = shapely.contains_xy(self.shadows.lit, *feet.T) & self.config.sunlight.in_range(FIVE_MINUTES)
        minutes = np.rint(FIVE_MINUTES * 60).astype(int)
        steps = self._steps_minutes(feet, wanted)
        self._has_marks |= bool(wanted.any())
        kept = wanted & (minutes % steps == 0) & ~np.isin(minutes, np.rint(np.array(list(self.hours)) * 60))
        data, half = {"date": f"{passing.date:%m-%d}"}, self._shown_half(passing.half)
        marks = minute_marks(self.theme, half, feet[kept], towards[kept], minutes[kept], self._mark_mm, data)
        return [replace(own, paths=planar.clipped(own.paths, self.shadows.lit)) for own in marks]

    @property
    def _closest_marks_mm(self) -> float:
        return self.theme.apart_mm(self.theme.mm(*_CLOSEST_MARKS_MM))

    @cached_property
    def _mark_minutes(self) -> int:
        """One step for the whole face, so that its key is true wherever the shadow falls."""
        return finest_interval(self._hour_mm(_NARROW_HOURS), self._closest_marks_mm, _MARK_STEPS)

    def _steps_minutes(self, feet: Array, wanted: Array) -> Array:
        """For each of a day's five-minute points: the face's step, unless its hour is far too narrow."""
        gaps_mm = np.nan_to_num(np.hypot(*(np.roll(feet, -1, axis=0) - feet).T), nan=np.inf)
        hours_mm = 12 * np.where(wanted, gaps_mm, np.inf).reshape(24, 12).min(axis=1)
        steps, closest_mm = (self._mark_minutes, max(self._mark_minutes, 30)), 0.6 * self._closest_marks_mm
        return np.repeat([finest_interval(hour_mm, closest_mm, steps) for hour_mm in hours_mm], 12)

    def draw_extra_lines(self) -> None:
        style = self.theme.style
        for line in extra_lines(self.config.sunlight, self._families):
            dash = DASHES[line.family]
            ink = self.theme.stroke(style.fine_mm * 1.3 if dash else style.medium_mm, style.further, dash)
            region = self.shadows.field if line.family == "horizon" else None
            role = line.family if line.family == "noon-analemma" else f"{line.family}-line"
            data = {"family": line.family} | ({"value": line.value.rstrip("°")} if line.value else {})
            if paths := self.shadows.curve(line.suns, line.wanted, region):
                self._extra.append(Shape(paths, ink, role, data))
                if line.family == "noon-analemma":
                    self._washes.append(filled(self.shadows.area(line.suns), self.theme.tint, "analemma"))

    def label_hours(self) -> None:
        dates = list(self._date_curves())
        NodusNumerals(self.config, self.shadows, self.theme, self.placer, self.hours, dates).place()

    def label_lines(self) -> None:
        """Each date and further line once, and then the dates again where there is room."""
        curves, labels = list(self._date_curves()), []
        for index, (line, paths) in enumerate(self._dates):
            others = curves[:index] + curves[index + 1 :]
            for passing in line.passings:
                labels.append(DateLabel(line, passing, paths, self._pen(line, passing), self.placer, others))
                if not labels[-1].place(self.shadows) and line.own:
                    warn(f"{self.config.where('dial.dates')}: no room for the label {passing.text!r}")
        for shape in self._extra:
            if "value" in shape.data:
                self._label_extra_line(shape, curves)
        for label in labels:
            label.repeat()

    def _pen(self, line: DateLine, passing: Passing) -> Pen:
        if line.own:
            return self.theme.pen(2.4, self.theme.style.further)
        return self.theme.half_pen(2.2, self._shown_half(passing.half))

    def _label_extra_line(self, shape: Shape, date_curves: list[shapely.Geometry]) -> None:
        """Each family starts at its own place along its lines, so that the families' labels keep apart."""
        pen, family, text = (
            self.theme.pen(1.9, self.theme.style.further),
            shape.data["family"],
            shape.data["value"],
        )
        if family in ("altitude", "azimuth"):
            text += "°"
        shares = np.roll(SHARES, -12 * list(DASHES).index(family))[::3]
        self.placer.place(
            (pen.label(text, spot) for spot, _ in spots_along(shape.paths, shares, 1)), date_curves
        )

    def explain(self, legend: Legend) -> None:
        """Adds the key to what has been drawn."""
        june, december = self.time.solstice_days
        minutes = self._mark_minutes if self._has_marks else 60
        for half, days in ((DEC_JUN, (december, june)), (JUN_DEC, (june, december))):
            if self.hours and self.time.has_eot and self._serves(half):
                legend.half_marks_key(DEC_JUN if self.half else half, *days, minutes)
        if minutes < 60:
            legend.tick_key(minutes, None if self.time.has_eot else "key.ticks")
        inks = {shape.data["family"]: shape.ink for shape in self._extra}
        for family in self._families:
            if family in inks:
                legend.line_key(self.theme.words(f"lines.{family}"), inks[family])
            elif family in DASHES:
                warn(f"{self.config.where('dial.lines')}: no {family} line falls on this face")

    def extent(self) -> shapely.Geometry:
        """The ground that the lines cover."""
        shapes = [shape for own in self.hours.values() for shape in own] + self._light + self._extra
        paths = [path for shape in shapes if shape.role != "minute-ticks" for path in shape.paths]
        reach_mm = self.theme.mm(11)  # closes the gaps between lines
        sketch = shapely.get_parts(planar.lines(paths).simplify(self.theme.mm(0.4)))
        closed = shapely.union_all(shapely.buffer(sketch, reach_mm, quad_segs=3))
        return closed.buffer(self._mark_mm - reach_mm)

    def washes(self) -> list[Item]:
        return visible(self._washes)

    def items(self) -> list[Item]:
        hours = [shape for shapes in self.hours.values() for shape in shapes]
        return visible([*self.placer.cleared(self._light + self._extra + hours), *self.placer.labels])
