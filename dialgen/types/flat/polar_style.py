"""The gnomon whose edge is parallel to the Earth's axis, for straight hours and for spider dials."""

import numpy as np

from dialgen.arrays import Array
from dialgen.artwork.fin_foot import fin_thickness_mm
from dialgen.artwork.flat_plate import plate_surface
from dialgen.config.model import Config
from dialgen.geometry import fins
from dialgen.geometry.date_scales import Rows
from dialgen.geometry.fins import Fin
from dialgen.geometry.gnomon_placement import GnomonPlacer
from dialgen.geometry.style_shadows import StyleShadows, style_direction

from .plate import Plate

_LOWEST_END_SHARE = 0.2  # of a raised style's height in the middle


def style_angle_rad(config: Config) -> float:
    """Between the style and the plate."""
    return style_direction(config.site.sky, plate_surface(config, np.zeros(2)))[1]


class PolarStyle:
    """The direction, slope and thickness of a plate's style. It gives fins of any place and size."""

    def __init__(self, plate: Plate):
        self.plate = plate
        self.along_xy, self.angle_rad = style_direction(plate.config.site.sky, plate.surface)
        self.thickness_mm = fin_thickness_mm(plate.config, plate.frame)

    def root_xy(self, placer: GnomonPlacer, length_weight: float = 0.0) -> Array:
        return placer.root(self.plate.config.site.sky, self.along_xy, self.angle_rad, length_weight)

    def rooted(self, root_xy: Array, length_mm: float) -> Fin:
        return fins.rooted_style(root_xy, self.along_xy, self.angle_rad, length_mm, self.thickness_mm)

    def longest_rooted_mm(self, root_xy: Array) -> float:
        """The style whose foot just reaches the edge of the field."""
        frame, trial_mm = self.plate.frame, float(self.plate.frame.centre.min())
        room_mm = float(frame.reach_mm(root_xy, self.along_xy, frame.depth_mm))
        return trial_mm * room_mm / self.rooted(root_xy, trial_mm).foot_mm[1]

    def given_length_mm(self, root_xy: Array) -> float | None:
        """Of a rooted style as high as the config asks, if it asks."""
        height_mm = self.plate.gnomon_placer(0).given_height_mm
        if height_mm is None:
            return None
        highest_mm = self.longest_rooted_mm(root_xy) * np.sin(self.angle_rad)
        if height_mm > highest_mm:
            raise self.plate.config.refusal(
                "dial.gnomon.height",
                "its foot would run off the dial's field; "
                f"in this place it may be {np.floor(highest_mm):g} mm high",
            )
        return float(height_mm / np.sin(self.angle_rad))

    def raised(self, foot_xy: Array, height_mm: float, half_mm: float) -> Fin:
        room_mm = self._room_mm(foot_xy)
        return fins.raised_style(
            foot_xy, self.along_xy, self.angle_rad, height_mm, half_mm, self.thickness_mm, room_mm
        )

    def _room_mm(self, middle_xy: Array) -> Array:
        """From a point to the field's edge: against the style's direction, and along it."""
        frame = self.plate.frame
        return frame.reach_mm(middle_xy, np.array([-self.along_xy, self.along_xy]), frame.depth_mm)

    def longest_raised_half_mm(self, height_mm: float) -> float:
        """From the middle of a raised style to where it comes too near the plate."""
        return (1 - _LOWEST_END_SHARE) * height_mm / max(float(np.tan(self.angle_rad)), 1e-9)

    def strip_half_mm(self, middle_xy: Array, share: float) -> float:
        """A share of the way from a point to the field's nearer edge, along the style.

        A strip that crosses a rectangle aslant is narrower, or its ends would have only corners.
        """
        room_mm = float(np.nanmin(self._room_mm(middle_xy)))
        return share * room_mm * (1.0 if self.plate.frame.round else float((self.along_xy**2).max() ** 0.75))

    def rows(self, middle_xy: Array, half_mm: float) -> Rows:
        """A strip across the whole plate, square to the style."""
        return Rows.along(middle_xy, self.along_xy, 2 * half_mm, 4 * float(self.plate.frame.centre.max()))

    def shadows(self, fin: Fin) -> StyleShadows:
        return StyleShadows(self.plate.config.site.sky, self.plate.surface, fin)

    def maker_note(self, fin: Fin) -> str:
        return self.plate.theme.words("plate.style", angle=np.degrees(self.angle_rad), height=fin.edge[1, 1])
