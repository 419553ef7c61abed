"""The top level of a config file."""

from dialgen.config import kinds
from dialgen.config.dial_settings import DialSettings
from dialgen.config.print3d_settings import Print3dSettings
from dialgen.config.sections import Variants, setting
from dialgen.config.settings import (
    LANGUAGE,
    LANGUAGE_LABELS,
    CardSettings,
    LaserSettings,
    PrintSettings,
    SiteTexts,
)
from dialgen.records import record
from dialgen.types import DEFAULT_TYPE, TYPES

DIAL = Variants(TYPES, DEFAULT_TYPE, "The kind of dial.")


@record(guarded=True)
class Settings:
    """A config file as it was read, before its site, style and profile are looked up."""

    format: str = setting("1", kinds.FORMAT, "The version of this file's format.")
    name: str = setting(
        "", kinds.WORDING, "Written on the plates, and the name of the output folder.", is_basic=True
    )
    site: SiteTexts = setting(SiteTexts(), SiteTexts, "Where the dial stands.")
    year: int | None = setting(
        None,
        kinds.YEAR,
        "The design year. From November on, `init` and the designer write the next one.",
        default_doc="this year",
    )
    language: str = setting(
        "en",
        LANGUAGE,
        "The language of plates, cards, tables and instructions.",
        is_basic=True,
        choice_labels=LANGUAGE_LABELS,
    )
    refraction: bool = setting(False, kinds.FLAG, "The same as `dial.refraction`.")
    dial: DialSettings | None = setting(
        None,
        DIAL,
        "The dial. Without it, cards and tables serve a bought dial that shows solar time.",
    )
    card: CardSettings = setting(CardSettings(), CardSettings, "The correction card.")
    print: PrintSettings = setting(PrintSettings(), PrintSettings, "The printed pages.")
    laser: LaserSettings | None = setting(
        None, LaserSettings, "If present, or `true`, a kit is made for a laser cutter.", label="Laser cutter"
    )
    print3d: Print3dSettings | None = setting(
        None, Print3dSettings, "If present, or `true`, parts are made for a 3D printer.", label="3D printer"
    )
