"""What every registered type must do. A new type is covered by its line in the registry."""

import json

import numpy as np
import pytest
import shapely
from readback import page_size_mm
from sites import CAPE_TOWN, COLOGNE, ROOT
from sunlight import limit_s, reading_errors_s

import dialgen
from dialgen.types import TYPES

REQUIRED_KEYS = {"plane": "tilt: 30"}
every_type = pytest.mark.parametrize("name", TYPES)
both_hemispheres = pytest.mark.parametrize("site", [COLOGNE, CAPE_TOWN], ids=["north", "south"])


def dial(name, more=""):
    return ", ".join(filter(None, [f"type: {name}", REQUIRED_KEYS.get(name), more]))


@every_type
@both_hemispheres
def test_its_files_read_true(built, name, site):
    build = built(site, dial(name))
    errors_s = [reading_errors_s(build.manifest, face) for face in build.faces]
    assert sum(len(own) for own in errors_s) > 30
    for face, own in zip(build.faces, errors_s, strict=True):
        assert own.max(initial=0) <= limit_s(face)
        assert not face.colliding_labels()


@every_type
@both_hemispheres
@pytest.mark.thorough
def test_it_passes_its_check_as_a_kit(config, name, site):
    machine = "print3d: {}" if TYPES[name].is_always_printed else "laser: {}"
    found = dialgen.check(dialgen.load_config(config(site, dial(name, "size: 250"), machine)))
    assert found["passed"]
    assert found["readable_share"] > 0.4
    assert found["made_error_s"] >= max(found["budget"].values()) > 0


@every_type
@both_hemispheres
def test_align_gives_the_tilt_that_its_files_have(built, cli, config, name, site):
    face = built(site, dial(name)).faces[0]
    told = json.loads(cli("align", config(site, dial(name)), "--json").out)
    # A plate's tilt is its normal's angle from upright. A dial on the axis is set by its rod's height.
    plate_deg = np.degrees(np.arccos(face.pose.normal[2]))
    axis = face.pose.axes[1] if face.pose.radius else face.pose.normal
    rod_deg = np.degrees(np.arcsin(abs(axis[2])))
    is_on_the_axis = rod_deg == pytest.approx(abs(float(site.split(",")[0])), abs=1e-3)
    assert told["tilt_deg"] == pytest.approx(rod_deg if is_on_the_axis else plate_deg, abs=1e-3)


@every_type
@pytest.mark.thorough
def test_tiles_cover_it_at_600_mm(built, name):
    large_bed = "print3d: {bed: [800, 800, 800]}" if TYPES[name].is_always_printed else ""
    build = built(CAPE_TOWN, dial(name, "size: 600"), large_bed)
    for face in build.faces:
        pages = [
            shapely.box(*-np.array(tile["offset"]), *(page_size_mm(build, tile["page"]) - tile["offset"]))
            for tile in face.pages
        ]
        assert len(pages) > 1
        assert shapely.union_all(pages).contains(face.outline)


def test_every_type_has_an_example():
    examples = [dialgen.load_config(path) for path in (ROOT / "configs").glob("*.yaml")]
    assert set(TYPES) == {config.dial.type for config in examples if config.dial}
