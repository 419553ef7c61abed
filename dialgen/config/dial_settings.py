"""The keys of the `dial` section that types share, and what each type must say about itself."""

import re
from collections.abc import Iterator
from typing import ClassVar

from dialgen import limits
from dialgen.config import kinds
from dialgen.config.artwork_settings import OwnArtwork
from dialgen.config.gnomon_settings import GnomonSettings, GnomonWithHeight
from dialgen.config.kinds import choice, size
from dialgen.config.sections import setting
from dialgen.config.templates import BUNDLED_FONTS
from dialgen.geometry.mounts import Mount
from dialgen.records import record
from dialgen.resources import template_names
from dialgen.sun.dial_time import WITH_EOT

LINES = (
    *("solstices", "equinox", "months", "zodiac", "horizon", "italian", "babylonian", "temporal"),
    *("altitude", "azimuth", "noon-analemma"),
)
PLATE_SIZE = size(limits.SMALLEST_PLATE_MM, limits.LARGEST_PLATE_MM, single=True)
_TIME_LABELS = {
    "solar": "local solar time",
    "zone": "solar time of the zone",
    "mean": "local mean time",
    "clock": "clock time",
}
_SHAPE_ALIASES = {"rectangular": "rectangle", "octagonal": "octagon", "circle": "round"}
_LONGEST_ASPECT = 5

_HOLE_LENGTH = kinds.length(1, 30)


def _hole_diameter_mm(text: str) -> float:
    if re.fullmatch(r"false|no|off|none|0+([.,]0+)? ?(mm|cm|in)?", text.lower()):
        return 0.0
    return float(_HOLE_LENGTH.from_text(text))


_HOLE = kinds.scalar(
    _hole_diameter_mm,
    f"{_HOLE_LENGTH.describe}; 0 or `false` for none",
    {"anyOf": [_HOLE_LENGTH.schema, {"const": False}]},
)

Misfit = tuple[str, str]  # a key under `dial`, and why its value does not go with the others


@record(guarded=True)
class Reading:
    """How a passer-by gets the time from a dial."""

    words: str  # the key of its texts under `read` and `how`
    has_two_lines: bool = False  # each hour has a line for each half-year
    has_ring_to_set: bool = False  # the card gives a daily setting, not a correction
    plate_names_correction: bool = False  # so the instructions need not
    drawing_error_s: float = 15.0  # that a card quotes for clock time: the leap cycle's, unless it is more
    is_rough: bool = False  # the leap cycle can cost it minutes, so a card quotes only the finished dial


