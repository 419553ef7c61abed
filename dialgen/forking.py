"""Hands a piece of work to a copy of this process, so that one command can use a second core."""

import atexit
import os
import pickle
import signal
import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, NoReturn, TypeVar

Result = TypeVar("Result")
Arguments = tuple[object, ...]
_owner_pid: int | None = None
_killed_pids: list[int] = []


def allow_forks() -> None:
    """For the command's own process. A program that calls dialgen is never forked."""
    global _owner_pid
    _owner_pid = os.getpid()
    atexit.register(_wait_for_the_killed)


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def meanwhile(work: Callable[..., Result], *first_arguments: object) -> Iterator[Callable[..., Result]]:
    """Starts a copy on `work(*first_arguments)`, and gives a function that stands in for `work`.

    That function hands each call to the copy, and passes on its result and its warnings. Where there is no
    copy, or the copy fails, it does the work itself, and raises what that raises. So the work must change
    nothing, and its arguments and result must be ones that can be pickled.
    """
    copy = _Copy.started(work, first_arguments) if _may_fork() else None
    if copy is None:
        yield work
        return

    def stand_in(*arguments: object) -> Result:
        try:
            value, messages = copy.ask(arguments)
        except (EOFError, BrokenPipeError, pickle.UnpicklingError):
            return work(*arguments)
        for message in messages:
            warnings.warn(message, stacklevel=2)
        return value

    try:
        yield stand_in
    finally:
        copy.end()


def _may_fork() -> bool:
    """Forking is safe only on Linux, and with no other thread, whose locks the copy would never get."""
    if sys.platform != "linux" or _owner_pid != os.getpid() or cores() < 2:
        return False
    return os.path.isdir("/proc/self/task") and len(os.listdir("/proc/self/task")) == 1


class _Copy:
    """A forked process, as the original sees it."""

    def __init__(self, pid: int, questions: int, answers: int):
        self._pid, self._questions, self._answers = pid, questions, answers

    @classmethod
    def started(cls, work: Callable[..., object], first_arguments: Arguments) -> "_Copy | None":
        """None if the system has no room for it."""
        (from_original, questions), (answers, to_original) = os.pipe(), os.pipe()
        try:
            pid = os.fork()
            if not pid:
                _close(questions, answers)
                _serve(work, first_arguments, from_original, to_original)
            return cls(pid, questions, answers)
        except OSError:
            _close(questions, answers)
            return None
        finally:
            _close(from_original, to_original)

    def ask(self, arguments: Arguments) -> Any:
        _send(self._questions, pickle.dumps(arguments))
        return _receive(self._answers)

    def end(self) -> None:
        _wait_for_the_killed()
        with suppress(ProcessLookupError):  # gone already, where SIGCHLD is ignored
            os.kill(self._pid, signal.SIGKILL)
        _killed_pids.append(self._pid)
        _close(self._questions, self._answers)


def _wait_for_the_killed() -> None:
    """Not at once, since the system takes a while to free a copy's memory."""
    while _killed_pids:
        with suppress(ChildProcessError):
            os.waitpid(_killed_pids.pop(), 0)


def _serve(work: Callable[..., object], arguments: Arguments, questions: int, answers: int) -> NoReturn:
    """The copy's life. It ends at any fault, which includes the end of the original."""
    try:
        answer = _answer(work, arguments)
        while True:
            if (asked := _receive(questions)) != arguments:
                arguments, answer = asked, _answer(work, asked)
            _send(answers, answer)
    finally:
        os._exit(0)  # at once and in silence, or it would go on with the original's work


def _answer(work: Callable[..., object], arguments: Arguments) -> bytes:
    with warnings.catch_warnings(record=True) as caught:
        value = work(*arguments)
    return pickle.dumps((value, [warning.message for warning in caught]))


def _send(pipe: int, message: bytes) -> None:
    with open(pipe, "wb", closefd=False) as stream:
        stream.write(message)


def _receive(pipe: int) -> Any:
    """The two sides take turns, so the stream cannot read ahead into a later message."""
    with open(pipe, "rb", closefd=False) as stream:
        return pickle.load(stream)


def _close(*pipes: int) -> None:
    for pipe in pipes:
        os.close(pipe)
