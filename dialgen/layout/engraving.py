"""Turns a part's artwork and shape into what a laser does: engrave, score, cut holes, cut the outline."""

from collections.abc import Sequence

import shapely

from dialgen.arrays import Array
from dialgen.config.model import Config
from dialgen.drawing.shapes import Item, Label, Shape, visible
from dialgen.drawing.strokes import single_strokes
from dialgen.geometry import planar
from dialgen.kits.parts import Part
from dialgen.records import record

_HATCH_GAP = 0.6  # around what hatching spares, in spacings of its lines
_NARROWEST_ENGRAVED_MM = 0.2  # finer lines are scored, since the beam itself is about this wide
_LINE_TOLERANCE_MM = 0.002
_GRID_MM = 0.001  # coarser than the files' digits, whose rounding could make close edges cross


@record()
class Operations:
    """The paths of one part, in the order in which a laser takes them."""

    engrave: list[Array]  # the edges of the filled areas, and of the blanks inside them
    score: list[Array]
    holes: list[Array]
    outline: Array


def _unhatched(art: Sequence[Item]) -> shapely.STRtree:
    """Lettering and minute marks, which hatching would hide."""
    shapes = [item.footprint for item in visible(art) if isinstance(item, Label)]
    for item in visible(art):
        if isinstance(item, Shape) and item.role == "minute-ticks":
            shapes += list(shapely.get_parts(planar.lines(item.paths)))
    return shapely.STRtree(shapes)


def _hatching(wash: Shape, unhatched: shapely.STRtree) -> list[Array]:
    gap_mm = wash.ink.hatch_mm * _HATCH_GAP
    near = unhatched.geometries[unhatched.query(wash.area, "dwithin", gap_mm)]
    spared = planar.welded(shapely.buffer(near, gap_mm, cap_style="square", quad_segs=1))
    # Opened, so that no crumbs of hatching are left between the marks.
    ground = wash.area - spared
    ground &= ground.buffer(-gap_mm, quad_segs=1).buffer(gap_mm, join_style="mitre")
    return [] if ground.is_empty else planar.hatched(ground, wash.ink.hatch_mm)


def operations(part: Part, config: Config) -> Operations:
    assert config.laser
    areas: list[shapely.Geometry] = []
    scores: dict[bytes, Array] = {}  # by content, so that a line with two dates is burnt once
    art = [] if config.profile.cut_only else visible(part.art)
    unhatched = _unhatched(art)
    for item in art:
        own_areas, paths = _marks(item, unhatched, single_stroke=config.laser.lettering == "single-stroke")
        areas += own_areas
        scores.update({min(path.round(3).tobytes(), path[::-1].round(3).tobytes()): path for path in paths})
    # Welded, because where two fills overlap, an even-odd program would leave the overlap blank.
    welded = shapely.set_precision(planar.welded(areas), _GRID_MM) if areas else shapely.Polygon()
    # The beam runs half its width outside the finished edge. Mitres keep slots square.
    beam_path = planar.largest(part.shape.buffer(config.laser.kerf_mm / 2, join_style="mitre"))
    outline, *holes = planar.rings(beam_path)
    if len(holes) != len(part.shape.interiors):
        raise config.refusal("laser.kerf", "wider than a slot or hole of this kit")
    return Operations(planar.rings(welded), list(scores.values()), holes, outline)


def _marks(
    item: Item, unhatched: shapely.STRtree, single_stroke: bool
) -> tuple[list[shapely.Geometry], list[Array]]:
    """An item as areas to engrave and paths to score."""
    if isinstance(item, Label):
        if single_stroke:
            return [], single_strokes(item)
        glyphs = zip(item.glyphs, item.matrices, strict=True)
        return [planar.mapped_geometry(glyph.area, matrix) for glyph, matrix in glyphs], []
    ink = item.ink
    if ink.wash:
        return [], _hatching(item, unhatched) if ink.hatch_mm else []
    if ink.fill and not single_stroke:
        return [item.area], []
    if item.role == "outline":
        return [], []
    paths = planar.dashed(item.strokes, ink.dash_mm) if ink.dash_mm else item.strokes
    if single_stroke or ink.width_mm < _NARROWEST_ENGRAVED_MM:
        return [], paths
    lines = planar.lines(paths).simplify(_LINE_TOLERANCE_MM)
    return [lines.buffer(ink.width_mm / 2, cap_style="round" if ink.round_ends else "flat", quad_segs=2)], []
