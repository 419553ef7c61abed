"""The armillary sphere, read from its files."""

import numpy as np
import pytest
import shapely
from readback import Svg
from sites import CAPE_TOWN, COLOGNE, QUITO
from solids import read_solids
from sunlight import sun_from_angles

import dialgen


@pytest.mark.parametrize("site", [COLOGNE, QUITO])
def test_near_an_equinox_the_band_leaves_one_row_of_minutes_in_the_sun(built, site):
    face, latitude = built(site, "type: armillary").faces[0], float(site.split(",")[0])
    radius, height, shaded_middles = face.pose.radius, face.size_mm[1], 0
    for declination in np.arange(-12, 12.1, 0.5):
        for hour_angle in range(-78, 79, 6):
            sun = sun_from_angles(latitude, hour_angle, declination)
            x, _ = face.pose.shade(face.styles[0].mean(axis=0), sun)
            # The ray to a point of the band comes in through the same cylinder, half a turn away.
            way_in = np.array([np.pi * radius, -2 * radius * np.tan(np.radians(declination))])
            entries = (x, 0) + way_in + np.outer([0.07, 0.5, 0.93], (0, height))
            top, middle, bottom = shapely.contains_xy(
                face.outline, entries[:, 0] % (2 * np.pi * radius), entries[:, 1]
            )
            assert not (top and bottom)
            shaded_middles += middle
    assert bool(shaded_middles) == (site == COLOGNE)


def test_the_band_is_cut_to_the_length_that_it_keeps_when_bent(built):
    build = built(CAPE_TOWN, "type: armillary", "laser: {}\n")
    (band,) = (solid for solid in read_solids(build.folder) if solid.name == "band")
    cuts = [cut for path in build.folder.glob("laser/sheet-*.svg") for cut in Svg(path).all("cut")]
    (cut,) = (cut for cut in cuts if cut["part"] == "band")
    turn_rad = (band.shape.bounds[2] - band.shape.bounds[0]) / band.pose.radius
    assert np.ptp(cut.points, axis=0).max() == pytest.approx(
        turn_rad * (band.pose.radius + band.thickness / 2), abs=0.01
    )


def test_the_rod_and_the_band_are_held_every_way(built):
    solids = read_solids(built(CAPE_TOWN, "type: armillary", "laser: {}\n").folder)
    for held in (solid for solid in solids if solid.name in ("rod", "band")):
        for way in (*held.pose.axes, *-held.pose.axes):
            assert any(
                (held.moved(0.3 * way) ^ other.body).volume() > 0.01 for other in solids if other is not held
            )


@pytest.mark.parametrize(
    ("keys", "cause"), [({"time": "clock"}, "the type band"), ({"size": 100}, "at least 120")]
)
def test_it_is_refused_with_the_reason(keys, cause):
    with pytest.raises(dialgen.InputError, match=cause):
        dialgen.load_config({"site": COLOGNE, "dial": {"type": "armillary", **keys}})
