"""A horizon as people and programs write it. Each form holds the same valley."""

import json
import math

import numpy as np
import pytest

import dialgen
from dialgen.designer import jobs
from dialgen.designer.config_text import opened_design

VALLEY = [(0, 16.8), (90, 24.1), (180, 32.8), (270, 9.9)]
# As PVGIS 5.3 lays it out, for Grindelwald. PVGIS (c) European Union.
PVGIS_ROWS = [
    "-180.0\t\t16.8\t\t-180.0\t\t0.0\t\t-180.0\t\t0.0",
    "-90.0\t\t24.1\t\t-73.4\t\t0.0\t\t-106.6\t\t16.8",
    "0.0\t\t32.8\t\t0.0\t\t19.9\t\t0.0\t\t66.8",
    "90.0\t\t9.9\t\t73.4\t\t0.0\t\t106.6\t\t16.8",
    "180.0\t\t16.8\t\t180.0\t\t0.0\t\t180.0\t\t0.0",
]
PVGIS = "\r\n".join(
    [
        *("Latitude (deg.): 46.620", "Longitude (deg.): 8.040", ""),
        "A\t\tH_hor\t\tA_sun(w)\t\tH_sun(w)\t\tA_sun(s)\t\tH_sun(s)",
        *PVGIS_ROWS,
        *("", "A: Azimuth (0 = S, 90 = W, -90 = E) (degree)", "H_hor: Horizon height (degree)"),
        "A_sun(w): Sun azimuth in the winter solstice (Dec 21) (0 = S, 90 = W, -90 = E) (degree)",
        *("", "PVGIS (c) European Union, 2001-2026"),
    ]
)


def lines(form, points=VALLEY):
    return "".join(form.format(*point) + "\n" for point in points)


FILES = {
    "spaces": "# from the terrace, 4 May 2027\n" + lines("{}   {}"),
    "commas": lines("{},{}"),
    "comma and space": lines("{}, {}  # a hill"),
    "german": "Horizont 2027\n\nAzimut [°];Höhe [°]\n" + lines("{}.0;{}").replace(".", ",") + ";\n",
    "decimal commas": lines("{}.0 {}").replace(".", ","),
    "height first": "Altitude (deg),Azimuth (deg)\n" + lines("{1},{0}"),
    "commented heading": "# alt az\n" + lines("{1} {0}"),
    "more columns": "no,azimuth,elevation (m),height,what\n" + lines("7,{},2100,{},hill"),
    "notes": lines('{}°,{}°,"oak, 20 m off"'),
    "compass": "N 16.8\nE 24.1\nS 32.8\nW 9.9\n",
    "anticlockwise": lines("{}\t{}", VALLEY[::-1]),
    "from south": "# 0 = S\n" + lines("{} {}", [(bearing - 180, height) for bearing, height in VALLEY]),
    "pvgis": PVGIS,
    "pvgis from a spreadsheet": PVGIS.replace("\t", ";").replace(".", ","),
    "pvgis basic": "\n".join(PVGIS_ROWS),
    "pvgis json": json.dumps(
        {
            "outputs": {
                "horizon_profile": [{"A": bearing - 180, "H_hor": height} for bearing, height in VALLEY]
            }
        }
    ),
}


def horizon_of(value, site="46.62, 8.04"):
    return dialgen.load_config({"site": {"coordinates": site, "horizon": value}}).site.horizon


def saved(tmp_path, text, name="horizon.txt", encoding="utf-8"):
    (tmp_path / name).write_bytes(text.encode(encoding))
    return tmp_path / name


def assert_is_the_valley(horizon):
    found = horizon.heights_deg(np.array([0, 45, 90, 180, 270, 315]))
    assert found == pytest.approx([16.8, 20.45, 24.1, 32.8, 9.9, 13.35])


@pytest.mark.parametrize("form", FILES)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_every_form_of_file_gives_the_same_horizon(tmp_path, form, encoding):
    assert_is_the_valley(horizon_of(saved(tmp_path, FILES[form], encoding=encoding)))


@pytest.mark.parametrize(
    "value",
    [
        VALLEY,
        [["W", "9.9°"], ["N", 16.8], ["S", 32.8], ["E", 24.1]],
        ["0, 16.8", "90 24.1", "180,32.8", "270: 9.9"],
        "0 16,8; 90 24,1; 180 32,8; 270 9,9",
        "[[0, 16.8], [90, 24.1], [180, 32.8], [270, 9.9]]",
    ],
)
def test_points_in_the_config_give_it_too(value):
    assert_is_the_valley(horizon_of(value))


@pytest.mark.parametrize("way", [1, -1])
def test_two_points_at_one_bearing_are_the_edge_of_a_house(way):
    house = [(0, 0), (100, 0), (100, 30), (130, 30), (130, 0), (240, 0)][::way]
    assert horizon_of(house).heights_deg(np.array([99.9, 100.1, 129.9, 130.1])).tolist() == [0, 30, 30, 0]


@pytest.mark.parametrize(
    "points",
    [
        [(0, 40), (180, 40), (180, 5), (360, 5)],
        [(360, 5), (180, 5), (180, 40), (0, 40)],
        [(180, 5), (270, 5), (0, 5), (0, 40), (90, 40), (180, 40)],
    ],
)
def test_a_round_may_start_on_a_step_and_run_either_way(points):
    assert horizon_of(points).heights_deg(np.array([1, 179, 181, 359])).tolist() == [40, 40, 5, 5]


