"""What a passer-by finds on the equatorial dial's plates, read back from the files."""

import re

import numpy as np
import pytest
import shapely
from readback import Svg
from sites import CAPE_TOWN, COLOGNE
from sunlight import SECONDS_PER_RADIAN, angle_about, instants, sun_at

import dialgen
from dialgen.layout.engraving import _hatching, _unhatched
from dialgen.types import design

MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sept", "Oct", "Nov", "Dec"]


def designed(site, **dial):
    return design(dialgen.load_config({"name": "Here", "site": site, "year": 2027, "dial": dial}))


def texts(face):
    return " ".join(label.text for label in face.drawing.labels("label")).replace("\u00a0", " ")


def radius_mm(face, points):
    return np.linalg.norm(points - np.array(face.size_mm) / 2, axis=-1)


@pytest.mark.parametrize(
    ("site", "dial", "minutes"), [(COLOGNE, "type: equatorial", 10), (CAPE_TOWN, "date_scale: calendar", 5)]
)
def test_each_dates_marks_lie_under_its_shadow_as_often_as_the_key_says(built, site, dial, minutes):
    build = built(site, dial)
    for face in build.faces:
        for ring in face.all("date-line"):
            rows = [row for row in face.all("minute-ticks") if row["date"] == ring["date"]]
            feet = face.pose.in_space([path[0] for row in rows for path in row.paths])
            for hour in (9 + minutes / 60, 15.5, 15 + 40 / 60):
                sun = sun_at(build.manifest["site"], instants(build.manifest, f"2027-{ring['date']}", hour))
                assert np.abs(angle_about(face.styles[0], feet, sun)).min() * SECONDS_PER_RADIAN < 15
        assert re.search(rf"\b{minutes} min", face.words)


def test_dots_go_with_the_dashed_lines_and_ticks_with_the_solid(built):
    for face in built(COLOGNE, "type: equatorial").faces:
        for row in face.all("minute-ticks"):
            if row["date"] not in ("06-21", "12-21"):
                are_dots = row.attributes.get("stroke-linecap") == "round"
                assert are_dots == ("06-21" < row["date"] < "12-21")
        assert re.search(r"21 (Jun|Sept) – 21 (Sept|Dec): dashed lines, a dot every 10 min", face.words)


def test_every_ring_is_dated_at_both_ends_and_the_firsts_again_among_the_hours(built):
    faces = built(COLOGNE, "type: equatorial").faces
    for face in faces:
        rings = face.all("date-line")
        assert {ring["date"][3:] for ring in rings} == {"01", "11", "21"}
        for ring in rings:
            month, day = MONTHS[int(ring["date"][:2]) - 1], int(ring["date"][3:])
            ring_mm = radius_mm(face, ring.points).mean()
            labels = [own for own in face.all("label") if own.text in (f"{day} {month}", month)]
            spots = np.array([own.middle for own in labels if abs(radius_mm(face, own.middle) - ring_mm) < 2])
            is_low = spots[:, 1] > 0.6 * face.size_mm[1]
            # The earlier of a ring's dates is on the left, the later on the right, and a solstice on both.
            is_later = ("06-21" < ring["date"] < "12-21") == (face is faces[0])
            sides = [False, True] if ring["date"] in ("06-21", "12-21") else [is_later]
            assert sorted(spots[~is_low, 0] > face.size_mm[0] / 2) == sides
            assert is_low.sum() == (day == 1)


@pytest.mark.parametrize(("site", "summer_face"), [(COLOGNE, 0), ("-35.29, 149.13", 1)])
def test_the_time_in_force_has_the_large_numerals(site, summer_face):
    for index, face in enumerate(designed(site, size=180).faces):
        largest = max(face.drawing.labels("hour-label"), key=lambda label: label.size_mm)
        assert ("summer" in largest.role) == (index == summer_face)


def test_notes_for_the_maker_stay_off_the_plate():
    for face in designed(COLOGNE, size=180).faces:
        assert "Rod" in face.maker_notes[0]
        assert not re.search(r"Rod|Top| mm", texts(face))


@pytest.mark.parametrize("site", [COLOGNE, "69.65, 18.96"])
def test_the_smallest_disc_says_its_time_and_which_line_to_read(site):
    for face, zone in zip(designed(site, size=60).faces, ("CEST", "CET"), strict=True):
        assert zone in texts(face)
        assert re.search(r"\bto \d+ \w+", texts(face), re.IGNORECASE)


@pytest.mark.parametrize("seed", range(6))
def test_lettering_is_clear_of_holes_hour_lines_and_other_lettering(seed):
    rng = np.random.default_rng(seed)
    site = {"latitude": float(rng.uniform(-64, 64)), "longitude": 10, "timezone": "Europe/Rome"}
    size_mm, scale = int(rng.choice([70, 120, 180, 500])), ("declination", "calendar")[seed % 2]
    for face in designed(site, size=size_mm, date_scale=scale, holes=4, motto="Carpe diem").faces:
        assert len(face.holes) == len(face.drawing.shapes("fixing-hole")) >= 2
        lines = [shapely.MultiLineString(list(line.paths)) for line in face.hour_shapes]
        footprints = [label.footprint for label in face.drawing.labels("label")]
        met = shapely.STRtree([*footprints, *face.holes, *lines]).query(footprints, "intersects")
        assert (met[0] == met[1]).all()


def test_hatching_spares_the_marks():
    drawing = designed(COLOGNE, size=180).faces[1].drawing
    strokes = _hatching(drawing.shapes("analemma")[5], _unhatched(drawing.items))
    marks = [path for row in drawing.shapes("minute-ticks") for path in row.paths]
    assert len(strokes) > 30
    assert shapely.MultiLineString(strokes).distance(shapely.MultiLineString(marks)) > 0.2


def test_the_graph_on_a_solar_dial_gives_the_minutes_to_add(built):
    face = Svg(built(COLOGNE, "time: solar").folder / "north-face.svg")
    scale = [label for label in face.all("graph") if label.attributes.get("aria-label", " ")[0] == "+"]
    slope, offset = np.polyfit([label.middle[1] for label in scale], [int(label.text) for label in scale], 1)
    x, y = face.all("correction-curve")[0].points.T
    days = (x - x[0]) / np.ptp(x) * 365
    # Cologne is 32.2 min west of its meridian. The Sun is 14.2 slow on 11 Feb, and 16.4 fast on 3 Nov.
    assert np.interp([41, 306], days, slope * y + offset) == pytest.approx([46.4, 15.8], abs=0.4)
