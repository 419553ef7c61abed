"""A horizon's points, wherever they were written: their two values, and their order."""

from collections.abc import Sequence

import numpy as np

from dialgen.arrays import wrapped
from dialgen.config.bearings import parse_bearing_deg
from dialgen.config.quantities import parse_angle_deg
from dialgen.errors import quoted
from dialgen.geometry.obstacles import Horizon
from dialgen.sun.sky import LOW_SUN_DEG

Point = tuple[float, float]  # bearing and height, in degrees


def bearing_of(text: str) -> float:
    """360 stays 360, since it ends the round that 0 starts."""
    try:
        return parse_angle_deg(text, 0, 360)
    except ValueError:
        return parse_bearing_deg(text)


def height_of(text: str) -> float:
    try:
        return parse_angle_deg(text, -90, 90)
    except ValueError:
        raise ValueError(
            f"{quoted(text)} is not a height from -90 to 90 degrees; the bearing comes first"
        ) from None


def in_order(points: Sequence[Point]) -> Horizon:
    """The two points of a step keep the order in which a clockwise round meets them."""
    turns_deg = np.diff([bearing for bearing, _ in points])
    way = np.sign(turns_deg).sum() or np.sign(wrapped(turns_deg, 360)).sum()
    clockwise = list(points if way >= 0 else points[::-1])
    if turns_deg.any() and clockwise[-1][0] == clockwise[0][0]:  # the round ends on the step that it began on
        clockwise.insert(0, clockwise.pop())
    return Horizon(tuple(sorted(clockwise, key=lambda point: point[0])))


def open_side(horizon: Horizon) -> tuple[float, float] | None:
    """Over half the compass with no point, between two high ones: one house, say, and no word of the rest."""
    if len(horizon.points) < 2:
        return None
    points = horizon.all_round[1:]
    widest = int(np.diff(points[:, 0]).argmax())
    (start, start_height), (end, end_height) = points[widest : widest + 2].tolist()
    is_doubtful = 180 < end - start < 360 and min(start_height, end_height) > LOW_SUN_DEG
    return (start % 360, end % 360) if is_doubtful else None
