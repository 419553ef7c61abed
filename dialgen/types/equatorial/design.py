"""The disc's two faces, with date rings or with a bead's lines."""

import numpy as np
import shapely

from dialgen.artwork import disc
from dialgen.artwork.correction_graph import legend_with_graph
from dialgen.artwork.date_rings import explain_rings, halves_sentence, ring_items
from dialgen.artwork.frame import Frame
from dialgen.artwork.holes import hole_diameter_mm
from dialgen.artwork.hours import Numerals, mostly_summer_time
from dialgen.artwork.legend import Legend, free_of
from dialgen.artwork.nodus_lines import NodusLines
from dialgen.artwork.ring_plan import RingPlan
from dialgen.config.model import Config
from dialgen.dial import stock
from dialgen.dial.model import BY_DATE, BY_NODUS, BY_STYLE, Face
from dialgen.drawing.placer import Placer
from dialgen.drawing.shapes import Drawing, Item, visible
from dialgen.geometry import planar
from dialgen.geometry.gnomons import Rod
from dialgen.geometry.shadows import Shadows
from dialgen.records import record
from dialgen.sun.dial_time import DEC_JUN, JUN_DEC, calendar_date
from dialgen.theme import Theme

from . import Equatorial

_LOWEST_DECLINATION_DEG = 7.5  # at which a bead of the default height still throws its spot on the plate
_HIGHEST_BEAD_SHARE = 0.35  # of the field's radius
_ROD_PAST_BEAD = 1.6  # the rod's height, in heights of its bead
_SMALLEST_WITH_TWO_ROWS_MM = 80.0  # on a smaller disc a second row of numerals would leave the lines no room
_LARGEST_LEGEND_SCALE = 1.5  # short days leave it half the disc
_SUNBURST_SHARES = (0.24, 0.15)  # of the field's radius, tried in turn


@record()
class _Lines:
    """What is drawn in a face's field, the ground that it covers, and its hours."""

    items: list[Item]
    ground: shapely.Geometry
    hours: list[float]


def design(config: Config) -> disc.DiscDial:
    settings = config.dial_as(Equatorial)
    frames = {name: _frame(config, side) for name, side in disc.FACES.items()}
    frame = frames["north-face"]  # the two differ only in which row of numerals is the large one
    layer_mm, diameter_mm = stock.layer_mm(config), stock.rod_diameter_mm(config)
    if settings.date_scale == "nodus":
        bead_mm = _bead_height_mm(config, frame)
        height_mm = bead_mm * _ROD_PAST_BEAD + diameter_mm
        beads_mm: tuple[float, ...] = (-layer_mm - bead_mm, layer_mm + bead_mm)
        remark = _off_plate(config, frame, bead_mm)
    else:
        height_mm = settings.gnomon.height_mm or round(disc.ROD_SHARE * frame.width_mm / 2)
        beads_mm, remark = (), frame.theme.words("note.grazing")
    rod = Rod(config.site.sky.axis, diameter_mm, -layer_mm - height_mm, layer_mm + height_mm, beads_mm)
    faces = [_face(config, frames[name], name, rod) for name in disc.FACES]
    return disc.DiscDial(config=config, faces=faces, gnomon=rod, remarks=[remark], frame=frame)


def _frame(config: Config, side: int) -> Frame:
    size_mm = config.dial_as(Equatorial).size_mm[0]
    theme = Theme.of(config, size_mm)
    summer_leads = mostly_summer_time(config, disc.disc_surface(config, side, np.zeros(2), 0))
    numerals = Numerals(config, theme, summer_leads, second_row=size_mm >= _SMALLEST_WITH_TWO_ROWS_MM)
    return Frame("round", size_mm, size_mm, theme, numerals, hole_diameter_mm(config, size_mm))


def _bead_height_mm(config: Config, frame: Frame) -> float:
    field_mm = frame.radius_mm(frame.depth_mm)
    usual_mm = round(field_mm * np.tan(np.radians(_LOWEST_DECLINATION_DEG)), 1)
    height_mm = config.dial_as(Equatorial).gnomon.height_mm or usual_mm
    highest_mm = _HIGHEST_BEAD_SHARE * field_mm
    if height_mm > highest_mm:
        raise config.refusal(
            "dial.gnomon.height",
            "the spot would miss the plate nearly all year; "
            f"the bead may be {np.floor(highest_mm):g} mm high",
        )
    return float(height_mm)


def _off_plate(config: Config, frame: Frame, bead_mm: float) -> str:
    """Says on which days, around the equinoxes, the bead's shadow falls beyond the field."""
    declination_rad = float(np.arctan(bead_mm / frame.radius_mm(frame.depth_mm)))
    spells = []
    for half, first_rad in ((DEC_JUN, -declination_rad), (JUN_DEC, declination_rad)):
        first, last = (config.time.day_of_declination(own, half) for own in (first_rad, -first_rad))
        spells.append((calendar_date(first), calendar_date(last)))
    return frame.theme.words("plate.off", spells=frame.theme.words.date_ranges(spells))


