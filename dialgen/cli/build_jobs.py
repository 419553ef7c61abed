"""Builds loaded configs, each into its folder, and says what to do next."""

import os
from collections.abc import Sequence
from pathlib import Path

from dialgen import outputs
from dialgen.cli.batch import Batch
from dialgen.cli.console import say
from dialgen.cli.default_folders import default_folders, folder_name, link_to_config
from dialgen.config.model import Config
from dialgen.dial.model import settings_of
from dialgen.pipeline import write_build
from dialgen.sun.civil import TZ_RELEASE
from dialgen.types import with_dial
from dialgen.writers.files import distinct_names
from dialgen.writers.manifest import prints_every_face

_NEXT_STEPS = {
    "3d/parts.json": "read assembly.pdf and print the parts in 3d/",
    "assembly.pdf": "read assembly.pdf and cut the sheets in laser/",
    "setting-out.pdf": "mark it out from setting-out.pdf",
    "print.pdf": "print print.pdf",
}


def build_each(batch: Batch, configs: Sequence[Config], out: str | None, is_alone: bool) -> list[Path]:
    """The folders that were written. A config that was named alone goes into `out` itself."""
    if not out:
        folders = default_folders(configs)
    elif is_alone:
        folders = [Path(out) for _ in configs]
    else:
        folders = [Path(out, name) for name in distinct_names(map(folder_name, configs))]
    jobs = [(config, folder, not out) for config, folder in zip(configs, folders, strict=True)]
    built = []
    for folder, message in batch.results(_build_one, jobs, "dial"):
        say(message)
        built.append(folder)
    return built


def _build_one(job: tuple[Config, Path, bool]) -> tuple[Path, str]:
    config, folder, is_default_folder = job
    files = outputs.build_files(config, link_to_config(config, folder) if is_default_folder else None)
    write_build(files, folder)
    dial = settings_of(with_dial(config))
    what = f"{dial.type} dial in {dial.shown_time} time"
    wrote = f"Wrote the {what} to {folder}{os.sep} (tz release {TZ_RELEASE})."
    return folder, f"{wrote} Look at preview.html, then {_next_step(files)}."


def _next_step(files: dict[str, bytes]) -> str:
    name = next(name for name in _NEXT_STEPS if name in files)
    if name == "setting-out.pdf" and prints_every_face(files):
        return f"{_NEXT_STEPS[name]}, or paste up the pages of print.pdf"
    return _NEXT_STEPS[name]
