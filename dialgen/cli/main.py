"""Runs a command, and turns whatever stops it into a message and an exit status."""

import atexit
import gc
import os
import signal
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
_was_interrupted = False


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
    except (KeyboardInterrupt, Exception) as error:
        # Python and numpy turn a Ctrl-C that falls within an import into faults of other kinds.
        if not isinstance(error, KeyboardInterrupt) and not _was_interrupted:
            raise
        say("dialgen: interrupted")
        return _INTERRUPTED


def _on_ctrl_c(*_: object) -> None:
    """The first press lets the command tidy up. A second ends it at once."""
    global _was_interrupted
    _was_interrupted = True
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    raise KeyboardInterrupt


def run() -> None:
    if signal.getsignal(signal.SIGINT) != signal.SIG_IGN:
        signal.signal(signal.SIGINT, _on_ctrl_c)
    if sys.stderr is None:  # closed by the caller
        sys.stderr = open(os.devnull, "w")  # noqa: SIM115
    # The arrays are small: a pool of BLAS threads would only cost start-up time and memory.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Little here is cyclic garbage, and searching for it takes time.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    statuses: list[int] = []
    atexit.register(_leave_at_once, statuses)  # the first to be registered is the last to run
    allow_forks()
    statuses.append(main())
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # nothing is left to stop
    sys.exit(statuses[0])


def _leave_at_once(statuses: list[int]) -> None:
    """Once the command has finished. Python would go on to free every object, for a twentieth of a build."""
    with suppress(OSError, ValueError):  # the usual way out then reports it
        for stream in filter(None, (sys.stdout, sys.stderr)):
            stream.flush()
        if statuses:
            os._exit(statuses[0])
