"""The ceiling's lines and lettering."""

import shapely

from dialgen.artwork.frame import Frame
from dialgen.artwork.holes import hole_diameter_mm
from dialgen.artwork.hours import Numerals, mostly_summer_time
from dialgen.artwork.legend import Legend
from dialgen.artwork.ornament import sunburst
from dialgen.artwork.spot_plate import NUMERAL_MARGIN, numbered_lines, spot_drawing, spot_lines
from dialgen.config.model import Config
from dialgen.dial.model import BY_MIRROR, Dial, Face
from dialgen.drawing.shapes import Item, clipped_to, filled
from dialgen.geometry import planar
from dialgen.geometry.gnomons import Ball, Bodies, Solids
from dialgen.geometry.spots import Spot
from dialgen.records import record
from dialgen.sun.sky import UP
from dialgen.theme import Theme

from . import Reflection
from .room import Room, room

MIRROR = 0 * UP
LARGEST_PANEL_MM = 580.0  # a larger dial is painted on the ceiling itself
_ASPECT = 0.75
_LEAST_DEPTH_MM = 55
_LETTERED_AS = 0.8  # a plate of this share of the size, since a ceiling is read from close by
_SUN_MM = (7.0, 15.0)  # the least and the greatest radius of the Sun over the window, on a 180 mm plate


@record(eq=False, kw_only=True)
class CeilingDial(Dial):
    """A ceiling with the place of its mirror, which its kits need."""

    room: Room


def design(config: Config) -> CeilingDial:
    frame = _frame(config)
    theme = frame.theme
    depth_mm = frame.depth_mm + NUMERAL_MARGIN * theme.numeral_mm
    own = room(config, frame, depth_mm)
    spot = Spot.of_mirror(own.ceiling, MIRROR, UP)
    lines = spot_lines(config, frame, spot, frame.contour(depth_mm) & own.lit, shapely.Polygon())
    items, taken = numbered_lines(lines)
    sun, behind_sun = _sun(
        frame, own, shapely.union_all([taken, *(label.footprint for label in lines.placer.labels)])
    )

    numerals = Numerals(config, theme, mostly_summer_time(config))
    legend = Legend(config, theme, numerals)
    lines.explain(legend)
    legend.both_ends_key(numerals)
    legend.maker_note(theme.words("plate.mirror", facing=config.mount.facing_deg, **measures(own)))
    face = Face(
        "face",
        spot_drawing(frame, legend, [*items, *sun], taken | behind_sun, has_emblem=bool(sun)),
        own.ceiling,
        frame.outline,
        BY_MIRROR,
        nodus=MIRROR,
        holes=frame.holes,
        maker_notes=legend.maker_notes,
        mirror=UP,
    )
    gnomon = Bodies(Solids(mirrors=(Ball(MIRROR, own.mirror_mm),)), {"mirror": own.mirror_xy[None]})
    return CeilingDial(
        config=config, faces=[face], gnomon=gnomon, room=own, remarks=[theme.words("note.mirror")]
    )


def measures(own: Room) -> dict[str, float]:
    return {"height": own.height_mm, "diameter": own.mirror_mm, "along": float(own.mirror_xy[0])}


def _frame(config: Config) -> Frame:
    settings = config.dial_as(Reflection)
    width_mm, *given_mm = settings.size_mm
    depth_mm = given_mm[0] if given_mm else float(max(round(_ASPECT * width_mm), _LEAST_DEPTH_MM))
    shorter_mm = min(width_mm, depth_mm)
    theme = Theme.of(config, _LETTERED_AS * min((width_mm * depth_mm) ** 0.5, 1.25 * shorter_mm))
    has_holes = settings.holes_mm or max(width_mm, depth_mm) <= LARGEST_PANEL_MM
    return Frame(
        "rectangle", width_mm, depth_mm, theme, None, hole_diameter_mm(config, shorter_mm) if has_holes else 0
    )


def _sun(frame: Frame, own: Room, taken: shapely.Geometry) -> tuple[list[Item], shapely.Geometry]:
    """Half a Sun that rises over the window, if there is room for one; and the ground that it takes."""
    theme, centre = frame.theme, own.mirror_xy - (0, frame.depth_mm)
    radius_mm = min(0.85 * taken.distance(shapely.Point(centre)), theme.mm(_SUN_MM[1]))
    rays = sunburst(theme, centre, 0.4 * radius_mm, radius_mm)
    if not (rays and radius_mm > theme.mm(_SUN_MM[0])):
        return [], shapely.Polygon()
    disc = planar.disc(centre, 0.34 * radius_mm)
    items = [filled(disc, theme.wash(theme.style.tint)), filled(disc, theme.medium, "ornament"), *rays]
    return clipped_to(items, frame.field), planar.disc(centre, radius_mm)
