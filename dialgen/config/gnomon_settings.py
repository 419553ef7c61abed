"""The keys of `dial.gnomon`. A type takes the class that has the keys that it can honour."""

from dialgen import limits
from dialgen.config.kinds import choice, length, size
from dialgen.config.sections import setting
from dialgen.geometry.tips import APERTURE, BEAD, POINT
from dialgen.records import record


@record(guarded=True)
class GnomonSettings:
    thickness_mm: float | None = setting(
        None,
        length(0, 500),
        "A rod's diameter, or the thickness of a flat dial's gnomon.",
        aliases=("diameter",),
        default_doc="to suit",
    )


@record()
class GnomonWithHeight(GnomonSettings):
    height_mm: float | None = setting(
        None,
        length(2, limits.LARGEST_PLATE_MM),
        "How far its tip or bead stands from the plate.",
        default_doc="to suit",
    )


@record()
class GnomonWithTip(GnomonSettings):
    """For a dial that can have a nodus."""

    tip: str | None = setting(
        None,
        choice(POINT, BEAD, APERTURE),
        "What marks the nodus, on a dial that has one. A bead or an aperture is sized for a crisp spot.",
        default_doc="to suit: a bead",
    )

    @property
    def chosen_tip(self) -> str:
        return self.tip or BEAD


@record()
class GnomonWithHeightAndTip(GnomonWithTip, GnomonWithHeight):
    """For a nodus whose height is free."""


@record()
class FlatGnomon(GnomonWithHeightAndTip):
    position_mm: tuple[float, float] | None = setting(
        None,
        size(-limits.LARGEST_PLATE_MM, limits.LARGEST_PLATE_MM),
        "Right of and up from the plate's centre, to where the style meets the plate, "
        "or to the point under a nodus or under the middle of a raised style.",
        default_doc="to suit",
    )
