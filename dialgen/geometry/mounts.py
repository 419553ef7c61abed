"""How a dial stands, which is what its owner has to set up and align."""

from dialgen.records import record

UPRIGHT_DEG = 90.0
CEILING_DEG = 180.0


def equator_bearing_deg(latitude_deg: float) -> float:
    return 180.0 if latitude_deg >= 0 else 0.0


@record()
class Mount:
    """The bearing that a plate faces, and its tilt from the level. A level plate faces its reader.

    A dial on the Earth's axis is aligned by its rod instead, and `tilt_deg` is then the rod's. A ceiling
    faces the way that its window does. A portable dial needs no north: its reader turns it to the Sun.
    """

    facing_deg: float
    tilt_deg: float
    on_axis: bool = False
    is_portable: bool = False

    @classmethod
    def axial(cls, latitude_deg: float) -> "Mount":
        return cls(equator_bearing_deg(latitude_deg), abs(latitude_deg), on_axis=True)

    @property
    def kind(self) -> str:
        """`axial`, `level`, `wall`, `slope`, `ceiling` or `portable`."""
        if self.on_axis:
            return "axial"
        if self.is_portable:
            return "portable"
        return {0.0: "level", UPRIGHT_DEG: "wall", CEILING_DEG: "ceiling"}.get(self.tilt_deg, "slope")

    @property
    def hangs(self) -> bool:
        """An upright or overhanging plate is fixed to a building, and cannot be turned to align it."""
        return not (self.on_axis or self.is_portable) and self.tilt_deg >= UPRIGHT_DEG

    @property
    def is_placed_by_hand(self) -> bool:
        """No kit's joint places the label on a portable dial, or ties a ceiling to its mirror."""
        return self.kind in ("portable", "ceiling")
