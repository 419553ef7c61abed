"""A plate's outline, its inscribed border, its fixing holes and its chapter ring."""

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np
from shapely import Polygon

from dialgen.arrays import Array
from dialgen.artwork.holes import border_holes, hole_angles_rad, hole_band_mm, hole_marks
from dialgen.artwork.hours import Numerals, by_importance
from dialgen.drawing.placer import Placer
from dialgen.drawing.shapes import Item, Label, filled, visible
from dialgen.drawing.text import LEFT, RIGHT, Pen, upright
from dialgen.geometry import planar
from dialgen.geometry.plate_shape import PlateShape
from dialgen.theme import Theme

Ray = tuple[float, Array, Array]  # an hour, a point on its line, and the line's direction

_INSCRIPTION_MM = 2.1
_INSCRIPTION_BAND = 1.95  # this and the rows' widths are in heights of their lettering
_ARABIC_ROW = 1.86  # takes two upright figures, corner to corner
_TURNED_ROW = 1.6  # Roman numerals turn with a round ring
_UPRIGHT_ROMAN_ROW = 3.0
_NUMERAL_SCALES = (1, 0.9, 0.8, 0.7, 0.6, 0.55, 0.5, 0.45, 0.4)
_LEAST_EVEN_SCALE = 0.8  # below this, only the numerals of the crowded hours are so small
_GRADING = 0.6  # the power of its hour's width with which a numeral then grows
_CAPTION_SIZES_MM = (2.8, 2.2)
_LEAST_NAMED_GAP_RAD = np.radians(25)  # so that no name stands between one hour and the next
_NAME_CLEARANCE = 2.2  # from a numeral's middle to its row's name, in heights of the main numerals
_ROW_NAME_SHARE = 0.55  # of the height of the row's numerals


