import shutil
import subprocess
from itertools import combinations

import ezdxf
import numpy as np
import pypdfium2
import pytest
import shapely
from readback import Svg, pdf_text
from sites import CAPE_TOWN, COLOGNE

ROLES = ("engrave", "score", "cut")


def kit(built, laser="", dial="size: 200"):
    return built(COLOGNE, dial, f"laser: {{kerf: 0.3, {laser}}}\n").folder


def dxf_paths(dxf):
    for entity in dxf.modelspace():
        if entity.dxftype() == "HATCH":
            yield from (
                (entity.dxf.layer, path.is_closed, np.array(path.vertices)[:, :2]) for path in entity.paths
            )
        else:
            yield entity.dxf.layer, entity.closed, np.array(entity.get_points("xy"))


def sheets(folder):
    return sorted(folder.glob("laser/sheet-*.svg"))


@pytest.mark.parametrize(
    ("site", "kind"), [(COLOGNE, "equatorial"), (CAPE_TOWN, "band"), (COLOGNE, "time-ring")]
)
def test_cuts_are_closed_made_once_and_last_and_the_formats_agree(built, site, kind):
    paths = sheets(built(site, f"type: {kind}", "laser: {kerf: 0.15}\n").folder)
    assert paths
    for path in paths:
        sheet = Svg(path)
        assert {element.tag.rpartition("}")[2] for element in sheet.root} <= {"path", "title", "defs"}
        assert not any({"transform", "stroke-dasharray"} & set(mark.attributes) for mark in sheet.marks)
        order = [ROLES.index(mark.attributes["class"]) for mark in sheet.marks]
        assert order == sorted(order)
        assert all(cut.attributes["d"].endswith("Z") for cut in sheet.all("cut"))
        cuts = [shapely.Polygon(ring) for cut in sheet.all("cut") for ring in cut.paths]
        assert all(cut.is_valid and shapely.box(0, 0, *sheet.size_mm).contains(cut) for cut in cuts)
        for earlier, later in combinations(cuts, 2):
            assert earlier.exterior.distance(later.exterior) > 0.5
            assert not earlier.contains(later), "a part would drop out before its hole is cut"

        dxf = ezdxf.readfile(path.with_suffix(".dxf"))
        assert (dxf.header["$INSUNITS"], dxf.header["$MEASUREMENT"]) == (4, 1)
        assert not dxf.audit().has_errors
        drawn = [(mark.attributes["class"], ring) for mark in sheet.marks for ring in mark.paths]
        for (role, ring), (layer, closed, points) in zip(drawn, dxf_paths(dxf), strict=True):
            assert (layer, closed) == (role.upper(), role != "score")
            points = points * (1, -1) + (0, sheet.size_mm[1])
            assert np.abs(points - ring[: len(ring) - closed]).max() < 0.001
        size_pt = pypdfium2.PdfDocument(path.with_suffix(".pdf"))[0].get_size()
        assert np.array(size_pt) * 25.4 / 72 == pytest.approx(sheet.size_mm, abs=0.01)


def test_kerf_moves_outlines_out_and_holes_in(built):
    cuts = [cut for path in sheets(kit(built)) for cut in Svg(path).all("cut") if cut["part"] == "plate"]
    widths_mm = sorted(np.ptp(cut.points, axis=0).max() for cut in cuts)
    assert widths_mm[2:] == pytest.approx([200.3] * 2, abs=0.002)
    assert widths_mm[:2] == pytest.approx([3 + 0.05 - 0.3] * 2, abs=0.01)  # rod and fit


def test_engraving_is_welded(built):
    for mark in Svg(sheets(kit(built))[0]).all("engrave"):
        assert shapely.MultiLineString(mark.paths).length == pytest.approx(
            shapely.union_all(mark.line).length
        )
        # Two areas may touch at a corner, or one may be a blank inside the other.
        areas = [shapely.Polygon(path) for path in mark.paths]
        assert shapely.is_valid(areas).all()
        assert not shapely.STRtree(areas).query(areas, "overlaps").size


def test_the_comb_has_a_20_mm_key(built):
    key = next(cut for cut in Svg(kit(built) / "laser" / "test-comb.svg").all("cut") if cut["part"] == "key")
    assert np.ptp(key.points, axis=0) == pytest.approx(20.3)


@pytest.mark.parametrize(
    ("laser", "inks"),
    [
        ("profile: ponoko", {"engrave": "#808080", "score": "#ff0000", "cut": "#0000ff"}),
        ("profile: glowforge", {"engrave": "#000000", "score": "#0000ff", "cut": "#ff00ff"}),
        ("profile: metal", {"cut": "#000000"}),
        ("profile: hairline, lettering: single-stroke", {"score": "#0000ff", "cut": "#ff0000"}),
    ],
)
@pytest.mark.thorough
def test_profiles(built, laser, inks):
    marks = [mark.attributes for mark in Svg(sheets(kit(built, laser))[0]).marks]
    assert {mark["class"]: mark.get("stroke", mark["fill"]) for mark in marks} == inks
    assert all((mark["fill"] == "none") == ("stroke" in mark) for mark in marks)


def test_a_part_too_large_is_refused_with_a_sheet_that_would_fit(cli, config):
    result = cli("build", config(COLOGNE, "size: 400", "laser: {sheet: [600, 300]}"))
    assert result.status == 2
    sheet = result.err.partition("a sheet of ")[2].partition(" would")[0]
    assert (
        cli("build", config(COLOGNE, "size: 400", f"laser: {{sheet: {sheet}, profile: metal}}")).status == 0
    )


def test_the_assembly_page_lists_the_parts(built):
    text = pdf_text(kit(built) / "assembly.pdf")
    assert all(part in text for part in ("1 × Plate · North", "1 × Base", "1 × Rod"))


def test_a_card_can_be_engraved(cli, config, tmp_path):
    assert cli("card", config(), "--kind", "wheel", "--laser", "--out", "out").status == 0
    sheet = Svg(tmp_path / "out" / "card-laser.svg")
    assert np.ptp(sheet.all("cut")[0].points, axis=0) == pytest.approx((105, 148))
    assert sheet.all("engrave")


@pytest.mark.skipif(not shutil.which("inkscape"), reason="needs Inkscape")
def test_inkscape_opens_a_sheet_at_true_size(built):
    command = ["inkscape", "--query-all", sheets(kit(built))[0]]
    rows = subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()
    sizes_mm = [max(map(float, row.split(",")[3:])) * 25.4 / 96 for row in rows]
    assert sum(size == pytest.approx(200.3 + 0.1, abs=0.01) for size in sizes_mm) == 2  # with its stroke
