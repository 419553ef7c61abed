"""A drawing as SVG at true size: plain paths, with no text, transform, clip or style sheet."""

from typing import Any

from dialgen.drawing.fonts import Glyph
from dialgen.drawing.shapes import Drawing, Item, Label, Shape, visible
from dialgen.writers.path_data import glyph_data, label_data, shape_data

_CLONED_GLYPH_SIZE = 5.0


def svg_bytes(drawing: Drawing) -> bytes:
    return f'<?xml version="1.0" encoding="utf-8"?>\n{svg_text(drawing)}\n'.encode()


def svg_text(drawing: Drawing, glyph_prefix: str = "") -> str:
    """With a `glyph_prefix` for their ids, glyphs are stored once and cloned, which only browsers do well."""
    import svgwrite  # slow to import, and a build leaves that to its second process

    width, height = _number(drawing.width_mm), _number(drawing.height_mm)
    # debug=False allows data-* attributes, but then lets NaN through; path_data.py refuses it.
    document = svgwrite.Drawing(
        size=(f"{width}mm", f"{height}mm"), viewBox=f"0 0 {width} {height}", debug=False
    )
    if drawing.title:
        document.set_desc(title=drawing.title)
    glyph_ids: dict[Glyph, str] = {}
    for item in visible(drawing.items):
        if isinstance(item, Shape):
            element = document.path(d=shape_data(item))
        elif glyph_prefix:
            element = _cloned_label(document, item, glyph_ids, glyph_prefix)
        else:
            element = document.path(d=label_data(item))
        element.attribs.update(_attributes(item))
        document.add(element)
    # Within attributes and text, "<" is escaped, so this finds only the elements.
    return str(document.tostring()).replace("<path", "\n<path")


def _cloned_label(document: Any, label: Label, glyph_ids: dict[Glyph, str], prefix: str) -> Any:
    group = document.g()
    rows = (label.matrices / (_CLONED_GLYPH_SIZE, _CLONED_GLYPH_SIZE, 1)).tolist()
    for glyph, ((a, c, x), (b, d, y)) in zip(label.glyphs, rows, strict=True):
        if glyph not in glyph_ids:
            glyph_ids[glyph] = f"{prefix}{len(glyph_ids)}"
            document.defs.add(document.path(d=glyph_data(glyph, _CLONED_GLYPH_SIZE), id=glyph_ids[glyph]))
        transform = f"matrix({a:.4g} {b:.4g} {c:.4g} {d:.4g} {x:.2f} {y:.2f})"
        group.add(document.use(f"#{glyph_ids[glyph]}", transform=transform))
    return group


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
