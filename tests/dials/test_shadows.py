"""The written files of every type of dial, under the Sun."""

import numpy as np
import pytest
from readback import Build, pdf_paths
from sites import CAPE_TOWN, COLOGNE, KIRITIMATI, LONGYEARBYEN, MUMBAI, QUITO, SINGAPORE, SOUTH_POLE
from sunlight import limit_s, reading_errors_s

AXIAL = [
    (site, dial)
    for site in (COLOGNE, CAPE_TOWN, QUITO, LONGYEARBYEN, KIRITIMATI)
    for dial in ("type: equatorial", "type: band")
]
OTHERS = [
    (SOUTH_POLE, "type: equatorial"),
    (COLOGNE, "size: 60 mm"),
    (COLOGNE, "size: 2 m"),
    (CAPE_TOWN, "date_scale: calendar, time: mean"),
    (COLOGNE, "date_scale: nodus"),
    (MUMBAI, "time: zone, numerals: roman, style: modern"),
    (CAPE_TOWN, "type: band, time: solar"),
    (CAPE_TOWN, "type: time-ring"),
    (COLOGNE, "type: horizontal"),
    (CAPE_TOWN, "type: horizontal, halves: split"),
    (SINGAPORE, "type: horizontal, time: solar, gnomon: {thickness: 4}"),
    (LONGYEARBYEN, "type: horizontal, time: zone, gnomon: {thickness: 4}"),
    (COLOGNE, "type: vertical, facing: 212"),
    (COLOGNE, "type: vertical, facing: east, time: zone"),
    (COLOGNE, "type: vertical, facing: north, time: solar"),
    (CAPE_TOWN, "type: vertical, time: mean"),
    (COLOGNE, "type: polar, time: solar"),
    (CAPE_TOWN, "type: polar"),
    (MUMBAI, "type: plane, facing: 100, tilt: 35, shape: octagon"),
    (CAPE_TOWN, "type: plane, facing: 310, tilt: 110, time: zone"),
]


@pytest.mark.parametrize(
    ("site", "dial"), AXIAL + [pytest.param(*own, marks=pytest.mark.thorough) for own in OTHERS]
)
def test_the_shadow_falls_on_the_right_line(built, site, dial):
    build, count = built(site, dial), 0
    for face in build.faces:
        errors_s = reading_errors_s(build.manifest, face)
        assert errors_s.max(initial=0) <= limit_s(face)
        assert not face.colliding_labels()
        count += len(errors_s)
    assert count > 30


READINGS = [(COLOGNE, "type: equatorial"), (CAPE_TOWN, "type: band"), (COLOGNE, "type: polar, time: solar")]


@pytest.mark.parametrize(("site", "dial"), READINGS)
def test_the_printed_page_reads_right_too(built, site, dial):
    build = Build(built(site, dial).folder)
    for face in build.faces:
        page = face.pages[0]
        printed = [path - page["offset"] for path in pdf_paths(build.folder / page["pdf"], page["page"])]
        for line in face.all("hour-line") + face.all("date-line"):
            twins = [path for path in printed if path.shape == line.points.shape]
            twin = min(twins, key=lambda path: np.abs(path - line.points).max())
            assert twin == pytest.approx(line.points, abs=0.002)
            line.paths = np.split(twin, np.cumsum([len(path) for path in line.paths])[:-1])
        assert reading_errors_s(build.manifest, face).max() <= limit_s(face)


@pytest.mark.parametrize(("site", "dial"), READINGS)
def test_a_mirrored_plate_would_fail(built, site, dial):
    build = Build(built(site, dial).folder)
    for face in build.faces:
        for line in face.all("hour-line"):
            line.paths = [(face.size_mm[0], 0) + path * (-1, 1) for path in line.paths]
        assert reading_errors_s(build.manifest, face).max() > 600


@pytest.mark.parametrize(("site", "dial"), READINGS)
def test_a_reversed_equation_of_time_would_fail(built, site, dial):
    build = built(site, dial)
    assert all(reading_errors_s(build.manifest, face, eot_sign=-1).max() > 600 for face in build.faces)
