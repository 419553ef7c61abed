"""The user's own files, such as a crest or a font, for a zip whose config names them."""

import os
import posixpath
from collections.abc import Collection
from pathlib import Path, PureWindowsPath

from dialgen.config.horizon.files import landscape_partner
from dialgen.config.model import Config
from dialgen.config.templates import font_named_by
from dialgen.designer.config_text import yaml_with_renamed_files


def names_in_zip(config: Config, taken: Collection[str]) -> dict[str, str]:
    """For each file that the config names. It keeps its name, unless that leads elsewhere or is taken."""
    lower_taken, names = {name.lower() for name in taken}, {}
    for number, name in enumerate(sorted(map(str, config.named_files)), 1):
        is_free = _stays_inside(name) and _normalised(name).lower() not in lower_taken
        names[name] = name if is_free else f"own-{number}/{PureWindowsPath(name).name}"
    return names


def own_files(config: Config, folder: Path, names: dict[str, str]) -> dict[str, bytes]:
    """By their paths in the zip, with the files that they name in turn."""
    files = {}
    for original, name in names.items():
        source, path = folder / original, _normalised(name)
        files[path] = source.read_bytes()
        if (partner := landscape_partner(source)) and partner in os.listdir(source.parent):
            files[_beside(path, partner)] = (source.parent / partner).read_bytes()
        if config.dial and original == config.dial.style and (font := font_named_by(source)):
            font_name = font if _stays_inside(font) else PureWindowsPath(font).name
            files[_beside(path, font_name)] = (source.parent / font).read_bytes()
            if font_name != font:
                files[path] = yaml_with_renamed_files(source, {font: font_name}).encode()
    return files


def _normalised(name: str) -> str:
    """Either kind of slash parts folders."""
    return posixpath.normpath(PureWindowsPath(name).as_posix())


def _stays_inside(name: str) -> bool:
    return not PureWindowsPath(name).anchor and not _normalised(name).startswith("../")


def _beside(path: str, name: str) -> str:
    return _normalised(posixpath.join(posixpath.dirname(path), name))
