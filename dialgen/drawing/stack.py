"""Fits centred lines of text, such as a plate's legend, into a region of any shape."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np
import shapely
from numpy.lib.stride_tricks import sliding_window_view

from dialgen.arrays import Array
from dialgen.drawing.shapes import Item, Label, moved
from dialgen.drawing.text import LEADING, LEFT, Pen
from dialgen.geometry import planar
from dialgen.records import record

LARGEST_SCALE = 1.2
_CELLS = 130  # across the region's longer side
_ICON_WIDTH = 2.8  # in capital heights


@record()
class Block:
    """A paragraph of a stack, or one entry of a key with its icon."""

    text: str
    pen: Pen
    space_before: float = 0.0  # in capital heights
    icon: Callable[[float], Sequence[Item]] | None = None  # drawn about the origin, for a capital height
    importance: int = 0  # for a caller that must drop blocks
    brief: str = ""  # a shorter text, for the same
    pair: str = ""  # blocks that share this name are broken alike, and dropped together


@record()
class _Row:
    block: Block
    pen: Pen
    text: str
    y_mm: float
    half_width_mm: float
    indent_mm: float
    has_icon: bool


@record()
class _Ground:
    """A region as a grid of cells, with a column on the axis."""

    cell_mm: float
    xs: Array
    ys: Array
    room_mm: Array  # by row and column: how far the region reaches to the nearer side
    on_axis: Array  # by column
    is_symmetric: bool


def fit_stack(
    blocks: Sequence[Block],
    region: shapely.Geometry,
    axis_x: float,
    smallest_scale: float = 0.6,
    largest_scale: float = LARGEST_SCALE,
    centred: bool = False,
) -> list[Item] | None:
    """The blocks, as large as they fit and as near the axis as may be; None if they do not fit.

    If they must be `centred`, only places on the axis count.
    """
    blocks = [block for block in blocks if block.text]
    if not blocks or region.is_empty:
        return None if blocks else []
    ground = _ground(region, axis_x)
    scales = np.arange(largest_scale, smallest_scale - 0.01, -0.1)
    # On symmetric ground, a smaller legend on the axis looks better than a large one beside it.
    least_on_axis = 0.65 if ground.is_symmetric else 1.05
    attempts = [(scale, ground.on_axis) for scale in scales if centred or scale > least_on_axis]
    if not centred:
        attempts += [(scale, np.ones_like(ground.on_axis)) for scale in scales]
    tried = set()
    for scale, columns in attempts:
        # Lettering has a least size, so the smaller scales may all come to the same.
        sizes = (columns.all(), *(block.pen.sized(block.pen.size_mm * scale).size_mm for block in blocks))
        if sizes in tried:
            continue
        tried.add(sizes)
        room_mm = ground.room_mm[:, columns]
        widest_mm = 2 * room_mm.max(initial=0)
        for share in (0.95, 0.75, 0.55) if widest_mm > 0 else ():
            rows = _rows(blocks, scale, widest_mm * share)
            if spot := _best_spot(rows, room_mm, ground.cell_mm):
                return moved(_drawn(rows), ground.xs[columns][spot[1]], ground.ys[spot[0]])
    return None


@lru_cache(maxsize=16)  # a legend tries one region with many groupings of its blocks
def _ground(region: shapely.Geometry, axis_x: float) -> _Ground:
    left, top, right, bottom = region.bounds
    cell = max(right - left, bottom - top) / _CELLS
    steps = np.arange(np.floor((left - axis_x) / cell) - 1, np.ceil((right - axis_x) / cell) + 2)
    xs, ys = axis_x + cell * steps, np.arange(top, bottom + cell, cell)
    shapely.prepare(region)
    inside = shapely.contains_xy(region, xs[None, :], ys[:, None])
    room_mm = (np.minimum(_free_cells(inside), _free_cells(inside[:, ::-1])[:, ::-1]) - 1) * cell
    paired = inside[:, np.abs(steps) <= min(-steps[0], steps[-1])]
    is_symmetric = (paired & paired[:, ::-1]).sum() > 0.75 * inside.sum()
    return _Ground(cell, xs, ys, room_mm, steps == 0, is_symmetric)


def _free_cells(inside: Array) -> Array:
    """How many cells are free from each cell to the left, itself included."""
    columns = np.arange(inside.shape[1])
    return columns - np.maximum.accumulate(np.where(inside, -1, columns), axis=1)


def _texts(block: Block, pen: Pen, width_mm: float, must_break: bool) -> list[str]:
    """A block's rows. An entry of a key takes three at most, and is broken after its colon if it has one."""
    if not block.icon:
        return [row.removesuffix(" ·").removeprefix("· ") for row in pen.balanced(block.text, width_mm)]
    head, colon, tail = block.text.partition(": ")
    if colon and (must_break or pen.width_mm(block.text) > width_mm):
        return [f"{head}:", tail]
    rows = pen.balanced(block.text, width_mm)
    return rows if len(rows) <= 3 else [block.text]


