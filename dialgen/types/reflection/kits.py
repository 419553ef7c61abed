"""A masked mirror on the sill: bedded in putty, or on a cut stand with three levelling screws."""

import numpy as np
import shapely

from dialgen.dial.stock import CARD_MM
from dialgen.drawing.shapes import Item, Shape, filled
from dialgen.geometry import planar
from dialgen.geometry.surface import Surface
from dialgen.kits import nets
from dialgen.kits.nets import Piece
from dialgen.kits.parts import Kit, Part, Purchase, Screw, Step, box, plate_part
from dialgen.sun.sky import UP
from dialgen.theme import Theme

from . import Reflection
from .design import LARGEST_PANEL_MM, MIRROR, CeilingDial, measures

_WALL = ("wall", "sill")
_GLASS_MM, _MASK_MM = 2.0, 0.1
_LEAST_GLASS_MM = 30.0
_SCREW_MM, _SCREW_LENGTH_MM, _SCREW_HOLE_MM, _SCREW_PAD_MM = 4.0, 25.0, 4.4, 8.0
_LEAST_SCREW_CIRCLE_MM = 45.0  # its radius; a tenth of a turn of a screw then tilts the mirror by 0.06°
_VIEW_TURN_DEG, _VIEW_HEIGHT_DEG = 205.0, -24.0  # from the window's bearing; and from below
_TALLEST_WINDOW, _WIDEST_WINDOW = 0.85, 0.6  # in a picture, as shares of the wall


def paper_kit(dial: CeilingDial) -> tuple[Kit, list[Piece]]:
    theme, face, (glass, mask) = Theme.of(dial.config), dial.faces[0], _mirror(dial)
    steps = [
        Step("mirror_mask", ("mirror", "mask"), {"mask": -UP}, onto=()),
        Step("mirror_bed", ("mirror", "mask"), -UP, onto=("sill",)),
        Step("ceiling_mark", ("plate",), onto=_WALL),
        Step("mirror_trim", ("mirror", "mask"), onto=()),
    ]
    kit = Kit(
        [plate_part(face, CARD_MM), glass, mask],
        steps,
        to_buy=[Purchase("mirror_clay"), Purchase("mirror_putty"), Purchase("plumb_line")],
        measures=measures(dial.room),
        view_deg=_view_deg(dial),
        scenery=_wall(dial),
    )
    template = nets.piece(theme.words("part.mask"), [nets.cut(theme, mask.shape)], mask.shape, parts=["mask"])
    return kit, [Piece(face.drawing, face.outline, face.name, parts=("plate",)), template]


def laser_kit(dial: CeilingDial) -> Kit:
    """Sheet is too thick for a mask, since its edge would shade a low Sun."""
    assert dial.config.laser
    thickness_mm, (glass, _) = dial.config.laser.thickness_mm, _mirror(dial)
    stand, screws = _stand(dial, glass, thickness_mm)
    ceiling = plate_part(dial.faces[0], thickness_mm)
    is_panel = max(dial.settings.size_mm) <= LARGEST_PANEL_MM
    steps = [
        Step("mirror_stand", (stand.name, "mirror"), {"mirror": -UP}, onto=()),
        Step("mirror_screws", onto=(stand.name, "mirror"), screws=screws),
        Step("ceiling_panel" if is_panel else "ceiling_mark", ("plate",), onto=_WALL),
        Step("mirror_trim", (stand.name, "mirror"), onto=()),
    ]
    return Kit(
        [stand, glass, *([ceiling] if is_panel else [])],
        steps,
        to_buy=[
            Purchase("levelling_screws", {"count": 3, "diameter": _SCREW_MM, "length": _SCREW_LENGTH_MM}),
            Purchase("mirror_putty"),
            Purchase("plumb_line"),
        ],
        measures=measures(dial.room),
        view_deg=_view_deg(dial),
        scenery=[*_wall(dial), *([] if is_panel else [ceiling])],
    )


