"""Turns a printed part's artwork into the body of its markings."""

from collections.abc import Sequence

import numpy as np
import shapely
from manifold3d import Manifold

from dialgen.artwork.nozzle import EDGE_ROLES, printable
from dialgen.config.model import Config
from dialgen.config.print3d_settings import RAISED, Print3dSettings
from dialgen.drawing.ink_area import ink_area
from dialgen.drawing.shapes import Item, visible
from dialgen.geometry import planar
from dialgen.kits.parts import Part
from dialgen.kits.printed.bodies import body_of, placed, printer_of, slab

RELIEF_MM = 0.6
_TOLERANCE_MM = 0.015
_CURVED_FACET_MM = 4.0
_ROOT_MM = 0.1  # deeper than a curved wall's facets stray from its curve
_RIM_MM = 0.05


def marked(part: Part, config: Config) -> tuple[Manifold, Manifold, Manifold]:
    """In space: the part as one body, and then for two colours its ground and its markings."""
    assert part.solid
    printer = printer_of(config)
    body, area = body_of(part), _area(printable(list(part.art), config), printer)
    # Nothing is left standing between a groove and the edge, and nothing raised hangs over the edge.
    area &= part.shape.buffer(-_RIM_MM if part.solid.markings == RAISED else 1.0)
    if area.is_empty:
        return body, body, Manifold()
    if part.solid.markings == RAISED:
        relief = _in_space(part, area, -_ROOT_MM, RELIEF_MM)
        return body + relief, body, relief - body
    inlay, ground = body.split(_in_space(part, area, -RELIEF_MM, _ROOT_MM))
    return ground, ground, inlay


def colour_change_mm(part: Part) -> float | None:
    """The height at which a change of filament colours a face's markings, if they are all at one height."""
    assert part.solid
    if not part.shows_face or part.surface.radius_mm:
        return None
    return part.thickness_mm - (0.0 if part.solid.markings == RAISED else RELIEF_MM)


def _area(art: Sequence[Item], printer: Print3dSettings) -> shapely.Geometry:
    """Without gaps too narrow to print, and without the pinches that would make a mesh touch itself."""
    inked = planar.welded([ink_area(item) for item in visible(art) if item.role not in EDGE_ROLES])
    gap_mm = printer.nozzle_mm / 4
    closed = inked.buffer(gap_mm, join_style="bevel").buffer(
        -gap_mm - _TOLERANCE_MM, join_style="mitre", mitre_limit=2
    )
    # Gaps are now far wider than the tolerance, so the quick way to simplify cannot make edges cross.
    return closed.buffer(_TOLERANCE_MM, join_style="bevel").simplify(_TOLERANCE_MM, preserve_topology=False)


def _in_space(part: Part, area: shapely.Geometry, back_mm: float, front_mm: float) -> Manifold:
    surface = part.surface
    if not surface.radius_mm:
        return placed(slab(area, back_mm, front_mm), surface)
    # With short edges from the start there are no long slivers, which would fold over as they bend.
    flat = slab(area.segmentize(_CURVED_FACET_MM / 2), back_mm, front_mm)
    return flat.refine_to_length(_CURVED_FACET_MM).warp_batch(
        lambda points: np.ascontiguousarray(surface.to_space(points[:, :2], -points[:, 2]))
    )
