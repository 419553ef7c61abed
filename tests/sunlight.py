"""Shines the Sun on faces that were read back from files.

Only the two public functions come from dialgen, and those are tested against JPL's values.
"""

import numpy as np
import shapely
from printed_parts import printed_parts, roller_errors_s

import dialgen

SECONDS_PER_RADIAN = 43200 / np.pi
LOW = np.sin(np.radians(5))


def sun_from_angles(latitude_deg, hour_angle_deg, declination_deg):
    """East, north and up."""
    phi, h, delta = np.radians(np.broadcast_arrays(latitude_deg, hour_angle_deg, declination_deg))
    north = np.cos(phi) * np.sin(delta) - np.sin(phi) * np.cos(delta) * np.cos(h)
    up = np.sin(phi) * np.sin(delta) + np.cos(phi) * np.cos(delta) * np.cos(h)
    return np.stack([-np.cos(delta) * np.sin(h), north, up], axis=-1)


def sun_at(site, ut, eot_sign=1):
    hours = (ut - ut.astype("datetime64[D]")) / np.timedelta64(1, "h")
    hour_angle_deg = 15 * (hours - 12) + site["longitude"] + eot_sign * dialgen.equation_of_time(ut) / 240
    return sun_from_angles(site["latitude"], hour_angle_deg, dialgen.declination(ut))


def seconds(values):
    return np.rint(np.asarray(values) * 1000).astype("timedelta64[ms]")


def instants(manifest, dates, hour):
    """When the dial should show this hour on these dates."""
    offset_s, kind = manifest["utc_offset_minutes"] * 60, manifest["time"]
    if kind in ("solar", "mean"):
        offset_s += (manifest["site"]["longitude"] * 240 - offset_s + 43200) % 86400 - 43200
    ut = np.asarray(dates, "datetime64[ms]") + seconds(hour * 3600 - offset_s)
    return ut - seconds(dialgen.equation_of_time(ut)) if kind in ("solar", "zone") else ut


def half_of(date):
    return "jun-dec" if "06-21" < str(date)[5:10] <= "12-21" else "dec-jun"


def is_lit(face, sun):
    from_any_side = face.pose.radius or face.read_by in ("mirror", "altitude")
    return sun[2] > LOW and bool(from_any_side or sun @ face.pose.normal > 0.02)


def angle_about(style, points, sun):
    """Radians from the half-plane that a style shades, to points."""
    axis = (style[1] - style[0]) / np.linalg.norm(style[1] - style[0])
    shaded = axis * (sun @ axis) - sun
    return np.arctan2((points - style[0]) @ np.cross(axis, shaded), (points - style[0]) @ shaded)


def _by_style(face, line, date, sun):
    style = face.styles[int(line["style"] or 0)]
    return np.abs(angle_about(style, face.pose.in_space(line.points), sun)).max()


def _by_nodus(face, line, date, sun):
    """As seen from the nodus. None where the spot is off the plate, past the line's end or in a gap."""
    if not face.outline.contains(shapely.Point(face.pose.shade(face.nodus, sun))):
        return None
    side = np.cross(sun, (1, 2, 3))
    view = np.array([side, np.cross(sun, side)]) / np.linalg.norm(side)
    rays = [face.nodus - face.pose.in_space(path) for path in line.paths]
    seen = shapely.MultiLineString([ray @ view.T / np.linalg.norm(ray, axis=1)[:, None] for ray in rays])
    error = seen.distance(shapely.Point(0, 0))
    return error if error < seen.boundary.distance(shapely.Point(0, 0)) else None


def spot_of(face, sun):
    """Where a mirror's light falls, or the shadows of two threads cross."""
    if face.read_by == "mirror":
        normal = np.array(face.record["mirror"])
        return face.pose.shade(face.nodus, sun - 2 * (sun @ normal) * normal)
    (a, b), (c, d) = (
        [face.pose.shade(np.array(end), sun) for end in ends] for ends in face.record["threads"]
    )
    return a + (b - a) * np.linalg.solve(np.transpose([b - a, c - d]), c - a)[0]


def _by_spot(face, line, date, sun):
    """As the angle that the Sun moves while the spot goes as far. None past the line's end or in a gap."""
    spot = spot_of(face, sun)
    off_mm = line.line.distance(shapely.Point(spot))
    ends_mm = line.line.boundary.distance(shapely.Point(spot))
    if not face.outline.contains(shapely.Point(spot)) or off_mm >= ends_mm:
        return None
    westward = np.cross(sun, face.pole) * 1e-5
    return 1e-5 * off_mm / np.linalg.norm(spot_of(face, sun + westward) - spot)


