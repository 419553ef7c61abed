"""The paper kit of a disc: a tray whose sides are the cheeks, and a bridge that holds the rod.

Every angle comes from a printed slit or fold. Glue only closes the tray and holds parts where they are.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np
import shapely
from shapely import Polygon

from dialgen.arrays import Array
from dialgen.artwork.disc import FACES, DiscDial, disc_surface
from dialgen.artwork.legend import position_text
from dialgen.dial.stock import CARD_MM
from dialgen.drawing.shapes import Item, arrow, filled
from dialgen.geometry import planar
from dialgen.kits import nets
from dialgen.kits.disc import Assembly, disc_kit
from dialgen.kits.disc_stand import SIDES, Slot, Stand
from dialgen.kits.meridian import meridian_points
from dialgen.kits.nets import Piece
from dialgen.kits.paper_rod import paper_rod
from dialgen.kits.parts import Kit, Part, Purchase, Step, box, rod_parts, rounded, sheet
from dialgen.sun.sky import EAST, NORTH, UP
from dialgen.theme import Theme

# In radii of the disc. They are less than a laser kit's, so that the usual dial's tray fits on one page.
_HALF_WIDTH = 0.64
_BRIDGE_DISTANCE = 0.64
_ROD_BEYOND_BRIDGE = 0.06
_LOW_WALL, _LOWEST_WALL_MM = 0.12, 6.0
_TRAY = ("floor", "cheek", "tray-end")


def kit(dial: DiscDial, disc: Assembly, disc_pieces: Sequence[Piece]) -> tuple[Kit, list[Piece]]:
    """`disc` is the layers of both faces, and the steps that make them one piece."""
    stand, sky, theme = _stand(dial), dial.config.site.sky, Theme.of(dial.config)
    tray = Assembly(_tray_parts(stand), [Step("disc_tray", _TRAY, onto=())])
    bridge = sheet("bridge", -sky.axis, -sky.noon, stand.bridge_x_mm * sky.axis, stand.bridge(), CARD_MM)
    rods = rod_parts(dial, stand.bridge_x_mm - stand.size_mm(_ROD_BEYOND_BRIDGE), dial.gnomon.to_mm)
    mounting = Assembly(
        [bridge, *rods],
        [
            Step("disc_paper_mount", ("bridge", *disc.names), -sky.noon, onto=_TRAY),
            Step("disc_paper_rod_beads" if dial.gnomon.beads_mm else "disc_paper_rod", ("rod",), -sky.axis),
        ],
        [Purchase("tape")],
    )
    made = disc_kit(stand, [Assembly([], [Step("paper_cut")]), disc, tray, mounting])
    rod_marks = {0.0: theme.words("part.disc"), stand.bridge_x_mm: theme.words("part.bridge")}
    rod_marks |= dict.fromkeys(dial.gnomon.beads_mm, theme.words("part.mark_bead"))
    pieces = [*disc_pieces, _tray_net(stand, theme), _bridge_piece(stand, theme)]
    pieces += [_tool_piece(tool, theme) for tool in made.tools]
    return made, [*pieces, paper_rod(dial, rods[0], rod_marks)]


def plate_shape(dial: DiscDial) -> Polygon:
    """Of the two layers that the stand holds: the disc with its feet and all its holes."""
    return _stand(dial).plate()


def layer(dial: DiscDial, face: str, name: str, level: float, shape: Polygon, art: list[Item]) -> Part:
    """One card of a disc, whose printed side is `level` cards from the disc's middle."""
    surface = disc_surface(dial.config, FACES[face], dial.frame.centre, level * CARD_MM)
    return Part(name, surface, shape, CARD_MM, art, face=face)


def plate_piece(dial: DiscDial, plate: Part, title: str, face: str = "") -> Piece:
    """A layer of `plate_shape`, to print. Its feet are tinted, and the round outline would mislead."""
    stand, theme = _stand(dial), Theme.of(dial.config)
    blank = stand.plate_blank
    items = [
        filled(blank - dial.frame.outline, theme.wash(theme.style.ring), "foot"),
        *(item for item in plate.art if item.role != "outline"),
        nets.cut(theme, blank),
        *_slits_across_cheeks(stand, stand.disc_slot, theme, dial.frame.centre),
    ]
    return nets.piece(title, items, blank, face, [f"{plate.name}:{plate.face}"])


@lru_cache(maxsize=1)  # so that the plate's edge is worked out once
def _stand(dial: DiscDial) -> Stand:
    radius_mm = dial.frame.width_mm / 2
    return Stand(dial, CARD_MM, 0.0, _HALF_WIDTH * radius_mm, -_BRIDGE_DISTANCE * radius_mm)


def _slits_across_cheeks(stand: Stand, held_in: Slot, theme: Theme, centre: Array) -> list[Item]:
    items = []
    for side in SIDES.values():
        x = side * stand.half_width_mm
        items += nets.slit(theme, centre + (x, held_in.foot_y_mm), centre + (x, held_in.seat_y_mm), CARD_MM)
    return items


