"""Writes files so that a failure leaves what was there before."""

import contextlib
import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import field
from pathlib import Path

from dialgen.errors import OutputError
from dialgen.records import record
from dialgen.writers.staging import stage_in, stages_in

_RESERVED = re.compile(r"con|prn|aux|nul|(com|lpt)\d")  # on Windows
_LONGEST_NAME_BYTES = 100
_NEW, _OLD = "new", "old"  # a stage's two halves


@record()
class Changes:
    """What to do in a folder. Names are relative to it."""

    write: Mapping[str, bytes]
    remove: Sequence[str] = ()
    rename: Mapping[str, str] = field(default_factory=dict)  # done first, to keep a file that is in the way


def safe_name(text: str) -> str:
    """A user's text as one plain file name."""
    name = re.sub(r"[\W_]+", "-", text.lower())
    name = name.encode()[:_LONGEST_NAME_BYTES].decode(errors="ignore").strip("-")
    return f"{name}-dial" if _RESERVED.fullmatch(name) else name or "dial"


def distinct_names(texts: Iterable[str]) -> list[str]:
    """Safe names, numbered from the second on where two would be the same."""
    names = [safe_name(text) for text in texts]
    reserved, counts, result = set(names), dict[str, int](), []
    for name in names:
        counts[name] = counts.get(name, 0) + 1
        while counts[name] > 1 and f"{name}-{counts[name]}" in reserved:
            counts[name] += 1
        result.append(name if counts[name] == 1 else f"{name}-{counts[name]}")
    return result


def write_file(path: Path, content: bytes) -> None:
    is_device_or_pipe = path.exists() and not path.is_file() and not path.is_dir()
    if is_device_or_pipe:
        with reported(path):
            path.write_bytes(content)
    else:
        write_files(path.parent, {path.name: content})


def write_files(folder: Path, contents: Mapping[str, bytes], in_batch: bool = False) -> None:
    apply(Changes(contents), folder, in_batch=in_batch)


def apply(changes: Changes, folder: Path, shown_as: Path | None = None, in_batch: bool = False) -> None:
    """All or nothing: every file is written aside first, and the moves are undone if one fails.

    Messages call the folder `shown_as`, if that is given. For `in_batch`, see `stage_in`.
    """
    shown = shown_as or folder
    parents = [folder, *((folder / name).parent for name in changes.write)]
    with reported(shown), made_folders(parents), stage_in(folder, in_batch) as stage:
        for name, content in changes.write.items():
            with reported(shown / name):
                if (folder / name).is_dir():
                    raise OSError(0, "a folder of that name is in the way")
                (stage / _NEW / name).parent.mkdir(parents=True, exist_ok=True)
                (stage / _NEW / name).write_bytes(content)
        _move_all(_moves(changes, folder, stage), shown)
    for name in changes.remove:
        _remove_if_empty(folder / parent for parent in Path(name).parents[:-1])


def staged_versions(folder: Path, name: str) -> list[Path]:
    """Where a write that was killed may have left the old and the new version of a file."""
    return [stage / half / name for stage in stages_in(folder) for half in (_OLD, _NEW)]


def _moves(changes: Changes, folder: Path, stage: Path) -> list[tuple[str, Path, Path]]:
    """Each with the name of its file, its source and its target."""
    moves = [(name, folder / name, folder / new) for name, new in changes.rename.items()]
    moves += [(name, folder / name, stage / _OLD / name) for name in changes.remove]
    for name in changes.write:
        if os.path.lexists(folder / name) and name not in changes.rename:
            moves.append((name, folder / name, stage / _OLD / name))
        moves.append((name, stage / _NEW / name, folder / name))
    return moves


def _move_all(moves: list[tuple[str, Path, Path]], shown: Path) -> None:
    begun: list[tuple[Path, Path]] = []
    try:
        for name, source, target in moves:
            with reported(shown / name):
                target.parent.mkdir(parents=True, exist_ok=True)
                begun.append((source, target))  # noted first, in case Ctrl-C falls between the two
                os.replace(source, target)
    except BaseException:
        for source, target in reversed(begun):
            if not os.path.lexists(source) and os.path.lexists(target):
                os.replace(target, source)
        raise


@contextlib.contextmanager
def made_folders(folders: Iterable[Path]) -> Iterator[None]:
    """Makes those that are missing, and takes them away again if the work fails."""
    made: list[Path] = []
    try:
        for folder in dict.fromkeys(folders):
            made = [path for path in (folder, *folder.parents) if not path.exists()] + made
            folder.mkdir(parents=True, exist_ok=True)
        yield
    except BaseException:
        _remove_if_empty(made)
        raise


def _remove_if_empty(folders: Iterable[Path]) -> None:
    for folder in folders:
        with contextlib.suppress(OSError):
            folder.rmdir()


@contextlib.contextmanager
def reported(path: Path) -> Iterator[None]:
    """Turns the system's error into a message about this path."""
    try:
        yield
    except OutputError:
        raise
    except OSError as error:
        is_blocked = isinstance(error, FileExistsError | NotADirectoryError)
        cause = "a file is in the way" if is_blocked else error.strerror
        raise OutputError(f"{path}: cannot be written: {cause or error}") from None