def _by_altitude(face, line, date, sun):
    """Of the Sun's height, where the date's line crosses the hour's."""
    dated = shapely.union_all([own.line for own in face.all("date-line") if str(date).endswith(own["date"])])
    drops_mm = shapely.get_coordinates(line.line & dated)[:, 1] - face.record["horizon_y"]
    drawn = np.arctan2(drops_mm, face.record["gnomon_length"])
    return np.abs(drawn - np.arcsin(sun[2])).min() if len(drawn) else None


def _by_date(face, line, date, sun):
    """Where the hour's line meets the date's. None where it does not."""
    own = [ring.line for ring in face.all("date-line") if str(date).endswith(ring["date"])]
    dated = shapely.union_all(own)
    # Where it only grazes the date's line, the file's last digit would move a crossing far.
    touching = line.points[shapely.dwithin(dated, shapely.points(line.points), 0.001)]
    meetings = np.vstack([shapely.get_coordinates(line.line & dated), touching])
    if not len(meetings):
        return None
    style = face.styles[int(line["style"] or 0)]
    return np.abs(angle_about(style, face.pose.in_space(meetings), sun)).min()


def _standing_errors_rad(manifest, face, eot_sign):
    """Of the shadow's bearing, from each date's mark to each hour's, in the design year."""
    errors = []
    for hour in face.all("hour-mark"):
        for day in face.all("date-mark"):
            when = instants(manifest, f"{manifest['year']}-{day['date']}", hour.hour)
            sun = sun_at(manifest["site"], when, eot_sign)
            east, north, _ = face.pose.in_space(day.middle) - face.pose.in_space(hour.middle)
            if LOW < sun[2] < 0.94:
                errors.append(abs(np.angle(complex(north, east) / complex(sun[1], sun[0]))))
    return np.array(errors)


def _roller_errors_s(manifest, face, dates, eot_sign):
    errors_s = []
    for roller in (part for part in printed_parts(face.folder) if part.half):
        own = [date for date in dates if half_of(date) == roller.half]
        for line in face.all("hour-line"):
            suns = sun_at(manifest["site"], instants(manifest, own, line.hour), eot_sign)
            errors_s += list(roller_errors_s(roller, face, line, suns[suns[:, 2] > LOW]))
    return np.abs(errors_s)


def reading_errors_s(manifest, face, eot_sign=1):
    """For every hour line, on dates throughout the four years that the dial is drawn for."""
    if face.read_by == "standing":
        return _standing_errors_rad(manifest, face, eot_sign) * SECONDS_PER_RADIAN
    years = range(manifest["year"], manifest["year"] + 4)
    dates = np.arange(f"{years[0]}-01-03", f"{years[-1] + 1}", 37, "datetime64[D]")
    if face.read_by == "roller":
        return _roller_errors_s(manifest, face, dates, eot_sign)
    if face.read_by in ("style-and-date", "altitude"):
        dates = np.array(
            [f"{y}-{ring['date']}" for y in years for ring in face.all("date-line")], "datetime64[D]"
        )
    read = {"style": _by_style, "nodus": _by_nodus, "style-and-date": _by_date, "altitude": _by_altitude}
    read |= {"threads": _by_spot, "mirror": _by_spot}
    errors = []
    for line in face.all("hour-line"):
        suns = sun_at(manifest["site"], instants(manifest, dates, line.hour), eot_sign)
        for date, sun in zip(dates, suns, strict=True):
            near_solstice = str(date)[5:9] in ("06-2", "12-2") and int(str(date)[-1]) < 4
            if (
                is_lit(face, sun)
                and line["half"] in (None, half_of(date))
                and not (
                    near_solstice
                    and face.read_by
                    in ("nodus", "threads", "mirror")  # there the halves meet, and either may be today's
                )
            ):
                errors.append(read[face.read_by](face, line, date, sun))
    return np.array([error for error in errors if error is not None]) * SECONDS_PER_RADIAN


def limit_s(face):
    """A calendar date slides along the analemma over the leap cycle. 72 s is 0.3° of bearing or height.

    No roller is exact at a solstice.
    """
    return {"style-and-date": 15, "standing": 72, "altitude": 72, "roller": 60}.get(face.read_by, 3)
