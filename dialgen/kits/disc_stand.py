"""The shape of a disc's stand, which the laser and the paper kit share.

The disc has two feet, which slide into two cheeks far apart. A bridge slides into the same cheeks, and
holds the rod's lower end. The cheeks stay outside the disc's circle and the bridge lies beyond every
ray that reaches a face, so the stand shades no reading.

Distances x and y are those of `meridian`: along the axis from the disc's middle, and down the noon line.
"""

from functools import cached_property
from typing import Any

import numpy as np
import shapely
from shapely import Polygon

from dialgen.arrays import Array
from dialgen.artwork.disc import DiscDial
from dialgen.geometry import planar
from dialgen.kits.meridian import meridian_points, to_meridian
from dialgen.kits.parts import box, rod_hole, rounded, slot
from dialgen.records import record

SIDES = {"east": 1, "west": -1}
FAR_MM = 1e6

# Proportions, in radii of the disc. Thick stock enlarges those that have a least size in sheets.
_WALL, _WALL_SHEETS, _LEAST_WALL_MM = 0.07, 1.5, 4.0  # the material beside a slot
_NOTCH = 0.05  # in each foot
_RIM_CLEARANCE = 0.025
_LAP, _LAP_SHEETS = 0.22, 3.0  # of the bridge and a cheek
_LEAST_RISE = 0.14  # of the bridge's arch
_ARCH, _ARCH_SHEETS = 0.09, 1.8  # its width
_LIFT, _LIFT_SHEETS = 0.14, 3.0  # from the ground to the lowest joint
_LEAST_REACH = 0.25  # of the cheeks along the ground, each way from under the disc's centre
_FOOT_FILLET = 0.13
_SWEEP_SAG = 0.17  # of a cheek's upper edge, as a share of its length


@record()
class Slot:
    """One of a cheek's two slots. It is open towards the noon Sun."""

    x_mm: float
    width_mm: float
    mouth_y_mm: float
    seat_y_mm: float  # its closed end
    foot_y_mm: float  # where the part that it holds ends

    def head(self, wall_mm: float) -> Array:
        """The corners of the material round it, clockwise from the lower one at its mouth."""
        half_mm = self.width_mm / 2 + wall_mm
        return planar.rectangle(
            self.x_mm - half_mm, self.mouth_y_mm, self.x_mm + half_mm, self.foot_y_mm + wall_mm
        )

    @property
    def cut(self) -> Polygon:
        return slot(self.x_mm, self.width_mm, -FAR_MM, self.seat_y_mm)


