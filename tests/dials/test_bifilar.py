"""Michnik's dial, read from its files."""

import numpy as np
import pytest
from sites import CAPE_TOWN, COLOGNE, MUMBAI
from solids import read_solids
from sunlight import reading_errors_s

import dialgen


@pytest.mark.parametrize("site", [COLOGNE, CAPE_TOWN])
def test_its_hours_are_15_degrees_apart_and_its_threads_as_michnik_has_them(built, site):
    face, latitude = built(site, "type: bifilar").faces[0], np.radians(abs(float(site.split(",")[0])))
    lines = sorted((line for line in face.all("hour-line") if line.hour % 1 == 0), key=lambda line: line.hour)
    angles = np.unwrap([np.arctan2(*np.diff(line.paths[0][[0, -1]], axis=0)[0]) for line in lines])
    assert np.abs(np.degrees(np.diff(angles))) == pytest.approx(15, abs=0.005)
    meridian, across = np.array(face.record["threads"]) - face.pose.in_space(face.outline.centroid.coords[0])
    height = meridian[0, 2]
    assert meridian[:, ::2] == pytest.approx(np.array([[0, height]] * 2), abs=1e-3)
    assert np.abs(across[:, 1:]) == pytest.approx(
        height * np.array([[np.cos(latitude), np.sin(latitude)]] * 2), abs=1e-3
    )


def test_clock_time_reads_true_in_the_tropics_and_a_wrong_sign_would_not(built):
    build = built(MUMBAI, "type: bifilar, time: clock")
    assert reading_errors_s(build.manifest, build.faces[0]).max() < 3
    assert reading_errors_s(build.manifest, build.faces[0], eot_sign=-1).max() > 600


def test_the_kits_holes_hold_the_threads_where_the_lines_are_drawn_for(built):
    build = built(CAPE_TOWN, "type: bifilar", "laser: {}\n")
    solids = {solid.name: solid for solid in read_solids(build.folder)}
    for bow, (start, end) in zip(("bow-1", "bow-2"), np.array(build.faces[0].record["threads"]), strict=True):
        holes = [ring.centroid.coords[0] for ring in solids[bow].shape.interiors]
        radius = solids["thread-1"].shape.bounds[2]
        beside = solids[bow].pose.in_space(holes, -radius)
        assert len(holes) == 2
        assert np.abs(np.cross(beside - start, end - start)).max() / np.linalg.norm(end - start) < 0.005


@pytest.mark.parametrize(
    ("site", "keys", "cause"),
    [
        ("1.3, 103.8", {}, "equator"),
        ("78.2, 15.6", {}, "touch"),
        (COLOGNE, {"gnomon": {"thickness": 8}}, "would touch"),
        (COLOGNE, {"gnomon": {"height": 170}}, "too high"),
        (CAPE_TOWN, {"gnomon": {"height": 3}}, "lower thread"),
    ],
)
def test_it_is_refused_with_the_reason(site, keys, cause):
    with pytest.raises(dialgen.InputError, match=cause):
        dialgen.design(dialgen.load_config({"site": site, "dial": {"type": "bifilar", **keys}}))
