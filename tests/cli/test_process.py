"""dialgen as a process of its own."""

import os
import signal
import subprocess
import sys
import webbrowser

import pytest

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
