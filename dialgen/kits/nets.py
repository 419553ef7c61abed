"""Paper templates, and the one set of inks that says where to cut, fold and glue.

Black solid lines are cut, dashed ones folded and hatched areas glued. Guides are dotted and pale.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from dialgen.arrays import Array, unit
from dialgen.drawing.shapes import Drawing, Item, Shape, arrow, bounds, cropped, filled, line
from dialgen.drawing.text import upright
from dialgen.geometry import planar
from dialgen.kits.parts import Part
from dialgen.records import record
from dialgen.theme import Theme

_MAKING_ROLES = ("cut", "scissors", "fold", "guide", "glue")
_CUT_MM = 0.3
_GLUE_HATCH_MM = 1.4
_SCISSORS_MM = 4.5
_SCISSORS_GAP_MM = 0.8


@record(eq=False)
class Piece:
    """Something to print. The piece that shows a face says where the face's own origin is on it."""

    drawing: Drawing
    outline: shapely.Geometry
    face: str = ""
    origin_xy: tuple[float, float] = (0.0, 0.0)
    parts: tuple[str, ...] = ()  # the kit's parts that it becomes, called as steps call them
    mark_in: shapely.Geometry | None = None  # where its name may go; without this it is named from outside
    caption: tuple[str, ...] = ()  # goes under its name, if there is room

    def becomes(self, part: Part) -> bool:
        if self.parts:
            return any(part.is_called(name) for name in self.parts)
        return bool(self.face) and part.face == self.face


def cut(theme: Theme, region: shapely.Geometry) -> Shape:
    """The edge of a piece, or of a hole in it."""
    return filled(region, theme.stroke(_CUT_MM), "cut")


def slit(theme: Theme, mouth: Array, end: Array, width_mm: float) -> list[Item]:
    """A slot for card, from its mouth on the piece's edge to its closed end."""
    slot = shapely.LineString([mouth, end]).buffer(width_mm / 2, cap_style="flat")
    x, y = inward = unit(np.asarray(end, float) - mouth)
    tip_x, tip_y = mouth - inward * _SCISSORS_GAP_MM
    sign = scissors(theme).moved(planar.placement(tip_x, tip_y, np.arctan2(y, x)))
    return [filled(slot, theme.solid, "cut slit"), sign]


def scissors(theme: Theme) -> Shape:
    """They cut along x, towards the origin."""
    paths = []
    for side in (-1, 1):
        blade = np.array([(0, -0.2 * side), (-0.72, 0.13 * side)]) * _SCISSORS_MM
        handle = planar.arc(np.array([-0.85, 0.19 * side]) * _SCISSORS_MM, 0.14 * _SCISSORS_MM, 0, 2 * np.pi)
        paths += [blade, handle]
    return Shape(paths, theme.stroke(_CUT_MM), "scissors")


def valley_fold(theme: Theme, paths: Sequence[Array]) -> Shape:
    """The print ends up inside the fold."""
    return Shape(list(paths), theme.stroke(0.2, dash=(2.0, 1.2)), "fold valley")


def mountain_fold(theme: Theme, paths: Sequence[Array]) -> Shape:
    """The print ends up outside the fold."""
    return Shape(list(paths), theme.stroke(0.2, dash=(3.0, 0.9, 0.4, 0.9)), "fold mountain")


def guide(theme: Theme, paths: Sequence[Array]) -> Shape:
    """A line to place something against, which is neither cut nor folded."""
    return Shape(list(paths), theme.stroke(0.3, theme.style.faint, (0.3, 0.7)), "guide")


def glue_area(theme: Theme, region: shapely.Geometry) -> list[Item]:
    if region.is_empty:
        return []
    hatching = Shape(
        planar.hatched(region, _GLUE_HATCH_MM), theme.stroke(0.1, theme.style.faint), "glue-hatch"
    )
    return [filled(region, theme.wash(theme.style.night), "glue"), hatching]


def piece(
    title: str, items: Sequence[Item], outline: shapely.Geometry, face: str = "", parts: Sequence[str] = ()
) -> Piece:
    left, top, _, _ = bounds(items)
    x, y = -left, -top
    outline = planar.mapped_geometry(outline, planar.placement(x, y))
    is_plain = not face and all(item.role.startswith(_MAKING_ROLES) for item in items)
    return Piece(cropped(items, title), outline, face, (x, y), tuple(parts), outline if is_plain else None)


def glue_tab(
    start: Array | tuple[float, float], end: Array | tuple[float, float], depth_mm: float
) -> shapely.Polygon:
    """On the right of the way from start to end."""
    a, b = np.asarray(start, float), np.asarray(end, float)
    x, y = along = unit(b - a)
    out, bevel = np.array([-y, x]) * depth_mm, along * min(0.6 * depth_mm, float(np.hypot(*(b - a))) / 4)
    return shapely.Polygon([a, b, b + out - bevel, a + out + bevel])


def net(
    theme: Theme,
    title: str,
    panels: Sequence[shapely.Geometry],
    folds: Sequence[Array] = (),
    tabs: Sequence[shapely.Geometry] = (),
    marks: Sequence[Item] = (),
    caption: Sequence[str] = (),
    mountain_folds: Sequence[Array] = (),
    parts: Sequence[str] = (),
) -> Piece:
    """The title and caption go on the first panel. `folds` are valley folds."""
    outline = shapely.union_all(shapely.buffer(np.array([*panels, *tabs]), 0.002, join_style="mitre"))
    items: list[Item] = [
        *(item for tab in tabs for item in glue_area(theme, tab)),
        cut(theme, outline),
        valley_fold(theme, folds),
        mountain_fold(theme, mountain_folds),
    ]
    made = piece(title, [*items, *marks], outline, parts=parts)
    first_panel = planar.mapped_geometry(panels[0], planar.placement(*made.origin_xy))
    return replace(made, mark_in=first_panel, caption=tuple(caption))


def dimension(theme: Theme, start: Array, end: Array, gap_mm: float, text: str | None = None) -> list[Item]:
    """A measured length, drawn `gap_mm` to the right of the way from start to end."""
    x, y = along = unit(end - start)
    out = np.array([-y, x])
    a, b, pen = start + out * gap_mm, end + out * gap_mm, theme.pen(2.1)
    text = text or f"{theme.words.number(float(np.hypot(*(end - start))), 1, trim=True)} mm"
    leaders = [
        line([point + out * np.sign(gap_mm), point + out * gap_mm * 1.2], theme.faint)
        for point in (start, end)
    ]
    label = pen.label(
        text,
        (a + b) / 2 + out * np.sign(gap_mm) * pen.size_mm * 1.1,
        angle_rad=upright(np.arctan2(along[1], along[0])),
    )
    return [*leaders, *arrow((a + b) / 2, a, theme.fine, 1.6), *arrow((a + b) / 2, b, theme.fine, 1.6), label]
