"""What the preview's script needs to know of the Sun, the clocks and a dial. Times are in days."""

from typing import Any

import numpy as np
import shapely

from dialgen.arrays import Array, wrapped
from dialgen.dial.gnomon_shadow import gnomon_shifts, is_in_use
from dialgen.dial.model import AT_A_SPOT, BY_DATE, BY_STANDING, Dial, Face, day_of, hour_of
from dialgen.geometry.gnomons import Solids
from dialgen.geometry.spots import Spot
from dialgen.sun import civil, precise
from dialgen.sun.dial_time import DialTime, calendar_day, calendar_days
from dialgen.sun.instants import DAY_S, SECONDS_PER_DEGREE, new_year
from dialgen.writers.manifest import plain, surface_record

_OPENING_DATES = {1: (5, 1), -1: (11, 1)}  # in spring, by hemisphere
_SKETCH_SHARE = 1 / 4000  # of a face's width: how far a simplified curve may stray
_FIELD_MARGIN_SHARE = 1 / 100  # so that a spot on the outermost line is still read
_WHOLE_RING_RAD = np.radians(340)


def preview_data(dial: Dial) -> dict[str, Any]:
    """The page only interpolates the Sun between daily values."""
    time, sky = dial.config.time, dial.config.site.sky
    horizon, eaves = dial.config.obstacles.horizon, dial.config.obstacles.eaves
    days = np.arange(new_year(time.year), new_year(time.year + 1))
    year_days = calendar_days(days)
    nodes = np.arange(days[0] - 2, days[-1] + 4)
    eot_s, shifts = precise.eot_s(nodes), gnomon_shifts(dial, dial.faces[0], year_days)
    return {
        "firstDay": int(days[0]),
        "dayCount": len(days),
        "yearDays": year_days.tolist(),
        "openingDay": calendar_day(*_OPENING_DATES[sky.hemisphere]),
        "firstNode": int(nodes[0]),
        "solarLead": plain((eot_s + sky.longitude_deg * SECONDS_PER_DEGREE) / DAY_S, 7),
        "dialLead": plain(np.unwrap(-time.correction_s(eot_s, 0) / DAY_S, period=1), 7),
        "declination": plain(np.radians(precise.declination_deg(nodes)), 6),
        "clocks": _clock_changes(time, nodes),
        "summerShift": time.clocks.summer_shift_s / DAY_S,
        "pole": plain(sky.pole),
        "noon": plain(sky.noon),
        "horizon": plain(horizon.all_round, 3) if horizon else None,
        "eaves": {"depth": eaves.depth_mm, "height": eaves.height_mm} if eaves else None,
        "gnomonShifts": plain(shifts, 3) if shifts.any() else None,
        "faces": [_face(dial, face, year_days) for face in dial.faces],
    }


def _clock_changes(time: DialTime, days: Array) -> list[dict[str, Any]]:
    half_hours = np.arange(days[0] * 48, days[-1] * 48) / 48
    offsets_s = civil.offsets_s(time.zone, half_hours)
    return [
        {
            "from": float(half_hours[index]),
            "offset": offsets_s[index] / DAY_S,
            "name": civil.format_zone(int(offsets_s[index])),
            "isSummer": bool(offsets_s[index] == time.clocks.standard_s + time.clocks.summer_shift_s),
        }
        for index in np.flatnonzero(np.diff(offsets_s, prepend=np.inf))
    ]


