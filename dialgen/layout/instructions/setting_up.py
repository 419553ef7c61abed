"""How to check a dial, level it and turn it to true north, in pictures and words."""

import numpy as np
import shapely

from dialgen.arrays import Array, unit
from dialgen.dial.model import BY_DATE, BY_NODUS, BY_STYLE, Dial
from dialgen.drawing.shapes import Ink, Item, Shape, arrow, bounds, filled, line, moved
from dialgen.drawing.text import LEFT, RIGHT
from dialgen.geometry import planar
from dialgen.geometry.surface import Surface
from dialgen.kits.parts import Kit, Part
from dialgen.layout.instructions.painting import NATURAL, PICKED, painted
from dialgen.layout.instructions.scenes import Move, Scene, corners_of
from dialgen.layout.perspective import Camera, seen_from
from dialgen.sun.sky import altitude_deg, from_horizontal
from dialgen.theme import WHITE, Theme

_VIEW_SIZE_MM = (52.0, 38.0)
_LARGEST_TURNED_MM = 1000.0
# A turn moves the reading by about the sine of the latitude, so in the tropics a watch is no guide.
_LEAST_LATITUDE_FOR_WATCH_DEG = 25.0
_LOOKS_DOWN_DEG = -20.0
_GLANCING_DEG = 20.0
_PEDESTAL_M = 1.0  # a child can still see a level face
_EYE_M, _READING_DISTANCE_M, _LOWEST_MOUNT_M = 1.6, 1.0, 0.8
_SQUARE_SIZE = 0.36  # of the plate's width
_LEVEL_SIZE_MM = (17.0, 3.4)
_LABEL_MM = 2.6


def square_check(dial: Dial, kit: Kit) -> Scene | None:
    """A set square against the gnomon, unless the kit has its own gauge.

    A bent face has no place for one, and a gnomon that moves with the date may be a person. Threads,
    a mirror and a gnomon that is turned to the Sun do not stand on the face.
    """
    face = dial.faces[0]
    if kit.tools or face.surface.radius_mm or face.read_by not in (BY_STYLE, BY_NODUS, BY_DATE):
        return None
    solids = dial.gnomon.solids(face.surface)
    points = np.vstack(
        [*(stick.ends for stick in solids.sticks), *(slab.reshape(-1, 3) for slab in solids.slabs)]
    )
    plan = face.surface.to_flat(points)
    foot_xy = face.surface.to_flat(points[face.surface.heights_mm(points).argmax()])
    # It stands across the gnomon's longest reach over the plate, or beside a rod, which has none.
    reach = plan[np.hypot(*(plan - foot_xy).T).argmax()] - foot_xy
    x, y = unit(reach) if np.hypot(*reach) > 1e-3 else (0, 1)
    aside, size_mm = y * face.surface.x_axis - x * face.surface.y_axis, _SQUARE_SIZE * face.drawing.width_mm
    triangle = shapely.Polygon([(0, 0), (0.8 * size_mm, 0), (0, -size_mm)])
    surface = Surface(
        face.surface.to_space(foot_xy + 0.3 * reach) + aside * size_mm / 40, aside, -face.surface.normal
    )
    square = Part("set-square", surface, triangle - planar.inset(triangle, size_mm / 7), size_mm / 100)
    return Scene(kit.parts, [Move([square], np.zeros(3))])


def side_view(dial: Dial, kit: Kit, theme: Theme) -> list[Item]:
    """From the side, on level ground or a plumb wall, with the angle that must be right."""
    mount = dial.mount
    eye_deg = 90.0 if mount.on_axis else mount.facing_deg + 90  # north, or the plate's front, is on the right
    parts = [*kit.parts, *kit.scenery]
    camera = Camera.fitted(from_horizontal(eye_deg, 0), corners_of(parts), _VIEW_SIZE_MM)
    items = painted(seen_from(camera, parts), NATURAL)
    left, top, right, bottom = bounds(items)
    length_mm, height_mm = _LEVEL_SIZE_MM
    if mount.kind == "wall":
        items += _ground((left, top - length_mm - 3), (left, bottom + 3), theme)
        return items + moved(_spirit_level(theme), left + height_mm / 2, top - length_mm / 2 - 2, np.pi / 2)
    if mount.kind == "ceiling":
        return items + moved(_spirit_level(theme), (left + right) / 2, top + height_mm)
    if not mount.hangs:
        items += _ground((left - length_mm - 4, bottom), (right + 4, bottom), theme)
        items += moved(_spirit_level(theme), left - length_mm / 2 - 2, bottom - height_mm / 2)
    if mount.on_axis:
        towards = dial.config.site.sky.hemisphere
        return items + _angle(camera.project(np.zeros(3)), towards, mount.tilt_deg, theme)
    if mount.tilt_deg and not mount.is_portable:
        plate = dial.faces[0]
        lower_edge = plate.surface.to_space((0, plate.drawing.height_mm))
        items += _angle(camera.project(lower_edge), -1, mount.tilt_deg, theme)
    return items


def _ground(start: tuple[float, float], end: tuple[float, float], theme: Theme) -> list[Item]:
    """A line that is hatched on its right."""
    edge = shapely.LineString([start, end])
    hatching = planar.hatched(edge.buffer(2, single_sided=True), 1.2)
    return [Shape(hatching, theme.faint), line([start, end], theme.medium)]