def _face(config: Config, frame: Frame, name: str, rod: Rod) -> Face:
    theme, side, layer_mm = frame.theme, disc.FACES[name], stock.layer_mm(config)
    surface = disc.disc_surface(config, side, frame.centre, layer_mm)
    config = config.for_face(surface.normal)
    title = disc.face_title(theme.words, name)
    legend = Legend(config, theme, frame.numerals, largest_scale=_LARGEST_LEGEND_SCALE)
    gap_mm = stock.stand_gap_mm(config)
    border = legend.inscribe(frame, gap_mm)
    legend.maker_note(theme.words("plate.rod", diameter=rod.diameter_mm, height=rod.to_mm - layer_mm))
    if rod.beads_mm:
        bead_mm = rod.beads_mm[-1] - layer_mm
        nodus, read_by = surface.to_space(frame.centre, bead_mm), BY_NODUS
        lines = _bead_lines(legend, Shadows(config.sunlight, surface, nodus, frame.field))
        legend.note(_off_plate(config, frame, bead_mm))
        legend.maker_note(theme.words("plate.bead", height=bead_mm))
    else:
        nodus, read_by = None, BY_DATE if config.time.has_eot else BY_STYLE
        lines = _ring_lines(legend, frame, side)
    numerals = _numerals(legend, frame, side, lines.hours, title)
    middle = _legend_and_hub(legend, frame, lines, rod.diameter_mm)
    if legend.lacks_halves:
        border = Legend(config, theme, frame.numerals).inscribe(
            frame, gap_mm, halves_sentence(theme.words, side)
        )
    items = [*frame.washes(), *lines.items, *frame.lines(), *middle, *numerals, *border]
    drawing = Drawing(frame.width_mm, frame.height_mm, visible(items), title)
    style = surface.to_space([frame.centre, frame.centre], np.array([0, rod.to_mm - layer_mm]))
    return Face(
        name,
        drawing,
        surface,
        frame.outline,
        read_by,
        shadow_edges=(style,),
        nodus=nodus,
        holes=frame.holes,
        maker_notes=legend.maker_notes,
    )


def _ring_lines(legend: Legend, frame: Frame, side: int) -> _Lines:
    config = legend.config
    plan = RingPlan(config, frame, side, config.dial_as(Equatorial).date_scale == "calendar")
    explain_rings(plan, legend)
    return _Lines(ring_items(plan), plan.fan.buffer(plan.tick_mm / 2), plan.hours)


def _bead_lines(legend: Legend, shadows: Shadows) -> _Lines:
    config, theme = legend.config, legend.theme
    lines = NodusLines(config, shadows, theme, Placer(shadows.field, theme.mm(0.5, 0.3)))
    lines.draw_hours(60 if config.time.has_eot else 30)
    lines.draw_dates()
    lines.draw_extra_lines()
    lines.label_lines()
    lines.explain(legend)
    return _Lines(lines.washes() + lines.items(), lines.extent(), list(lines.hours))


def _numerals(legend: Legend, frame: Frame, side: int, hours: list[float], caption: str) -> list[Item]:
    """The chapter ring, and its key."""
    assert frame.numerals
    angles_rad = disc.shadow_angle_rad(side, legend.config.time.mean_hour_angle_rad(np.array(hours)))
    directions = planar.polar((0, 0), 1, angles_rad)
    rays = [(hour, frame.centre, direction) for hour, direction in zip(hours, directions, strict=True)]
    items = frame.chapter_ring(rays, caption)
    if not hours:
        legend.note(legend.theme.words("plate.never"))
    else:
        legend.summer_key(frame.numerals, items)
    return items


def _legend_and_hub(legend: Legend, frame: Frame, lines: _Lines, rod_mm: float) -> list[Item]:
    """In the ground that the lines leave. The hub has a sunburst if the whole legend still fits."""
    theme, centre, gap_mm = frame.theme, frame.centre, frame.theme.mm(1.0, 0.4)
    free = free_of(frame.field, [lines.ground, *lines.items], gap_mm)
    bare_mm = disc.hub_radius_mm(theme, rod_mm)
    clear_mm = shapely.distance(lines.ground, shapely.Point(centre)) if lines.hours else np.inf
    sunbursts_mm = [share * frame.radius_mm(frame.depth_mm) for share in _SUNBURST_SHARES]
    radii_mm = [own for own in sunbursts_mm if theme.style.ornament and bare_mm < own < clear_mm]
    for fit in (legend_with_graph, Legend.fit_centred, Legend.fit_whole):
        for radius_mm in [*radii_mm, bare_mm]:
            words = fit(legend, free - planar.disc(centre, radius_mm + gap_mm), centre[0])
            if words is not None:
                return [*disc.hub(theme, centre, rod_mm, radius_mm), *words]
    words = legend.fit_partly(free - planar.disc(centre, bare_mm + gap_mm), centre[0])
    return [*disc.hub(theme, centre, rod_mm), *words]
