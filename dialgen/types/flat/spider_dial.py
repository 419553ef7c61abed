"""A flat dial with a band for each month, read where the style's shadow crosses today's date."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np
import shapely
from shapely import Polygon

from dialgen.arrays import Array
from dialgen.artwork.end_numerals import end_numerals
from dialgen.artwork.legend import Legend
from dialgen.artwork.month_names import MonthNames
from dialgen.artwork.ornament import sunburst
from dialgen.artwork.spider_lines import SpiderLines
from dialgen.config.model import Config
from dialgen.dial.model import BY_DATE, Face, FinDial
from dialgen.drawing.shapes import Shape
from dialgen.geometry import planar
from dialgen.geometry.date_scales import (
    YEAR_DAYS,
    Calendar,
    DateScale,
    Rings,
    half_year_calendars,
    whole_year_calendars,
)
from dialgen.geometry.fins import Fin
from dialgen.geometry.obstacles import Obstacles
from dialgen.geometry.spider import Spider
from dialgen.geometry.style_shadows import sideways_slopes
from dialgen.sun.dial_time import DEC_JUN, JUN_DEC
from dialgen.sun.sky import LOW_SUN

from . import Flat
from .plate import Plate, face_name
from .polar_style import PolarStyle, style_angle_rad

_LOWEST_ROOTED_RAD = np.radians(8)  # under this, a raised style gives wider hours near noon
_MONTHS_WEIGHT = 0.8  # their depth against the hours' width, which counts for more under a shallow style
# By the style's angle in degrees: the innermost ring, as a share of the outermost.
_INNER_SCALES = ((15, 45), (0.44, 0.3))
_INNER_SCALE_WITH_LEGEND = 0.45
_CORNER_SHARE = 0.45  # the radius of a ring's corners, as a share of half the field's shorter side
_ROWS_SHARE = 0.5  # of the field's length along a raised style
_SHARE_ON_ROWS = 0.962  # of the sunlit whole hours: 95% are left when the kit has shaded a few
_STEEPEST_SLOPE = np.tan(np.radians(85))  # a style is never made lower for a Sun that grazes more than this
_GRAZING = 0.01  # the sine of the lowest Sun over a plate that still casts a shadow
_SPARE_LENGTH = 1.04  # the shadow goes a little past the last ring, since its very end is blurred
_SHORTEST_STYLE_SHARE = 0.3  # of half the plate's shorter side
_UNFAMILIAR_COST = 0.06  # each step down the list of calendars must save this share of the style's length

Spiders = dict[str | None, Spider]  # by the half-year that a plate serves, or None for the whole year


def design(config: Config) -> FinDial:
    is_rooted = style_angle_rad(config) >= _LOWEST_ROOTED_RAD
    plate = Plate(config, config.dial_as(Flat).spider_aspect, chapter_ring=is_rooted)
    style = PolarStyle(plate)
    fin, spiders = _on_rings(plate, style) if is_rooted else _on_rows(plate, style)
    shadows = style.shadows(fin)
    faces = [_face(plate, style, replace(own, shadows=shadows), half) for half, own in spiders.items()]
    remarks = []
    if len(faces) > 1:
        remarks.append(plate.theme.words("note.split"))
    if fin.thickness_mm:
        remarks.append(plate.theme.words("note.thick"))
    return FinDial(config=config, faces=faces, gnomon=fin, remarks=remarks)


def _on_rings(plate: Plate, style: PolarStyle) -> tuple[Fin, Spiders]:
    """Rings that fill the field, and a style just long enough to shade them all."""
    depth_mm = plate.frame.depth_mm + plate.theme.mm(1.2, 0.4)
    root_xy = style.root_xy(plate.gnomon_placer(depth_mm), _MONTHS_WEIGHT * np.sin(style.angle_rad))
    inner_scale = float(np.interp(np.degrees(style.angle_rad), *_INNER_SCALES))
    rings = Rings(root_xy, _ring_outline(plate, depth_mm), inner_scale)
    if not Polygon(rings.curve(0)).contains(shapely.Point(root_xy).buffer(style.thickness_mm / 2 + 0.5)):
        raise plate.config.refusal("dial.gnomon.position", "too near the edge to leave room for the months")
    longest_mm = style.longest_rooted_mm(root_xy)
    trial = style.rooted(root_xy, longest_mm)

    def length_mm(spider: Spider) -> float:
        return _SPARE_LENGTH * spider.style_span_mm()[1]

    spiders = _spiders(plate, style, trial, rings, length_mm)
    if any(plate.lacks_room_beside(own.area | Polygon(rings.curve(0))) for own in spiders.values()):
        rings = replace(rings, inner_scale=_INNER_SCALE_WITH_LEGEND)
        spiders = _spiders(plate, style, trial, rings, length_mm)
    needed_mm = max(*map(length_mm, spiders.values()), _SHORTEST_STYLE_SHARE * plate.frame.centre.min())
    if needed_mm > longest_mm:  # the foot has no room, so the rings come to meet the shadow
        rings = replace(rings, outline=Polygon(rings.scaled(longest_mm / needed_mm)))
        spiders = {half: replace(own, scale=rings) for half, own in spiders.items()}
        needed_mm = longest_mm
    given_mm = style.given_length_mm(root_xy)
    if given_mm and given_mm < needed_mm / _SPARE_LENGTH:
        raise _too_low(plate, needed_mm / _SPARE_LENGTH * np.sin(style.angle_rad))
    return style.rooted(root_xy, given_mm or needed_mm), spiders


def _ring_outline(plate: Plate, depth_mm: float) -> Polygon:
    contour = plate.frame.contour(depth_mm)
    if plate.frame.round:
        return contour
    corner_mm = _CORNER_SHARE * (plate.frame.centre.min() - depth_mm)
    return planar.inset(contour, corner_mm).buffer(corner_mm, quad_segs=24)


def _on_rows(plate: Plate, style: PolarStyle) -> tuple[Fin, Spiders]:
    """Rows across the plate, and the tallest raised style whose shadow stays on them nearly all day."""
    placer = plate.gnomon_placer(plate.frame.depth_mm)
    middle_xy = placer.middle_xy
    half_mm = style.strip_half_mm(middle_xy, _ROWS_SHARE)
    rows = style.rows(middle_xy, half_mm)

    def reach_mm(spider: Spider) -> float:
        """From the style's middle to the further end of what is read."""
        middle_mm = np.linalg.norm(np.diff(spider.shadows.fin.edge, axis=0)) / 2
        return float(_SPARE_LENGTH * np.abs(np.array(spider.style_span_mm()) - middle_mm).max())

    # Any low style shows which calendar suits the rows.
    spiders = _spiders(plate, style, style.raised(middle_xy, half_mm / 3, half_mm), rows, reach_mm)
    readings = np.hstack([_row_readings(plate, style, own) for own in spiders.values()])
    foot_xy, height_mm = placer.raised(style.along_xy, style.angle_rad, half_mm, readings, _SHARE_ON_ROWS)
    shadows = style.shadows(style.raised(foot_xy, height_mm, 1.0))
    spiders = {half: replace(own, shadows=shadows) for half, own in spiders.items()}
    needed_mm = max(map(reach_mm, spiders.values()))
    shortfall = needed_mm / style.longest_raised_half_mm(height_mm)
    if shortfall > 1:  # its low end would touch the plate, so the rows close up
        rows = style.rows(middle_xy, half_mm / shortfall)
        spiders = {half: replace(own, scale=rows) for half, own in spiders.items()}
        needed_mm = max(map(reach_mm, spiders.values()))
    return style.raised(foot_xy, height_mm, needed_mm), spiders


