import gc
import hashlib
import os
import shutil
import warnings
from contextlib import suppress
from dataclasses import dataclass

# As the command does: tests run side by side, and numpy's threads would only get in each other's way.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import pytest
from playwright.sync_api import sync_playwright
from readback import Build

import dialgen
from dialgen.cli.main import main

gc.set_threshold(200_000)  # likewise; Python's default spends a tenth of the time in search of garbage


@dataclass
class Result:
    status: int
    out: str
    err: str


@pytest.fixture
def cli(capsys, tmp_path, monkeypatch):
    """Runs a command in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        return Result(status, *capsys.readouterr())

    return run


def config_text(site="50.9375, 6.96", dial=None, more=""):
    return f"site: {site}\nyear: 2027\n" + ("" if dial is None else f"dial: {{{dial}}}\n") + more


@pytest.fixture
def config(tmp_path):
    """Writes a config, from a site and the dial's keys in flow style."""

    def write(*parts, **named):
        path = tmp_path / "dial.yaml"
        path.write_text(config_text(*parts, **named), "utf-8")
        return path

    return write


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """Builds each config once. Tests only read its folder, so those that run side by side share it."""
    base = tmp_path_factory.getbasetemp()
    shared = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "builds"
    shared.mkdir(exist_ok=True)
    done = {}

    def build_into(folder, text):
        own = tmp_path_factory.mktemp("build")
        (own / "dial.yaml").write_text(text, "utf-8")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", dialgen.DialgenWarning)
            dialgen.build(dialgen.load_config(own / "dial.yaml"), own)
        with suppress(OSError):  # another process was quicker
            own.rename(folder)

    def build(*parts, **named):
        text = config_text(*parts, **named)
        if text not in done:
            folder = shared / hashlib.sha256(text.encode()).hexdigest()[:16]
            if not folder.exists():
                build_into(folder, text)
            done[text] = Build(folder)
        return done[text]

    return build


@pytest.fixture(scope="session")
def browser():
    programs = filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome")))
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(
            executable_path=next(programs, None) or pytest.skip("needs Chromium")
        )
