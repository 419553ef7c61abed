"""A dial at another place: its wedge and its card."""

import json
import re

import numpy as np
import pytest
from readback import Svg, pdf_paths, pdf_text

import dialgen
from dialgen.checking.moving import Move
from dialgen.config.site import Site
from dialgen.tables.card import card

OXFORD, BOSTON = "51.75, -1.25", "42.36, -71.06"
GARDEN = "type: horizontal, size: 200, time: solar"


@pytest.mark.parametrize(("latitude", "wedge_deg"), [(60, 8.25), (-5, -56.75)])
def test_the_wedge_makes_the_dial_true_again(cli, config, latitude, wedge_deg):
    path, place = config(OXFORD, GARDEN), f"{latitude}, -1.25"
    level = json.loads(cli("check", path, "--move", place, "--json").out)
    assert level["wedge_deg"] == wedge_deg
    assert level["worst_error_s"] > 600
    wedged = json.loads(cli("check", path, "--move", place, "--lean", level["wedge_deg"], "--json").out)
    assert wedged["worst_error_s"] < 1


def test_the_template_has_the_angle_at_true_size_and_the_card_the_longitude(cli, config, tmp_path):
    result = cli("check", config(OXFORD, GARDEN), "--move", BOSTON, "--out", "moved")
    assert "9.39°, with its south side raised" in result.out
    assert "subtract 15 min 46 s" in result.out  # Boston lies 3.94° east of 75° W
    sheet = Svg(tmp_path / "moved" / "wedge.svg")
    corners = np.unique(sheet.all("cut")[0].points.round(2), axis=0)
    (south_top, south_foot), (north_top, _) = corners[:2], corners[2:]
    run_mm, drop_mm = north_top - south_top
    assert (run_mm, np.degrees(np.arctan2(drop_mm, run_mm))) == pytest.approx((200, 9.39), abs=0.01)
    letters = {label.text: label.middle[0] for label in sheet.all("label")}
    assert letters["S"] < south_foot[0] + 10 < north_top[0] - 10 < letters["N"]
    assert any(
        np.ptp(path[:, 0]) == pytest.approx(200, abs=0.01)
        for path in pdf_paths(tmp_path / "moved" / "wedge.pdf", 1)
    )
    # On 11 February the Sun is 14 min 12 s slow.
    assert "11:00; subtract 2 min, and it is 10:58" in pdf_text(tmp_path / "moved" / "card.pdf")


def card_words(dial, site):
    move = Move.of(dialgen.load_config({"site": OXFORD, "year": 2027, "dial": dial}), site)
    return re.sub(r"\s+", " ", " ".join(label.text for label in card(move.config).labels("label")))


@pytest.mark.parametrize(
    ("dial", "expected"),
    [
        # Its lines have Oxford's 5 min in them, which come off again with Boston's 15 min 46 s.
        ({"type": "horizontal"}, "Subtract 20 min 46 s from the reading for EST"),
        ({"type": "horizontal", "time": "mean"}, "Subtract 15 min 46 s from the reading for EST"),
        ({"type": "horizontal", "time": "zone"}, "11:00; subtract 7 min, and it is 10:53"),
        ({"type": "time-ring"}, "Always use the mark Sun. Subtract 15 min 46 s"),
    ],
)
def test_the_card_takes_out_the_longitude_that_the_lines_were_drawn_for(dial, expected):
    text = card_words(dial, Site(42.36, -71.06, "America/New_York"))
    assert expected in text
    assert "have it added already" not in text  # its summer numerals are another country's


def test_a_move_along_the_parallel_needs_only_a_card(cli, config, tmp_path):
    result = cli("check", config(OXFORD, GARDEN), "--move", "51.75, 19.5", "--tz", "UTC+1", "--out", "moved")
    assert "it needs no wedge" in result.out
    assert "subtract 18 min" in result.out
    assert sorted(path.name for path in (tmp_path / "moved").iterdir()) == ["card.pdf", "card.svg"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--out", "moved"], "give --move too"),
        (["--move", BOSTON, "--out", "moved.pdf"], "name a folder"),
        (["--move", "-34, 18.5", "--out", "moved"], "no wedge will serve"),
    ],
)
def test_what_cannot_be_written_is_refused(cli, config, tmp_path, options, message):
    result = cli("check", config(OXFORD, GARDEN), *options)
    assert (result.status, [path.name for path in tmp_path.iterdir()]) == (2, ["dial.yaml"])
    assert message in result.err


def test_a_moved_clock_dials_error_names_the_clocks_that_it_goes_by(cli, config):
    result = cli(
        "check", config("55.95, -3.19", "type: horizontal"), "--move", "59.33,18.07", "--out", "moved"
    )
    assert "compared with the clocks of Europe/London" in result.out
    assert "--out DIR" not in result.out
