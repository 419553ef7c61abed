"""The kinds of value that a key can take: how each is parsed, described and put in a JSON Schema."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from dialgen import limits
from dialgen.config import bearings, dates, links, quantities
from dialgen.config.spelling import normalised
from dialgen.config.textfile import CONTROL, tidy
from dialgen.config.yamltree import Node
from dialgen.errors import closest, quoted
from dialgen.records import record

FLAG_WORDS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
_AROUND_ONE_HOUR_H = 1 / 3
_SCALAR = {"type": ["string", "number"]}
_SCALAR_OR_PAIR = {"anyOf": [_SCALAR, {"type": "array", "items": _SCALAR, "minItems": 2, "maxItems": 2}]}


class FileName(str):
    """A value that names a file, relative to the config."""


@record()
class Kind:
    """A kind of value: its parser, its description in the reference, and its JSON Schema."""

    parse: Callable[[Node], Any]  # raises ValueError with the cause
    describe: str
    schema: Mapping[str, Any]
    may_hold_hash: bool = False  # so a YAML comment after it may be a lost part of it
    # From the text and the site's latitude, a warning if the value is valid but probably not what was meant.
    doubt: Callable[[str, float], str | None] | None = None
    choices: tuple[str, ...] = ()  # for a form to offer
    is_several: bool = False  # it takes a list of the choices

    def from_text(self, text: str) -> Any:
        return self.parse(Node(0, tidy(text)))


def word(text: str) -> str:
    """A key or choice without regard to case, spaces, hyphens and underscores."""
    return re.sub(r"[\s_-]+", "_", text.strip().lower())


def text_of(node: Node) -> str:
    if node.text is None:
        raise ValueError("expected one value, not a list or a section; put text in quotes")
    return checked_text(node.text)


def checked_text(text: str, may_be_link: bool = False) -> str:
    longest = limits.LINK_CHARACTERS if may_be_link and links.is_link(text) else limits.TEXT_CHARACTERS
    if len(text) > longest:
        raise ValueError(f"longer than the limit of {longest} characters")
    if control := CONTROL.search(text):
        raise ValueError(f"holds the control character U+{ord(control[0]):04X}")
    return " ".join(text.split())


def _texts_of(node: Node, split: Callable[[str], list[str]]) -> list[str]:
    if node.is_mapping:
        raise ValueError("expected a list, not a section")
    return split(text_of(node)) if node.text is not None else [text_of(child) for child in node.children]


def scalar(parse: Callable[[str], Any], describe: str, schema: Mapping[str, Any] = _SCALAR) -> Kind:
    return Kind(lambda node: parse(text_of(node)), describe, schema)


def choice(*options: str, aliases: Mapping[str, str] | None = None) -> Kind:
    known = {word(option): option for option in options} | dict(aliases or {})

    def parse(text: str) -> str:
        if word(text) in known:
            return known[word(text)]
        guess = closest(text, options)
        raise ValueError(
            f"{quoted(text)} is not one of {', '.join(options)}"
            + (f"; did you mean {guess}?" if guess else "")
        )

    values = [*options, *(int(option) for option in options if option.isdigit())]
    return replace(
        scalar(parse, ", ".join(f"`{option}`" for option in options), {"enum": values}), choices=options
    )


def name_or_file(*names: str) -> Kind:
    """The name of something that dialgen brings with it, or else the path of the user's own."""
    return replace(
        scalar(lambda text: text.lower() if text.lower() in names else FileName(text), "text"), choices=names
    )


def several(one: Kind) -> Kind:
    def parse(node: Node) -> tuple[Any, ...]:
        return tuple(dict.fromkeys(one.from_text(text) for text in _texts_of(node, lambda t: t.split(","))))

    schema = {"anyOf": [{"type": "array", "items": one.schema}, {"type": "string"}]}
    return Kind(parse, f"a list of {one.describe}", schema, choices=one.choices, is_several=True)


def length(low_mm: float, high_mm: float) -> Kind:
    describe = f"a length, {low_mm:g} to {high_mm:g} mm"
    return scalar(lambda text: quantities.parse_length_mm(text, low_mm, high_mm), describe)


