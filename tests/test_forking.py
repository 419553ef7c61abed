"""Work that is handed to a second process. Each case runs in a process of its own, which has one thread."""

import os
import subprocess
import sys
import textwrap

import pytest
from sites import COLOGNE

from dialgen import forking

pytestmark = pytest.mark.skipif(
    sys.platform != "linux" or forking.cores() < 2, reason="only Linux forks, and only with a second core"
)
START = """
import atexit, contextlib, os, signal, sys, threading, time, warnings
from dialgen.forking import allow_forks, meanwhile
"""
IS_A_COPY = "with meanwhile(os.getpid) as pid: print(pid() != os.getpid())"


def output_of(code):
    done = subprocess.run(
        [sys.executable, "-c", START + textwrap.dedent(code)], capture_output=True, text=True, timeout=60
    )
    assert done.stderr == ""
    return done.stdout.split()


def test_only_a_command_with_one_thread_is_forked():
    thread = "threading.Thread(target=time.sleep, args=(60,), daemon=True).start()"
    steps = [IS_A_COPY, "allow_forks()", IS_A_COPY, thread, IS_A_COPY]
    assert output_of("\n".join(steps)) == ["False", "True", "False"]


def test_a_copys_warnings_reach_the_original():
    code = """
    allow_forks()
    with warnings.catch_warnings(record=True) as caught, meanwhile(lambda: warnings.warn("mind")) as result:
        result()
    print(*(warning.message for warning in caught))
    """
    assert output_of(code) == ["mind"]


@pytest.mark.parametrize("failure", ["1 / 0", "os.kill(os.getpid(), signal.SIGKILL)", "lambda: 'no pickle'"])
def test_the_original_does_the_work_of_a_copy_that_fails(failure):
    code = f"""
    allow_forks()
    original = os.getpid()
    with meanwhile(lambda: "done" if os.getpid() == original else {failure}) as result:
        print(result())
    """
    assert output_of(code) == ["done"]


def test_a_copy_answers_further_calls_and_the_original_those_after_a_fault():
    code = """
    allow_forks()
    original = os.getpid()
    with meanwhile(lambda number: (12 // number, os.getpid() != original), 1) as share:
        print(*share(3), *share(1), *share(3))
        try:
            share(0)
        except ZeroDivisionError:
            print(*share(6), *share(4))
    """
    assert output_of(code) == ["4", "True", "12", "True", "4", "True", "2", "False", "3", "False"]


def test_no_copy_outlives_a_fault_in_the_original():
    code = """
    def look():
        try:
            os.wait()
        except ChildProcessError:
            print("none")

    atexit.register(look)  # so it runs last
    allow_forks()
    with contextlib.suppress(KeyError), meanwhile(lambda: time.sleep(600)):
        raise KeyError
    """
    assert output_of(code) == ["none"]


def test_a_waiting_copy_ends_with_an_original_that_is_killed():
    code = """
    allow_forks()
    with meanwhile(os.getpid) as pid:
        print(pid() != os.getpid(), flush=True)
        os.kill(os.getpid(), signal.SIGKILL)
    """
    assert output_of(code) == ["True"]  # a copy that lived on would hold the output open, until the time-out


def test_the_map_of_zones_is_loaded_by_the_copy_alone():
    code = """
    from dialgen.config import zone_map

    allow_forks()
    with zone_map.loaded_meanwhile():
        print(zone_map.name_at(50.94, 6.96), zone_map.name_at(-33.92, 18.42), "tzfpy" in sys.modules)
    print(zone_map.name_at(1.35, 103.82))
    """
    assert output_of(code) == ["Europe/Berlin", "Africa/Johannesburg", "False", "Asia/Singapore"]


def test_one_core_and_two_give_the_same_files_and_messages(config, tmp_path):
    path = config(COLOGNE, "type: vertical, facing: 0, time: zone")

    def built(cores):
        folder = tmp_path / str(len(cores))
        folder.mkdir()
        done = subprocess.run(
            [sys.executable, "-m", "dialgen", "build", path, "--out", "out"],
            cwd=folder,
            capture_output=True,
            check=True,
            preexec_fn=lambda: os.sched_setaffinity(0, cores),
        )
        return done.stderr, {file.name: file.read_bytes() for file in (folder / "out").iterdir()}

    cores = sorted(os.sched_getaffinity(0))
    messages, files = built(cores[:2])
    assert b"faces due north" in messages
    assert "preview.html" in files
    assert (messages, files) == built(cores[:1])
