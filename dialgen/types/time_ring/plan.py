"""Where things lie on one face of a time-ring, and how far its ring is turned."""

from functools import cached_property

import numpy as np
import shapely

from dialgen.arrays import Array
from dialgen.artwork.frame import Frame
from dialgen.config.model import Config
from dialgen.geometry import planar
from dialgen.records import record
from dialgen.sun.instants import SECONDS_PER_RADIAN
from dialgen.theme import Theme

STANDARD, SUMMER, SOLAR = "standard", "summer", "solar"  # the times that the ring can be set to
LARGEST_EOT_S = 18 * 60

# Widths on a 180 mm plate, each with the least that it may shrink to.
_TRACK_MM = (4.2, 2.4)
_NUMERAL_ROW_MM = (12.0, 6.6)
_CALENDAR_MM = (6.2, 4.8)
_CAPTION_MM = (4.4, 3.4)
_TAB_WIDTH_MM = (15.0, 12.0)
_TAB_OVERHANG_MM = 6.0  # past the plate's edge, so that a finger and thumb can take it
_BORDER_GAP_MM = 0.6
_MAP_PINS_RAD = np.radians([-80, 80])  # not opposite, so that a map cannot go on upside down
_RING_PINS_RAD = np.radians([-52.5, 52.5])  # between two numerals
_PLATE_PER_PIN = 110  # the plate's diameter, in diameters of a pin
_PIN_RANGE_MM = (2, 6)


@record(eq=False)
class Plan:
    """One face, set to solar time. Angles run clockwise from midnight, at the top; lengths are radii.

    From the outside in lie the border; the ring's minute track, numerals and calendar; and the map's
    calendar, caption and world.
    """

    config: Config
    frame: Frame
    side: int  # +1 for the north face

    @property
    def theme(self) -> Theme:
        return self.frame.theme

    @property
    def ring_mm(self) -> float:
        return self.frame.radius_mm(self.frame.border_mm) - _BORDER_GAP_MM

    @property
    def track_mm(self) -> float:
        """The minute track's inner edge."""
        return self.ring_mm - self.theme.mm(*_TRACK_MM)

    @property
    def hours_mm(self) -> float:
        """Where the hours end and the ring's calendar begins."""
        return self.track_mm - self.theme.mm(*_NUMERAL_ROW_MM)

    @property
    def numerals_mm(self) -> float:
        return (self.hours_mm + self.track_mm) / 2

    @property
    def calendar_width_mm(self) -> float:
        return self.theme.mm(*_CALENDAR_MM)

    @property
    def map_mm(self) -> float:
        """The seam between the map and the ring, where their calendars meet."""
        return self.hours_mm - self.calendar_width_mm

    @property
    def caption_outer_mm(self) -> float:
        return self.map_mm - self.calendar_width_mm

    @property
    def world_mm(self) -> float:
        return self.caption_outer_mm - self.theme.mm(*_CAPTION_MM)

    @property
    def caption_mm(self) -> float:
        return (self.world_mm + self.caption_outer_mm) / 2

    def point(self, radius_mm: Array | float, angle_rad: Array | float) -> Array:
        return planar.polar(self.frame.centre, radius_mm, angle_rad)

    def ray(self, from_mm: float, to_mm: float, angle_rad: float) -> Array:
        return self.point(np.array([from_mm, to_mm]), angle_rad)

    def disc(self, radius_mm: float) -> shapely.Polygon:
        return planar.disc(self.frame.centre, radius_mm)

    def annulus(self, inner_mm: float, outer_mm: float) -> shapely.Polygon:
        return self.disc(outer_mm) - self.disc(inner_mm)

    def turn_rad(self, ahead_s: float) -> float:
        """How far the ring turns for a clock that is this far ahead of solar time."""
        return -self.side * ahead_s / SECONDS_PER_RADIAN

    @cached_property
    def corrections_s(self) -> dict[str, float]:
        """What each time adds to local mean time."""
        time = self.config.time
        corrections_s = {STANDARD: time.longitude_s}
        if time.clocks.summer_shift_s:
            corrections_s[SUMMER] = time.longitude_s + time.clocks.summer_shift_s
        return corrections_s | {SOLAR: 0.0}

    @cached_property
    def travel_rad(self) -> tuple[float, float]:
        """The least and the greatest turn that the ring is ever set to."""
        turns_rad = [self.turn_rad(seconds) for seconds in self.corrections_s.values()]
        eot_rad = abs(self.turn_rad(LARGEST_EOT_S))
        return min(turns_rad) - eot_rad, max(turns_rad) + eot_rad

    @property
    def tab_rad(self) -> float:
        """Placed so that it swings equally to both sides of the top."""
        return -sum(self.travel_rad) / 2

    @property
    def tab_width_mm(self) -> float:
        return self.theme.mm(*_TAB_WIDTH_MM)

    @property
    def tab_sweep_rad(self) -> float:
        """How far to either side of the top the tab can cover the border."""
        return (self.travel_rad[1] - self.travel_rad[0]) / 2 + self.tab_width_mm / 2 / self.ring_mm

    @cached_property
    def ring_outline(self) -> shapely.Polygon:
        """With the tab."""
        half_mm = self.tab_width_mm / 2
        tip_mm = self.frame.width_mm / 2 + _TAB_OVERHANG_MM
        tab = shapely.LineString(self.ray(0, tip_mm - half_mm, self.tab_rad)).buffer(half_mm)
        disc = self.disc(self.ring_mm)
        fillets = (disc | tab).buffer(half_mm / 3).buffer(-half_mm / 3) & tab.buffer(half_mm / 2)
        return planar.largest(disc | tab | fillets)

    @property
    def pin_mm(self) -> float:
        """The diameter of the dowels that locate the layers."""
        return float(np.clip(round(self.frame.width_mm / _PLATE_PER_PIN), *_PIN_RANGE_MM))

    @property
    def map_pins(self) -> Array:
        return self.point(self.caption_mm, _MAP_PINS_RAD)

    @property
    def ring_pins(self) -> Array:
        """Only a laser-cut ring has a second layer."""
        return self.point(self.numerals_mm, _RING_PINS_RAD) if self.config.laser else np.zeros((0, 2))
