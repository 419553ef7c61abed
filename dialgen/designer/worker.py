"""Runs jobs in a process of their own, so that one that is slow or crashes cannot stop the server."""

import multiprocessing
import signal
import threading
import warnings
from typing import Any

from dialgen import limits
from dialgen.designer.jobs import Job, Request
from dialgen.errors import DialgenWarning, InputError
from dialgen.records import record


class BusyError(Exception):
    """Too many jobs are waiting."""


@record()
class Outcome:
    result: Any
    warnings: list[str]


def _run(job: Job, request: Request) -> Outcome:
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", DialgenWarning)
        result = job(request)
    messages = [str(own.message) for own in caught if own.category is DialgenWarning]
    return Outcome(result, list(dict.fromkeys(messages)))


def _leave_interrupts_to_the_server() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


class Worker:
    """One process, which takes one job at a time."""

    def __init__(self, limit_s: float = limits.DESIGNER_JOB_S):
        self._limit_s = limit_s
        self._turn = threading.Lock()
        self._places = threading.BoundedSemaphore(limits.DESIGNER_JOBS_WAITING)
        self._start()

    def _start(self) -> None:
        # A fork would copy the server's threads' locks in whatever state they are.
        self._pool = multiprocessing.get_context("spawn").Pool(1, _leave_interrupts_to_the_server)

    def run(self, job: Job, request: Request) -> Outcome:
        if not self._places.acquire(blocking=False):
            raise BusyError
        try:
            with self._turn:
                return self._run_in_time(job, request)
        finally:
            self._places.release()

    def _run_in_time(self, job: Job, request: Request) -> Outcome:
        try:
            return self._pool.apply_async(_run, (job, request)).get(self._limit_s)
        except multiprocessing.TimeoutError:
            self.stop()
            self._start()
            cause = f"takes longer than the designer's limit of {self._limit_s:g} s"
            raise InputError(f"this dial {cause}; make it smaller, or use `dialgen build`") from None

    def stop(self) -> None:
        self._pool.terminate()
