"""The user's own files, such as a crest or a font, for a zip whose config names them."""

import posixpath
from collections.abc import Collection
from pathlib import Path, PureWindowsPath

from dialgen.config.model import Config
from dialgen.config.templates import font_named_by


def names_in_zip(config: Config, taken: Collection[str]) -> dict[str, str]:
    """For each file that the config names. It keeps its name, unless that leads elsewhere or is taken."""
    lower_taken, names = {name.lower() for name in taken}, {}
    for number, name in enumerate(sorted(map(str, config.named_files)), 1):
        path = _within_zip(name)
        is_free = path and path.lower() not in lower_taken
        names[name] = name if is_free else f"own-{number}/{PureWindowsPath(name).name}"
    return names


def own_files(config: Config, folder: Path, names: dict[str, str]) -> dict[str, bytes]:
    """By their paths in the zip. A style's font goes with it, if it lies at or below the config's folder."""
    sources = {name: folder / original for original, name in names.items()}
    if config.dial and config.dial.style in names:
        style_path = folder / config.dial.style
        if font := font_named_by(style_path):
            beside_style = PureWindowsPath(names[config.dial.style]).parent / font
            sources[str(beside_style)] = style_path.parent / font
    return {path: source.read_bytes() for name, source in sources.items() if (path := _within_zip(name))}


def _within_zip(name: str) -> str | None:
    """None for a path that would lead out of it. Either kind of slash parts folders."""
    given = PureWindowsPath(name)
    path = posixpath.normpath(given.as_posix())
    return None if given.anchor or path.startswith("../") else path
