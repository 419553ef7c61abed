"""The ring is set from its drawn marks, as the instructions say, and then read."""

from collections import defaultdict
from datetime import UTC, datetime
from zoneinfo import ZoneInfo

import numpy as np
import pytest
import shapely
from readback import Svg
from sites import COLOGNE, SYDNEY
from sunlight import SECONDS_PER_RADIAN, is_lit, sun_at

import dialgen
from dialgen import types

KASHGAR = "39.47, 75.99"  # a zone far from the site's meridian


def angle(face, point):
    return np.angle(complex(*(point - np.array(face.size_mm) / 2)))


def misreading_s(build, face, on_ring_rad, date, hour):
    """The ring is turned until `on_ring_rad` stands against the mark for the clocks of that day."""
    site = build.manifest["site"]
    clock = datetime.fromisoformat(f"2027-{date}").replace(hour=hour, tzinfo=ZoneInfo(site["timezone"]))
    sun = sun_at(site, np.datetime64(clock.astimezone(UTC).replace(tzinfo=None)))
    if not is_lit(face, sun):
        return None
    mark = next(
        mark for mark in face.all("time-mark") if mark["mark"] == ("summer" if clock.dst() else "standard")
    )
    line = next(line for line in face.all("hour-line") if line.hour == hour)
    turned_rad = angle(face, line.points[0]) + angle(face, mark.points[0]) - on_ring_rad
    shadow_rad = angle(face, face.pose.shade(face.styles[0][1], sun))
    return abs(np.angle(np.exp(1j * (turned_rad - shadow_rad)))) * SECONDS_PER_RADIAN


def worst_s(build, face, settings):
    errors_s = [misreading_s(build, face, rad, date, hour) for date, rad in settings for hour in (9, 12, 16)]
    errors_s = [error for error in errors_s if error is not None]
    assert len(errors_s) > 30
    return max(errors_s)


def time_in_force(site, date):
    noon = datetime.fromisoformat(f"2027-{date}").replace(hour=12, tzinfo=ZoneInfo(site["timezone"]))
    return "summer" if noon.dst() else "standard"


@pytest.mark.parametrize("site", [COLOGNE, SYDNEY, KASHGAR])
def test_with_todays_two_dates_in_line_it_reads_clock_time(built, site):
    build = built(site, "type: time-ring", "card: {kind: daily, size: A4}\n")
    covered = set()
    for face in build.faces:
        cursors = {mark["mark"]: angle(face, mark.points[0]) for mark in face.all("time-mark")}
        pairs = defaultdict(dict)
        for tick in face.all("date-point"):
            if tick["mark"] == time_in_force(build.manifest["site"], tick["date"]):
                pairs[tick["date"], tick["mark"]]["data-turns" in tick.attributes] = angle(
                    face, tick.points[0]
                )
        # With the two ticks in line, this angle of the ring stands against the cursor.
        settings = [(date, cursors[mark] + at[True] - at[False]) for (date, mark), at in pairs.items()]
        assert worst_s(build, face, settings) < 30
        covered |= {date for date, _ in pairs}
    assert covered == {f"{month:02d}-{day:02d}" for month in range(1, 13) for day in (1, 5, 10, 15, 20, 25)}


def test_only_the_ring_turns(built):
    for face in built(COLOGNE, "type: time-ring", "card: {kind: daily, size: A4}\n").faces:
        for role, turns in (("hour-line", True), ("hour-label", True), ("land", False), ("time-mark", False)):
            assert {"data-turns" in mark.attributes for mark in face.all(role)} == {turns}


@pytest.mark.parametrize("site", [COLOGNE, SYDNEY])
def test_set_by_its_card_it_reads_clock_time(built, site):
    build = built(site, "type: time-ring", "card: {kind: daily, size: A4}\n")
    for face in build.faces:
        scale = np.array(
            [(float(tick["minutes"]), angle(face, tick.points[0])) for tick in face.all("eot-tick")]
        )
        settings = []
        for value in Svg(build.folder / "card.svg").all("value")[::5]:
            minutes, seconds = map(int, value.text.lstrip("+−").split(":"))
            setting = (minutes + seconds / 60) * (-1 if "−" in value.text else 1)
            settings.append((value["date"], np.interp(setting, *scale.T)))
        assert worst_s(build, face, settings) < 30


# Latitude, longitude and whether it is land. A mirrored or turned map gets several wrong.
PLACES = {
    "north-face": [
        (23, 10, True), (22, 79, True), (40, -100, True), (35, 105, True),
        (30, -45, False), (30, 170, False), (10, 65, False), (20, -130, False),
    ],
    "south-face": [
        (-25, 134, True), (-10, -55, True), (-20, 25, True),
        (-30, 80, False), (-30, -120, False), (-30, -15, False),
    ],
}  # fmt: skip


@pytest.mark.parametrize("site", [COLOGNE, SYDNEY])
def test_the_shadow_lies_on_the_meridian_where_it_is_noon(built, site):
    build = built(site, "type: time-ring", "card: {kind: daily, size: A4}\n")
    for face, date in zip(build.faces, ("2027-06-13", "2027-12-25"), strict=True):  # no equation of time
        centre, land = np.array(face.size_mm) / 2, shapely.build_area(face.all("land")[0].line)
        radius = np.ptp(face.all("sea")[0].points[:, 0]) / 2
        for latitude, longitude, is_land in PLACES[face.name]:
            noon = np.datetime64(f"{date}T12:00") - np.timedelta64(4 * longitude, "m")
            way = face.pose.shade(face.styles[0][1], sun_at(build.manifest["site"], noon)) - centre
            spot = centre + way / np.linalg.norm(way) * radius * (1 - abs(latitude) / 90)
            assert land.contains(shapely.Point(spot)) == is_land
    own = build.faces[build.manifest["site"]["latitude"] < 0]
    assert (
        shapely.build_area(own.all("land")[0].line).distance(shapely.Point(own.all("site")[0].middle)) < 0.5
    )


@pytest.mark.parametrize("site", ["50.08, 8.24", "-35, 149", "1.3, 103.8"])
def test_each_ring_has_its_key_and_names_its_face(site):
    config = dialgen.load_config({"site": site, "year": 2027, "dial": {"type": "time-ring", "size": 220}})
    for name, layers in types.design(config).layers.items():
        texts = [getattr(item, "text", "") for item in layers.ring]
        assert any("a tick every 5" in text for text in texts)
        assert any(
            text.lower().startswith(name.replace("-", " ")) or text == name[0].upper() for text in texts
        )