def _bridge_piece(stand: Stand, theme: Theme) -> Piece:
    shape = stand.bridge_blank() - stand.rod_hole((0, 0))
    items = [nets.cut(theme, shape), *_slits_across_cheeks(stand, stand.bridge_slot, theme, np.zeros(2))]
    return nets.piece(theme.words("part.bridge"), items, shape, parts=["bridge"])


def _tool_piece(tool: Part, theme: Theme) -> Piece:
    items = [nets.cut(theme, tool.shape), *tool.art]
    return nets.piece(theme.words(f"part.{tool.name}"), items, tool.shape, parts=[tool.name])


def _wall_tops(stand: Stand) -> Array:
    """Of the tray's two ends, seen from the east. The one behind the disc is as high as the cheeks there."""
    low_y = stand.ground_y_mm - max(stand.size_mm(_LOW_WALL), _LOWEST_WALL_MM)
    behind_disc_y = stand.heads()[1][2, 1]
    return np.column_stack([stand.ends_x_mm(0.0), [low_y, min(behind_disc_y, low_y)]])


def _cheek_blank(stand: Stand) -> Polygon:
    """Its hollow corners are rounded, which is easier for scissors."""
    return rounded(stand.cheek_blank(_wall_tops(stand), flank_sag=0.0), stand.wall_mm)


def _tray_parts(stand: Stand) -> list[Part]:
    cheek, ground_y = _cheek_blank(stand) - stand.cheek_slots(), stand.ground_y_mm
    tops, half_mm = _wall_tops(stand), stand.half_width_mm
    floor = box(-half_mm - CARD_MM / 2, -tops[0, 0], half_mm + CARD_MM / 2, -tops[1, 0])
    parts = [sheet("floor", UP, -NORTH, -(ground_y + CARD_MM / 2) * UP, floor, CARD_MM)]
    for name, side in SIDES.items():
        parts.append(replace(sheet("cheek", EAST, -UP, side * half_mm * EAST, cheek, CARD_MM), side=name))
    for north_mm, top_y in tops:
        wall = box(CARD_MM / 2 - half_mm, top_y, half_mm - CARD_MM / 2, ground_y)
        middle = (north_mm - np.sign(north_mm) * CARD_MM / 2) * NORTH
        parts.append(sheet("tray-end", NORTH, -UP, middle, wall, CARD_MM))
    return parts


def _tray_net(stand: Stand, theme: Theme) -> Piece:
    """From above, with north to the right. The west cheek is at the top, and the east one mirrors it."""
    west_y, east_y = stand.ground_y_mm, stand.ground_y_mm + 2 * stand.half_width_mm
    tops, cheek = _wall_tops(stand), _cheek_blank(stand)
    south_x, north_x = sorted(tops[:, 0])
    mirror = np.array([[1, 0, 0], [0, -1, west_y + east_y]])
    panels = [box(south_x, west_y, north_x, east_y), cheek, planar.mapped_geometry(cheek, mirror)]
    folds = [np.array([(south_x, y), (north_x, y)]) for y in (west_y, east_y)]
    tabs = []
    for x, top_y in tops:
        far_x = x + np.sign(x) * (west_y - top_y)
        panels.append(box(x, west_y, far_x, east_y))
        left, right = sorted([x, far_x])
        edges = [np.array([(right, west_y), (left, west_y)]), np.array([(left, east_y), (right, east_y)])]
        folds += [np.array([(x, west_y), (x, east_y)]), *edges]
        tabs += [nets.glue_tab(start, end, stand.wall_mm) for start, end in edges]
    slits = []
    for held_in in (stand.disc_slot, stand.bridge_slot):
        ends = np.array([(held_in.x_mm, held_in.mouth_y_mm), (held_in.x_mm, held_in.seat_y_mm)])
        on_west = meridian_points(stand.dial.config, ends)
        for mouth, end in (on_west, planar.mapped(on_west, mirror)):
            slits += nets.slit(theme, mouth, end, held_in.width_mm)
    return nets.net(
        theme,
        theme.words("part.stand"),
        panels,
        folds,
        tabs,
        [*slits, *_north_arrow(panels[0], theme)],
        [position_text(stand.dial.config, theme)],
        parts=_TRAY,
    )


def _north_arrow(floor: shapely.Geometry, theme: Theme) -> list[Item]:
    south_x, west_y, north_x, east_y = floor.bounds
    pen, y = theme.pen(4.0, bold=True), west_y + 0.2 * (east_y - west_y)
    tail_x, tip_x = south_x + 0.15 * (north_x - south_x), north_x - 2.5 * pen.size_mm
    return [
        *arrow((tail_x, y), (tip_x, y), theme.heavy, pen.size_mm, "north-mark"),
        pen.label(theme.words("compass.n"), (tip_x + pen.size_mm, y)),
    ]