def _level(dial: CeilingDial, height_mm: float) -> Surface:
    """From above, about the mirror's middle, with the window at the top."""
    return Surface.facing(UP, -dial.room.ceiling.y_axis, MIRROR + height_mm * UP)


def _mirror(dial: CeilingDial) -> tuple[Part, Part]:
    """A larger piece of glass, and the mask that leaves a round patch of it."""
    patch_mm = dial.room.mirror_mm
    glass = planar.disc((0, 0), max(10 * np.ceil(patch_mm / 5), _LEAST_GLASS_MM) / 2)
    mask = glass - planar.disc((0, 0), patch_mm / 2)
    return (
        Part("mirror", _level(dial, 0), glass, _GLASS_MM, bought=True),
        Part("mask", _level(dial, _MASK_MM), mask, _MASK_MM),
    )


def _stand(dial: CeilingDial, glass: Part, thickness_mm: float) -> tuple[Part, tuple[Screw, ...]]:
    """One screw is towards the room, and the two others are wide of the Sun's way in."""
    theme, glass_mm = Theme.of(dial.config), glass.shape.bounds[2]
    reach_mm = max(_LEAST_SCREW_CIRCLE_MM, 2 * glass_mm + _SCREW_PAD_MM)
    feet = shapely.MultiPoint(planar.polar((0, 0), reach_mm, np.radians([80, 180, 280])))
    outline = (feet.buffer(_SCREW_PAD_MM) | glass.shape.buffer(_SCREW_PAD_MM / 2)).convex_hull
    wall = planar.clipped(
        [np.array([(-2 * reach_mm, 0), (2 * reach_mm, 0)])], outline.buffer(-1) - glass.shape
    )
    art: list[Item] = [filled(glass.shape, theme.fine), Shape(wall, theme.fine)]
    top = _level(dial, -_GLASS_MM)
    screws = tuple(
        Screw(top.to_space(xy, -thickness_mm), UP, _SCREW_MM, _SCREW_LENGTH_MM)
        for xy in shapely.get_coordinates(feet)
    )
    shape = outline - feet.buffer(_SCREW_HOLE_MM / 2)
    return Part("mirror-stand", top, shape, thickness_mm, art, mark_in=outline - glass.shape), screws


def _wall(dial: CeilingDial) -> list[Part]:
    """The window's wall, and the sill inside it. In a small model the window is shrunk to fit."""
    settings, own = dial.config.dial_as(Reflection), dial.room
    width_mm, left_mm = dial.faces[0].drawing.width_mm, float(own.mirror_xy[0])
    shrink = min(
        1.0,
        _TALLEST_WINDOW * own.height_mm / settings.window_mm[1],
        _WIDEST_WINDOW * width_mm / settings.window_mm[0],
    )
    half_mm, head_mm, reveal_mm = shrink * np.array(
        [settings.window_mm[0] / 2, settings.window_mm[1], settings.reveal_mm]
    )
    sill_y = _GLASS_MM + (dial.config.laser.thickness_mm if dial.config.laser else 0.0)
    inside = Surface.facing(-own.ceiling.y_axis, -UP, MIRROR)
    ends_mm = min(-left_mm, -1.2 * half_mm), max(width_mm - left_mm, 1.2 * half_mm)
    wall = box(ends_mm[0], -own.height_mm, ends_mm[1], sill_y + 0.3 * own.height_mm)
    opening = box(-half_mm, -head_mm, half_mm, sill_y)
    sill = box(-1.1 * half_mm, 0, 1.1 * half_mm, 0.6 * reveal_mm)
    return [
        Part("wall", inside, wall - opening, float(reveal_mm)),
        Part("sill", _level(dial, -sill_y), sill, 0.03 * own.height_mm),
    ]


def _view_deg(dial: CeilingDial) -> tuple[float, float]:
    """From inside the room. A kit's view is mirrored south of the equator, and that is undone here."""
    bearing_deg = dial.mount.facing_deg + _VIEW_TURN_DEG
    return bearing_deg if dial.config.site.latitude_deg >= 0 else 180 - bearing_deg, _VIEW_HEIGHT_DEG
