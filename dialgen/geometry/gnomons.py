"""What casts a dial's shadow, described so that any code can draw it or its shadow."""

from collections.abc import Mapping
from dataclasses import field
from typing import Protocol

import numpy as np

from dialgen.arrays import Array, unit
from dialgen.geometry import planar
from dialgen.geometry.surface import Surface
from dialgen.records import record


@record(eq=False)
class Stick:
    """A round rod between two points."""

    ends: Array
    diameter_mm: float


@record(eq=False)
class Ball:
    """A bead."""

    centre: Array
    diameter_mm: float


@record(eq=False)
class Hole:
    """A round aperture through a slab `depth_mm` thick. Its centre is halfway through."""

    centre: Array
    normal: Array
    diameter_mm: float
    depth_mm: float = 0.0

    @property
    def rims(self) -> Array:
        """Its edge on each side of the slab, as two rings of points. Light must pass both."""
        least_aligned = np.eye(3)[np.abs(self.normal).argmin()]
        plane = Surface.facing(self.normal, unit(np.cross(self.normal, least_aligned)), self.centre)
        rim = planar.circle((0, 0), self.diameter_mm / 2)
        return np.array([plane.to_space(rim, side * self.depth_mm / 2) for side in (1, -1)])


@record(eq=False)
class Solids:
    """A gnomon as simple bodies in space. A slab is the outlines of its two sides, and holes pierce slabs."""

    sticks: tuple[Stick, ...] = ()
    balls: tuple[Ball, ...] = ()
    slabs: tuple[Array, ...] = ()
    holes: tuple[Hole, ...] = ()
    mirrors: tuple[Ball, ...] = ()  # round ones, which throw light on a face that is in the shade


class Gnomon(Protocol):
    @property
    def travel_mm(self) -> float:
        """One that moves with the date stands this × tan δ north of its middle place."""

    def solids(self, surface: Surface) -> Solids:
        """As it stands on a face with this surface."""

    def fixing_points(self) -> dict[str, Array]:
        """The points of a flat face by which it is set out, by the key of their name."""


@record(eq=False)
class Bodies:
    """A gnomon of which nothing need be known but its solids, and the points by which it is set out."""

    bodies: Solids
    points_xy: Mapping[str, Array] = field(default_factory=dict)
    travel_mm: float = 0.0

    def solids(self, surface: Surface) -> Solids:
        return self.bodies

    def fixing_points(self) -> dict[str, Array]:
        return dict(self.points_xy)


@record(eq=False)
class Rod:
    """Along the Earth's axis, through the origin. Distances count towards the pole above the horizon."""

    axis: Array  # towards that pole
    diameter_mm: float
    from_mm: float
    to_mm: float
    beads_mm: tuple[float, ...] = ()
    travel_mm: float = 0.0

    @property
    def bead_diameter_mm(self) -> float:
        return 2 * self.diameter_mm

    def solids(self, surface: Surface) -> Solids:
        stick = Stick(np.outer([self.from_mm, self.to_mm], self.axis), self.diameter_mm)
        return Solids(
            (stick,), tuple(Ball(at_mm * self.axis, self.bead_diameter_mm) for at_mm in self.beads_mm)
        )

    def fixing_points(self) -> dict[str, Array]:
        return {}
