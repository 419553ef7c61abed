"""A wall's bearing from the shadow of a nail that stands square to it."""

from collections.abc import Sequence

import numpy as np

from dialgen.arrays import wrapped
from dialgen.errors import InputError, warn
from dialgen.records import record
from dialgen.sun.sky import Sky, altitude_deg, bearing_deg

_DOUBTFUL_DEG = 2.0


@record()
class Measurement:
    """From the nail's foot to its tip's shadow, as you face the wall."""

    name: str
    ut_days: float
    right_mm: float
    down_mm: float | None = None


@record()
class Wall:
    facing_deg: float
    spread_deg: float  # between the two measurements that differ most
    bearings_deg: list[float]


def wall(sky: Sky, nail_mm: float, measurements: Sequence[Measurement]) -> Wall:
    bearings = np.array([_bearing_deg(sky, nail_mm, measurement) for measurement in measurements])
    mean_deg = float(np.degrees(np.angle(np.exp(1j * np.radians(bearings)).sum())))
    spread_deg = float(np.ptp(wrapped(bearings - mean_deg, 360)))
    if spread_deg > _DOUBTFUL_DEG:
        warn(
            f"the measurements are {spread_deg:.1f}° apart; "
            "check their times, left and right, and that the nail is square"
        )
    return Wall(round(mean_deg, 2) % 360, round(spread_deg, 2), (bearings.round(2) % 360).tolist())


def _bearing_deg(sky: Sky, nail_mm: float, measurement: Measurement) -> float:
    """Sideways reach over nail length is the tangent of the Sun's angle from the wall's normal."""
    sun = sky.sun(measurement.ut_days)
    if sun[2] <= 0:
        raise InputError(
            f"{measurement.name}: the Sun is below the horizon then; check the date, the time and the zone"
        )
    if measurement.down_mm is not None:
        seen_deg = np.degrees(np.arctan2(measurement.down_mm, np.hypot(nail_mm, measurement.right_mm)))
        if abs(seen_deg - altitude_deg(sun)) > _DOUBTFUL_DEG:
            warn(
                f"{measurement.name}: the shadow puts the Sun {seen_deg:.1f}° high, "
                f"but it was {altitude_deg(sun):.1f}°; "
                "check the time, the nail's length, and that the wall is plumb"
            )
    return float(bearing_deg(sun) - np.degrees(np.arctan2(measurement.right_mm, nail_mm))) % 360
