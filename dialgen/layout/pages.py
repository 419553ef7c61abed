"""Pieces at true size on paper: packed where they fit, and tiled where they do not."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from dialgen import limits
from dialgen.arrays import Array
from dialgen.config.model import Config
from dialgen.config.quantities import PAPERS_MM
from dialgen.dial.model import Dial, Face
from dialgen.drawing.shapes import Drawing, Ink, Item, Shape, moved
from dialgen.errors import warn
from dialgen.geometry import planar
from dialgen.kits.nets import Piece
from dialgen.layout.packing import Size, fits, pack
from dialgen.layout.page_foot import BAR_MM, MARGIN_MM, RULER_MM, TILE_MAP_MM, PageFoot
from dialgen.layout.tiles import Cell, Tiling, target
from dialgen.theme import Theme

_PIECE_GAP_MM = 5.0
_BAR_GAP_MM = 2.0  # from the upright scale bar to packed pieces
_SHORT_BAR_MM = 50
_SHORT_BAR_ROOM_MM = 32.0  # what it takes above the page's foot
_TILE_MAP_CELL_MM = 4.0  # at most


@dataclass
class Pages:
    """The true-size pages, and what is on each."""

    drawings: list[Drawing] = field(default_factory=list)
    pieces: list[list[Piece]] = field(default_factory=list)
    # For each face: the index of a page that shows it, and where the face's origin lies on that page.
    faces: dict[str, list[tuple[int, float, float]]] = field(default_factory=dict)
    tiled: bool = False
    left_out: list[Piece] = field(default_factory=list)  # too large to print, and so to be set out

    @property
    def next_number(self) -> int:
        return len(self.drawings) + 1

    def add(self, page: Drawing, pieces: Sequence[Piece]) -> None:
        """A face must be the page's inset."""
        for piece in pieces:
            if piece.face:
                ((_, x, y),) = page.insets
                spot = (len(self.drawings), x + piece.origin_xy[0], y + piece.origin_xy[1])
                self.faces.setdefault(piece.face, []).append(spot)
        self.drawings.append(page)
        self.pieces.append(list(pieces))

    def numbers_of(self, piece: Piece) -> list[int]:
        return [number for number, pieces in enumerate(self.pieces, 1) if piece in pieces]


def lay_out(pieces: Sequence[Piece], dial: Dial) -> Pages:
    """Faces and large pieces have pages to themselves, and the rest are packed after them."""
    config, pages, small = dial.config, Pages(), []
    faces = {face.name: face for face in dial.faces}
    plain = PageFoot(config, config.paper_mm)
    room_mm = (plain.room[2] - _BAR_GAP_MM, plain.room[3])
    for piece in pieces:
        face = faces.get(piece.face)
        if not face and (fits(_size(piece), room_mm) or fits(_size(piece), room_mm[::-1])):
            small.append(piece)
            continue
        feet = _feet(config, face)
        if face and is_left_out(dial, face):
            pages.left_out.append(piece)
        elif not any(_add_whole(pages, piece, foot) for foot in feet):
            _add_tiles(pages, piece, _hubs(dial, piece, face), feet)
    _add_packed(pages, small, plain, room_mm)
    return pages


def is_left_out(dial: Dial, face: Face) -> bool:
    """Whether a face would take tiles, and the config wants none."""
    size_mm = (face.drawing.width_mm, face.drawing.height_mm)
    return not dial.config.print.tiles and not any(_spot(size_mm, foot) for foot in _feet(dial.config, face))


def _feet(config: Config, face: Face | None) -> list[PageFoot]:
    """For the paper upright, and on its side."""
    notes = face.maker_notes if face else ()
    return [PageFoot(config, paper_mm, notes) for paper_mm in (config.paper_mm, config.paper_mm[::-1])]


def _size(piece: Piece) -> Size:
    return piece.drawing.width_mm, piece.drawing.height_mm


def _add_packed(pages: Pages, pieces: Sequence[Piece], foot: PageFoot, room_mm: Size) -> None:
    left, top, _, _ = foot.room
    for spots in pack([_size(piece) for piece in pieces], room_mm, _PIECE_GAP_MM):
        own = [pieces[spot.index] for spot in spots]
        items: list[Item] = []
        for piece, spot in zip(own, spots, strict=True):
            x, y = left + _BAR_GAP_MM + spot.x_mm, top + spot.y_mm
            if spot.turned:
                items += moved(piece.drawing.items, x + piece.drawing.height_mm, y, np.pi / 2)
            else:
                items += moved(piece.drawing.items, x, y)
        title = ", ".join(dict.fromkeys(piece.drawing.title.split(" · ")[0] for piece in own))
        pages.add(Drawing(*foot.paper_mm, [*items, *foot.items(title, pages.next_number)], title), own)


def _spot(size_mm: Size, foot: PageFoot) -> tuple[float, float, int] | None:
    """Where a piece goes on a page of its own, and the upright scale bar's length; None if it is too large.

    A piece as wide as the margins has a short scale bar below it.
    """
    width_mm, height_mm = size_mm
    left, top, room_x, room_y = foot.room
    if fits((width_mm, height_mm), (room_x, room_y)):
        return left + (room_x - width_mm) / 2, top + (room_y - height_mm) / 2, BAR_MM
    if fits((width_mm, height_mm), (room_x + RULER_MM, room_y - _SHORT_BAR_ROOM_MM)):
        return (foot.paper_mm[0] - width_mm) / 2, top, _SHORT_BAR_MM
    return None


