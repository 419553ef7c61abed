"""Pictures of a kit in space: one for each step, and one of the finished dial."""

from collections.abc import Sequence

import numpy as np
import shapely

from dialgen.arrays import Array, unit
from dialgen.dial.model import Dial
from dialgen.drawing.shapes import Drawing, Ink, Item, arrow, cropped, filled, line
from dialgen.geometry import planar
from dialgen.kits.numbering import Entry
from dialgen.kits.parts import Kit
from dialgen.layout.instructions.painting import NATURAL, PALE, PICKED, painted, sketched
from dialgen.layout.instructions.scenes import Move, Scene, corners_of
from dialgen.layout.instructions.viewpoint import home_eye
from dialgen.layout.packing import Size
from dialgen.layout.perspective import Camera, Seen, seen_from
from dialgen.sun.sky import NORTH
from dialgen.theme import WHITE, Theme

BADGE_MM = 2.5  # the radius of the ring around a part's number
_LEADERS_MM = (6.0, 9.0, 13.0, 18.0, 25.0)
_LEADER_ANGLES_RAD = np.radians(np.arange(15, 360, 30))
_ARROW_HALF_MM = 0.55
_ARROW_HEAD_MM = 3.6
_LONGEST_ARROW_MM = 16.0
_COMPASS_MM = 4.0
_FINISHED_SIZE_MM = (90.0, 90.0)


def finished_dial(dial: Dial, kit: Kit, size_mm: Size = _FINISHED_SIZE_MM) -> Drawing:
    """The assembled kit, no larger than this."""
    parts = [sketched(part) for part in (*kit.parts, *kit.scenery)]
    camera = Camera.fitted(home_eye(dial, kit), corners_of(parts), size_mm)
    return cropped(painted(seen_from(camera, parts), NATURAL), dial.config.label, NATURAL.outline_mm)


def scene_picture(
    scene: Scene, eye: Array, entries: Sequence[Entry], size_mm: Size, theme: Theme, with_north: bool = False
) -> list[Item]:
    """The step's parts, if it has any, are picked out and numbered, with arrows to their places."""
    points = [corners_of(scene.parts), *(corners_of(move.parts) + move.travel for move in scene.moves)]
    camera = Camera.fitted(eye, np.vstack(points), size_mm)
    seen = seen_from(camera, scene.parts)
    if not scene.moves:
        return painted(seen, NATURAL)
    picked = [own for own in seen if own.part not in scene.placed]
    items = painted([own for own in seen if own not in picked], PALE) + painted(picked, PICKED)
    taken = [own.whole for own in seen]
    for move in scene.moves:
        if move.travel.any():
            guide, head = _track(camera, move)
            items.append(line(guide, theme.stroke(0.2, theme.style.second, (1.0, 0.8))))
            items += [filled(head, Ink(WHITE, 0.6)), filled(head, Ink(fill=theme.style.second), "arrow")]
            taken += [head, shapely.LineString(guide)]
    if with_north:
        centre = _emptiest_corner(taken, size_mm)
        items += _compass(camera, centre, theme)
        taken.append(planar.disc(centre, 1.5 * _COMPASS_MM))
    return items + _callouts(picked, entries, taken, size_mm, theme)


def badge(number: int, centre: Array | Size, theme: Theme) -> list[Item]:
    """A part's number, as it stands in the list and in the pictures."""
    ring = filled(shapely.Point(centre).buffer(BADGE_MM, quad_segs=6), Ink(theme.style.ink, 0.2, WHITE))
    return [ring, theme.pen(2.3, bold=True).label(str(number), centre, role="label part-number")]


