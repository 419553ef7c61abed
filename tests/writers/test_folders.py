"""A build's folder after a kill, and its permissions."""

import hashlib
import json
import os
import stat
import sys
from itertools import count

import pytest

from dialgen.pipeline import write_build
from dialgen.writers import staging
from dialgen.writers.staging import stage_in

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs fork, and an exchange of folders")
KILLED = 9


def build_of(**texts):
    files = {name.replace("_", "/") + ".svg": text.encode() for name, text in texts.items()}
    listed = {name: hashlib.sha256(content).hexdigest() for name, content in files.items()}
    return files | {"manifest.json": json.dumps({"files": listed}).encode()}


OLD = build_of(face="old", card="old", laser_sheet="old")
NEW = build_of(face="new", card="new", parts_plate="new")
NEWER = build_of(face="newer", card="newer")
MINE = {"notes/mine.txt": b"mine"}


def contents(folder):
    return {p.relative_to(folder).as_posix(): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def with_old_build(folder):
    write_build(OLD, folder)
    (folder / "notes").mkdir()
    (folder / "notes" / "mine.txt").write_text("mine")


def is_killed(step, folder):
    """Builds in a process that ends, with no clearing up, before its n-th change to the disk."""
    if not (child := os.fork()):
        steps = count()
        changes = ("open", "os.rename", "os.link", "os.mkdir", "os.remove", "os.rmdir")
        sys.addaudithook(lambda event, _: event in changes and next(steps) == step and os._exit(KILLED))
        try:
            write_build(NEW, folder)
            os._exit(0)
        finally:
            os._exit(1)
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    assert status in (0, KILLED)
    return status == KILLED


@pytest.mark.filterwarnings("error::dialgen.DialgenWarning", "ignore:.*fork")
@pytest.mark.parametrize("place", ["new folder", "earlier build", "working folder"])
@pytest.mark.thorough
def test_a_killed_build_leaves_the_old_or_the_new_and_the_next_clears_up(tmp_path, monkeypatch, place):
    mine = {} if place == "new folder" else MINE
    for step in count():
        folder = tmp_path / str(step) / "dial"
        if mine:
            with_old_build(folder)
        if place == "working folder":  # which is not exchanged, so only the clearing up is promised
            monkeypatch.chdir(folder)
        before = contents(folder)
        killed = is_killed(step, folder)
        assert place == "working folder" or contents(folder) in (before, NEW | mine), step
        write_build(NEWER, folder)
        assert contents(folder) == NEWER | mine, step
        assert not list(folder.parent.rglob(".*")), step
        if not killed:
            break
    assert step > 15


def test_the_jobs_of_a_batch_do_not_wait_for_each_other(tmp_path, monkeypatch):
    monkeypatch.setattr(staging.time, "sleep", lambda _: pytest.fail("waited for the lock"))
    with stage_in(tmp_path, in_batch=True) as first, stage_in(tmp_path, in_batch=True) as second:
        assert sorted(staging.stages_in(tmp_path)) == sorted([first, second])


def test_a_batchs_stage_is_not_taken_for_abandoned(tmp_path, monkeypatch):
    monkeypatch.setattr(staging.time, "sleep", lambda _: None)
    with stage_in(tmp_path, in_batch=True) as stage:
        staging.clear_stages(tmp_path)
        assert stage.is_dir()


def test_tables_clear_what_a_killed_batch_left(cli, tmp_path):
    (tmp_path / "tables" / ".dialgen-0123abcd" / "new").mkdir(parents=True)
    assert cli("table", "--place", "Cologne", "--years", "2027", "--out", "tables/").status == 0
    assert [path.suffix for path in (tmp_path / "tables").iterdir()] == [".csv"]


def test_a_rebuilt_folder_is_still_the_one_that_a_shell_has_open(tmp_path):
    with_old_build(tmp_path / "dial")
    (tmp_path / "link").symlink_to("dial")
    before = (tmp_path / "dial").stat().st_ino
    write_build(NEW, tmp_path / "link")
    assert (tmp_path / "dial").stat().st_ino == before
    assert sorted(os.listdir(tmp_path / "dial")) == [
        "card.svg",
        "face.svg",
        "manifest.json",
        "notes",
        "parts",
    ]


def test_files_and_folders_get_ordinary_permissions(tmp_path):
    umask = os.umask(0o027)
    try:
        write_build(OLD, tmp_path / "dial")
        write_build(NEW, tmp_path / "dial")
        with stage_in(tmp_path) as stage:  # on Windows, files inherit from the folder that they are made in
            assert stat.S_IMODE(stage.stat().st_mode) == 0o750
    finally:
        os.umask(umask)
    assert {(p.is_dir(), stat.S_IMODE(p.stat().st_mode)) for p in tmp_path.rglob("*")} == {
        (True, 0o750),
        (False, 0o640),
    }


def test_a_manifest_cannot_have_a_file_outside_the_folder_removed(tmp_path):
    outside = tmp_path / "outside.txt"
    outside.write_text("mine")
    listed = dict.fromkeys(["../outside.txt", str(outside), "a\0b"], hashlib.sha256(b"mine").hexdigest())
    (tmp_path / "dial").mkdir()
    (tmp_path / "dial" / "manifest.json").write_text(json.dumps({"files": listed}))
    write_build(NEW, tmp_path / "dial")
    assert (outside.read_text(), contents(tmp_path / "dial")) == ("mine", NEW)
