"""The ground that an item's ink covers."""

import shapely

from dialgen.drawing.shapes import Item, Label
from dialgen.geometry import planar

_LINE_TOLERANCE_MM = 0.01


def ink_area(item: Item) -> shapely.Geometry:
    """A wash has none."""
    if isinstance(item, Label):
        glyphs = zip(item.glyphs, item.matrices, strict=True)
        return shapely.union_all([planar.mapped_geometry(glyph.area, matrix) for glyph, matrix in glyphs])
    ink = item.ink
    area = item.area if ink.fill and not ink.wash else shapely.Polygon()
    if not ink.stroke:
        return area
    paths = planar.dashed(item.strokes, ink.dash_mm) if ink.dash_mm else item.strokes
    lines = planar.lines(paths).simplify(_LINE_TOLERANCE_MM)
    return area | lines.buffer(ink.width_mm / 2, cap_style="round" if ink.round_ends else "flat", quad_segs=3)