@record()
class Stand:
    """The measurements of a stand, and the shapes of the parts that follow from them."""

    dial: DiscDial
    sheet_mm: float
    fit_mm: float  # added to each slot's width
    half_width_mm: float  # from the meridian to the middle of each cheek
    bridge_x_mm: float  # the middle of the bridge's thickness; negative

    @property
    def radius_mm(self) -> float:
        return self.dial.frame.width_mm / 2

    def size_mm(self, radii: float, least_sheets: float = 0.0) -> float:
        return max(radii * self.radius_mm, least_sheets * self.sheet_mm)

    @property
    def wall_mm(self) -> float:
        return max(self.size_mm(_WALL, _WALL_SHEETS), _LEAST_WALL_MM)

    @property
    def boss_mm(self) -> float:
        """The radius of the bridge round the rod."""
        return self.dial.gnomon.diameter_mm / 2 + self.wall_mm

    @property
    def disc_slot(self) -> Slot:
        """For both plates. Most of the lap is in the cheek, whose length keeps the disc from tilting."""
        radius_mm = self.radius_mm
        rim_y = np.sqrt(radius_mm**2 - (self.half_width_mm - self.sheet_mm / 2) ** 2)
        mouth_y, seat_y = rim_y + self.size_mm(_RIM_CLEARANCE), radius_mm - self.size_mm(_NOTCH, 1)
        return Slot(0.0, 2 * self.sheet_mm + self.fit_mm, mouth_y, seat_y, radius_mm)

    @property
    def bridge_slot(self) -> Slot:
        """Level with the disc's, where the latitude allows, so that the cheeks are low."""
        lap_mm = self.size_mm(_LAP, _LAP_SHEETS)
        level_y = self.radius_mm + self.bridge_x_mm * np.tan(np.radians(self.dial.mount.tilt_deg))
        foot_y = max(level_y, lap_mm + self.size_mm(_LEAST_RISE))
        width_mm = self.sheet_mm + self.fit_mm
        return Slot(self.bridge_x_mm, width_mm, foot_y - lap_mm, foot_y - lap_mm / 2, foot_y)

    def rod_hole(self, centre: Array | tuple[float, float]) -> Polygon:
        return rod_hole(centre, self.dial.gnomon.diameter_mm + max(self.fit_mm, 0))

    def notches(self, held_in: Slot) -> list[Polygon]:
        """Where a part that crosses the cheeks takes them in, drawn about the axis."""
        return [
            slot(side * self.half_width_mm, self.sheet_mm + self.fit_mm, held_in.seat_y_mm, FAR_MM)
            for side in SIDES.values()
        ]

    def _legs(self, top_y_mm: float, foot_y_mm: float) -> shapely.Geometry:
        width_mm = self.sheet_mm + 2 * self.wall_mm
        return shapely.union_all(
            [slot(side * self.half_width_mm, width_mm, top_y_mm, foot_y_mm) for side in SIDES.values()]
        )

    @cached_property
    def plate_blank(self) -> Polygon:
        """The disc with its feet, in a face's drawing. They fill two corners, so it needs no larger sheet."""
        frame = self.dial.frame
        feet = planar.mapped_geometry(self._legs(0, self.radius_mm), planar.placement(*frame.centre))
        filleted = rounded(frame.outline | feet, self.size_mm(_FOOT_FILLET), self.wall_mm / 2)
        # Rounding moves the whole edge a little, and the face's own must stay as it is drawn.
        beyond_rim = (filleted - frame.outline).buffer(-0.02).buffer(0.1, join_style="mitre")
        return planar.largest(frame.outline | (beyond_rim & filleted))

    def plate(self) -> Polygon:
        """With the notches in its feet, the rod's hole and any fixing holes."""
        centre = self.dial.frame.centre
        notches = planar.mapped_geometry(
            shapely.union_all(self.notches(self.disc_slot)), planar.placement(*centre)
        )
        holes = shapely.union_all([self.rod_hole(centre), *self.dial.faces[0].holes])
        return planar.largest(self.plate_blank - notches - holes)

    def bridge_blank(self) -> Polygon:
        """A slender arch, drawn about the axis, through which the lower face is seen."""
        held_in, turns_rad = self.bridge_slot, np.linspace(-np.pi / 2, np.pi / 2, 121)
        rise_mm = held_in.seat_y_mm
        curve = np.column_stack([self.half_width_mm * np.sin(turns_rad), rise_mm * (1 - np.cos(turns_rad))])
        arch = shapely.LineString(curve).buffer(max(self.size_mm(_ARCH, _ARCH_SHEETS), self.wall_mm) / 2)
        legs = self._legs(held_in.mouth_y_mm, held_in.foot_y_mm)
        body = (arch | legs | planar.disc((0, 0), self.boss_mm)) & box(
            -FAR_MM, -FAR_MM, FAR_MM, held_in.foot_y_mm
        )
        return rounded(body, 3 * self.wall_mm, 0.45 * self.wall_mm)

    def bridge(self) -> Polygon:
        notches = shapely.union_all(self.notches(self.bridge_slot))
        return planar.largest(self.bridge_blank() - notches - self.rod_hole((0, 0)))

    # From here on, shapes are as seen from the east: x is north and y is down.

    def heads(self) -> tuple[Array, Array]:
        """The corners of a cheek round the bridge's slot, and round the disc's."""
        config = self.dial.config
        return (
            meridian_points(config, self.bridge_slot.head(self.wall_mm)),
            meridian_points(config, self.disc_slot.head(self.wall_mm)),
        )

    @property
    def ground_y_mm(self) -> float:
        return float(np.vstack(self.heads())[:, 1].max()) + self.size_mm(_LIFT, _LIFT_SHEETS)

    def ends_x_mm(self, flare_mm: float) -> Array:
        """Of a cheek that reaches this far beyond its joints: the end nearer the equator, then the other."""
        poleward = self.dial.config.site.sky.hemisphere
        reach_mm, least_mm = poleward * np.vstack(self.heads())[:, 0], self.size_mm(_LEAST_REACH)
        return poleward * np.array(
            [min(reach_mm.min() - flare_mm, -least_mm), max(reach_mm.max() + flare_mm, least_mm)]
        )

    def cheek_blank(self, ends: Array, flank_sag: float) -> Polygon:
        """From the ground up to the tops of its two `ends`, and from there in hollow curves to its joints."""
        bridge_head, disc_head = self.heads()
        inward = self.dial.config.site.sky.hemisphere
        edge: list[Any] = [
            [(ends[0, 0], self.ground_y_mm)],
            bowed(ends[0], bridge_head[0], inward * flank_sag),
            bowed(bridge_head[1], disc_head[0], inward * _SWEEP_SAG),
            bowed(disc_head[2], ends[1], inward * flank_sag),
            [(ends[1, 0], self.ground_y_mm)],
        ]
        body = shapely.make_valid(Polygon(np.vstack(edge)))
        return planar.largest(shapely.union_all([body, Polygon(bridge_head), Polygon(disc_head)]))

    def cheek_slots(self) -> shapely.Geometry:
        return to_meridian(self.dial.config, self.disc_slot.cut | self.bridge_slot.cut)


def bowed(start: Array, end: Array, sag: float) -> Array:
    """A parabola between two points, which sags to the right of its way by this share of their distance."""
    shares = np.linspace(0, 1, 41)[:, None]
    x, y = chord = np.asarray(end) - start
    return start + shares * chord + 4 * sag * shares * (1 - shares) * np.array([-y, x])
