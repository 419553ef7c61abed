"""Puts the user's own artwork on the faces of a dial of any type."""

import warnings
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
import shapely
from shapely import Geometry

from dialgen.artwork.artwork_place import BACKGROUND, placed, placement, turning_ground
from dialgen.config.artwork_settings import KEY, OwnArtwork
from dialgen.config.model import Config
from dialgen.dial.model import TURNS, Dial, Face, settings_of
from dialgen.drawing.shapes import Ink, Item, Label, Shape, filled, visible
from dialgen.errors import DialgenWarning, quoted, warn
from dialgen.geometry import planar
from dialgen.theme import Theme

ROLE = "artwork"
_LUMA = np.array([0.299, 0.587, 0.114]) / 255  # ITU-R BT.601
_LIGHTEST_ENGRAVED = 0.62  # a paler colour is hatched
_PARTING_MM = 0.3  # between two dark colours, which one-colour engraving would merge
_LETTERING_GAP_MM = 0.5
_TOLERANCE_MM = 0.005
_LINES = ("-line", "-mark", "-ticks", "noon-analemma")  # how the roles of what is read end
_FITTINGS = {"gnomon": "the gnomon's foot", "fixing-hole": "a fixing hole", "pin": "a pin's hole"}


def design_with_artwork(design: Callable[[Config], Dial], config: Config) -> Dial:
    """A first design shows where the artwork goes. The second letters the plate around it."""
    settings = settings_of(config)
    if not settings.artwork:
        return design(config)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", DialgenWarning)  # the second design gives them
        bare = design(config)
    entries: list[OwnArtwork] = []
    for entry in settings.artwork:
        entries.append(placed(config, bare.faces, entry, entries))
    dial = design(replace(config, dial=replace(settings, artwork=tuple(entries))))
    faces, doubts = [], _lost_lettering(bare.faces, dial.faces)
    for face in dial.faces:
        for entry in entries:
            face, covered = _with_entry(config, face, entry)
            doubts += [f"{quoted(entry.file)} {own}" for own in covered]
        faces.append(face)
    for doubt in dict.fromkeys(doubts):
        warn(f"{config.where(KEY)}: {doubt}")
    return replace(dial, faces=faces)


def _with_entry(config: Config, face: Face, entry: OwnArtwork) -> tuple[Face, list[str]]:
    """The face with one piece of artwork on it, and what that is in the way of."""
    theme = Theme.of(config, min(face.drawing.width_mm, face.drawing.height_mm))
    gap_mm = theme.mm(_LETTERING_GAP_MM, 0.3)
    items = _without_background(face.drawing.items, entry.ground.buffer(gap_mm) if entry.ground else None)
    areas = _inked_areas(config, theme, face, entry)
    ink = shapely.union_all([area for _, area in areas])
    shapely.prepare(ink)
    doubts = _covered(items, ink)
    # Numerals and dates have their places, so there it is the artwork that gives way.
    labels = [own for own in items if isinstance(own, Label) and ink.dwithin(own.footprint, gap_mm)]
    if labels:
        doubts.append(f"is cut away around lettering that cannot move, such as {quoted(labels[0].text)}")
    lettered = shapely.union_all([own.footprint.buffer(gap_mm, quad_segs=2) for own in labels])
    data = {TURNS: "ring"} if turning_ground(face).contains(entry.ground) else {}
    for own_ink, area in areas:
        pieces = planar.pieces(area - lettered if labels else area, "Polygon")
        items += [replace(filled(piece, own_ink, ROLE), data=data) for piece in pieces]
    return replace(face, drawing=replace(face.drawing, items=items)), doubts


def _inked_areas(config: Config, theme: Theme, face: Face, entry: OwnArtwork) -> list[tuple[Ink, Geometry]]:
    """In its own colours. Where only one is to be had, dark ones are solid and pale ones hatched."""
    assert entry.picture
    matrix = placement(entry, face)
    is_pale = [bool(_LUMA @ colour > _LIGHTEST_ENGRAVED) for colour, _ in entry.picture.areas]
    parting_mm = max(_PARTING_MM, theme.printed_stroke_mm) if config.laser or config.print3d else 0.0
    found: list[tuple[Ink, Geometry]] = []
    above: Geometry = shapely.Polygon()
    for (colour, area), pale in reversed(list(zip(entry.picture.areas, is_pale, strict=True))):
        area, code = planar.mapped_geometry(area, matrix).simplify(_TOLERANCE_MM), "#" + bytes(colour).hex()
        if pale and not all(is_pale):
            found.append((theme.wash(code, theme.tint.hatch_mm), area.buffer(0)))
            continue
        found.append((Ink(fill=code), area.buffer(0) - above))
        if parting_mm:
            above |= area.buffer(parting_mm, quad_segs=2)
    return found[::-1]


def _without_background(items: Sequence[Item], ground: Geometry) -> list[Item]:
    """An ornament that the artwork touches goes altogether. A map is cut away under it."""
    kept: list[Item] = []
    for item in items:
        if isinstance(item, Label):
            kept.append(item)
        elif item.role == "ornament":
            if not shapely.multipoints(item.points).convex_hull.intersects(ground):
                kept.append(item)
        elif item.role in BACKGROUND:
            kept.append(replace(item, paths=planar.clipped(item.strokes, ground, inside=False), closed=False))
        elif item.ink.hatch_mm and item.area.intersects(ground):
            kept.append(replace(item, paths=planar.rings(item.area - ground)))
        else:
            kept.append(item)
    return visible(kept)


def _covered(items: Sequence[Item], ink: Geometry) -> list[str]:
    shapes = [own for own in items if isinstance(own, Shape) and ink.intersects(planar.lines(own.strokes))]
    doubts = [f"covers {name}" for role, name in _FITTINGS.items() if any(own.role == role for own in shapes)]
    if any(own.role.endswith(_LINES) for own in shapes):
        doubts.append("covers lines that the dial is read by; move it, or make it narrower")
    if any(own.role == ROLE for own in shapes):
        doubts.append("covers other artwork")
    return doubts


def _lost_lettering(before: Sequence[Face], after: Sequence[Face]) -> list[str]:
    def labels(face: Face) -> list[Label]:
        return [own for own in face.drawing.labels("label") if "ornament" not in own.role.split()]

    for bare, face in zip(before, after, strict=True):
        # By words, since a legend that moves may break its rows elsewhere.
        words = {"·", *(word for label in labels(face) for word in label.text.split())}
        if lost := [label.text for label in labels(bare) if not words.issuperset(label.text.split())]:
            return [f"leaves no room for some of the lettering, such as {quoted(lost[0])}"]
    return []