@record(guarded=True)
class DialSettings:
    """The keys that every dial takes. A type is a subclass: it adds keys, and gives its mount and reading."""

    other_names: ClassVar[tuple[str, ...]] = ()  # that a config may give as its `type`
    suits: ClassVar[str] = ""  # a line on whom the type is for
    is_always_printed: ClassVar[bool] = False  # it can only be made with a 3D printer
    default_time: ClassVar[str] = "clock"
    starting_lines: ClassVar[tuple[str, ...]] = ()  # that `init` writes, where they beat a fixed default

    type: str = ""  # the name under which the subclass is registered
    size_mm: tuple[float, ...] = setting(
        (180.0,),
        PLATE_SIZE,
        "The diameter of a disc or band; the width of other plates, which may take a height too.",
        default_doc="180 mm",
        is_basic=True,
    )
    time: str | None = setting(
        None,
        choice("solar", "zone", "mean", "clock"),
        "The time that the dial shows. Only clock time needs no correction.",
        choice_labels=_TIME_LABELS,
        default_doc="clock, on the types that can show it",
        is_basic=True,
    )
    interval_minutes: int | None = setting(
        None, kinds.MINUTES, "The time between hour lines.", name="interval", default_doc="to suit"
    )
    hours: tuple[float, float] = setting(
        (0.0, 24.0), kinds.HOURS, "Limits the hours that are drawn.", default_doc="all that the Sun reaches"
    )
    numerals: str = setting("arabic", choice("arabic", "roman"), "The hours' numerals.", is_basic=True)
    hour_format: str | None = setting(
        None, choice("12", "24"), "Count to 12 or to 24.", default_doc="24; 12 for Roman numerals"
    )
    summer_time: bool = setting(True, kinds.FLAG, "A second row of numerals where the zone has summer time.")
    motto: str = setting("", kinds.WORDING, "Written in the border.", is_basic=True)
    style: str = setting(
        "classic",
        kinds.name_or_file(*template_names("styles")),
        "`classic`, `modern`, or the path of a style file.",
    )
    font: str | None = setting(
        None,
        kinds.name_or_file(*BUNDLED_FONTS),
        "`garamond`, `sans`, or the path of a font file.",
        default_doc="the style's",
    )
    refraction: bool = setting(False, kinds.FLAG, "Allow for the atmosphere's lifting of the Sun.")
    holes_mm: float | None = setting(
        None,
        _HOLE,
        "The diameter of fixing holes in the border.",
        default_doc="to suit on a laser-cut plate that hangs; else none",
    )
    artwork: tuple[OwnArtwork, ...] = setting(
        (), OwnArtwork, "Pictures of your own for the plate, such as a crest.", most=limits.ARTWORKS
    )
    gnomon: GnomonSettings = setting(GnomonSettings(), GnomonSettings, "What casts the shadow.")

    @property
    def shown_time(self) -> str:
        return self.time or self.default_time

    @property
    def has_eot(self) -> bool:
        """Whether the hour lines take in the equation of time."""
        return self.shown_time in WITH_EOT

    @property
    def reading(self) -> Reading:
        raise NotImplementedError

    def mount(self, latitude_deg: float) -> Mount:
        raise NotImplementedError

    def texts(self) -> list[tuple[str, str]]:
        """The user's own words for the plate, each with its key."""
        return [("motto", self.motto)]

    def misfits(self) -> Iterator[Misfit]:
        """Values that are each valid, but not together."""
        if max(self.size_mm) > _LONGEST_ASPECT * min(self.size_mm):
            yield "size", "one side may be at most five times the other"


@record()
class AxialSettings(DialSettings):
    """For a round dial whose axis is parallel to the Earth's."""

    def mount(self, latitude_deg: float) -> Mount:
        return Mount.axial(latitude_deg)

    def misfits(self) -> Iterator[Misfit]:
        yield from super().misfits()
        if len(set(self.size_mm)) > 1:
            yield "size", f"the type {self.type} has one size, its diameter"


@record()
class FlatPlateSettings(DialSettings):
    """For a flat plate with a gnomon that stands on it."""

    usually_round: ClassVar[bool] = False

    shape: str | None = setting(
        None,
        choice("round", "rectangle", "octagon", aliases=_SHAPE_ALIASES),
        "The outline of a flat plate.",
        default_doc="round if horizontal, else rectangle",
    )
    gnomon: GnomonWithHeight = setting(GnomonWithHeight(), GnomonWithHeight, "What casts the shadow.")


@record(guarded=True)
class OwnDate:
    date: tuple[int, int] = setting(None, kinds.MONTH_DAY, "The day.", required=True, default_doc="required")
    label: str = setting("", kinds.WORDING, "Written along its line.", default_doc="the date")


@record()
class NodusSettings(DialSettings):
    """For a dial that can have a nodus, whose shadow tells more than the hour."""

    lines: tuple[str, ...] = setting((), kinds.several(choice(*LINES)), "Further lines, read by the nodus.")
    dates: tuple[OwnDate, ...] = setting((), OwnDate, "Date lines of your own.", most=limits.OWN_DATE_LINES)

    def texts(self) -> list[tuple[str, str]]:
        return [*super().texts(), *(("dates", own.label) for own in self.dates)]

    def misfits(self) -> Iterator[Misfit]:
        yield from super().misfits()
        if "noon-analemma" in self.lines and self.has_eot:
            yield "lines", "every hour is already an analemma; noon-analemma is for time: solar or zone"
