"""What a plate tells a passer-by about how to read it."""

import re
from functools import cache

import numpy as np
import pytest
import shapely
from sites import COLOGNE

import dialgen
from dialgen.types import design

NEW_YORK, SYDNEY, SANTIAGO, TROMSO = "40.71, -74.01", "-33.87, 151.21", "-33.45, -70.67", "69.65, 18.96"


@cache
def faces(site, **dial):
    return design(dialgen.load_config({"name": "Here", "site": site, "year": 2027, "dial": dial})).faces


def texts(face):
    return " ".join(label.text for label in face.drawing.labels("label")).replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("site", "spell", "zones"),
    [
        (COLOGNE, "late Mar – late Oct", "CET/CEST (UTC+1/+2)"),  # the last Sundays
        (NEW_YORK, "mid-Mar – early Nov", "EST/EDT (UTC−5/−4)"),  # the second Sunday, and the first
        (SYDNEY, "early Oct – early Apr", "AEST/AEDT (UTC+10/+11)"),
        (SANTIAGO, "early Sept – early Apr", "UTC−4/−3"),
        ("38.72, -9.14", "late Mar – late Oct", "WET/WEST (UTC+0/+1)"),
    ],
)
def test_a_disc_names_both_times_and_says_when_summer_time_runs(site, spell, zones):
    for face in faces(site):
        assert f"Summer time: {spell}" in texts(face)
        assert zones in texts(face)


@pytest.mark.parametrize(
    "dial",
    [{"type": "band"}, {"type": "vertical"}, {"type": "vertical", "date_scale": "calendar"}],
    ids=str,
)
def test_other_plates_date_summer_time_too(dial):
    assert "Summer time: late Mar – late Oct" in texts(faces(COLOGNE, **dial)[0])


def test_a_rooted_styles_mark_is_where_its_shadow_starts():
    (face,) = faces(COLOGNE, type="vertical", date_scale="calendar")
    assert "edge that points to this mark" in texts(face)
    for mark in face.drawing.shapes("root-mark"):
        assert face.surface.to_space(mark.middle) == pytest.approx(face.shadow_edges[0][0], abs=0.01)
    assert face.drawing.shapes("root-mark")


def test_a_raised_style_has_no_root_to_mark():
    (face,) = faces(COLOGNE, type="polar", time="solar")
    assert "furthest from the gnomon" in texts(face)
    assert not face.drawing.shapes("root-mark")


def test_a_wall_dial_names_its_gnomon_and_leaves_its_bearing_to_the_maker():
    (face,) = faces(COLOGNE, type="vertical")
    (name,) = [label for label in face.drawing.labels("label") if label.text == "Gnomon"]
    assert name.footprint.distance(face.drawing.shapes("gnomon")[0].area) < 3
    assert "To face 180°" in face.maker_notes
    assert not re.search("Top|180°", texts(face))


@pytest.mark.parametrize("scale", ["nodus", "calendar"])
@pytest.mark.parametrize(("label", "text"), [("Anna", "Anna · 17 May"), ("17. Mai", "17. Mai")])
def test_a_date_line_of_ones_own_gives_its_date_once(scale, label, text):
    dial = {"type": "vertical", "date_scale": scale, "dates": [{"date": "05-17", "label": label}]}
    (face,) = design(dialgen.load_config({"site": COLOGNE, "year": 2027, "dial": dial})).faces
    assert text in [own.text.replace("\u00a0", " ") for own in face.drawing.labels("label")]


def test_numerals_step_back_from_a_gnomon_that_overruns_the_months():
    (face,) = faces(COLOGNE, type="polar", date_scale="calendar")
    summer = {label.text for label in face.drawing.labels("summer")}
    assert summer >= {str(hour) for hour in range(10, 19)}


def test_a_nodus_dials_marks_are_as_far_apart_in_summer_as_its_key_says():
    (face,) = faces(COLOGNE, type="horizontal")
    assert "a tick every 10 min" in texts(face)
    (row,) = [own for own in face.drawing.shapes("minute-ticks") if own.data["date"] == "05-01"]
    rays = face.nodus - face.surface.to_space(np.array([path[0] for path in row.paths]))
    latitude_rad = np.radians(50.9375)
    noonward = rays @ (0, -np.sin(latitude_rad), np.cos(latitude_rad))
    steps_minutes = np.diff(np.sort(4 * np.degrees(np.arctan2(rays[:, 0], noonward))))
    # Twice as far across an hour line.
    assert set(np.round(steps_minutes[10:-10])) == {10, 20}


def test_a_round_solar_dial_has_its_graph():
    assert faces(COLOGNE, type="horizontal", time="solar")[0].drawing.shapes("correction-curve")


def test_a_time_ring_has_its_key_under_the_midnight_sun():
    assert "a tick every 5 min" in texts(faces(TROMSO, type="time-ring")[0])


