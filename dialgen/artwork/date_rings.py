"""Draws the face of an equatorial disc on which the radius stands for the date."""

from dataclasses import replace

import numpy as np
import shapely

from dialgen.arrays import Array, runs
from dialgen.artwork.disc import shadow_angle_rad
from dialgen.artwork.hours import hour_line
from dialgen.artwork.legend import DETAIL, Legend
from dialgen.artwork.minute_marks import minute_marks
from dialgen.artwork.ring_dates import RingDates
from dialgen.artwork.ring_plan import RingPlan
from dialgen.dial.model import day_of
from dialgen.drawing.shapes import Ink, Item, Shape, filled, visible
from dialgen.geometry import planar
from dialgen.geometry.ring_scale import Ring, Season
from dialgen.language import Translator
from dialgen.sun.dial_time import JUN_DEC, calendar_date
from dialgen.theme import Theme

_LONGEST_MARK = 1.8  # in steps from mark to mark, so that the dots of an inner ring stay apart
_DATE_MARGIN_MM = 0.5
# Where a straight line starts, by its minutes past the hour, as a share of the way from hub to rim.
_PART_HOUR_STARTS = {0: 0.0, 30: 0.35}
_OTHER_START = 0.68
_LEAST_SCALE_FOR_NIGHT_KEY = 0.8  # a smaller plate needs the room for the rest of its key
_GUIDE_DASH_MM = (0.25, 0.6)
_MONTHLY_RING_WEIGHT = 1.7  # in widths of a fine line: it leads the eye round from a month's bold first


def ring_items(plan: RingPlan) -> list[Item]:
    """The tints, rings, minute marks, hour lines and dates."""
    if not plan.hours:
        return []
    lines = [shape for hour in plan.hours for shape in _hour_shapes(plan, hour) if shape.paths]
    dates = RingDates(plan, [shape for shape in lines if shape.role == "hour-line"]).placer
    footprints = np.array([label.footprint for label in dates.labels])
    lettered = planar.welded(shapely.buffer(footprints, plan.theme.mm(_DATE_MARGIN_MM), quad_segs=2))
    shapely.prepare(lettered)
    rings = [shape for ring in plan.scale.rings for shape in _ring_shapes(plan, ring)]
    rings = [replace(ring, paths=planar.clipped(ring.paths, lettered, inside=False)) for ring in rings]
    rings.sort(key=lambda ring: (day_of(ring) - plan.season.first) % 365 if ring.data else 0)
    return visible([*_washes(plan), *rings, *_marks(plan, lettered), *dates.cleared(lines), *dates.labels])


def explain_rings(plan: RingPlan, legend: Legend) -> None:
    """Adds the key to the lines and marks."""
    if not plan.hours:
        return
    if plan.has_two_lines:
        words = plan.theme.words
        (first, last), (out, back) = plan.scale.rings[0].days, plan.scale.rings[-1].days
        until = words("key.until", date=words.day(calendar_date(out)))
        since = words("key.since", date=words.day(calendar_date(back)))
        legend.half_marks_key(plan.halves[0], first, out, plan.mark_minutes, until)
        legend.half_marks_key(plan.halves[1], back, last, plan.mark_minutes, since)
    if plan.mark_minutes < 60:
        legend.tick_key(plan.mark_minutes, None if plan.has_two_lines else "key.ticks")
    if not plan.time.has_eot:
        legend.line_key(plan.theme.words("key.daylight"), plan.theme.faint)
    elif not plan.night.is_empty and plan.theme.detail >= _LEAST_SCALE_FOR_NIGHT_KEY:
        legend.line_key(plan.theme.words("key.night"), _guide_ink(plan.theme), importance=DETAIL)


def halves_sentence(words: Translator, side: int) -> str:
    """The key to the two hour lines in words alone, for the border of a face that has no room for the key."""
    key = "key.solid_first" if side > 0 else "key.dashed_first"
    return words(key, date=words.day(calendar_date(Season.of_side(side).middle)))


def _date_data(day: int) -> dict[str, str]:
    return {"date": f"{calendar_date(day):%m-%d}"}


def _has_a_first(ring: Ring) -> bool:
    return any(calendar_date(day).day == 1 for day in ring.days)


def _ring_shapes(plan: RingPlan, ring: Ring) -> list[Shape]:
    """The same arc once for each of its dates."""
    start_rad, end_rad = shadow_angle_rad(plan.side, np.array(plan.ends_rad(ring.radius_mm)))
    if start_rad == end_rad:  # none of the wanted hours is lit on its dates
        return []
    path = planar.arc(plan.frame.centre, ring.radius_mm, start_rad, end_rad)
    ink, guides = plan.theme.faint, []
    if not plan.time.has_eot:  # all that it tells is the length of the day
        guides = [Shape(planar.clipped([path], plan.night), _guide_ink(plan.theme), "guide")]
    elif _has_a_first(ring) or not any(map(_has_a_first, plan.scale.rings)):
        ink = plan.theme.stroke(plan.theme.style.fine_mm * _MONTHLY_RING_WEIGHT, ink.stroke)
    paths = planar.clipped([path], plan.night, inside=False) if guides else [path]
    return [*(Shape(paths, ink, "date-line", _date_data(day)) for day in dict.fromkeys(ring.days)), *guides]


