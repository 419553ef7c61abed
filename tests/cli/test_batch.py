import csv
import json
import shutil

import openpyxl
import pytest
from readback import Build
from sites import ROOT


def test_a_bad_row_is_reported_and_the_others_are_written(cli, tmp_path):
    rows = ["name,latitude,longitude", "Springfield,39.8,-89.65", "Nowhere,99,0", "springfield,42.1,-72.59"]
    (tmp_path / "sites.csv").write_text("\n".join(rows))
    result = cli("table", "--sites", "sites.csv", "--years", "2027-2051", "--out", "tables")
    assert result.status == 2
    assert "sites.csv:3: latitude" in result.err
    assert len(list((tmp_path / "tables").iterdir())) == 50
    for name, offset in (("springfield-2027.csv", "-06:00"), ("springfield-2-2051.csv", "-05:00")):
        table = list(csv.DictReader((tmp_path / "tables" / name).read_text().splitlines()))
        assert (len(table), table[0]["date"], table[0]["utc_offset"]) == (365, f"{name[-8:-4]}-01-01", offset)


def test_many_configs_get_a_folder_each_and_a_bad_one_stops_no_other(cli, tmp_path):
    for name, site in (("a", "50.0, 7.0"), ("b", "95.0, 7.0"), ("c", "-34.0, 18.0")):
        (tmp_path / f"{name}.yaml").write_text(f"name: Home\nsite: {site}\n")
    result = cli("build", "a.yaml", "b.yaml", "c.yaml", "--out", "all")
    assert result.status == 2
    assert "b.yaml:2" in result.err
    latitudes = {path.name: Build(path).manifest["site"]["latitude"] for path in (tmp_path / "all").iterdir()}
    assert latitudes == {"home": 50, "home-2": -34}


@pytest.mark.parametrize("name", ["=1+2", "../x", "<script>&\"'", "CON"])
def test_a_name_stays_text(cli, tmp_path, name):
    (tmp_path / "a.yaml").write_text(f"name: {json.dumps(name)}\nsite: 50.0, 7.0\nlaser:\n")
    assert cli("build", "a.yaml").status == cli("table", "a.yaml", "--out", "t.xlsx").status == 0
    (folder,) = (tmp_path / "output").iterdir()
    assert folder.name in ("1-2", "x", "script", "con-dial")
    assert name in [label.text for label in Build(folder).faces[0].all("label")]
    assert "<script>&" not in (folder / "preview.html").read_text("utf-8")
    assert name not in (folder / "laser" / "sheet-1.dxf").read_text("cp1252").split("\n")
    cell = openpyxl.load_workbook(tmp_path / "t.xlsx").active["A2"]
    assert (cell.value, cell.data_type) == (name, "s")
    assert (
        list(csv.reader((folder / "table.csv").read_text().splitlines()))[1][0]
        == "'" * (name[0] == "=") + name
    )


def test_too_many_tables_or_pages_are_refused(cli, config, tmp_path):
    (tmp_path / "sites.csv").write_text("lat,lon,tz\n" + "50,7,Europe/Berlin\n" * 300)
    assert "limit of 200000" in cli("table", "--sites", "sites.csv", "--years", "1600-2500").err
    assert "limit of 1000" in cli("build", config(dial="size: 20 m")).err


@pytest.mark.thorough
@pytest.mark.filterwarnings("ignore::DeprecationWarning")  # of libraries; Python hides them from users
def test_every_example_builds_without_a_warning(cli):
    shutil.copytree(ROOT / "configs", "configs")
    result = cli("build", "configs/*.yaml")
    assert result.status == 0
    assert "warning" not in result.err
