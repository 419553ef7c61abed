"""A flat gnomon's measured drawing, from which it can be made in any material."""

import numpy as np
import shapely

from dialgen.arrays import Array
from dialgen.drawing.shapes import Item, filled, line
from dialgen.geometry import planar
from dialgen.geometry.fins import Fin
from dialgen.kits.nets import Piece, dimension, piece
from dialgen.kits.parts import box, fin_profile
from dialgen.theme import Theme

_LARGEST_DRAWN_MM, _SMALLEST_DRAWN_MM = 150.0, 25.0
_RATIOS = (0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500)  # of the gnomon to its drawing
_GAP_MM, _OUTER_GAP_MM, _CAPTION_Y_MM = 4.0, 10.0, 18.0
_DRAWN = np.array([1, -1])  # a profile's y runs up, and a drawing's down


def extent_mm(fin: Fin) -> float:
    return float(np.ptp(np.vstack([shapely.get_coordinates(fin.profile), fin.edge]), axis=0).max())


def measured_drawing(theme: Theme, fin: Fin, units: str = "mm") -> Piece:
    """At true size, unless that is too large for a page or too small to dimension."""
    ratio = _ratio(extent_mm(fin))
    scale = planar.placement(scale=1 / ratio)
    shape = planar.mapped_geometry(fin_profile(fin), scale)
    title = f"{theme.words('part.gnomon')} · {max(1 / ratio, 1):g}:{max(ratio, 1):g}"
    caption = " · ".join([title, theme.words("part.not_to_cut"), *_notes(theme, fin, units)])
    items: list[Item] = [
        filled(shape, theme.wash(theme.style.tint)),
        filled(shape, theme.stroke(0.25)),
        *(item.moved(scale) for item in _tip(theme, fin, ratio)),
        *_dimensions(theme, fin, ratio, units),
        theme.pen(2.4).label(caption, (shape.envelope.centroid.x, _CAPTION_Y_MM)),
    ]
    return piece(title, items, shape)


def _ratio(size_mm: float) -> float:
    if size_mm >= _SMALLEST_DRAWN_MM:
        return next(ratio for ratio in _RATIOS if ratio >= 1 and size_mm / ratio <= _LARGEST_DRAWN_MM)
    return max((ratio for ratio in _RATIOS if size_mm / ratio >= _SMALLEST_DRAWN_MM), default=_RATIOS[0])


def _tip(theme: Theme, fin: Fin, ratio: float) -> list[Item]:
    nodus, ink = fin.edge[1] * _DRAWN, theme.stroke(0.25 * ratio)
    if fin.bead:
        stem = nodus - np.outer([fin.bead.stalk_gap_mm, fin.bead.diameter_mm / 2], fin.bead.way * _DRAWN)
        return [line(stem, ink), filled(planar.disc(nodus, fin.bead.diameter_mm / 2), ink)]
    if fin.vane:
        left, _, right, _ = fin.vane.outline.bounds
        half_mm, hole_mm = fin.vane.thickness_mm / 2, fin.vane.aperture_mm / 2
        section = box(left, nodus[1] - half_mm, right, nodus[1] + half_mm)
        return [filled(section - box(-hole_mm, 0, hole_mm, 2 * nodus[1]) if hole_mm else section, ink)]
    return []


def _dimensions(theme: Theme, fin: Fin, ratio: float, units: str) -> list[Item]:
    (x0, y0), (x1, y1) = fin.edge
    first_mm, last_mm = fin.foot_mm
    wanted: list[tuple[Array | tuple[float, float], Array | tuple[float, float], float]] = [
        ((first_mm, 0), (last_mm, 0), _GAP_MM),
        ((x1, 0), (x1, y1), _GAP_MM + max(last_mm - x1, 0) / ratio),
        ((min(x0, first_mm), 0), (x1, 0), _OUTER_GAP_MM),
    ]
    if x1 > x0:
        wanted.append(((x0, 0), (x0, y0), -_GAP_MM))
    if fin.notch is not None:
        wanted.append(((x0, y0), fin.notch, -_GAP_MM))
    items: list[Item] = []
    for start, end, gap_mm in wanted:
        a, b = np.array([start, end]) * _DRAWN
        length_mm = float(np.hypot(*(b - a)))
        if round(length_mm, 1):
            items += dimension(theme, a / ratio, b / ratio, gap_mm, theme.words.length(length_mm, units))
    return items


def _notes(theme: Theme, fin: Fin, units: str) -> list[str]:
    words, notes = theme.words, []
    run_mm, rise_mm = fin.edge[1] - fin.edge[0]
    if run_mm > 0:
        angle_deg = np.degrees(np.arctan2(rise_mm, run_mm))
        notes.append(words("part.angle", angle=words.number(angle_deg, 2, trim=True)))
    if fin.thickness_mm:
        notes.append(words("mason.thick", length=words.length(fin.thickness_mm, units)))
    if fin.bead:
        notes.append(words("mason.bead", length=words.length(fin.bead.diameter_mm, units)))
    if fin.vane and fin.vane.aperture_mm:
        notes.append(words("mason.aperture", length=words.length(fin.vane.aperture_mm, units)))
    return notes
