"""Parts laid out on laser sheets."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from dialgen.arrays import Array
from dialgen.config.model import Config
from dialgen.drawing.shapes import Drawing, Ink, Item, Shape, visible
from dialgen.errors import warn
from dialgen.geometry import planar
from dialgen.kits.parts import Part
from dialgen.layout.engraving import Operations, operations
from dialgen.layout.packing import Size, Spot, fits, pack
from dialgen.records import record

MARGIN_MM = 3.0
_GAP_MM = 2.0  # between parts, besides the kerf


@record()
class Sheet:
    """One piece of stock: what the laser does on it, and the parts that come out of it."""

    drawing: Drawing
    thickness_mm: float
    parts: list[Part]


def lay_out(parts: Sequence[Part], config: Config, sheet_mm: Size | None = None) -> list[Sheet]:
    """Parts of another thickness than the kit's come last, on sheets of their own."""
    assert config.laser
    laser = config.laser
    sheet_mm, parts = sheet_mm or _sheet_size_mm(config), [_unbent(part) for part in parts]
    sizes = {part: _size_mm(part, laser.kerf_mm) for part in parts}
    _refuse_if_too_large(sizes, sheet_mm, config)
    thicknesses_mm = {part.thickness_mm for part in parts}
    sheets = []
    for thickness_mm in sorted(thicknesses_mm, key=lambda own: (own != laser.thickness_mm, own)):
        own = [part for part in parts if part.thickness_mm == thickness_mm]
        own_sizes = [sizes[part] for part in own]
        for spots in pack(own_sizes, _room_mm(sheet_mm), _GAP_MM + laser.kerf_mm, _batches(own)):
            placed = [(own[spot.index], spot) for spot in spots]
            drawing = Drawing(*sheet_mm, _items(placed, config), f"{thickness_mm:g} mm")
            sheets.append(Sheet(drawing, thickness_mm, [part for part, _ in placed]))
    _warn_of_parted_batches(sheets, config)
    return sheets


def _unbent(part: Part) -> Part:
    """A bent strip keeps its length half-way through its thickness, so its inner side must be cut longer."""
    if not part.surface.radius_mm:
        return part
    stretch = np.array([[1 + part.thickness_mm / 2 / part.surface.radius_mm, 0, 0], [0, 1, 0]])
    return replace(
        part,
        shape=planar.mapped_geometry(part.shape, stretch),
        art=[item.moved(stretch) for item in visible(part.art)],
    )


def _sheet_size_mm(config: Config) -> Size:
    """As the config gives it, or else the bed of the profile's machine."""
    assert config.laser
    sheet_mm, bed_mm = config.laser.sheet_mm, config.profile.bed_mm
    if bed_mm and "laser.sheet" not in config.where.lines:
        return bed_mm
    if bed_mm and not fits(sheet_mm, bed_mm):
        warn(
            f"{config.where('laser.sheet')}: the profile's machine cuts at most "
            f"{bed_mm[0]:g} × {bed_mm[1]:g} mm at once; leave `sheet` out to lay the parts out for that"
        )
    return sheet_mm


def _room_mm(sheet_mm: Size) -> Size:
    return sheet_mm[0] - 2 * MARGIN_MM, sheet_mm[1] - 2 * MARGIN_MM


def _refuse_if_too_large(sizes: dict[Part, Size], sheet_mm: Size, config: Config) -> None:
    for part, size in sizes.items():
        if not fits(size, _room_mm(sheet_mm)) and not fits(size[::-1], _room_mm(sheet_mm)):
            long = math.ceil(max(map(max, sizes.values())) + 2 * MARGIN_MM)
            short = math.ceil(max(map(min, sizes.values())) + 2 * MARGIN_MM)
            raise config.refusal(
                "laser.sheet",
                f"the part '{part.name}' is {size[0]:.0f} × {size[1]:.0f} mm and does not fit "
                f"{sheet_mm[0]:g} × {sheet_mm[1]:g} mm; a sheet of {long} × {short} mm would take every part",
            )


def _batches(parts: Sequence[Part]) -> list[list[int]]:
    """The indices of the parts that must be equally thick, batch by batch."""
    names = dict.fromkeys(part.batch for part in parts if part.batch)
    return [[index for index, part in enumerate(parts) if part.batch == name] for name in names]


def _warn_of_parted_batches(sheets: Sequence[Sheet], config: Config) -> None:
    placed = [(part, number) for number, sheet in enumerate(sheets, 1) for part in sheet.parts]
    for batch in _batches([part for part, _ in placed]):
        names = dict.fromkeys(placed[index][0].name for index in batch)
        numbers = dict.fromkeys(str(placed[index][1]) for index in batch)
        if len(numbers) > 1:
            warn(
                f"{config.where('laser.sheet')}: the {' and '.join(names)} must be equally thick, "
                f"but do not fit on one sheet; cut sheets {' and '.join(numbers)} from the same board"
            )


def tight_sheet(parts: Sequence[Part], config: Config) -> Drawing:
    """A few parts side by side, on a sheet that is just large enough."""
    assert config.laser
    sizes = np.array([_size_mm(_unbent(part), config.laser.kerf_mm) for part in parts])
    width_mm = sizes[:, 0].sum() + (len(parts) - 1) * (_GAP_MM + config.laser.kerf_mm)
    sheet_mm = (math.ceil(width_mm + 2 * MARGIN_MM), math.ceil(sizes[:, 1].max() + 2 * MARGIN_MM))
    return lay_out(parts, config, sheet_mm)[0].drawing


def _size_mm(part: Part, kerf_mm: float) -> Size:
    left, top, right, bottom = part.shape.buffer(kerf_mm / 2, join_style="mitre").bounds
    return right - left, bottom - top


def _placement(work: Operations, spot: Spot) -> Array:
    matrix = np.array([[0.0, -1, 0], [1, 0, 0]]) if spot.turned else planar.placement()
    matrix[:, 2] = (
        np.array([spot.x_mm, spot.y_mm]) + MARGIN_MM - planar.mapped(work.outline, matrix).min(axis=0)
    ).round(4)  # as in the files, so that every point is rounded alike
    return matrix


def _items(placed: Sequence[tuple[Part, Spot]], config: Config) -> list[Item]:
    """All engraving, then scores, then holes, then outlines, so that no part drops out too early."""
    profile = config.profile
    score, hole, cut = (
        Ink(colour, profile.stroke_mm)
        for colour in (profile.score, profile.holes or profile.cut, profile.cut)
    )
    stages: list[list[Item]] = [[], [], [], []]
    for part, spot in placed:
        work, data = operations(part, config), {"part": part.name}
        shapes = [
            [Shape(work.engrave, Ink(fill=profile.engrave), "engrave", data, closed=True)],
            [Shape(work.score, score, "score", data)],
            [Shape([ring], hole, "cut", data, closed=True) for ring in work.holes],
            [Shape([work.outline], cut, "cut", data, closed=True)],
        ]
        for stage, own in zip(stages, shapes, strict=True):
            stage += [shape.moved(_placement(work, spot)) for shape in own]
    return visible(item for stage in stages for item in stage)
