"""Which folder under output/ a config gets."""

import json
import shutil
from pathlib import Path

import pytest

from dialgen import outputs
from dialgen.dial.model import settings_of


@pytest.fixture(autouse=True)
def manifests_alone(monkeypatch):
    """The choice rests on the manifest, so nothing is drawn. test_format_1.py builds in earnest."""

    def files(config, link):
        site = {"latitude": config.site.latitude_deg, "longitude": config.site.longitude_deg}
        record = {"name": config.name, "config": link, "type": settings_of(config).type, "site": site}
        return {"print.pdf": b"", "manifest.json": json.dumps(record | {"files": {}}).encode()}

    monkeypatch.setattr(outputs, "build_files", files)


def write(path, latitude=50, kind="horizontal", name="Home"):
    Path(path).parent.mkdir(exist_ok=True)
    Path(path).write_text(f"name: {name}\nsite: {latitude}.0, 9.0\ndial: {{type: {kind}}}\n")


def dials():
    records = {p.parent.name: json.loads(p.read_text()) for p in Path().glob("output/*/manifest.json")}
    return {name: (record["site"]["latitude"], record["type"]) for name, record in records.items()}


def forget_configs():
    """As in folders of format 1 without the key `config`."""
    for path in Path().glob("output/*/manifest.json"):
        path.write_text(json.dumps(json.loads(path.read_text()) | {"config": None}))


@pytest.mark.parametrize("forgotten", [False, True])
def test_each_of_two_configs_of_one_name_keeps_its_folder(cli, forgotten):
    write("a.yaml")
    write("b.yaml", 48, "vertical")
    cli("build", "a.yaml", "b.yaml")
    for configs in (["b.yaml"], ["b.yaml", "a.yaml"], ["a.yaml"]):
        if forgotten:
            forget_configs()
        assert "warning" not in cli("build", *configs).err
        assert dials() == {"home": (50, "horizontal"), "home-2": (48, "vertical")}


def test_a_copy_of_a_config_gets_a_folder_of_its_own_and_is_told(cli):
    write("a.yaml")
    cli("build", "a.yaml")
    shutil.copy("a.yaml", "b.yaml")
    assert "holds the dial of a.yaml" in cli("build", "b.yaml").err
    write("b.yaml", 48)
    cli("build", "b.yaml")
    assert dials() == {"home": (50, "horizontal"), "home-2": (48, "horizontal")}


def test_an_edited_or_moved_config_rebuilds_its_own(cli, tmp_path):
    write("a.yaml")
    cli("build", "a.yaml")
    write("a.yaml", 48, "vertical")
    assert "warning" not in cli("build", tmp_path / "a.yaml").err
    Path("a.yaml").unlink()
    write("moved/b.yaml", 48, "vertical")
    assert "warning" not in cli("build", "moved/b.yaml").err
    assert dials() == {"home": (48, "vertical")}


@pytest.mark.parametrize(
    ("latitude", "kind", "expected", "said"),
    [
        (50, "horizontal", ["home"], "Rebuilding the horizontal dial for 50.0, 9.0"),
        (48, "horizontal", ["home"], "warning: b.yaml: replaces the horizontal dial for 50.0, 9.0"),
        (50, "vertical", ["home"], "warning: b.yaml: replaces"),
        (48, "vertical", ["home", "home-2"], "so this one goes to"),
    ],
)
def test_a_dial_of_unknown_origin_is_never_replaced_in_silence(cli, latitude, kind, expected, said):
    write("a.yaml")
    cli("build", "a.yaml")
    forget_configs()
    write("b.yaml", latitude, kind)
    assert said in cli("build", "b.yaml").err
    assert sorted(dials()) == expected


def test_a_name_that_ends_in_a_number_is_not_mistaken_for_a_second_folder(cli):
    write("a.yaml", name="Home 2")
    cli("build", "a.yaml")
    forget_configs()
    write("b.yaml")
    cli("build", "b.yaml")
    assert sorted(dials()) == ["home", "home-2"]


def test_patterns_work_where_the_shell_leaves_them(cli):
    write("configs/a.yaml", name="A")
    write("configs/b[1].yaml", name="B")
    assert cli("build", "configs/*.yaml", "configs/b[1].yaml").err.count("Wrote") == 2
    assert sorted(dials()) == ["a", "b"]
    result = cli("build", "configs/*.yml")
    assert (result.status, result.err) == (2, "dialgen: error: configs/*.yml: no file matches\n")


def test_a_card_for_another_site_gets_a_folder_of_its_own(cli):
    write("a.yaml")
    write("b.yaml", 48)
    said = [cli("card", name).err for name in ("a.yaml", "b.yaml", "a.yaml", "b.yaml")]
    assert ["another site" in text for text in said] == [False, True, False, False]
    assert ["-card-2/card.pdf" in text for text in said] == [False, True, False, True]
    write("c.yaml", 46)
    for name, folder in (("b.yaml", "-card-2/"), ("c.yaml", "-card-3/"), ("c.yaml", "-card-3/")):
        assert f"{folder}card-laser.svg" in cli("card", name, "--laser").err
