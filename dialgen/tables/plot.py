"""Axes with a grid, for graphs over the year."""

from itertools import pairwise
from typing import Any

import numpy as np

from dialgen.arrays import Array
from dialgen.drawing.shapes import Item, Shape
from dialgen.drawing.text import LEFT, RIGHT, Pen
from dialgen.geometry import planar
from dialgen.records import record
from dialgen.sun.dial_time import MONTH_STARTS
from dialgen.theme import Theme

Box = tuple[float, float, float, float]  # left, top, right, bottom
YEAR = (-0.5, 364.5)  # a whole day of the mean year is its noon
_NUMBER_GAP, _MONTH_DROP = 0.45, 1.2  # from the box, in capital heights
_WIDEST_MONTH = 0.9  # of its room


@record()
class Plot:
    """A box on a drawing, the ranges of values that it spans, and the pen for its axes."""

    theme: Theme
    pen: Pen
    box: Box
    y_range: tuple[float, float]
    x_range: tuple[float, float] = YEAR

    def at(self, x: Any, y: Any) -> Array:
        left, top, right, bottom = self.box
        (x0, x1), (y0, y1) = self.x_range, self.y_range
        across, up = np.broadcast_arrays((np.asarray(x) - x0) / (x1 - x0), (np.asarray(y) - y0) / (y1 - y0))
        return np.stack([left + across * (right - left), bottom - up * (bottom - top)], axis=-1)

    def rules(self, xs: Any = (), ys: Any = (), strong: bool = False) -> Shape:
        paths = [self.at(x, self.y_range) for x in xs] + [self.at(self.x_range, y) for y in ys]
        return Shape(
            paths, self.theme.fine if strong else self.theme.stroke(0.07, self.theme.style.faint), "grid"
        )

    def border(self) -> Shape:
        return Shape([planar.rectangle(*self.box)], self.theme.medium, "frame", closed=True)

    def y_labels(
        self, values: Any, unit: str = "", sides: tuple[int, ...] = (-1, 1), signed: bool = True
    ) -> list[Item]:
        """Side −1 is the left, and 1 the right."""
        items: list[Item] = []
        for value in values:
            text = self.theme.words.number(value, 2, signed, trim=True) + unit
            for side in sides:
                at = self.at(self.x_range[1 if side > 0 else 0], value) + (
                    side * self.pen.size_mm * _NUMBER_GAP,
                    0,
                )
                items.append(self.pen.label(text, at, LEFT if side > 0 else RIGHT, role="label axis-label"))
        return items

    def months(self, tenths: bool = False) -> list[Item]:
        """A rule where each month starts, and its name below."""
        starts, words = MONTH_STARTS - 0.5, self.theme.words
        room_mm = (self.box[2] - self.box[0]) / 12 * _WIDEST_MONTH
        names = [words.month(month) for month in range(1, 13)]
        pen = self.pen.fitted(max(names, key=self.pen.width_mm), room_mm)
        if max(map(pen.width_mm, names)) > room_mm:
            names, pen = [words.month(month, "narrow") for month in range(1, 13)], self.pen
        labels = [
            pen.label(name, self.at((start + stop) / 2, self.y_range[0]) + (0, pen.size_mm * _MONTH_DROP))
            for name, (start, stop) in zip(names, pairwise(starts), strict=True)
        ]
        minor = [start + days for start in starts[:-1] for days in (10, 20)] if tenths else []
        return [self.rules(minor), self.rules(starts[1:-1], strong=True), *labels]