def _track(camera: Camera, move: Move) -> tuple[Array, shapely.Polygon]:
    """The path of the point of the parts' outline that leads, and a bold arrow along its start."""
    start, end = camera.project(np.array([np.zeros(3), move.travel]))
    travel = end - start
    x, y = along = unit(travel)
    hull = shapely.MultiPoint(camera.project(corners_of(move.parts))).convex_hull.buffer(0.2, quad_segs=1)
    middle = np.array(hull.centroid.coords[0])
    crossing = shapely.get_coordinates(hull & shapely.LineString([middle, middle + 1e3 * along]))
    tail = crossing[(crossing @ along).argmax()]
    length_mm = float(np.clip(0.8 * np.hypot(*travel), _ARROW_HEAD_MM + 2, _LONGEST_ARROW_MM))
    neck_mm = length_mm - _ARROW_HEAD_MM
    half = [(1.0, _ARROW_HALF_MM), (neck_mm, _ARROW_HALF_MM), (neck_mm, 0.45 * _ARROW_HEAD_MM)]
    outline = np.array([*half, (length_mm, 0), *((ahead, -aside) for ahead, aside in reversed(half))])
    return np.array([tail, tail + travel]), shapely.Polygon(tail + outline @ np.array([along, (-y, x)]))


def _emptiest_corner(taken: Sequence[shapely.Geometry], size_mm: Size) -> Array:
    """Not the upper left one, where the step's number stands."""
    inset_mm = _COMPASS_MM + 1
    corners = planar.rectangle(inset_mm, inset_mm, size_mm[0] - inset_mm, size_mm[1] - inset_mm)[[2, 3, 1]]
    room_mm = shapely.distance(shapely.GeometryCollection(list(taken)), shapely.points(corners))
    return corners[np.minimum(room_mm, 2 * _COMPASS_MM).argmax()]


def _compass(camera: Camera, centre: Array, theme: Theme) -> list[Item]:
    """Which way north is, since the viewpoint moves from step to step."""
    origin, north = camera.project(np.array([np.zeros(3), NORTH]))
    reach = unit(north - origin) * _COMPASS_MM
    letter = theme.pen(2.2, theme.style.faint, bold=True).label(theme.words("compass.n"), centre + reach)
    return [*arrow(centre - reach, centre + 0.5 * reach, theme.stroke(0.25, theme.style.faint), 2.0), letter]


def _callouts(
    picked: Sequence[Seen],
    entries: Sequence[Entry],
    taken: Sequence[shapely.Geometry],
    size_mm: Size,
    theme: Theme,
) -> list[Item]:
    """Each entry's number once, on clear ground if there is any, with a line to its part."""
    items: list[Item] = []
    badges: list[shapely.Geometry] = [shapely.Point(0, 0).buffer(2 * BADGE_MM)]  # the step's number
    drawn = shapely.GeometryCollection(list(taken))
    named: list[Seen] = []
    for entry in entries:
        own = max(
            (own for own in picked if entry.has(own.part)), key=lambda own: own.whole.area, default=None
        )
        if own is None or own in named:
            continue
        named.append(own)
        target = np.array(shapely.maximum_inscribed_circle(own.whole, 0.3).coords[0])
        leaders_mm = np.repeat(_LEADERS_MM, len(_LEADER_ANGLES_RAD))
        spots = planar.polar(target, leaders_mm, np.tile(_LEADER_ANGLES_RAD, len(_LEADERS_MM)))
        points = shapely.points(spots)
        costs = leaders_mm + 30 * shapely.dwithin(drawn, points, BADGE_MM + 0.8)
        costs += 100 * shapely.dwithin(shapely.GeometryCollection(badges), points, BADGE_MM + 0.8)
        costs += 200 * ((spots < BADGE_MM) | (spots > np.array(size_mm) - BADGE_MM)).any(axis=1)
        spot = spots[costs.argmin()]
        badges += [shapely.Point(spot).buffer(BADGE_MM, quad_segs=2), shapely.LineString([target, spot])]
        dot = filled(shapely.Point(target).buffer(0.4, quad_segs=2), theme.solid)
        items += [line([target, spot], theme.stroke(0.18)), dot, *badge(entry.number, spot, theme)]
    return items