def _row_readings(plate: Plate, style: PolarStyle, spider: Spider) -> Array:
    """For the year's sunlit whole hours: the shadow's slope, and the row's place along the style."""
    whole_hours = np.flatnonzero(spider.sunlight.in_range(np.arange(24)))
    days, hours = np.meshgrid(spider.calendar.days[::2], whole_hours)
    suns = spider.suns(days, hours)
    is_lit = (suns[..., 2] > LOW_SUN) & (plate.surface.incidence(suns) > _GRAZING)
    sky = spider.sunlight.sky
    slopes = sideways_slopes(sky, plate.surface, sky.hour_angle_rad(suns[is_lit]))
    slopes = np.clip(slopes, -_STEEPEST_SLOPE, _STEEPEST_SLOPE)
    ends_mm = [
        (spider.scale.curve(share)[0] - spider.shadows.fin.foot_xy) @ style.along_xy for share in (0, 1)
    ]
    return np.array([slopes, np.interp(spider.calendar.share(days[is_lit]), (0, 1), ends_mm)])


def _spiders(
    plate: Plate, style: PolarStyle, fin: Fin, scale: DateScale, length_mm: Callable[[Spider], float]
) -> Spiders:
    """For each plate, the calendar that needs a short style: the months of short shadows go near it."""
    sunlight, shadows = plate.config.sunlight, style.shadows(fin)
    spiders: Spiders = {}
    for half, calendars in _calendars(plate).items():
        choices = [Spider(sunlight, shadows, calendar, scale, plate.frame.field) for calendar in calendars]
        costs = [length_mm(own) * (1 + _UNFAMILIAR_COST * rank) for rank, own in enumerate(choices)]
        spiders[half] = choices[int(np.argmin(costs))]
    return spiders


