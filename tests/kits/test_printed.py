"""The files for a 3D printer, read back as meshes and given to a real slicer."""

import re
import shutil
import subprocess
from itertools import combinations

import numpy as np
import pytest
import shapely
from printed_parts import parts_record, printed_parts
from readback import pdf_text
from sites import CAPE_TOWN, COLOGNE, LONGYEARBYEN, SINGAPORE
from sunlight import LOW, instants, limit_s, reading_errors_s, sun_at

import dialgen
from dialgen import types
from dialgen.kits.printed.bodies import body_of, prism
from dialgen.layout.print_beds import lying

PRINTED = "print3d: true"
DISC = (COLOGNE, "type: equatorial", PRINTED)
KITS = {
    "disc": DISC,
    "ring": (SINGAPORE, "type: time-ring", PRINTED),
    "band": (CAPE_TOWN, "type: band, size: 150", PRINTED),
    "flat": (LONGYEARBYEN, "type: horizontal, time: zone", PRINTED),
    "wall": (CAPE_TOWN, "type: vertical, time: clock, gnomon: {tip: aperture}", PRINTED),
    "bernhardt": (COLOGNE, "type: bernhardt"),
}


def kits(*names):
    """Each kit takes seconds to build, so the quick tests keep to two."""
    quick = ("disc", "bernhardt")
    cases = [pytest.param(own, marks=() if own in quick else pytest.mark.thorough) for own in names]
    return pytest.mark.parametrize("name", cases)


every_kit = kits(*KITS)
BED_MM, STROKE_MM, RELIEF_MM = (220, 220, 250), 0.8, 0.6


def design(site, dial, **print3d):
    return types.design(
        dialgen.load_config({"site": site, "year": 2027, "dial": dial, "print3d": print3d or True})
    )


def slicer(*arguments):
    program = shutil.which("prusa-slicer") or pytest.skip("needs PrusaSlicer")
    done = subprocess.run([program, *map(str, arguments)], capture_output=True, text=True, check=True)
    return done.stdout


@every_kit
def test_each_part_is_one_closed_body_that_lies_on_the_bed(built, name):
    folder = built(*KITS[name]).folder
    for part in printed_parts(folder) + printed_parts(folder, "tools"):
        assert part.is_watertight, part.name
        assert [body.volume() > 0 for body in part.body.decompose()] == [True], part.name
        assert part.vertices[:, 2].min() == 0
        assert (np.ptp(part.vertices, axis=0) <= BED_MM).all()
        assert part.layer(0.1).area > 100
        assert part.longest_overhang_mm() < 3, part.name


@every_kit
def test_the_parts_touch_and_do_not_overlap(built, name):
    parts = [part for part in printed_parts(built(*KITS[name]).folder) if part.half != "jun-dec"]
    bodies = {part.name: part.posed_body for part in parts}
    for (first, one), (second, other) in combinations(bodies.items(), 2):
        assert (one ^ other).volume() < 0.5, (first, second)
    for own, body in bodies.items():
        assert min(body.min_gap(other, 1) for key, other in bodies.items() if key != own) < 0.01, own
    assert min(part.posed_triangles[..., 2].min() for part in parts) == pytest.approx(0, abs=1e-3)


def relief_mm(parts, face, points_xy):
    """How far the topmost printed surface stands in front of these points of a face."""
    starts = face.pose.in_space(points_xy, -1.5)
    ways = face.pose.in_space(points_xy, -0.5) - starts
    return 1.5 - np.min([part.first_hits_mm(starts, ways) for part in parts], axis=0)


@every_kit
def test_the_markings_are_where_the_svg_has_them(built, name):
    build, random = built(*KITS[name]), np.random.default_rng(14)
    parts = [part for part in printed_parts(build.folder) if part.name != "stand"]
    for face in build.faces:
        lines = [line for line in face.all("hour-line") if "stroke-dasharray" not in line.attributes]
        on_lines = [line.line.interpolate(random.uniform(0.3, 0.7), normalized=True) for line in lines[::2]]
        inked = shapely.GeometryCollection([mark.line for mark in face.marks if mark.attributes["d"]])
        beside = shapely.points(
            shapely.get_coordinates(on_lines) + random.uniform(-3, 3, (6, len(on_lines), 2))
        )
        blank = beside[(shapely.distance(inked, beside) > 0.7) & shapely.within(beside, face.outline)][:12]
        assert len(on_lines) > 2 and len(blank) > 2
        assert np.abs(relief_mm(parts, face, shapely.get_coordinates(on_lines))) == pytest.approx(
            RELIEF_MM, abs=0.03
        )
        assert relief_mm(parts, face, shapely.get_coordinates(blank)) == pytest.approx(0, abs=0.03)


