"""For work too large to print: a scale drawing, the lines' angles, and every point by two tape distances."""

from collections.abc import Sequence
from datetime import date

import numpy as np
import shapely

from dialgen.arrays import Array
from dialgen.dial.model import Dial, Face
from dialgen.drawing.shapes import Drawing, Ink, Item, Shape, filled, line, moved
from dialgen.drawing.text import LEFT, RIGHT
from dialgen.geometry import planar
from dialgen.kits.nets import dimension
from dialgen.language import NO_BREAK
from dialgen.layout.hour_angles import noon_direction, straight_hours, style_angles
from dialgen.layout.pages import is_left_out
from dialgen.layout.setting_out_points import Point, face_points, from_corner, lines_csv, points_csv
from dialgen.records import record
from dialgen.sun.sky import bearing_deg
from dialgen.theme import Theme

_LARGEST_PRINTED_MM = 500.0
_RATIOS = (1, 2, 2.5, 4, 5, 7.5, 10, 12.5, 15, 20, 25, 30, 40, 50, 75, 100, 150, 200, 250, 500, 1000)
_LARGEST_FINELY_MEASURED_MM = 2000.0  # a larger dial's tables are in whole millimetres or sixteenths
# On the page.
_MARGIN_MM = 12.0
_HEADING_Y_MM, _TEXT_Y_MM, _HEAD_ROW_MM = 15.0, 23.0, 6.0
_AROUND_PLAN_MM = (42.0, 100.0)  # across and down, for margins, dimensions and text
_DIMENSION_GAP_MM = 8.0
_LETTER_GAP_MM = 3.5  # from a corner to its letter
_PICTURE_MM = 55.0
_ROW_MM = 3.7
_COLUMN_GAP_MM, _FIGURE_GAP_MM = 6.0, 3.0
_POINT_NAME_MM, _TIME_MM = 38.0, 10.0  # the least room for a row's name


@record()
class _Row:
    """A row that goes on from the one above shows its name only at the top of a column."""

    name: str
    figures: Sequence[str]
    goes_on: bool = False


def is_wanted(dial: Dial) -> bool:
    asked = dial.config.print.setting_out
    if any(is_left_out(dial, face) for face in dial.faces):
        return True
    if dial.mount.on_axis or dial.mount.is_portable:
        return False
    return max(dial.settings.size_mm) > _LARGEST_PRINTED_MM if asked is None else asked


def tables(dial: Dial) -> dict[str, bytes]:
    """Those CSV files that the dial has, by name."""
    files = {"setting-out.csv": points_csv(dial)} if is_wanted(dial) else {}
    lines = lines_csv(dial)
    return files | {"lines.csv": lines} if lines else files


def pages(dial: Dial) -> list[Drawing]:
    result = []
    for face in dial.faces:
        sheets = _Sheets(dial, face)
        result += [sheets.plan(), *sheets.angles(), *sheets.points()]
    return result


def tapes_picture(face: Face, theme: Theme) -> list[Item]:
    """For the instructions: two tapes that meet at a point of the face."""
    scale = _PICTURE_MM / max(face.drawing.width_mm, face.drawing.height_mm)
    size_mm = np.array([face.drawing.width_mm, face.drawing.height_mm]) * scale
    shapes = [*face.drawing.shapes("outline"), *face.hour_shapes]
    paths = [path * scale for shape in shapes for path in shape.strokes]
    spots = np.vstack([shape.middle for shape in shapes]) * scale
    spot = spots[np.linalg.norm(spots - size_mm / 3, axis=1).argmin()]
    return [
        Shape(paths, theme.stroke(0.2)),
        *_tapes(size_mm, spot, theme.stroke(0.6, theme.style.second), theme),
    ]


def _tapes(size_mm: Array, spot: Array, ink: Ink, theme: Theme) -> list[Item]:
    """From the corners A and B of a plan of this size."""
    a, b = size_mm * (0, 1), size_mm
    items: list[Item] = [line([a, spot, b], ink)]
    pen = theme.pen(3.4, theme.style.second, bold=True)
    for letter, corner, side in (("A", a, -1), ("B", b, 1)):
        items.append(filled(planar.disc(corner, 0.9), Ink(fill=theme.style.second)))
        items.append(pen.label(letter, corner + np.array([side, 1]) * _LETTER_GAP_MM))
    return items


