"""A flat dial with straight hours, read along the shadow of an edge parallel to the Earth's axis."""

from dataclasses import replace

import numpy as np
import shapely
from shapely import Geometry

from dialgen.arrays import Array
from dialgen.artwork.end_numerals import end_numerals
from dialgen.artwork.legend import Legend
from dialgen.artwork.nodus_lines import NodusLines
from dialgen.artwork.ornament import sunburst
from dialgen.artwork.straight_lines import StraightLines
from dialgen.config.model import Config
from dialgen.dial.model import BY_STYLE, Face, FinDial, hour_of
from dialgen.drawing.placer import Placer
from dialgen.drawing.shapes import Item, Shape, filled
from dialgen.geometry import planar
from dialgen.geometry.fins import Fin
from dialgen.geometry.gnomon_placement import unit_shadows
from dialgen.geometry.shadows import Shadows
from dialgen.geometry.style_shadows import sideways_slopes
from dialgen.records import record

from . import Flat
from .plate import Plate
from .polar_style import PolarStyle, style_angle_rad

_LOWEST_ROOTED_RAD = np.radians(20)  # a style that is flatter than this would crowd the hours near noon
_TICKS_MM = 3.4
_SHARE_REACHING_TICKS = 0.95  # of the sunlit hours, for a rooted style
_SHARE_ON_STRIP = 0.86  # of the sunlit hours, for a raised style
_SHARE_WITH_NOTCH_ON_PLATE = 0.85
_NOTCH_RANGE = (0.15, 0.85)  # of the style's length
_LONGEST_STYLE_SHARE = 0.72  # of the longest that has room
_STRIP_SHARE = 0.46  # of the field's length along a raised style
_RAISED_STYLE_SHARE = 0.8  # of the strip's length
# These are shares of the distance from the plate's centre to its ticks.
_TALLEST_STYLE = 1.1
_HUB = 0.17  # left clear around the root, where the lines would run together
_HUB_WITH_LEGEND = 0.62
_HALF_HOUR_LINE = 0.2
_FINER_LINE = 0.09


@record(eq=False)
class _Hours:
    """A gnomon and its hour lines, in either layout."""

    fin: Fin
    lines: StraightLines
    placer: Placer  # holds the numerals that stand in the field
    shapes: list[Shape]  # which give way to labels
    around: list[Item]
    taken: Geometry
    field: Geometry  # where further lines may go
    has_sun: bool = False


def design(config: Config) -> FinDial:
    settings = config.dial_as(Flat)
    is_rooted = style_angle_rad(config) >= _LOWEST_ROOTED_RAD
    plate = Plate(config, settings.style_aspect, chapter_ring=is_rooted)
    style = PolarStyle(plate)
    hours = _fan(plate, style) if is_rooted else _strip(plate, style)
    fin = _with_notch(plate, hours.fin) if settings.lines or settings.dates else hours.fin
    remarks = []
    if fin.thickness_mm:
        remarks.append(plate.theme.words("note.thick"))
    if fin.notch is not None:
        remarks.append(plate.theme.words("note.notch"))
    return FinDial(config=config, faces=[_face(plate, style, hours, fin)], gnomon=fin, remarks=remarks)


def _fan(plate: Plate, style: PolarStyle) -> _Hours:
    """Lines from the root out to a chapter ring."""
    frame, theme = plate.frame, plate.theme
    ticks_mm = theme.mm(_TICKS_MM, 1.4)
    depth_mm = frame.depth_mm + ticks_mm
    placer = plate.gnomon_placer(depth_mm)
    root_xy = style.root_xy(placer)
    fin = style.rooted(root_xy, style.given_length_mm(root_xy) or _length_mm(style, root_xy, placer.half_mm))

    def span(start: Array, direction: Array) -> Array:
        return start + np.outer([0, 4 * frame.centre.max()], direction)

    lines = StraightLines(plate.config, style.shadows(fin), theme, span, frame.field)
    area, field = lines.area(), frame.contour(depth_mm)
    has_sun = not plate.lacks_room_beside(area)
    hub_mm = (_HUB if has_sun else _HUB_WITH_LEGEND) * placer.half_mm + fin.thickness_mm
    hub = planar.disc(root_xy, hub_mm) & field

    def hidden(minute: int) -> Geometry:
        if minute % 60 == 0:
            return hub
        share = _HALF_HOUR_LINE if minute % 30 == 0 else _FINER_LINE
        return hub | frame.contour(depth_mm + share * placer.half_mm)

    shapes = [*lines.hour_lines(hidden), lines.ticks(ticks_mm, ends=(1,))]
    # A hub that holds the legend opens into the ground where there are no hours.
    hub_edge = filled(hub, theme.fine, "frame")
    if not has_sun:
        hub_edge = replace(hub_edge, paths=planar.clipped(hub_edge.strokes, area), closed=False)
    around = [hub_edge, filled(field, theme.fine, "frame")]
    ornament = sunburst(theme, root_xy, 0.3 * hub_mm, 0.9 * hub_mm) if has_sun else []
    taken = (area | hub if has_sun else area - hub) | (frame.field - field)
    items: list[Item] = [*around, *ornament, *frame.chapter_ring(lines.rays(1))]
    return _Hours(fin, lines, plate.label_placer(fin), shapes, items, taken, field, has_sun)


