"""The keys of the `print3d` section."""

from dialgen.config import kinds
from dialgen.config.sections import setting
from dialgen.records import record

RAISED, SUNK = "raised", "sunk"
MOST_CLEARANCE_MM = 0.6


@record(guarded=True)
class Print3dSettings:
    bed_mm: tuple[float, float, float] = setting(
        (220.0, 220.0, 250.0),
        kinds.box_size(50, 2000),
        "The largest part that the printer can make.",
        default_doc="220 × 220 × 250 mm",
        is_basic=True,
    )
    nozzle_mm: float = setting(
        0.4, kinds.length(0.1, 1), "The nozzle's bore. No line is narrower than two.", is_basic=True
    )
    clearance_mm: float = setting(
        0.2,
        kinds.length(0, MOST_CLEARANCE_MM),
        "The gap on each side of a peg or a rod in its hole.",
        is_basic=True,
    )
    markings: str | None = setting(
        None,
        kinds.choice(RAISED, SUNK),
        "Whether lines and lettering stand on a face or are cut into it.",
        default_doc="to suit",
    )

    @property
    def stroke_mm(self) -> float:
        """The narrowest line or wall: the nozzle goes once round it."""
        return 2 * self.nozzle_mm
