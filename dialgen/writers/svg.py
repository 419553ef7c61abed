"""A drawing as SVG at true size: plain paths, with no text, transform, clip or style sheet."""

from typing import Any

from dialgen.drawing.shapes import Drawing, Item, Label, Shape, visible
from dialgen.writers.path_data import label_data, shape_data


def svg_bytes(drawing: Drawing) -> bytes:
    return as_file(svg_text(drawing))


def as_file(svg: str) -> bytes:
    return f'<?xml version="1.0" encoding="utf-8"?>\n{svg}\n'.encode()


def svg_text(drawing: Drawing) -> str:
    """The element alone, as a page can hold it."""
    import svgwrite  # slow to import, and a build leaves that to its second process

    width, height = _number(drawing.width_mm), _number(drawing.height_mm)
    # debug=False allows data-* attributes, but then lets NaN through; path_data.py refuses it.
    document = svgwrite.Drawing(
        size=(f"{width}mm", f"{height}mm"), viewBox=f"0 0 {width} {height}", debug=False
    )
    if drawing.title:
        document.set_desc(title=drawing.title)
    for item in visible(drawing.items):
        element = document.path(d=shape_data(item) if isinstance(item, Shape) else label_data(item))
        element.attribs.update(_attributes(item))
        document.add(element)
    # Within attributes and text, "<" is escaped, so this finds only the elements.
    return str(document.tostring()).replace("<path", "\n<path")


def _attributes(item: Item) -> dict[str, Any]:
    attributes = {f"data-{name}": value for name, value in item.data.items()}
    if item.role:
        attributes["class"] = item.role
    if isinstance(item, Label):
        return attributes | {"aria-label": item.text.replace("\u00a0", " "), "fill": item.colour}
    ink = item.ink
    attributes["fill"] = ink.fill or "none"
    if ink.stroke:
        attributes |= {
            "stroke": ink.stroke,
            "stroke-width": _number(ink.width_mm),
            "stroke-linejoin": "round",
        }
    if ink.round_ends:
        attributes["stroke-linecap"] = "round"
    if ink.dash_mm:
        attributes["stroke-dasharray"] = " ".join(map(_number, ink.dash_mm))
    return attributes


def _number(value: float) -> str:
    return f"{value:.4f}".rstrip("0").rstrip(".")
