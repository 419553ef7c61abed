"""The example of a noon line, against an observation at Perinaldo.

On 21 June 2008 the Sun crossed the meridian there at 13:31:11 summer time, 69.577° high.
"""

import csv

import numpy as np
import pytest
import yaml
from readback import Build
from sites import ROOT
from sunlight import sun_at

import dialgen

CROSSING_UT = np.datetime64("2008-06-21T11:31:11", "ms")


@pytest.fixture(scope="module")
def build(tmp_path_factory):
    folder = tmp_path_factory.mktemp("perinaldo")
    example = yaml.safe_load((ROOT / "configs" / "noon-line.yaml").read_text("utf-8"))
    dialgen.build(dialgen.load_config(example | {"year": 2008}), folder)
    return Build(folder)


def test_the_spot_crosses_the_line_within_a_second_of_the_observed_time(build):
    face = build.faces[0]
    (line,) = face.all("hour-line")
    before, after = (
        face.pose.shade(face.nodus, sun_at(build.manifest["site"], CROSSING_UT + np.timedelta64(step, "s")))[
            0
        ]
        for step in (-1, 1)
    )
    assert (face.read_by, line["time"]) == ("nodus", "12:00")
    assert before < line.points[:, 0].min() <= line.points[:, 0].max() < after


def test_the_line_ends_at_the_observed_height(build):
    face = build.faces[0]
    rays = face.nodus - face.pose.in_space(face.all("hour-line")[0].points)
    assert np.degrees(np.arctan2(rays[:, 2], -rays[:, 1])).max() == pytest.approx(69.577, abs=0.003)


def test_the_table_gives_the_observed_time(build):
    with (build.folder / "table.csv").open(encoding="utf-8") as table:
        (row,) = (row for row in csv.DictReader(table) if row["date"] == "2008-06-21")
    noon = np.datetime64(f"2008-06-21T{row['solar_noon']}") - np.timedelta64(2, "h")
    assert abs(noon - CROSSING_UT) <= np.timedelta64(1, "s")
