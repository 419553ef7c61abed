"""Where a user's artwork goes on a dial's faces, and how large it is."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely
from shapely import Geometry

from dialgen.arrays import Array
from dialgen.config.artwork_settings import KEY, OwnArtwork
from dialgen.config.model import Config
from dialgen.dial.model import TURNS, Face
from dialgen.drawing.placer import box_places
from dialgen.drawing.shapes import Item, Label, Shape
from dialgen.errors import quoted
from dialgen.geometry import planar

# Shares of the plate's shorter side.
_SIZES = (0.2, 0.17, 0.14, 0.12, 0.1, 0.08, 0.065, 0.05, 0.04)  # of the artwork's longer side, tried in turn
_LEAST_BESIDE_LEGEND = 0.08  # rather than be smaller than this, it takes some of the legend's room
_MOST_IN_LEGEND = 0.1
_USUAL_SIZE = 0.17
_MARGIN = 0.01
_WIDEST_CLOSED_GAP = 0.1  # ground between lines that are closer is not free
BACKGROUND = ("ornament", "graticule", "coast")  # roles of what artwork may take the place of


def placed(
    config: Config, faces: Sequence[Face], entry: OwnArtwork, earlier: Sequence[OwnArtwork]
) -> OwnArtwork:
    """With its position, width and ground, which are the same on every face."""
    assert entry.picture
    drawing = faces[0].drawing
    side_mm = min(drawing.width_mm, drawing.height_mm)
    longer_side = max(1.0, entry.picture.height)
    if entry.position_mm is None:
        entry = _on_free_ground(config, faces, entry, side_mm / longer_side, [own.ground for own in earlier])
    elif entry.width_mm is None:
        entry = replace(entry, width_mm=side_mm * _USUAL_SIZE / longer_side)
    assert entry.picture
    hull = shapely.GeometryCollection([area for _, area in entry.picture.areas]).convex_hull
    ground = planar.mapped_geometry(hull, placement(entry, faces[0]))
    for face in faces:
        _check_place(config, face, entry, ground)
    return replace(entry, ground=ground)


def placement(entry: OwnArtwork, face: Face) -> Array:
    """The map from a placed entry's picture to the face."""
    assert entry.position_mm is not None
    assert entry.width_mm
    x, y = _centre(face) + np.array(entry.position_mm) * (1, -1)
    return planar.placement(x, y, 0, entry.width_mm)


def turning_ground(face: Face) -> Geometry:
    """The part of a face that the reader turns."""
    washes = [
        own for own in face.drawing.items if isinstance(own, Shape) and own.ink.wash and TURNS in own.data
    ]
    return shapely.union_all([own.area for own in washes]).buffer(0.05)


def _centre(face: Face) -> Array:
    return np.array([face.drawing.width_mm, face.drawing.height_mm]) / 2


def _check_place(config: Config, face: Face, entry: OwnArtwork, ground: Geometry) -> None:
    left, top, right, bottom = ground.bounds
    named = f"{quoted(entry.file)}, {right - left:.0f} × {bottom - top:.0f} mm,"
    if not face.outline.contains(ground):
        right_mm, up_mm = _centre(face)
        reach = f"{right_mm:.0f} mm to the side and {up_mm:.0f} mm up"
        raise config.refusal(
            KEY, f"{named} does not lie within the plate, which reaches {reach} of its centre"
        )
    if turning_ground(face).overlaps(ground):
        raise config.refusal(KEY, f"{named} lies partly on the ring that turns, which would cut it in two")


def _on_free_ground(
    config: Config,
    faces: Sequence[Face],
    entry: OwnArtwork,
    full_width_mm: float,
    taken: list[Geometry],
) -> OwnArtwork:
    """Beside the legend or, failing that, in its place, from which the legend will then move.

    At `full_width_mm` the artwork would just span the plate.
    """
    assert entry.picture
    centre = _centre(faces[0])
    beside = [size for size in _SIZES if size >= _LEAST_BESIDE_LEGEND]
    instead = [size for size in _SIZES if size <= _MOST_IN_LEGEND]
    for keeps_legend, sizes in ((True, beside), (False, instead)):
        free = shapely.intersection_all([_free_ground(face, keeps_legend, taken) for face in faces])
        for width_mm in [entry.width_mm] if entry.width_mm else [size * full_width_mm for size in sizes]:
            places = box_places(free, width_mm, width_mm * entry.picture.height, centre[0])
            if len(places):
                # At the top of the legend's ground, so that the rest of it is in one piece.
                x, y = places[0 if keeps_legend else places[:, 1].argmin()] - centre
                return replace(entry, position_mm=(float(x), float(-y)), width_mm=width_mm)
    fix = "make it narrower, or give its position" if entry.width_mm else "give its position and width"
    raise config.refusal(KEY, f"the plate has no free ground for {quoted(entry.file)}; {fix}")


def _free_ground(face: Face, keeps_legend: bool, taken: list[Geometry]) -> Geometry:
    side_mm = min(face.drawing.width_mm, face.drawing.height_mm)
    margin_mm, closing_mm = _MARGIN * side_mm, _WIDEST_CLOSED_GAP * side_mm / 2
    gnomon = planar.lines([path for own in face.drawing.shapes("gnomon") for path in own.strokes])
    items = [own for own in face.drawing.items if _is_in_the_way(own, keeps_legend, gnomon)]
    hours = [_sketch(own, margin_mm) for own in face.hour_shapes]
    lined = shapely.union_all(shapely.buffer(hours, closing_mm, quad_segs=3)).buffer(-closing_mm)
    obstacles = [lined, *taken, *(_sketch(own, margin_mm) for own in items)]
    return face.outline - shapely.union_all(shapely.buffer(obstacles, margin_mm, quad_segs=2))


def _is_in_the_way(item: Item, keeps_legend: bool, gnomon: Geometry) -> bool:
    roles = item.role.split()
    if "legend" in roles or "key" in roles:
        return keeps_legend
    if isinstance(item, Label):
        return "ornament" not in roles
    if item.role in BACKGROUND:  # but a sunburst round the gnomon is worth keeping
        return item.role == "ornament" and shapely.multipoints(item.points).convex_hull.intersects(gnomon)
    return not item.ink.wash and item.role != "minute-ticks"


def _sketch(item: Item, tolerance_mm: float) -> Geometry:
    if isinstance(item, Label):
        return item.footprint.convex_hull
    return planar.lines(item.strokes).simplify(tolerance_mm / 4)
