"""dialgen as a process of its own."""

import os
import signal
import subprocess
import sys
import time
import webbrowser
from pathlib import Path

import pytest

from dialgen.forking import cores

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and limits")


def start(*arguments, **options):
    command = [sys.executable, "-m", "dialgen", *map(str, arguments)]
    if os.name == "posix":  # a shell's background job ignores Ctrl-C, and its children would too
        options.setdefault("preexec_fn", lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
    return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, **options)


def contents(folder):
    return {str(path.relative_to(folder)): path.is_file() and path.read_bytes() for path in folder.rglob("*")}


@pytest.mark.thorough
def test_the_same_config_gives_the_same_bytes(config, tmp_path):
    path = config(dial="type: time-ring", more="laser:\n")
    for seed, zone in (("1", "UTC"), ("2", "Asia/Tokyo")):
        process = start(
            "build", path, "--out", tmp_path / seed, env=os.environ | {"PYTHONHASHSEED": seed, "TZ": zone}
        )
        process.communicate()
        assert process.returncode == 0
    first, second = contents(tmp_path / "1"), contents(tmp_path / "2")
    assert [name for name in first | second if first.get(name) != second.get(name)] == []


@posix
def test_a_full_disk_leaves_the_earlier_output_whole(cli, config, tmp_path):
    import resource

    cli("build", config(), "--out", "out")
    before = contents(tmp_path / "out")
    process = start(
        "build",
        config(dial="size: 120"),
        "--out",
        "out",
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (50_000, 50_000)),
    )
    assert process.communicate()[1] == "dialgen: error: out/print.pdf: cannot be written: File too large\n"
    assert process.returncode == 1
    assert contents(tmp_path / "out") == before


def test_a_closed_pipe_ends_in_silence(config):
    with start("table", config(), "--years", "2000-2099") as process:
        assert process.stdout.readline().startswith("site,date,eot_s")
        process.stdout.close()
        assert process.stderr.read() == ""


@posix
def test_ctrl_c_ends_a_batch_with_one_line(tmp_path):
    (tmp_path / "sites.csv").write_text("lat,lon,tz\n" + "50,7,Europe/Berlin\n" * 500)
    process = start(
        "table", "--sites", tmp_path / "sites.csv", "--years", "2000-2099", start_new_session=True
    )
    process.stdout.read(5000)
    os.killpg(process.pid, signal.SIGINT)
    assert (process.communicate()[1], process.returncode) == ("dialgen: interrupted\n", 130)


def started_batch(tmp_path):
    """Of slow builds, once its workers are running."""
    for number in range(4):
        (tmp_path / f"{number}.yaml").write_text("site: 50.9, 7.0\nprint3d: true\n")
    paths = sorted(tmp_path.glob("*.yaml"))
    process = start("build", *paths, "--out", tmp_path / "out", start_new_session=True)
    children = Path(f"/proc/{process.pid}/task/{process.pid}/children")
    while len(os.listdir(f"/proc/{process.pid}/task")) < 2 or len(children.read_text().split()) < 2:
        assert process.poll() is None
        time.sleep(0.02)
    time.sleep(0.2)
    return process


with_workers = pytest.mark.skipif(
    sys.platform != "linux" or cores() < 2, reason="watches the workers of a batch through /proc"
)


@with_workers
@pytest.mark.parametrize("presses", [1, 3])
def test_ctrl_c_stops_the_builds_that_are_under_way(tmp_path, presses):
    process = started_batch(tmp_path)
    for _ in range(presses):
        os.killpg(process.pid, signal.SIGINT)
        time.sleep(0.01)
    ending = process.communicate(timeout=60)[1], process.returncode
    cut_short = [("", -signal.SIGINT), ("dialgen: interrupted\n", -signal.SIGINT)] if presses > 1 else []
    assert ending in [("dialgen: interrupted\n", 130), *cut_short]
    assert not (tmp_path / "out").exists()


@with_workers
def test_the_workers_end_with_a_command_that_is_killed(tmp_path):
    process = started_batch(tmp_path)
    process.kill()
    process.communicate(timeout=60)  # a worker that lived on would hold the output open
    assert not (tmp_path / "out").exists()


@posix
def test_a_build_needs_no_standard_error(config, tmp_path):
    process = start("build", config(), "--out", tmp_path / "out", preexec_fn=lambda: os.close(2))
    assert (process.communicate()[0], process.returncode) == ("", 0)
    assert (tmp_path / "out" / "print.pdf").exists()


@posix
def test_watch_builds_again_on_each_save_and_outlives_a_fault(config, tmp_path):
    process = start("build", config(), "--watch", "--out", tmp_path / "out")
    try:
        assert "Wrote" in process.stderr.readline()
        assert "Watching" in process.stderr.readline()
        config(dial="size: 1")
        assert "dial.size" in process.stderr.readline()
        config(dial="size: 123")
        assert "Wrote" in process.stderr.readline()
        assert 'width="123mm"' in (tmp_path / "out" / "north-face.svg").read_text("utf-8")
    finally:
        process.send_signal(signal.SIGINT)
    assert (process.communicate()[1], process.returncode) == ("", 0)


def test_open_shows_the_preview(cli, config, tmp_path, monkeypatch):
    opened = []
    monkeypatch.setattr(webbrowser, "open", lambda address: opened.append(address) or True)
    cli("build", config(), "--open", "--out", "out")
    assert opened == [(tmp_path / "out" / "preview.html").as_uri()]


def test_help_loads_no_heavy_library():
    code = "import sys; from dialgen.cli.main import main; main([]); sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True).returncode == 0
