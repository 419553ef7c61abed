"""Pictures of things that lie flat: parts before they are used, tiles, and the key to the lines."""

from collections.abc import Sequence

import numpy as np
import shapely

from dialgen.arrays import Array, unit
from dialgen.config.templates import Profile
from dialgen.dial.stock import CARD_MM
from dialgen.drawing.shapes import Ink, Item, Shape, arrow, bounds, filled, fitted, line, moved, visible
from dialgen.geometry import planar
from dialgen.kits import nets
from dialgen.kits.nets import Piece
from dialgen.kits.numbering import Entry
from dialgen.kits.parts import Part
from dialgen.layout.camera import Camera
from dialgen.layout.instructions.painting import NATURAL, Look, in_colour, painted, sketched, sketched_art
from dialgen.layout.packing import Size, Spot, pack
from dialgen.layout.perspective import seen_from
from dialgen.layout.tiles import target
from dialgen.sun.sky import EAST, UP
from dialgen.theme import WHITE, Theme

SAMPLE_MM = 15.0  # the width of a sample in the key
_PIECE_DETAIL = 1 / 300  # of a piece's size
_TALLEST_FLAT_PART_MM = 6.5  # a taller printed part is drawn in space
_HEAP_GAP = 0.06  # between parts laid out together, in sizes of the largest


def flat_part(part: Part, look: Look = NATURAL) -> list[Item]:
    """At full size, with inks that `in_box` leaves as they are. A rod is seen from the side."""
    if part.bought:
        left, _, right, _ = part.shape.bounds
        shape = shapely.box(0, 0, part.thickness_mm, right - left) if part.is_rod else part.shape
        return [filled(shape, Ink(look.outline, look.outline_mm, look.bought))]
    own = sketched(part)
    if own.solid and np.ptp(own.corners @ own.solid.up) > _TALLEST_FLAT_PART_MM:
        eye = unit(0.6 * own.surface.normal + 0.4 * UP + EAST)
        return painted(seen_from(Camera(eye), [own]), look)
    ink = Ink(look.outline, look.outline_mm, look.face if part.face else look.sheet)
    return [filled(own.shape, ink), *(in_colour(item, look.art) for item in own.art)]


def flat_entry(entry: Entry) -> list[Item]:
    if entry.piece is None:
        return flat_part(entry.parts[0])
    drawing, outline = entry.piece.drawing, entry.piece.outline
    tolerance_mm = _PIECE_DETAIL * max(drawing.width_mm, drawing.height_mm)
    colour = NATURAL.sheet if entry.piece.mark_in else NATURAL.face
    lines = sketched_art(drawing.items, tolerance_mm, is_face=True)
    folds = [Shape(fold.paths, Ink(NATURAL.art, 0.12, dash_mm=(0.6, 0.4))) for fold in drawing.shapes("fold")]
    body = filled(outline.simplify(tolerance_mm), Ink(NATURAL.outline, NATURAL.outline_mm, colour))
    return [body, *(in_colour(item, NATURAL.art) for item in lines), *folds]


def in_box(items: Sequence[Item], size_mm: Size, largest_scale: float = np.inf) -> list[Item]:
    """In the middle of a box at the origin, with lines as thick as they were."""
    left, top, right, bottom = bounds(items)
    box = np.minimum(size_mm, np.array([right - left, bottom - top]) * largest_scale)
    x, y = (size_mm - box) / 2
    matrix = fitted(items, x, y, box[0], box[1])
    return [
        Shape([planar.mapped(path, matrix) for path in item.paths], item.ink, closed=item.closed)
        if isinstance(item, Shape)
        else item.moved(matrix)
        for item in visible(items)
    ]


