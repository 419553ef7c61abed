"""Between a config file and the values of the designer's form."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import yaml

from dialgen.config.kinds import FLAG_WORDS, Kind, word
from dialgen.config.model import Config
from dialgen.config.sections import Key, Variants, keys_of
from dialgen.config.yamltree import Node, read_yaml
from dialgen.loading.load import config_from_tree
from dialgen.loading.settings import Settings
from dialgen.types import with_dial


class _TextDumper(yaml.BaseDumper):
    """Configs are read as untyped text, so only the words for "nothing" need quotes."""


def _represent_text(dumper: yaml.BaseDumper, text: str) -> yaml.Node:
    style = '"' if text in ("~", "null") or "#" in text else None
    return dumper.represent_scalar("tag:yaml.org,2002:str", text, style)


_TextDumper.add_representer(str, _represent_text)
_TextDumper.add_representer(list, lambda own, items: own.represent_sequence("tag:yaml.org,2002:seq", items))
_TextDumper.add_representer(dict, lambda own, pairs: own.represent_mapping("tag:yaml.org,2002:map", pairs))


def config_yaml(tree: Node, config: Config, file_names: Mapping[str, str] | None = None) -> str:
    """The text of a config that was given as a tree. It names its year, so that it builds alike for good.

    `file_names` gives new names to the files that it names.
    """
    mapping = _renamed(_plain(tree), file_names or {})
    mapping = {key: value for key, value in mapping.items() if word(key) != "year"} | {
        "year": str(config.year)
    }
    heading = "# Build it again with `dialgen build`, or open it with `dialgen design dial.yaml`."
    return f"{heading}\n{_as_yaml(mapping)}"


def yaml_with_renamed_files(path: Path, file_names: Mapping[str, str]) -> str:
    return _as_yaml(_renamed(_plain(read_yaml(path)), file_names))


def _as_yaml(mapping: Mapping[str, Any]) -> str:
    return yaml.dump(mapping, Dumper=_TextDumper, allow_unicode=True, sort_keys=False, width=1000)


def _renamed(value: Any, names: Mapping[str, str]) -> Any:
    if isinstance(value, dict):
        return {key: _renamed(own, names) for key, own in value.items()}
    return [_renamed(own, names) for own in value] if isinstance(value, list) else names.get(value, value)


def _plain(node: Node) -> Any:
    if node.is_mapping:
        return {key.text or "": _plain(value) for key, value in node.pairs}
    return node.text if node.text is not None else [_plain(child) for child in node.children]


def opened_design(path: Path) -> tuple[dict[str, Any], frozenset[str]]:
    """A config file's values by dotted key, as the form holds them, and the files that it names."""
    tree = read_yaml(path)
    config = with_dial(config_from_tree(tree, path))
    assert config.dial
    values = _form_values(tree, Settings, config, "")
    if config.dial.refraction:  # it can also be given at the top level
        values.pop("refraction", None)
        values["dial.refraction"] = "true"
    site = config.site
    values = {key: value for key, value in values.items() if key not in ("site.coordinates", "format")}
    values |= {"site.latitude": f"{site.latitude_deg:.9g}", "site.longitude": f"{site.longitude_deg:.9g}"}
    return values | {"site.timezone": site.timezone, "dial.type": config.dial.type}, config.named_files


def _form_values(node: Node, section: type, config: Config, prefix: str) -> dict[str, Any]:
    """Under each key's own name, however the file spells it."""
    keys = {word(alias): key for key in keys_of(section).values() for alias in (key.name, *key.aliases)}
    values: dict[str, Any] = {}
    for name, value in node.pairs if node.is_mapping else []:
        if key := keys.get(word(name.text or "")):
            values |= _key_values(value, key, config, prefix + key.name)
    return values


def _key_values(node: Node, key: Key, config: Config, dotted: str) -> dict[str, Any]:
    if isinstance(key.kind, Kind):
        return {} if node.is_empty else {dotted: _field_value(node, key.kind)}
    section = type(config.dial) if isinstance(key.kind, Variants) else key.kind
    if key.most:
        entries = [node] if node.is_mapping else node.children
        return {dotted: [_form_values(entry, section, config, "") for entry in entries]}
    values = _form_values(node, section, config, f"{dotted}.")
    if key.is_switch and FLAG_WORDS.get(word(node.text or ""), True):
        values[dotted] = "true"
    return values


def _field_value(node: Node, kind: Kind) -> Any:
    """A choice in the form's own spelling, and anything else as it was typed."""
    if not kind.choices:
        return _plain(node)
    parsed = kind.parse(node)
    if kind.is_several:
        return list(parsed)
    return str(parsed).lower() if isinstance(parsed, bool) else str(parsed)
