"""The picture on how to read a dial: its face with the shadow, and the place to read under a lens."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from dialgen.arrays import Array
from dialgen.dial.gnomon_shadow import gnomon_shadow
from dialgen.dial.model import BY_DATE, TURNS, Dial
from dialgen.drawing.shapes import Ink, Item, Label, Shape, clipped_to, filled, fitted, visible
from dialgen.geometry import planar
from dialgen.layout.instructions.painting import simplified
from dialgen.layout.instructions.reading import Example
from dialgen.sun import precise
from dialgen.theme import WHITE, Theme

_SHADOW = "#a4abb6"
_DETAIL_MM = 0.04  # in the picture
_TALLEST_FACE_MM = 80.0
_LENS_SHARE = 0.15  # the lens's radius, of the picture's width
_LARGEST_LENS_MM = 28.0
_MAGNIFICATION = 3.0
_GAP_MM = 6.0
_RING_MM = 3.0  # the radius of the ring around the place to read
_TIME_MM = 5.0


def reading_picture(dial: Dial, example: Example | None, width_mm: float, theme: Theme) -> list[Item]:
    """From the origin down. Without an example it is the first face alone."""
    face = example.face if example else dial.faces[0]
    lens_mm = min(_LENS_SHARE * width_mm, _LARGEST_LENS_MM)
    face_mm = min(
        width_mm - 2 * lens_mm - _GAP_MM, _TALLEST_FACE_MM * face.drawing.width_mm / face.drawing.height_mm
    )
    height_mm = max(face_mm * face.drawing.height_mm / face.drawing.width_mm, 2 * (lens_mm + _TIME_MM))
    left = (width_mm - face_mm - 2 * lens_mm - _GAP_MM) / 2
    matrix = fitted([filled(face.outline, theme.fine)], left, 0, face_mm, height_mm)
    if example is None:
        return [item.moved(matrix) for item in visible(face.drawing.items)]
    turn = _turn(dial, example)
    shadow = gnomon_shadow(dial, face, example.sun, example.day)
    art = _in_the_sun(dial, example, turn, shadow, theme)
    spot = _place_to_read(example, turn, shadow)
    centre = np.array([left + face_mm + _GAP_MM + lens_mm, height_mm / 2 - _TIME_MM])
    small = [_plain(item.moved(matrix)) for item in art if "minute" not in item.role]
    pen = theme.pen(_TIME_MM, theme.style.second, bold=True)
    time = pen.label(example.reading, centre + (0, lens_mm + _TIME_MM), role="label example-time")
    return [*small, *_lens(art, spot, matrix, centre, lens_mm, theme), time]


def _in_the_sun(
    dial: Dial, example: Example, turn: Array, shadow: shapely.Geometry, theme: Theme
) -> list[Item]:
    """The face as it is set, with the shadow under its lines and today's date line picked out."""
    art = [item.moved(turn) if TURNS in item.data else item for item in visible(example.face.drawing.items)]
    washes = [item for item in art if isinstance(item, Shape) and item.ink.wash]
    # The shadow's outline keeps that of a thin rod from vanishing in the small picture.
    items = [*washes, filled(shadow, Ink(_SHADOW, example.face.drawing.width_mm / 500, _SHADOW), "shadow")]
    lines = [item for item in art if item not in washes]
    today = Ink(theme.style.further, example.face.drawing.width_mm / 400)
    picked = [replace(shape, ink=today) for shape in example.date_lines] if dial.config.time.has_eot else []
    return visible([*items, *lines, *picked])


def _plain(item: Item) -> Item:
    return item if isinstance(item, Label) else replace(item, paths=simplified(item.strokes, _DETAIL_MM))


def _lens(
    art: Sequence[Item], spot: Array, matrix: Array, centre: Array, radius_mm: float, theme: Theme
) -> list[Item]:
    """The art around a spot, enlarged and tied to that spot in the picture that `matrix` makes of the art."""
    scale = _MAGNIFICATION * float(matrix[0, 0])
    reach_mm = radius_mm / scale
    near = [item for item in art if _may_reach(item, spot, reach_mm)]
    x, y = centre - scale * spot
    enlarging = planar.placement(x, y, scale=scale)
    enlarged = [item.moved(enlarging) for item in clipped_to(near, shapely.Point(spot).buffer(reach_mm))]
    lens = planar.disc(centre, radius_mm)
    source = planar.disc(planar.mapped(spot, matrix), radius_mm / _MAGNIFICATION)
    tie = planar.clipped([np.array([planar.mapped(spot, matrix), centre])], lens | source, inside=False)
    ring, ink = planar.disc(centre, _RING_MM), theme.stroke(0.4, theme.style.second)
    return [
        *enlarged,
        filled(lens | source, ink),
        Shape(tie, ink),
        filled(ring, Ink(WHITE, 0.9)),
        filled(ring, ink, "place-to-read"),
    ]


def _may_reach(item: Item, spot: Array, reach_mm: float) -> bool:
    points = item.points
    return bool((points.min(axis=0) < spot + reach_mm).all() and (points.max(axis=0) > spot - reach_mm).all())


def _turn(dial: Dial, example: Example) -> Array:
    """The map that sets the face's turning items to clock time."""
    turning = example.face.turning
    if turning is None:
        return planar.placement()
    ahead_s = dial.config.time.correction_s(precise.eot_s(example.ut_days), example.clock_offset_s)
    matrix = planar.placement(angle_rad=float(turning.rad_per_s * ahead_s))
    matrix[:, 2] = turning.centre_xy - planar.mapped(turning.centre_xy, matrix)
    return matrix


def _place_to_read(example: Example, turn: Array, shadow: shapely.Geometry) -> Array:
    """The spot, or the point of the hour's line that is nearest today's line or the numeral."""
    face, shapes = example.face, example.hour_shapes
    if (spot_xy := face.place_to_read(example.sun, example.day)) is not None:
        return spot_xy
    if shapes[0].role == "hour-mark":
        return shapes[0].middle
    hour_line = planar.lines([planar.mapped(path, turn) for shape in shapes for path in shape.paths])
    if face.read_by == BY_DATE and example.date_lines:
        goal = planar.lines([path for shape in example.date_lines for path in shape.strokes])
    else:
        goal = face.outline.exterior
        if example.numerals:
            goal = shapely.Point(planar.mapped(example.numerals[0].points.mean(axis=0), turn))
        shaded = hour_line & shadow.buffer(face.drawing.width_mm / 200)
        hour_line = hour_line if shaded.is_empty else shaded
    return np.array(shapely.shortest_line(hour_line, goal).coords[0])