def test_one_number_is_the_height_all_round():
    assert horizon_of(7).heights_deg(np.array([0, 123, 359])).tolist() == [7, 7, 7]


@pytest.mark.parametrize("named", ["landscape.ini", "horizon.txt"])
@pytest.mark.parametrize(
    ("mode", "write"),
    [
        ("azDeg_altDeg", lambda bearing, height: (bearing, height)),
        ("azRad_zdRad", lambda bearing, height: (math.radians(bearing), math.radians(90 - height))),
        ("azGrad_altGrad", lambda bearing, height: (bearing / 0.9, height / 0.9)),
    ],
)
def test_a_stellarium_landscape_is_turned_and_scaled_as_its_ini_says(tmp_path, named, mode, write):
    saved(tmp_path, lines("{} {}", [write((bearing - 25) % 360, height) for bearing, height in VALLEY]))
    keys = f"polygonal_horizon_list = horizon.txt\npolygonal_horizon_list_mode = {mode}\n"
    ini = f"[landscape]\nname = 100% Alps\n{keys} polygonal_angle_rotatez = 25 ; grid north\n"
    saved(tmp_path, ini, "landscape.ini")
    assert_is_the_valley(horizon_of(tmp_path / named))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("0 2\n90 140\n", r"horizon.txt:2: '140' is not a height"),
        ("0 2\n400 14\n", r"horizon.txt:2: '400' is not a bearing"),
        ("0 2\n9O 14\n180 3\n", r"horizon.txt:2: '9o' is not a bearing"),
        ("bearing,height\n#N/A,2\n90,3\n", r"horizon.txt:2: 'n/a' is not a bearing"),
        ("0;2\n;14\n180;3\n", r"horizon.txt:2: '' is not a bearing"),
        ("0 2\n90\n180 3\n", r"horizon.txt:2: has no height"),
        ("-90 2\n0 14\n90 3\n", r"horizon.txt:1: a bearing of -90 may count from north or south"),
        ("1,0,2\n2,90,14\n", r"3 numbers on a line"),
        ("", r"no line has a bearing and a height"),
        ('{"outputs": []}', r"not PVGIS's horizon"),
        ('{"outputs":\n', r"horizon.txt:2: not valid JSON"),
        ("[landscape]\ntype = spherical\n", r"only a picture"),
        ("[landscape]\npolygonal_horizon_list = ../other.txt\n", r"no file '../other.txt' beside it"),
        ("PK\x03\x04", r"save a workbook as CSV"),
        ("0 1\n" * 10_001, r"limit of 10000 points"),
    ],
    ids=lambda value: value[:20],
)
def test_a_faulty_file_is_refused_with_its_line_and_cause(tmp_path, text, message):
    with pytest.raises(dialgen.InputError, match=message):
        horizon_of(saved(tmp_path, text))


@pytest.mark.parametrize(
    ("value", "message"),
    [
        ([[0, 2], [14, 95]], "point 2: '95' is not a height"),
        ([[0, 2, 3]], "point 1, '0 2 3', is not a pair"),
        ([90, 14], "point 1, '90', is not a pair"),
        ({"90": 14}, "expected a list"),
        ("nowhere.csv", "there is no file 'nowhere.csv'"),
    ],
)
def test_faulty_points_are_refused(value, message):
    with pytest.raises(dialgen.InputError, match=f"site.horizon: {message}"):
        horizon_of(value)


def test_what_is_probably_not_meant_gets_a_warning(tmp_path):
    with pytest.warns(dialgen.DialgenWarning, match="no point from 130° round to 100°"):
        horizon_of([[100, 30], [130, 30]])
    with pytest.warns(dialgen.DialgenWarning, match="that of 46.62, 8.04, which is not the site"):
        horizon_of(saved(tmp_path, PVGIS), "47.37, 8.54")
    with pytest.warns(dialgen.DialgenWarning, match="spread evenly, clockwise from north"):
        horizon = horizon_of(saved(tmp_path, "0\n1\n2\n3\n4\n5\n6\n7\n"))
    assert horizon.heights_deg(np.array([90, 270])).tolist() == [2, 6]


def test_the_designer_takes_points_but_no_file_that_its_config_does_not_name(tmp_path):
    path = saved(tmp_path, FILES["commas"])

    def asked(value, allowed=frozenset()):
        return jobs.Request(
            {"site": {"coordinates": "46.62, 8.04", "horizon": value}}, tmp_path, allowed
        ).config()

    assert_is_the_valley(asked(VALLEY).site.horizon)
    for name in (path.name, str(path), "not there.txt"):
        with pytest.raises(dialgen.InputError, match="a file cannot be named here"):
            asked(name)
    saved(tmp_path, FILES["commas"], "5")  # a name that looks like a height is one
    assert asked("5").site.horizon.points == ((0, 5),)
    config = saved(tmp_path, "site: {coordinates: '46.62, 8.04', horizon: horizon.txt}", "dial.yaml")
    values, allowed = opened_design(config)
    assert_is_the_valley(asked(values["site.horizon"], allowed).site.horizon)
