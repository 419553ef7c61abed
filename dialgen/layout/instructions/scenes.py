"""Which parts each step's picture shows, and how far back its own parts are drawn."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
import shapely

from dialgen.arrays import Array, unit
from dialgen.geometry.surface import Surface
from dialgen.kits.parts import Kit, Part, Screw, Step
from dialgen.records import record

# In sizes of all that a picture shows.
_GAP = 0.14  # between a part that is pulled back and what it joins
_LEAST_PULL, _MOST_PULL = 0.22, 0.5
_SPREAD = 0.2  # between parts that follow each other


@record(eq=False)
class Move:
    """Parts that go in together, drawn where they start from."""

    parts: list[Part]
    travel: Array  # from there to their places; zero for parts that are drawn in place


@record(eq=False)
class Scene:
    """What one picture shows: the parts that are already in place, and those of the step."""

    placed: list[Part]
    moves: list[Move]

    @property
    def picked(self) -> list[Part]:
        return [part for move in self.moves for part in move.parts]

    @property
    def parts(self) -> list[Part]:
        return [*self.placed, *self.picked]


def scenes(kit: Kit) -> list[Scene]:
    """One for each step. A step without parts has an empty scene if nothing is in place yet."""
    named = _called([name for step in kit.steps for name in step.parts], kit.parts)
    unnamed = [part for part in kit.parts if part not in named]  # they are there as soon as anything is
    result = []
    placed: list[Part] = []
    for step in kit.steps:
        own = _called(step.parts, [*kit.parts, *kit.tools, *kit.scenery])
        if step.onto is not None:
            joined = _called(step.onto, placed) or _called(step.onto, kit.parts)
            joined += _called(step.onto, kit.scenery)
        else:
            joined = [*placed, *unnamed] if placed or own or step.screws else []
        joined = [part for part in joined if part not in own]
        screws = [_screw_move(screw, joined) for screw in step.screws]
        result.append(Scene(joined, _moves(step, own, joined, placed) + screws))
        placed += [part for part in own if part in kit.parts and part not in placed]
    return result


def corners_of(parts: Sequence[Part]) -> Array:
    return np.vstack([part.corners for part in parts])


def _called(names: Sequence[str], parts: Sequence[Part]) -> list[Part]:
    return list(dict.fromkeys(part for name in names for part in parts if part.is_called(name)))


def _moves(step: Step, own: Sequence[Part], joined: Sequence[Part], earlier: Sequence[Part]) -> list[Move]:
    if not own:
        return []
    size_mm = _size_mm([*own, *joined])
    groups = _groups(step, own, earlier)
    fixed = [*joined, *(part for parts, way in groups if way is None for part in parts)]
    moves: list[Move] = []
    for parts, way in groups:
        if way is None:
            moves.append(Move(parts, np.zeros(3)))
            continue
        pull_mm = _pull_mm(parts, way, fixed, size_mm)
        for ahead in moves:
            if _follows(parts, way, ahead):
                clear_mm = (corners_of(parts) @ way).max() - (corners_of(ahead.parts) @ way).min()
                pull_mm = max(pull_mm, clear_mm + _SPREAD * size_mm)
        pulled = [replace(part, surface=part.surface.shifted(-pull_mm * way)) for part in parts]
        moves.append(Move(pulled, pull_mm * way))
    return moves


def _screw_move(screw: Screw, joined: Sequence[Part]) -> Move:
    """A shank and a head, just clear of their hole."""
    travel = screw.way * (screw.length_mm + _GAP * _size_mm(joined))
    seat = Surface.facing(-screw.way, _across(screw.way)[0], screw.seat - travel)
    radius_mm = screw.diameter_mm / 2
    shank, head = (shapely.Point(0, 0).buffer(radius, quad_segs=3) for radius in (radius_mm, 2 * radius_mm))
    return Move(
        [
            Part("screw", seat, shank, screw.length_mm, bought=True),
            Part("screw", seat.shifted(-screw.way * radius_mm), head, radius_mm, bought=True),
        ],
        travel,
    )


def _size_mm(parts: Sequence[Part]) -> float:
    return float(np.ptp(corners_of(parts), axis=0).max())


def _across(way: Array) -> Array:
    """Two directions that are square to this one and to each other."""
    return np.linalg.svd(way[None])[2][1:]


def _groups(
    step: Step, own: Sequence[Part], earlier: Sequence[Part]
) -> list[tuple[list[Part], Array | None]]:
    """Each new part by itself with its way, and together those that were joined in an earlier step."""
    groups: dict[object, tuple[list[Part], Array | None]] = {}
    for part in own:
        name = next(name for name in step.parts if part.is_called(name))
        way = step.way.get(name) if isinstance(step.way, Mapping) else step.way
        if way is None:
            groups.setdefault(None, ([], None))[0].append(part)
        else:
            key = tuple(way.round(6)) if part in earlier else part
            groups.setdefault(key, ([], unit(way)))[0].append(part)
    return list(groups.values())


def _pull_mm(parts: Sequence[Part], way: Array, fixed: Sequence[Part], size_mm: float) -> float:
    """Far enough to clear what the parts join, unless that would leave the picture mostly empty."""
    overlap_mm = (corners_of(parts) @ way).max() - (corners_of(fixed) @ way).min() if fixed else 0.0
    return float(np.clip(overlap_mm + _GAP * size_mm, _LEAST_PULL * size_mm, _MOST_PULL * size_mm))


def _follows(parts: Sequence[Part], way: Array, ahead: Move) -> bool:
    """Whether they come along the same track as parts that went before."""
    if not ahead.travel.any() or unit(ahead.travel) @ way < 0.99:
        return False
    across = _across(way).T
    own, other = (
        shapely.MultiPoint(corners_of(group) @ across).convex_hull for group in (parts, ahead.parts)
    )
    return bool((own & other).area > 0.3 * min(own.area, other.area))
