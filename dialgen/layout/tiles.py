"""Divides a piece that is larger than the paper into overlapping tiles, with targets to join them by."""

import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np
import shapely

from dialgen.arrays import Array
from dialgen.drawing.shapes import Label, Shape, visible
from dialgen.geometry import planar
from dialgen.kits.nets import Piece
from dialgen.layout.packing import Size
from dialgen.records import record

OVERLAP_MM = 10.0
_HUB_CLEAR_MM = 15.0  # from a seam to where the gnomon is fixed
_EDGE_CLEAR_MM = 0.5  # from a piece to the outer edge of its tiles
_SHIFT_STEP_MM = 1.0
_LARGEST_PASTED_WHOLE = 150  # tiles; of a larger piece, those without ink are left out
_TARGET_RING_MM, _TARGET_ARM_MM = 1.8, 3.2
_TARGET_SHARES = (0.0, 0.5, 1.0)  # of the way along a seam, unless lettering is in the way
_TARGET_SPOTS = 81  # along a seam

Cell = tuple[int, int]  # column and row


@record(eq=False)
class Tiling:
    """A grid of tiles, in the millimetres of its piece. Seams run along the middles of the overlaps."""

    piece: Piece
    tile_mm: Size
    corner: Array  # of the first tile
    counts: Cell  # of columns and rows

    @classmethod
    def of(cls, piece: Piece, tile_mm: Size, hubs: Array) -> "Tiling":
        """As few tiles as keep every seam clear of the points `hubs`."""
        size_mm = (piece.drawing.width_mm, piece.drawing.height_mm)
        boxes = _label_boxes(piece)
        (x, columns), (y, rows) = (
            _division(size_mm[axis], tile_mm[axis], hubs[:, axis], boxes[:, axis::2]) for axis in (0, 1)
        )
        return cls(piece, tile_mm, np.array([x, y]), (columns, rows))

    @property
    def _step_mm(self) -> Array:
        return np.array(self.tile_mm) - OVERLAP_MM

    def corner_of(self, cell: Cell) -> Array:
        return self.corner + np.array(cell) * self._step_mm

    @cached_property
    def cells(self) -> list[Cell]:
        """Those that have something of the piece on them, row by row."""
        cells = [(column, row) for row in range(self.counts[1]) for column in range(self.counts[0])]
        corners = self.corner + np.array(cells) * self._step_mm
        boxes = shapely.box(*corners.T, *(corners + self.tile_mm).T)
        wanted = [
            item.footprint if isinstance(item, Label) else planar.lines(item.strokes)
            for item in visible(self.piece.drawing.items)
        ]
        if len(cells) <= _LARGEST_PASTED_WHOLE:
            wanted.append(self.piece.outline)
        _, touched = shapely.STRtree(boxes).query(wanted, "intersects")
        return [cells[index] for index in np.unique(touched)]

    def targets(self, cell: Cell) -> list[Array]:
        """Where a tile's targets stand. Its neighbours have theirs at the same points of the piece."""
        column, row = cell
        spots = []
        if column > 0:
            spots += self._along_seam(cell, axis=1)
        if row > 0:
            spots += self._along_seam(cell, axis=0)
        if column + 1 < self.counts[0]:
            spots += self._along_seam((column + 1, row), axis=1)
        if row + 1 < self.counts[1]:
            spots += self._along_seam((column, row + 1), axis=0)
        return list(np.unique(np.round(spots, 6), axis=0)) if spots else []

    @cached_property
    def _lettering(self) -> shapely.STRtree:
        return shapely.STRtree([label.footprint for label in _labels(self.piece)])

    def _along_seam(self, cell: Cell, axis: int) -> list[Array]:
        """Points clear of lettering on the seam along a tile's top (axis 0) or left side (axis 1)."""
        shares = np.linspace(0, 1, _TARGET_SPOTS)
        spots = np.tile(self.corner_of(cell) + OVERLAP_MM / 2, (_TARGET_SPOTS, 1))
        spots[:, axis] += shares * self._step_mm[axis]
        on_lettering, _ = self._lettering.query(shapely.points(spots), "dwithin", _TARGET_ARM_MM + 0.5)
        penalty = np.isin(np.arange(_TARGET_SPOTS), on_lettering)
        return [spots[(np.abs(shares - share) + 2 * penalty).argmin()] for share in _TARGET_SHARES]


def target(spot: Array) -> list[Array]:
    """A ring with a cross."""
    arms = [spot + np.array([-arm, arm]) for arm in np.eye(2) * _TARGET_ARM_MM]
    return [planar.arc(spot, _TARGET_RING_MM, 0, 2 * np.pi), *arms]


def _labels(piece: Piece) -> list[Label]:
    return [item for item in visible(piece.drawing.items) if not isinstance(item, Shape)]


def _label_boxes(piece: Piece) -> Array:
    return shapely.bounds([label.footprint for label in _labels(piece)]).reshape(-1, 4)


def _division(length_mm: float, tile_mm: float, hubs_mm: Array, label_spans: Array) -> tuple[float, int]:
    """Along one axis: where the first tile starts, and how many there are.

    Of the shifts that miss the hubs, it takes the one that cuts least lettering, and then the most central.
    A further tile is spent only to miss a hub.
    """
    step_mm = tile_mm - OVERLAP_MM
    fewest = max(1, math.ceil((length_mm + 2 * _EDGE_CLEAR_MM - OVERLAP_MM) / step_mm))
    options = []
    for count in (fewest, fewest + 1):
        spare_mm = count * step_mm + OVERLAP_MM - length_mm
        for shift_mm in _shifts_mm(spare_mm / 2 - _EDGE_CLEAR_MM):
            start_mm = shift_mm - spare_mm / 2
            seams_mm = (start_mm + OVERLAP_MM / 2 + step_mm * np.arange(1, count))[:, None]
            hubs_hit = np.count_nonzero(np.abs(seams_mm - hubs_mm) < _HUB_CLEAR_MM)
            labels_cut = np.count_nonzero((label_spans[:, 0] < seams_mm) & (seams_mm < label_spans[:, 1]))
            options.append((hubs_hit, count, labels_cut, abs(shift_mm), start_mm))
    _, count, _, _, start_mm = min(options)
    return start_mm, count


def _shifts_mm(largest_mm: float) -> Sequence[float]:
    steps = int(largest_mm / _SHIFT_STEP_MM)
    return [step * _SHIFT_STEP_MM for step in range(-steps, steps + 1)]
