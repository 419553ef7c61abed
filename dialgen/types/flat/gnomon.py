"""The gnomon that carries a flat dial's nodus: which way it leans, where it stands, and its tip."""

import numpy as np

from dialgen.arrays import Array, unit
from dialgen.artwork.fin_foot import fin_thickness_mm
from dialgen.artwork.frame import Frame
from dialgen.config.model import Config
from dialgen.geometry import nodus_fins
from dialgen.geometry.fins import Fin
from dialgen.geometry.gnomon_placement import GnomonPlacer, unit_shadows
from dialgen.geometry.nodus_fins import Stance
from dialgen.geometry.tips import BEAD, tip_diameter_mm

from . import Flat

# These lengths are in heights of the nodus.
_FOOT = 0.9
_NEAREST_FRONT, _FURTHEST_FRONT = 0.1, 0.5  # how far the foot begins behind the point under the nodus
_BESIDE_FOOT = 0.15  # a shadow as near as this to the foot's line is in its way
_FOOT_MIDDLE, _FOOT_SURROUNDINGS = 0.6, 0.4

_LEAST_FOOT_SHEETS = 5  # for a tenon between two shoulders, with a slot in it
_SHARE_OF_ROOM = 0.95
_CRISP_SHARE = 0.75  # of the sunlit hours, for which the tip is sized; a lower Sun is soon off the plate
_LOWEST_NODUS_BEADS = 0.75


def nodus_gnomon(config: Config, frame: Frame, placer: GnomonPlacer, foot: Array, height_mm: float) -> Fin:
    """With its nodus `height_mm` above the point `foot` of the plate."""
    spots = unit_shadows(placer.surface, placer.suns)
    along = _lean(placer.surface.components(config.site.sky.pole), spots)
    thickness_mm = fin_thickness_mm(config, frame)
    room_mm = _SHARE_OF_ROOM * float(frame.reach_mm(foot, -along, frame.depth_mm))
    length_mm = max(_FOOT * height_mm, _LEAST_FOOT_SHEETS * thickness_mm)
    # Where room is short, the foot moves up under the nodus before it gets shorter.
    front_mm = min(
        _clear_of_lines(spots, along) * height_mm, max(room_mm - length_mm, _NEAREST_FRONT * room_mm)
    )
    stance = Stance(foot, along, height_mm, (-min(front_mm + length_mm, room_mm), -front_mm), thickness_mm)

    tip = config.dial_as(Flat).gnomon.chosen_tip
    reach_mm = min(height_mm * float(np.quantile(np.hypot(*spots.T), _CRISP_SHARE)), 2 * placer.half_mm)
    diameter_mm = tip_diameter_mm(tip, float(np.hypot(reach_mm, height_mm)))
    if tip != BEAD:
        return nodus_fins.vaned(stance, diameter_mm)
    if not (config.laser or config.print3d):
        return nodus_fins.wired_bead(stance, diameter_mm)
    return _pegged_bead(config, stance, diameter_mm)


def _pegged_bead(config: Config, stance: Stance, crisp_mm: float) -> Fin:
    fin = nodus_fins.pegged_bead(stance, crisp_mm)
    assert fin.bead
    if stance.height_mm < _LOWEST_NODUS_BEADS * fin.bead.diameter_mm:
        raise config.refusal(
            "dial.gnomon.height"
            if config.dial_as(Flat).gnomon.height_mm or config.print3d
            else "laser.thickness",
            f"a nodus {stance.height_mm:g} mm high is too low for the {fin.bead.diameter_mm:g} mm bead "
            "that this gnomon needs; set dial.gnomon.tip to aperture, or make the dial larger",
        )
    return fin


def _lean(pole: Array, spots: Array) -> Array:
    """Along the Earth's axis, where the Sun never is; or another way that is much clearer of the lines."""
    x, y = unit(pole[:2] * np.sign(pole[2] + 1e-9)) if np.hypot(*pole[:2]) > 1e-3 else (0.0, -1.0)
    ways = np.array([(x, y), (-x, -y), (-y, x), (y, -x)])
    covered = [(np.hypot(*(spots + _FOOT_MIDDLE * way).T) < _FOOT_SURROUNDINGS).mean() for way in ways]
    is_axis_nearly_as_clear = covered[0] <= 1.3 * min(covered) + 0.01
    return np.asarray(ways[0] if is_axis_nearly_as_clear else ways[np.argmin(covered)])


def _clear_of_lines(spots: Array, along: Array) -> float:
    """How far behind the nodus the foot must begin for no reading to fall on it, as in the tropics."""
    behind = -spots[np.abs(spots @ (-along[1], along[0])) < _BESIDE_FOOT] @ along
    furthest = behind[behind < _FOOT].max(initial=0.0)
    return float(min(furthest + _NEAREST_FRONT, _FURTHEST_FRONT))
