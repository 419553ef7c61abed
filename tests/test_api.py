"""The Python calls give what the commands give."""

import base64
import csv
import json
import re
from datetime import date
from zoneinfo import ZoneInfo

import numpy as np
import pytest
from sites import COLOGNE

import dialgen

HORIZONTAL = {"site": COLOGNE, "year": 2027, "dial": {"type": "horizontal"}}


def test_a_mapping_is_read_as_the_same_yaml(config):
    mapping = {
        "site": {"coordinates": np.array([50.9375, 6.96]), "timezone": ZoneInfo("Europe/Berlin")},
        "year": np.int64(2027),
        "dial": {
            "type": "vertical",
            "size": (300, "20 cm"),
            "summer_time": False,
            "dates": [{"date": date(1990, 5, 17)}],
            "gnomon": {"height": 12.345},
        },
        "laser": None,
    }
    dial = "type: vertical, size: 300 x 200, summer_time: no, dates: {date: 05-17}, gnomon: {height: 12.3450}"
    assert dialgen.load_config(mapping) == dialgen.load_config(config(COLOGNE, dial, "laser:\n"))


@pytest.mark.parametrize(
    ("mapping", "message"),
    [
        ({}, "config: site.latitude: missing"),
        (HORIZONTAL | {"dial": {"size": 18}}, "config: dial.size: .*did you mean 18 cm"),
        (HORIZONTAL | {"dial": {"size": float("nan")}}, "config: dial.size: 'nan' is not a length"),
        (HORIZONTAL | {"dial": {"motto": b"x"}}, "config: dial.motto: expected text.*not bytes"),
        (HORIZONTAL | {7: 1}, "config: 7: unknown key"),
        (42, "config: expected a path or a mapping, not int"),
    ],
)
def test_a_fault_in_a_mapping_names_its_key(mapping, message):
    with pytest.raises(dialgen.InputError, match=f"^{message}"):
        dialgen.load_config(mapping)


def test_a_mapping_that_holds_itself_is_refused():
    mapping = {}
    mapping["dial"] = mapping
    with pytest.raises(dialgen.InputError, match="levels of nesting"):
        dialgen.load_config(mapping)


def test_a_design_holds_what_a_build_writes(built, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    build = built(COLOGNE, "type: horizontal")
    (face,) = dialgen.design(dialgen.load_config(HORIZONTAL)).faces
    assert face.svg() == (build.folder / f"{face.name}.svg").read_text("utf-8")
    written = build.faces[0].all("hour-line")
    assert len(written) > 20
    for line, mark in zip(face.hour_lines, written, strict=True):
        assert (line.time, line.half) == (mark["time"], mark["half"])
        assert np.vstack(line.strokes) == pytest.approx(mark.points, abs=1e-3)
    assert not list(tmp_path.iterdir())


def test_a_dial_shows_its_faces_in_a_notebook():
    dial = dialgen.design(dialgen.load_config({"site": COLOGNE}))
    pictures = re.findall(r'<img src="data:image/svg\+xml;base64,([^"]+)"', dial._repr_html_())
    assert [base64.b64decode(picture).decode() for picture in pictures] == [face.svg() for face in dial.faces]


def test_the_table_has_the_csvs_columns_and_values(cli, config):
    path = config(COLOGNE, "time: solar")
    rows = dialgen.table(dialgen.load_config(path), years=[2028, 2030])
    printed = list(csv.DictReader(cli("table", path, "--years", "2030").out.splitlines()))
    assert len(rows) == 366 + 365
    for row, line in zip(rows[366:], printed, strict=True):
        assert row == {column: type(row[column])(text) for column, text in line.items()}
    assert dialgen.table(dialgen.load_config(path))[0]["date"] == "2027-01-01"


def test_years_may_be_written_as_on_the_command_line():
    config = dialgen.load_config(HORIZONTAL)
    assert dialgen.table(config, "2027-2028") == dialgen.table(config, [2027, 2028])


@pytest.mark.parametrize("years", ["2028-2027", [1500], 2027.5, "soon", [None]])
def test_a_bad_year_is_refused(years):
    with pytest.raises(dialgen.InputError, match=r"^years: "):
        dialgen.table(dialgen.load_config(HORIZONTAL), years)


def test_check_gives_the_commands_json(cli, config):
    printed = cli("check", config(COLOGNE, "type: horizontal"), "--json").out
    assert dialgen.check(dialgen.load_config(HORIZONTAL)) == json.loads(printed)


@pytest.mark.parametrize("name", ["design", "table", "check"])
def test_a_mapping_in_place_of_a_config_points_to_load_config(name):
    with pytest.raises(dialgen.InputError, match="load_config"):
        getattr(dialgen, name)(HORIZONTAL)
