"""Numerals at the two ends of hour lines that run side by side across a strip."""

from collections.abc import Iterator, Sequence

import numpy as np
import shapely

from dialgen.arrays import Array
from dialgen.artwork.frame import Ray
from dialgen.artwork.hours import Numerals, by_importance
from dialgen.drawing.placer import Placer
from dialgen.drawing.shapes import Item, Label, Shape
from dialgen.records import record
from dialgen.theme import Theme

# Tried in turn until every numeral has a place: its scale, and how many tiers the numerals may take.
_LAYOUTS = ((1, 1), (0.85, 1), (0.7, 1), (0.85, 2), (0.7, 2), (0.55, 2), (0.55, 3), (0.4, 2), (0.4, 3))
_SECOND_ROW_SCALE = 1.3  # it has an end to itself, so it need not be as small as in a chapter ring
# These are in heights of a numeral.
_GAP = 0.35
_TIER = 1.5
_INWARD_STEPS = np.arange(0.5, 12, 0.5)


def end_numerals(
    numerals: Numerals, theme: Theme, placer: Placer, first_ends: Sequence[Ray], last_ends: Sequence[Ray]
) -> list[Item]:
    """Gives the numerals to the placer, and returns the leaders to those that stand back from their line.

    The main row takes the upper end. The other end has the second row, or else the main row again.
    """
    upper, lower = sorted((first_ends, last_ends), key=lambda rays: sum(way[1] for _, _, way in rays))
    leaders = []
    for rays, summer in ((upper, numerals.rows[0]), (lower, numerals.rows[-1])):
        ordered = sorted(rays, key=lambda ray: by_importance(ray[0]))
        boost = 1.0 if summer == numerals.main else _SECOND_ROW_SCALE
        rows = [_Row(numerals, summer, ordered, scale * boost, tiers) for scale, tiers in _LAYOUTS]
        leaders += max(rows, key=lambda row: row.count(placer)).place(placer)
    return [Shape(leaders, theme.fine, "guide")]


@record()
class _Row:
    """One way to lay out a row of numerals beyond the ends of these rays."""

    numerals: Numerals
    summer: bool
    rays: Sequence[Ray]
    scale: float
    tiers: int

    def count(self, placer: Placer) -> int:
        """How many of the numerals would find a place."""
        trial = placer.trial()
        self.place(trial)
        return len(trial.labels)

    def place(self, placer: Placer) -> list[Array]:
        """Returns the leaders."""
        leaders = []
        for ray in self.rays:
            beyond = list(self._beyond(ray))
            if not placer.region.contains(beyond[0].footprint):
                placer.place(self._on_the_line(ray))
            elif (label := placer.place(beyond)) and label is not beyond[0]:
                _, end, way = ray
                length_mm = label.footprint.distance(shapely.Point(end)) - _GAP * label.size_mm / 2
                leaders.append(np.array([end, end + length_mm * way]))
        return leaders

    def _label(self, hour: float, at: Array) -> Label:
        return self.numerals.label(hour, at, self.summer, self.scale)

    def _beyond(self, ray: Ray) -> Iterator[Label]:
        hour, end, way = ray
        label = self._label(hour, np.zeros(2))
        depth_mm = float(np.abs(label.points @ way).max())
        tier_mm = 2 * depth_mm + (_TIER - 1) * label.size_mm
        for tier in range(self.tiers):
            yield self._label(hour, end + way * (depth_mm + _GAP * label.size_mm + tier * tier_mm))

    def _on_the_line(self, ray: Ray) -> Iterator[Label]:
        """For a line that the plate's edge cuts short."""
        hour, end, way = ray
        size_mm = self.numerals.pen_of(self.summer, self.scale).size_mm
        return (self._label(hour, end - way * step * size_mm) for step in _INWARD_STEPS)
