"""Dataclasses as sections of a YAML file. Parsing, the schema and the reference all come from them."""

import dataclasses
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeVar

from dialgen import limits
from dialgen.config.kinds import FLAG_WORDS, FileName, Kind, choice, word
from dialgen.config.yamltree import Node
from dialgen.errors import InputError, closest, quoted, warn
from dialgen.records import record

Section = TypeVar("Section")


@record()
class Variants:
    """A section whose keys depend on its `type`: each name has a dataclass of its own."""

    sections: Mapping[str, Any]
    default: str
    doc: str

    @property
    def name_kind(self) -> Kind:
        aliases = {alias: name for name, section in self.sections.items() for alias in section.other_names}
        return choice(*self.sections, aliases=aliases)


@record()
class Key:
    """One key of a section: how its value is parsed, and how it is documented."""

    kind: Kind | type | Variants  # a dataclass for a section
    doc: str
    name: str = ""
    aliases: Sequence[str] = ()
    default_doc: str = ""  # where the default is not the field's own
    most: int = 0  # for a list of sections, its greatest length
    required: bool = False
    is_basic: bool = False  # one of the few that the designer shows first
    label: str = ""  # of a switch, in the designer
    choice_labels: Mapping[str, str] = field(default_factory=dict)  # there too, where a word says too little
    is_switch: bool = False  # a section that `true` turns on with its defaults, and `false` leaves out
    only_for: tuple[str, ...] = ()  # the variants that have it, unless all do


def setting(default: Any, kind: Kind | type | Variants, doc: str, **details: Any) -> Any:
    is_switch = default is None and isinstance(kind, type)
    return field(default=default, metadata={"key": Key(kind, doc, is_switch=is_switch, **details)})


def keys_of(section: type) -> dict[str, Key]:
    """The keys by field name. A key is its field's name without the unit."""
    found = {f.name: f.metadata["key"] for f in dataclasses.fields(section) if f.metadata}
    return {
        name: dataclasses.replace(key, name=key.name or name.removesuffix("_mm").removesuffix("_deg"))
        for name, key in found.items()
    }


def all_keys(section: type | Variants, prefix: str = "") -> Iterator[tuple[str, Key, Any]]:
    """Dotted name, key and default of everything in and under a section."""
    if isinstance(section, Variants):
        yield from _keys_of_variants(section, prefix)
        return
    for name, key in keys_of(section).items():
        yield prefix + key.name, key, getattr(section, name)
        if not isinstance(key.kind, Kind):
            yield from all_keys(key.kind, f"{prefix}{key.name}.")


def _keys_of_variants(variants: Variants, prefix: str) -> Iterator[tuple[str, Key, Any]]:
    """Each key once, or once for each meaning that the variants give it."""
    yield f"{prefix}type", Key(variants.name_kind, variants.doc, "type"), variants.default
    found: dict[tuple[str, str], tuple[Key, Any, list[str]]] = {}
    for name, section in variants.sections.items():
        for dotted, key, default in all_keys(section, prefix):
            found.setdefault((dotted, key.doc), (key, default, []))[2].append(name)
    groups = [dotted.removeprefix(prefix).partition(".")[0] for dotted, _ in found]
    in_order = sorted(zip(groups, found, strict=True), key=lambda pair: groups.index(pair[0]))
    for _, (dotted, doc) in in_order:
        key, default, names = found[dotted, doc]
        only_for = tuple(names) if len(names) < len(variants.sections) else ()
        yield dotted, dataclasses.replace(key, only_for=only_for), default


def refuse(faults: Sequence[str]) -> None:
    """Raises all the faults of a file together, if it has any."""
    if faults:
        hidden = len(faults) - limits.REPORTED_FAULTS
        more = [f"and {hidden} more faults"] if hidden > 0 else []
        raise InputError("\n".join([*faults[: limits.REPORTED_FAULTS], *more]))


@dataclass
class KeyLocations:
    """Where in its file each key stands."""

    source: str = "config"
    lines: dict[str, int] = field(default_factory=dict)
    options: dict[str, str] = field(default_factory=dict)  # keys that an option overrides
    has_lines: bool = True  # false for a config that was given as a mapping

    def __call__(self, dotted: str) -> str:
        """File, line and key. A key that was left out takes its section's line."""
        if dotted in self.options:
            return self.options[dotted]
        known = dotted
        while known and known not in self.lines:
            known = known.rpartition(".")[0]
        place = f"{self.source}:{self.lines.get(known, 1)}" if self.has_lines else self.source
        return f"{place}: {dotted}" if dotted else place


def _given_twice(first_line: int) -> str:
    return f"given twice, first on line {first_line}; keep one" if first_line else "given twice; keep one"


