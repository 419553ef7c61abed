"""A config file to a `Config`."""

import os
import re
from collections.abc import Callable, Mapping
from dataclasses import asdict, replace
from datetime import date
from pathlib import Path
from typing import Any

from dialgen.config.artwork_settings import with_pictures
from dialgen.config.dial_settings import DialSettings
from dialgen.config.horizon import load_horizon
from dialgen.config.kinds import word
from dialgen.config.model import Config
from dialgen.config.sections import Reader, refuse
from dialgen.config.settings import LaserSettings
from dialgen.config.site import Site, resolve_site, rough_position
from dialgen.config.templates import Profile, Style, load_profile, load_style, locate_font
from dialgen.config.yamltree import Node, parse_yaml, read_yaml
from dialgen.errors import InputError
from dialgen.loading.mapping import SOURCE, tree_from_mapping
from dialgen.loading.settings import Settings
from dialgen.types import default_dial

_LIST_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods", ".gpx", ".kml", ".kmz", ".geojson")


def load_config(path: str | os.PathLike[str] | Mapping[str, Any]) -> Config:
    """Reads and checks a config: the path of a YAML file, or a mapping with the same keys.

    Raises `InputError` with all its faults, each with its place and key.
    """
    if isinstance(path, Mapping):
        return config_from_tree(tree_from_mapping(path), Path(SOURCE))
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"{SOURCE}: expected a path or a mapping, not {type(path).__name__}")
    return config_from_tree(_read_config(Path(path)), Path(path))


def _read_config(path: Path) -> Node:
    tree = None if path.suffix.lower() in _LIST_SUFFIXES else read_yaml(path, _position_in)
    if tree is None or _looks_like_a_list(tree):
        raise InputError(f"{path}: a list of sites, not a config; use `dialgen table --sites {path}`")
    return tree


def _looks_like_a_list(tree: Node) -> bool:
    if tree.is_mapping:
        keys = {word(key.text or "") for key, _ in tree.pairs}
        return "site" not in keys and bool(keys & {"sites", "features"})
    return bool(tree.children or re.search(r"(?i)lat\w*[,; ].*lo?ng?|<gpx|<kml", (tree.text or "")[:500]))


def _position_in(text: str) -> list[tuple[float, float] | None]:
    settings = Reader("", Settings).read(Settings, _with_site_section(parse_yaml(text, "")))
    return [rough_position(asdict(settings.site))]


def config_from_tree(
    tree: Node, path: Path, folder: Path | None = None, allowed_files: frozenset[str] | None = None
) -> Config:
    """Files that the config names are looked for in `folder`, or else beside `path`.

    With `allowed_files`, it may name no others.
    """
    reader = Reader(str(path), Settings, allowed_files)
    folder = folder or path.parent
    reader.where.has_lines = tree.line > 0
    if tree.is_empty:
        raise InputError(
            f"{reader.where('')}: the file is empty; `dialgen init` writes a config to start from"
        )
    settings = reader.read(Settings, _with_site_section(tree))
    year = settings.year or date.today().year
    site = _site(settings, year, reader) if tree.is_mapping else None
    site = site and _with_horizon(site, settings, folder, reader)
    dial = _dial(settings, reader)
    if dial and dial.artwork:
        place = reader.where("dial.artwork")
        dial = replace(dial, artwork=with_pictures(dial.artwork, folder, place, reader.faults))
    style, profile = _style_and_profile(dial or default_dial(), settings.laser, folder, reader)
    refuse(reader.faults)
    assert site and style and profile
    reader.warn_of_doubts(site.latitude_deg)
    return Config(
        name=settings.name,
        site=site,
        year=year,
        language=settings.language,
        dial=dial,
        card=settings.card,
        print=settings.print,
        laser=settings.laser,
        print3d=settings.print3d,
        style=style,
        profile=profile,
        where=reader.where,
        named_files=frozenset(reader.named_files),
    )


def _site(settings: Settings, year: int, reader: Reader) -> Site | None:
    faults: list[str] = []
    where = reader.where
    site = resolve_site(
        asdict(settings.site), year, settings.language, lambda key: where(f"site.{key}"), faults
    )
    # A key that is already reported as misspelt or unreadable is not also reported as missing.
    reported = tuple(f"{where(key)}{end}" for key in reader.failed for end in (": missing", "."))
    reader.faults += [fault for fault in faults if not fault.startswith(reported)]
    return site


def _with_horizon(site: Site, settings: Settings, folder: Path, reader: Reader) -> Site:
    if not settings.site.horizon:
        return site
    position, place = (site.latitude_deg, site.longitude_deg), reader.where("site.horizon")
    try:
        return replace(site, horizon=load_horizon(settings.site.horizon, folder, position, place))
    except InputError as error:
        reader.faults += str(error).split("\n")
        return site


def _dial(settings: Settings, reader: Reader) -> DialSettings | None:
    dial = settings.dial
    if settings.refraction:
        dial = replace(dial or default_dial(), refraction=True)
    if dial and "dial.type" not in reader.failed:
        misfits = [(f"dial.{key}", cause) for key, cause in dial.misfits()]
        reader.faults += [
            f"{reader.where(key)}: {cause}" for key, cause in misfits if key not in reader.failed
        ]
    return dial


def _style_and_profile(
    dial: DialSettings, laser: LaserSettings | None, folder: Path, reader: Reader
) -> tuple[Style | None, Profile | None]:
    """None for one that cannot be loaded; the reader then has the fault."""

    def attempt(key: str, load: Callable[[str, Path], Any], reference: str) -> Any:
        try:
            return load(reference, folder)
        except InputError as error:
            reader.faults.append(str(error))
        except ValueError as error:
            reader.faults.append(f"{reader.where(key)}: {error}")

    style = attempt("dial.style", load_style, dial.style)
    font = attempt("dial.font", locate_font, dial.font) if dial.font else None
    profile = attempt("laser.profile", load_profile, laser.profile) if laser else Profile()
    return replace(style, font=font) if style and font else style, profile


def _with_site_section(tree: Node) -> Node:
    """`site: 50.94, 6.96` is short for a section with `coordinates`."""
    for key, value in tree.pairs if tree.is_mapping else []:
        if (key.text or "").lower() == "site" and not value.is_mapping and not value.is_empty:
            section = Node(key.line, None, [Node(key.line, "coordinates"), value], is_mapping=True)
            return replace(tree, children=[section if child is value else child for child in tree.children])
    return tree
