"""The page with a moved dial's wedge, at true size, and how to use it."""

import numpy as np
import shapely

from dialgen.checking.moving import LEAST_WEDGE_DEG, STEEPEST_WEDGE_DEG, Move
from dialgen.dial.model import settings_of
from dialgen.drawing.shapes import Drawing, Item, arrow, bounds, filled, line, moved
from dialgen.drawing.text import LEFT, RIGHT
from dialgen.errors import InputError
from dialgen.kits import nets
from dialgen.layout.page_foot import PageFoot
from dialgen.theme import Theme
from dialgen.types import with_dial

_THIN_END_MM = 12.0  # a wedge that runs out to nothing cannot be cut
_SHORTEST_MM = 120.0
_AROUND_MM = 14.0  # for the dimensions
_WIDEST_TEXT_MM = 240.0


def wedge_page(move: Move) -> Drawing | None:
    """None if the dial needs no wedge."""
    config, wedge_deg = with_dial(move.config), move.wedge_deg
    if wedge_deg is None or abs(wedge_deg) > STEEPEST_WEDGE_DEG:
        raise InputError(
            "--out: no wedge will serve this dial there; put the new site in its config, and build it"
        )
    if abs(wedge_deg) < LEAST_WEDGE_DEG:
        return None
    theme, foot = Theme.of(config), PageFoot(config, config.paper_mm[::-1])
    left, top, width_mm, height_mm = foot.room
    title = theme.words("wedge.title", angle=theme.words.number(abs(wedge_deg), 2, trim=True))
    items: list[Item] = [theme.pen(4.2, bold=True).label(title, (left, top + 3), LEFT)]
    y = top + 9
    for text in _texts(move, wedge_deg, theme):
        rows, y = theme.pen(2.4).paragraph(text, left, y, min(width_mm, _WIDEST_TEXT_MM))
        items, y = items + rows, y + 1.2
    room_mm = np.array([width_mm, top + height_mm - y]) - 2 * _AROUND_MM
    slope = np.tan(np.radians(abs(wedge_deg)))
    wanted_mm = max(settings_of(config).size_mm[0], _SHORTEST_MM)
    run_mm = float(np.floor(min(wanted_mm, room_mm[0], (room_mm[1] - _THIN_END_MM) / slope)))
    wedge = _wedge(max(run_mm, 1.0), wedge_deg, config.print.units, theme)
    x0, y0, x1, y1 = bounds(wedge)
    items += moved(wedge, left + (width_mm - x0 - x1) / 2, (y + top + height_mm - y0 - y1) / 2)
    return Drawing(*foot.paper_mm, [*items, *foot.items(title, 1)], title)


def _texts(move: Move, wedge_deg: float, theme: Theme) -> list[str]:
    config, words, home = with_dial(move.config), theme.words, move.config.made_for
    assert home
    here, there = (words.position(own.latitude_deg, own.longitude_deg) for own in (home, config.site))
    side, units = "north" if wedge_deg > 0 else "south", config.print.units
    run_mm = 914.4 if units == "inch" else 1000.0
    rise = words.length(run_mm * np.tan(np.radians(abs(wedge_deg))), units)
    hangs = settings_of(config).mount(home.latitude_deg).hangs
    return [
        words("wedge.places", home=here, site=there),
        f"{words('wedge.cut')} {words('wedge.larger', rise=rise, run=words.length(run_mm, units))}",
        words(f"wedge.{'wall' if hangs else 'stand'}_{side}"),
        words("wedge.card"),
    ]


def _wedge(run_mm: float, wedge_deg: float, units: str, theme: Theme) -> list[Item]:
    """Seen from the east, so that north is to the right. Its lower edge starts at the origin."""
    words, thick_mm = theme.words, _THIN_END_MM + run_mm * np.tan(np.radians(abs(wedge_deg)))
    south_mm, north_mm = (_THIN_END_MM, thick_mm) if wedge_deg > 0 else (thick_mm, _THIN_END_MM)
    corners = np.array([(0, 0), (run_mm, 0), (run_mm, -north_mm), (0, -south_mm)])
    shape, pen, y = shapely.Polygon(corners), theme.pen(2.6, theme.style.second, bold=True), -_THIN_END_MM / 2
    items: list[Item] = [filled(shape, theme.wash(theme.style.tint)), nets.cut(theme, shape)]
    items.append(line([(0, -_THIN_END_MM), (run_mm, -_THIN_END_MM)], nets.guide(theme, []).ink, "guide"))
    for start, end, gap_mm in ((0, 1, 5), (1, 2, 5), (3, 0, 5)):
        length = words.length(float(np.linalg.norm(corners[end] - corners[start])), units)
        items += nets.dimension(theme, corners[start], corners[end], gap_mm, length)
    letters = [
        pen.label(words("compass.s"), (2, y), LEFT),
        pen.label(words("compass.n"), (run_mm - 2, y), RIGHT),
    ]
    pointer = arrow((run_mm - 22, y), (run_mm - 7, y), theme.stroke(0.35, theme.style.second), 2.6)
    return [*items, *letters, *(pointer if run_mm > 30 else [])]
