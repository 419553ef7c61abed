"""The frame, in sheet or in card: a meridian ring on its pedestal, and an equator that holds the band.

The equator laps into the ring and into two cheeks, so that joints far apart keep it square. A brace crosses
the feet of all three. Ring and cheeks are drawn from the east, about the centre, with x north and y down.
Shapes that pass through `to_meridian` have x along the axis, and y away from the noon Sun.
"""

from dataclasses import replace

import numpy as np
import shapely
from shapely import Geometry, Polygon

from dialgen.drawing.shapes import Item, Shape
from dialgen.geometry import planar
from dialgen.kits.meridian import meridian_points, to_meridian
from dialgen.kits.parts import Part, box, rod_hole, rod_parts, rounded, sheet, slot
from dialgen.records import record
from dialgen.sun.sky import EAST, NORTH, UP

from .design import ArmillaryDial

RING, EQUATOR, BEARING, CHEEK, BRACE = "meridian-ring", "equator", "bearing", "cheek", "brace"
FAR_MM = 1e5
_CLEAR_MM = 0.8
_LIP_MM = 1.2  # of a hook, over the band's end
# In outer radii of the ring.
_PEDESTAL, _PLINTH, _NECK, _FOOT, _FILLET = 0.36, 0.06, 0.11, 0.6, 0.2
_SPREAD, _BRACE_REACH, _FINGER = 0.42, 0.64, 0.07
# Half of the arrow's head and of its feathers: along the axis, and across it.
_HEAD = ((0.95, 0.025), (1.11, 0.025), (1.08, 0.085), (1.3, 0.0))
_FEATHERS = ((-0.95, 0.025), (-1.06, 0.025), (-1.12, 0.085), (-1.29, 0.085), (-1.23, 0.0))


