"""The whole sky as a disc about the origin: stereographic, with north up and east to the right."""

from dataclasses import replace
from datetime import date

import numpy as np
import shapely
from shapely import Geometry

from dialgen.arrays import Array, unit
from dialgen.drawing.placer import Placer
from dialgen.drawing.shapes import Ink, Item, Shape, filled, visible
from dialgen.drawing.text import upright
from dialgen.geometry import planar
from dialgen.geometry.obstacles import Horizon
from dialgen.sun.dial_time import DEC_JUN, JUN_DEC, calendar_day
from dialgen.sun.sky import altitude_deg, bearing_deg, from_horizontal
from dialgen.tables.sun_path.outlook import COLOURS, Outlook
from dialgen.theme import Theme

_ZENITH, _RADIUS_MM = np.zeros(2), 73.0
_RING_MM = 7.0  # for the bearings
_LOWEST_DEG = -80.0  # the point underfoot lies infinitely far out
_PATH_DAY = 21  # of each month
_HIDDEN_WEIGHT = 0.45  # of a line where the Sun is hidden
_HOUR_GAP_MM = 3.2  # from the longest day's path to the numerals
_HEIGHTS_DEG = range(10, 90, 10)


def hour_ink(theme: Theme, half: str) -> Ink:
    return theme.stroke(0.27, theme.half_colour(half), (0.9, 0.6) if half == JUN_DEC else ())


def _at(bearings_deg: Array | float, heights_deg: Array | float) -> Array:
    radii_mm = _RADIUS_MM * np.tan(np.radians(90 - np.maximum(heights_deg, _LOWEST_DEG)) / 2)
    return planar.polar(_ZENITH, radii_mm, np.radians(bearings_deg))


def _spots(directions: Array) -> Array:
    return _at(bearing_deg(directions), altitude_deg(directions))


def _inside(points: Array) -> Geometry:
    return shapely.make_valid(shapely.Polygon(points), method="structure", keep_collapsed=False)


def _above(horizon: Horizon) -> Geometry:
    skyline = shapely.LineString(horizon.all_round[1:]).segmentize(1)
    return _inside(_at(*shapely.get_coordinates(skyline).T))


def _in_front_of(normal: Array) -> Geometry:
    if abs(normal[2]) < 1e-6:  # an upright plane is a diameter
        facing_rad = np.radians(float(bearing_deg(normal)))
        return _inside(planar.arc(_ZENITH, 2 * _RADIUS_MM, facing_rad - np.pi / 2, facing_rad + np.pi / 2))
    bearings_deg = np.arange(0, 360, 0.25)
    heights_deg = np.degrees(np.arctan(-(from_horizontal(bearings_deg, 0) @ normal) / normal[2]))
    around_zenith = _inside(_at(bearings_deg, heights_deg))
    return around_zenith if normal[2] > 0 else planar.disc(_ZENITH, 2 * _RADIUS_MM) - around_zenith