@every_kit
def test_a_printed_face_reads_true(built, name):
    build = built(*KITS[name])
    for face in build.faces:
        assert 0 < reading_errors_s(build.manifest, face).max() <= limit_s(face)
        assert not face.colliding_labels()


@every_kit
def test_no_part_shades_the_hours_that_check_claims(built, name):
    build = built(*KITS[name])
    lost = dialgen.check(dialgen.load_config(build.folder / "dial.yaml"))["unreadable"]
    parts = [part for part in printed_parts(build.folder) if not part.half]
    days = ("01-05", "03-08", "04-02", "05-10", "06-15", "11-01")
    dates = np.array([f"2027-{day}" for day in days], "datetime64[D]")
    starts, suns = [], []
    for face in build.faces:
        for line in [
            line for line in face.all("hour-line") if line.hour % 2 == 0 and line["half"] != "jun-dec"
        ]:
            for date, sun in zip(
                dates, sun_at(build.manifest["site"], instants(build.manifest, dates, line.hour)), strict=True
            ):
                is_lost = any(
                    own["hour"] == line["time"] and own["from"] <= str(date) <= own["to"] for own in lost
                )
                is_behind = face.read_by.startswith("style") and sun @ face.pose.normal < 0
                if sun[2] < LOW or is_lost or is_behind:
                    continue
                spot_xy = line.points[0] if face.read_by == "roller" else line.middle
                spot_xy = face.pose.shade(face.nodus, sun) if face.read_by == "nodus" else spot_xy
                lead_mm = 5 if face.read_by == "roller" else 0
                if name in ("flat", "wall"):  # past the raised markings
                    lead_mm = RELIEF_MM / (sun @ face.pose.normal)
                starts.append(face.pose.in_space(spot_xy, -0.05) + sun * lead_mm)
                suns.append(sun)
    assert len(starts) > 15
    for part in parts:
        hits_mm = part.first_hits_mm(starts, suns)
        is_hit = np.isfinite(hits_mm)
        hits = np.array(starts)[is_hit] + np.array(suns)[is_hit] * hits_mm[is_hit, None]
        if name == "flat":  # its style is one piece with its plate, and casts the shadow that is read
            root, tip = build.faces[0].styles.mean(axis=0)
            hits = hits[
                np.linalg.norm(np.cross(hits - root, tip - root), axis=1) > 3 * np.linalg.norm(tip - root)
            ]
        assert not len(hits), part.name


@kits("disc", "flat", "bernhardt")
def test_a_change_of_filament_at_the_stated_height_colours_the_markings(built, name):
    folder = built(*KITS[name]).folder
    (height_mm,) = map(float, re.findall(r"all layers above ([\d.]+)", pdf_text(folder / "assembly.pdf")))
    plate = max(
        (part for part in printed_parts(folder) if part.name != "stand"), key=lambda part: part.layer(1).area
    )
    below, above = plate.layer(height_mm - 0.05), plate.layer(height_mm + 0.05)
    assert below.area == pytest.approx(plate.layer(height_mm - 0.5).area, rel=1e-3)
    markings = below - above if name == "disc" else above
    assert 0.03 < markings.area / below.area < 0.35
    # Only corners and the ends of strokes are narrower than two passes of the nozzle.
    radius_mm = 0.45 * STROKE_MM
    assert markings.buffer(-radius_mm).buffer(radius_mm).area > 0.96 * markings.area


@every_kit
def test_lettering_is_large_enough_for_the_nozzle(built, name):
    for face in built(*KITS[name]).faces:
        assert min(np.ptp(label.points, axis=0).max() for label in face.all("hour-label")) > 4.7 * STROKE_MM