def _calendars(plate: Plate) -> dict[str | None, list[Calendar]]:
    config, sunlight = plate.config, plate.config.sunlight
    if config.dial_as(Flat).halves == "split":
        return {half: half_year_calendars(config.time.solstice_days, half) for half in (DEC_JUN, JUN_DEC)}
    hours = np.arange(0, 24, 0.25)
    days = np.arange(YEAR_DAYS)[:, None]
    suns = sunlight.suns(*config.time.angles_rad(days, hours[sunlight.in_range(hours, 0.25)]))
    is_lit = Obstacles().let_through(suns, plate.surface.normal)
    return {None: whole_year_calendars(np.asarray(is_lit.any(axis=1)))}


def _too_low(plate: Plate, least_mm: float) -> Exception:
    return plate.config.refusal(
        "dial.gnomon.height",
        f"too low for its shadow to reach every month; it must be {np.ceil(least_mm):g} mm or more",
    )


def _face(plate: Plate, style: PolarStyle, spider: Spider, half: str | None) -> Face:
    theme, frame, fin = plate.theme, plate.frame, spider.shadows.fin
    placer = plate.label_placer(fin)
    lines = SpiderLines(plate.config, spider, theme, placer)
    legend = Legend(plate.config, theme, plate.numerals)
    lines.explain(legend)
    legend.maker_note(style.maker_note(fin))
    taken, has_sun = spider.area, False
    if isinstance(spider.scale, Rings):
        around = [*frame.chapter_ring(lines.rays(1)), *lines.leaders(frame)]
        taken |= planar.lines([path for item in around if isinstance(item, Shape) for path in item.paths])
        if has_sun := spider.scale.inner_scale < _INNER_SCALE_WITH_LEGEND:
            hub_mm = Polygon(spider.scale.curve(0)).exterior.distance(shapely.Point(fin.foot_xy))
            around += sunburst(theme, fin.foot_xy, 0.2 * hub_mm, 0.6 * hub_mm)
            taken |= planar.disc(fin.foot_xy, 0.6 * hub_mm)
    else:
        around = end_numerals(plate.numerals, theme, placer, lines.rays(0), lines.rays(1))
    legend.summer_key(plate.numerals, around)
    MonthNames(lines, plate.numerals).place()
    if has_sun:
        lines.number_inner_ends(plate.numerals)
    if isinstance(spider.scale, Rings):
        lines.number_short_lines(plate.numerals)
    else:
        lines.number_loops(plate.numerals)
    name = face_name(half)
    drawing = plate.drawing(
        name, fin, legend, [*lines.items(), *around], taken, has_sun=has_sun, by_edge=True
    )
    return Face(
        name,
        drawing,
        plate.surface,
        frame.outline,
        BY_DATE,
        tuple(spider.shadows.edges),
        half=half,
        holes=frame.holes,
        maker_notes=legend.maker_notes,
    )