class SkyMap:
    def __init__(self, outlook: Outlook, theme: Theme):
        self._outlook, self._theme, self._sky, self._time = outlook, theme, outlook.sky, outlook.time
        self._disc = planar.disc(_ZENITH, _RADIUS_MM)
        self._placer = Placer(planar.disc(_ZENITH, _RADIUS_MM - 0.3), 0.4)

    def items(self) -> list[Item]:
        theme, horizon, open_sky = self._theme, self._outlook.horizon, self._disc
        sides = {"horizon": _above(horizon)} if horizon else {}
        sides |= {name: _in_front_of(normal) for name, normal in self._outlook.planes.items()}
        washes, edges = [], []
        for name, side in sides.items():
            washes.append(filled(open_sky - side, theme.wash(COLOURS[name]), name))
            edges.append(filled(open_sky := open_sky & side, theme.stroke(0.12), "edge"))
        washes.append(filled(self._band() & open_sky, theme.wash(COLOURS["sun"]), "sun"))
        edges.append(filled(open_sky, theme.stroke(0.3), "edge"))
        lines = []
        for shape in self._sun_lines():
            paths = planar.clipped(shape.paths, self._disc)
            thin = replace(shape.ink, width_mm=max(_HIDDEN_WEIGHT * shape.ink.width_mm, 0.1))
            lines.append(Shape(planar.clipped(paths, open_sky, inside=False), thin, "hidden"))
            lines.append(replace(shape, paths=planar.clipped(paths, open_sky)))
        self._label_hours()
        self._label_dates()
        self._label_heights()
        cleared = self._placer.cleared(shape for shape in [self._grid(), *lines, *edges] if shape.paths)
        return visible([*washes, *cleared, *self._placer.labels, *self._bearings()])

    def _on_day(self, day: Array | float, hour_angles_rad: Array) -> Array:
        return self._sky.direction(hour_angles_rad, self._time.mean_declination_rad(day))

    def _band(self) -> Geometry:
        """Between the solstices. It is pieced together, since it may close into a ring."""
        days = np.linspace(*self._time.solstice_days, 13)
        suns = self._on_day(days[:, None], np.linspace(-np.pi, np.pi, 181))
        spots, is_near_the_sky = _spots(suns), suns[:-1, :-1, 2] > -0.2
        corners = np.stack([spots[:-1, :-1], spots[:-1, 1:], spots[1:, 1:], spots[1:, :-1]], axis=2)
        return shapely.union_all(shapely.polygons(corners[is_near_the_sky])).buffer(0.01)

    def _sun_lines(self) -> list[Shape]:
        """A day in each month from June to December, and each hour's analemma."""
        theme, lines = self._theme, []
        for month in range(6, 13):
            path = _spots(self._on_day(calendar_day(month, _PATH_DAY), np.linspace(-np.pi, np.pi, 721)))
            lines.append(
                Shape([path], theme.stroke(0.18 if month % 3 else 0.33, theme.style.further), "day-path")
            )
        for hour in range(24):
            for half in (DEC_JUN, JUN_DEC):
                path = _spots(self._outlook.suns(self._time.half_days(half), hour))
                data = {"time": f"{hour:02d}:00", "half": half}
                lines.append(Shape([path], hour_ink(theme, half), "hour-path", data))
        return lines

    def _label_hours(self) -> None:
        """Just outside the path of the longest day."""
        sky, pen = self._sky, self._theme.pen(2.6, bold=True)
        for hour in range(24):
            sun = self._outlook.suns(self._time.solstice_days[sky.hemisphere < 0], hour)
            if sun[2] > 0:
                spot = _spots(sun)
                at = spot + _HOUR_GAP_MM * unit(_spots(unit(sun + 0.01 * sky.axis)) - spot)
                self._placer.place(pen.label(str(hour), at * inward) for inward in (1, 0.98, 0.96))

    def _label_dates(self) -> None:
        """On their paths, between two hours near noon. A path serves a month in each half-year."""
        words, pen = self._theme.words, self._theme.pen(1.9, self._theme.style.further)
        middles = np.floor(self._time.hour_at(0.0)) + 0.5 + np.array([0, -1, 1, -2, 2, -3, 3])
        for month in range(6, 13):
            text, day = words.day(date(2001, month, _PATH_DAY)), calendar_day(month, _PATH_DAY)
            if month % 6:
                text = f"{words.month(12 - month)} · {words.month(month)}"
            labels = []
            for hour in np.roll(middles, -1 - month % 2):
                spot, later = _spots(
                    self._on_day(day, self._time.mean_hour_angle_rad(hour + np.array([0, 0.01])))
                )
                x, y = later - spot
                labels.append(pen.label(text, spot, angle_rad=upright(np.arctan2(y, x))))
            self._placer.place(labels)

    def _label_heights(self) -> None:
        pen, poleward_deg = self._theme.pen(1.9, self._theme.style.faint), 90 - 90 * self._sky.hemisphere
        for height_deg in _HEIGHTS_DEG:
            self._placer.place([pen.label(f"{height_deg}°", _at(poleward_deg, height_deg))])

    def _grid(self) -> Shape:
        paths = [_at(np.arange(361), height_deg) for height_deg in _HEIGHTS_DEG]
        for bearing in range(0, 360, 10):
            top_deg = 90 if bearing % 90 == 0 else 80 if bearing % 30 == 0 else 30
            paths.append(_at(bearing, np.array([0, top_deg])))
        return Shape(paths, Ink(self._theme.style.faint, 0.05), "grid")

    def _bearings(self) -> list[Item]:
        theme, outer = self._theme, planar.disc(_ZENITH, _RADIUS_MM + _RING_MM)
        ticks = []
        for bearing in range(360):
            length_mm = 2.0 if bearing % 10 == 0 else 1.4 if bearing % 5 == 0 else 0.8
            ticks.append(planar.polar(_ZENITH, _RADIUS_MM + np.array([0, length_mm]), np.radians(bearing)))
        items: list[Item] = [
            filled(outer - self._disc, theme.wash(theme.style.ring)),
            Shape(ticks, theme.stroke(0.1), "bearing-ticks"),
            filled(self._disc, theme.medium, "frame"),
            filled(outer, theme.heavy, "frame"),
        ]
        radius_mm, point_pen = _RADIUS_MM + 4.4, theme.pen(2.8, theme.style.second, bold=True)
        for bearing in range(0, 360, 10):
            if bearing % 90:
                items.append(theme.pen(1.9).on_arc(f"{bearing}°", _ZENITH, radius_mm, np.radians(bearing)))
            else:
                name = theme.words(f"compass.{'nesw'[bearing // 90]}")
                items.append(point_pen.label(name, planar.polar(_ZENITH, radius_mm, np.radians(bearing))))
        return items
