"""The horizon and the eaves: on the plate, in `check` and on the chart."""

import numpy as np
import pytest
import shapely
from readback import Svg

import dialgen
from dialgen.types import TYPES

# A mountain hides the whole morning sky. The Sun is due south or north at 12:00 solar time.
EAST_CLOSED = [[0, 0], [0, 89], [175, 89], [175, 0], [360, 0]]
EAST_CLOSED_IN_THE_SOUTH = [[5, 0], [5, 89], [180, 89], [180, 0], [360, 0]]


def loaded(site, horizon=None, **dial):
    return dialgen.load_config(
        {"site": {"coordinates": site, "horizon": horizon}, "year": 2027, "dial": dial}
    )


def whole_hours(face):
    return sorted({int(line.time[:2]) for line in face.hour_lines if line.time.endswith(":00")})


def sky_at(latitude_deg, hour):
    """The Sun's bearings and heights at a solar hour through the year: Meeus, eqs. 13.5 and 13.6."""
    latitude, angle = np.radians([latitude_deg, 15 * (hour - 12)])
    declination = np.radians(np.linspace(-23.43, 23.43, 200))
    across = np.cos(angle) * np.sin(latitude) - np.tan(declination) * np.cos(latitude)
    sine = np.sin(latitude) * np.sin(declination) + np.cos(latitude) * np.cos(declination) * np.cos(angle)
    return np.degrees(np.arctan2(np.sin(angle), across)) + 180, np.degrees(np.arcsin(sine))


@pytest.mark.parametrize("name", TYPES)
@pytest.mark.parametrize(
    ("site", "horizon"), [("48, 15", EAST_CLOSED), ("-34, 150", EAST_CLOSED_IN_THE_SOUTH)]
)
def test_every_type_leaves_off_a_morning_that_is_never_lit(name, site, horizon):
    more = {"tilt": 30} if name == "plane" else {}
    config = loaded(site, horizon, type=name, size=300, **more)
    hours = [hour for face in dialgen.design(config).faces for hour in whole_hours(face)]
    assert min(hours) == 12
    assert 14 in hours


@pytest.mark.parametrize("seed", range(6))
def test_a_plate_has_just_the_hours_that_some_day_lights(seed):
    random = np.random.default_rng(seed)
    latitude_deg = (52, -35, 15, 66, -8, 41)[seed]
    bearings, heights = np.arange(0, 361, 30), random.uniform(0, 55, 13)
    heights[-1] = heights[0]
    config = loaded(
        f"{latitude_deg}, 25", np.column_stack([bearings, heights]), type="equatorial", time="solar"
    )
    drawn = [hour for face in dialgen.design(config).faces for hour in whole_hours(face)]
    for hour in range(24):
        sun_bearings, sun_heights = sky_at(latitude_deg, hour)
        clear_deg = (sun_heights - np.interp(sun_bearings, bearings, heights)).max()
        assert abs(clear_deg) < 0.2 or (hour in drawn) == (clear_deg > 0), hour


def test_each_face_of_a_disc_has_its_own_hours():
    """At 48° the equinox Sun is 19.5° high at 8 and 28.2° at 9; June's is 27.1° high at 7 and 17.2° at 6."""
    summer, winter = dialgen.design(loaded("48, 15", 22, type="equatorial", time="solar")).faces
    assert (whole_hours(summer), whole_hours(winter)) == (list(range(7, 18)), list(range(9, 16)))


def test_a_ring_keeps_the_hours_that_it_shows_in_summer_time():
    """In June the Sun is clear from 6:30 to 17:30 solar time. The clocks are then nearly 2 h ahead."""
    summer, _ = dialgen.design(loaded("48, 2.5", 22, type="time-ring")).faces
    assert whole_hours(summer) == list(range(7, 20))


def test_eaves_take_the_hours_at_which_they_shade_the_whole_plate():
    """At 11 the lowest Sun, seen along an east wall at 48°, is 51.5° up; at 10 it is 27.1° up."""
    wall = {"type": "vertical", "facing": 90, "size": [400, 300], "time": "solar"}
    for depth_mm, last_hour in ((500, 10), (1200, 9)):
        config = loaded("48, 15", eaves={"depth": depth_mm, "height": 200}, **wall)
        assert whole_hours(dialgen.design(config).faces[0])[-1] == last_hour


