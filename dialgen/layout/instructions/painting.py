"""How parts look in pictures: simplified, then coloured as they are, picked out, or left pale."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from dialgen.arrays import Array
from dialgen.drawing.shapes import Ink, Item, Label, Shape, filled, visible
from dialgen.geometry import planar
from dialgen.kits.parts import Kit, Part
from dialgen.layout.camera import Seen
from dialgen.records import record
from dialgen.theme import WHITE

_FACE_LINES = ("hour-line", "hour-mark", "date-line", "frame", "coast", "north-mark", "ellipse", "date-scale")
_DETAIL = 1 / 700  # of a part's size: the least that a picture shows
_BLACK = "#1c1a17"


@record()
class Look:
    """The colours of a part in a picture, and the weight of its outline."""

    face: str
    sheet: str
    edge: str
    bought: str
    outline: str
    outline_mm: float
    art: str


NATURAL = Look("#fffcf3", "#ebdcba", "#a8926a", "#6b6f75", _BLACK, 0.2, _BLACK)
# These two differ in tone and in line weight, so they can be told apart in black and white.
PICKED = Look("#fbd98f", "#f2b64c", "#a86f14", "#3a3d42", _BLACK, 0.4, "#4a3408")
PALE = Look(WHITE, WHITE, "#e2e2e2", "#c4c4c4", "#6e6e6e", 0.16, "#a3a3a3")


def painted(seen: Sequence[Seen], look: Look) -> list[Item]:
    items: list[Item] = []
    for own in seen:
        back = look.bought if own.part.bought else look.sheet
        front = look.face if own.part.face else back
        if own.whole.area > own.front.area + own.back.area + 0.01:
            items.append(filled(own.whole, Ink(fill=look.edge)))
        items += [
            filled(region, Ink(fill=_mixed(look.edge, look.face, light))) for light, region in own.shades
        ]
        items += [filled(own.front, Ink(fill=front)), filled(own.back, Ink(fill=back))]
        items += [filled(patch, Ink(look.outline, look.outline_mm / 2)) for patch in own.patches]
        items += [in_colour(item, look.art) for item in own.art]
    for own in seen:
        items.append(filled(own.whole, Ink(look.outline, look.outline_mm), "part"))
        if own.part.surface.radius_mm:  # its near side stands in front of its far one
            items.append(filled(own.back, Ink(look.outline, look.outline_mm)))
    return visible(items)


def _mixed(dark: str, pale: str, light: float) -> str:
    ends = np.array([list(bytes.fromhex(colour[1:])) for colour in (dark, pale)])
    return "#" + bytes(np.rint(ends[0] + light**2 * (ends[1] - ends[0])).astype(np.uint8)).hex()


def in_colour(item: Item, colour: str) -> Item:
    if isinstance(item, Label):
        return replace(item, colour=colour)
    return replace(item, ink=Ink(colour, 0.06))


def sketched_kit(kit: Kit) -> Kit:
    parts, spares, tools = ([sketched(part) for part in own] for own in (kit.parts, kit.spares, kit.tools))
    scenery = [sketched(part) for part in kit.scenery]
    return replace(kit, parts=parts, spares=spares, tools=tools, scenery=scenery)


def sketched(part: Part) -> Part:
    """With no more corners and artwork than a picture can show."""
    left, top, right, bottom = part.shape.bounds
    tolerance_mm = _DETAIL * max(right - left, bottom - top)
    art = sketched_art(part.art, tolerance_mm, part.shows_face)
    return replace(part, shape=part.shape.simplify(tolerance_mm), art=art)


def sketched_art(items: Sequence[Item], tolerance_mm: float, is_face: bool) -> list[Item]:
    """All the lines as one shape, then the labels. Of a face, only its main lines and numerals."""
    paths: list[Array] = []
    labels: list[Item] = []
    for item in visible(items):
        if isinstance(item, Label):
            if item.role == "label hour-label" or not is_face:
                labels.append(item)
        elif not item.ink.wash and (_is_main_line(item) or not is_face):
            paths += item.strokes
    return visible([Shape(simplified(paths, tolerance_mm), Ink()), *labels])


def _is_main_line(shape: Shape) -> bool:
    """Of hours only the whole ones, and of dates no dotted ones: more would print as a black patch."""
    if shape.role == "date-line" and shape.ink.dash_mm:
        return False
    return shape.role in _FACE_LINES and shape.data.get("time", ":00").endswith(":00")


def simplified(paths: Sequence[Array], tolerance_mm: float) -> list[Array]:
    if not len(paths):
        return []
    members = shapely.simplify(shapely.get_parts(planar.lines(paths)), tolerance_mm, preserve_topology=False)
    return np.split(shapely.get_coordinates(members), np.cumsum(shapely.get_num_coordinates(members))[:-1])
