"""The dates of an equatorial face: at the ends of every ring, and the months' firsts again among the hours.

A ring that serves two dates has the earlier at its left end and the later at its right, so that each
column runs in the calendar's order.
"""

import numpy as np

from dialgen.arrays import wrapped
from dialgen.artwork.disc import shadow_angle_rad
from dialgen.artwork.ring_plan import RingPlan
from dialgen.drawing.placer import Placer
from dialgen.drawing.shapes import Label, Shape
from dialgen.drawing.text import Pen
from dialgen.geometry.ring_scale import Ring
from dialgen.language import NO_BREAK
from dialgen.sun.dial_time import calendar_date

_Dates = list[tuple[str, Pen]]

_LEAST_ROW_GAP = 1.6  # between rings that are dated side by side, in heights of the lettering
_LARGEST_DATE_MM = 2.7
_DATE_SHARE = 0.55  # of the gap between rings
_NEAR_RAD = np.radians(50)  # how far from noon or midnight a date may stand
_COLUMN_RAD = np.radians(20)  # the two half-years' dates stand this far to either side
_SET_IN_SHARES = (0.88, 0.72)  # the size of a date that is set into its ring, tried in turn
_OWN_GROUND = 0.65  # around such a date, in gaps between rings
_STACK_GAP = 2.2  # the least gap between rings that holds a date in two rows, in heights of its lettering
_STACK_STEP = 0.66  # from the ring to each of those rows, likewise