@record(eq=False)
class Sphere:
    dial: ArmillaryDial
    sheet_mm: float
    fit_mm: float  # how much wider a slot is than the sheet
    seat_mm: float  # the radius on which the band's back lies

    @property
    def outer_mm(self) -> float:
        return self.dial.plan.outer_mm

    @property
    def slot_mm(self) -> float:
        return self.sheet_mm + self.fit_mm

    @property
    def ground_y(self) -> float:
        return (1 + _PEDESTAL) * self.outer_mm

    @property
    def spread_mm(self) -> float:
        """From the ring to each cheek."""
        return _SPREAD * self.outer_mm

    @property
    def brace_reach_mm(self) -> float:
        return _BRACE_REACH * self.outer_mm

    @property
    def _finger_mm(self) -> float:
        """What stands beside a slot."""
        return max(_FINGER * self.outer_mm, 1.5 * self.sheet_mm)

    @property
    def _plinth_mm(self) -> float:
        return max(_PLINTH * self.outer_mm, 1.5 * self.sheet_mm)

    @property
    def _brace_top_y(self) -> float:
        return self.outer_mm + _CLEAR_MM

    @property
    def _brace_lap_y(self) -> float:
        return (self._brace_top_y + self.ground_y) / 2

    @property
    def _ring_lap_mm(self) -> float:
        """From the axis, where the slots of the ring and the equator meet."""
        return (self.dial.plan.inner_mm + self.outer_mm) / 2

    @property
    def _cheek_y_mm(self) -> tuple[float, float, float]:
        """Along a cheek's slot: its mouth, which clears the band; its end; and the equator's outer edge."""
        mouth_y = np.sqrt((self.seat_mm + _CLEAR_MM) ** 2 - (self.spread_mm - self.sheet_mm / 2) ** 2)
        edge_y = np.sqrt(self.outer_mm**2 - (self.spread_mm + self.sheet_mm / 2) ** 2)
        return float(mouth_y), float((mouth_y + edge_y) / 2), float(edge_y)

    def _turned(self, shape: Geometry) -> Geometry:
        return to_meridian(self.dial.config, shape)

    @property
    def ring_foot_x_mm(self) -> tuple[float, float]:
        return -_FOOT * self.outer_mm, _FOOT * self.outer_mm

    @property
    def cheek_foot_x_mm(self) -> tuple[float, float]:
        """It reaches out under the slot."""
        head_x = float(meridian_points(self.dial.config, np.array([0, self._cheek_y_mm[2]]))[0])
        half_mm = 0.8 * _FOOT * self.outer_mm
        return min(-half_mm, 0.8 * head_x), max(half_mm, 0.8 * head_x)

    def _standing(self, body: Geometry, foot_x_mm: tuple[float, float]) -> Geometry:
        """A body that sweeps out into a flat foot, with its slot for the brace."""
        foot = box(foot_x_mm[0], self.ground_y - self._plinth_mm, foot_x_mm[1], 2 * self.ground_y)
        whole = rounded(body | foot, _FILLET * self.outer_mm, self._plinth_mm / 2)
        lap = slot(0, self.slot_mm, self._brace_lap_y, FAR_MM)
        return (whole & box(-FAR_MM, -FAR_MM, FAR_MM, self.ground_y)) - lap

    @property
    def _bearing_tenons_mm(self) -> tuple[float, float]:
        """From the axis, to each side of the rod."""
        first_mm = self.dial.gnomon.diameter_mm / 2 + max(1.5, 0.6 * self.sheet_mm)
        return first_mm, first_mm + max(3.0, self.sheet_mm)

    def ring(self) -> Part:
        plan, reach_mm = self.dial.plan, self.dial.gnomon.to_mm
        neck = slot(0, 2 * _NECK * self.outer_mm + self.sheet_mm, 0, self.ground_y)
        pedestal = self._standing(planar.disc((0, 0), self.outer_mm) | neck, self.ring_foot_x_mm)
        first_mm, last_mm = self._bearing_tenons_mm
        fittings = []
        for way in (-1, 1):
            shoulder_mm = last_mm + self._finger_mm / 2
            fittings.append(box(way * reach_mm, -shoulder_mm, way * self._ring_lap_mm, shoulder_mm))
            edge_x = (
                way * (plan.height_mm + max(self.fit_mm, 0)) / 2
            )  # of the band, which lies between two lugs
            fittings.append(
                box(edge_x, plan.radius_mm - _LIP_MM, edge_x + way * self._finger_mm / 2, plan.inner_mm)
            )
            for side in (-1, 1):
                tip_x = way * (reach_mm - max(self.sheet_mm, 3.0))
                fittings.append(box(tip_x, side * first_mm, way * self._ring_lap_mm, side * last_mm))
        half_mm = self._bearing_shape.bounds[3] + _CLEAR_MM
        inside = planar.disc((0, 0), plan.inner_mm) | self._turned(
            box(-reach_mm, -half_mm, reach_mm, half_mm)
        )
        shape = (pedestal - inside) | self._turned(shapely.union_all(fittings))
        shape |= self._arrow(pedestal)
        lap = slot(0, self.slot_mm, 0, self._ring_lap_mm)
        ring = sheet(RING, EAST, -UP, 0 * UP, shape - self._turned(lap), self.sheet_mm, self._degrees())
        return replace(ring, mark_in=box(-FAR_MM, self.outer_mm, FAR_MM, FAR_MM))

    def _arrow(self, pedestal: Geometry) -> Geometry:
        """The rod seems to run on through the ring. Near a pole, the pedestal is in the feathers' place."""
        head, feathers = (
            self._turned(Polygon(self.outer_mm * np.array([*half, *((x, -y) for x, y in half[::-1])])))
            for half in (_HEAD, _FEATHERS)
        )
        in_the_way = (feathers - planar.disc((0, 0), 1.1 * self.outer_mm)).dwithin(pedestal, 2 * _CLEAR_MM)
        arrow = head if in_the_way else head | feathers
        blunt_mm = 0.012 * self.outer_mm
        return arrow.buffer(-blunt_mm).buffer(blunt_mm)

    def _degrees(self) -> list[Item]:
        """A scale of declination round the ring."""
        plan, theme = self.dial.plan, self.dial.plan.theme
        inner_mm, outer_mm = plan.inner_mm + np.array([0.3, 0.8]) * (self.outer_mm - plan.inner_mm)
        ticks = [
            planar.polar(
                (0, 0),
                np.array([outer_mm, (inner_mm + outer_mm) / 2 if degrees % 10 else inner_mm]),
                np.radians(degrees),
            )
            for degrees in range(0, 360, 2)
            if abs(degrees - 180) > 5  # clear of the slot
        ]
        rims = [planar.arc((0, 0), radius_mm, *np.radians([-174, 174])) for radius_mm in (inner_mm, outer_mm)]
        return [Shape([meridian_points(self.dial.config, path) for path in (*ticks, *rims)], theme.fine)]

    def cheeks(self) -> list[Part]:
        mouth_y, lap_y, edge_y = self._cheek_y_mm
        half_mm, band_mm = self._finger_mm + self.sheet_mm / 2, self.dial.plan.height_mm / 2 + _CLEAR_MM
        head = self._turned(slot(0, 2 * half_mm, mouth_y, edge_y + self._finger_mm / 2))
        post = slot(0, 2 * half_mm, self._brace_top_y, self.ground_y)
        body = self._standing((head | post).convex_hull, self.cheek_foot_x_mm)
        band = self._turned(box(-band_mm, -FAR_MM, FAR_MM, mouth_y))
        lap = self._turned(slot(0, self.slot_mm, 0, lap_y))
        shape = body - planar.disc((0, 0), mouth_y) - band - lap
        return [sheet(CHEEK, EAST, -UP, way * self.spread_mm * EAST, shape, self.sheet_mm) for way in (-1, 1)]

    def brace(self) -> Part:
        """Drawn from the south."""
        top_mm, reach_mm = self.spread_mm + self.sheet_mm / 2 + self._finger_mm, self.brace_reach_mm
        rise, low_y = np.linspace(0, 1, 25), self.ground_y - self._plinth_mm
        flank = np.column_stack(
            [top_mm + (reach_mm - top_mm) * (1 - rise) ** 2.5, low_y + (self._brace_top_y - low_y) * rise]
        )
        flank = np.vstack([(reach_mm, 2 * self.ground_y), flank])
        body = rounded(Polygon(np.vstack([flank, flank[::-1] * (-1, 1)])), 0, self._plinth_mm / 2)
        laps = [slot(way * self.spread_mm, self.slot_mm, 0, self._brace_lap_y) for way in (-1, 0, 1)]
        shape = (body & box(-FAR_MM, 0, FAR_MM, self.ground_y)) - shapely.union_all(laps)
        return sheet(BRACE, -NORTH, -UP, 0 * UP, shape, self.sheet_mm)

    @property
    def turns_rad(self) -> tuple[float, float]:
        """Where the band's ends lie on the equator, as that is drawn: from the pole."""
        first_rad, last_rad = self.dial.plan.span_rad
        return np.pi + first_rad, np.pi + last_rad

    def equator(self) -> Part:
        """An open ring. The band springs outward against it, between a hook at each end."""
        (first_rad, last_rad), radius_mm = self.turns_rad, self.dial.plan.radius_mm
        hook_rad, lip_rad = self._finger_mm / radius_mm, _LIP_MM / radius_mm
        blank = planar.sector(
            (0, 0), radius_mm - 2 * _LIP_MM, self.outer_mm, first_rad - hook_rad, last_rad + hook_rad
        )
        cuts = [
            planar.sector((0, 0), radius_mm - _LIP_MM / 4, self.seat_mm, first_rad, last_rad),
            planar.sector((0, 0), radius_mm / 2, radius_mm, first_rad + lip_rad, last_rad - lip_rad),
            slot(0, self.slot_mm, self._ring_lap_mm, FAR_MM),
            *(slot(way * self.spread_mm, self.slot_mm, self._cheek_y_mm[1], FAR_MM) for way in (-1, 1)),
        ]
        return self._across_axis(EQUATOR, 0, rounded(blank, 0, self._finger_mm / 2) - shapely.union_all(cuts))

    def _across_axis(self, name: str, x_mm: float, shape: Geometry) -> Part:
        sky = self.dial.config.site.sky
        return sheet(name, sky.axis, -sky.noon, x_mm * sky.axis, shape, self.sheet_mm)

    @property
    def _bearing_shape(self) -> Geometry:
        rod, (first_mm, last_mm) = self.dial.gnomon, self._bearing_tenons_mm
        play_mm, wall_mm = max(self.fit_mm, 0) / 2, max(2.5, self.sheet_mm)
        body = shapely.LineString([(0, -last_mm), (0, last_mm)]).buffer(self.sheet_mm / 2 + wall_mm)
        body = (body | planar.disc((0, 0), rod.diameter_mm / 2 + 1.5 * wall_mm)).convex_hull
        holes = [
            slot(0, self.slot_mm, side * (first_mm - play_mm), side * (last_mm + play_mm)) for side in (-1, 1)
        ]
        return body - shapely.union_all([*holes, rod_hole((0, 0), rod.diameter_mm + 2 * play_mm)])

    def bearings(self) -> list[Part]:
        """Each sits on two tenons of the ring, and holds an end of the rod between them."""
        rod, shape = self.dial.gnomon, self._bearing_shape
        places_mm = np.array([-1, 1]) * (rod.to_mm - self.sheet_mm / 2)
        return [replace(self._across_axis(BEARING, x_mm, shape), mark_in=Polygon()) for x_mm in places_mm]

    def rod(self) -> Part:
        return rod_parts(self.dial, self.dial.gnomon.from_mm, self.dial.gnomon.to_mm)[0]
