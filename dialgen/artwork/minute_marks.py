"""The marks that divide the hours along a date line: ticks or, from June to December, dots.

A line that serves two dates has a row for each. Their shapes differ, so a reader tells them apart
in one colour: ticks go with the solid hour lines, and dots with the dashed ones.
"""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from dialgen.arrays import Array, unit
from dialgen.drawing.shapes import Shape
from dialgen.sun.dial_time import JUN_DEC
from dialgen.theme import Theme

# For half hours, quarters (or else tens) and the rest: a tick's length and a dot's diameter, in lengths of
# the longest tick.
_TICK_SHARES = (1.0, 0.66, 0.42)
_DOT_SHARES = (0.6, 0.41, 0.29)
_DOT_GAP_SHARE = 0.1
_LEAST_DOT_MM = 0.22  # a laser's beam is about this wide
_DOT_STROKE_MM = 0.01  # a dot is a stroke this short, with round ends
_TICK_WEIGHT = 1.15  # in widths of a fine line, which keeps ticks thin enough to be scored


def minute_marks(
    theme: Theme,
    half: str | None,
    feet: Array,
    towards: Array,
    minutes: Array,
    length_mm: float,
    data: Mapping[str, str],
) -> list[Shape]:
    """A mark at each foot, on the side that it points `towards`. `minutes` are the times that they mark."""
    has_quarters = (minutes % 30 == 15).any()
    ranks = np.select([minutes % 30 == 0, minutes % (15 if has_quarters else 10) == 0], [0, 1], 2)
    ink = theme.stroke(theme.style.fine_mm * _TICK_WEIGHT, theme.half_colour(half))
    towards, clear_mm = unit(towards), theme.printed_stroke_mm / 2  # a printed date line hides this much
    if half != JUN_DEC:
        tips = feet + towards * (clear_mm + length_mm * np.take(_TICK_SHARES, ranks))[:, None]
        return [Shape(list(np.stack([feet, tips], axis=1)), ink, "minute-ticks", data)]
    shapes = []
    for rank, share in enumerate(_DOT_SHARES):
        own = replace(
            ink, width_mm=round(max(share * length_mm, _LEAST_DOT_MM, 2 * clear_mm), 3), round_ends=True
        )
        # It nearly touches its line, so that it cannot be taken for the next line's.
        middles = (feet + towards * (own.width_mm / 2 + _DOT_GAP_SHARE * length_mm + 1.7 * clear_mm))[
            ranks == rank
        ]
        dots = np.stack([middles, middles + np.array([_DOT_STROKE_MM, 0])], axis=1)
        shapes.append(Shape(list(dots), own, "minute-ticks", data))
    return shapes
