"""The mason's numbers, read back from the files and held against published dials and textbook formulas."""

import csv
import re

import numpy as np
import pypdfium2
import pytest
import shapely
import yaml
from readback import pdf_text
from sites import COLOGNE, ROOT
from sunlight import instants, sun_at

import dialgen
from dialgen.designer import jobs
from dialgen.language import translator_for
from dialgen.layout.hour_angles import style_angles
from dialgen.layout.setting_out_points import lines_csv
from dialgen.types import design

WALL = "type: vertical, facing: 205, size: 8 ft, time: solar"
BY_TAPE = "print: {tiles: false, units: inch}"


def designed(site, **dial):
    return design(dialgen.load_config({"site": site, "year": 2027, "dial": {"time": "solar"} | dial}))


def angles_deg(dial):
    rows = csv.DictReader(lines_csv(dial).decode().splitlines())
    return {row["time"]: float(row["angle_deg"]) for row in rows}


@pytest.mark.parametrize("site", ["54.8, -1.6", "-54.8, -68.3"])
def test_a_horizontal_dial_has_the_published_angles(site):
    """lorem-ipsum.co.uk/sundial.php"""
    found = angles_deg(designed(site, type="horizontal"))
    for hours, published_deg in enumerate([0, 12.35, 25.26, 39.25, 54.76, 71.85, 90]):
        assert found[f"{12 + hours}:00"] == pytest.approx(published_deg, abs=0.006)
        assert found[f"{12 - hours:02d}:00"] == pytest.approx(-published_deg, abs=0.006)
    assert found["19:00"] == pytest.approx(180 - 71.85, abs=0.006)


def test_zone_time_counts_from_the_meridian_and_not_from_12():
    found = angles_deg(designed("54.8, -7.5", type="horizontal", time="zone"))
    assert (found["12:30"], found["13:30"]) == pytest.approx((0, 12.35), abs=0.006)


@pytest.mark.parametrize("west_deg", [25, -60, -90])
def test_a_declining_wall_has_the_textbook_angles(west_deg):
    dial = designed("48, 8", type="vertical", facing=180 + west_deg)
    latitude, west = np.radians([48, west_deg])
    found = angles_deg(dial)
    assert len(found) > 10
    for time, angle_deg in found.items():
        hour_angle = np.radians(15 * (int(time[:2]) + int(time[3:]) / 60 - 12))
        down = np.cos(west) * np.cos(hour_angle) + np.sin(west) * np.sin(latitude) * np.sin(hour_angle)
        expected = np.arctan2(np.cos(latitude) * np.sin(hour_angle), down)
        assert angle_deg == pytest.approx(np.degrees(expected), abs=0.001)
    style = style_angles(dial, dial.faces[0])
    assert np.sin(np.radians(style.height_deg)) == pytest.approx(np.cos(latitude) * np.cos(west))
    assert np.tan(np.radians(style.substyle_deg)) == pytest.approx(np.sin(west) / np.tan(latitude))


@pytest.mark.parametrize(
    ("site", "facing", "tilt", "height_deg"), [("40, -4", 250, 50, 12.2672), ("-35, 149", 340, 90, 50.3315)]
)
def test_the_styles_height_is_that_of_meeus(site, facing, tilt, height_deg):
    dial = designed(site, type="plane", facing=facing, tilt=tilt)
    assert style_angles(dial, dial.faces[0]).height_deg == pytest.approx(height_deg, abs=1e-4)


@pytest.mark.parametrize("kind", ["equatorial", "band"])
def test_hours_about_the_axis_are_15_degrees_apart(kind):
    found = angles_deg(designed("-33.9, 18.4", type=kind))
    assert (found["09:00"], found["16:00"]) == pytest.approx((-45, 60), abs=0.001)


def test_curved_hours_have_no_angles():
    assert lines_csv(designed(COLOGNE, type="horizontal", time="clock")) is None


def test_the_ends_in_the_table_are_those_of_the_drawn_lines(built):
    build = built(COLOGNE, WALL, BY_TAPE)
    face = build.faces[0]
    rows = list(csv.DictReader((build.folder / "lines.csv").read_text().splitlines()))
    lines = {line["time"]: line.line for line in face.all("hour-line")}
    assert list(rows[0])[:3] == ["face", "time", "angle_deg"]
    assert [row["time"] for row in rows] == sorted(lines)
    for row in rows:
        ends = [(float(row[f"x{n}_mm"]), face.size_mm[1] - float(row[f"y{n}_mm"])) for n in (1, 2)]
        assert shapely.LineString(ends).hausdorff_distance(lines[row["time"]]) < 0.02