def test_the_3mf_is_valid_and_has_the_markings_as_bodies_of_their_own(built):
    lib3mf = pytest.importorskip("lib3mf")
    folder, model = built(*DISC).folder, lib3mf.get_wrapper().CreateModel()
    reader = model.QueryReader("3mf")
    reader.SetStrictModeActive(True)
    reader.ReadFromFile(str(folder / "3d" / "dial.3mf"))
    meshes, colours = model.GetMeshObjects(), {}
    while meshes.MoveNext():
        mesh = meshes.GetCurrentMeshObject()
        assert mesh.IsManifoldAndOriented()
        colours[mesh.GetName()] = mesh.GetObjectLevelProperty()[1]
    assert colours["north-face-plate markings"] != colours["north-face-plate ground"]
    assert model.GetBuildItems().Count() == len(list((folder / "3d").glob("*.stl")))


@pytest.mark.parametrize("file", ["dial.3mf", "dial-prusaslicer.3mf"])
def test_the_slicer_opens_the_3mf_with_nothing_to_repair(built, file):
    told = slicer("--info", built(*DISC).folder / "3d" / file)
    assert set(re.findall(r"manifold = (\w+)", told)) == {"yes"}
    assert "edges_fixed" not in told


# Walls alone, which show what can be printed; filling them in takes many times as long.
WALLS = ("--perimeters", 1, "--top-solid-layers", 0, "--bottom-solid-layers", 0)
QUICK_SLICING = (
    *WALLS,
    "--export-gcode",
    "--layer-height",
    0.2,
    "--first-layer-height",
    0.2,
    "--fill-density",
    "0%",
)


@pytest.mark.parametrize(
    ("name", "part"),
    [("bernhardt", "roller-jun-dec"), ("bernhardt", "stand"), ("bernhardt", "scale"), ("disc", "stand")],
)
def test_the_slicer_prints_a_part_to_its_full_height(built, tmp_path, name, part):
    (own,) = [own for own in printed_parts(built(*KITS[name]).folder) if own.name == part]
    told = slicer(
        *QUICK_SLICING, "--bed-shape", "0x0,220x0,220x220,0x220", own.path, "-o", tmp_path / "a.gcode"
    )
    heights_mm = [float(own) for own in re.findall(r"^;Z:([\d.]+)", (tmp_path / "a.gcode").read_text(), re.M)]
    assert "warning" not in told.lower()
    assert heights_mm[-1] == pytest.approx(own.vertices[:, 2].max(), abs=0.3)


def test_the_slicer_gives_the_markings_to_the_second_extruder(built, tmp_path):
    folder = built(COLOGNE, "type: vertical, time: solar, size: 70", PRINTED).folder
    two = ("--nozzle-diameter", "0.4,0.4", "--bed-shape", "0x0,999x0,999x250,0x250", "--dont-arrange")
    slicer(*QUICK_SLICING, *two, folder / "3d" / "dial-prusaslicer.3mf", "-o", tmp_path / "a.gcode")
    layers = (tmp_path / "a.gcode").read_text().split("\n;Z:")[1:]
    changes_mm = [float(layer.split()[0]) for layer in layers if re.search(r"^T[01]", layer, re.M)]
    assert 3.2 in changes_mm and 3.4 in changes_mm
    assert max(changes_mm) <= 3.0 + RELIEF_MM + 0.2


def test_what_is_bought_has_no_file(built):
    folder = built(*DISC).folder
    (rod,) = [own for own in parts_record(folder)["parts"] if "stl" not in own]
    assert f"× {rod['length']:g} mm" in pdf_text(folder / "assembly.pdf").replace("\xa0", " ")
    assert "not printed them yet" in pdf_text(folder / "assembly.pdf")


@pytest.mark.parametrize("clearance_mm", [0.1, 0.35])
def test_a_joint_has_the_given_clearance(clearance_mm):
    kit = types.final_kit(design(COLOGNE, {"type": "horizontal", "time": "solar"}, clearance=clearance_mm))
    plate, stand = map(body_of, kit.parts)
    lifted = plate.translate((0, 0, 0.5))
    assert lifted.min_gap(stand, 1) == pytest.approx(clearance_mm, abs=0.005)
    for turn_deg in (120, 180, 240):  # it is keyed
        middle = kit.parts[0].corners.mean(axis=0)
        turned = plate.translate(-middle).rotate((0, 0, turn_deg)).translate(middle)
        assert (turned ^ stand).volume() > 10


