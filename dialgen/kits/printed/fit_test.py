"""A small test print, by which a maker finds the clearance that suits their printer."""

import numpy as np
import shapely

from dialgen.config.model import Config
from dialgen.config.print3d_settings import MOST_CLEARANCE_MM
from dialgen.geometry.surface import Surface
from dialgen.kits.parts import Part, box, rounded
from dialgen.kits.printed.bodies import printed, printer_of, prism, round_section
from dialgen.kits.printed.pegs import PEG_MM
from dialgen.sun.sky import NORTH, UP
from dialgen.theme import Theme

_STEP_MM, _HOLES = 0.1, 4
_THICKNESS_MM = 3.0
_GAP_MM = 3.0
_KEY_MM, _KEY_PEG_MM = 14.0, 4.0


def fit_test(config: Config) -> list[Part]:
    """A bar with a hole for each clearance around the config's, and a peg to try in them."""
    theme, table = Theme.of(config, 100), Surface.facing(UP, -NORTH)
    pen, chosen_mm = theme.pen(4.0), printer_of(config).clearance_mm
    least_mm = np.clip(chosen_mm - _STEP_MM, 0, MOST_CLEARANCE_MM - (_HOLES - 1) * _STEP_MM)
    clearances_mm = least_mm + _STEP_MM * np.arange(_HOLES)
    texts = [theme.words.number(own, 2, trim=True) for own in clearances_mm]
    cell_mm = max(*map(pen.width_mm, texts), PEG_MM + 2) + _GAP_MM
    xs, hole_y = cell_mm * (np.arange(_HOLES) + 0.5), _GAP_MM + PEG_MM / 2
    text_y = 2 * hole_y + pen.size_mm / 2
    holes = [round_section((x, hole_y), PEG_MM + 2 * own) for x, own in zip(xs, clearances_mm, strict=True)]
    bar = rounded(box(0, 0, _HOLES * cell_mm, text_y + pen.size_mm / 2 + _GAP_MM), 0, 2) - shapely.union_all(
        holes
    )
    labels = [pen.label(text, (x, text_y)) for text, x in zip(texts, xs, strict=True)]
    key_xy = (-_KEY_MM, hole_y)
    knob = round_section(key_xy, _KEY_MM)
    key = prism(table, knob, -_THICKNESS_MM, 0) + prism(table, round_section(key_xy, PEG_MM), -1, _KEY_PEG_MM)
    return [
        printed("test-holes", prism(table, bar, -_THICKNESS_MM, 0), table, bar, _THICKNESS_MM, labels),
        printed("test-peg", key, table, knob, _THICKNESS_MM),
    ]
