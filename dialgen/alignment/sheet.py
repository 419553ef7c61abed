"""An alignment in the config's language, as text and as a page."""

import math
import textwrap

import numpy as np

from dialgen.alignment.align import Alignment, Magnetic
from dialgen.config.model import Config
from dialgen.drawing.placer import Placer
from dialgen.drawing.shapes import Drawing, Item, Shape, arrow, filled, line, moved
from dialgen.drawing.text import LEFT, RIGHT, upright
from dialgen.geometry import planar
from dialgen.language import NO_BREAK, Translator
from dialgen.theme import Theme

_OVERHEAD_DEG = 75  # under a higher Sun, a plumb line's shadow is too short to align by
_WIDTH_MM, _HEIGHT_MM, _MARGIN_MM = 210.0, 279.0, 12.0  # the page fits both A4 and Letter
_COLUMN_ENDS_MM, _HALF_TABLE_MM, _ROW_MM = (26, 64, 98), 95, 3.3
_LARGEST_ROSE_MM, _ROSE_RIM_MM = 80, 6


def _heading(found: Alignment, config: Config, words: Translator) -> list[str]:
    position = words.position(config.site.latitude_deg, config.site.longitude_deg)
    return [
        words("align.title"),
        config.heading(position, words.day(found.date, "yMMMd")),
    ]


def _facts(found: Alignment, config: Config, words: Translator) -> list[str]:
    tilt = words("align.tilt_rod" if config.mount.on_axis else "align.tilt_plate")
    facts = [
        f"{words('align.noon')}: {found.solar_noon} (UTC{found.utc_offset})",
        f"{tilt}: {words.number(found.tilt_deg, 2, trim=True)}°",
    ]
    if found.facing_deg is not None:
        facing = words("align.window" if config.mount.kind == "ceiling" else "align.facing")
        facts.append(f"{facing}: {words.number(found.facing_deg, 1, trim=True)}°")
    if config.mount.kind in ("ceiling", "portable"):
        facts.append(words(f"page.level_{config.mount.kind}"))
    if config.mount.is_portable:
        return [*facts, words("page.align_portable")]
    facts.append(f"{words('align.magnetic')}: {_compass_text(found.magnetic, words)}")
    if found.magnetic.unreliable:
        facts.append(words("align.weak"))
    facts.append(words("align.how" if found.shadows else "align.no_sun"))
    if any(shadow.sun_altitude_deg > _OVERHEAD_DEG for shadow in found.shadows):
        facts.append(words("align.overhead"))
    return facts


def _compass_text(magnetic: Magnetic, words: Translator) -> str:
    model = {"model": magnetic.model, "years": f"{magnetic.valid_from}–{magnetic.valid_to}"}
    angle_deg = magnetic.declination_deg
    if angle_deg is None:
        return words("align.expired", **model)
    side = words("compass.e" if angle_deg >= 0 else "compass.w")
    return words("align.magnetic_value", angle=abs(angle_deg), side=side, bearing=-angle_deg % 360, **model)


def _table(found: Alignment, words: Translator) -> list[tuple[str, str, str]]:
    rows = [
        (s.time, f"{words.number(s.bearing_deg, 1)}°", f"{words.number(s.sun_altitude_deg, 1)}°")
        for s in found.shadows
    ]
    return [(words("align.clock"), words("align.bearing"), words("align.altitude")), *rows] if rows else []


def sheet_text(found: Alignment, config: Config) -> str:
    words = Theme.of(config).words
    facts = [textwrap.fill(fact, 100) for fact in _facts(found, config, words)]
    table = [f"{time:>8} {bearing:>22} {altitude:>20}" for time, bearing, altitude in _table(found, words)]
    return "\n".join([*_heading(found, config, words), "", *facts, "", *table, ""]).replace(NO_BREAK, " ")


def sheet_page(found: Alignment, config: Config) -> Drawing:
    """With a rose of the day's shadows, to lay under the plumb line and turn until it agrees."""
    theme = Theme.of(config)
    words, pen, text_width_mm = theme.words, theme.pen(2.5), _WIDTH_MM - 2 * _MARGIN_MM
    title, place = _heading(found, config, words)
    items: list[Item] = [
        theme.pen(5, bold=True).label(title, (_MARGIN_MM, 15), LEFT),
        pen.label(pen.shortened(place, text_width_mm), (_MARGIN_MM, 23), LEFT),
    ]
    facts = _facts(found, config, words)
    if found.shadows and not config.mount.is_portable:
        facts.append(words("align.rose"))
    y = 31.0
    for fact in facts:
        rows, y = pen.paragraph(fact, _MARGIN_MM, y, text_width_mm)
        items, y = items + rows, y + 1.5
    table, y = _two_column_table(_table(found, words), theme, y)
    radius_mm = min((_HEIGHT_MM - _MARGIN_MM - y) / 2, _LARGEST_ROSE_MM) - _ROSE_RIM_MM
    rose = moved(_rose(found, theme, radius_mm), _WIDTH_MM / 2, y + radius_mm + _ROSE_RIM_MM)
    if config.mount.is_portable:
        rose = []
    paper_mm = config.paper_mm
    scale = min(paper_mm[0] / _WIDTH_MM, paper_mm[1] / _HEIGHT_MM)
    return Drawing(*paper_mm, moved([*items, *table, *rose], scale=scale), title)


def _two_column_table(
    table: list[tuple[str, str, str]], theme: Theme, top: float
) -> tuple[list[Item], float]:
    """The table's two halves side by side, and the y below them. Its first row is the heading."""
    per_half = max(math.ceil((len(table) - 1) / 2), 1)
    items: list[Item] = []
    for half, start in enumerate(range(1, len(table), per_half)):
        for index, row in enumerate([table[0], *table[start : start + per_half]]):
            pen = theme.pen(2.0, bold=index == 0)
            y = top + 4 if index == 0 else top + 5.2 + _ROW_MM * index
            for text, x in zip(row, _COLUMN_ENDS_MM, strict=True):
                items.append(pen.label(text, (x + _HALF_TABLE_MM * half, y), RIGHT))
    return items, top + 14 + _ROW_MM * per_half


def _rose(found: Alignment, theme: Theme, radius_mm: float) -> list[Item]:
    centre, red = (0, 0), theme.style.second
    ticks = [
        planar.polar(centre, radius_mm + np.array([0, 1 if degrees % 5 else 2.2]), math.radians(degrees))
        for degrees in range(360)
    ]
    north = theme.pen(3.2, red, bold=True).label(theme.words("compass.n"), (0, -radius_mm - 5))
    placer, rays = Placer(planar.disc(centre, radius_mm), gap_mm=0.3), []
    whole_hours_first = sorted(found.shadows, key=lambda shadow: not shadow.time.endswith("00"))
    for shadow in whole_hours_first:
        angle_rad = math.radians(shadow.bearing_deg)
        ink = theme.medium if shadow.time.endswith("00") else theme.faint
        rays.append(line([centre, planar.polar(centre, radius_mm, angle_rad)], ink))
        at, along_ray_rad = planar.polar(centre, radius_mm - 9, angle_rad), upright(angle_rad + math.pi / 2)
        placer.place([theme.pen(2.0).label(shadow.time, at, angle_rad=along_ray_rad)])
    rim = [filled(planar.disc(centre, radius_mm), theme.medium), Shape(ticks, theme.fine)]
    pointer = arrow(centre, (0, -radius_mm), theme.stroke(0.4, red), head_mm=4)
    return [*rim, north, *placer.cleared(rays), *pointer, *placer.labels]