def test_a_disc_does_not_go_in_with_its_faces_exchanged():
    dial = design(CAPE_TOWN, {"type": "equatorial"})
    stand, north, _ = (body_of(part) for part in types.final_kit(dial).parts if part.solid)
    sky = dial.config.site.sky
    half_turn = np.column_stack([2 * np.outer(sky.noon, sky.noon) - np.eye(3), np.zeros(3)])
    assert (north ^ stand).volume() < 0.01
    assert (north.transform(half_turn) ^ stand).volume() > 10


@pytest.mark.parametrize("seed", range(8))
def test_a_kit_for_any_site_is_whole_and_clear_of_itself(seed):
    random = np.random.default_rng(seed)
    dials = [
        {"type": "equatorial", "date_scale": "nodus"},
        {"type": "band", "holes": 4},
        {"type": "bernhardt"},
        {"type": "plane", "tilt": int(random.uniform(5, 125)), "time": "zone"},
    ]
    site = f"{random.uniform(-80, 80):.2f}; {random.uniform(-180, 180):.2f}"
    kit = types.final_kit(design(site, dials[seed % 4] | {"size": int(random.uniform(140, 200))}))
    bodies = [body_of(part) for part in kit.parts if part.solid]
    assert [len(body.decompose()) for body in bodies] == [1] * len(bodies)
    assert max((one ^ other).volume() for one, other in combinations(bodies, 2)) < 0.01


def test_a_dial_too_large_is_refused_with_a_size_that_fits(cli, config):
    bed = "print3d: {bed: 120 x 120 x 120 mm}"
    result = cli("build", config(COLOGNE, "type: horizontal, time: solar, size: 300", bed), "--out", "out")
    assert result.status == 2
    (size_mm,) = re.findall(r"dial.size: .* 120 × 120 × 120 mm; a size of (\d+) mm fits", result.err)
    assert int(size_mm) > 100
    assert cli("build", config(COLOGNE, f"type: horizontal, time: solar, size: {size_mm}", bed)).status == 0


@pytest.mark.parametrize(
    ("dial", "more", "message"),
    [
        (
            "type: analemmatic",
            PRINTED,
            "print3d: the type analemmatic has no printed parts; these have: equatorial",
        ),
        ("type: band", "print3d: {bed: [220, 220]}", "print3d.bed: expected [width, depth, height]"),
        ("type: horizontal, gnomon: {thickness: 1}", PRINTED, "dial.gnomon.thickness: too thin to print"),
        ("type: bernhardt, time: solar", "", "dial.time: its rollers hold the equation of time"),
        ("type: bernhardt, size: 60", "", "dial.size: too small for a scale"),
    ],
)
def test_what_cannot_be_printed_is_refused(cli, config, dial, more, message):
    result = cli("build", config(COLOGNE, dial, more))
    assert (result.status, message in result.err) == (2, True), result.err


@pytest.mark.thorough
def test_a_band_is_glued_only_after_its_base_is_screwed_down(built):
    text = pdf_text(built(*KITS["band"]).folder / "assembly.pdf")
    assert text.index("screw it down") < text.index("glue it flat on all three pillars")


@pytest.mark.parametrize(("language", "nozzle_mm"), [("fr", 0.4), ("en", 0.6)])
def test_a_roller_grips_its_pin_and_has_room_for_its_name(language, nozzle_mm):
    config = {"site": CAPE_TOWN, "language": language, "dial": {"type": "bernhardt", "size": 200}}
    kit = types.final_kit(types.design(dialgen.load_config(config | {"print3d": {"nozzle": nozzle_mm}})))
    _, pin, _, first = kit.parts
    pin_body = prism(pin.surface, pin.shape, -pin.thickness_mm, 0)
    for roller in (first, *kit.spares):
        assert all(roller.shape.buffer(-0.5).contains(label.footprint) for label in roller.art)
        assert (body_of(roller) ^ pin_body).volume() < 0.01
        for way in (pin.surface.x_axis, pin.surface.y_axis, -pin.surface.x_axis, -pin.surface.y_axis):
            assert (body_of(roller) ^ pin_body.translate(0.08 * way)).volume() > 0.05


@pytest.mark.parametrize("name", ["equatorial", "band", "bernhardt"])
@pytest.mark.parametrize("latitude", [-8, 80])
def test_the_default_size_fits_the_default_bed(name, latitude):
    dial = design(f"{latitude}; 20", {"type": name})
    assert (
        max(lying(part, dial.config.print3d).fullness for part in types.final_kit(dial).parts if part.solid)
        <= 1
    )
