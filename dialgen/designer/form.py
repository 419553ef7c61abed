"""The designer's form, from the keys that the config and the types declare."""

from typing import Any

import yaml

from dialgen.config.dial_settings import DialSettings
from dialgen.config.kinds import Kind
from dialgen.config.sections import Key, Variants, keys_of
from dialgen.config.yamltree import LOADER
from dialgen.loading.settings import Settings
from dialgen.types import DEFAULT_TYPE, TYPES, can_be_printed

_PICTURE_MM = 400  # large enough for any type, and small enough for its stand to show
_LEFT_OUT = ("format", "refraction", "site.coordinates")  # fixed, or another way to give a field
_DIAL = "dial"


def form_record() -> dict[str, Any]:
    """`fields` serve every type. `kits` are the sections that can be switched on, each with its fields."""
    top = keys_of(Settings).values()
    kits = [key for key in top if key.is_switch]
    others = [key for key in top if not key.is_switch and not isinstance(key.kind, Variants)]
    return {
        "fields": [field for key in others for field in _fields(key, getattr(Settings, key.name), "")],
        "kits": [{"key": key.name, "label": key.label, "fields": _fields(key, None, "")} for key in kits],
        "defaultType": DEFAULT_TYPE,
        "types": [
            {
                "name": name,
                "suits": section.suits,
                "kits": ways_to_make(section),
                "start": starting_values(name),
                "fields": _type_fields(section),
            }
            for name, section in TYPES.items()
        ],
    }


def ways_to_make(settings: type[DialSettings]) -> list[str]:
    """The keys of the kits that a type has. Paper needs no section, and has the empty key."""
    printed = ["print3d"] if can_be_printed(settings) else []
    return printed if settings.is_always_printed else ["", "laser", *printed]


def starting_values(type_name: str) -> dict[str, str]:
    """By dotted key: what a new design of this type starts with, beside the defaults."""
    lines = "\n".join(TYPES[type_name].starting_lines)
    return {f"{_DIAL}.{key}": value for key, value in (yaml.load(lines, LOADER) or {}).items()}


def example_config(type_name: str) -> dict[str, Any]:
    """For the picture by which a type is chosen."""
    starting = {key.removeprefix(f"{_DIAL}."): value for key, value in starting_values(type_name).items()}
    return {"site": "45, 9", _DIAL: starting | {"type": type_name, "size": _PICTURE_MM}}


def _type_fields(settings: type[DialSettings]) -> list[dict[str, Any]]:
    """The reference words the default time for all types at once; a form can name this type's."""
    fields = _section_fields(settings, f"{_DIAL}.")
    return [
        own | {"default": settings.default_time} if own["key"] == f"{_DIAL}.time" else own for own in fields
    ]


def _section_fields(section: type, prefix: str) -> list[dict[str, Any]]:
    keys = keys_of(section).items()
    return [field for name, key in keys for field in _fields(key, getattr(section, name), prefix)]


def _fields(key: Key, default: Any, prefix: str) -> list[dict[str, Any]]:
    """One field for a value or a list of entries, and several for a section."""
    dotted = prefix + key.name
    if dotted in _LEFT_OUT:
        return []
    field = {"key": dotted, "label": _label(dotted), "help": _plain(key.doc), "isBasic": key.is_basic}
    if isinstance(key.kind, Kind):
        if isinstance(default, bool):
            default = str(default).lower()
        return [
            field
            | {
                "choices": key.kind.choices,
                "choiceLabels": key.choice_labels,
                "isSeveral": key.kind.is_several,
                "default": _plain(key.default_doc or str(default or "")),
                "format": _plain(key.kind.describe),
            }
        ]
    assert isinstance(key.kind, type)
    if key.most:
        return [field | {"entryFields": _section_fields(key.kind, ""), "most": key.most}]
    return _section_fields(key.kind, f"{dotted}.")


def _label(dotted: str) -> str:
    """Such as "Gnomon height". The form's headings give the first part of a key."""
    return (dotted.partition(".")[2] or dotted).replace(".", " ").replace("_", " ").capitalize()


def _plain(markdown: str) -> str:
    return markdown.replace("`", "")
