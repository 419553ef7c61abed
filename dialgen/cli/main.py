"""Runs a command, and turns whatever stops it into a message and an exit status."""

import atexit
import gc
import os
import sys
import warnings
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module

from dialgen.cli.console import BAD_INPUT, DONE, FAILED, complain, say
from dialgen.cli.parser import parser
from dialgen.errors import DialgenWarning, InputError
from dialgen.forking import allow_forks

_INTERRUPTED = 130
_OBJECTS_BETWEEN_COLLECTIONS = 200_000


def main(argv: Sequence[str] | None = None) -> int:
    said: set[str] = set()

    def show(message: Warning | str, *_: object) -> None:
        if str(message) not in said:
            said.add(str(message))
            complain(message, "warning")

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("always", DialgenWarning)
            warnings.showwarning = show  # type: ignore[assignment]
            arguments = parser().parse_args(argv)
            if "handler" not in arguments:
                parser().print_help()
                return DONE
            module, name = arguments.handler
            return int(getattr(import_module(f"dialgen.cli.{module}"), name)(arguments))
    except InputError as error:
        complain(error)
        return BAD_INPUT
    except BrokenPipeError:  # the reader has all that it wants, as with `| head`
        return FAILED
    except OSError as error:
        complain(f"{error.filename}: {error.strerror}" if error.filename else error)
        return FAILED
    except MemoryError:
        complain("out of memory")
        return FAILED
    except KeyboardInterrupt:
        say("dialgen: interrupted")
        return _INTERRUPTED


def run() -> None:
    # The arrays are small: a pool of BLAS threads would only cost start-up time and memory.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Little here is cyclic garbage, and searching for it takes time.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    statuses: list[int] = []
    atexit.register(_leave_at_once, statuses)  # the first to be registered is the last to run
    allow_forks()
    statuses.append(main())
    sys.exit(statuses[0])


def _leave_at_once(statuses: list[int]) -> None:
    """Once the command has finished. Python would go on to free every object, for a twentieth of a build."""
    with suppress(OSError, ValueError):  # the usual way out then reports it
        for stream in filter(None, (sys.stdout, sys.stderr)):
            stream.flush()
        if statuses:
            os._exit(statuses[0])
