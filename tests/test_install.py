"""The package as users get it. Its dependencies are taken from the environment, so no network is needed."""

import os
import shutil
import subprocess
import sys

import pytest
from sites import ROOT

RUN = """
import sys
sys.addaudithook(lambda event, _: event.startswith("socket.connect") and sys.exit("used the network"))
import dialgen
from dialgen.cli.main import main
assert dialgen.__file__.startswith(sys.argv[1]), dialgen.__file__
for command in ("init", "build", "init r.yaml --type time-ring --language de", "build r.yaml --out ring"):
    assert main(command.split()) == 0
"""


def run(*command, **options):
    result = subprocess.run(
        list(map(str, command)), capture_output=True, text=True, stdin=subprocess.DEVNULL, **options
    )
    assert result.returncode == 0, result.stderr


@pytest.mark.parametrize("source", ["wheel", "git"])
@pytest.mark.thorough
def test_init_and_build_work_outside_the_checkout(tmp_path, source):
    copy, target, work = tmp_path / "copy", tmp_path / "site", tmp_path / "work"
    shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".git", ".venv", ".*_cache", "output", "docs"))
    if source == "wheel":
        run(sys.executable, "-m", "build", "--no-isolation", copy)
        (package,) = copy.glob("dist/*.whl")
    else:
        identity = ("-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false")
        for arguments in (["init"], ["add", "."], [*identity, "commit", "-m", "Copy"]):
            run("git", *arguments, cwd=copy)
        package = f"git+{copy.as_uri()}"
    run(
        sys.executable,
        "-m",
        "pip",
        "install",
        "--no-index",
        "--no-deps",
        "--no-build-isolation",
        "--target",
        target,
        package,
    )
    shutil.rmtree(copy)
    work.mkdir()
    run(sys.executable, "-c", RUN, target, cwd=work, env=os.environ | {"PYTHONPATH": str(target)})
    assert (work / "output" / "cologne" / "print.pdf").is_file()
    assert (work / "ring" / "north-face.svg").is_file()