def _rows(blocks: Sequence[Block], scale: float, width_mm: float) -> list[_Row]:
    pens = [block.pen.sized(block.pen.size_mm * scale) for block in blocks]
    # The entries of a key start under each other, so each counts as wide as the widest.
    indent_mm = _ICON_WIDTH * max((pens[i].size_mm for i, own in enumerate(blocks) if own.icon), default=0)
    entry_mm = width_mm - indent_mm
    broken = {own.pair for i, own in enumerate(blocks) if own.pair and pens[i].width_mm(own.text) > entry_mm}
    texts = [
        _texts(block, pen, entry_mm if block.icon else width_mm, block.pair in broken)
        for block, pen in zip(blocks, pens, strict=True)
    ]
    entries_mm = [pens[i].width_mm(text) for i, own in enumerate(blocks) if own.icon for text in texts[i]]
    rows: list[_Row] = []
    y = 0.0
    for block, pen, own_texts in zip(blocks, pens, texts, strict=True):
        if rows:
            y += block.space_before * pen.size_mm
        for index, text in enumerate(own_texts):
            if block.icon:
                half_mm = (indent_mm + max(entries_mm)) / 2
                rows.append(_Row(block, pen, text, y + pen.size_mm * 0.8, half_mm, indent_mm, index == 0))
            else:
                rows.append(_Row(block, pen, text, y + pen.size_mm * 0.8, pen.width_mm(text) / 2, 0.0, False))
            y += pen.size_mm * LEADING
    return rows


def _best_spot(rows: Sequence[_Row], room: Array, cell: float) -> tuple[int, int] | None:
    spans = [
        (int((row.y_mm - 0.8 * row.pen.size_mm) / cell), int((row.y_mm + 0.9 * row.pen.size_mm) / cell) + 1)
        for row in rows
    ]
    if len(room) <= spans[-1][1]:
        return None
    needs_mm = np.full(spans[-1][1] + 1, -np.inf)  # in each row of cells, from the stack's top
    for row, (first, last) in zip(rows, spans, strict=True):
        needs_mm[first : last + 1] = np.maximum(needs_mm[first : last + 1], row.half_width_mm)
    # Most attempts fail, and would even if each row of cells could use its roomiest column.
    is_hopeful = (sliding_window_view(room.max(axis=1), len(needs_mm)) >= needs_mm).all(axis=1)
    if not is_hopeful.any():
        return None
    fits = np.zeros((is_hopeful.size, room.shape[1]), bool)
    tops = np.flatnonzero(is_hopeful)
    under = sliding_window_view(room, len(needs_mm), axis=0)[tops[0] : tops[-1] + 1]
    fits[tops[0] : tops[-1] + 1] = (under >= needs_mm).all(axis=2)
    if not fits.any():
        return None
    # The place with the most slack up and down, then sideways.
    upright = np.minimum(_free_cells(fits.T), _free_cells(fits.T[:, ::-1])[:, ::-1]).T
    sideways = np.minimum(_free_cells(fits), _free_cells(fits[:, ::-1])[:, ::-1])
    y, x = np.unravel_index((upright * sideways).argmax(), fits.shape)
    return int(y), int(x)


def _in_key(item: Item) -> Item:
    """A sample in a key is not the thing that it stands for."""
    return replace(item, role="label legend" if isinstance(item, Label) else "key")


def _drawn(rows: Sequence[_Row]) -> list[Item]:
    items: list[Item] = []
    for row in rows:
        items.append(
            row.pen.label(row.text, (row.indent_mm - row.half_width_mm, row.y_mm), LEFT, role="label legend")
        )
        if row.has_icon and row.block.icon:
            matrix = planar.placement(1.1 * row.indent_mm / _ICON_WIDTH - row.half_width_mm, row.y_mm)
            icon = row.block.icon(row.pen.size_mm)
            items += [_in_key(item).moved(matrix) for item in icon]
    return items
