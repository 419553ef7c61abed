"""The files of the correction card, and the table that goes with it."""

from dialgen.checking.budget import budget
from dialgen.config.model import Config
from dialgen.dial.model import Dial
from dialgen.drawing.shapes import Drawing
from dialgen.errors import InputError
from dialgen.kits.parts import Kit
from dialgen.layout.pages import with_crop_marks
from dialgen.tables.card import card
from dialgen.tables.rows import daily_rows
from dialgen.types import design, final_kit
from dialgen.writers.pdf import pdf_bytes
from dialgen.writers.rows import csv_bytes
from dialgen.writers.svg import svg_bytes


def card_of(dial: Dial, kit: Kit) -> Drawing:
    return card(dial.config, budget(dial, kit.parts).total_s)


def card_alone(config: Config) -> Drawing:
    """The card that a build would write. That of a bought dial, or one that cannot be made, has no budget."""
    if not config.dial:
        return card(config)
    try:
        dial = design(config)
        made_error_s = budget(dial, final_kit(dial).parts).total_s
    except InputError:
        made_error_s = None
    return card(config, made_error_s)


def card_files(drawing: Drawing, config: Config) -> dict[str, bytes]:
    return {
        "card.pdf": pdf_bytes([with_crop_marks(drawing, config)], drawing.title),
        "card.svg": svg_bytes(drawing),
    }


def table_file(config: Config) -> dict[str, bytes]:
    return {"table.csv": csv_bytes([daily_rows(config, range(config.year, config.year + 1))])}
