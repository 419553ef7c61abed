"""Copies what draws shapes out of a user's SVG, and nothing else, so that the rest is never interpreted."""

import re
from typing import NoReturn
from xml.etree.ElementTree import Element, SubElement, TreeBuilder, tostring
from xml.parsers import expat

from dialgen import limits

_SHAPES = {"path", "rect", "circle", "ellipse", "line", "polyline", "polygon"}
_GROUPS = {"g", "a", "switch"}
_GEOMETRY = {"d", "points", "x", "y", "width", "height", "rx", "ry", "cx", "cy", "r", "x1", "y1", "x2", "y2"}
_LOOK = {
    *("fill", "fill-rule", "fill-opacity", "opacity", "color", "display", "visibility"),
    *("stroke", "stroke-width", "stroke-opacity", "stroke-linecap", "stroke-linejoin"),
}
_KEPT = _GEOMETRY | _LOOK | {"id", "class", "transform", "viewBox", "preserveAspectRatio"}
# What would show in a browser but is not taken, by the name under which the user hears of it.
_LEFT_OUT_TAGS = {"text": "text", "flowRoot": "text", "image": "images"}
_LEFT_OUT_LOOK = {
    "clip-path": "clipping",
    "mask": "masks",
    "filter": "filters",
    "stroke-dasharray": "dashes",
    **dict.fromkeys(("marker", "marker-start", "marker-mid", "marker-end"), "markers"),
}
_PAINT_BY_ID = re.compile(r"""url\(['"]?#([^'")]*)""")
_PLAIN_SELECTOR = re.compile(r"[\w.#*, -]{1,200}")
_FADED = re.compile(r"0|0?\.[0-4]\d*")
_MOST_STOPS = 16
_LONGEST_LOOK = 100  # characters of a colour or a width


def _parsed(data: bytes) -> Element:
    """Expat fetches nothing unless it is given a handler for that, and every entity is refused."""
    parser, builder, depth = expat.ParserCreate(), TreeBuilder(), 0

    def refuse(cause: str) -> NoReturn:
        raise ValueError(f"line {parser.CurrentLineNumber}: {cause}")

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        if (depth := depth + 1) > limits.XML_DEPTH:
            refuse(f"more than the limit of {limits.XML_DEPTH} levels of nesting")
        builder.start(tag.removeprefix("svg:"), attributes)

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(tag.removeprefix("svg:"))

    def entity(*_: object) -> None:
        refuse("XML entities are not read; save it as plain SVG")

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = builder.data
    parser.EntityDeclHandler = parser.SkippedEntityHandler = entity
    try:
        parser.Parse(data.lstrip(), True)
    except expat.ExpatError as error:
        refuse(f"not an SVG file ({expat.ErrorString(error.code)})")
    except LookupError:
        refuse("in an unknown encoding; save it as UTF-8")
    return builder.close()


def _declarations(css: str) -> dict[str, str]:
    pairs = (own.partition(":") for own in css.split(";"))
    return {name.strip(): value.removesuffix("!important").strip() for name, _, value in pairs}


def _without_comments(css: str) -> str:
    first, *rest = css.split("/*")
    return first + "".join(own.partition("*/")[2] for own in rest)