def spells(report, reason, hour):
    return [
        (own["from"], own["to"])
        for own in report["unreadable"]
        if (own["reason"], own["hour"]) == (reason, hour)
    ]


def test_check_knows_the_days_on_which_a_ridge_hides_the_noon_sun():
    """At 48° the noon Sun passes 42° at the equinoxes: 20 March, 20:25 UT, and 23 September, 06:02 UT."""
    report = dialgen.check(loaded("48, 15", 42, type="horizontal", time="solar"))
    assert report["passed"]
    hidden = spells(report, "Sun behind the horizon", "12:00")
    assert hidden == [("2027-01-01", "2027-03-20"), ("2027-09-23", "2027-12-31")]


def test_check_knows_the_days_on_which_the_eaves_shade_the_nodus(built):
    plain = built("48, 15", "type: vertical, time: mean, size: 300").faces[0]
    below_top_mm = plain.pose.origin[2] - plain.nodus[2]
    out_mm = (plain.nodus - plain.pose.origin) @ plain.pose.normal
    # The equinox Sun at noon just passes their edge on its way to the nodus.
    depth_mm = out_mm + (500 + below_top_mm) / np.tan(np.radians(42))
    config = loaded(
        "48, 15", type="vertical", time="mean", size=300, eaves={"depth": depth_mm, "height": 500}
    )
    assert spells(dialgen.check(config), "shaded by the eaves", "12:00") == [("2027-03-21", "2027-09-22")]


@pytest.mark.parametrize(
    ("horizon", "dial", "message"),
    [
        (80, {"type": "equatorial"}, "site.horizon: it hides the Sun"),
        (
            5,
            {"type": "vertical", "eaves": {"depth": "9 m", "height": 0}},
            "dial.eaves: they shade the dial",
        ),
        (None, {"type": "vertical", "eaves": {"depth": 500}}, "dial.eaves.height: missing"),
        (None, {"type": "horizontal", "eaves": {"depth": 500}}, "only to vertical"),
        (5, {"type": "horizontal", "hours": [0, 2]}, "dial.hours: the Sun never shines"),
    ],
)
def test_a_dial_that_could_not_work_is_refused_for_the_right_cause(horizon, dial, message):
    with pytest.raises(dialgen.InputError, match=message):
        dialgen.design(loaded("48, 15", horizon, **dial))


def test_the_chart_shows_the_horizon_and_what_it_leaves_of_each_month(cli, tmp_path):
    horizon = [[0, 90], [180, 90], [180, 30], [360, 30]]
    (tmp_path / "dial.yaml").write_text(f"site: {{coordinates: '0, 30', horizon: {horizon}}}")
    assert cli("chart", "sun-path", "dial.yaml", "--out", "chart.svg").status == 0
    chart = Svg(tmp_path / "chart.svg")
    rim = min(chart.all("frame")[:2], key=lambda frame: np.ptp(frame.points))
    centre, radius_mm = rim.middle, np.ptp(rim.points[:, 0]) / 2
    lit = shapely.MultiPoint((chart.all("sun")[0].points - centre) / radius_mm)
    # Stereographic: a height of 30° lies at tan 30° of the radius. West is to the left.
    assert (lit.bounds[0], lit.bounds[2]) == pytest.approx((-np.tan(np.radians(30)), 0), abs=0.003)
    hours = [float(label.text.removesuffix(" h")) for label in chart.all("month-hours")]
    assert (hours[2], hours[5]) == (4.0, 3.8)  # cos H = sin 30° / cos δ
    assert not chart.colliding_labels()


@pytest.mark.parametrize(
    ("eaves", "warns"), [("depth: 1 m, height: 10 cm", True), ("depth: 0.5 m, height: 0.5 m", False)]
)
def test_eaves_that_take_most_of_the_sunshine_get_a_warning(cli, config, eaves, warns):
    result = cli("card", config("48.2, 16.4", f"type: vertical, size: 600, eaves: {{{eaves}}}"))
    assert result.status == 0
    assert ("dial.eaves: they leave the plate's middle only" in result.err) == warns