def _marks(plan: RingPlan, lettered: shapely.Geometry) -> list[Shape]:
    """A row for each date: ticks outside its ring, dots inside. Straight hours need one row for all."""
    minutes = np.arange(0, 1440, plan.mark_minutes)
    has_line = np.isin(minutes, np.rint(np.array(plan.hours) * 60))
    minutes = minutes[plan.config.sunlight.in_range(minutes / 60) & ~has_line]
    if not plan.time.has_eot:
        minutes = minutes[plan.is_lit(plan.days[:, None], minutes / 60).any(axis=0)]
        feet = plan.points(plan.outer_mm, plan.hour_angles_rad(plan.season.middle, minutes / 60))
        return minute_marks(plan.theme, None, feet, plan.frame.centre - feet, minutes, 2 * plan.tick_mm, {})
    shapes = []
    for ring in plan.scale.rings:
        step_mm = ring.radius_mm * np.radians(plan.mark_minutes / 4)
        length_mm = min(plan.tick_mm, _LONGEST_MARK * step_mm)
        for index, day in enumerate(ring.days):
            lit = minutes[plan.is_lit(day, minutes / 60)]
            feet = plan.points(ring.radius_mm, plan.hour_angles_rad(day, lit / 60))
            is_clear = ~shapely.contains_xy(lettered, *feet.T)
            feet, half = feet[is_clear], plan.half_of(ring, index)
            towards = plan.frame.centre - feet if half == JUN_DEC else feet - plan.frame.centre
            shapes += minute_marks(plan.theme, half, feet, towards, lit[is_clear], length_mm, _date_data(day))
    return shapes


def _petal(plan: RingPlan, hour: float) -> Array:
    """An hour's point on each day."""
    return plan.points(plan.scale.radii_mm, plan.hour_angles_rad(plan.days, hour))


def _hour_shapes(plan: RingPlan, hour: float) -> list[Shape]:
    theme, is_whole = plan.theme, hour % 1 == 0
    points, lit = _petal(plan, hour), plan.is_lit(plan.days, hour)
    if not plan.time.has_eot:
        return [hour_line(_straight(plan, hour, lit), theme.hour_ink(None, is_whole), hour)]
    shapes = []
    before, after = plan.days <= plan.season.middle, plan.days >= plan.season.middle
    for half, own in zip(plan.halves, (before, after), strict=True):
        ink = theme.hour_ink(half if plan.has_two_lines else None, is_whole)
        shapes.append(hour_line(_stretches(points, own & lit), ink, hour, half=half))
    if is_whole:
        shapes.append(_guide(plan, points, lit))
    return shapes


def _stretches(points: Array, wanted: Array) -> list[Array]:
    return [points[start:stop] for start, stop in runs(wanted) if stop - start > 1]


def _straight(plan: RingPlan, hour: float, lit: Array) -> list[Array]:
    """The same on every date, so it runs on to the rim. The lines between the hours are shorter."""
    start_share = _PART_HOUR_STARTS.get(round(hour % 1 * 60), _OTHER_START)
    radii_mm = plan.scale.radii_mm
    start_mm = max(radii_mm[lit].min(), radii_mm.min() + start_share * np.ptp(radii_mm))
    outward = np.arange(len(lit)) <= radii_mm.argmax()
    return _stretches(_petal(plan, hour), outward & (radii_mm >= start_mm))


def _guide_ink(theme: Theme) -> Ink:
    return theme.stroke(theme.style.fine_mm, theme.style.faint, _GUIDE_DASH_MM)


def _guide(plan: RingPlan, points: Array, lit: Array) -> Shape:
    """Where the Sun is down, a dotted line leads from an hour's lines out to its numeral."""
    radii_mm = plan.scale.radii_mm
    if plan.is_calendar:
        dark = ~(lit & np.roll(lit, 1) & np.roll(lit, -1)) & (radii_mm >= radii_mm[lit].min())
        return Shape(_stretches(points, dark), _guide_ink(plan.theme), "guide")
    rim, paths = points[radii_mm == radii_mm.max()].mean(axis=0), []
    for own in (plan.days <= plan.season.middle, plan.days >= plan.season.middle):
        days = np.flatnonzero(own & lit)
        if len(days) and radii_mm[days].max() < radii_mm.max():
            paths.append(np.array([points[days[radii_mm[days].argmax()]], rim]))
    return Shape(paths, _guide_ink(plan.theme), "guide")


def _washes(plan: RingPlan) -> list[Item]:
    theme = plan.theme
    items: list[Item] = [filled(plan.night, theme.wash(theme.style.night), "night")]
    if not plan.has_two_lines:
        return items
    for hour in plan.hours:
        if hour % 1 == 0:
            petal = shapely.make_valid(shapely.Polygon(_petal(plan, hour)), method="structure")
            items.append(filled(petal & plan.day, theme.tint, "analemma"))
    return items
