"""Hidden folders in which files are written before they take their places."""

import contextlib
import os
import secrets
import shutil
import sys
import time
from collections.abc import Iterator
from pathlib import Path

_PREFIX, _RANDOM_CHARACTERS = ".dialgen-", 8
_LOCK_TRIES, _LOCK_PAUSE_S = 250, 0.02
_ABANDONED_AFTER_S = 60  # without a lock, a stage's age must tell whether it is still in use


def stages_in(folder: Path) -> list[Path]:
    found = folder.glob(_PREFIX + "?" * _RANDOM_CHARACTERS)
    return [path for path in found if path.is_dir() and not path.is_symlink()]


@contextlib.contextmanager
def stage_in(folder: Path, in_batch: bool = False) -> Iterator[Path]:
    """A new stage, which is removed afterwards. Those that a killed process left there are cleared.

    It is made as any folder is: `tempfile` would make a private one, and on Windows its files stay so.
    The jobs of a batch write different files, so they share the folder. Nor does each search it, which
    takes longer with every file: the batch calls `clear_stages` once.
    """
    with _locked(folder, shared=in_batch) as is_alone:
        if not in_batch:
            _remove_abandoned(folder, is_alone)
        stage = folder / (_PREFIX + secrets.token_hex(_RANDOM_CHARACTERS // 2))
        stage.mkdir()
        try:
            yield stage
        finally:
            shutil.rmtree(stage, ignore_errors=True)


def clear_stages(folder: Path) -> None:
    """Removes those that a killed process left."""
    if os.path.isdir(folder):
        with _locked(folder, shared=False) as is_alone:
            _remove_abandoned(folder, is_alone)


def _remove_abandoned(folder: Path, is_alone: bool) -> None:
    for left in stages_in(folder):
        with contextlib.suppress(OSError):
            if is_alone or time.time() - left.stat().st_mtime > _ABANDONED_AFTER_S:
                shutil.rmtree(left, ignore_errors=True)


@contextlib.contextmanager
def _locked(folder: Path, shared: bool) -> Iterator[bool]:
    """Whether this process got the lock. The system ends the lock of one that is killed."""
    try:
        handle = os.open(folder, os.O_RDONLY)
    except OSError:  # as on Windows, where a folder cannot be opened
        yield False
        return
    try:
        yield _lock(handle, shared)
    finally:
        os.close(handle)


def _lock(handle: int, shared: bool) -> bool:
    if sys.platform == "win32":
        return False
    import fcntl

    for _ in range(_LOCK_TRIES):
        try:
            fcntl.flock(handle, (fcntl.LOCK_SH if shared else fcntl.LOCK_EX) | fcntl.LOCK_NB)
            return True
        except BlockingIOError:
            time.sleep(_LOCK_PAUSE_S)
        except OSError:  # this file system has no such locks
            break
    return False
