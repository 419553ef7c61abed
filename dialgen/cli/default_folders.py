"""Chooses each config's folder under output/, so that none replaces another's dial unannounced.

A folder's manifest names the config that built it. Where it names none, or one that is no longer there,
the site and the type tell whether the dial is this config's.
"""

import os
import re
from collections.abc import Sequence
from itertools import count
from pathlib import Path

from dialgen.cli.console import say
from dialgen.config.model import Config
from dialgen.dial.model import settings_of
from dialgen.errors import warn
from dialgen.pipeline import read_manifest
from dialgen.records import record
from dialgen.types import with_dial
from dialgen.writers.files import safe_name
from dialgen.writers.manifest import MANIFEST

OUTPUT = Path("output")
# How well a folder's dial fits a config, from worst to best.
_ANOTHERS, _SITE_OR_TYPE, _SITE_AND_TYPE, _ITS_OWN = range(4)


@record()
class _Built:
    """What a folder's manifest says of its dial."""

    folder: Path
    name: str  # as a folder's name, without any number; empty if the dial has none
    source: Path | None  # its config, if that is still there
    type: object
    position: tuple[object, object]

    @classmethod
    def read(cls, folder: Path) -> "_Built | None":
        record = read_manifest(folder / MANIFEST)
        site, link = record.get("site"), record.get("config")
        if not isinstance(site, dict):
            return None
        source = folder / link if isinstance(link, str) and os.path.isfile(folder / link) else None
        name = safe_name(str(record["name"])) if record.get("name") else ""
        return cls(folder, name, source, record.get("type"), (site.get("latitude"), site.get("longitude")))

    def fit(self, config: Config) -> int:
        if self.source:
            return _ITS_OWN if self.source.resolve() == Path(config.where.source).resolve() else _ANOTHERS
        same_site = self.position == (config.site.latitude_deg, config.site.longitude_deg)
        same_type = self.type == settings_of(with_dial(config)).type
        if same_site and same_type:
            return _SITE_AND_TYPE
        is_unnumbered = self.folder.name == folder_name(config)
        return _SITE_OR_TYPE if is_unnumbered and (same_site or same_type) else _ANOTHERS

    def __str__(self) -> str:
        if self.source:
            return f"the dial of {os.path.normpath(self.source)}"
        return f"the {self.type} dial for {self.position[0]}, {self.position[1]}"


def folder_name(config: Config) -> str:
    return safe_name(config.name or Path(config.where.source).stem)


def link_to_config(config: Config, folder: Path) -> str:
    """The config's path from its folder, which stays true when both are moved together."""
    source = os.path.realpath(config.where.source)
    try:
        return Path(os.path.relpath(source, os.path.realpath(folder))).as_posix()
    except ValueError:  # on another drive
        return source


def default_folders(configs: Sequence[Config]) -> list[Path]:
    """Each config gets the folder that fits it best or, if none does, the first free one of its name."""
    names = [folder_name(config) for config in configs]
    built = {name: _built_under(name) for name in set(names)}
    claims = [(own.fit(config), i, own) for i, config in enumerate(configs) for own in built[names[i]]]
    chosen: dict[int, Path] = {}
    for fit, index, own in sorted(claims, key=lambda claim: -claim[0]):
        if fit == _ANOTHERS or index in chosen or own.folder in chosen.values():
            continue
        chosen[index], source = own.folder, configs[index].where.source
        if fit == _SITE_AND_TYPE:
            say(f"Rebuilding {own} in {own.folder}, which is taken to be that of {source}.")
        elif fit == _SITE_OR_TYPE:
            warn(f"{source}: replaces {own} in {own.folder}; --out would keep them apart")
    for index, config in enumerate(configs):
        if index not in chosen:
            chosen[index] = _free_folder(config, {*chosen.values()}, names)
    return [chosen[index] for index in range(len(configs))]


def _built_under(name: str) -> list[_Built]:
    """The dials in output/NAME, output/NAME-2 and so on, but for one that is itself called NAME 2."""
    folders = [path for path in OUTPUT.glob(f"{name}*") if re.fullmatch(rf"{name}(-\d+)?", path.name)]
    found = [_Built.read(folder) for folder in sorted(folders)]
    return [built for built in found if built and built.name in (name, "")]


def _free_folder(config: Config, taken: set[Path], other_names: Sequence[str]) -> Path:
    first = OUTPUT / folder_name(config)
    holder = _Built.read(first)
    if first not in taken and not holder:
        return first
    numbered = (OUTPUT / f"{first.name}-{number}" for number in count(2))
    folder = next(f for f in numbered if f not in taken and f.name not in other_names and not _Built.read(f))
    if first not in taken:
        warn(f"{config.where.source}: {first} holds {holder}, so this one goes to {folder}")
    return folder
