"""A hemisphere seen from above its pole, turned to the site."""

import json
from functools import cache
from importlib.resources import files

import numpy as np
import shapely

from dialgen.arrays import Array
from dialgen.artwork.disc import shadow_angle_rad
from dialgen.config.site import Site
from dialgen.drawing.shapes import Ink, Item, Shape, filled, line
from dialgen.geometry import planar
from dialgen.theme import WHITE, Theme


@cache
def _land(side: int) -> shapely.Geometry:
    """Made with Natural Earth; scripts/derive_land.py describes the file."""
    maps = json.loads(files(__package__).joinpath("land.json").read_text("utf-8"))
    polygons = [shapely.Polygon(edge, lakes) for edge, *lakes in maps["north" if side > 0 else "south"]]
    return shapely.union_all(shapely.buffer(np.array(polygons), 0))


def polar_map(site: Site, theme: Theme, side: int, centre: Array, radius_mm: float) -> list[Item]:
    def angle_rad(longitude_rad: Array) -> Array:
        # It is noon on a meridian when the site's hour angle is their difference in longitude.
        return shadow_angle_rad(side, np.radians(site.longitude_deg) - longitude_rad)

    def projected(points: Array) -> Array:
        return planar.polar(
            centre, radius_mm * np.hypot(*points.T), angle_rad(np.arctan2(points[:, 1], points[:, 0]))
        )

    world, land = planar.disc(centre, radius_mm), shapely.transform(_land(side), projected)
    coasts = planar.clipped(filled(land, theme.fine).strokes, world)
    meridians = [
        planar.polar(centre, radius_mm * np.array([1 / 6, 1]), a)
        for a in angle_rad(np.radians(np.arange(0, 360, 15)))
    ]
    parallels = [planar.arc(centre, radius_mm * share, 0, 2 * np.pi) for share in np.arange(1, 6) / 6]
    hairline = theme.stroke(theme.style.fine_mm * 0.65, theme.style.faint)
    red = theme.stroke(theme.style.medium_mm, theme.style.second)
    items: list[Item] = [
        filled(world, theme.wash(theme.style.night), "sea"),
        filled(land & world, theme.wash(theme.style.tint, hatch_mm=theme.mm(0.8, 0.6)), "land"),
        Shape(meridians + parallels, hairline, "graticule"),
        Shape(coasts, theme.stroke(theme.style.fine_mm * 1.3), "coast"),
        filled(world, theme.medium, "frame"),
        line([centre, planar.polar(centre, radius_mm, np.pi)], red, "meridian"),
    ]
    if theme.printed_stroke_mm:  # coasts and a grid would run together, so the land is solid
        clear = shapely.LineString([centre, planar.polar(centre, radius_mm, np.pi)]).buffer(2 * red.width_mm)
        items[1:4] = [
            filled((land & world) - clear - planar.disc(centre, radius_mm / 6), theme.solid, "coast")
        ]
    # On the other hemisphere's face, the mark is where the site's meridian leaves the map.
    spot = planar.polar(centre, radius_mm * min(1 - side * site.latitude_deg / 90, 1), np.pi)
    if side * site.latitude_deg >= 0:
        ring = planar.disc(spot, theme.mm(1.5, 0.8))
        items += [filled(ring, theme.wash(WHITE)), filled(ring, red, "site")]
    dot = filled(planar.disc(spot, theme.mm(0.7, 0.4)), Ink(fill=theme.style.second), "site")
    return [*items, dot]
