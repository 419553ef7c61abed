"""Shapes, labels and glyphs as the operators of a PDF's content stream (ISO 32000-1, chapter 8)."""

from collections.abc import Sequence
from functools import cache, lru_cache

import numpy as np

from dialgen.drawing.fonts import Glyph
from dialgen.drawing.shapes import Ink, Label, Shape

_GLYPH_UNITS = 1000  # in a capital height
_GLYPH_MARGIN_UNITS = 50  # so that a form's box does not clip its edges
_CURVE = "%d %d %d %d %d %d c "
_GLYPH_TEMPLATES = str.maketrans({"M": "%d %d m ", "L": "%d %d l ", "Q": _CURVE, "C": _CURVE, "Z": "h "})
# How many of the PDF's points each of an operator's own becomes: a quadratic curve's control becomes two.
_COPIES = str.maketrans({"M": "\1", "L": "\1", "Q": "\2\1", "C": "\1\1\1", "Z": ""})


def shape_operators(shape: Shape) -> str:
    ending = "h " if shape.closed else ""
    template = "".join(["%.3f %.3f m " + "%.3f %.3f l " * (len(path) - 1) + ending for path in shape.paths])
    state, paint = _state_and_paint(shape.ink)
    return state + template % tuple(shape.points.ravel().tolist()) + paint


@lru_cache(maxsize=256)
def _state_and_paint(ink: Ink) -> tuple[str, str]:
    """What stands before a path, and what after it."""
    state = f"{_rgb(ink.fill)} rg " if ink.fill else ""
    if ink.stroke:
        dashes = " ".join(f"{length_mm:.3f}" for length_mm in ink.dash_mm)
        state += f"{_rgb(ink.stroke)} RG {ink.width_mm:.4f} w [{dashes}] 0 d {ink.round_ends:d} J "
    return state, "B" if ink.fill and ink.stroke else "f" if ink.fill else "S" if ink.stroke else "n"


@cache
def _rgb(colour: str) -> str:
    return " ".join(f"{int(colour[i : i + 2], 16) / 255:.4g}" for i in (1, 3, 5))


def label_operators(label: Label, form_names: Sequence[str]) -> str:
    """Each glyph is drawn by the form of that name."""
    rows = zip(form_names, label.matrices.reshape(-1, 6).tolist(), strict=True)
    placed = [
        f"q {_size_and_turn(a, b, c, d)} {x:.3f} {y:.3f} cm /{name} Do Q" for name, (a, c, x, b, d, y) in rows
    ]
    return "\n".join([f"{_rgb(label.colour)} rg", *placed])


@lru_cache(maxsize=64)  # the glyphs of a straight line of text share it
def _size_and_turn(*factors: float) -> str:
    """A zero has no sign, since the cache takes −0 for 0 and would give whichever came first."""
    return " ".join([f"{factor / _GLYPH_UNITS:z.7f}".rstrip("0").rstrip(".") for factor in factors])


def glyph_box(glyph: Glyph) -> str:
    left, top, right, bottom = (round(side * _GLYPH_UNITS) for side in glyph.extent)
    margin = _GLYPH_MARGIN_UNITS
    return f"{left - margin} {top - margin} {right + margin} {bottom + margin}"


@cache
def glyph_operators(glyph: Glyph) -> str:
    """PDF has cubic curves only. Their controls lie two thirds of the way to a quadratic one's."""
    copies = np.frombuffer(glyph.operators.translate(_COPIES).encode(), np.uint8)
    points = (glyph.points * _GLYPH_UNITS).repeat(copies, axis=0)
    first = copies.cumsum(dtype=int)[copies == 2] - 2
    points[first] = (points[first - 1] + 2 * points[first]) / 3
    points[first + 1] = (points[first + 2] + 2 * points[first + 1]) / 3
    return (
        glyph.operators.translate(_GLYPH_TEMPLATES) % tuple(points.round().astype(int).ravel().tolist()) + "f"
    )