def size(low_mm: float, high_mm: float, *, single: bool = False, papers: Sequence[str] = ()) -> Kind:
    """Width and height; with `single`, a width alone will do."""
    named = {name.lower(): quantities.PAPERS_MM[name] for name in papers}
    forms = [*papers, "one length", "[width, height]"] if single else [*papers, "[width, height]"]

    def parse(node: Node) -> tuple[float, ...]:
        name = word(node.text or "").removeprefix("us_").removeprefix("din_")
        if name in named:
            return named[name]
        texts = _texts_of(node, quantities.split_size)
        if len(texts) != 2 and not (single and len(texts) == 1):
            comma = "; inside brackets, write decimals with a point" if node.text is None else ""
            raise ValueError(f"expected {' or '.join(forms)}{comma}")
        return tuple(quantities.parse_length_mm(text, low_mm, high_mm) for text in texts)

    return Kind(parse, f"{', '.join(forms)}; {low_mm:g} to {high_mm:g} mm", _SCALAR_OR_PAIR)


def box_size(low_mm: float, high_mm: float) -> Kind:
    """Width, depth and height."""

    def parse(node: Node) -> tuple[float, ...]:
        texts = _texts_of(node, quantities.split_size)
        if len(texts) != 3:
            raise ValueError("expected [width, depth, height], such as [220, 220, 250]")
        return tuple(quantities.parse_length_mm(text, low_mm, high_mm) for text in texts)

    schema = {"anyOf": [_SCALAR, {"type": "array", "items": _SCALAR, "minItems": 3, "maxItems": 3}]}
    return Kind(parse, f"[width, depth, height]; {low_mm:g} to {high_mm:g} mm", schema)


def angle(low_deg: float, high_deg: float) -> Kind:
    describe = f"degrees, {low_deg:g} to {high_deg:g}"
    return scalar(lambda text: quantities.parse_angle_deg(text, low_deg, high_deg), describe)


def _flag(text: str) -> bool:
    if text.lower() not in FLAG_WORDS:
        raise ValueError(f"{quoted(text)} is neither true nor false")
    return FLAG_WORDS[text.lower()]


def _colour(text: str) -> str:
    if not re.fullmatch(r"#?[0-9a-fA-F]{6}", text):
        raise ValueError(f'{quoted(text)} is not a colour; write it like "#9c2a1c", in quotes')
    return "#" + text[-6:].lower()


def _hours(node: Node) -> tuple[float, float]:
    texts = _texts_of(node, lambda text: re.split(r"-|\bto\b", normalised(text)))
    if len(texts) != 2:
        raise ValueError("expected the first and the last hour, such as [6, 18]")
    first, last = map(quantities.parse_hour, texts)
    if first > last:
        raise ValueError("the first hour must not come after the last; count them from 0 to 24")
    if first == last:  # one hour alone, as on a noon line, with the minutes around it
        return first - _AROUND_ONE_HOUR_H, last + _AROUND_ONE_HOUR_H
    return first, last


def _minutes(text: str) -> int:
    match = re.fullmatch(r"(\d+) ?(?:(h|hour)|m|min|minutes)?", text.lower())
    minutes = int(match[1]) * (60 if match[2] else 1) if match else 0
    if minutes not in (5, 10, 15, 20, 30, 60):
        raise ValueError(f"{quoted(text)} is not one of 5, 10, 15, 20, 30 or 60 minutes")
    return minutes


def _coordinates(node: Node) -> str:
    if node.text is not None:
        return checked_text(node.text, may_be_link=True)
    return "; ".join(_texts_of(node, lambda text: [text]))


TEXT = scalar(str, "text")
WORDING = replace(TEXT, may_hold_hash=True)  # a name, motto or label
FLAG = scalar(_flag, "`true`, `false`", {"enum": [True, False, "yes", "no", "on", "off"]})
FLAG = replace(FLAG, choices=("true", "false"))
COLOUR = replace(scalar(_colour, 'a colour, such as "#9c2a1c"'), may_hold_hash=True)
YEAR = scalar(quantities.parse_year, f"{limits.FIRST_YEAR} to {limits.LAST_YEAR}")
BEARING = scalar(bearings.parse_bearing_deg, "degrees, 0 to 360; a compass point; or such as `S 42 W`")
FACING = replace(BEARING, doubt=bearings.mistaken_declination)
MONTH_DAY = scalar(dates.parse_month_day, "month and day, such as 05-17 or 17 May")
MINUTES = scalar(_minutes, "5, 10, 15, 20, 30 or 60 minutes")
HOURS = Kind(_hours, "[first, last]", _SCALAR_OR_PAIR)
COORDINATES = Kind(_coordinates, "a pasted pair, or a map's link", _SCALAR_OR_PAIR)
FORMAT = choice("1")
