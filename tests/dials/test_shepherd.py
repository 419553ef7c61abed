"""The shepherd's dial, read from its files."""

import numpy as np
import pytest
import shapely
from readback import Svg
from sites import COLOGNE, MUMBAI, SYDNEY
from solids import read_solids
from sunlight import instants, reading_errors_s, sun_at

import dialgen


def test_it_fits_a_drinks_can_and_noon_at_midwinter_is_as_high_as_the_latitude_says(built):
    face = built(COLOGNE, "type: shepherd").faces[0]
    assert face.size_mm[0] == pytest.approx(np.pi * 66.2, abs=0.01)
    (noon,) = (line for line in face.all("hour-line") if line.hour == 12)
    drop_mm = noon.points[:, 1].min() - face.record["horizon_y"]
    assert np.degrees(np.arctan2(drop_mm, face.record["gnomon_length"])) == pytest.approx(
        90 - 50.9375 - 23.436, abs=0.01
    )


def test_in_solar_time_a_line_has_both_its_numerals(built):
    face = built(COLOGNE, "type: shepherd").faces[0]
    lines = [line for line in face.all("hour-line") if line.hour % 1 == 0]
    for numeral in face.all("hour-label"):
        nearest = min(lines, key=lambda line: line.line.distance(shapely.Point(numeral.middle)))
        assert int(numeral.text) in (nearest.hour, 24 - nearest.hour)
    assert {int(numeral.text) for numeral in face.all("hour-label")} == set(range(5, 20))


@pytest.mark.parametrize("site", [SYDNEY, MUMBAI])
def test_clock_time_has_a_year_for_the_mornings_and_one_for_the_afternoons(built, site):
    build = built(site, "type: shepherd, time: clock, size: 90")
    face = build.faces[0]
    assert reading_errors_s(build.manifest, face).max() < 72
    assert reading_errors_s(build.manifest, face, eot_sign=-1).max() > 500
    sides = set()
    for line in face.all("hour-line"):
        for dated in face.all("date-line")[::5]:
            if line.line.intersects(dated.line):
                sun = sun_at(
                    build.manifest["site"], instants(build.manifest, f"2027-{dated['date']}", line.hour)
                )
                sides.add((bool(dated.points[0, 0] >= face.size_mm[0] / 2 - 0.01), bool(sun[0] < 0)))
    assert sides == {(False, False), (True, True)}


def test_the_cut_gnomons_tip_is_where_the_label_is_drawn_for(built):
    build = built(SYDNEY, "type: shepherd", "laser: {}\n")
    face, solids = build.faces[0], {solid.name: solid for solid in read_solids(build.folder)}
    corners = solids["gnomon"].triangles.reshape(-1, 3)
    reaches_mm = corners @ face.pose.normal
    assert reaches_mm.max() == pytest.approx(33.1 + face.record["gnomon_length"], abs=0.01)
    horizon = solids["label"].pose.in_space((0, face.record["horizon_y"]))
    assert corners[reaches_mm > reaches_mm.max() - 0.01, 2].min() == pytest.approx(horizon[2], abs=0.01)
    # The label is outside the drum, and meets its unrolled self under the gnomon.
    middle = (face.size_mm[0] / 2, 20)
    assert solids["label"].pose.in_space(middle) == pytest.approx(face.pose.in_space(middle), abs=0.01)


def test_a_lean_spoils_it_but_it_needs_no_north(cli, config):
    path = config(COLOGNE, "type: shepherd")

    def worst(*options):
        return float(cli("check", path, "--json", *options).out.split('"worst_error_s": ')[1].split(",")[0])

    assert worst("--lean", 2) > 2 * worst()
    assert "needs no north" in cli("align", path).out


@pytest.mark.parametrize(
    ("site", "keys", "cause"),
    [
        ("85, 0", {}, "hardly changes"),
        (COLOGNE, {"size": [120, 40]}, "too low"),
        (COLOGNE, {"holes": 3}, "no fixing holes"),
    ],
)
def test_it_is_refused_with_the_reason(site, keys, cause):
    with pytest.raises(dialgen.InputError, match=cause):
        dialgen.design(dialgen.load_config({"site": site, "dial": {"type": "shepherd", **keys}}))


def test_its_card_quotes_only_the_finished_dial(cli, config, tmp_path):
    """Near noon the leap cycle alone costs the drawing well over a minute."""
    assert cli("card", config(COLOGNE, "type: shepherd, time: clock"), "--out", "card.svg").status == 0
    words = Svg(tmp_path / "card.svg").words
    assert "Expect the finished dial" in words
    assert "as drawn" not in words


def test_a_gnomon_whose_shadow_leaves_the_label_gets_a_warning(config):
    path = config(COLOGNE, "type: shepherd, size: [66, 90], gnomon: {height: 80}")
    with pytest.warns(dialgen.DialgenWarning, match=r"runs off the label.*; \d+ mm would fit"):
        dialgen.design(dialgen.load_config(path))
