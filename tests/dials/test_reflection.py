"""The ceiling dial, read from its files."""

import numpy as np
import pytest
import shapely
from sites import CAPE_TOWN, COLOGNE, SINGAPORE
from sunlight import reading_errors_s, spot_of, sun_from_angles

import dialgen

ROOM = "size: [4 m, 3 m], window: [600, 500], reveal: 300, gnomon: {height: 1200, position: 1500}"


@pytest.fixture(params=[(COLOGNE, 205), (CAPE_TOWN, 20), (SINGAPORE, 270)], ids=["north", "south", "tropics"])
def room(built, request):
    site, facing = request.param
    build = built(site, f"type: reflection, facing: {facing}, {ROOM}", "print: {tiles: false}\n")
    outward = np.array([np.sin(np.radians(facing)), np.cos(np.radians(facing)), 0])
    return build, build.faces[0], outward


def test_it_reads_true_with_the_mirror_where_the_config_has_it(room):
    build, face, outward = room
    errors_s = reading_errors_s(build.manifest, face)
    assert len(errors_s) > 30
    assert errors_s.max() < 3
    corner_a = face.pose.in_space((0, 3000)) - face.nodus
    left = np.cross((0, 0, 1), outward)
    assert corner_a == pytest.approx(1500 * left + (0, 0, 1200), abs=1e-3)
    assert "face,gnomon,mirror,1,1500.0,0.0" in (build.folder / "setting-out.csv").read_text()


def test_lines_end_where_the_window_shades_the_mirror(room):
    _, face, outward = room
    spots = face.pose.in_space(
        np.vstack([line.points for line in face.all("hour-line") + face.all("date-line")])
    )
    suns = (spots - face.nodus) * (-1, -1, 1)
    in_the_opening = suns * 300 / (suns @ outward)[:, None]
    shares = np.maximum(
        np.abs(in_the_opening @ np.cross((0, 0, 1), outward)) / 300, in_the_opening[:, 2] / 500
    )
    assert (suns @ outward > 0).all()
    assert shares.max() == pytest.approx(1, abs=1e-3)


def test_at_noon_on_an_equinox_the_spot_is_as_far_in_as_the_latitude_says(built):
    face = built("45.0, 9.0", f"type: reflection, time: solar, {ROOM}", "print: {tiles: false}\n").faces[0]
    (noon,) = (line for line in face.all("hour-line") if line.hour == 12)
    assert spot_of(face, sun_from_angles(45, 0, 0)) == pytest.approx((1500, 3000 - 1200), abs=1e-3)
    assert noon.line.distance(shapely.Point(1500, 1800)) < 0.01


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"facing": 0, "window": [300, 1000], "reveal": 500}, "never reaches the sill"),
        ({"window": ["1 m", "2 m"], "gnomon": {"height": "1.5 m"}}, "above the ceiling"),
        ({"hours": [1, 3]}, "in those hours"),
        ({"size": 200, "gnomon": {"height": "2 m"}}, "so small a part"),
        ({"gnomon": {"position": "3 m"}}, "beyond the dial"),
    ],
)
def test_it_is_refused_with_the_reason(keys, cause):
    with pytest.raises(dialgen.InputError, match=cause):
        dialgen.design(dialgen.load_config({"site": COLOGNE, "dial": {"type": "reflection", **keys}}))


def test_a_ceiling_given_in_bare_centimetres_gets_a_warning(config):
    path = config(COLOGNE, "type: reflection, size: [4 m, 3 m], gnomon: {height: 150}")
    with pytest.warns(dialgen.DialgenWarning, match="150 mm is very low"):
        dialgen.design(dialgen.load_config(path))
