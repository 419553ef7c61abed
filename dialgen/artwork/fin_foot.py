"""A flat gnomon's thickness, and the marks where it stands."""

from itertools import product

import numpy as np
import shapely

from dialgen.arrays import Array
from dialgen.artwork.frame import Frame
from dialgen.config.model import Config
from dialgen.dial.model import settings_of
from dialgen.dial.stock import fin_mm
from dialgen.drawing.shapes import Ink, Item, Shape, filled
from dialgen.drawing.text import upright
from dialgen.geometry import fins, planar
from dialgen.geometry.fins import Fin
from dialgen.theme import WHITE, Theme

_NAME_SHARES = (0.5, 0.6, 0.4, 0.7, 0.3)  # of the way along a foot, at which its name is tried


def fin_thickness_mm(config: Config, frame: Frame) -> float:
    given_mm = settings_of(config).gnomon.thickness_mm
    thickness_mm = given_mm or fin_mm(config)
    if config.print3d and thickness_mm < 2 * config.print3d.stroke_mm:
        least_mm = 2 * config.print3d.stroke_mm
        raise config.refusal(
            "dial.gnomon.thickness", f"too thin to print; it must be {least_mm:g} mm or more"
        )
    most_mm = frame.centre.min() / 5
    if thickness_mm > most_mm:
        key = "dial.gnomon.thickness" if given_mm else "laser.thickness" if config.laser else "dial.size"
        raise config.refusal(key, f"too thick for this plate's gnomon, which may be {most_mm:.3g} mm")
    return thickness_mm


def is_rooted(fin: Fin) -> bool:
    """Whether its shadow-casting edge rises from the plate, so that its shadow always starts there."""
    return bool(fin.edge[0, 1] == 0)


def root_mark(theme: Theme, centre_xy: Array, radius_mm: float, role: str) -> list[Item]:
    """A ring round a dot: large enough to show on both sides of the gnomon that stands on it."""
    return [
        filled(planar.disc(centre_xy, radius_mm), theme.wash(WHITE)),
        filled(planar.disc(centre_xy, radius_mm), theme.medium, role),
        filled(planar.disc(centre_xy, 0.45 * radius_mm), theme.solid, role),
    ]


def foot_name(fin: Fin, theme: Theme, free: shapely.Geometry) -> list[Item]:
    """The word for the gnomon beside its foot, if there is free ground there."""
    if theme.printed_stroke_mm:  # it is one piece with its plate
        return []
    corners = np.array(fins.footprint(fin, theme.mm(0.9)).exterior.coords)
    reach_mm = (corners - fin.foot_xy) @ fin.along_xy
    across = np.array([-fin.along_xy[1], fin.along_xy[0]])
    pen, text = theme.pen(2.1), theme.words("key.gnomon")
    aside_mm = np.abs((corners - fin.foot_xy) @ across).max() + theme.mm(1.4, 0.7) + pen.size_mm / 2
    turn_rad = upright(float(np.arctan2(fin.along_xy[1], fin.along_xy[0])))
    shapely.prepare(free)
    for share, side in product(_NAME_SHARES, (1, -1)):
        along_mm = reach_mm.min() + share * np.ptp(reach_mm)
        label = pen.label(
            text, fin.foot_xy + along_mm * fin.along_xy + side * aside_mm * across, angle_rad=turn_rad
        )
        if free.contains(label.footprint):
            return [label]
    return []


def foot_marks(fin: Fin, theme: Theme, nodus_xy: Array | None) -> list[Item]:
    """Where the gnomon stands, and a cross under its nodus. One that is printed in place needs neither."""
    if theme.printed_stroke_mm:
        return []
    area = fins.footprint(fin, theme.mm(0.9))
    items: list[Item] = [
        filled(area, theme.wash(theme.style.faint)),
        filled(area, Ink(theme.style.ink, theme.fine.width_mm), "gnomon"),
    ]
    if nodus_xy is not None:
        arms = np.eye(2) * (theme.mm(1.2, 0.7) + fin.thickness_mm / 2)
        items.append(Shape([nodus_xy + np.array([-arm, arm]) for arm in arms], theme.fine, "gnomon"))
    return items