class Sifted:
    """`svg` holds groups, shapes and their paint, with every `use` written out.

    `left_out` names what the file also shows.
    """

    def __init__(self, data: bytes):
        source = _parsed(data)
        if source.tag != "svg":
            raise ValueError("not an SVG file")
        self.left_out: set[str] = set()
        self._by_id = {element.get("id"): element for element in source.iter()}
        self._elements = self._characters = 0
        # The artwork is scaled to its ink, so the page's size is of no use, and may be 0 or a percentage.
        root = Element("svg", self._attributes(source))
        for name in ("width", "height", "x", "y"):
            root.attrib.pop(name, None)
        SubElement(root, "style").text = "".join(map(self._style_sheet, source.iter("style")))
        for child in source:
            self._copy(child, root, 1)
        self.svg: bytes = tostring(root)

    def _copy(self, element: Element, parent: Element, depth: int) -> None:
        self._count(element, depth)
        tag = element.tag
        if tag in _LEFT_OUT_TAGS:
            self.left_out.add(_LEFT_OUT_TAGS[tag])
        elif tag in _SHAPES:
            SubElement(parent, tag, self._attributes(element))
        elif tag == "use":
            self._copy_used(element, parent, depth)
        elif tag in _GROUPS or tag == "svg":
            group = SubElement(parent, "svg" if tag == "svg" else "g", self._attributes(element))
            for child in element:
                self._copy(child, group, depth + 1)

    def _count(self, element: Element, depth: int) -> None:
        """Each copy counts, since a few lines of `use` can stand for millions of shapes."""
        self._elements += 1
        self._characters += sum(map(len, element.attrib.values()))
        if depth > limits.XML_DEPTH:
            raise ValueError(f"more than the limit of {limits.XML_DEPTH} levels of nesting, with its clones")
        if self._elements > limits.ARTWORK_ELEMENTS:
            raise ValueError(f"more than the limit of {limits.ARTWORK_ELEMENTS} elements, with its clones")
        if self._characters > limits.ARTWORK_BYTES:
            raise ValueError(f"larger than the limit of {limits.ARTWORK_BYTES // 1024} kB, with its clones")

    def _linked(self, element: Element) -> Element | None:
        """What an element refers to, if that is in the same file."""
        link = next((value for name, value in element.items() if name.rpartition(":")[2] == "href"), "")
        return self._by_id.get(link[1:]) if link.startswith("#") else None

    def _copy_used(self, use: Element, parent: Element, depth: int) -> None:
        if (used := self._linked(use)) is None:
            self.left_out.add("links")
            return
        attributes = self._attributes(use)
        x, y = (attributes.pop(name, "0") for name in "xy")
        size = {name: attributes.pop(name) for name in ("width", "height") if name in attributes}
        attributes["transform"] = f"{attributes.get('transform', '')} translate({x}, {y})"
        if used.tag == "symbol":
            viewport = Element("svg", used.attrib | size)
            viewport.extend(used)
            used = viewport
        self._copy(used, SubElement(parent, "g", attributes), depth + 1)

    def _attributes(self, element: Element) -> dict[str, str]:
        kept = {name: value for name, value in element.items() if name in _KEPT - _LOOK}
        style = self._css(_declarations(element.get("style", "")))
        return kept | self._look(element.attrib) | ({"style": style} if style else {})

    def _look(self, values: dict[str, str]) -> dict[str, str]:
        self.left_out |= {own for name, own in _LEFT_OUT_LOOK.items() if values.get(name, "none") != "none"}
        look = {name: value for name, value in values.items() if name in _LOOK and value != "inherit"}
        return {name: self._plain_paint(value)[:_LONGEST_LOOK] for name, value in look.items()}

    def _css(self, values: dict[str, str]) -> str:
        return "".join(f"{name}:{value};" for name, value in self._look(values).items())

    def _plain_paint(self, value: str) -> str:
        """A pattern becomes grey, and a gradient its middle colour. One that fades out is a mere gloss."""
        if not value.startswith("url("):
            return value
        self.left_out.add("gradients and patterns")
        match = _PAINT_BY_ID.match(value)
        paint = self._by_id.get(match[1]) if match else None
        if paint is not None and not len(paint):  # Inkscape keeps the stops in a gradient of their own
            paint = self._linked(paint)
        if paint is None or not len(paint):
            return "gray"
        stops = [stop.attrib | _declarations(stop.get("style", "")) for stop in paint[:_MOST_STOPS]]
        if any(_FADED.fullmatch(stop.get("stop-opacity", "1")) for stop in stops):
            return "none"
        return stops[len(stops) // 2].get("stop-color", "gray")

    def _style_sheet(self, style: Element) -> str:
        """Its rules for a tag, a class or an id."""
        rules = []
        for rule in _without_comments(style.text or "").split("}"):
            selector, _, body = rule.partition("{")
            selector = " ".join(selector.rpartition(";")[2].split())
            if _PLAIN_SELECTOR.fullmatch(selector) and (css := self._css(_declarations(body))):
                rules.append(f"{selector}{{{css}}}")
        self._characters += sum(map(len, rules))
        return "".join(rules)
