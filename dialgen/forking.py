"""Hands a piece of work to a copy of this process, so that one command can use a second core."""

import os
import pickle
import signal
import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import NoReturn, TypeVar

Result = TypeVar("Result")
_owner_pid: int | None = None


def allow_forks() -> None:
    """For the command's own process. A program that calls dialgen is never forked."""
    global _owner_pid
    _owner_pid = os.getpid()


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def meanwhile(work: Callable[[], Result]) -> Iterator[Callable[[], Result]]:
    """Starts the work, and gives a function to call once for its result and its warnings.

    Where there is no copy, or the copy fails, that function does the work itself, and raises what it raises.
    So the work must change nothing, and its result must be one that can be pickled.
    """
    started = _forked(work) if _may_fork() else None
    if started is None:
        yield work
        return
    pid, pipe = started

    def result() -> Result:
        try:
            with open(pipe, "rb", closefd=False) as stream:
                value, messages = pickle.load(stream)
        except (EOFError, pickle.UnpicklingError):
            return work()
        for message in messages:
            warnings.warn(message, stacklevel=2)
        return value

    try:
        yield result
    finally:
        os.close(pipe)
        with suppress(ProcessLookupError, ChildProcessError):  # gone already, where SIGCHLD is ignored
            os.kill(pid, signal.SIGKILL)
            os.waitpid(pid, 0)


def _may_fork() -> bool:
    """Forking is safe only on Linux, and with no other thread, whose locks the copy would never get."""
    if sys.platform != "linux" or _owner_pid != os.getpid() or cores() < 2:
        return False
    return os.path.isdir("/proc/self/task") and len(os.listdir("/proc/self/task")) == 1


def _forked(work: Callable[[], object]) -> tuple[int, int] | None:
    """The copy's process id, and the pipe on which it answers. None if the system has no room for it."""
    reading, writing = os.pipe()
    try:
        pid = os.fork()
        if not pid:
            os.close(reading)
            _answer(work, writing)
        return pid, reading
    except OSError:
        os.close(reading)
        return None
    finally:
        os.close(writing)


def _answer(work: Callable[[], object], pipe: int) -> NoReturn:
    try:
        with warnings.catch_warnings(record=True) as caught, open(pipe, "wb") as stream:
            value = work()
            pickle.dump((value, [warning.message for warning in caught]), stream)
    finally:
        os._exit(0)  # at once and in silence, or it would go on with the original's work
