"""A turned part as a measured drawing and as a table, for making it on a lathe."""

import numpy as np
import shapely

from dialgen.arrays import Array
from dialgen.config.model import Config
from dialgen.drawing.shapes import Drawing, Item, Shape, filled, line
from dialgen.drawing.text import LEFT, RIGHT
from dialgen.geometry import planar
from dialgen.layout.page_foot import PageFoot
from dialgen.theme import Theme

_TABLE_STEP_MM = 0.25
_SCALES = (5, 4, 3, 2.5, 2, 1.5, 1, 0.5, 0.2, 0.1)
_STATION_STEPS_MM = (1, 2, 2.5, 5, 10, 20, 50)
_TEXT_MM, _ROW_MM = 2.2, 3.6
_HEAD_MM = 34.0  # for the title and the note
_COLUMN_GAP_MM = 22.0


def _side(section: Array) -> Array:
    """The outer side, as radius and height from the foot up. Before it come the three corners of the bore."""
    return section[3:-1]


def profile_csv(section: Array) -> bytes:
    radii_mm, heights_mm = _side(section).T
    stations_mm = np.append(np.arange(0, heights_mm[-1], _TABLE_STEP_MM), heights_mm[-1])
    rows = zip(stations_mm, np.interp(stations_mm, heights_mm, radii_mm), strict=True)
    lines = [f"{height_mm:.2f},{radius_mm:.3f},{2 * radius_mm:.3f}\n" for height_mm, radius_mm in rows]
    return "".join(["height_mm,radius_mm,diameter_mm\n", *lines]).encode()


def measured_page(section: Array, title: str, config: Config, number: int) -> Drawing:
    """The part cut lengthwise, with its diameter at each of a row of heights."""
    theme, foot = Theme.of(config), PageFoot(config, config.paper_mm)
    words, pen = theme.words, theme.pen(_TEXT_MM)
    left, top, width_mm, height_mm = foot.room
    radii_mm, heights_mm = _side(section).T
    room = min(
        (height_mm - _HEAD_MM - 2 * _ROW_MM) / heights_mm[-1],
        (width_mm - 3 * _COLUMN_GAP_MM) / (2 * radii_mm.max()),
    )
    scale = next((own for own in _SCALES if own <= room), room)
    x, y = left + width_mm / 2, top + _HEAD_MM + _ROW_MM + scale * heights_mm[-1]

    def at(points: Array | list[tuple[float, float]]) -> Array:
        return np.asarray(points) * (scale, -scale) + (x, y)

    halves = [shapely.Polygon(at(section * (way, 1))) for way in (-1, 1)]
    body = shapely.union_all(halves)
    note = words(
        "page.lathe", scale=scale, bore=2 * section[1, 0], depth=section[1, 1], length=heights_mm[-1]
    )
    items: list[Item] = [
        theme.pen(4.5, bold=True).label(title, (left, top + 4), LEFT),
        *theme.pen(2.4).paragraph(note, left, top + 11, width_mm)[0],
        filled(body, theme.wash(theme.style.ring)),
        Shape(planar.hatched(halves[0], 1.6), theme.faint),
        line(at([(0, -2), (0, heights_mm[-1] + 2)]), theme.stroke(0.15, dash=(5, 1, 0.5, 1))),
        filled(body, theme.medium, "profile"),
    ]
    step_mm = next((own for own in _STATION_STEPS_MM if own * scale >= _ROW_MM), heights_mm[-1])
    stations_mm = np.append(np.arange(0, heights_mm[-1] - 0.9 * step_mm, step_mm), heights_mm[-1])
    column_x = x + scale * radii_mm.max() + _COLUMN_GAP_MM
    head_y = y - scale * heights_mm[-1] - 1.5 * _ROW_MM
    items.append(pen.label(words("page.lathe_height"), (column_x - 6, head_y), RIGHT))
    items.append(pen.label("Ø", (column_x + 6, head_y), RIGHT))
    for station_mm, radius_mm in zip(stations_mm, np.interp(stations_mm, heights_mm, radii_mm), strict=True):
        start = at([(radius_mm, station_mm)])[0]
        items += [
            line([start, (column_x - 14, start[1])], theme.faint),
            pen.label(words.number(station_mm, 1, trim=True), (column_x - 6, start[1]), RIGHT),
            pen.label(words.number(2 * radius_mm, 2), (column_x + 6, start[1]), RIGHT, role="label diameter"),
        ]
    return Drawing(*foot.paper_mm, [*items, *foot.items(title, number)], title)
