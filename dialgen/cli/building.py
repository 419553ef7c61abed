"""dialgen build"""

import glob
import os
import time
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from dialgen.cli.batch import Batch
from dialgen.cli.console import DONE, say
from dialgen.config import zone_map
from dialgen.errors import InputError, warn

_POLL_S = 0.25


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
    with zone_map.loaded_meanwhile():  # these imports are slow, so the map is ready when they are done
        from dialgen.cli.build_jobs import build_each
        from dialgen.loading.load import load_config

        batch = Batch()
        configs = list(batch.results(load_config, paths, "config", parallel=False))
    folders = build_each(batch, configs, out, is_alone=len(paths) == 1)
    return batch.status, folders


def _open(folders: Sequence[Path]) -> None:
    import webbrowser

    for folder in folders:
        if not webbrowser.open((folder / "preview.html").resolve().as_uri()):
            warn(f"no browser was found; open {folder / 'preview.html'} yourself")
