import random
from collections import Counter
from itertools import combinations

import numpy as np
import pytest
import shapely
from sites import CAPE_TOWN, COLOGNE
from solids import centre_of_mass, reached_from_the_ground, read_solids

import dialgen
from dialgen.types import design, laser_kit
from dialgen.writers.manifest import assembly_bytes

KINDS = ("equatorial", "band", "time-ring")


def random_kit(seed):
    rng = random.Random(seed)
    size_mm = round(rng.uniform(100, 500))
    return KINDS[seed % 3], round(rng.uniform(-90, 90), 2), size_mm, round(rng.uniform(1.5, size_mm / 18), 1)


@pytest.fixture
def assembled(config, tmp_path):
    def solids(latitude, dial, thickness_mm):
        path = config(f"{latitude:.2f}, 7.0", dial, f"laser: {{thickness: {thickness_mm}}}")
        (tmp_path / "assembly.json").write_bytes(assembly_bytes(laser_kit(design(dialgen.load_config(path)))))
        return read_solids(tmp_path)

    return solids


def assert_sound(solids):
    assert all(solid.shape.is_valid and len(solid.body.decompose()) == 1 for solid in solids)
    for a, b in combinations(solids, 2):
        assert (a.body ^ b.body).volume() < 0.1, f"{a.name} and {b.name} overlap"
    assert len(reached_from_the_ground(solids, 0.06)) == len(solids)
    points = np.concatenate([solid.triangles.reshape(-1, 3) for solid in solids])
    assert points[:, 2].min() == pytest.approx(0, abs=1e-3)
    feet, centre = shapely.MultiPoint(points[points[:, 2] < 1e-3, :2]).convex_hull, centre_of_mass(solids)
    assert feet.contains(shapely.Point(centre[:2]))
    assert (
        np.degrees(np.arctan(feet.exterior.distance(shapely.Point(centre[:2])) / centre[2])) > 15
    )  # to tip it


@pytest.mark.parametrize(
    ("kind", "latitude", "size_mm", "thickness_mm"),
    [
        *((kind, latitude, 180, 3) for kind in KINDS for latitude in (-90, -35, 0, 51, 70, 90)),
        *((kind, 51, 108, 6) for kind in KINDS),
        *(("armillary", latitude, 180, 3) for latitude in (-90, -35, 0, 51, 70)),
        ("armillary, hours: [11, 19]", 25, 400, 6),
        ("armillary", 60, 120, 4),
        ("band, hours: [6, 13]", 40, 180, 3),
        ("band, hours: [11, 19]", -25, 180, 3),
        *(pytest.param(*random_kit(seed), marks=pytest.mark.thorough) for seed in range(30)),
    ],
)
def test_a_kit_on_the_earths_axis_stands(assembled, kind, latitude, size_mm, thickness_mm):
    solids = assembled(latitude, f"type: {kind}, size: {size_mm}", thickness_mm)
    assert_sound(solids)
    rod = next(solid for solid in solids if solid.name == "rod")
    pole = (0, np.cos(np.radians(latitude)), np.sin(np.radians(latitude)))
    assert np.degrees(np.arcsin(np.linalg.norm(np.cross(rod.pose.normal, pole)))) < 0.05


@pytest.mark.parametrize(
    ("latitude", "dial"),
    [
        (51, "type: horizontal"),
        (-34, "type: horizontal, time: solar"),
        (1, "type: horizontal, time: zone"),
        (51, "type: polar"),
        (-80, "type: polar, time: solar"),
        (45, "type: plane, facing: 150, tilt: 25, shape: round"),
        (-34, "type: analemmatic, size: 300"),
        (51, "type: bifilar"),
        (51, "type: shepherd"),
        (-5, "type: shepherd, size: [100, 150]"),
        (-15, "type: bifilar, time: clock, shape: rectangle"),
    ],
)
def test_a_flat_kit_stands(assembled, latitude, dial):
    assert_sound(assembled(latitude, dial, 3))


def test_a_part_out_of_place_would_fail(assembled):
    solids = assembled(51, "type: equatorial", 3)
    solids[0].body = solids[0].moved((1, 0, 0))
    with pytest.raises(AssertionError, match="overlap"):
        assert_sound(solids)


def test_the_hour_ring_is_captive_but_turns(assembled):
    solids = {solid.name: solid for solid in assembled(51, "type: time-ring", 3)}
    keeper = solids["north-face-keeper"]

    def blocked(way):
        return any(
            (keeper.moved(way) ^ s.body).volume() > 1
            for name, s in solids.items()
            if s is not keeper and "ring" not in name
        )

    assert all(blocked(0.5 * side * axis) for axis in keeper.pose.axes for side in (-1, 1))
    for name in ("keeper", "ring"):
        shape = solids[f"north-face-{name}"].shape
        bore = max(shape.interiors, key=lambda ring: ring.length)
        assert np.ptp(np.hypot(*(np.array(bore.coords) - 90).T)) < 0.01
    # The shim leaves it free along the axis, and the pins are far from it.
    assert not blocked(0.15 * keeper.pose.normal)
    assert np.hypot(*(np.array(solids["pin-1"].shape.centroid.coords[0]) - 90)) > 45


@pytest.mark.parametrize(
    ("site", "kind"), [(COLOGNE, "equatorial"), (CAPE_TOWN, "band"), (COLOGNE, "time-ring")]
)
@pytest.mark.thorough
def test_the_stl_is_watertight_and_the_faces_lie_on_their_parts(built, site, kind):
    build = built(site, f"type: {kind}", "laser: {kerf: 0.15}\n")
    layout = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
    triangles = np.frombuffer((build.folder / "assembly.stl").read_bytes()[84:], layout)["corners"]
    corners = np.unique(triangles.reshape(-1, 3), axis=0, return_inverse=True)[1].reshape(-1, 3).tolist()
    edges = Counter((own[i - 1], own[i]) for own in corners for i in range(3))
    assert all(count == 1 and edges[b, a] == 1 for (a, b), count in edges.items())
    solids = read_solids(build.folder)
    volume = np.linalg.det(triangles.astype(float)).sum() / 6
    assert volume == pytest.approx(sum(solid.body.volume() for solid in solids), rel=0.01)
    for face in build.faces:
        assert any(
            np.allclose(s.pose.origin, face.pose.origin) and np.allclose(s.pose.axes, face.pose.axes)
            for s in solids
        )
