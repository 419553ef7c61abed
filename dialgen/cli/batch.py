"""Many jobs on every core. One that fails is reported, and the others go on."""

import os
import signal
import threading
import warnings
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from dialgen.cli.console import BAD_INPUT, DONE, FAILED, complain, with_progress
from dialgen.errors import DialgenWarning, InputError, OutputError, warn
from dialgen.forking import cores
from dialgen.records import record

_MOST_WORKERS = 60  # Windows allows no more
_JOBS_AHEAD = 4  # for each worker; few results wait, so memory stays flat


@record()
class _Outcome:
    """What came of one job: its value or its fault, and the warnings that it gave."""

    value: Any
    status: int
    message: str
    warnings: list[str]


def _attempt(work: Callable[[Any], Any], job: Any) -> _Outcome:
    value, status, message = None, DONE, ""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", DialgenWarning)
        try:
            value = work(job)
        except (InputError, OutputError) as error:
            status, message = BAD_INPUT if isinstance(error, InputError) else FAILED, str(error)
    return _Outcome(value, status, message, [str(warning.message) for warning in caught])


def _start_worker(heeds_ctrl_c: bool) -> None:
    from multiprocessing import parent_process

    def end_with_the_command() -> None:
        command = parent_process()
        assert command
        command.join()
        os._exit(FAILED)

    signal.signal(signal.SIGINT, _CTRL_C.note if heeds_ctrl_c else signal.SIG_IGN)
    threading.Thread(target=end_with_the_command, daemon=True).start()


class _CtrlC:
    """In a worker: stops its job, which then tidies up, and every later one. The pool's own code goes on."""

    def __init__(self) -> None:
        self._was_pressed = self._is_in_a_job = False

    def note(self, *_: object) -> None:
        is_first, self._was_pressed = not self._was_pressed, True
        if is_first and self._is_in_a_job:
            raise KeyboardInterrupt

    def attempt(self, work: Callable[[Any], Any], job: Any) -> _Outcome:
        try:
            self._is_in_a_job = True
            if self._was_pressed:
                raise KeyboardInterrupt
            return _attempt(work, job)
        finally:
            self._is_in_a_job = False


_CTRL_C = _CtrlC()


def _attempt_in_worker(work: Callable[[Any], Any], job: Any) -> _Outcome:
    return _CTRL_C.attempt(work, job)


def _outcomes(work: Callable[[Any], Any], jobs: Sequence[Any], parallel: bool) -> Iterator[_Outcome]:
    workers = min(cores(), len(jobs), _MOST_WORKERS)
    if workers < 2 or not parallel:
        yield from (_attempt(work, job) for job in jobs)
        return
    from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor

    heeds_ctrl_c = signal.getsignal(signal.SIGINT) != signal.SIG_IGN  # a job in the background does not
    pool = ProcessPoolExecutor(workers, initializer=_start_worker, initargs=(heeds_ctrl_c,))
    pending: deque[Future[_Outcome]] = deque()
    try:
        for job in jobs:
            pending.append(pool.submit(_attempt_in_worker, work, job))
            if len(pending) > _JOBS_AHEAD * workers:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    except BrokenExecutor:
        raise OutputError("a worker process was stopped from outside, perhaps for lack of memory") from None
    finally:
        pool.shutdown(cancel_futures=True)


class Batch:
    """Runs jobs, reports their faults, and keeps the exit status that those add up to."""

    def __init__(self, status: int = DONE):
        self.status = status

    def results(
        self, work: Callable[[Any], Any], jobs: Sequence[Any], unit: str, parallel: bool = True
    ) -> Iterator[Any]:
        """The values of the jobs that succeed, in order."""
        for outcome in with_progress(_outcomes(work, jobs, parallel), len(jobs), unit):
            for message in outcome.warnings:
                warn(message)
            if outcome.status == FAILED and len(jobs) > 1 and self.status == FAILED:
                # A second file cannot be written, so neither could the rest.
                raise OutputError(outcome.message)
            if outcome.status != DONE:
                complain(outcome.message)
                self.status = FAILED if FAILED in (self.status, outcome.status) else outcome.status
            else:
                yield outcome.value
