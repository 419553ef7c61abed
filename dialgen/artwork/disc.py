"""What the two kinds of disc share: their pose and their hub."""

import numpy as np

from dialgen.arrays import Array
from dialgen.artwork.frame import Frame
from dialgen.artwork.ornament import sunburst
from dialgen.config.model import Config
from dialgen.dial.model import RodDial
from dialgen.drawing.shapes import Item, Shape, filled
from dialgen.geometry import planar
from dialgen.geometry.ring_scale import Season
from dialgen.geometry.surface import Surface
from dialgen.language import Translator
from dialgen.records import record
from dialgen.sun.dial_time import DEC_JUN, JUN_DEC, DialTime, calendar_date
from dialgen.theme import WHITE, Theme

FACES = {"north-face": 1, "south-face": -1}
ROD_SHARE = 0.45  # of the radius: more than tan 23.44°, so that the shadow always reaches the rim


@record(eq=False, kw_only=True)
class DiscDial(RodDial):
    """A disc with a rod through it. Its kits take their sizes from the `frame` of its faces."""

    frame: Frame


def disc_surface(config: Config, side: int, centre: Array, height_mm: float) -> Surface:
    sky = config.site.sky
    return Surface.facing(side * sky.pole, -sky.noon, side * height_mm * sky.pole, centre)


def shadow_angle_rad(side: int, hour_angle_rad: Array | float) -> Array:
    """Straight down at noon; clockwise on the north face and anticlockwise on the south face."""
    return np.pi + side * np.asarray(hour_angle_rad)


def season_days(time: DialTime, side: int) -> tuple[float, float]:
    """The equinoxes between which a face is lit. The second may count on past the year's end."""
    march, september = time.day_of_declination(0, DEC_JUN), time.day_of_declination(0, JUN_DEC)
    return (march, september) if side > 0 else (september, march + 365)


def face_title(words: Translator, name: str) -> str:
    """A face's name, and the months in which it is lit."""
    season = Season.of_side(FACES[name])
    first, last = (words.month(calendar_date(day).month, "wide") for day in (season.first, season.last))
    return f"{words('face.' + name)} · {first} – {last}"


def hub_radius_mm(theme: Theme, rod_mm: float) -> float:
    return rod_mm / 2 + theme.mm(2.0)


def hub(theme: Theme, centre: Array, rod_mm: float, rays_mm: float = 0.0) -> list[Item]:
    """The rod's hole with its centre marked, in a sunburst if there is room and the style has one."""
    inner_mm = hub_radius_mm(theme, rod_mm)
    cross = [centre + np.array([-arm, arm]) for arm in np.eye(2) * inner_mm]
    return [
        *sunburst(theme, centre, inner_mm * 1.15, rays_mm),
        filled(planar.disc(centre, inner_mm), theme.wash(WHITE)),
        filled(planar.disc(centre, inner_mm), theme.medium, "gnomon"),
        Shape([planar.circle(centre, rod_mm / 2)], theme.fine, "gnomon", closed=True),
        Shape(cross, theme.fine, "gnomon"),
    ]
