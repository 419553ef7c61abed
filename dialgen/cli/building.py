"""dialgen build"""

import glob
import os
import time
from argparse import Namespace
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from dialgen.cli.batch import Batch
from dialgen.cli.console import DONE, say
from dialgen.cli.default_folders import default_folders, folder_name, link_to_config
from dialgen.config.model import Config
from dialgen.dial.model import settings_of
from dialgen.errors import InputError, warn
from dialgen.loading.load import load_config
from dialgen.pipeline import write_build
from dialgen.sun.civil import TZ_RELEASE
from dialgen.types import with_dial
from dialgen.writers.files import distinct_names
from dialgen.writers.manifest import prints_every_face

_POLL_S = 0.25
_NEXT_STEPS = {
    "3d/parts.json": "read assembly.pdf and print the parts in 3d/",
    "assembly.pdf": "read assembly.pdf and cut the sheets in laser/",
    "setting-out.pdf": "mark it out from setting-out.pdf",
    "print.pdf": "print print.pdf",
}


def build(arguments: Namespace) -> int:
    if not arguments.configs and not Path("dial.yaml").exists():
        raise InputError("no config given, and no dial.yaml here; `dialgen init` writes one")
    paths = _expanded(arguments.configs or ["dial.yaml"])
    seen = _stamps(paths)
    status, folders = _build_all(paths, arguments.out)
    if arguments.open:
        _open(folders)
    if not arguments.watch:
        return status
    try:
        say("Watching for changes; Ctrl-C ends it.")
        while True:
            time.sleep(_POLL_S)
            if (now := _stamps(paths)) != seen:
                time.sleep(_POLL_S / 2)  # an editor may save in several steps
                if now == _stamps(paths):
                    seen = now
                    _build_all(paths, arguments.out)
    except KeyboardInterrupt:
        return DONE


def _expanded(arguments: Sequence[str]) -> list[Path]:
    """With patterns such as configs/*.yaml filled in, which a shell on Windows leaves to the program."""
    paths: dict[str, Path] = {}
    for argument in arguments:
        found = [argument]
        if not os.path.lexists(argument) and glob.escape(argument) != argument:
            found = sorted(glob.glob(os.path.expanduser(argument), recursive=True))
            if not found:
                raise InputError(f"{argument}: no file matches")
        for path in found:
            paths.setdefault(os.path.realpath(path), Path(path))  # a file that is named twice is built once
    return list(paths.values())


def _stamps(paths: Sequence[Path]) -> list[tuple[int, int] | None]:
    def stamp(path: Path) -> tuple[int, int] | None:
        try:
            return path.stat().st_mtime_ns, path.stat().st_size
        except OSError:
            return None

    return [stamp(path) for path in paths]


def _build_all(paths: Sequence[Path], out: str | None) -> tuple[int, list[Path]]:
    batch = Batch()
    # The map of time zones takes about as long to load as the code that draws.
    configs = batch.results_during(lambda: import_module("dialgen.outputs"), load_config, paths)
    if not out:
        folders = default_folders(configs)
    elif len(paths) == 1:
        folders = [Path(out) for _ in configs]
    else:
        folders = [Path(out, name) for name in distinct_names(map(folder_name, configs))]
    jobs = [(config, folder, not out) for config, folder in zip(configs, folders, strict=True)]
    built = []
    for folder, message in batch.results(_build_one, jobs, "dial"):
        say(message)
        built.append(folder)
    return batch.status, built


def _build_one(job: tuple[Config, Path, bool]) -> tuple[Path, str]:
    from dialgen.outputs import build_files

    config, folder, is_default_folder = job
    files = build_files(config, link_to_config(config, folder) if is_default_folder else None)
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


def _open(folders: Sequence[Path]) -> None:
    import webbrowser

    for folder in folders:
        if not webbrowser.open((folder / "preview.html").resolve().as_uri()):
            warn(f"no browser was found; open {folder / 'preview.html'} yourself")
