"""How high the two threads are, and where they cross the plate.

With the north-south thread at a height h, the east-west one is h sin φ high, and lies h cos φ poleward of the
point where the hours meet. The crossing of their shadows then turns about that point with the hour angle,
at a distance of h cos δ / sin(altitude). After H. Michnik, 1922.
"""

import numpy as np
import shapely

from dialgen.arrays import Array
from dialgen.artwork.flat_plate import plate_surface, sunlit
from dialgen.artwork.frame import Frame
from dialgen.config.model import Config
from dialgen.records import record

from . import Bifilar

_SHARE_ON_PLATE = 0.76  # of the sunlit hours
_COST_OF_MIDWINTER = 0.78  # the threads are lowered to this share, if that keeps midwinter noon on the plate
_MIDWINTER_MARGIN = 1.15
_FURTHEST_SHIFT = 0.55  # of the way from the plate's centre to the end of its lines
_WIDTH_PER_DISTANCE = 1 / 100  # a thinner thread's shadow has no core
_THINNEST_MM = 0.3
_GAP_MM = 0.2  # between the threads
_LOWEST_LATITUDE_DEG = 10.0
_LOWEST_MM = 2.0


@record(eq=False)
class Layout:
    """Points are those of the plate's drawing, whose top is towards the pole."""

    centre_xy: Array  # where the hours meet
    crossing_xy: Array  # under the crossing of the threads
    heights_mm: tuple[float, float]  # of the north-south thread, and of the east-west one
    diameter_mm: float
    ends_xy: Array  # for each thread, where it passes over the plate's edge


def layout(config: Config, frame: Frame, depth_mm: float, is_centred: bool) -> Layout:
    """For lines that end this far from the edge, and meet in the plate's centre if `is_centred`."""
    wanted, latitude_rad = config.dial_as(Bifilar).gnomon, np.radians(abs(config.site.latitude_deg))
    if abs(config.site.latitude_deg) < _LOWEST_LATITUDE_DEG:
        cause = (
            f"within {_LOWEST_LATITUDE_DEG:g}° of the equator the lower thread would all but lie on the plate"
        )
        raise config.refusal("dial.type", f"{cause}; the type polar would work")
    centre_xy, height_mm = _best_place(config, frame, depth_mm, is_centred)
    height_mm = wanted.height_mm or height_mm
    lower_mm = height_mm * float(np.sin(latitude_rad))
    crossing_xy = centre_xy - (0, height_mm * np.cos(latitude_rad))
    if not shapely.contains_xy(frame.contour(depth_mm), *crossing_xy):
        raise config.refusal(
            "dial.gnomon.height", "too high: the threads would cross outside the dial's field"
        )
    diameter_mm = _diameter_mm(config, frame.centre.min() - depth_mm, height_mm, lower_mm)
    far = 2 * frame.centre.max() * np.array([[-1], [1]])
    chords = [frame.outline & shapely.LineString(crossing_xy + far * way) for way in ((0, 1), (1, 0))]
    ends_xy = np.array([np.reshape(chord.bounds, (2, 2)) for chord in chords])
    return Layout(centre_xy, crossing_xy, (height_mm, lower_mm), diameter_mm, ends_xy)


def _offsets(config: Config, suns: Array) -> Array:
    """From where the hours meet to the crossing of the shadows, for h = 1."""
    sky = config.site.sky
    return -np.stack([sky.hemisphere * suns[..., 0], suns @ sky.noon], axis=-1) / suns[..., 2:]


def _best_place(config: Config, frame: Frame, depth_mm: float, is_centred: bool) -> tuple[Array, float]:
    """The centre, and the greatest height that keeps the crossing among the lines for most hours."""
    sky, time = config.site.sky, config.time
    shifts = np.zeros(1) if is_centred else np.linspace(0, _FURTHEST_SHIFT, 12)
    centres = frame.centre + np.outer(shifts, (0, frame.centre[1] - depth_mm))
    offsets = _offsets(config, sunlit(config, plate_surface(config, frame.centre)))
    heights_mm = np.quantile(
        frame.reach_mm(centres[:, None], offsets[None], depth_mm), 1 - _SHARE_ON_PLATE, axis=1
    )
    midwinter = sky.direction(0.0, time.mean_declination_rad(time.solstice_days[sky.hemisphere > 0]))
    if midwinter[2] > 0:
        fitting_mm = frame.reach_mm(centres, _MIDWINTER_MARGIN * _offsets(config, midwinter), depth_mm)
        is_worth_it = fitting_mm > _COST_OF_MIDWINTER * heights_mm
        heights_mm = np.minimum(
            heights_mm, np.where(is_worth_it, fitting_mm, _COST_OF_MIDWINTER * heights_mm)
        )
    return centres[heights_mm.argmax()], round(float(heights_mm.max()), 1)


def _diameter_mm(config: Config, reach_mm: float, upper_mm: float, lower_mm: float) -> float:
    """As thick as a crisp shadow needs, if the threads then pass each other and clear the plate."""
    wanted = config.dial_as(Bifilar).gnomon
    room_mm = np.floor(10 * (upper_mm - lower_mm - _GAP_MM)) / 10
    crisp_mm = max(round(_WIDTH_PER_DISTANCE * reach_mm, 1), _THINNEST_MM)
    diameter_mm = wanted.thickness_mm or min(crisp_mm, max(room_mm, _THINNEST_MM))
    key = "dial.gnomon.height" if wanted.height_mm else "dial.size"
    if diameter_mm > room_mm and room_mm >= _THINNEST_MM:
        raise config.refusal("dial.gnomon.thickness", f"the threads would touch; {room_mm:g} mm would pass")
    if diameter_mm > room_mm:
        cause = f"at this latitude the threads would be only {upper_mm - lower_mm:.1f} mm apart, and touch"
        raise config.refusal(key, f"{cause}; make it larger, or take the type horizontal")
    if lower_mm < max(_LOWEST_MM, diameter_mm):
        cause = f"at this latitude the lower thread would be only {lower_mm:.1f} mm high"
        raise config.refusal(key, f"{cause}; make it larger, or take the type polar")
    return float(diameter_mm)
