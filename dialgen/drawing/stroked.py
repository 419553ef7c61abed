"""Lettering whose strokes are all equally wide, so that a 3D printer's nozzle can follow them."""

import unicodedata
from dataclasses import replace
from functools import cache

import numpy as np

from dialgen.drawing.fonts import Glyph, Run, Typeface
from dialgen.geometry import planar

# These lengths are in capital heights.
STROKE = 0.2
_LETTER_GAP = 0.13
_TOLERANCE = 0.003
_HAIRLINE_WEIGHT = 100
_HAIRLINE = 0.04  # the strokes of the bundled sans at that weight


class StrokedTypeface(Typeface):
    """A hairline face, thickened all round. Serifs would clog, so the sans stands in for Garamond."""

    def __init__(self, family: str, italic: bool):
        super().__init__("sans" if family == "garamond" else family, italic, _HAIRLINE_WEIGHT)

    def _shape(self, text: str, tracking: float) -> Run:
        thin = super()._shape(text, tracking)
        glyphs = tuple(_thickened(glyph) for glyph in thin.glyphs)
        widenings = np.array(
            [new.advance - old.advance for new, old in zip(glyphs, thin.glyphs, strict=True)]
        )
        shifts = (np.cumsum(widenings) - widenings).tolist()
        places = [(x + shift, y) for (x, y), shift in zip(thin.places, shifts, strict=True)]
        return Run(glyphs, places, thin.width + float(widenings.sum()))


@cache
def stroked_typeface(family: str, italic: bool = False) -> StrokedTypeface:
    return StrokedTypeface(family, italic)


@cache
def _thickened(glyph: Glyph) -> Glyph:
    """A capital keeps its height. A letter moves apart from its neighbours, unless it joins them."""
    is_spaced = bool(glyph.advance) and unicodedata.bidirectional(glyph.character) != "AL"
    shrink = (1 - STROKE) / (1 - _HAIRLINE)
    matrix = np.array([[shrink if is_spaced else 1, 0, 0], [0, shrink, (shrink - 1) / 2]])
    thin = planar.mapped_geometry(glyph.area, matrix)
    own_stroke = 2 * thin.area / thin.length  # exact for a long, even stroke
    area = thin.buffer(max(STROKE - 0.8 * own_stroke, 0) / 2, quad_segs=3).simplify(_TOLERANCE)
    rings, advance = planar.rings(area), glyph.advance
    points = np.vstack(rings)
    if is_spaced:
        left, _, right, _ = area.bounds
        if glyph.italic:  # its neighbours lean the same way
            advance = shrink * advance + STROKE / 2
        else:
            advance = max(shrink * advance, right - left + _LETTER_GAP)
        points += ((advance - shrink * glyph.advance if glyph.italic else advance - left - right) / 2, 0)
    operators = "".join("M" + "L" * (len(ring) - 1) + "Z" for ring in rings)
    return replace(glyph, advance=advance, operators=operators, points=points)
