"""The plate: even hours in a chapter ring or, for clock time, analemmas."""

import numpy as np
import shapely
from shapely import Geometry

from dialgen.arrays import Array
from dialgen.artwork.flat_plate import plate_frame, plate_numerals, plate_surface
from dialgen.artwork.frame import Frame
from dialgen.artwork.hours import FIVE_MINUTES, hour_line, minute_ticks
from dialgen.artwork.legend import Legend
from dialgen.artwork.nodus_lines import NodusLines
from dialgen.artwork.ornament import sunburst
from dialgen.artwork.spot_plate import NUMERAL_MARGIN, numbered_lines, spot_drawing, spot_lines
from dialgen.config.model import Config
from dialgen.dial.model import BY_THREADS, Dial, Face
from dialgen.drawing.shapes import Item, Shape, filled
from dialgen.geometry import planar
from dialgen.geometry.gnomons import Bodies, Solids, Stick
from dialgen.geometry.spots import Spot
from dialgen.records import record

from . import Bifilar
from .threads import Layout, layout

_ASPECT = 0.85
_TICKS_MM = (3.0, 1.4)  # on a 180 mm plate, and at least
_HUB = 0.6  # its radius, in heights of the upper thread; no crossing comes nearer than 0.9
_LARGEST_HUB_MM = 13.0


@record(eq=False, kw_only=True)
class BifilarDial(Dial):
    """A plate with the layout of its threads, which its kits are cut to."""

    layout: Layout


def design(config: Config) -> BifilarDial:
    # Refraction bends the hours, so that they no longer lead to a ring.
    has_ring = not (config.time.has_eot or config.dial_as(Bifilar).refraction)
    frame = plate_frame(config, _ASPECT, chapter_ring=has_ring)
    theme, surface = frame.theme, plate_surface(config, frame.centre)
    depth_mm = frame.depth_mm + (theme.mm(*_TICKS_MM) if has_ring else NUMERAL_MARGIN * theme.numeral_mm)
    own = layout(config, frame, depth_mm, is_centred=has_ring and frame.round)
    threads = surface.to_space(own.ends_xy, np.array(own.heights_mm)[:, None])
    hub = planar.disc(own.centre_xy, min(_HUB * own.heights_mm[0], theme.mm(_LARGEST_HUB_MM)))
    spot = Spot.of_threads(surface, threads)
    lines = spot_lines(config, frame, spot, frame.contour(depth_mm), hub if has_ring else shapely.Polygon())
    items, taken = _in_a_ring(frame, lines, own, hub) if has_ring else numbered_lines(lines)

    numerals = frame.numerals or plate_numerals(config, theme)
    legend = Legend(config, theme, numerals)
    lines.explain(legend)
    if has_ring:
        legend.summer_key(numerals, items)
    else:
        legend.both_ends_key(numerals)
    legend.maker_note(theme.words("plate.threads", **measures(own)))
    face = Face(
        "face",
        spot_drawing(frame, legend, items, taken, has_emblem=has_ring),
        surface,
        frame.outline,
        BY_THREADS,
        holes=frame.holes,
        maker_notes=legend.maker_notes,
        threads=threads,
    )
    solids = Solids(sticks=tuple(Stick(ends, own.diameter_mm) for ends in threads))
    points_xy = {"upper_thread": own.ends_xy[0], "lower_thread": own.ends_xy[1]}
    return BifilarDial(config=config, faces=[face], gnomon=Bodies(solids, points_xy), layout=own)


def measures(own: Layout) -> dict[str, float]:
    return {"upper": own.heights_mm[0], "lower": own.heights_mm[1], "diameter": own.diameter_mm}


def _in_a_ring(frame: Frame, lines: NodusLines, own: Layout, hub: Geometry) -> tuple[list[Item], Geometry]:
    """The whole hours run on beyond the solstices' lines, from the hub to the ring."""
    config, theme, field, centre = lines.config, frame.theme, lines.shadows.field, own.centre_xy

    def ways(hours: Array) -> Array:
        return planar.polar((0, 0), 1, config.site.sky.hemisphere * config.time.mean_hour_angle_rad(hours))

    def at_ring(hours: Array) -> Array:
        return centre + ways(hours) * frame.reach_mm(centre, ways(hours), frame.depth_mm)[:, None]

    lines.draw_hours(30)
    whole = np.array([hour for hour in lines.hours if hour % 1 == 0])
    for hour, end in zip(whole.tolist(), at_ring(whole), strict=True):
        spoke = planar.clipped([np.array([centre, end])], hub, inside=False)
        lines.hours[hour] = [hour_line(spoke, theme.hour_ink(), hour)]
        lines.placer.avoid(lines.hours[hour])
    lines.draw_dates()
    lines.draw_extra_lines()
    lines.placer.region = planar.inset(field, lines.placer.gap_mm)
    lines.label_lines()

    ends = at_ring(FIVE_MINUTES)
    midsummer_rad = config.time.mean_declination_rad(config.time.solstice_days[config.site.latitude_deg < 0])
    nearest = lines.shadows.at(config.time.mean_hour_angle_rad(FIVE_MINUTES), midsummer_rad)
    wanted = shapely.contains_xy(field, *nearest.T) & config.sunlight.in_range(FIVE_MINUTES)
    ticks = minute_ticks(ends, centre - ends, wanted, whole.tolist(), theme.mm(*_TICKS_MM))
    hub_mm = hub.bounds[2] - centre[0]
    items: list[Item] = [
        *lines.washes(),
        *lines.items(),
        Shape(ticks, theme.fine, "minute-ticks"),
        filled(field, theme.fine, "frame"),
        filled(hub, theme.fine, "frame"),
        *sunburst(theme, centre, 0.25 * hub_mm, 0.88 * hub_mm),
        *frame.chapter_ring([(hour, centre, way) for hour, way in zip(whole, ways(whole), strict=True)]),
    ]
    wedges = [shapely.Polygon([centre, ends[index - 1], ends[index]]) for index in np.flatnonzero(wanted)]
    return items, shapely.union_all([*wedges, lines.extent(), hub, frame.field - field])
