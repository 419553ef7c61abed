import random

import numpy as np
import pytest
import shapely
from readback import Build
from sites import CAPE_TOWN, COLOGNE, LONGYEARBYEN, SINGAPORE
from sunlight import LOW, angle_about, instants, limit_s, reading_errors_s, sun_at, sun_from_angles


def sunlit_hours_in_a_year(latitude_deg, facing_deg, tilt_deg):
    """With the Sun at least 5° above both the horizon and the plane."""
    declinations_deg = 23.44 * np.sin(np.linspace(0, 2 * np.pi, 365))
    suns = sun_from_angles(latitude_deg, np.arange(0, 360, 15)[:, None], declinations_deg)
    facing, tilt = np.radians([facing_deg, tilt_deg])
    normal = (np.sin(tilt) * np.sin(facing), np.sin(tilt) * np.cos(facing), np.cos(tilt))
    return ((suns[..., 2] > LOW) & (suns @ normal > LOW)).sum()


@pytest.mark.parametrize("seed", range(24))
@pytest.mark.thorough
def test_any_sunlit_plane_anywhere(cli, config, tmp_path, seed):
    rng = random.Random(seed)
    while True:
        latitude, facing, tilt = (round(rng.uniform(*span), 1) for span in ((-90, 90), (0, 360), (0, 130)))
        if sunlit_hours_in_a_year(latitude, facing, tilt) > 300:
            break
    dial = (
        f"type: plane, facing: {facing}, tilt: {tilt}, "
        f"time: {rng.choice(['solar', 'zone', 'mean', 'clock'])}, size: {rng.choice([90, 180, 400])}, "
        f"shape: {rng.choice(['round', 'rectangle', 'octagon'])}, numerals: {rng.choice(['arabic', 'roman'])}"
    )
    result = cli("build", config(f"{latitude}, {rng.uniform(-180, 180):.2f}", dial), "--out", "out")
    assert result.status == 0, result.err
    build = Build(tmp_path / "out")
    face, dates = build.faces[0], np.arange("2027", "2028", dtype="datetime64[D]")
    assert "nan" not in "".join(mark.attributes["d"] for mark in face.marks)
    assert face.outline.buffer(0.001).contains(shapely.MultiPoint(np.vstack([m.points for m in face.marks])))
    assert not face.colliding_labels()
    errors_s = reading_errors_s(build.manifest, face)
    assert len(errors_s) > 10
    assert errors_s.max() <= limit_s(face)
    for line in face.all("hour-line"):
        suns = sun_at(build.manifest["site"], instants(build.manifest, dates, line.hour))
        assert ((suns[:, 2] > -1e-3) & (suns @ face.pose.normal > 0)).any()
        if face.nodus is not None:
            assert face.pose.in_space(line.points)[:, 2].max() <= face.nodus[2] + 1e-3


@pytest.mark.parametrize("site", [COLOGNE, CAPE_TOWN, LONGYEARBYEN, SINGAPORE])
def test_a_thick_gnomon_casts_each_hour_from_the_edge_that_bounds_its_shadow(built, site):
    build = built(site, "type: horizontal, time: solar, gnomon: {thickness: 4}")
    face, latitude = build.faces[0], build.manifest["site"]["latitude"]
    west, east = sorted((0, 1), key=lambda index: face.styles[index][0][0])
    assert np.linalg.norm(face.styles[0] - face.styles[1], axis=1) == pytest.approx(4)
    assert {line.hour for line in face.all("hour-line")} >= set(range(8, 17))
    for line in face.all("hour-line"):
        if line.hour % 6:
            assert int(line["style"] or 0) == (west if 6 < line.hour < 12 or line.hour > 18 else east)
        sun = sun_from_angles(latitude, 15 * (line.hour - 12), 0)
        style = face.styles[int(line["style"] or 0)]
        assert np.abs(angle_about(style, face.pose.in_space(line.points), sun)).max() < 1e-4
    noon = [line.middle[0] for line in face.all("hour-line") if line.hour == 12]
    assert np.ptp(noon) == pytest.approx(4, abs=1e-3)


def test_the_gnomon_stands_where_the_config_says(built):
    face = built(
        COLOGNE, "type: horizontal, size: [300, 200], gnomon: {height: 25, position: [10, -40]}"
    ).faces[0]
    assert face.pose.axes @ (face.nodus - face.pose.origin) == pytest.approx((160, 140, 25))


@pytest.mark.parametrize(
    ("site", "dial", "cause"),
    [
        (COLOGNE, "type: plane, tilt: 175, facing: 0", "never shines"),
        ("2.0, 30.0", "type: analemmatic", "flattens to a line"),
    ],
)
def test_an_impossible_dial_is_refused_with_a_type_that_works(cli, config, tmp_path, site, dial, cause):
    result = cli("build", config(site, dial))
    assert result.status == 2
    assert cause in result.err
    assert "horizontal" in result.err
    assert not (tmp_path / "output").exists()
