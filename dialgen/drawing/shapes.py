"""The one drawing model that every writer reads."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Self

import numpy as np
import shapely

from dialgen.arrays import Array, unit
from dialgen.drawing.fonts import Glyph
from dialgen.geometry import planar
from dialgen.records import record


@record()
class Ink:
    stroke: str | None = None
    width_mm: float = 0.0
    fill: str | None = None
    dash_mm: tuple[float, ...] = ()
    wash: bool = False  # a pale fill that only helps the eye, and is not engraved
    hatch_mm: float = 0.0  # a wash that matters is engraved as lines this far apart
    round_ends: bool = False  # so that a very short stroke is a dot

    def scaled(self, scale: float) -> Self:
        if scale == 1:
            return self
        return replace(self, width_mm=self.width_mm * scale, dash_mm=tuple(d * scale for d in self.dash_mm))


@record(eq=False)
class Shape:
    paths: Sequence[Array]
    ink: Ink
    role: str = ""  # the SVG class
    data: Mapping[str, str] = field(default_factory=dict)
    closed: bool = False

    @property
    def strokes(self) -> list[Array]:
        """The paths, with closed ones brought back to their start."""
        return [np.vstack([path, path[:1]]) for path in self.paths] if self.closed else list(self.paths)

    @cached_property
    def points(self) -> Array:
        return np.concatenate(self.paths)

    @property
    def middle(self) -> Array:
        """Of its bounding box."""
        return (self.points.min(axis=0) + self.points.max(axis=0)) / 2

    @cached_property
    def area(self) -> shapely.Geometry:
        """What a fill covers."""
        result = shapely.Polygon()
        for path in self.paths:
            result ^= shapely.Polygon(path).buffer(0)
        return result

    def moved(self, matrix: Array) -> "Shape":
        (a, b, _), (c, d, _) = matrix.tolist()
        ink = self.ink.scaled(math.sqrt(abs(a * d - b * c)))
        return Shape(planar.mapped_paths(self.paths, matrix), ink, self.role, self.data, self.closed)


@record(eq=False)
class Label:
    """One piece of text, as glyphs that each have their own 2×3 map."""

    text: str
    glyphs: Sequence[Glyph]
    matrices: Array
    points: Array  # a polygon around the ink
    colour: str
    role: str = "label"
    data: Mapping[str, str] = field(default_factory=dict)

    @cached_property
    def footprint(self) -> shapely.Polygon:
        return shapely.polygons(self.points)

    @property
    def size_mm(self) -> float:
        return float(np.hypot(*self.matrices[0, :, 0]))

    def moved(self, matrix: Array) -> "Label":
        matrices = matrix[:, :2] @ self.matrices
        matrices[:, :, 2] += matrix[:, 2]
        points = planar.mapped(self.points, matrix)
        return Label(self.text, self.glyphs, matrices, points, self.colour, self.role, self.data)


Item = Shape | Label


@dataclass
class Drawing:
    width_mm: float
    height_mm: float
    items: list[Item] = field(default_factory=list)
    title: str = ""
    # Drawn beneath the items, each with its offset; a PDF stores one that many pages show only once.
    insets: list[tuple["Drawing", float, float]] = field(default_factory=list)
    window_mm: tuple[float, float, float, float] | None = None  # left, top, right, bottom of the insets
    trim_mm: tuple[float, float, float, float] | None = None

    def shapes(self, role: str) -> list[Shape]:
        return [item for item in self.items if isinstance(item, Shape) and role in item.role.split()]

    def labels(self, role: str) -> list[Label]:
        return [item for item in self.items if isinstance(item, Label) and role in item.role.split()]


def filled(region: shapely.Geometry, ink: Ink, role: str = "") -> Shape:
    """A region's edge and holes, with any ink."""
    return Shape(planar.rings(region), ink, role, closed=True)


def line(points: Any, ink: Ink, role: str = "") -> Shape:
    return Shape([np.asarray(points, float)], ink, role)


def arrow(tail: Any, tip: Any, ink: Ink, head_mm: float, role: str = "") -> list[Item]:
    tail, tip = np.asarray(tail, float), np.asarray(tip, float)
    back = unit(tail - tip) * head_mm
    side = np.array([-back[1], back[0]]) * 0.3
    head = np.array([tip, tip + back + side, tip + back * 0.78, tip + back - side])
    return [line([tail, tip + back * 0.7], ink, role), Shape([head], Ink(fill=ink.stroke), role, closed=True)]


def visible(items: Iterable[Item]) -> list[Item]:
    """Without shapes that were clipped away and labels that are blank."""
    return [item for item in items if len(item.paths if isinstance(item, Shape) else item.glyphs)]


def moved(
    items: Iterable[Item], x: float = 0, y: float = 0, angle_rad: float = 0, scale: float = 1
) -> list[Item]:
    matrix = planar.placement(x, y, angle_rad, scale)
    return [item.moved(matrix) for item in visible(items)]


def bounds(items: Iterable[Item]) -> tuple[float, float, float, float]:
    points = np.concatenate([item.points for item in visible(items)])
    xs, ys = points.T  # numpy is ten times slower to search both columns at once
    return xs.min(), ys.min(), xs.max(), ys.max()


def cropped(items: Sequence[Item], title: str = "", margin_mm: float = 0.0) -> Drawing:
    """A drawing that is just large enough for its items."""
    left, top, right, bottom = bounds(items)
    shifted = moved(items, margin_mm - left, margin_mm - top)
    return Drawing(right - left + 2 * margin_mm, bottom - top + 2 * margin_mm, shifted, title)


def fitted(items: Sequence[Item], left: float, top: float, width_mm: float, height_mm: float) -> Array:
    """The map that scales items into the middle of a box."""
    x0, y0, x1, y1 = bounds(items)
    scale = min(width_mm / max(x1 - x0, 1e-9), height_mm / max(y1 - y0, 1e-9))
    x, y = left + (width_mm - scale * (x0 + x1)) / 2, top + (height_mm - scale * (y0 + y1)) / 2
    return planar.placement(x, y, 0, scale)


def clipped_to(items: Iterable[Item], region: shapely.Geometry) -> list[Item]:
    """What lies inside a region. A label stays only if all of it does."""
    shapely.prepare(region)
    kept: list[Item] = []
    for item in visible(items):
        if isinstance(item, Label):
            kept += [item] if region.covers(item.footprint) else []
        elif item.ink.fill:
            kept.append(replace(item, paths=planar.rings(item.area & region)))
        else:
            kept.append(replace(item, paths=planar.clipped(item.strokes, region), closed=False))
    return visible(kept)