def _length_mm(style: PolarStyle, root_xy: Array, half_mm: float) -> float:
    """Long enough for the shadow to reach the ticks nearly always, as far as the plate has room."""
    plate, rise = style.plate, float(np.sin(style.angle_rad))
    tips = np.cos(style.angle_rad) * style.along_xy + rise * unit_shadows(plate.surface, plate.suns)
    reaching_mm = plate.frame.reach_mm(root_xy, tips, plate.frame.depth_mm)
    length_mm = min(
        float(np.nanquantile(reaching_mm, _SHARE_REACHING_TICKS)),
        _LONGEST_STYLE_SHARE * style.longest_rooted_mm(root_xy),
        _TALLEST_STYLE * half_mm / rise,
    )
    return round(length_mm * rise, 1) / rise


def _strip(plate: Plate, style: PolarStyle) -> _Hours:
    """Lines side by side across the plate, with numerals at both ends and the legend beyond those."""
    frame, theme, sky = plate.frame, plate.theme, plate.config.site.sky
    slopes = sideways_slopes(sky, plate.surface, sky.hour_angle_rad(plate.suns))
    gnomon_placer = plate.gnomon_placer(frame.depth_mm + theme.numeral_mm)
    half_mm = style.strip_half_mm(gnomon_placer.middle_xy, _STRIP_SHARE)
    readings = np.array([slopes, np.zeros(len(slopes))])
    foot_xy, height_mm = gnomon_placer.raised(
        style.along_xy, style.angle_rad, half_mm, readings, _SHARE_ON_STRIP
    )
    half_mm = min(half_mm, style.longest_raised_half_mm(height_mm))
    fin, rows = style.raised(foot_xy, height_mm, _RAISED_STYLE_SHARE * half_mm), style.rows(foot_xy, half_mm)

    def span(start: Array, direction: Array) -> Array:
        ends = rows.crossings(start, direction, np.array([0, 1]))
        return ends[np.argsort(ends @ direction)]

    lines = StraightLines(plate.config, style.shadows(fin), theme, span, frame.field)
    placer, area = plate.label_placer(fin), lines.area()
    leaders = end_numerals(plate.numerals, theme, placer, lines.rays(0), lines.rays(1))
    sides = planar.clipped([rows.curve(0), rows.curve(1)], area.buffer(0.01))
    shapes = [
        *lines.hour_lines(lambda _: shapely.Polygon()),
        lines.ticks(theme.mm(_TICKS_MM, 1.4), ends=(0, 1)),
        Shape(sides, theme.medium, "frame"),
    ]
    return _Hours(fin, lines, placer, shapes, leaders, area, rows.band(0, 1) & frame.field)


def _with_notch(plate: Plate, fin: Fin) -> Fin:
    """A nodus on the style, as high as keeps most of its shadows on the plate."""
    if fin.edge[0, 1] > 0:
        return replace(fin, notch=fin.edge.mean(axis=0))
    tips = fin.edge[1, 0] * fin.along_xy + fin.edge[1, 1] * unit_shadows(plate.surface, plate.suns)
    depth_mm = plate.frame.depth_mm + plate.theme.mm(_TICKS_MM)
    share = np.nanquantile(plate.frame.reach_mm(fin.foot_xy, tips, depth_mm), 1 - _SHARE_WITH_NOTCH_ON_PLATE)
    return replace(fin, notch=fin.edge[1] * np.clip(share, *_NOTCH_RANGE))


def _face(plate: Plate, style: PolarStyle, hours: _Hours, fin: Fin) -> Face:
    config, frame, placer = plate.config, plate.frame, hours.placer
    legend = Legend(config, plate.theme, plate.numerals)
    legend.summer_key(plate.numerals, hours.around)
    hours.lines.explain(legend)
    legend.maker_note(style.maker_note(fin))
    nodus, nodus_xy, taken = None, None, hours.taken
    items: list[Item]
    if fin.notch is None:
        items = [*placer.cleared(hours.shapes), *placer.labels]
    else:
        nodus_xy = fin.foot_xy + fin.notch[0] * fin.along_xy
        nodus = plate.surface.to_space(nodus_xy, fin.notch[1])
        further = _further_lines(plate, hours, nodus)
        further.explain(legend)
        items = [*further.washes(), *placer.cleared(hours.shapes), *further.items()]
        taken |= further.extent()
    drawing = plate.drawing(
        "face", fin, legend, [*items, *hours.around], taken, nodus_xy, hours.has_sun, by_edge=True
    )
    return Face(
        "face",
        drawing,
        plate.surface,
        frame.outline,
        BY_STYLE,
        tuple(hours.lines.shadows.edges),
        nodus,
        holes=frame.holes,
        maker_notes=legend.maker_notes,
    )


def _further_lines(plate: Plate, hours: _Hours, nodus: Array) -> NodusLines:
    placer = hours.placer
    placer.avoid(shape for shape in hours.shapes if shape.role == "hour-line" and hour_of(shape) % 1 == 0)
    placer.region = planar.inset(hours.field, placer.gap_mm)
    shadows = Shadows(plate.config.sunlight, plate.surface, nodus, hours.field)
    further = NodusLines(plate.config, shadows, plate.theme, placer)
    further.draw_dates(ladder=False)
    further.draw_extra_lines()
    further.label_lines()
    return further