class Frame(PlateShape):
    """A plate with its border and rows of numerals. Inside them, from `depth_mm` on, lies the field.

    `border_mm` is the depth of the inscribed border, which is widened to hold the fixing `holes`.
    The main row of numerals is next to the field.
    """

    def __init__(
        self,
        shape: str,
        width_mm: float,
        height_mm: float,
        theme: Theme,
        numerals: Numerals | None = None,
        hole_mm: float = 0.0,
    ):
        super().__init__(shape, width_mm, height_mm)
        self.theme = theme
        self.numerals = numerals
        self.pen = theme.pen(_INSCRIPTION_MM, tracking=0.12)
        self._edge_mm = theme.mm(0.5, 0.3) + theme.heavy.width_mm / 2
        self._hole_band_mm = hole_band_mm(hole_mm)
        self.border_mm = self._edge_mm + max(self.pen.size_mm * _INSCRIPTION_BAND, self._hole_band_mm)
        self.inscription_depth_mm = (self._edge_mm + self.border_mm) / 2
        self.holes = border_holes(self, hole_mm, self.inscription_depth_mm)
        self.depth_mm = self.border_mm
        self._row_depths_mm: dict[bool, tuple[float, float]] = {}  # by whether the row is summer time
        if numerals:
            self._add_rows(numerals)

    def _add_rows(self, numerals: Numerals) -> None:
        heights = _ARABIC_ROW
        if numerals.roman:
            heights = _TURNED_ROW if self.round else _UPRIGHT_ROMAN_ROW
        for summer in reversed(numerals.rows):
            row_mm = numerals.pen_of(summer).size_mm * heights + self.theme.mm(0.3, 0.3)
            self._row_depths_mm[summer] = (self.depth_mm, self.depth_mm + row_mm)
            self.depth_mm += row_mm

    @cached_property
    def field(self) -> Polygon:
        return self.contour(self.depth_mm)

    def washes(self, depth_mm: float | None = None) -> list[Item]:
        """The tint from the border in to the field, or to this depth."""
        inner = self.contour(depth_mm or self.depth_mm)
        ring = self.contour(self.border_mm if self.numerals or depth_mm else self._edge_mm) - inner
        return [filled(ring, self.theme.wash(self.theme.style.ring), "frame")]

    def lines(self) -> list[Item]:
        """The outline, the frame's rules and the fixing holes."""
        theme = self.theme
        items: list[Item] = [
            filled(self.outline, theme.fine, "outline"),
            filled(planar.inset(self.outline, self._edge_mm), theme.heavy, "frame"),
            filled(self.contour(self.border_mm), theme.fine, "frame"),
        ]
        if self.numerals:
            items.append(filled(self.field, theme.medium, "frame"))
        return items + hole_marks(self.holes, theme)

    def inscriptions(self, top: str, bottom: str, gap_mm: float = 0.0) -> tuple[list[Item], list[Item]]:
        """Each text in the border, or nothing where it is too long. `gap_mm` is left free for a stand."""
        if self.round:
            return self._arc_inscriptions(top, bottom, gap_mm)
        room_mm = self.width_mm - 2 * self.border_mm - gap_mm
        labels = []
        for text, y in (
            (top, self.inscription_depth_mm),
            (bottom, self.height_mm - self.inscription_depth_mm),
        ):
            pen, form = self._fitted(text, room_mm)
            labels.append(visible([pen.label(form, (self.centre[0], y))]))
        return labels[0], labels[1]

    def _arc_inscriptions(self, top: str, bottom: str, gap_mm: float) -> tuple[list[Item], list[Item]]:
        radius_mm = self.radius_mm(self.inscription_depth_mm)
        around_mm = 2 * np.pi * radius_mm
        longest_mm = around_mm
        if self.holes:
            longest_mm = 2 * hole_angles_rad(self)[0] * radius_mm - 1.5 * self._hole_band_mm
        # The halves on each side of a stand are of unlike length, so they need room to spare.
        pen, bottom = self._fitted(bottom, min(around_mm / 2, longest_mm - 2 * gap_mm) - gap_mm)
        left_over_mm = around_mm * 0.93 - pen.width_mm(bottom) - gap_mm
        top_pen, top = self._fitted(top, min(around_mm * 0.6, left_over_mm, longest_mm))
        below = [pen.on_arc(bottom, self.centre, radius_mm, np.pi)]
        if gap_mm and bottom:
            first, second = _halved(bottom)
            turn_rad = gap_mm / 2 / radius_mm
            below = [
                pen.on_arc(first, self.centre, radius_mm, np.pi + turn_rad, RIGHT),
                pen.on_arc(second, self.centre, radius_mm, np.pi - turn_rad, LEFT),
            ]
        return visible([top_pen.on_arc(top, self.centre, radius_mm, 0)]), visible(below)

    def _fitted(self, text: str, room_mm: float) -> tuple[Pen, str]:
        """Spaced capitals if they fit, or else the text as it is written, or else no text."""
        plain = self.theme.pen(_INSCRIPTION_MM)
        for pen, form in ((self.pen, capitals(text)), (plain.fitted(text, room_mm), text)):
            if pen.width_mm(form) <= room_mm:
                return pen, form
        return plain, ""

    def chapter_ring(self, rays: Sequence[Ray], caption: str = "") -> list[Item]:
        """Numerals where the whole hours' rays cross the ring, as large as they all fit.

        Each of two rows is named where it has room. On a round ring the caption takes the top if it is free.
        """
        assert self.numerals
        items: list[Item] = []
        whole = sorted((ray for ray in rays if ray[0] % 1 == 0), key=lambda ray: by_importance(ray[0]))
        for summer, depths_mm in self._row_depths_mm.items():
            placer = self._numeral_row(whole, summer)
            radius_mm = self.radius_mm(sum(depths_mm) / 2)
            if self.round and whole and self.numerals.has_summer:
                self._name_row(placer, summer, radius_mm, may_be_dated=not caption)
            elif whole and len(self.numerals.rows) > 1:
                self._name_straight_row(placer, summer, sum(depths_mm) / 2)
            if self.round and caption and summer == self.numerals.main:
                self._caption(placer, caption, radius_mm)
            items += placer.labels
        return items

    def _caption(self, placer: Placer, caption: str, radius_mm: float) -> None:
        """All of it or, short of room, its part before a dot."""
        pens = [self.theme.pen(size_mm, tracking=0.2) for size_mm in _CAPTION_SIZES_MM]
        forms = [capitals(form) for form in (caption, caption.partition(" · ")[0])]
        placer.gap_mm *= 4  # well apart from the numerals and the rows' names
        placer.place(pen.on_arc(form, self.centre, radius_mm, 0) for form in forms for pen in pens)

    def _numeral_row(self, rays: Sequence[Ray], summer: bool) -> Placer:
        outer_mm, inner_mm = self._row_depths_mm[summer]
        row = (self.contour(outer_mm) - self.contour(inner_mm)).buffer(self.theme.mm(0.2, 0.2), quad_segs=1)
        middle_mm = (outer_mm + inner_mm) / 2
        places = [
            start + direction * self.reach_mm(start, direction, middle_mm) for _, start, direction in rays
        ]
        attempts = []
        for scales in _row_scales(np.reshape(places, (-1, 2))):
            placer = Placer(row, self.theme.mm(0.7, 0.3))
            for (hour, _, _), at, scale in zip(rays, places, scales, strict=True):
                placer.place([self._numeral(hour, at, summer, scale)])
            attempts.append(placer)
            if len(placer.labels) == len(rays):
                break
        return max(attempts, key=lambda attempt: len(attempt.labels))

    def _numeral(self, hour: float, at: Array, summer: bool, scale: float) -> Label:
        assert self.numerals
        x, y = at - self.centre
        turn_rad = upright(np.arctan2(y, x) + np.pi / 2) if self.round and self.numerals.roman else 0.0
        return self.numerals.label(hour, at, summer, scale, turn_rad)

    def _name_straight_row(self, placer: Placer, summer: bool, depth_mm: float) -> None:
        """With its dates, along the top or the bottom, if no numeral is near."""
        assert self.numerals
        pen, text = self.numerals.name_pen(summer, _ROW_NAME_SHARE), self.numerals.dated_name(summer)
        placer.avoid(label.footprint.buffer(self.numerals.pen.size_mm) for label in placer.labels)
        placer.gap_mm = self.theme.mm(0.3)
        placer.place(pen.label(text, (self.centre[0], y)) for y in (depth_mm, self.height_mm - depth_mm))

    def _name_row(self, placer: Placer, summer: bool, radius_mm: float, may_be_dated: bool) -> None:
        """In the widest gap between the numerals: with its dates, or at both ends, or in the middle."""
        assert self.numerals
        if not placer.labels:
            return
        x, y = (np.array([label.points.mean(axis=0) for label in placer.labels]) - self.centre).T
        angles_rad = np.sort(np.arctan2(x, -y))
        gaps_rad = np.diff(angles_rad, append=angles_rad[0] + 2 * np.pi)
        start_rad, gap_rad = angles_rad[gaps_rad.argmax()], gaps_rad.max()
        if gap_rad < _LEAST_NAMED_GAP_RAD:
            return
        pen = self.numerals.name_pen(summer, _ROW_NAME_SHARE)
        if may_be_dated and len(self.numerals.rows) > 1:
            dated = self.numerals.dated_name(summer)
            room_mm = gap_rad * radius_mm - 2 * _NAME_CLEARANCE * self.numerals.pen.size_mm
            own = pen.fitted(dated, room_mm)
            label = own.on_arc(dated, self.centre, radius_mm, start_rad + gap_rad / 2)
            if own.width_mm(dated) <= room_mm and placer.place([label]):
                return
        name = self.numerals.name(summer)
        name_rad = pen.width_mm(name) / radius_mm
        inset_rad = _NAME_CLEARANCE * self.numerals.pen.size_mm / radius_mm + name_rad / 2
        middles_rad = [start_rad + gap_rad / 2]
        if gap_rad > 2 * inset_rad + 2.5 * name_rad:
            middles_rad = [start_rad + inset_rad, start_rad + gap_rad - inset_rad]
        for middle_rad in middles_rad:
            placer.place([pen.on_arc(name, self.centre, radius_mm, middle_rad)])


def _row_scales(places: Array) -> Iterator[Array]:
    """Ways to size a row's numerals, the largest first."""
    gaps_mm = np.linalg.norm(places[:, None] - places, axis=-1)
    np.fill_diagonal(gaps_mm, np.inf)
    for scale in _NUMERAL_SCALES:
        if scale < _LEAST_EVEN_SCALE and len(places) > 1:
            widths = gaps_mm.min(axis=1) / gaps_mm.min()
            yield np.minimum(scale * widths**_GRADING, _LEAST_EVEN_SCALE)
        yield np.full(len(places), scale)


def _halved(text: str) -> tuple[str, str]:
    """Broken at the space that is nearest to its middle."""
    spaces = [index for index, letter in enumerate(text) if letter == " "]
    cut = min(spaces, key=lambda index: abs(2 * index - len(text)), default=len(text))
    return text[:cut].removesuffix(" ·"), text[cut + 1 :].removeprefix("· ")


def capitals(text: str) -> str:
    """Upper case, unless that would change the spelling, as it does for ß."""
    return text.upper() if len(text.upper()) == len(text) else text