def _face(dial: Dial, face: Face, year_days: Array) -> dict[str, Any]:
    record = {
        "name": face.name,
        "readBy": face.read_by,
        "surface": surface_record(face.surface) | {"normal": plain(face.surface.normal)},
        "outline": _sketch(face, face.outline.exterior),
        "field": _field(face),
        "edges": plain(face.shadow_edges, 5),
        "solids": _solids(dial.gnomon.solids(face.surface), face),
        "inUse": "".join("1" if used else "0" for used in is_in_use(dial, face, year_days)),
        "hasSummerNumerals": bool(face.drawing.labels("summer")),
    }
    if face.spot and face.read_by in AT_A_SPOT:
        record["spot"] = _spot(face.spot)
    if scale := face.altitude:
        tip = face.surface.to_space((scale.rest_x_mm, scale.horizon_y_mm), scale.gnomon_length_mm)
        record["spot"] = _spot(Spot(face.surface, tip))
        record["afternoonShift"] = plain(scale.afternoon_x_mm * face.surface.x_axis, 3)
    if rollers := face.rollers:
        noons = rollers.sky.direction(0.0, rollers.time.mean_declination_rad(year_days))
        leads_rad = rollers.leads_rad(noons, year_days)
        record["roller"] = {
            "radius": rollers.radius_mm,
            "pole": plain(rollers.sky.pole),
            "leads": plain(leads_rad, 5),
        }
    if face.turning:
        record["turning"] = {"centre": plain(face.turning.centre_xy), "radPerS": face.turning.rad_per_s}
    if face.read_by == BY_DATE:
        record["dateLines"] = _date_lines(dial, face)
    if face.read_by == BY_STANDING:
        (centre_xy,) = dial.gnomon.fixing_points()["centre"]
        record["foot"] = plain(face.surface.to_space(centre_xy), 3)
        record["track"] = plain(_through_the_marks(dial, face), 3)
    return record


def _spot(spot: Spot) -> dict[str, Any]:
    """The script finds a point's x and y by dot products, so a stretched image gives its reciprocal axes."""
    axes = dict(zip(("x_axis", "y_axis", "normal"), plain(spot.surface.components(np.eye(3)).T), strict=True))
    return {"surface": surface_record(spot.surface) | axes, "nodus": plain(spot.nodus, 5)}


def _sketch(face: Face, curve: shapely.Geometry) -> Any:
    sketch = curve.simplify(_SKETCH_SHARE * face.drawing.width_mm, preserve_topology=False)
    return plain(shapely.get_coordinates(sketch), 2)


def _field(face: Face) -> Any:
    """The area of the plate that the lines occupy."""
    if not face.hour_shapes:
        return []
    shapes = face.hour_shapes + face.drawing.shapes("minute-ticks") + face.drawing.shapes("date-line")
    hull = shapely.LineString(np.concatenate([shape.points for shape in shapes])).convex_hull
    return _sketch(face, hull.buffer(_FIELD_MARGIN_SHARE * face.drawing.width_mm, quad_segs=2).exterior)


def _solids(solids: Solids, face: Face) -> dict[str, Any]:
    """Without the bead or aperture that serves a disc's other face."""

    def in_front(points: Array) -> bool:
        return bool(np.max(face.surface.heights_mm(points)) > 0)

    return {
        "sticks": [{"ends": plain(stick.ends, 4), "diameter": stick.diameter_mm} for stick in solids.sticks],
        "balls": [
            {"centre": plain(ball.centre, 4), "diameter": ball.diameter_mm}
            for ball in solids.balls
            if in_front(ball.centre)
        ],
        "slabs": [plain(slab, 3) for slab in solids.slabs if in_front(slab)],
        "holes": [plain(hole.rims, 3) for hole in solids.holes if in_front(hole.centre)],
        "mirrors": [mirror.diameter_mm for mirror in solids.mirrors],
    }


def _date_lines(dial: Dial, face: Face) -> list[dict[str, Any]]:
    """Each as one curve in the order of the day, bridging the gaps that labels leave."""
    records = []
    for line in face.drawing.shapes("date-line"):
        rays = face.shadow_edges[0][0] - face.surface.to_space(line.points)
        points = _in_order(line.points, dial.config.site.sky.hour_angle_rad(rays))
        records.append({"day": day_of(line), "points": _sketch(face, shapely.LineString(points))})
    return records


def _through_the_marks(dial: Dial, face: Face) -> Array:
    hours = np.array([hour_of(mark) for mark in face.hour_shapes])
    middles = np.array([mark.middle for mark in face.hour_shapes])
    return _in_order(middles, wrapped(dial.config.time.mean_hour_angle_rad(hours), 2 * np.pi))


def _in_order(points: Array, hour_angles_rad: Array) -> Array:
    """From morning to evening, and back to the start under the midnight Sun."""
    order = np.argsort(hour_angles_rad)
    if np.ptp(hour_angles_rad) > _WHOLE_RING_RAD:
        order = np.append(order, order[0])
    return np.asarray(points[order])