def heap(pictures: Sequence[Sequence[Item]], size_mm: Size) -> list[Item]:
    """Several flat things side by side at one scale, without their lettering."""
    shapes = [[item for item in items if isinstance(item, Shape)] for items in pictures]
    boxes = np.array([bounds(items) for items in shapes])
    sizes = [(right - left, bottom - top) for left, top, right, bottom in boxes]
    longest_mm = float(np.max(sizes))
    table = np.array(size_mm) * longest_mm / max(size_mm)
    while len(tables := _packed(sizes, table, _HEAP_GAP * longest_mm)) != 1:
        table *= 1.08
    items: list[Item] = []
    for spot in tables[0]:
        left, top, _, bottom = boxes[spot.index]
        if spot.turned:
            items += moved(shapes[spot.index], spot.x_mm + bottom, spot.y_mm - left, np.pi / 2)
        else:
            items += moved(shapes[spot.index], spot.x_mm - left, spot.y_mm - top)
    return in_box(items, size_mm)


def _packed(sizes: Sequence[Size], table: Array, gap_mm: float) -> list[list[Spot]]:
    """No tables at all if something is too large for one."""
    if (np.sort(sizes, axis=1) > np.sort(table)).any():
        return []
    return pack(sizes, (table[0], table[1]), gap_mm)


def tiles_picture(theme: Theme) -> list[Item]:
    """A page that is trimmed through its targets, on its way onto its neighbour's."""
    paper, spots = Ink(NATURAL.outline, NATURAL.outline_mm, WHITE), [(0, y) for y in (7, 22, 37)]
    plate = [planar.arc((0, 22), radius_mm, 0, 2 * np.pi) for radius_mm in (19, 11)]
    items: list[Item] = []
    for page, shift_mm in ((shapely.box(-28, 0, 4, 44), 0), (shapely.box(0, 0, 28, 44), 18)):
        marks = [*plate, *(path for spot in spots for path in target(np.array(spot)))]
        items += moved([filled(page, paper), Shape(planar.clipped(marks, page), theme.stroke(0.2))], shift_mm)
    sign = nets.scissors(theme).moved(planar.placement(18, -1, np.pi / 2))
    return [*items, sign, *arrow((16, 14.5), (6, 14.5), theme.stroke(0.9, theme.style.second), 3.6)]


def paper_key(pieces: Sequence[Piece], theme: Theme) -> dict[str, list[Item]]:
    """A sample of each ink that the pieces use, about y = 0, by the key of its words."""
    stroke = [np.array([(0, 0), (SAMPLE_MM, 0)])]
    patch = shapely.box(0, -1.6, SAMPLE_MM, 1.6)
    samples: dict[str, list[Item]] = {
        "cut": [line(stroke[0], nets.cut(theme, patch).ink)],
        "slit": nets.slit(theme, np.array([0.37 * SAMPLE_MM, 0]), np.array([SAMPLE_MM, 0]), CARD_MM),
        "valley": [nets.valley_fold(theme, [0.65 * stroke[0]]), _folded_card(theme, 1)],
        "mountain": [nets.mountain_fold(theme, [0.65 * stroke[0]]), _folded_card(theme, -1)],
        "glue": nets.glue_area(theme, patch),
        "guide": [nets.guide(theme, stroke)],
    }
    return {
        role: items
        for role, items in samples.items()
        if any(visible(own.drawing.shapes(role)) for own in pieces)
    }


def _folded_card(theme: Theme, down: int) -> Item:
    """Seen end on, with the print on top."""
    points = np.array([(-1.7, -1.1 * down), (0, 1.1 * down), (1.7, -1.1 * down)])
    return line(points + (SAMPLE_MM - 1.7, 0), theme.stroke(0.4, theme.style.second))


def laser_key(profile: Profile) -> dict[str, list[Item]]:
    """A sample of each colour on the sheets, in the order in which they are run."""
    stroke = [(0, 0), (SAMPLE_MM, 0)]
    samples: dict[str, list[Item]] = {}
    if not profile.cut_only:
        samples["engrave"] = [filled(shapely.box(0, -1, SAMPLE_MM, 1), Ink(fill=profile.engrave))]
        samples["score"] = [line(stroke, Ink(profile.score, 0.4))]
    if profile.holes:
        samples["holes"] = [line(stroke, Ink(profile.holes, 0.4))]
    return samples | {"through": [line(stroke, Ink(profile.cut, 0.4))]}