class _Sheets:
    """One face's pages."""

    def __init__(self, dial: Dial, face: Face):
        self._dial, self._face, self._points = dial, face, face_points(dial, face)
        self._theme, self._paper_mm = Theme.of(dial.config), dial.config.paper_mm
        self._words, self._units = self._theme.words, dial.config.print.units
        self._size_mm = np.array([face.drawing.width_mm, face.drawing.height_mm])
        self._text_mm = self._paper_mm[0] - 2 * _MARGIN_MM
        self._hours, self._style = straight_hours(dial, face), style_angles(dial, face)

    def plan(self) -> Drawing:
        """The face to a round scale, under the words on how to set it out."""
        words, face = self._words, self._face
        how = [words("page.setting_out_how", width=words.length(self._size_mm[0], self._units))]
        if not (self._dial.mount.on_axis or self._dial.mount.is_portable):
            along_deg = round(float(bearing_deg(face.surface.x_axis)), 1) % 360
            how.append(words("page.setting_out_bearing", bearing=along_deg))
        if any(point.item == "half-hour-mark" for point in self._points):
            how.append(words("mason.half_hours"))
        text, bottom = self._paragraphs([" ".join(how), *self._time_texts(), *self._style_texts()])
        room_mm = np.subtract(self._paper_mm, _AROUND_PLAN_MM)
        room_mm[1] = min(room_mm[1], self._paper_mm[1] - bottom - _MARGIN_MM - 3 * _DIMENSION_GAP_MM)
        ratio = next((own for own in _RATIOS if (self._size_mm / own <= room_mm).all()), _RATIOS[-1])
        title = f"{words('page.setting_out')} · 1:{words.number(ratio, 1, trim=True)}"
        plan = [*moved(face.drawing.items, scale=1 / ratio), *self._noon_line(ratio), *self._measures(ratio)]
        left = (self._paper_mm[0] - self._size_mm[0] / ratio + _DIMENSION_GAP_MM) / 2
        items = [self._heading(title), *text, *moved(plan, left, bottom + _DIMENSION_GAP_MM)]
        return Drawing(*self._paper_mm, items, f"{title} · {face.drawing.title}")

    def angles(self) -> list[Drawing]:
        """The table of lines.csv."""
        if not self._hours:
            return []
        words, rows = self._words, []
        for hour in self._hours:
            ends = self._figures(from_corner(self._face, hour.ends_xy).ravel().tolist())
            rows.append(_Row(hour.time, [f"{words.number(hour.angle_deg, 2, signed=True)}°", *ends]))
        how = words("mason.on_cylinder") if self._face.surface.radius_mm else self._noon_text()
        heads = [words("mason.angle"), "x1", "y1", "x2", "y2"]
        texts = [f"{how} {words('mason.ends')}", *self._time_texts()]
        return self._table(words("mason.hour_lines"), texts, heads, rows, _TIME_MM)

    def points(self) -> list[Drawing]:
        rows = [
            _Row(
                self._name(point),
                self._figures([point.x_mm, point.y_mm, point.from_a_mm, point.from_b_mm]),
                goes_on=point.number > 1,
            )
            for point in self._points
        ]
        return self._table(self._words("page.setting_out"), [], "xyAB", rows, _POINT_NAME_MM)

    def _time_texts(self) -> list[str]:
        """A warning where the plate has numerals that the tables do not go by."""
        if not self._face.drawing.labels("summer"):
            return []
        return [self._words("mason.standard_time", zone=self._words.zone(self._dial.config.time.clocks))]

    def _noon_text(self) -> str:
        x, y = noon_direction(self._dial.config.site.sky, self._face.surface)
        angle = self._words.number(np.degrees(np.arctan2(-y, x)) % 360, 2, trim=True)
        return self._words("mason.noon_line", angle=angle)

    def _style_texts(self) -> list[str]:
        if not self._style:
            return []
        words, style = self._words, self._style
        height, substyle = words.number(style.height_deg, 2), words.number(style.substyle_deg, 2, signed=True)
        texts = [words("mason.style", height=height, substyle=substyle)]
        roots = [
            f"x{NO_BREAK}{words.length(x_mm, self._units)}, y{NO_BREAK}{words.length(y_mm, self._units)}"
            for x_mm, y_mm in from_corner(self._face, style.roots_xy)
        ]
        if len(roots) == 1:
            texts.append(words("mason.root", point=roots[0]))
        elif roots:
            texts.append(words("mason.roots", first=roots[0], second=roots[1]))
        return [" ".join(texts), self._noon_text()]

    def _noon_line(self, ratio: float) -> list[Item]:
        """Through the style's root, and on past the plate's edge to its name."""
        if not self._style or not len(self._style.roots_xy):
            return []
        root, way = (
            self._style.roots_xy.mean(axis=0),
            noon_direction(self._dial.config.site.sky, self._face.surface),
        )
        ray = root + np.outer([0, 3 * self._size_mm.max()], way)
        paths = planar.clipped([ray / ratio], shapely.box(-2, -2, *(self._size_mm / ratio + 2)))
        if not paths:
            return []
        colour = self._theme.style.further
        name = self._theme.pen(2.1, colour).label(self._words("mason.noon"), paths[0][-1] + 2 * way)
        return [Shape(paths, self._theme.stroke(0.25, colour, (3.0, 0.9, 0.4, 0.9)), "noon"), name]

    def _measures(self, ratio: float) -> list[Item]:
        """Over the plan: its points, the tapes from A and B to the first, and the plate's size."""
        theme, (width_mm, height_mm) = self._theme, self._size_mm / ratio
        a, b = np.array([(0, height_mm), (width_mm, height_mm)])
        spots = [a + np.array([point.x_mm, -point.y_mm]) / ratio for point in self._points]
        items: list[Item] = [
            *_tapes(b, spots[0] if spots else a, theme.stroke(0.2, theme.style.further, (1.5, 0.8)), theme),
            Shape([planar.circle(spot, 0.22) for spot in spots], Ink(fill=theme.style.further), closed=True),
        ]
        for start, end, length_mm in ((a, b, self._size_mm[0]), (np.zeros(2), a, self._size_mm[1])):
            items += dimension(
                theme, start, end, _DIMENSION_GAP_MM, self._words.length(length_mm, self._units)
            )
        return items

    def _heading(self, title: str) -> Item:
        text = self._dial.config.heading(title)
        pen = self._theme.pen(4.2, bold=True).fitted(text, self._text_mm)
        return pen.label(pen.shortened(text, self._text_mm), (_MARGIN_MM, _HEADING_Y_MM), LEFT)

    def _paragraphs(self, texts: Sequence[str]) -> tuple[list[Item], float]:
        """Under the heading; and where they end."""
        items: list[Item] = []
        bottom = _TEXT_Y_MM
        for text in texts:
            rows, bottom = self._theme.pen(2.4).paragraph(text, _MARGIN_MM, bottom, self._text_mm)
            items, bottom = items + rows, bottom + 1.5
        return items, bottom

    def _figures(self, lengths_mm: Sequence[float]) -> list[str]:
        is_fine = self._size_mm[0] < _LARGEST_FINELY_MEASURED_MM
        if self._units == "inch":
            return [self._words.feet_and_inches(own, 32 if is_fine else 16) for own in lengths_mm]
        return [self._words.number(own, 1 if is_fine else 0) for own in lengths_mm]

    def _table(
        self, title: str, texts: Sequence[str], heads: Sequence[str], rows: Sequence[_Row], name_mm: float
    ) -> list[Drawing]:
        """In as many columns to a page as its figures allow."""
        if not rows:
            return []
        title = title if self._units == "inch" else f"{title} · mm"
        figures = [*heads, *(figure for row in rows for figure in row.figures)]
        longest = sorted(figures, key=len)[-20:]
        figure_mm = max(map(self._theme.pen(2.0).width_mm, longest)) + _FIGURE_GAP_MM
        room_mm = self._text_mm + _COLUMN_GAP_MM
        per_page = max(1, int(room_mm / (name_mm + len(heads) * figure_mm + _COLUMN_GAP_MM)))
        pitch_mm = room_mm / per_page
        figure_mm = max(figure_mm, (pitch_mm - _COLUMN_GAP_MM - 2 * name_mm) / len(heads))
        xs = pitch_mm - _COLUMN_GAP_MM - figure_mm * np.arange(len(heads))[::-1]
        text, bottom = self._paragraphs(texts)
        per_column = int((self._paper_mm[1] - bottom - _HEAD_ROW_MM - _MARGIN_MM) / _ROW_MM)
        result = []
        for index, start in enumerate(range(0, len(rows), per_column)):
            if index % per_page == 0:
                result.append(Drawing(*self._paper_mm, [self._heading(title), *text]))
            column = self._column(heads, rows[start : start + per_column], xs, xs[0] - figure_mm)
            result[-1].items += moved(column, _MARGIN_MM + index % per_page * pitch_mm, bottom + _HEAD_ROW_MM)
        return result

    def _column(self, heads: Sequence[str], rows: Sequence[_Row], xs: Array, name_mm: float) -> list[Item]:
        """The first row is at the origin, and figures end at `xs`."""
        pen, bold = self._theme.pen(2.0), self._theme.pen(2.0, bold=True)
        items: list[Item] = [
            bold.label(text, (x, -1.2 * _ROW_MM), RIGHT) for text, x in zip(heads, xs, strict=True)
        ]
        for index, row in enumerate(rows):
            y = index * _ROW_MM
            if index == 0 or not row.goes_on:
                items.append(line([(0, y - _ROW_MM / 2), (xs[-1], y - _ROW_MM / 2)], self._theme.faint))
                items.append(pen.label(pen.shortened(row.name, name_mm), (0, y), LEFT))
            items += [pen.label(text, (x, y), RIGHT) for text, x in zip(row.figures, xs, strict=True)]
        return items

    def _name(self, point: Point) -> str:
        words = self._words
        if point.item == "gnomon":
            return words(f"page.gnomon_{point.name}")
        if point.item.startswith(("date", "half-hour")):
            month_day, *time = point.name.split()
            return " ".join([words.day(date(2000, *map(int, month_day.split("-")))), *time])
        if point.item.startswith("hour"):
            june, december = words.month(6), words.month(12)
            name = point.name.replace("dec-jun", f"{december}–{june}")
            return name.replace("jun-dec", f"{june}–{december}")
        return f"{point.name} {words('lines.' + point.item.removesuffix('-line'))}".strip()
