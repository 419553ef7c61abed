"""Where the mirror lies, and which part of the ceiling its window lets it light.

The ceiling is drawn as seen from below, with the window's wall along its lower edge.
"""

import numpy as np
import shapely

from dialgen.arrays import Array
from dialgen.artwork.frame import Frame
from dialgen.config.model import Config
from dialgen.errors import warn
from dialgen.geometry.surface import Surface
from dialgen.geometry.tips import APERTURE, tip_diameter_mm
from dialgen.records import record
from dialgen.sun.sky import LOW_SUN, UP, from_horizontal

from . import Reflection

_SHARE_ON_PLATE = 0.8  # of the hours in which the Sun reaches the mirror
_LEAST_SUNLIT_SHARE = 0.15  # with less of the daylight, the bearing is probably a mistake
_PLACES = np.array([0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8])  # along the wall, the best first
_MIDDLE_BONUS = 1.05  # a mirror off the middle must do this much better
_MIRROR_PER_APERTURE = 0.6  # a spot in a shaded room needs no fully lit core
_SMALLEST_MIRROR_MM = 3.0
_LOWEST_CEILING = 0.07  # of the dial's width


@record(eq=False)
class Room:
    """The mirror's middle is the origin of space."""

    ceiling: Surface
    mirror_xy: Array  # the point of the ceiling above it
    height_mm: float
    mirror_mm: float  # its diameter
    lit: shapely.Polygon  # where light that has passed the window can fall


def room(config: Config, frame: Frame, depth_mm: float) -> Room:
    """For lines that end this far from the plate's edge."""
    settings, outward = config.dial_as(Reflection), from_horizontal(config.mount.facing_deg, 0)
    if "dial.window" in config.where.lines and settings.window_mm[1] > (settings.gnomon.height_mm or np.inf):
        raise config.refusal("dial.window", "reaches above the ceiling; give its height above the mirror")
    if (given_mm := settings.gnomon.height_mm) and given_mm < _LOWEST_CEILING * frame.width_mm:
        warn(
            f"{config.where('dial.gnomon.height')}: {given_mm:g} mm is very low for so large a dial; "
            "a bare number is in millimetres"
        )
    axes = Surface.facing(-UP, outward)
    suns = _suns_at_the_mirror(config, axes)
    offsets = -axes.components(suns)[:, :2] / suns[:, 2:]
    x_mm, height_mm = _best_place(config, frame, depth_mm, offsets)
    mirror_xy = np.array([x_mm, frame.height_mm])
    distance_mm = height_mm / float(np.median(suns[:, 2]))
    suitable_mm = max(
        round(_MIRROR_PER_APERTURE * tip_diameter_mm(APERTURE, distance_mm)), _SMALLEST_MIRROR_MM
    )
    return Room(
        Surface.facing(-UP, outward, height_mm * UP, mirror_xy),
        mirror_xy,
        height_mm,
        settings.gnomon.thickness_mm or float(suitable_mm),
        _through_the_window(settings, mirror_xy, height_mm, 2 * frame.height_mm),
    )


def _through_the_window(
    settings: Reflection, mirror_xy: Array, height_mm: float, far_mm: float
) -> shapely.Polygon:
    """The lintel keeps the light from the strip along the wall, and the jambs from the sides."""
    width_mm, head_mm = settings.window_mm
    nearest_mm = settings.reveal_mm * height_mm / head_mm
    inward_mm = np.array([nearest_mm, nearest_mm + far_mm])
    side = np.column_stack([inward_mm * width_mm / 2 / settings.reveal_mm, -inward_mm])
    return shapely.Polygon(mirror_xy + np.vstack([side, side[::-1] * (-1, 1)]))


def _suns_at_the_mirror(config: Config, axes: Surface) -> Array:
    """A fair sample of the year's Suns that shine in at the window, in the hours that are wanted."""
    settings, time, facing_deg = config.dial_as(Reflection), config.time, config.mount.facing_deg
    angles, days = np.meshgrid(np.radians(np.arange(-178.75, 180, 2.5)), np.arange(6, 365, 12))
    suns = config.site.sky.direction(angles, time.mean_declination_rad(days))
    is_up = suns[..., 2] > LOW_SUN
    suns, hours = suns[is_up], time.hour_at(angles[is_up])
    offsets = -axes.components(suns)[:, :2] / suns[:, 2:]
    comes_in = shapely.contains_xy(_through_the_window(settings, np.zeros(2), 1, 1 / LOW_SUN), *offsets.T)
    if not comes_in.any():
        cause = f"the Sun never reaches the sill of a window facing {facing_deg:g}° here"
        raise config.refusal(
            "dial.facing", f"{cause}; take another window, or check dial.window and dial.reveal"
        )
    if comes_in.mean() < _LEAST_SUNLIT_SHARE:
        warn(
            f"{config.where('dial.facing')}: this window has the Sun on its sill in only "
            f"{comes_in.mean():.0%} of the daylight; facing is its bearing, with south at 180"
        )
    comes_in &= config.sunlight.in_range(hours)
    if not comes_in.any():
        raise config.refusal("dial.hours", "the Sun never reaches the mirror in those hours")
    return np.asarray(suns[comes_in])


def _best_place(config: Config, frame: Frame, depth_mm: float, offsets: Array) -> tuple[float, float]:
    """The mirror's x, and the ceiling's height. `offsets` lead to the spots under a ceiling 1 high.

    Someone who looks out of the window has the drawing's x = 0 on their left.
    """
    wanted = config.dial_as(Reflection).gnomon
    xs_mm = frame.width_mm * _PLACES if wanted.position_mm is None else np.array([wanted.position_mm])
    mirrors = np.column_stack([xs_mm, np.full(len(xs_mm), frame.height_mm)])
    greatest_mm = frame.reach_mm(mirrors[:, None], offsets[None], depth_mm)
    if wanted.height_mm:
        merits = (greatest_mm > wanted.height_mm).mean(axis=1)
    else:
        merits = np.quantile(greatest_mm, 1 - _SHARE_ON_PLATE, axis=1)
    best = int(merits.argmax()) if merits.max() > _MIDDLE_BONUS * merits[0] else 0
    if merits[best] <= 0:
        key = "dial.gnomon.height" if wanted.height_mm else "dial.gnomon.position"
        raise config.refusal(
            key, "the spot would hardly ever fall on so small a part of the ceiling; enlarge dial.size"
        )
    return float(xs_mm[best]), wanted.height_mm or float(f"{merits[best]:.2g}")
