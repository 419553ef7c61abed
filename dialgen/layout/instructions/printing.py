"""What to tell the slicer, and how the markings get their colour."""

from collections.abc import Sequence

from dialgen.dial.model import Dial
from dialgen.kits.numbering import Entry
from dialgen.language import Translator


def printing_texts(dial: Dial, entries: Sequence[Entry], words: Translator) -> list[str]:
    from dialgen.layout.relief import colour_change_mm  # loads the library for solids

    assert dial.config.print3d
    texts = [words("page.print_settings", nozzle=words.number(dial.config.print3d.nozzle_mm, 2, trim=True))]
    numbers: dict[tuple[str, float | None], list[str]] = {}
    for entry in entries:
        part = entry.parts[0]
        if part.solid and part.shows_face:
            height_mm = colour_change_mm(part)
            way = part.solid.markings if height_mm else "curved"
            numbers.setdefault((way, height_mm), []).append(f"{entry.title} ({entry.number})")
    for (way, height_mm), own in numbers.items():
        texts.append(words(f"page.colour_{way}", parts=", ".join(own), height=height_mm or 0))
    if any(entry.parts[0].solid and entry.parts[0].solid.turned is not None for entry in entries):
        texts.append(words("page.print_rollers"))
    return [*texts, words("page.colour_3mf"), words("page.never_printed")]
