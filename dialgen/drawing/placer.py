"""Finds places for labels that are clear of each other and of the lines."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

import numpy as np
import shapely
from shapely import Geometry

from dialgen.arrays import Array
from dialgen.drawing.shapes import Item, Label, Shape, visible
from dialgen.geometry import planar

# In a placer's gaps: between labels, from what a label may come close to, and from a line broken for it.
_LABEL_GAPS, _CLOSE_GAPS, _CLEARED_GAPS = 1.6, 0.6, 0.55
_NUMERAL_SPACE = 0.16  # of its height
_BOX_ROWS, _BOX_COLUMNS = 60, 24  # the grid of places that are tried for a box


def box_places(region: Geometry, width_mm: float, height_mm: float, axis_x: float) -> Array:
    """Middles at which an upright box lies in a region, the roomiest first. All on the axis, if any is."""
    if region.is_empty:
        return np.empty((0, 2))
    shapely.prepare(region)
    left, top, right, bottom = region.bounds
    half_mm = np.array([width_mm, height_mm]) / 2
    for xs in (np.array([axis_x]), np.linspace(left, right, _BOX_COLUMNS)):
        middles = np.stack(np.meshgrid(xs, np.linspace(top, bottom, _BOX_ROWS)), axis=-1).reshape(-1, 2)
        boxes = shapely.box(*(middles - half_mm).T, *(middles + half_mm).T)
        inside = shapely.contains(region, boxes)
        if inside.any():
            return middles[inside][np.argsort(-shapely.distance(region.boundary, boxes[inside]))]
    return np.empty((0, 2))


def _spaced(label: Label) -> Geometry:
    """A numeral keeps a space to either side, or 12 and 13 would read as 1213."""
    if "hour-label" not in label.role:
        return label.footprint
    corners, step = shapely.get_coordinates(label.footprint), (_NUMERAL_SPACE * label.size_mm, 0)
    return shapely.linestrings(np.concatenate([corners - step, corners + step])).convex_hull


def _is_clear(others: Sequence[Geometry], own: Geometry, gap_mm: float) -> bool:
    return not (len(others) and shapely.dwithin(others, own, gap_mm).any())


class Placer:
    """The labels placed so far in a region, and the obstacles that new ones must keep `gap_mm` from."""

    def __init__(self, region: Geometry, gap_mm: float):
        self.region, self.gap_mm = region, gap_mm
        self.labels: list[Label] = []
        self._spaced: list[Geometry] = []
        self._obstacles: list[Geometry] = []
        shapely.prepare(region)

    def trial(self) -> "Placer":
        """One with the same region and obstacles, but no labels yet."""
        trial = Placer(self.region, self.gap_mm)
        trial.avoid(self._obstacles)
        return trial

    def avoid(self, obstacles: Iterable[Shape | Geometry]) -> None:
        for obstacle in obstacles:
            self._obstacles.append(
                planar.lines(obstacle.strokes) if isinstance(obstacle, Shape) else obstacle
            )
            shapely.prepare(self._obstacles[-1])

    def take(self, items: Iterable[Item]) -> None:
        """Labels whose place is fixed."""
        for label in visible(items):
            if isinstance(label, Label):
                self.labels.append(label)
                self._spaced.append(_spaced(label))
                shapely.prepare(self._spaced[-1])

    def is_clear_of_labels(self, label: Label) -> bool:
        return _is_clear(self._spaced, _spaced(label), self.gap_mm * _LABEL_GAPS)

    def is_repeat(self, label: Label, within_mm: float) -> bool:
        """Whether a label with the same text stands this near already."""
        twins = (own.footprint for own in self.labels if own.text == label.text)
        return any(label.footprint.dwithin(twin, within_mm) for twin in twins)

    def fits(self, label: Label, also_avoid: Sequence[Geometry] = ()) -> bool:
        box = label.footprint
        return (
            self.region.contains(box)
            and self.is_clear_of_labels(label)
            and _is_clear(self._obstacles, box, self.gap_mm)
            and _is_clear(also_avoid, box, self.gap_mm * _CLOSE_GAPS)
        )

    def place(
        self,
        candidates: Iterable[Label],
        also_avoid: Sequence[Geometry] = (),
        accept: Callable[[Label], bool] = lambda _: True,
    ) -> Label | None:
        """Takes the first candidate that fits."""
        label = next((label for label in candidates if self.fits(label, also_avoid) and accept(label)), None)
        self.take([label] if label else [])
        return label

    def would_place(
        self,
        choices: Iterable[Iterable[Label]],
        also_avoid: Sequence[Geometry] = (),
        accept: Callable[[Label], bool] = lambda _: True,
    ) -> list[Label]:
        """What `place` would take from each of these groups of candidates in turn. It takes nothing."""
        trial = self.trial()
        trial.take(self.labels)
        return [label for own in choices if (label := trial.place(own, also_avoid, accept))]

    def place_over_lines(
        self, candidates: Iterable[Label], also_avoid: Sequence[Geometry] = ()
    ) -> Label | None:
        """As `place`, but across the shapes to avoid, which must then be `cleared`."""
        obstacles = self._obstacles
        self._obstacles = [obstacle for obstacle in obstacles if obstacle.area]
        label = self.place(candidates, also_avoid)
        self._obstacles = obstacles
        return label

    def cleared(self, shapes: Iterable[Shape], keep: Geometry | None = None) -> list[Shape]:
        """The shapes, broken off around every label, except within `keep`."""
        footprints = np.array([label.footprint for label in self.labels])
        gaps = planar.welded(shapely.buffer(footprints, self.gap_mm * _CLEARED_GAPS, join_style="mitre"))
        gaps = gaps if keep is None else gaps - keep
        return [
            replace(shape, paths=planar.clipped(shape.strokes, gaps, inside=False), closed=False)
            for shape in shapes
        ]
