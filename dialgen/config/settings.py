"""The keys of the site, card, print and laser sections, each with its kind, default and meaning."""

from collections.abc import Sequence

from dialgen.config import kinds
from dialgen.config.horizon import HORIZON
from dialgen.config.kinds import FileName, choice, length, size
from dialgen.config.sections import setting
from dialgen.geometry.obstacles import Horizon
from dialgen.records import record
from dialgen.resources import template_names

_LANGUAGE_NAMES = {
    "en": "english",
    "de": "german deutsch",
    "fr": "french français",
    "es": "spanish español",
    "it": "italian italiano",
    "nl": "dutch nederlands",
}
LANGUAGE_LABELS = {code: names.split()[-1].capitalize() for code, names in _LANGUAGE_NAMES.items()}
_LARGEST_TILED_MM = 1000.0  # some 30 pages; beyond that, tapes are quicker and truer than paste
_UNIT_ALIASES = {"metric": "mm", "in": "inch", "inches": "inch", "feet": "inch", "imperial": "inch"}

LANGUAGE = choice(
    *_LANGUAGE_NAMES, aliases={n: k for k, names in _LANGUAGE_NAMES.items() for n in names.split()}
)
PAPER = size(140, 5000, papers=("A5", "A4", "A3", "A2", "A1", "A0", "Letter", "Legal", "Tabloid"))
CARD_SIZE = size(70, 1200, papers=("A7", "A6", "A5", "A4", "A3", "Letter"))
CARD_KIND = choice(
    "graph", "daily", "compact", "wheel", "guide", aliases={"perpetual": "compact", "table": "daily"}
)
SHOW = choice("correction", "equation-of-time", aliases={"eot": "equation-of-time"})
SIGN = choice("apparent-minus-mean", "mean-minus-apparent")


@record(guarded=True)
class SiteTexts:
    latitude: str = setting("", kinds.TEXT, "North is positive.", aliases=("lat",), default_doc="required")
    longitude: str = setting(
        "", kinds.TEXT, "East is positive.", aliases=("lon", "long", "lng"), default_doc="required"
    )
    coordinates: str = setting(
        "", kinds.COORDINATES, "Both of the above at once, latitude first.", aliases=("position", "coords")
    )
    timezone: str = setting(
        "",
        kinds.TEXT,
        "A name such as `Europe/Berlin`, or an offset such as `UTC+5:30`, which has no summer time.",
        aliases=("tz", "zone", "time zone"),
        default_doc="from the position",
    )
    horizon: Horizon | FileName | None = setting(
        None, HORIZON, "The hills, trees and houses that hide the Sun.", default_doc="open"
    )


@record(guarded=True)
class CardSettings:
    kind: str | None = setting(None, CARD_KIND, "The form of the card.", default_doc="to suit")
    size_mm: tuple[float, float] = setting((105.0, 148.0), CARD_SIZE, "The card's size.", default_doc="A6")
    show: str | None = setting(
        None, SHOW, "What to add to this dial, or the plain equation of time.", default_doc="correction"
    )
    sign: str = setting("apparent-minus-mean", SIGN, "The sign of the plain equation of time.")


@record(guarded=True)
class PrintSettings:
    paper_mm: tuple[float, float] | None = setting(
        None, PAPER, "The printer's paper.", default_doc="A4 or Letter, by country", is_basic=True
    )
    setting_out: bool | None = setting(
        None, kinds.FLAG, "A sheet for marking out a flat dial with a tape.", default_doc="above 500 mm"
    )
    tiles: bool = setting(
        True, kinds.FLAG, "Print a face that exceeds the paper on tiles. Without them, it is set out by tape."
    )
    units: str = setting(
        "mm",
        choice("mm", "inch", aliases=_UNIT_ALIASES),
        "Of measured drawings and setting-out. `inch` gives feet, inches and fractions.",
    )


def suits_tiles(sizes_mm: Sequence[float]) -> bool:
    """Whether `init` and the designer leave a plate of this size its tiles."""
    return max(sizes_mm) <= _LARGEST_TILED_MM


@record(guarded=True)
class LaserSettings:
    profile: str = setting(
        "lightburn",
        kinds.name_or_file(*template_names("lasers")),
        "`lightburn`, `glowforge`, `hairline`, `ponoko`, `metal`, or a file's path.",
        is_basic=True,
    )
    thickness_mm: float = setting(3.0, length(0.3, 50), "The sheet's measured thickness.", is_basic=True)
    kerf_mm: float = setting(0.0, length(0, 2), "The width that the beam burns away.", is_basic=True)
    fit_mm: float = setting(0.05, length(-0.25, 1), "Added to each slot's width; negative for a press fit.")
    sheet_mm: tuple[float, float] = setting(
        (600.0, 300.0),
        size(50, 25_000, papers=("A4", "A3", "Letter")),
        "The sheet.",
        default_doc="the profile's `bed`, or 600 × 300 mm",
    )
    lettering: str = setting(
        "outline", choice("outline", "single-stroke"), "Filled and engraved, or scored as single strokes."
    )
    band_thickness_mm: float | None = setting(
        None, length(0.05, 10), "The strip of a band, which has to bend.", default_doc="to suit"
    )
    card: bool = setting(False, kinds.FLAG, "Put the correction card on the sheets too.")