@pytest.mark.parametrize(
    "dial",
    [
        {"type": "time-ring"},
        {"type": "band"},
        {"time": "solar"},
        {"type": "vertical", "date_scale": "calendar"},
    ],
    ids=str,
)
def test_no_lettering_touches_other_lettering_or_an_hour_line(dial):
    for face in faces(COLOGNE, **dial):
        footprints = [label.footprint for label in face.drawing.labels("label")]
        lines = [shapely.MultiLineString(list(line.paths)) for line in face.hour_shapes]
        met = shapely.STRtree([*footprints, *lines]).query(footprints, "intersects")
        assert (met[0] == met[1]).all()


def test_a_disc_explains_its_night_only_where_it_has_one():
    summer, winter = faces(COLOGNE)
    assert ("The Sun is down" in texts(summer), "The Sun is down" in texts(winter)) == (False, True)


def test_the_heavy_rings_are_those_of_the_bold_firsts():
    rings = {ring.data["date"]: ring.ink.width_mm for ring in faces(COLOGNE)[1].drawing.shapes("date-line")}
    assert rings["02-01"] == rings["11-01"] > rings["01-21"]


def test_an_armillary_says_that_its_time_is_not_the_clocks():
    assert "For clock time, see the card" in texts(faces(COLOGNE, type="armillary")[0])


def test_a_level_plate_shows_north_once():
    (with_rose,) = faces(TROMSO, type="horizontal")
    assert {"N", "E", "S", "W"} <= {label.text for label in with_rose.drawing.labels("ornament")}
    assert "North" not in texts(with_rose)
    (without,) = faces(COLOGNE, type="horizontal", date_scale="calendar")
    assert not without.drawing.labels("ornament")
    assert "North" in texts(without)


def test_a_key_is_parted_before_any_of_it_is_dropped():
    (face,) = faces("51.5, -0.12", type="plane", facing=200, tilt=35, date_scale="calendar")
    for entry in ("points to this mark", "10 minutes from line to line", "Mid-month"):
        assert entry in texts(face)


def test_only_the_crowded_hours_have_small_numerals():
    (face,) = faces(TROMSO, type="vertical", time="zone")
    sizes_mm = {label.text: label.size_mm for label in face.drawing.labels("summer")}
    assert set(sizes_mm) == {str(hour) for hour in range(7, 19)}
    assert sizes_mm["8"] > 1.3 * sizes_mm["13"]


def test_a_spiders_summer_evenings_are_numbered_where_their_lines_end():
    (face,) = faces(COLOGNE, type="horizontal", date_scale="calendar")
    lines = {own.data["time"]: shapely.MultiLineString(own.strokes) for own in face.hour_shapes}
    numerals = face.drawing.labels("hour-label")
    for time, text in (("05:00", "6"), ("19:00", "20"), ("20:00", "21")):
        nearest = min(numerals, key=lambda label: label.footprint.distance(lines[time]))
        assert nearest.text == text
        assert nearest.footprint.distance(lines[time]) < 2


def test_a_nodus_dial_fills_wide_gaps_between_its_months():
    def dates(**dial):
        return {own.data["date"] for own in faces(COLOGNE, **dial)[-1].drawing.shapes("date-line")}

    assert {"02-21", "10-20"} <= dates(date_scale="nodus")
    assert {"03-20", "09-23", "04-21", "08-21"} <= dates(type="band")
    assert "03-20" not in dates(type="polar", size=100)


@pytest.mark.parametrize(("site", "has_them"), [("40.42, -3.70", False), ("35.68, 139.69", True)])
def test_a_spiders_hub_has_numerals_only_where_they_hold_all_year(site, has_them):
    (face,) = faces(site, type="vertical", date_scale="calendar")
    hub = min(
        (shapely.MultiPoint(own.points).convex_hull for own in face.drawing.shapes("date-line")),
        key=shapely.area,
    )
    assert any(hub.contains(label.footprint) for label in face.drawing.labels("hour-label")) == has_them


def test_the_key_shows_both_times_as_a_nodus_dial_has_them():
    (face,) = faces(NEW_YORK, type="horizontal")
    summer, winter = (label for label in face.drawing.labels("legend") if label.text == "12")
    assert summer.size_mm == pytest.approx(winter.size_mm)
    assert summer.colour != winter.colour


@pytest.mark.parametrize("site", ["-13.83, -171.77", "21.3, -157.86", TROMSO, "-36.85, 174.76"])
def test_a_line_for_two_dates_is_true_for_both_at_any_longitude(site):
    config = dialgen.load_config({"site": site, "year": 2028, "dial": {"type": "band"}})
    (face,) = design(config).faces
    lines = face.drawing.shapes("date-line")
    assert {"02-21", "04-21"} <= {line.data["date"] for line in lines}
    for line in lines:
        noon = np.datetime64(f"2028-{line.data['date']}T12:00") - np.timedelta64(
            int(config.time.clocks.standard_s), "s"
        )
        ray = face.nodus - face.surface.to_space(line.points[0])
        drawn_deg = np.degrees(config.site.sky.declination_rad(ray / np.linalg.norm(ray)))
        assert drawn_deg == pytest.approx(dialgen.declination(noon), abs=0.21)  # half a day at an equinox
