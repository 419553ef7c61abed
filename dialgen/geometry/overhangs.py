"""Makes a gnomon printable where it stands on its plate."""

from dataclasses import replace

import numpy as np
import shapely

from dialgen.geometry import planar
from dialgen.geometry.fins import Fin

_STEEP_ENOUGH = 0.95  # the run of an underside for each unit of its rise: a little steeper than 45°


def self_supporting(fin: Fin) -> Fin:
    """Filled in wherever its profile overhangs by more than 45°. Its foot may grow longer for that."""
    profile = fin.profile
    middle_x = float(np.mean(fin.foot_mm))
    for x, y in sorted(shapely.get_coordinates(fin.profile).tolist(), key=lambda corner: -corner[1]):
        inward = np.sign(middle_x - x)
        if y <= 0 or not inward:
            continue
        # What this corner needs beneath it: all that is above a line at 45° towards the gnomon's middle.
        run_mm = min(_STEEP_ENOUGH * y, abs(middle_x - x))
        strut = shapely.LineString([(x, y), (x + inward * run_mm, y - run_mm / _STEEP_ENOUGH)])
        if not profile.buffer(1e-3).covers(strut):
            profile = _with_enclosed(profile, strut)
    ground = (profile & shapely.box(-1e6, 0, 1e6, 1e-6)).bounds
    return replace(fin, profile=profile.simplify(1e-3), foot_mm=(ground[0], ground[2]))


def _with_enclosed(profile: shapely.Polygon, strut: shapely.LineString) -> shapely.Polygon:
    """The profile, and what the strut closes off between itself, the profile and the plate."""
    left, _, right, _ = profile.bounds
    edges = shapely.union_all([profile.exterior, strut, shapely.LineString([(left, 0), (right, 0)])])
    return planar.largest(shapely.union_all([profile, *shapely.get_parts(shapely.polygonize([edges]))]))
