"""The band between its two formers, which hold it to its radius, carry the rod and lap into the cradle.

The formers stand at the band's edges, beyond the rays that meet a line. Lengths along the axis are x, from
the bead towards the pole; y runs from the axis away from the noon Sun, as in `kits.meridian`.
"""

from dataclasses import replace

import numpy as np
import shapely

from dialgen.arrays import Array
from dialgen.geometry import planar
from dialgen.kits.parts import Part, box, rod_hole, rod_parts, rounded, sheet, slot
from dialgen.records import record

from .design import BandDial

LOWER, UPPER = "lower-former", "upper-former"
STOP = "band-stop"
_FAR_MM = 1e6
# In radii of the band.
_SPREAD = 0.44  # from the meridian to each cheek
_LAP = 0.1  # the depth of each half of the joint between a former and a cheek
_SPOKE_WIDTH = 1.3  # in widths of the rim
_SPOKE_INSET_RAD = 0.3  # from the ends of the rim
_WIDEST_SPOKES_RAD = 1.05  # from the middle one
_THICK_SHEET_MM = 2.0  # holds a rod that stops a millimetre short
_CLEAR_MM = 0.8  # between the cheeks and the band


@record(eq=False)
class Drum:
    """The measures that the band, its formers and their cradle share."""

    dial: BandDial
    sheet_mm: float
    fit_mm: float  # how much wider a slot is than the sheet
    rim_mm: float  # how far a former's rim reaches to each side of the band
    outer_mm: float  # the radius of the band's back, with any glue tabs

    @property
    def radius_mm(self) -> float:
        return self.dial.plan.radius_mm

    @property
    def spread_mm(self) -> float:
        return _SPREAD * self.radius_mm

    @property
    def finger_mm(self) -> float:
        """What stands beside a slot."""
        return max(2 * self.sheet_mm, 1.4 * self.rim_mm)

    @property
    def mouth_y_mm(self) -> float:
        """The cheeks' edge under the band."""
        return float(np.sqrt((self.outer_mm + _CLEAR_MM) ** 2 - (self.spread_mm - self.sheet_mm / 2) ** 2))

    @property
    def seat_y_mm(self) -> float:
        """Where the slots of a former and a cheek meet."""
        return self.mouth_y_mm + max(_LAP * self.radius_mm, 2 * self.sheet_mm)

    @property
    def skirt_y_mm(self) -> float:
        """The formers' straight edge."""
        return max(2 * self.seat_y_mm - self.mouth_y_mm, self.outer_mm + 2 * self.rim_mm)

    def former_x_mm(self, name: str) -> float:
        """The middle of its thickness."""
        rod = self.dial.gnomon
        return rod.from_mm - self.sheet_mm / 2 if name == LOWER else rod.to_mm + self.sheet_mm / 2

    def edge(self, name: str) -> tuple[float, float, float]:
        """The band's edge at a former, in the band's drawing: its first x, its last x, and its y."""
        plan = self.dial.plan
        y = plan.height_mm if name == LOWER else 0.0
        first_x, _, last_x, _ = (plan.outline & box(0, y - 0.02, _FAR_MM, y + 0.02)).bounds
        return first_x, last_x, y

    def turn_rad(self, band_x_mm: float) -> float:
        """Where a place along the band lies on a former, seen from the pole."""
        return float(np.pi + (band_x_mm - self.dial.plan.noon_x_mm) / self.radius_mm)

    def former_shape(self, name: str) -> shapely.Polygon:
        """Seen from the pole, with its slots for the cheeks and its hole for the rod."""
        first_rad, last_rad = map(self.turn_rad, self.edge(name)[:2])
        inner_mm, rim_mm = self.radius_mm - self.rim_mm, self.rim_mm
        outer_mm = max(self.outer_mm, self.radius_mm + rim_mm)
        rim = planar.sector((0, 0), inner_mm, outer_mm, first_rad, last_rad)
        skirt = slot(0, 2 * (self.spread_mm + self.finger_mm) + self.sheet_mm, 0, self.skirt_y_mm)
        skirt &= box(-_FAR_MM, self.mouth_y_mm - 2 * rim_mm, _FAR_MM, _FAR_MM)
        ends = planar.polar((0, 0), self.radius_mm, self._spokes_rad(name, first_rad, last_rad))
        spokes = planar.lines([np.array([(0, 0), end]) for end in ends])
        spokes = spokes.buffer(_SPOKE_WIDTH * rim_mm / 2, cap_style="flat")
        body = rim | (skirt - planar.disc((0, 0), inner_mm)) | spokes | self._hub()
        slots = [
            slot(side * self.spread_mm, self.sheet_mm + self.fit_mm, self.seat_y_mm, _FAR_MM)
            for side in (-1, 1)
        ]
        hole = rod_hole((0, 0), self.dial.gnomon.diameter_mm + max(self.fit_mm, 0))
        return rounded(body, rim_mm, 0.4 * rim_mm) - shapely.union_all([*slots, hole])

    def _spokes_rad(self, name: str, first_rad: float, last_rad: float) -> Array:
        """The midnight Sun shines through the upper former's place, so there it has a single spoke."""
        if name == UPPER and not self.dial.plan.reaches_midwinter:
            return np.array([np.pi])
        reach_rad = min(min(np.pi - first_rad, last_rad - np.pi) - _SPOKE_INSET_RAD, _WIDEST_SPOKES_RAD)
        return np.pi + np.array([-1, 0, 1] if reach_rad > 2 * _SPOKE_INSET_RAD else [0]) * reach_rad

    def _hub(self) -> shapely.Polygon:
        return planar.disc((0, 0), self.dial.gnomon.diameter_mm / 2 + 1.4 * self.rim_mm)

    def across_axis(self, name: str, x_mm: float, shape: shapely.Geometry) -> Part:
        """A part that is drawn as seen from the pole."""
        sky = self.dial.config.site.sky
        return sheet(name, sky.axis, -sky.noon, x_mm * sky.axis, shape, self.sheet_mm)

    def stops(self) -> list[Part]:
        """A disc over the outer end of each hole, so that the rod can slide neither way."""
        disc = self._hub().buffer(-0.2 * self.rim_mm)
        places_mm = {
            "lower": self.former_x_mm(LOWER) - self.sheet_mm,
            "upper": self.former_x_mm(UPPER) + self.sheet_mm,
        }
        unmarked = shapely.Polygon()  # the two are alike, and in full view
        return [
            replace(self.across_axis(STOP, x_mm, disc), side=side, mark_in=unmarked)
            for side, x_mm in places_mm.items()
        ]

    def rod_and_bead(self) -> list[Part]:
        """The rod stands on the lower stop. In thick sheet it is a whole number of millimetres long."""
        rod = self.dial.gnomon
        from_mm, room_mm = rod.from_mm - self.sheet_mm, rod.to_mm - rod.from_mm + 2 * self.sheet_mm
        length_mm = np.floor(room_mm) if self.sheet_mm >= _THICK_SHEET_MM else room_mm
        stick, *beads = rod_parts(self.dial, from_mm, from_mm + length_mm)
        return [replace(stick, thickness_mm=float(length_mm)), *beads]