def _spirit_level(theme: Theme) -> list[Item]:
    half_x, half_y = np.array(_LEVEL_SIZE_MM) / 2
    vial = shapely.LineString([(-2.6, 0), (2.6, 0)]).buffer(0.9, quad_segs=4)
    bubble = shapely.LineString([(-0.5, 0), (0.5, 0)]).buffer(0.55, quad_segs=4)
    return [
        filled(shapely.box(-half_x, -half_y, half_x, half_y), Ink(theme.style.ink, 0.25, PICKED.sheet)),
        filled(vial, Ink(theme.style.ink, 0.15, WHITE)),
        filled(bubble, theme.stroke(0.15)),
    ]


def _angle(corner: Array, towards: int, angle_deg: float, theme: Theme) -> list[Item]:
    """Up from the level, opening to the right (1) or the left (-1)."""
    reach_mm, colour = 0.62 * _VIEW_SIZE_MM[1], theme.style.second
    level_rad = towards * np.pi / 2
    raised_rad = level_rad - towards * np.radians(angle_deg)
    dashed = theme.stroke(0.18, colour, (1.2, 0.8))
    legs = [
        line([corner, planar.polar(corner, reach_mm + 3, leg_rad)], dashed)
        for leg_rad in (level_rad, raised_rad)
    ]
    at = planar.polar(corner, reach_mm + 4, (level_rad + raised_rad) / 2)
    text = f"{theme.words.number(angle_deg, 1, trim=True)}°"
    label = theme.pen(_LABEL_MM, colour, bold=True).label(text, at, LEFT if towards > 0 else RIGHT)
    arc = line(planar.arc(corner, reach_mm, level_rad, raised_rad), theme.stroke(0.25, colour))
    return [*legs, arc, filled(label.footprint.buffer(0.4), Ink(fill=WHITE)), label]


def top_view(dial: Dial, kit: Kit, theme: Theme) -> list[Item]:
    """From above with north up, and the bearing that a tilted plate faces."""
    parts = [*kit.parts, *kit.scenery]
    camera = Camera.fitted(from_horizontal(180, 89.999), corners_of(parts), (_VIEW_SIZE_MM[1],) * 2)
    items = painted(seen_from(camera, parts), NATURAL)
    left, top, right, bottom = bounds(items)
    centre, reach_mm = np.array([left + right, top + bottom]) / 2, 0.5 * _VIEW_SIZE_MM[1] + 5
    ink, pen = theme.stroke(0.35, theme.style.second), theme.pen(_LABEL_MM, theme.style.second, bold=True)
    if dial.mount.is_portable:
        sun = planar.polar(centre, reach_mm + 14, np.radians(dial.mount.facing_deg))
        rays = [planar.polar(sun, np.array([3.2, 5]), turn) for turn in np.arange(12) * np.pi / 6]
        towards = arrow(sun + 0.35 * (centre - sun) / 2, sun + 0.45 * (centre - sun), ink, 3.5)
        return [*items, *towards, filled(planar.disc(sun, 2.4), ink), Shape(rays, ink)]
    x = centre[0] + reach_mm + 12
    items += arrow((x, centre[1] + 12), (x, centre[1] - 12), ink, 3.5)
    items.append(pen.label(theme.words("compass.n"), (x, centre[1] - 15)))
    if dial.mount.kind in ("wall", "slope", "ceiling"):
        facing_rad = np.radians(dial.mount.facing_deg)
        items += arrow(centre, planar.polar(centre, reach_mm, facing_rad), ink, 3.5)
        text = f"{theme.words.number(dial.mount.facing_deg, 1, trim=True)}°"
        items.append(pen.label(text, planar.polar(centre, reach_mm + 4, facing_rad)))
    return items


def levelling(dial: Dial, theme: Theme) -> list[str]:
    words, mount = theme.words, dial.mount
    pole = words("page.pole_north" if dial.config.site.latitude_deg >= 0 else "page.pole_south")
    texts = [words(f"page.level_{mount.kind}", angle=mount.tilt_deg, pole=pole)]
    if mount.kind == "level" and max(dial.settings.size_mm) <= _LARGEST_TURNED_MM:
        texts.append(words("page.mount_low", height=_PEDESTAL_M))
    for face in dial.faces:
        looks_deg = float(altitude_deg(face.surface.normal))
        if mount.on_axis and not face.surface.radius_mm and looks_deg < _LOOKS_DOWN_DEG:
            texts.append(
                words("page.mount_high", angle=round(90 + looks_deg), height=_least_height_m(looks_deg))
            )
    return texts


def _least_height_m(looks_deg: float) -> float:
    """How high a face that looks down must stand, for an adult to see it at more than a glancing angle."""
    downward_rad = np.radians(90 + looks_deg - _GLANCING_DEG)
    return max(_EYE_M - _READING_DISTANCE_M * float(np.tan(downward_rad)), _LOWEST_MOUNT_M)


def aligning(dial: Dial, theme: Theme) -> list[str]:
    words, mount = theme.words, dial.mount
    texts = [words(f"page.align_{mount.kind}", facing=mount.facing_deg)]
    if not (mount.hangs or mount.is_portable):
        is_tropical = abs(dial.config.site.latitude_deg) <= _LEAST_LATITUDE_FOR_WATCH_DEG
        is_large = max(dial.settings.size_mm) > _LARGEST_TURNED_MM
        texts.append(words("page.align_plumb" if is_tropical or is_large else "page.align_watch"))
    return texts
