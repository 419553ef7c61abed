"""A user's SVG file as plain coloured areas. Nothing else of the file goes any further."""

from itertools import groupby

import numpy as np
import shapely

from dialgen.drawing.svg_file.areas import Colour, painted_areas
from dialgen.drawing.svg_file.sifting import Sifted
from dialgen.geometry import planar
from dialgen.records import record

_LEAST_WHITE = 245  # in each of red, green and blue
_GRID = 1e-6  # of the width; on a grid, merging areas cannot fail


@record(eq=False)
class Picture:
    """Areas that do not overlap, from the lowest up. Together they are 1 wide, and centred on the origin."""

    areas: list[tuple[Colour, shapely.Geometry]]
    left_out: list[str]  # what else the file shows, such as "text"

    @property
    def height(self) -> float:
        _, top, _, bottom = shapely.total_bounds([area for _, area in self.areas])
        return float(bottom - top)


def read_picture(data: bytes) -> Picture:
    """Raises ValueError with the cause. White is bare plate, unless the file has no other colour."""
    sifted = Sifted(data)
    painted = painted_areas(sifted.svg)
    if all(min(colour) >= _LEAST_WHITE for colour, _ in painted):
        painted = [((0, 0, 0), area) for _, area in painted]
    inked = [(colour, area) for colour, area in _showing(_normalised(painted)) if min(colour) < _LEAST_WHITE]
    if not inked:
        hint = "; convert its text to paths" if "text" in sifted.left_out else ""
        hint = "; trace its image into paths" if "images" in sifted.left_out else hint
        raise ValueError(f"it shows no shapes{hint}")
    return Picture(_normalised(inked), sorted(sifted.left_out))


def _normalised(areas: list[tuple[Colour, shapely.Geometry]]) -> list[tuple[Colour, shapely.Geometry]]:
    if not areas:
        return []
    left, top, right, bottom = shapely.total_bounds([area for _, area in areas])
    scale = 1 / (right - left)
    x, y = -scale * np.array([left + right, top + bottom]) / 2
    matrix = planar.placement(x, y, 0, scale)
    return [(colour, planar.mapped_geometry(area, matrix).buffer(0)) for colour, area in areas]


def _showing(painted: list[tuple[Colour, shapely.Geometry]]) -> list[tuple[Colour, shapely.Geometry]]:
    """What later paint leaves of each colour, since a laser or a printer cannot paint over."""
    runs = [
        (colour, shapely.union_all([area for _, area in run], grid_size=_GRID))
        for colour, run in groupby(painted, key=lambda pair: pair[0])
    ]
    tree = shapely.STRtree([area for _, area in runs])
    by_colour: dict[Colour, list[shapely.Geometry]] = {}
    for index, (colour, area) in enumerate(runs):
        for later in sorted(own for own in tree.query(area) if own > index):
            left = area.difference(runs[later][1], grid_size=_GRID)
            area = shapely.MultiPolygon(planar.pieces(left, "Polygon"))
            if area.is_empty:
                break
        by_colour.setdefault(colour, []).extend(planar.pieces(area, "Polygon"))
    return [(colour, shapely.union_all(own, grid_size=_GRID)) for colour, own in by_colour.items() if own]
