"""A face as a 3D printer can make it: in one ink, and without the detail that a nozzle would clog."""

from dataclasses import replace

from dialgen.config.model import Config
from dialgen.dial.model import Face
from dialgen.drawing.shapes import Item, Label, Shape, visible
from dialgen.geometry import planar

_OPENING = 0.47  # of a stroke's width: the radius that must fit into every part of a filled shape
_EDGE_MM = 0.16
EDGE_ROLES = ("outline", "ring-edge", "map-edge")  # where a part ends, which is no marking


def for_nozzle(face: Face, config: Config) -> Face:
    return replace(face, drawing=replace(face.drawing, items=printable(face.drawing.items, config)))


def printable(items: list[Item], config: Config) -> list[Item]:
    assert config.print3d
    stroke_mm, colour = config.print3d.stroke_mm, config.style.ink
    kept: list[Item] = []
    for item in visible(items):
        if isinstance(item, Label):
            kept.append(replace(item, colour=colour))
        elif item.role in EDGE_ROLES:
            kept.append(replace(item, ink=replace(item.ink, width_mm=_EDGE_MM)))
        elif not item.ink.wash and item.role != "pin":
            kept.append(_widened(item, stroke_mm, colour))
    return visible(kept)


def _widened(shape: Shape, stroke_mm: float, colour: str) -> Shape:
    """A line is made as wide as a stroke. A filled shape loses whatever is narrower."""
    ink = shape.ink
    if not ink.stroke:
        radius_mm = _OPENING * stroke_mm
        opened = shape.area.buffer(-radius_mm).buffer(radius_mm, quad_segs=3)
        return replace(shape, paths=planar.rings(opened), ink=replace(ink, fill=colour))
    dash_mm = tuple(max(length_mm, stroke_mm) for length_mm in ink.dash_mm)
    width_mm = max(ink.width_mm, stroke_mm)
    return replace(
        shape, ink=replace(ink, stroke=colour, width_mm=width_mm, fill=ink.fill and colour, dash_mm=dash_mm)
    )
