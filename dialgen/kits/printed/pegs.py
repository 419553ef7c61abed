"""Short pegs in blind sockets, by which a plate is keyed to what it lies on."""

import numpy as np
from manifold3d import Manifold

from dialgen.arrays import Array
from dialgen.geometry.surface import Surface
from dialgen.kits.parts import box
from dialgen.kits.printed.bodies import OVERLAP_MM, joined, prism, round_section
from dialgen.records import record

PEG_MM = 5.0  # its diameter, which the roof of its socket has to bridge
PEG_LENGTH_MM = 1.6  # so short that it prints at any slope
_SOCKET_DEPTH_MM = 1.8
_PAD_MM, _PAD_DEPTH_MM = 12.0, 5.0


@record(eq=False)
class Pegs:
    """Pegs at points of a plate's back. They must lie so that the plate fits only one way round."""

    back: Surface  # the plate's drawing, moved to its back
    spots_xy: Array

    @classmethod
    def behind(cls, surface: Surface, thickness_mm: float, spots_xy: Array) -> "Pegs":
        return cls(surface.shifted(-thickness_mm * surface.normal), np.asarray(spots_xy))

    def pegs(self) -> Manifold:
        return self._cylinders(PEG_MM, PEG_LENGTH_MM)

    def sockets(self, clearance_mm: float) -> Manifold:
        return self._cylinders(PEG_MM + 2 * clearance_mm, _SOCKET_DEPTH_MM)

    def pads(self) -> list[Manifold]:
        """A square block under each peg."""
        squares = [box(*(spot - _PAD_MM / 2), *(spot + _PAD_MM / 2)) for spot in self.spots_xy]
        return [prism(self.back, square, -_PAD_DEPTH_MM, 0) for square in squares]

    def _cylinders(self, diameter_mm: float, height_mm: float) -> Manifold:
        sections = [round_section(spot, diameter_mm) for spot in self.spots_xy]
        return joined(prism(self.back, section, -OVERLAP_MM, height_mm) for section in sections)
