"""The points by which a face is marked out, and the rows of setting-out.csv and lines.csv.

All are measured from A, the plate's lower left corner: x towards B, its lower right corner, and y up it.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import astuple

import numpy as np
import shapely

from dialgen.arrays import Array
from dialgen.dial.model import AT_A_SPOT, Dial, Face, day_of, hour_of
from dialgen.drawing.shapes import Shape
from dialgen.geometry import planar
from dialgen.language import clock_text
from dialgen.layout.hour_angles import straight_hours
from dialgen.records import record

_POINT_COLUMNS = ("face", "item", "name", "point", "x_mm", "y_mm", "from_a_mm", "from_b_mm")
_LINE_COLUMNS = ("face", "time", "angle_deg", "x1_mm", "y1_mm", "x2_mm", "y2_mm")
_CURVE_TOLERANCE = 1 / 2000  # of the plate's width: a fair curve through a line's points stays this close
_ON_THE_LINE = 1 / 500  # of the plate's width: a mark this close to a drawn date line is on it


@record()
class Point:
    face: str
    item: str
    name: str
    number: int
    x_mm: float
    y_mm: float
    from_a_mm: float
    from_b_mm: float


def from_corner(face: Face, points_xy: Array) -> Array:
    """Points of a face's drawing, as x and y from A."""
    return np.asarray(points_xy * (1, -1) + (0, face.drawing.height_mm))


def face_points(dial: Dial, face: Face) -> list[Point]:
    result = []
    for item, name, spots in _marked_things(dial, face):
        for number, (x_mm, y_mm) in enumerate(from_corner(face, spots).tolist(), 1):
            from_a_mm, from_b_mm = math.hypot(x_mm, y_mm), math.hypot(face.drawing.width_mm - x_mm, y_mm)
            result.append(Point(face.name, item, name, number, x_mm, y_mm, from_a_mm, from_b_mm))
    return result


def _marked_things(dial: Dial, face: Face) -> Iterator[tuple[str, str, Array]]:
    """The kind, name and points of all that is set out: the gnomon, the hours, and then the rest."""
    for name, spots in dial.gnomon.fixing_points().items():
        yield "gnomon", name, spots
    is_flat = not face.surface.radius_mm
    if is_flat and face.nodus is not None and face.mirror is None:  # a mirror is among the fixing points
        yield "gnomon", "nodus", face.surface.to_flat(face.nodus)[None]
    elif is_flat and dial.mount.on_axis and face.shadow_edges:
        yield "gnomon", "centre", face.surface.to_flat(face.shadow_edges[0][0])[None]
    shapes = [item for item in face.drawing.items if isinstance(item, Shape)]
    for shape in sorted(shapes, key=lambda shape: not shape.role.startswith("hour")):
        name = " ".join(filter(None, (shape.data.get(key) for key in ("time", "half", "date", "value"))))
        if shape.role in ("hour-mark", "date-mark"):
            yield shape.role, name, shape.middle[None]
        elif shape.role.endswith(("-line", "noon-analemma")):
            sketch = planar.lines(shape.paths).simplify(_CURVE_TOLERANCE * face.drawing.width_mm)
            yield shape.role, name, shapely.get_coordinates(sketch)
    yield from _half_hour_marks(dial, face)


def _half_hour_marks(dial: Dial, face: Face) -> Iterator[tuple[str, str, Array]]:
    """On the date lines that carry minute marks. Where half hours have lines, those are set out already."""
    if face.read_by not in AT_A_SPOT or not face.spot:
        return
    lined = {hour_of(shape) for shape in face.hour_shapes}
    hours = [hour + 0.5 for hour in range(24) if hour + 0.5 not in lined]
    marked = {shape.data.get("date") for shape in face.drawing.shapes("minute-ticks")}
    sunlight = dial.config.sunlight
    for line in face.drawing.shapes("date-line"):
        if line.data["date"] not in marked or not hours:
            continue
        drawn = planar.lines(line.paths)
        spots = face.spot.falls(sunlight.suns(*sunlight.time.angles_rad(day_of(line), np.array(hours))))
        for hour, spot in zip(hours, spots, strict=True):
            if np.isfinite(spot).all() and drawn.dwithin(
                shapely.Point(spot), _ON_THE_LINE * face.drawing.width_mm
            ):
                yield "half-hour-mark", f"{line.data['date']} {clock_text(hour)}", spot[None]


def points_csv(dial: Dial) -> bytes:
    rows = [astuple(point) for face in dial.faces for point in face_points(dial, face)]
    return _csv(_POINT_COLUMNS, ([*row[:4], *_figures(row[4:], 1)] for row in rows))


def lines_csv(dial: Dial) -> bytes | None:
    """None for a dial without straight hours."""
    rows = [
        [face.name, own.time, *_figures([own.angle_deg], 3), *_figures(from_corner(face, own.ends_xy), 2)]
        for face in dial.faces
        for own in straight_hours(dial, face)
    ]
    return _csv(_LINE_COLUMNS, rows) if rows else None


def _figures(values: Array | Sequence[float], decimals: int) -> list[str]:
    return [f"{value:z.{decimals}f}" for value in np.ravel(values)]


def _csv(columns: Sequence[str], rows: Iterable[Sequence[object]]) -> bytes:
    return "".join(",".join(map(str, row)) + "\n" for row in [columns, *rows]).encode()