def _add_whole(pages: Pages, piece: Piece, foot: PageFoot) -> bool:
    """Whether it fitted on one page."""
    if not (spot := _spot(_size(piece), foot)):
        return False
    x, y, bar_mm = spot
    title = piece.drawing.title
    items = foot.items(title, pages.next_number, bar_mm)
    pages.add(Drawing(*foot.paper_mm, items, title, [(piece.drawing, x, y)]), [piece])
    return True


def _hubs(dial: Dial, piece: Piece, face: Face | None) -> Array:
    """The points of a piece that no seam may come near: where the gnomon stands, or else its middle."""
    spots = np.empty((0, 2))
    if face and (fixings := dial.gnomon.fixing_points()):
        spots = np.vstack(list(fixings.values())) + piece.origin_xy
    return spots if len(spots) else np.reshape(piece.outline.bounds, (2, 2)).mean(axis=0, keepdims=True)


def _add_tiles(pages: Pages, piece: Piece, hubs: Array, feet: Sequence[PageFoot]) -> None:
    """On the paper upright or on its side, whichever takes fewer pages."""
    options = [(Tiling.of(piece, foot.room[2:], hubs), foot) for foot in feet]
    tiling, foot = min(options, key=lambda option: option[0].counts[0] * option[0].counts[1])
    if len(pages.drawings) + len(tiling.cells) > limits.PRINTED_PAGES:
        _report_too_many(len(tiling.cells), foot.config)
        pages.left_out.append(piece)
        return
    pages.tiled = True
    for cell in tiling.cells:
        pages.add(_tile(tiling, cell, foot, pages.next_number), [piece])


def _report_too_many(count: int, config: Config) -> None:
    """A refusal, unless the dial can be set out with tapes instead."""
    cause = f"{count} pages of this paper, past the limit of {limits.PRINTED_PAGES} in all"
    if config.print.setting_out is False or config.mount.on_axis or config.mount.is_portable:
        fix = "choose larger paper in print.paper" + (
            ", or set print.tiles: false" if config.print.tiles else ""
        )
        raise config.refusal("dial.size", f"printing it would take {cause}; {fix}")
    place = config.where("dial.size")
    warn(f"{place}: left out of print.pdf, where it would take {cause}; use setting-out.pdf")


def _tile(tiling: Tiling, cell: Cell, foot: PageFoot, number: int) -> Drawing:
    theme, drawing, (left, top, width_mm, height_mm) = foot.theme, tiling.piece.drawing, foot.room
    offset = (left, top) - tiling.corner_of(cell)
    title = f"{drawing.title} · {theme.words('page.tile', row=cell[1] + 1, column=cell[0] + 1)}"
    targets = [path for spot in tiling.targets(cell) for path in target(spot + offset)]
    items = [
        *foot.items(title, number),
        Shape(targets, theme.stroke(0.12, theme.style.further), "registration"),
        *_tile_map(tiling, cell, foot),
    ]
    window = (left, top, left + width_mm, top + height_mm)
    return Drawing(*foot.paper_mm, items, title, [(drawing, offset[0], offset[1])], window)


def _tile_map(tiling: Tiling, own: Cell, foot: PageFoot) -> list[Item]:
    """In the page's lower right corner, with its own tile black."""
    counts = np.array(tiling.counts)
    cell_mm = min(_TILE_MAP_CELL_MM, *(TILE_MAP_MM / counts))
    corner = np.array(foot.paper_mm) - MARGIN_MM - counts * cell_mm - (0.2, 0.2)
    square = corner + planar.rectangle(0, 0, cell_mm, cell_mm)
    squares = list(square + np.array(tiling.cells)[:, None] * cell_mm)
    return [
        Shape(squares, Ink(foot.theme.style.faint, 0.08), "tile-map", closed=True),
        Shape([square + np.array(own) * cell_mm], foot.theme.solid, "tile-map", closed=True),
    ]


def with_crop_marks(card: Drawing, config: Config) -> Drawing:
    """A card in the middle of the paper. One that takes a whole sheet, such as A4, is a page by itself."""
    size, theme = (card.width_mm, card.height_mm), Theme.of(config)
    papers = [config.paper_mm, config.paper_mm[::-1]]
    needed = (size[0] + 2 * MARGIN_MM + 12, size[1] + 2 * MARGIN_MM + 12)
    paper = next((paper for paper in papers if fits(needed, paper)), needed)
    sheets = [config.paper_mm, *PAPERS_MM.values()]
    if paper is needed and any(np.allclose(sorted(size), sheet, atol=0.5) for sheet in sheets):
        return card
    x, y = (paper[0] - size[0]) / 2, (paper[1] - size[1]) / 2
    marks = []
    for corner, outward in zip(
        planar.rectangle(x, y, x + size[0], y + size[1]), planar.rectangle(-1, -1, 1, 1), strict=True
    ):
        marks += [corner + np.outer([1.5, 6], arm) for arm in np.diag(outward)]
    items: list[Item] = [
        *moved((item for item in card.items if item.role != "outline"), x, y),
        Shape(marks, theme.stroke(0.15), "crop-mark"),
    ]
    return Drawing(*paper, items, card.title, trim_mm=(x, y, x + size[0], y + size[1]))
