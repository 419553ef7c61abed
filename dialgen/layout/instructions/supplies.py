"""What a maker has to buy, and the tools that the work takes."""

import math
from collections import Counter
from collections.abc import Sequence

from dialgen.dial.stock import CARD_MM
from dialgen.kits.numbering import part_name
from dialgen.kits.parts import Kit, Part
from dialgen.language import Translator
from dialgen.layout.sheets import Sheet

# How a dial is made. The last is marked out at full size.
LASER, PRINTED, PAPER, ON_SITE = "laser", "printed", "paper", "site"
_PETG_G_PER_MM3 = 1.27e-3
_PRINT_MM = 0.1  # a sheet of office paper


def sheet_stock(sheets: Sequence[Sheet], words: Translator) -> list[str]:
    counts = Counter(
        (sheet.drawing.width_mm, sheet.drawing.height_mm, sheet.thickness_mm) for sheet in sheets
    )
    return [
        words(
            "buy.sheet",
            count=count,
            width=width_mm,
            height=height_mm,
            thickness=thickness_text(thickness_mm, words),
        )
        for (width_mm, height_mm, thickness_mm), count in counts.items()
    ]


def filament(kit: Kit, words: Translator) -> list[str]:
    volume_mm3 = sum(part.solid.body.volume() for part in [*kit.parts, *kit.spares] if part.solid)
    has_flat_face = any(part.shows_face and not part.surface.radius_mm for part in kit.parts)
    return [
        words(
            "buy.filament" if has_flat_face else "buy.filament_pale",
            grams=10 * math.ceil(volume_mm3 * _PETG_G_PER_MM3 / 10),
        )
    ]


def card_stock(page_count: int, words: Translator) -> list[str]:
    return [words("buy.card", count=page_count, thickness=CARD_MM - _PRINT_MM, pasted=CARD_MM)]


def thickness_text(thickness_mm: float, words: Translator) -> str:
    return words.number(thickness_mm, 3, trim=True)


def to_buy(kit: Kit, making: str, words: Translator) -> list[str]:
    """All but the sheets or card."""
    bought = Counter(_bought_text(part, making, words) for part in [*kit.parts, *kit.spares] if part.bought)
    return [
        *(f"{count}\u00a0×\u00a0{text}" for text, count in bought.items()),
        *(words(f"buy.{purchase.words}", **purchase.values) for purchase in kit.to_buy),
        words(f"buy.glue_{making}"),
        words(f"buy.finish_{making}"),
    ]


def _bought_text(part: Part, making: str, words: Translator) -> str:
    name = part_name(part, words)
    if part.name != "rod":
        return name
    return words("buy.rod_paper" if making == PAPER else "buy.rod_laser", rod=name)


def tools(kit: Kit, making: str, words: Translator) -> str:
    names = [making]
    if any(part.is_rod for part in kit.parts):
        names.append("saw")
    if any("screw" in purchase.words for purchase in kit.to_buy):
        names.append("screwdriver")
    return ", ".join(words(f"tools.{name}") for name in names) + "."
