"""A printed stand in one piece: pillars that hold a dial at its angle, on a levelling base or on a wall."""

from collections.abc import Sequence

import numpy as np
import shapely
from manifold3d import Manifold

from dialgen.arrays import Array
from dialgen.config.model import Config
from dialgen.drawing.shapes import clipped_to
from dialgen.geometry.surface import Surface
from dialgen.kits.base import levelling_base
from dialgen.kits.parts import Part, Purchase, Step
from dialgen.kits.printed.bodies import OVERLAP_MM, joined, points_of, printed, prism, round_section
from dialgen.kits.printed.pegs import Pegs
from dialgen.records import record
from dialgen.sun.sky import NORTH, UP, from_horizontal

STAND = "stand"
_BASE_MM = 5.0
_HEADROOM_MM = 4.0  # between the base and the lowest thing on it
SCREW_HEIGHT_MM = 26.0  # to which the levelling screws may stand above the base
_BATTER = 0.06  # how much a pillar spreads to each side, for each unit of its height
_BALANCE_MM = 12.0  # the base reaches at least this far round the point under the dial's weight
_WALL_SCREW_MM, WALL_SCREW_LENGTH_MM, _WALL_SCREW_PLAY_MM = 4.0, 40.0, 0.5
_WALL_MARGIN_MM = 7.0


@record(eq=False)
class Seat:
    """A convex block that a stand must hold up. Its pillar stays behind the plane `face`."""

    block: Manifold
    face: Surface


@record()
class Stand:
    """With what must be bought for it, and the steps that set it in its place."""

    part: Part
    to_buy: list[Purchase]
    steps: list[Step]


def peg_seats(pegs: Pegs) -> list[Seat]:
    return [Seat(pad, pegs.back) for pad in pegs.pads()]


def levelled_stand(
    config: Config,
    seats: Sequence[Seat],
    carried: Sequence[Part],
    added: Manifold | None = None,
    cut_away: Manifold | None = None,
    nose_north: int = 0,
    headroom_mm: float = _HEADROOM_MM,
) -> Stand:
    """`carried` is what rests on the seats. `nose_north` is as for `levelling_base`."""
    load = np.vstack([part.corners for part in carried])
    lowest_mm = min(load[:, 2].min(), *(points_of(seat.block)[:, 2].min() for seat in seats))
    ground = Surface.facing(UP, -NORTH, (lowest_mm - headroom_mm) * UP)
    pillars = [_pillar(seat, ground) for seat in seats]
    soles = shapely.union_all([_seen_from_above(points_of(pillar), ground) for pillar in pillars])
    in_screws_way = _seen_from_above(load[ground.heights_mm(load) < SCREW_HEIGHT_MM], ground)
    balance = shapely.Point(ground.to_flat(_centre_of_weight(carried))).buffer(_BALANCE_MM, quad_segs=2)
    footprint = shapely.union_all([soles, in_screws_way, balance])
    base = levelling_base(config, ground.origin, footprint, shapely.Polygon(), nose_north, _BASE_MM)
    body = joined([prism(ground, base.part.shape, -_BASE_MM, 0), *pillars, added or Manifold()])
    art = clipped_to(base.part.art, base.part.shape - soles.buffer(1.0))
    part = printed(STAND, body - (cut_away or Manifold()), ground, base.part.shape, _BASE_MM, art)
    steps = [Step(step.words, onto=(STAND,), screws=step.screws) for step in base.steps]
    return Stand(part, base.to_buy, steps)


def level_plate_stand(config: Config, pegs: Pegs, plate: Part) -> Stand:
    """High enough for the levelling screws to be under the plate."""
    headroom_mm = max(SCREW_HEIGHT_MM * float(plate.surface.normal[2]), _HEADROOM_MM)
    return levelled_stand(config, peg_seats(pegs), [plate], pegs.pegs(), headroom_mm=headroom_mm)


def wall_stand(config: Config, pegs: Pegs, plate: Part) -> Stand:
    """For a plate that overhangs. It is printed on the side that goes to the wall."""
    outward, seats = from_horizontal(config.mount.facing_deg, 0), peg_seats(pegs)
    nearest_mm = min((own @ outward).min() for own in (plate.corners, *(points_of(s.block) for s in seats)))
    wall = Surface.facing(outward, -UP, (nearest_mm - _HEADROOM_MM) * outward)
    pillars = [_pillar(seat, wall) for seat in seats]
    soles = shapely.union_all([_seen_from_above(points_of(pillar), wall) for pillar in pillars])
    left, top, right, bottom = soles.bounds
    margin_mm = _WALL_MARGIN_MM
    screws_xy = [(left, top - margin_mm), (right, top - margin_mm), ((left + right) / 2, bottom + margin_mm)]
    holes = [round_section(spot, _WALL_SCREW_MM + _WALL_SCREW_PLAY_MM) for spot in screws_xy]
    shape = (soles | shapely.MultiPoint(screws_xy)).convex_hull.buffer(margin_mm) - shapely.union_all(holes)
    body = joined([prism(wall, shape, -_BASE_MM, 0), *pillars, pegs.pegs()])
    screws = {"count": len(holes), "diameter": _WALL_SCREW_MM, "length": WALL_SCREW_LENGTH_MM}
    part = printed(STAND, body, wall, shape, _BASE_MM)
    return Stand(part, [Purchase("wall_screws", screws)], [Step("print_wall_stand", (STAND,))])


def _pillar(seat: Seat, ground: Surface) -> Manifold:
    """The hull of a block and its own plan on the ground, which nowhere overhangs."""
    top = points_of(seat.block)
    spread_mm = _BATTER * float(ground.heights_mm(top).min())
    sole = _seen_from_above(top, ground).buffer(spread_mm, join_style="mitre")
    foot = ground.to_space(shapely.get_coordinates(sole), -OVERLAP_MM)
    normal = seat.face.normal
    return Manifold.hull_points(np.vstack([top, foot])).trim_by_plane(-normal, -normal @ seat.face.origin)


def _seen_from_above(points: Array, ground: Surface) -> shapely.Geometry:
    return shapely.multipoints(ground.to_flat(points)).convex_hull if len(points) else shapely.Polygon()


def _centre_of_weight(parts: Sequence[Part]) -> Array:
    """Of the printed ones, as the sum of the tetrahedra between the origin and each triangle."""
    triangles = np.vstack([part.triangles for part in parts if part.solid])
    volumes = np.linalg.det(triangles)
    return np.asarray(volumes @ triangles.sum(axis=1) / (4 * volumes.sum()))
