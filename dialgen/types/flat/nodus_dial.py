"""A flat dial with analemmas, read by the shadow of a point."""

from dataclasses import replace

import shapely

from dialgen.artwork.legend import Legend
from dialgen.artwork.nodus_lines import NodusLines
from dialgen.config.model import Config
from dialgen.dial.model import BY_NODUS, Face, FinDial
from dialgen.drawing.shapes import filled
from dialgen.geometry import planar
from dialgen.geometry.fins import Fin
from dialgen.geometry.shadows import Shadows
from dialgen.sun.dial_time import DEC_JUN, JUN_DEC

from . import Flat
from .gnomon import nodus_gnomon
from .plate import Plate, face_name

_NUMERAL_RING = 1.85  # around the lines, in heights of a numeral


def design(config: Config) -> FinDial:
    settings = config.dial_as(Flat)
    plate = Plate(config, settings.nodus_aspect, chapter_ring=False)
    depth_mm = plate.frame.depth_mm + _NUMERAL_RING * plate.theme.numeral_mm
    placer = plate.gnomon_placer(depth_mm)
    foot, height_mm = placer.nodus()
    fin = nodus_gnomon(config, plate.frame, placer, foot, height_mm)
    if settings.halves == "whole":
        return FinDial(config=config, faces=[_face(plate, fin, depth_mm, None)], gnomon=fin)
    faces = [_face(plate, fin, depth_mm, half) for half in (DEC_JUN, JUN_DEC)]
    return FinDial(config=config, faces=faces, gnomon=fin, remarks=[plate.theme.words("note.split")])


def _face(plate: Plate, fin: Fin, depth_mm: float, half: str | None) -> Face:
    config, frame, theme = plate.config, plate.frame, plate.theme
    height_mm = float(fin.edge[0, 1])
    nodus = plate.surface.to_space(fin.foot_xy, height_mm)
    cross = shapely.Point(fin.foot_xy).buffer(theme.mm(1.2, 0.7) + fin.thickness_mm / 2)
    placer = plate.label_placer(fin)
    placer.avoid([cross])
    shadows = Shadows(config.sunlight, plate.surface, nodus, frame.contour(depth_mm))
    lines = NodusLines(config, shadows, theme, placer, half)
    lines.draw_hours()
    lines.draw_dates()
    lines.draw_extra_lines()
    lines.label_hours()
    lines.label_lines()
    legend = Legend(config, theme, plate.numerals)
    lines.explain(legend)
    legend.both_ends_key(plate.numerals)
    legend.maker_note(theme.words("plate.tip", height=height_mm))
    extent = lines.extent()
    # Lines that end at sunrise, at sunset or near the plate's edge end on this one.
    edge = filled(shadows.lit, theme.faint, "guide")
    edge = replace(edge, paths=planar.clipped(edge.strokes, extent.convex_hull), closed=False)
    items = [*lines.washes(), *placer.cleared([edge]), *lines.items()]
    name = face_name(half)
    drawing = plate.drawing(name, fin, legend, items, extent | cross | planar.lines(edge.paths), fin.foot_xy)
    return Face(
        name,
        drawing,
        plate.surface,
        frame.outline,
        BY_NODUS,
        nodus=nodus,
        half=half,
        holes=frame.holes,
        maker_notes=legend.maker_notes,
    )