class Reader:
    """Reads one file's tree, gathering every fault instead of stopping at the first."""

    def __init__(self, source: str, top: type, allowed_files: frozenset[str] | None = None):
        """With `allowed_files`, a value that names any other file is a fault."""
        self.named_files: set[str] = set()
        self._allowed_files = allowed_files
        self.where = KeyLocations(source)
        self.faults: list[str] = []
        self.failed: set[str] = set()
        self._texts: list[tuple[str, Kind, str]] = []  # each valid value as typed, with its key and kind
        self._top = top
        self._variant_name: str | None = None  # of the variant being read, unless its name is faulty

    def read(self, section: type[Section], node: Node, path: str = "") -> Section:
        keys = keys_of(section)
        if not node.is_mapping and not node.is_empty:
            example = next(key.name for key in keys.values() if key.name != "format")
            self._fail(path, f"expected lines such as '{example}: ...', with a space after each colon")
            return section()
        names = {word(alias): name for name, key in keys.items() for alias in (key.name, *key.aliases)}
        given = {keys[names[text]].name for key, _ in node.pairs if (text := word(key.text or "")) in names}
        values: dict[str, Any] = {}
        seen: dict[str, int] = {}
        for key_node, value in node.pairs:
            text = key_node.text or ""
            name = names.get(word(text))
            dotted = f"{path}.{keys[name].name if name else quoted(text)[1:-1]}".lstrip(".")
            self.where.lines[dotted] = key_node.line
            if name is None:
                self._unknown(text, dotted, path, given)
            elif name in seen:
                self._fail(dotted, _given_twice(seen[name]))
            else:
                seen[name] = key_node.line
                if (parsed := self._value(keys[name], value, dotted)) is not None:
                    values[name] = parsed
        for name, key in keys.items():
            dotted = f"{path}.{key.name}".lstrip(".")
            if key.required and name not in values and dotted not in self.failed:
                self._fail(dotted, "missing; this key needs a value")
        return section(**values)

    def warn_of_doubts(self, latitude_deg: float) -> None:
        """Warns of values that are valid, but unlikely at this latitude."""
        for dotted, kind, text in self._texts:
            if kind.doubt and (doubt := kind.doubt(text, latitude_deg)):
                warn(f"{self.where(dotted)}: {doubt}")

    def _parsed(self, kind: Kind, node: Node, dotted: str) -> Any:
        if kind.may_hold_hash:
            node.warn_if_cut_short(self.where(dotted))
        if node.is_empty:
            return None
        try:
            value = kind.parse(node)
        except ValueError as error:
            self._fail(dotted, str(error))
            return None
        if isinstance(value, FileName):
            if self._allowed_files is not None and value not in self._allowed_files:
                instead = f"choose {' or '.join(kind.choices)}, or " if kind.choices else ""
                self._fail(dotted, f"a file cannot be named here; {instead}open a config that names it")
                return None
            self.named_files.add(value)
        self._texts.append((dotted, kind, node.text or ""))
        return value

    def _value(self, key: Key, node: Node, dotted: str) -> Any:
        if isinstance(key.kind, Kind):
            return self._parsed(key.kind, node, dotted)
        if isinstance(key.kind, Variants):
            return self._variant(key.kind, node, dotted)
        if key.is_switch and (switch := word(node.text or "")) in FLAG_WORDS:
            return self.read(key.kind, Node(node.line, ""), dotted) if FLAG_WORDS[switch] else None
        if not key.most:
            return self.read(key.kind, node, dotted)
        entries = [node] if node.is_mapping or node.text else node.children
        if len(entries) > key.most:
            self._fail(dotted, f"more than the limit of {key.most} entries")
            return None
        return tuple(self.read(key.kind, entry, dotted) for entry in entries)

    def _variant(self, variants: Variants, node: Node, path: str) -> Any:
        """Reads `type` first, and then the other keys as that variant declares them."""
        pairs = node.pairs if node.is_mapping else []
        type_pairs = [pair for pair in pairs if word(pair[0].text or "") == "type"]
        dotted, name = f"{path}.type", None
        for index, (key_node, value) in enumerate(type_pairs):
            self.where.lines[dotted] = key_node.line
            if index:
                self._fail(dotted, _given_twice(type_pairs[0][0].line))
            else:
                name = self._value(Key(variants.name_kind, variants.doc), value, dotted)
        name = name or variants.default
        self._variant_name = None if dotted in self.failed else name
        if type_pairs:
            others = [child for pair in pairs if pair not in type_pairs for child in pair]
            node = dataclasses.replace(node, children=others)
        return dataclasses.replace(self.read(variants.sections[name], node, path), type=name)

    def _unknown(self, text: str, dotted: str, path: str, given: set[str]) -> None:
        """`given` holds the section's other keys, none of which this one can be a misspelling of."""
        if len(self.faults) > limits.REPORTED_FAULTS:
            self._fail(dotted, "unknown key")  # never shown, so not worth a search
            return
        keys = [(*name.rpartition(".")[::2], key) for name, key, _ in all_keys(self._top)]
        same = [(home, key) for home, name, key in keys if word(text) in (name, *key.aliases)]
        if takers := [name for home, key in same if home == path for name in key.only_for]:
            if self._variant_name:
                cause = f"does not apply to the type {self._variant_name}, only to {', '.join(takers)}"
                self._fail(dotted, cause)
        elif same:
            home, key = same[0]
            self.failed.add(f"{home}.{key.name}".lstrip("."))
            place = f"indented under {home}:" if home else "at the top level"
            self._fail(dotted, f"in the wrong place; it belongs {place}")
        else:
            here = [name for home, name, key in keys if home == path and self._applies(key)]
            self._misspelt(text, dotted, path, here, given)

    def _applies(self, key: Key) -> bool:
        return not key.only_for or self._variant_name in key.only_for

    def _misspelt(self, text: str, dotted: str, path: str, names: Sequence[str], given: set[str]) -> None:
        if guess := closest(text, [name for name in names if name not in given]):
            self.failed.add(f"{path}.{guess}".lstrip("."))
            self._fail(dotted, f"unknown key; did you mean {guess}?")
        else:
            self._fail(dotted, f"unknown key; the keys here are {', '.join(names)}")

    def _fail(self, dotted: str, cause: str) -> None:
        self.failed.add(dotted)
        self.faults.append(f"{self.where(dotted)}: {cause}")
