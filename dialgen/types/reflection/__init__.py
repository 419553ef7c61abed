"""A level mirror on a window sill throws a spot of light on the ceiling."""

from collections.abc import Iterator

from dialgen import limits
from dialgen.config import kinds
from dialgen.config.dial_settings import PLATE_SIZE, Misfit, NodusSettings, Reading
from dialgen.config.gnomon_settings import GnomonWithHeight
from dialgen.config.sections import setting
from dialgen.geometry.mounts import CEILING_DEG, Mount, equator_bearing_deg
from dialgen.records import record

_LARGEST_MM = limits.LARGEST_PLATE_MM


@record()
class Mirror(GnomonWithHeight):
    thickness_mm: float | None = setting(
        None, kinds.length(1, 200), "The mirror's diameter.", aliases=("diameter",), default_doc="to suit"
    )
    height_mm: float | None = setting(
        None,
        kinds.length(10, _LARGEST_MM),
        "From the mirror up to the ceiling.",
        default_doc="to suit",
        is_basic=True,
    )
    position_mm: float | None = setting(
        None,
        kinds.length(0, _LARGEST_MM),
        "From the dial's left edge to the mirror, for someone who looks out of the window.",
        default_doc="to suit",
    )


@record()
class Reflection(NodusSettings):
    suits = "For a room: a mirror on the sill lights the ceiling"

    size_mm: tuple[float, ...] = setting(
        (2000.0,),
        PLATE_SIZE,
        "The part of the ceiling to use: along the window's wall, and into the room.",
        default_doc="2 m",
        is_basic=True,
    )
    facing_deg: float | None = setting(
        None, kinds.FACING, "Where the window looks.", default_doc="the equator", is_basic=True
    )
    window_mm: tuple[float, float] = setting(
        (1200.0, 1200.0),
        kinds.size(10, _LARGEST_MM),
        "The opening's width, and its height above the mirror, which lies in the middle of its sill.",
        default_doc="1200 × 1200 mm",
    )
    reveal_mm: float = setting(
        200.0, kinds.length(1, 3000), "The wall's thickness. The mirror lies at its inner face."
    )
    gnomon: Mirror = setting(Mirror(), Mirror, "What casts the shadow.")

    @property
    def reading(self) -> Reading:
        return Reading("mirror", has_two_lines=self.has_eot)

    def mount(self, latitude_deg: float) -> Mount:
        return Mount(
            equator_bearing_deg(latitude_deg) if self.facing_deg is None else self.facing_deg, CEILING_DEG
        )

    def misfits(self) -> Iterator[Misfit]:
        yield from super().misfits()
        if (self.gnomon.position_mm or 0) > self.size_mm[0]:
            yield "gnomon.position", f"lies beyond the dial, which is {self.size_mm[0]:g} mm wide"
        if "horizon" in self.lines:
            yield "lines", "a level mirror throws the horizon to no place on a ceiling"
