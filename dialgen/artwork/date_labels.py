"""Names the date lines that a nodus reads. A label continues its own line, or stands in a gap in it."""

from collections.abc import Iterator, Sequence

import numpy as np
from shapely import Geometry

from dialgen.arrays import Array, unit
from dialgen.artwork.date_lines import DateLine, Passing
from dialgen.drawing.placer import Placer
from dialgen.drawing.shapes import Label
from dialgen.drawing.text import Pen, upright
from dialgen.geometry import planar
from dialgen.geometry.shadows import Shadows
from dialgen.sun.dial_time import DEC_JUN

SHARES = np.linspace(0, 1, 90)  # of the way along a line, at which a label is tried
_NEAR_END = SHARES[SHARES < 0.3]
_FROM_THE_MIDDLE = SHARES[np.argsort(np.abs(SHARES - 0.5))]
_NEAR_MIDDLE = _FROM_THE_MIDDLE[: len(SHARES) * 2 // 5]
_END_GAPS = (0.9, 1.3, 1.8)  # in heights of the lettering
_BESIDE = 1.25  # the same

Spot = tuple[Array, Array]  # a point, and a line's direction there


def spots_along(paths: Sequence[Array], shares: Array, width_mm: float) -> list[Spot]:
    """Points along a line's longest piece, each with the direction of a chord this wide."""
    path = max(paths, key=lambda path: planar.distances_along(path)[-1])
    length_mm = planar.distances_along(path)[-1]
    at_mm = width_mm / 2 + shares * max(length_mm - width_mm, 0)
    before, spots, after = (planar.points_along(path, at_mm + side * width_mm / 2) for side in (-1, 0, 1))
    return list(zip(spots, unit(after - before + 1e-12), strict=True))


class DateLabel:
    """The label of one passing of a date line. It keeps clear of the `others`, which are date lines too."""

    def __init__(
        self,
        line: DateLine,
        passing: Passing,
        paths: Sequence[Array],
        pen: Pen,
        placer: Placer,
        others: Sequence[Geometry],
    ):
        self.line, self.passing, self.paths = line, passing, paths
        self.pen, self.placer, self.others = pen, placer, others
        self._width_mm = pen.width_mm(passing.text)
        self._in_the_morning = passing.half == DEC_JUN  # the end that this half-year has first call on

    def place(self, shadows: Shadows) -> bool:
        """Once, even at the cost of a gap in the hour lines."""
        placer, others = self.placer, self.others
        if self.line.own:
            labels = list(self._along(_FROM_THE_MIDDLE))
            return bool(
                placer.place(labels, others)
                or placer.place_over_lines(labels, others)
                or placer.place_over_lines(labels)
            )
        if self.passing.half is None and self._place_beyond_solstice(shadows):
            return True
        if self._place_at_end(self._in_the_morning) or self._place_at_end(not self._in_the_morning):
            return True
        return bool(placer.place_over_lines(self._along(self._near_end(self._in_the_morning)), others))

    def repeat(self) -> None:
        """At the other end and near noon, where there is clear room."""
        if self.line.own or len(self.line.passings) > 1 or self.passing.half is None:
            return
        for labels in (self._at_end(not self._in_the_morning), self._along(_NEAR_MIDDLE)):
            self.placer.place(labels, self.others, self._is_far_from_its_twins)

    def _is_far_from_its_twins(self, label: Label) -> bool:
        return not self.placer.is_repeat(label, 3 * self._width_mm)

    def _place_at_end(self, morning: bool) -> bool:
        return bool(self.placer.place(self._at_end(morning), self.others))

    def _place_beyond_solstice(self, shadows: Shadows) -> bool:
        """Beside the line, where there is free ground."""
        ((spot, (x, y)),) = spots_along(self.paths, np.array([0.5]), self._width_mm)
        beside, here = np.abs(shadows.declination_rad(np.array([spot + 0.01 * np.array([-y, x]), spot])))
        aside_mm = self.pen.size_mm * (_BESIDE if beside > here else -_BESIDE)
        return bool(self.placer.place(self._along(_FROM_THE_MIDDLE, aside_mm), self.others))

    def _near_end(self, morning: bool) -> Array:
        return _NEAR_END if morning else 1 - _NEAR_END

    def _at_end(self, morning: bool) -> Iterator[Label]:
        """Past the end, and then in the line near it."""
        size_mm = self.pen.size_mm
        ((inside, along),) = spots_along(self.paths, np.array([0.0 if morning else 1.0]), size_mm)
        onward = -along if morning else along
        for gap in _END_GAPS:
            yield self._label(inside + onward * (self._width_mm / 2 + gap * size_mm), along)
        yield from self._along(self._near_end(morning))

    def _along(self, shares: Array, aside_mm: float = 0.0) -> Iterator[Label]:
        for spot, (x, y) in spots_along(self.paths, shares, self._width_mm):
            yield self._label(spot + aside_mm * np.array([-y, x]), np.array([x, y]))

    def _label(self, at: Array, along: Array) -> Label:
        return self.pen.label(self.passing.text, at, angle_rad=upright(np.arctan2(along[1], along[0])))
