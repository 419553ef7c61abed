import json
from dataclasses import replace

import numpy as np
import pytest
from readback import Svg
from sites import CAPE_TOWN, COLOGNE, KIRITIMATI, LONGYEARBYEN, QUITO
from sunlight import reading_errors_s

import dialgen
from dialgen.checking import survey as check
from dialgen.cli import surveying
from dialgen.geometry import planar
from dialgen.kits.parts import box, sheet
from dialgen.sun.sky import NORTH, UP
from dialgen.types import design


@pytest.fixture
def checked(cli, config):
    def run(site, dial, *options, more=""):
        result = cli("check", config(site, dial, more), "--json", *options)
        assert result.status == 0, result.err
        return json.loads(result.out)

    return run


@pytest.mark.parametrize("site", [COLOGNE, CAPE_TOWN, QUITO, LONGYEARBYEN, KIRITIMATI])
@pytest.mark.parametrize(("kind", "share", "limit_s"), [("equatorial", 0.9, 15), ("band", 0.8, 3)])
@pytest.mark.thorough
def test_the_default_dials_are_right_and_readable(checked, site, kind, share, limit_s):
    record = checked(site, f"type: {kind}")
    assert record["typical_error_s"] <= record["worst_error_s"] <= limit_s
    assert record["readable_share"] >= share


@pytest.mark.parametrize(
    "dial",
    [
        "type: equatorial",
        "date_scale: calendar, time: mean",
        "type: time-ring",
        "type: horizontal, halves: split",
        "type: vertical, time: mean",
        "type: polar",
        "type: plane, facing: 310, tilt: 110, time: zone",
    ],
)
@pytest.mark.thorough
def test_it_agrees_with_a_reading_of_the_files(checked, built, dial):
    build = built(CAPE_TOWN, dial)
    from_files_s = max(reading_errors_s(build.manifest, face).max() for face in build.faces)
    assert checked(CAPE_TOWN, dial)["worst_error_s"] == pytest.approx(from_files_s, abs=2)


@pytest.mark.parametrize("dial", ["date_scale: nodus", "type: band", "type: horizontal"])
def test_a_nodus_dial_drawn_for_refraction_passes(checked, dial):
    assert checked(COLOGNE, f"{dial}, refraction: true")["worst_error_s"] <= 3


def test_an_analemmatic_dial(checked):
    assert checked(CAPE_TOWN, "type: analemmatic")["readable_share"] > 0.99


@pytest.mark.parametrize("site", ["0.0, 7.0", "-35.0, 7.0", "51.0, 7.0", "70.0, 7.0"])
def test_the_laser_stand_leaves_both_faces_open(checked, site):
    record = checked(site, "type: equatorial", more="laser:\n")
    assert not [spell for spell in record["unreadable"] if "stand" in spell["reason"]]


@pytest.mark.parametrize("keys", ["time: solar", "type: band", "type: vertical"])
def test_a_dial_turned_by_one_degree_at_the_winter_noon(config, keys):
    dial = design(dialgen.load_config(config("47.0, 15.0", keys)))
    survey = check.check(dial, [], check.Setup(turn_deg=1)).as_set_up
    assert abs(survey.error_s[354, list(survey.hours).index(12)]) == pytest.approx(246, abs=2)


def test_a_lean_is_a_change_of_latitude(checked):
    leaning = checked("47.0, 15.0", "time: solar", "--lean", "2")
    moved = checked("47.0, 15.0", "time: solar", "--move", "45, 15")
    assert leaning["worst_error_s"] == pytest.approx(moved["worst_error_s"], abs=3)
    assert leaning["worst_error_s"] == pytest.approx(2 * 240 * np.tan(np.radians(23.44)), abs=5)
    assert leaning["as_designed"]["worst_error_s"] < 1


def test_a_degree_of_longitude_is_four_minutes(checked):
    assert checked("47.0, 15.0", "time: zone", "--move", "47, 16")["typical_error_s"] == pytest.approx(
        240, abs=1
    )


@pytest.mark.parametrize(
    "dial", ["type: equatorial", "type: band", "type: horizontal, time: solar", "type: analemmatic"]
)
def test_a_plate_with_one_spoiled_line_fails(cli, config, monkeypatch, dial):
    def spoiled(own):
        made = design(own)
        items = made.faces[0].drawing.items
        for index, item in enumerate(items):
            if item.role in ("hour-line", "hour-mark") and item.data["time"] == "11:00":
                items[index] = item.moved(planar.placement(x=1.0))
        return made

    monkeypatch.setattr(surveying, "design", spoiled)
    result = cli("check", config(COLOGNE, dial))
    assert result.status == 1
    assert "FAILED" in result.out
    assert "11:00" in result.out


def mirrored_numeral(item, width_mm):
    if "hour-label" not in item.role:
        return item
    return item.moved(planar.placement(x=width_mm - 2 * item.footprint.centroid.x))


def shifted_ticks(item, width_mm):
    return item.moved(planar.placement(x=width_mm / 400)) if item.role == "minute-ticks" else item


def misprinted_numeral(item, width_mm):
    return replace(item, text="9") if "hour-label" in item.role and item.text == "11" else item


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (mirrored_numeral, "is not where the shadow falls"),
        (shifted_ticks, "minute ticks"),
        (misprinted_numeral, "the numeral 9 stands at the hour 11:00"),
    ],
)
@pytest.mark.parametrize("dial", ["type: equatorial", "type: band", "type: horizontal, time: solar"])
def test_a_plate_with_wrong_ticks_or_numerals_fails(cli, config, monkeypatch, dial, spoil, message):
    def spoiled(own):
        made = design(own)
        drawing = made.faces[0].drawing
        drawing.items[:] = [spoil(item, drawing.width_mm) for item in drawing.items]
        return made

    monkeypatch.setattr(surveying, "design", spoiled)
    result = cli("check", config(CAPE_TOWN, dial))
    assert result.status == 1
    assert message in result.out


def test_a_roof_over_the_dial_is_found_to_shade_it(config):
    dial = design(dialgen.load_config(config(COLOGNE, "type: horizontal, time: solar")))
    roof = sheet("stand", UP, -NORTH, 200 * UP, box(-1e4, -1e4, 1e4, 1e4), 3)
    assert check.survey(dial, [roof], check.Setup(), through_air=False).share(check.SHADED) > 0.99


def test_the_summary_and_the_map(cli, config, tmp_path):
    result = cli("check", config(COLOGNE, "type: vertical"), "--map", "map.svg")
    assert all(
        text in result.out
        for text in ("passed", "Sun behind the face", "off the plate", "Refraction", "blurs")
    )
    assert "Sun behind the face" in Svg(tmp_path / "map.svg").words


@pytest.mark.parametrize("site", ["55.95, -3.19", "-33.4, -70.7", "1.35, 103.8", "4.0, 5.0"])
def test_a_spider_dial_reads_nearly_all_day_beside_its_own_brace(site):
    dial = {"type": "horizontal", "date_scale": "calendar", "size": 300}
    found = dialgen.check(dialgen.load_config({"site": site, "year": 2027, "dial": dial}))
    assert found["passed"]
    assert found["readable_share"] >= 0.95