class RingDates:
    """Letters the rings. A date that is set into a ring stands between the hour lines."""

    def __init__(self, plan: RingPlan, hour_lines: list[Shape]):
        self._plan, self._theme = plan, plan.theme
        roomy_mm = min(self._theme.mm(_LARGEST_DATE_MM), _DATE_SHARE * plan.scale.ring_gap_mm)
        self._size_mm = max(plan.date_pen.size_mm, roomy_mm)
        self._space_mm = 0.7 * self._size_mm
        self.placer = Placer(plan.frame.field, self._theme.mm(0.15, 0.15))
        self.placer.avoid(hour_lines)
        for ring in plan.scale.rings[::-1]:
            if not self._letter_ends(ring):
                self._letter_closed(ring)
        if plan.time.has_eot:
            self._letter_noon()

    def _dates(self, ring: Ring) -> _Dates:
        """Each in the colour of its hour lines. The solstice belongs to both, and is written once."""
        days, dates = dict.fromkeys(ring.days), []
        for index, day in enumerate(days):
            colour = self._theme.half_colour(self._plan.half_of(ring, index) if len(days) > 1 else None)
            pen = self._theme.pen(1, colour, bold=calendar_date(day).day == 1).sized(self._size_mm)
            dates.append((self._theme.words.day(calendar_date(day)), pen))
        return dates

    def _row_rad(self, ring: Ring, dates: _Dates) -> float:
        """The arc that dates take in a row, with a space before each."""
        return sum(pen.width_mm(text) + self._space_mm for text, pen in dates) / ring.radius_mm

    def _letter_ends(self, ring: Ring) -> bool:
        """False if the gap between the ring's ends has no room for its dates."""
        start_rad, end_rad = map(float, self._plan.ends_rad(ring.radius_mm))
        gap_rad = 2 * np.pi - (end_rad - start_rad) - self._space_mm / ring.radius_mm
        dates = self._dates(ring)
        # On the plate, angles run clockwise from the top, whichever way the hours run.
        right_rad, left_rad = sorted(shadow_angle_rad(self._plan.side, np.array([start_rad, end_rad])))
        for left, right in self._ways_to_share(ring, dates):
            if self._row_rad(ring, left + right) < gap_rad:
                space_rad = self._space_mm / ring.radius_mm
                labels = self._row(ring, left, left_rad + space_rad)
                labels += self._row(ring, right, right_rad - self._row_rad(ring, right))
                if not any(
                    own.footprint.intersects(other.footprint)
                    for own in labels
                    for other in self.placer.labels
                ):
                    self.placer.take(labels)
                    return True
        return False

    def _ways_to_share(self, ring: Ring, dates: _Dates) -> list[tuple[_Dates, _Dates]]:
        """What stands at a ring's left end and at its right, the best way first."""
        scale = self._plan.scale
        if scale.ring_gap_mm < _LEAST_ROW_GAP * self._size_mm:  # so the rings take turns
            ways: list[tuple[_Dates, _Dates]] = [(dates, []), ([], dates)]
            return ways[::-1] if scale.rings.index(ring) % 2 else ways
        return [(dates[:1], dates[-1:]), (dates, [])]

    def _row(self, ring: Ring, dates: _Dates, from_rad: float) -> list[Label]:
        """Clockwise from an angle on the plate."""
        labels = []
        for text, pen in dates:
            width_rad = pen.width_mm(text) / ring.radius_mm
            labels.append(pen.on_arc(text, self._plan.frame.centre, ring.radius_mm, from_rad + width_rad / 2))
            from_rad += width_rad + self._space_mm / ring.radius_mm
        return labels

    def _letter_closed(self, ring: Ring) -> None:
        """Under the midnight Sun a ring has no ends, so its dates are set into it near midnight."""
        for index, (text, pen) in enumerate(self._dates(ring)):
            target_rad = np.pi + self._column_rad(1 - index) / 2
            if not self._set_in(ring, text, pen, target_rad):
                self._set_over_lines(ring, text, pen, target_rad)

    def _letter_noon(self) -> None:
        for ring in self._plan.scale.rings:
            for index, (text, pen) in enumerate(self._dates(ring)):
                day = ring.days[index]
                if calendar_date(day).day == 1 and self._plan.is_lit(day, self._plan.time.hour_at(0.0)):
                    self._set_in(ring, text, pen, self._column_rad(1 - index))  # across from its end

    def _column_rad(self, index: int) -> float:
        """From noon to a column of dates: the left one (0) or the right one (1)."""
        return self._plan.side * (-_COLUMN_RAD if index else _COLUMN_RAD)

    def _set_in(self, ring: Ring, text: str, pen: Pen, target_rad: float) -> bool:
        """Into the ring, between two hour lines near this hour angle: in one row, or else in two."""
        large = pen.sized(pen.size_mm * _SET_IN_SHARES[0])
        # Not bold, since bold letters are wider.
        small = self._theme.pen(1, pen.colour).sized(pen.size_mm * _SET_IN_SHARES[1])
        places_rad = self._between_hours_rad(ring, target_rad)
        forms = [([text], large), ([text], small)]
        if self._plan.scale.ring_gap_mm > _STACK_GAP * small.size_mm:
            forms.append((text.split(NO_BREAK, 1), small))
        for rows, own_pen in forms:
            for place_rad in places_rad:
                labels = self._rows(ring, rows, own_pen, place_rad)
                if all(self.placer.fits(label) for label in labels):
                    self.placer.take(labels)
                    # A date takes its ring's marks away, so the next ring keeps its own here.
                    reach_mm = self._plan.scale.ring_gap_mm * _OWN_GROUND
                    self.placer.avoid(label.footprint.buffer(reach_mm) for label in labels)
                    return True
        return False

    def _set_over_lines(self, ring: Ring, text: str, pen: Pen, target_rad: float) -> None:
        """For a ring that would otherwise have no date. The lines under it must be `cleared`."""
        pen = pen.sized(pen.size_mm * _SET_IN_SHARES[-1])
        width_rad = self._row_rad(ring, [(text, pen)])
        for widths in np.sign(target_rad - np.pi) * np.array([0.5, -0.5, 1.5, -1.5]):
            (label,) = self._rows(ring, [text], pen, np.pi + widths * width_rad)
            if self.placer.is_clear_of_labels(label):
                self.placer.take([label])
                return

    def _between_hours_rad(self, ring: Ring, target_rad: float) -> list[float]:
        """The middles of the gaps between the hour lines on a ring, the nearest to a target first."""
        plan = self._plan
        angles_rad = plan.hour_angles_rad(np.array(ring.days)[:, None], np.array(plan.hours))
        offsets_rad = np.sort(wrapped(angles_rad.ravel() - target_rad, 2 * np.pi))
        middles_rad = (offsets_rad[1:] + offsets_rad[:-1]) / 2
        start_rad, end_rad = plan.ends_rad(ring.radius_mm)
        places_rad = wrapped(target_rad + np.array(sorted(middles_rad, key=abs)), 2 * np.pi)
        is_near = np.abs(wrapped(places_rad - target_rad, 2 * np.pi)) < _NEAR_RAD
        return list(places_rad[is_near & (places_rad >= start_rad) & (places_rad <= end_rad)])

    def _rows(self, ring: Ring, rows: list[str], pen: Pen, hour_angle_rad: float) -> list[Label]:
        angle_rad = float(shadow_angle_rad(self._plan.side, hour_angle_rad))
        downward = 1 if np.cos(angle_rad) < 0 else -1  # the way that the radius runs for a reader
        steps = (np.arange(len(rows)) * 2 - (len(rows) - 1)) * _STACK_STEP * downward
        return [
            pen.on_arc(row, self._plan.frame.centre, ring.radius_mm + step * pen.size_mm, angle_rad)
            for row, step in zip(rows, steps, strict=True)
        ]
