"""A flat plate that is read at a spot, and on which no gnomon stands."""

from collections.abc import Sequence
from dataclasses import replace

import shapely
from shapely import Geometry

from dialgen.artwork.cartouche import cartouche
from dialgen.artwork.correction_graph import correction_graph, legend_with_graph
from dialgen.artwork.frame import Frame
from dialgen.artwork.legend import Legend, free_of
from dialgen.artwork.nodus_lines import NodusLines
from dialgen.config.model import Config
from dialgen.drawing.placer import Placer
from dialgen.drawing.shapes import Drawing, Item, filled, visible
from dialgen.drawing.stack import fit_stack
from dialgen.geometry import planar
from dialgen.geometry.shadows import Shadows
from dialgen.geometry.spots import Spot

NUMERAL_MARGIN = 1.85  # for numerals at the lines' ends, in heights of a numeral
_LEGEND_SHARES = (0.4, 0.5, 0.58)  # of the free ground's height, tried in turn above a graph
_LEGEND_SCALES = (0.75, 1.0)


def spot_lines(config: Config, frame: Frame, spot: Spot, field: Geometry, clear_of: Geometry) -> NodusLines:
    """With nothing drawn yet. Lines keep within the `field`, and labels stay `clear_of` some ground."""
    theme = frame.theme
    placer = Placer(frame.contour(frame.depth_mm + theme.mm(0.6, 0.3)), theme.mm(0.5, 0.25))
    placer.avoid([clear_of])
    return NodusLines(config, Shadows(config.sunlight, spot.surface, spot.nodus, field), theme, placer)


def numbered_lines(lines: NodusLines) -> tuple[list[Item], Geometry]:
    """All the lines, with numerals at the hours' ends; and the ground that they take."""
    lines.draw_hours(60 if lines.time.has_eot else 30)
    lines.draw_dates()
    lines.draw_extra_lines()
    lines.label_hours()
    lines.label_lines()
    extent = lines.extent()
    # Lines that the field cuts short end on this one.
    edge = filled(lines.shadows.lit, lines.theme.faint, "guide")
    edge = replace(edge, paths=planar.clipped(edge.strokes, extent.convex_hull), closed=False)
    items = [*lines.washes(), *lines.placer.cleared([edge]), *lines.items()]
    return items, shapely.union_all([extent, planar.lines(edge.paths).buffer(0.01)])


def spot_drawing(
    frame: Frame, legend: Legend, items: Sequence[Item], taken: Geometry, has_emblem: bool = False
) -> Drawing:
    """The finished face. The legend keeps off the items' labels and the ground that is `taken`."""
    theme, axis_x = frame.theme, frame.centre[0]
    border = legend.inscribe(frame)
    free = free_of(frame.field, [taken, *items], theme.mm(1.8, 0.5))
    words = cartouche(legend, _fitted_legend, free, axis_x, has_emblem)
    drawn = [*frame.washes(), *items, *words, *frame.lines(), *border]
    return Drawing(frame.width_mm, frame.height_mm, visible(drawn), theme.words("face.face"))


def _fitted_legend(legend: Legend, free: Geometry, axis_x: float) -> list[Item]:
    words = _legend_over_graph(legend, free, axis_x) or legend_with_graph(legend, free, axis_x)
    return words or legend.fit_partly(free, axis_x)


def _legend_over_graph(legend: Legend, free: Geometry, axis_x: float) -> list[Item] | None:
    """Both on the plate's axis, if they fit there."""
    free = legend.theme.unreserved(free)
    on_axis = planar.largest(free & shapely.box(axis_x - 1, 0, axis_x + 1, 4 * axis_x))
    if legend.config.time.has_eot or on_axis.is_empty:
        return None
    _, top, _, bottom = on_axis.bounds
    for share in _LEGEND_SHARES:
        upper = shapely.box(0, top, 2 * axis_x, top + share * (bottom - top))
        lower = shapely.box(0, upper.bounds[3] + legend.theme.mm(1.5), 2 * axis_x, bottom)
        words = fit_stack(legend.heading + legend.key + legend.notes, free & upper, axis_x, *_LEGEND_SCALES)
        if words and (graph := correction_graph(legend.config, legend.theme, free & lower, axis_x)):
            return [*words, *graph]
    return None
