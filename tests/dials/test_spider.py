"""Flat dials with `date_scale: calendar`."""

from itertools import product

import numpy as np
import pytest
import shapely
from readback import Build
from sites import CAPE_TOWN, COLOGNE, MUMBAI, QUITO
from sunlight import instants, limit_s, reading_errors_s, sun_at

TROMSO, PRETORIA = "69.65, 18.96", "-25.75, 28.19"
MONTHS = {"JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEPT", "OCT", "NOV", "DEC"}
LEVEL, EAST_WALL = "type: horizontal", "type: vertical, facing: east"
THOROUGH = [
    (MUMBAI, "type: horizontal, gnomon: {thickness: 4}"),
    (TROMSO, "type: vertical"),
    (COLOGNE, EAST_WALL),
    (COLOGNE, "type: polar"),
    (CAPE_TOWN, "type: plane, facing: 310, tilt: 35, halves: split"),
]


def spider(built, site, dial):
    return built(site, f"{dial}, date_scale: calendar")


@pytest.mark.parametrize(
    ("site", "dial"),
    [
        (PRETORIA, LEVEL),
        (QUITO, LEVEL),
        *(pytest.param(*own, marks=pytest.mark.thorough) for own in THOROUGH),
    ],
)
def test_the_shadow_crosses_each_date_on_the_right_hour(built, site, dial):
    build = spider(built, site, dial)
    for face in build.faces:
        errors_s = reading_errors_s(build.manifest, face)
        assert len(errors_s) > 500
        assert errors_s.max() <= limit_s(face)
        assert not face.colliding_labels()


def test_months_in_the_wrong_bands_would_fail(built):
    build = Build(spider(built, QUITO, LEVEL).folder)
    (face,) = build.faces
    rows = face.all("date-line")
    for row, day in zip(rows, np.roll([row["date"] for row in rows], 3), strict=True):
        row.attributes["data-date"] = day
    assert reading_errors_s(build.manifest, face).max() > 600


@pytest.mark.parametrize(("site", "count"), [(COLOGNE, 12), (PRETORIA, 6)])
def test_the_bands_ends_name_every_month_or_take_turns(built, site, count):
    (face,) = spider(built, site, LEVEL).faces
    bands = shapely.union_all([ring.line for ring in face.all("date-line")]).buffer(6).buffer(-5.5)
    names = [own for own in face.all("label") if own.text in MONTHS]
    beyond = [own for own in names if not bands.contains(shapely.Point(own.middle))]
    assert {own.text for own in beyond} == MONTHS
    assert sum(own.middle[0] < face.size_mm[0] / 2 for own in beyond) == len(beyond) / 2 == count


def test_the_key_says_which_way_the_days_run(built):
    (face,) = spider(built, PRETORIA, LEVEL).faces
    assert "days run outward" in face.words
    lengths_mm = {ring["date"]: np.ptp(ring.points[:, 0]) for ring in face.all("date-line")}
    assert lengths_mm["03-01"] < lengths_mm["03-16"] < lengths_mm["04-01"]


@pytest.mark.thorough
@pytest.mark.parametrize(("site", "dial"), [(QUITO, LEVEL), (TROMSO, "type: vertical"), (COLOGNE, EAST_WALL)])
def test_every_long_hour_line_has_a_numeral(built, site, dial):
    (face,) = spider(built, site, dial).faces
    hours = {line.hour for line in face.all("hour-line") if line.hour % 1 == 0 and line.line.length > 30}
    numerals = face.all("hour-label")
    assert hours <= {own.hour for own in numerals}
    if "vertical" in dial and "east" not in dial:  # both rows of its chapter ring are whole
        assert hours <= {own.hour for own in numerals if "summer" in own.attributes["class"]}


@pytest.mark.thorough
def test_a_raised_styles_foot_keeps_off_the_border(built):
    (face,) = spider(built, TROMSO, EAST_WALL).faces
    (foot,) = face.all("gnomon")
    assert foot.line.distance(face.outline.exterior) > 4


@pytest.mark.thorough
def test_a_raised_style_is_long_enough_for_a_line_that_comes_in_for_a_few_days(built):
    build = spider(built, "55.6, 11.7", f"{EAST_WALL}, size: 120, halves: split, hours: [9, 14]")
    face = next(face for face in build.faces if face.name == "face-jun-dec")
    (noon,) = [line for line in face.all("hour-line") if line.hour == 12]
    (row,) = [row for row in face.all("date-line") if row["date"] == "07-21"]
    sun = sun_at(build.manifest["site"], instants(build.manifest, "2027-07-21", 12))
    shadow = shapely.LineString([face.pose.shade(end, sun) for end in face.styles[0]])
    assert shadow.distance(noon.line & row.line) < 0.2
    assert shadow.boundary.distance(noon.line & row.line) > 2  # since a shadow's very end is blurred


@pytest.mark.thorough
@pytest.mark.parametrize(("site", "dial"), [("1.35, 103.82", EAST_WALL), (TROMSO, "type: polar")])
def test_a_raised_style_reads_nearly_every_hour_at_which_the_sun_does_not_graze(built, site, dial):
    build = spider(built, site, dial)
    (face,) = build.faces
    lines = {hour: [own.line for own in face.all("hour-line") if own.hour == hour] for hour in range(24)}
    least_sine, are_drawn = np.sin(np.radians(5)), []
    for row, hour in product(face.all("date-line"), lines):
        sun = sun_at(build.manifest["site"], instants(build.manifest, f"2027-{row['date']}", hour))
        if min(sun[..., 2], sun @ face.pose.normal) > least_sine:
            # A month's name may break the row where the hour line crosses it.
            whole_row = row.line.convex_hull.buffer(0.1)
            are_drawn.append(any(whole_row.intersects(line) for line in lines[hour]))
    assert len(are_drawn) > 150
    assert np.mean(are_drawn) >= 0.95
