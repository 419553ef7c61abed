"""The side view of the cradle: a cheek, which both formers lap into, and the brace that keeps it upright.

It is drawn as seen from the east, with the bead at the origin: x is north and y is down.
"""

from collections.abc import Sequence

import numpy as np
import shapely

from dialgen.geometry import planar
from dialgen.kits.meridian import to_meridian
from dialgen.kits.parts import Part, box, rounded, slot
from dialgen.records import record

from .drum import LOWER, UPPER, Drum

_FAR_MM = 1e6
# In radii of the band.
_FOOT_REACH = 0.7  # to the north and to the south of the weight
_PLINTH = 0.06
_FILLET = 0.3
_WAIST = 0.5  # the share of the foot's length that rises to the band
_BRACE_REACH = 0.5  # the share of the foot's length in which the brace may stand
_BRACE_GAP_MM = 1.0  # under the band and formers


@record()
class Cradle:
    """A cheek's outline, and the places of its foot and of the brace."""

    cheek: shapely.Polygon
    ground_y_mm: float
    foot_x_mm: tuple[float, float]
    brace_x_mm: float
    brace_height_mm: float


def cradle(drum: Drum, carried: Sequence[Part], clearance_mm: float) -> Cradle:
    """Its foot lies under the weight of the `carried` parts, and `clearance_mm` below the lowest of them."""
    config, radius_mm, t = drum.dial.config, drum.radius_mm, drum.sheet_mm
    lower_x, upper_x = drum.former_x_mm(LOWER), drum.former_x_mm(UPPER)
    reach_mm, back_y = drum.finger_mm + t / 2, drum.skirt_y_mm + drum.finger_mm / 2
    beam = to_meridian(config, box(lower_x - reach_mm, drum.mouth_y_mm, upper_x + reach_mm, back_y))
    lowest_y = max(-part.corners[:, 2].min() for part in carried)
    plinth_mm = max(_PLINTH * radius_mm, 1.5 * t)
    ground_y = max(lowest_y + clearance_mm, beam.bounds[3] + plinth_mm)
    middle_x, half_mm = _north_of_weight_mm(carried, beam, t), _FOOT_REACH * radius_mm

    foot = slot(middle_x, 2 * half_mm, ground_y - plinth_mm, ground_y + plinth_mm)
    neck = (beam | (foot & slot(middle_x, 2 * _WAIST * half_mm, -_FAR_MM, _FAR_MM))).convex_hull
    body = rounded(neck | foot, _FILLET * radius_mm) & box(-_FAR_MM, -_FAR_MM, _FAR_MM, ground_y + plinth_mm)
    body -= to_meridian(config, box(lower_x - t / 2, -_FAR_MM, _FAR_MM, drum.mouth_y_mm))
    body = rounded(body, 0, min(plinth_mm, drum.finger_mm) / 3) & box(-_FAR_MM, -_FAR_MM, _FAR_MM, ground_y)
    slots = shapely.union_all([slot(x, t + drum.fit_mm, 0, drum.seat_y_mm) for x in (lower_x, upper_x)])
    cheek = planar.largest(body - to_meridian(config, slots))

    swept = box(lower_x - 1.5 * t, -_FAR_MM, upper_x + t / 2, drum.skirt_y_mm)
    room = cheek - to_meridian(config, swept).buffer(_BRACE_GAP_MM)
    places_x = middle_x + _BRACE_REACH * half_mm * np.array([0, -0.5, 0.5, -1, 1])
    heights_mm = [_free_height_mm(room, x, t, ground_y) for x in places_x]
    best = int(np.argmax(np.round(heights_mm, 3)))
    foot_x = (middle_x - half_mm, middle_x + half_mm)
    return Cradle(cheek, ground_y, foot_x, float(places_x[best]), heights_mm[best])


def _north_of_weight_mm(carried: Sequence[Part], beam: shapely.Polygon, thickness_mm: float) -> float:
    """The cheeks count as two beams each."""
    norths_mm = [part.corners[:, 1].mean() for part in carried] + [beam.centroid.x]
    volumes = [part.shape.area * part.thickness_mm for part in carried] + [4 * beam.area * thickness_mm]
    return float(np.average(norths_mm, weights=volumes))


def _free_height_mm(room: shapely.Geometry, x: float, width_mm: float, ground_y: float) -> float:
    """How far a strip this wide can rise from the ground before it leaves the room."""
    outside = slot(x, width_mm, -_FAR_MM, ground_y - 0.01) - room
    return float(ground_y - outside.bounds[3])