def test_the_pages_give_the_same_table_in_feet_and_inches(built):
    folder = built(COLOGNE, WALL, BY_TAPE).folder
    text = pdf_text(folder / "setting-out.pdf")
    assert "exactly 8′ 0″ apart" in text
    assert "Style height: 34.83° to the face. Substyle angle: +18.93°." in text
    for row in csv.DictReader((folder / "lines.csv").read_text().splitlines()):
        angle, rest = re.search(rf"{row['time']} (\S+)° ((?:[^″]+″){{4}})", text).groups()
        assert float(angle.replace("−", "-")) == pytest.approx(float(row["angle_deg"]), abs=0.0056)
        for figure, name in zip(rest.split("″"), ("x1_mm", "y1_mm", "x2_mm", "y2_mm"), strict=False):
            feet, inches, over, under = re.fullmatch(r" ?(?:(\d+)′ )?(\d+)(?: (\d+)/(\d+))?", figure).groups(
                "0"
            )
            length_in = 12 * int(feet) + int(inches) + int(over) / (int(under) or 1)
            assert length_in == pytest.approx(float(row[name]) / 25.4, abs=1 / 32 + 0.001)


@pytest.mark.parametrize(
    ("length_mm", "text"),
    [(0, "0″"), (12.7, "1/2″"), (304.7, "1′ 0″"), (306.4, "1′ 0 1/16″"), (-1000, "−3′ 3 3/8″"), (-0.1, "0″")],
)
def test_inches_carry_into_feet_and_fractions_are_reduced(length_mm, text):
    assert translator_for("en").feet_and_inches(length_mm, 16).split() == text.split()


@pytest.mark.parametrize("dial", [WALL, "type: equatorial, size: 260"])
def test_without_tiles_a_large_face_is_set_out_and_not_printed(built, dial):
    build = built(COLOGNE, dial, BY_TAPE)
    assert not any(face.pages for face in build.faces)
    assert "The face is not printed" in pdf_text(build.folder / "print.pdf")
    assert "Setting out" in pdf_text(build.folder / "setting-out.pdf")


def test_the_instructions_of_a_dial_without_tiles_speak_of_none(built):
    folder = built(COLOGNE, WALL, BY_TAPE).folder
    assert len(pypdfium2.PdfDocument(folder / "print.pdf")) < 6
    text = pdf_text(folder / "setting-out.pdf")
    assert "measured drawing, not to cut out" in text
    assert not re.search("tiles|[Pp]aste|grey bar|bought", text)


def test_a_face_that_fits_the_paper_is_printed_even_without_tiles(built):
    build = built(COLOGNE, "type: horizontal, size: 150, time: solar", BY_TAPE)
    assert len(build.faces[0].pages) == 1
    assert not (build.folder / "setting-out.pdf").exists()
    assert (build.folder / "lines.csv").exists()


@pytest.mark.parametrize(
    ("size", "chosen"),
    [("1 m", None), ("6 m", {"tiles": False}), ("20 ft", {"tiles": False, "units": "inch"})],
)
def test_init_chooses_tapes_and_inches_where_they_suit(cli, tmp_path, size, chosen):
    cli("init", "--coordinates", COLOGNE, "--type", "analemmatic", "--size", size)
    assert yaml.safe_load((tmp_path / "dial.yaml").read_text()).get("print") == chosen


def test_init_starts_a_type_at_its_own_size(cli, tmp_path):
    cli("init", "--coordinates", COLOGNE, "--type", "reflection")
    written = yaml.safe_load((tmp_path / "dial.yaml").read_text())
    assert (written["dial"]["size"], written["print"]) == ("2000 mm", {"tiles": False})


def test_the_designer_is_told_to_drop_the_tiles_of_a_large_dial():
    for size, suited in (("1 m", {}), ("6 m", {"print.tiles": "false"})):
        request = jobs.Request({"site": COLOGNE, "dial": {"type": "analemmatic", "size": size}})
        assert jobs.faces(request)["suited"] == suited


def test_the_schoolyard_example_is_a_few_pages_and_says_what_to_do(cli, tmp_path):
    result = cli("build", ROOT / "configs" / "analemmatic.yaml", "--out", "yard")
    assert result.err.endswith("then mark it out from setting-out.pdf.\n")
    assert len(pypdfium2.PdfDocument(tmp_path / "yard" / "print.pdf")) < 6


def test_a_dial_that_is_not_printed_has_its_half_hour_marks_set_out(built):
    build = built(COLOGNE, "type: vertical, size: 2 m", "print: {tiles: false}\n")
    (face,) = build.faces
    with (build.folder / "setting-out.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["item"] == "half-hour-mark"]
    assert len(rows) > 40
    for row in rows:
        day, time = row["name"].split()
        when = instants(build.manifest, f"2027-{day}", int(time[:2]) + 0.5)
        spot = face.pose.shade(face.nodus, sun_at(build.manifest["site"], when))
        rays = face.nodus - face.pose.in_space(
            [spot, (float(row["x_mm"]), face.size_mm[1] - float(row["y_mm"]))]
        )
        # The leap cycle moves a date's Sun by up to 0.16°.
        assert np.degrees(np.arccos(rays[0] @ rays[1] / np.linalg.norm(rays, axis=1).prod())) < 0.17
    assert "times are those of winter, in CET" in pdf_text(build.folder / "setting-out.pdf")
