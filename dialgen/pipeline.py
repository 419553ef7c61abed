"""A config to a folder of files."""

import json
import os
from itertools import count
from pathlib import Path
from typing import Any

from dialgen import outputs
from dialgen.config.model import Config, checked_config
from dialgen.errors import warn
from dialgen.writers.files import Changes, staged_versions
from dialgen.writers.folders import change_folder
from dialgen.writers.manifest import MANIFEST, digest


def build(config: Config, out: str | os.PathLike[str]) -> list[Path]:
    """Writes a dial's files into a folder, and returns their paths.

    Nothing is changed unless everything can be written. Of the files that an earlier build wrote,
    those that are no longer needed are removed, unless they have been edited. Any other file whose
    name is needed is kept as NAME.bak.
    """
    return write_build(outputs.build_files(checked_config(config)), Path(out))


def write_build(files: dict[str, bytes], folder: Path) -> list[Path]:
    ours = _unedited_files(folder)
    kept = {
        name: _spare_name(folder, name)
        for name in files
        if name not in ours and _digest_of(folder / name) not in (None, digest(files[name]))
    }
    change_folder(folder, Changes(files, sorted(ours - set(files)), kept))
    for name, spare in kept.items():
        warn(f"{folder / name} was not as dialgen wrote it, and is kept as {spare}")
    return [folder / name for name in files]


def read_manifest(path: Path) -> dict[str, Any]:
    """Empty if the file is missing, or is not a manifest."""
    try:
        record = json.loads(path.read_text("utf-8")) if path.is_file() else None
    except (OSError, ValueError, RecursionError):
        return {}
    return record if isinstance(record, dict) and isinstance(record.get("files"), dict) else {}


def _unedited_files(folder: Path) -> set[str]:
    """Those that are as a build wrote them, even one that was killed half-way through moving them in."""
    names = {MANIFEST} if read_manifest(folder / MANIFEST) else set()
    for path in [folder / MANIFEST, *staged_versions(folder, MANIFEST)]:
        for name, listed in read_manifest(path).get("files", {}).items():
            if listed and _stays_inside(folder, name) and _digest_of(folder / name) == listed:
                names.add(name)
    return names


def _stays_inside(folder: Path, name: str) -> bool:
    if Path(name).anchor or ".." in Path(name).parts:
        return False
    try:
        return (folder / name).resolve().is_relative_to(folder.resolve())
    except (OSError, ValueError, RuntimeError):
        return False


def _digest_of(path: Path) -> str | None:
    try:
        return digest(path.read_bytes()) if path.is_file() else None
    except OSError:
        return "unreadable" if os.path.isfile(path) else None


def _spare_name(folder: Path, name: str) -> str:
    spares = (f"{name}.bak{number or ''}" for number in count())
    return next(spare for spare in spares if not os.path.lexists(folder / spare))
