"""Setting text in lines, paragraphs and arcs. A size is the height of capitals and figures."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from dialgen.drawing import direction
from dialgen.drawing.fonts import Typeface
from dialgen.drawing.shapes import Item, Label
from dialgen.geometry import planar
from dialgen.records import record

SMALLEST_MM = 1.8
LEADING = 1.72
LEFT, MIDDLE, RIGHT = 0.0, 0.5, 1.0
_LOWEST_OUTWARD_COSINE = -0.3  # text on an arc turns its top inward from a little below the centre
_ARC_END_MARGIN = 0.05  # in capital heights
_BALANCED_WIDTHS = (0.6, 0.7, 0.8, 0.9)  # shares of the full width, tried in turn


@record()
class Pen:
    """A typeface at one size and colour. `tracking` is extra space between letters, in capital heights."""

    typeface: Typeface
    size_mm: float
    colour: str
    tracking: float = 0.0
    smallest_mm: float = SMALLEST_MM

    def sized(self, size_mm: float) -> "Pen":
        return Pen(
            self.typeface, max(size_mm, self.smallest_mm), self.colour, self.tracking, self.smallest_mm
        )

    def coloured(self, colour: str) -> "Pen":
        return replace(self, colour=colour)

    def width_mm(self, text: str) -> float:
        return self.typeface.shape(text, self.tracking).width * self.size_mm

    def fitted(self, text: str, width_mm: float) -> "Pen":
        """Made smaller, as far as the smallest size, until the text is no wider than this."""
        return self.sized(self.size_mm * min(1.0, width_mm / max(self.width_mm(text), 1e-9) * 0.9999))

    def shortened(self, text: str, width_mm: float) -> str:
        """Cut off with an ellipsis if it is wider than this."""
        if self.width_mm(text) <= width_mm:
            return text
        ending = "…" + direction.isolate_ends(text)
        while text and self.width_mm(text + "…") > width_mm:
            text = text[:-1]
        return text.rstrip() + ending

    def label(
        self,
        text: str,
        at: Any = (0, 0),
        anchor: float = MIDDLE,
        angle_rad: float = 0.0,
        role: str = "label",
        data: Mapping[str, str] | None = None,
    ) -> Label:
        """`at` is half-way up the capitals; `anchor` is its share of the way along the text."""
        run = self.typeface.shape(text, self.tracking)
        cos, sin, back = (
            self.size_mm * math.cos(angle_rad),
            self.size_mm * math.sin(angle_rad),
            anchor * run.width,
        )
        x, y = at[0] - (cos * back + sin / 2), at[1] + (cos / 2 - sin * back)  # where the baseline starts
        matrix = planar.placement(x, y, angle_rad, self.size_mm)
        matrices = matrix[None].repeat(len(run.glyphs), axis=0)
        matrices[:, :, 2] = planar.mapped(run.origins, matrix)
        plain = direction.without_controls(text)
        return Label(
            plain, run.glyphs, matrices, planar.mapped(run.box, matrix), self.colour, role, data or {}
        )

    def on_arc(
        self, text: str, centre: Any, radius_mm: float, angle_rad: float, anchor: float = MIDDLE
    ) -> Label:
        """Along a circle, and never upside down: the top is outward above the centre and inward below it."""
        run = self.typeface.shape(text, self.tracking)
        if not run.glyphs:
            return self.label(text)
        outward = 1 if math.cos(angle_rad) > _LOWEST_OUTWARD_COSINE else -1
        size_mm = outward * self.size_mm  # negative for text whose top is inward
        rad_per_height = size_mm / radius_mm
        start_rad = angle_rad - anchor * run.width * rad_per_height
        centre_x, centre_y = map(float, centre)
        rows = []
        for glyph, (along, down) in zip(run.glyphs, run.places, strict=True):
            # Each glyph is turned about its own middle, which is then set on the circle.
            middle = (glyph.extent[0] + glyph.extent[2]) / 2
            turn_rad = start_rad + (along + middle) * rad_per_height
            cos, sin = math.cos(turn_rad), math.sin(turn_rad)
            baseline_mm, back_mm = radius_mm - (down + 0.5) * size_mm, middle * size_mm
            x, y = centre_x + baseline_mm * sin - back_mm * cos, centre_y - baseline_mm * cos - back_mm * sin
            rows += [cos * size_mm, -sin * size_mm, x, sin * size_mm, cos * size_mm, y]
        matrices = np.array(rows).reshape(-1, 2, 3)

        (left, top), _, (right, bottom), _ = run.box.tolist()
        left, right = left - _ARC_END_MARGIN, right + _ARC_END_MARGIN
        steps = len(text) + 1
        sweep_rad = start_rad + (left + (right - left) * np.arange(steps + 1) / steps) * rad_per_height
        radii_mm = radius_mm - (np.array([[top], [bottom]]) + 0.5) * size_mm
        over, under = planar.polar(centre, radii_mm, sweep_rad)
        plain = direction.without_controls(text)
        return Label(plain, run.glyphs, matrices, np.concatenate([over, under[::-1]]), self.colour)

    def wrapped(self, text: str, width_mm: float) -> list[str]:
        """Broken at plain spaces. A word that is too long gets a line to itself."""
        rows: list[list[str]] = []
        space_mm, used_mm = self.width_mm(" ") + 2 * self.tracking * self.size_mm, np.inf
        for word in text.split(" "):
            used_mm += space_mm + self.width_mm(word)
            if used_mm > width_mm:
                rows.append([])
                used_mm = self.width_mm(word)
            rows[-1].append(word)
        return direction.as_one_paragraph([" ".join(row) for row in rows])

    def balanced(self, text: str, width_mm: float) -> list[str]:
        """As few lines as `wrapped` gives, but of like length."""
        rows = self.wrapped(text, width_mm)
        for share in _BALANCED_WIDTHS if len(rows) > 1 else ():
            if len(narrower := self.wrapped(text, width_mm * share)) == len(rows):
                return narrower
        return rows

    def paragraph(
        self, text: str, x: float, top: float, width_mm: float, anchor: float = LEFT, leading: float = LEADING
    ) -> tuple[list[Item], float]:
        """The lines, and where the top of a following line would be."""
        rows = self.balanced(text, width_mm) if anchor == MIDDLE else self.wrapped(text, width_mm)
        step_mm = self.size_mm * leading
        labels: list[Item] = [
            self.label(row, (x, top + self.size_mm / 2 + i * step_mm), anchor) for i, row in enumerate(rows)
        ]
        return labels, top + len(rows) * step_mm


def upright(angle_rad: float) -> float:
    """The direction of a line, or its reverse, whichever text can follow without standing on its head."""
    return float((angle_rad + np.pi / 2) % np.pi - np.pi / 2)
