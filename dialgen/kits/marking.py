"""Puts each part's number, name and side on it, where there is room and never on a face."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from dialgen.arrays import Array
from dialgen.drawing.shapes import Item, Label, Shape, bounds, visible
from dialgen.drawing.stack import Block, fit_stack
from dialgen.geometry import planar
from dialgen.kits.nets import Piece, piece
from dialgen.kits.numbering import Entry, cut_entries
from dialgen.kits.parts import NAME_ROLE, Kit, Part
from dialgen.theme import Theme

_SIZES_MM = (3.0, 2.4, 1.8)
_CLEAR_MM = 0.8  # between a mark and an edge or other artwork
_ANGLES_DEG = (0, -90, *(sign * angle for angle in range(10, 90, 10) for sign in (-1, 1)))
_SPOTS_ACROSS = 40
_SPOTS_TRIED = 120
_BESIDE_MM = 4.0  # from a piece to a name that is printed below it


def marked_kit(kit: Kit, theme: Theme) -> Kit:
    """For a kit whose parts are cut as they are."""
    entries = cut_entries(kit, theme.words)

    def marked(part: Part) -> Part:
        if part.bought or part.shows_face:
            return part
        entry = next(entry for entry in entries if part in entry.parts)
        room = part.shape if part.mark_in is None else part.shape & part.mark_in
        return replace(part, art=[*part.art, *_mark(entry, _free(room, part.art), theme)])

    parts, spares, tools = ([marked(part) for part in own] for own in (kit.parts, kit.spares, kit.tools))
    return replace(kit, parts=parts, spares=spares, tools=tools)


def marked_pieces(pieces: Sequence[Piece], entries: Sequence[Entry], theme: Theme) -> dict[Piece, Piece]:
    """The marked copy of each piece."""
    entry_of = {entry.piece: entry for entry in entries}
    return {own: _marked_piece(own, entry_of.get(own), theme) for own in dict.fromkeys(pieces)}


def _marked_piece(blank: Piece, entry: Entry | None, theme: Theme) -> Piece:
    """A face has its page to itself, whose caption names it. Others are named on the piece, or below it."""
    items, title = blank.drawing.items, blank.drawing.title
    if entry:
        title = f"{entry.number} {title}"
    if blank.face or not (entry or blank.mark_in):
        return replace(blank, drawing=replace(blank.drawing, title=title))
    room = shapely.Polygon() if blank.mark_in is None else _free(blank.mark_in, items)
    blocks = [
        Block(title, theme.pen(3.0, bold=True)),
        *(Block(text, theme.pen(2.1)) for text in blank.caption),
    ]
    words: list[Item] | None = None
    while blocks and words is None and not room.is_empty:
        words = fit_stack(blocks, room, room.centroid.x)
        blocks.pop()
    if words is None:
        left, _, right, bottom = bounds(items)
        pen = theme.pen(2.4, bold=True).fitted(title, right - left)
        words = [pen.label(title, ((left + right) / 2, bottom + _BESIDE_MM))]
    return piece(title, [*items, *words], blank.outline, parts=blank.parts)


def _free(room: shapely.Geometry, art: Sequence[Item]) -> shapely.Geometry:
    """What the artwork leaves of a region, less a margin."""
    taken = []
    for item in visible(art):
        if isinstance(item, Label):
            taken.append(item.footprint)
        else:
            taken.append(item.area if item.ink.fill else _sketch(item))
    margins = shapely.buffer(taken, _CLEAR_MM, quad_segs=2)
    return room.buffer(-_CLEAR_MM, quad_segs=2) - planar.welded([shapely.Polygon(), *margins])


def _sketch(shape: Shape) -> shapely.Geometry:
    return planar.lines(shape.strokes).simplify(_CLEAR_MM / 10, preserve_topology=False)


def _mark(entry: Entry, room: shapely.Geometry, theme: Theme) -> list[Item]:
    """As much of the name as fits, as large and as near the middle of the room as may be."""
    if room.is_empty:
        return []
    spots = _spots(room)
    shapely.prepare(room)
    # The stop after a lone number tells 6 from 9.
    texts = [
        f"{entry.number} {entry.title}",
        f"{entry.number} {entry.side or entry.name}",
        f"{entry.number}.",
    ]
    for text in dict.fromkeys(texts):
        for size_mm in _SIZES_MM:
            pen = theme.pen(size_mm, bold=True)
            for angle_rad in np.radians(_ANGLES_DEG):
                corners = pen.label(text, angle_rad=angle_rad).points
                fits = shapely.covers(room, shapely.polygons(spots[:, None] + corners))
                if fits.any():
                    return [pen.label(text, spots[fits.argmax()], angle_rad=angle_rad, role=NAME_ROLE)]
    return []


def _spots(room: shapely.Geometry) -> Array:
    """Points of a region, those furthest from its edge first."""
    left, top, right, bottom = room.bounds
    xs, ys = np.meshgrid(
        np.linspace(left, right, _SPOTS_ACROSS + 1), np.linspace(top, bottom, _SPOTS_ACROSS + 1)
    )
    inside = shapely.contains_xy(room, xs, ys)
    deepest = shapely.maximum_inscribed_circle(room, _CLEAR_MM / 4).coords[0]
    spots = np.vstack([np.column_stack([xs[inside], ys[inside]]), deepest])
    depths_mm = shapely.distance(room.boundary.simplify(_CLEAR_MM / 4), shapely.points(spots))
    # Along a strip all are equally deep, and the middle one looks best.
    off_centre_mm = np.hypot(*(spots - room.centroid.coords[0]).T)
    return spots[np.argsort(off_centre_mm / 50 - depths_mm, kind="stable")[:_SPOTS_TRIED]]
