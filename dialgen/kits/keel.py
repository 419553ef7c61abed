"""A laser-cut gnomon runs on through its plate as a keel, and a brace under the plate holds that square.

So nothing but the gnomon shades the face. Both are drawn with y down from the face.
"""

import numpy as np
import shapely
from shapely import Polygon

from dialgen.dial.model import FinDial
from dialgen.geometry import planar
from dialgen.geometry.fins import curve
from dialgen.kits.fin_tip import tip_mount
from dialgen.kits.parts import Part, fin_part, fin_profile, sheet, slot
from dialgen.records import record

# A lap of 25 mm holds a gnomon to half a degree, which is two minutes, whatever the size of the dial.
_DEPTH_PER_SIZE, _WALL_DEPTH_PER_SIZE = 0.18, 0.13
_DEEPEST_SHEETS, _SHALLOWEST_SHEETS = 17, 5
_LAP_SHARE = 0.8  # of the depth, over which the brace grips the keel's sides
_SHOULDER_PER_FOOT, _LEAST_SHOULDER_MM = 0.04, 1.2
_KEEL_END_SHEETS = 6  # the length of the keel's lower edge, if the foot is as long
_LEAST_SLOTTED_SHEETS = 2.5  # a shorter keel would be left with splinters on either side of a slot
_BRACE_REACH = 0.25  # to each side, as a share of the plate's size
_BRACE_INSET_SHEETS = 3  # from the plate's rim


@record()
class BracedGnomon:
    """A gnomon with its keel, its brace, and the slot in the plate that the keel passes through."""

    gnomon: Part
    brace: Part
    mortise: Polygon


def braced_gnomon(dial: FinDial) -> BracedGnomon:
    laser, fin = dial.config.laser, dial.gnomon
    assert laser
    sheet_mm, (back_mm, front_mm) = laser.thickness_mm, fin.foot_mm
    share = _WALL_DEPTH_PER_SIZE if dial.mount.hangs else _DEPTH_PER_SIZE
    depth_mm = sheet_mm * np.clip(share * _size_mm(dial) / sheet_mm, _SHALLOWEST_SHEETS, _DEEPEST_SHEETS)
    bottom_y = sheet_mm + depth_mm
    lap_y = sheet_mm + min(_LAP_SHARE * depth_mm, depth_mm - 2 * sheet_mm)

    foot_mm, middle_mm = front_mm - back_mm, (back_mm + front_mm) / 2
    half_mm = foot_mm / 2 - min(max(_SHOULDER_PER_FOOT * foot_mm, _LEAST_SHOULDER_MM), foot_mm / 5)
    end_mm = min(2 * half_mm, _KEEL_END_SHEETS * sheet_mm)
    keel = _tapered(middle_mm, (half_mm, half_mm), end_mm, (-0.01, 1.5 * sheet_mm, bottom_y))
    is_slotted = end_mm >= _LEAST_SLOTTED_SHEETS * sheet_mm
    keel -= slot(middle_mm, sheet_mm + laser.fit_mm if is_slotted else 2 * foot_mm, lap_y, 2 * bottom_y)

    gnomon = fin_part(dial, fin_profile(fin) | tip_mount(fin, laser.fit_mm) | keel, fin.thickness_mm)
    ends = fin.foot_xy + np.outer([middle_mm - half_mm, middle_mm + half_mm], fin.along_xy)
    section = shapely.LineString(ends).buffer(fin.thickness_mm / 2, cap_style="flat")
    mortise = section.buffer(laser.fit_mm / 2, join_style="mitre")
    return BracedGnomon(gnomon, _brace(dial, middle_mm, lap_y, bottom_y), mortise)


def _size_mm(dial: FinDial) -> float:
    return max(dial.faces[0].drawing.width_mm, dial.faces[0].drawing.height_mm)


def _tapered(
    middle_x: float, reaches_mm: tuple[float, float], end_mm: float, levels_y: tuple[float, float, float]
) -> Polygon:
    """Between the first two levels it has its full reach. It sweeps in to `end_mm` at the last."""
    top_y, shoulder_y, bottom_y = levels_y
    sides = []
    for way, reach_mm in zip((-1, 1), reaches_mm, strict=True):
        outer_x, inner_x = middle_x + way * reach_mm, middle_x + way * min(end_mm / 2, reach_mm)
        pull = (0.75 * inner_x + 0.25 * outer_x, 0.75 * shoulder_y + 0.25 * bottom_y)
        sides.append([(outer_x, top_y), *curve((outer_x, shoulder_y), pull, (inner_x, bottom_y))])
    return Polygon([*sides[0], *sides[1][::-1]])


def _brace(dial: FinDial, station_mm: float, lap_y: float, bottom_y: float) -> Part:
    """Its long edge lies against the back of the plate, square across the keel."""
    laser, fin, face = dial.config.laser, dial.gnomon, dial.faces[0]
    assert laser
    sheet_mm, middle_xy = laser.thickness_mm, fin.foot_xy + station_mm * fin.along_xy
    end_mm = fin.thickness_mm + 4 * sheet_mm
    within = planar.inset(face.outline, _BRACE_INSET_SHEETS * sheet_mm)

    def reach_mm(way: int) -> float:
        ray = shapely.LineString([middle_xy, middle_xy + way * _BRACE_REACH * _size_mm(dial) * fin.across_xy])
        return max((ray & within).length, fin.thickness_mm / 2 + sheet_mm)

    # Seen from the front of the gnomon, x runs against `across_xy`.
    shape = _tapered(0, (reach_mm(1), reach_mm(-1)), end_mm, (sheet_mm, 3 * sheet_mm, bottom_y))
    shape -= slot(0, fin.thickness_mm + laser.fit_mm, 0, lap_y)
    along = fin.along_xy @ np.array([face.surface.x_axis, face.surface.y_axis])
    return sheet("brace", along, -face.surface.normal, face.surface.to_space(middle_xy), shape, sheet_mm)
