import errno
import os
from pathlib import Path

import pytest

import dialgen
from dialgen import outputs


@pytest.fixture(scope="module")
def drawn():
    """These tests are about writing, so each dial is drawn once."""
    files, draw = {}, outputs.build_files

    def build_files(config):
        if repr(config.dial) not in files:
            files[repr(config.dial)] = draw(config)
        return files[repr(config.dial)]

    return build_files


@pytest.fixture
def build(config, tmp_path, drawn, monkeypatch):
    monkeypatch.setattr(outputs, "build_files", drawn)
    return lambda dial: dialgen.build(dialgen.load_config(config(dial=dial)), tmp_path / "out")


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_the_files_of_a_build(build):
    names = "north-face.svg south-face.svg print.pdf card.pdf card.svg table.csv preview.html manifest.json"
    assert sorted(path.name for path in build("size: 100")) == sorted(names.split())


def test_a_build_removes_only_what_it_wrote(build, tmp_path):
    out = tmp_path / "out"
    build("size: 100")
    for name in ("notes.txt", "south-face.svg", "face.svg"):
        (out / name).write_text("mine")
    with pytest.warns(dialgen.DialgenWarning, match="face.svg.bak"):
        build("type: band")
    assert {name for name, content in contents(out).items() if content == b"mine"} == {
        "notes.txt",
        "south-face.svg",
        "face.svg.bak",
    }
    assert not (out / "north-face.svg").exists()


@pytest.mark.parametrize(
    ("fault", "raised"),
    [
        (KeyboardInterrupt(), KeyboardInterrupt),
        (OSError(errno.EROFS, "Read-only file system"), dialgen.OutputError),
    ],
)
@pytest.mark.parametrize("step", [0, 7])
def test_a_build_that_fails_while_moving_files_is_undone(build, tmp_path, monkeypatch, fault, raised, step):
    build("size: 100")
    before, replace, moves = contents(tmp_path / "out"), os.replace, []

    def failing(source, target):
        moves.append(Path(target))
        if len(moves) == step + 1:
            raise fault
        replace(source, target)

    monkeypatch.setattr(os, "replace", failing)
    with pytest.raises(raised):
        build("type: band")
    assert contents(tmp_path / "out") == before
