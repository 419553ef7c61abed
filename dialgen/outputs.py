"""The content of every file that a build writes."""

from collections.abc import Callable
from functools import cache

from dialgen.checking.budget import budget
from dialgen.config.model import Config
from dialgen.dial.model import Dial
from dialgen.drawing.shapes import Drawing
from dialgen.errors import InputError
from dialgen.forking import meanwhile
from dialgen.kits.marking import marked_kit
from dialgen.kits.nets import piece
from dialgen.kits.parts import Kit
from dialgen.layout import pages, setting_out
from dialgen.layout.instructions.booklet import paper_instructions
from dialgen.layout.instructions.step_pictures import finished_dial
from dialgen.tables.card import card
from dialgen.tables.rows import daily_rows
from dialgen.theme import Theme
from dialgen.types import design, final_kit, laser_kit, paper_kit, printed_kit
from dialgen.writers import manifest
from dialgen.writers.pdf import pdf_bytes
from dialgen.writers.preview import preview_bytes, preview_fields
from dialgen.writers.rows import csv_bytes
from dialgen.writers.svg import as_file, svg_bytes, svg_text


def build_files(config: Config, config_link: str | None = None) -> dict[str, bytes]:
    """`config_link` is the config's path from the folder, for the manifest."""
    dial = design(config)
    config = dial.config  # with the default dial filled in, which the card and the table must then fit
    kit, print_pages = _kit_and_pages(dial)
    correction_card = cache(lambda: card(config, budget(dial, kit.parts).total_s))

    def beside_the_kit() -> tuple[dict[str, bytes], dict[str, bytes], dict[str, str]]:
        svgs = {face.name: svg_text(face.drawing) for face in dial.faces}
        faces = {f"{name}.svg": as_file(svg) for name, svg in svgs.items()}
        return faces, _tables(correction_card(), config), preview_fields(dial, svgs, finished_dial(dial, kit))

    with meanwhile(beside_the_kit) as finished:
        printed, how_to = print_pages()
        for_machines = _machine_files(dial, kit, correction_card)
        print_pdf = pdf_bytes([*printed.drawings, *how_to], config.label)
        for_the_site = _site_files(dial, printed, how_to)
        faces, tables, preview = finished()
    files = {"print.pdf": print_pdf} | faces | for_machines | tables | for_the_site
    files["preview.html"] = preview_bytes(preview, list(files))
    return files | {
        manifest.MANIFEST: manifest.manifest_bytes(dial, kit.lift, printed.faces, files, config_link)
    }


def _kit_and_pages(dial: Dial) -> tuple[Kit, Callable[[], tuple[pages.Pages, list[Drawing]]]]:
    """The kit that the config is for, and a call for the pages at true size and their instructions."""
    if dial.config.print3d:  # its faces are not drawn for paper, so their pages are only a proof
        proofs = [
            piece(face.drawing.title, face.drawing.items, face.outline, face.name) for face in dial.faces
        ]
        return printed_kit(dial), lambda: (pages.lay_out(proofs, dial), [])
    kit, pieces = paper_kit(dial)
    final = marked_kit(laser_kit(dial), Theme.of(dial.config)) if dial.config.laser else kit
    return final, lambda: paper_instructions(dial, kit, pieces)


def _tables(correction_card: Drawing, config: Config) -> dict[str, bytes]:
    rows = daily_rows(config, range(config.year, config.year + 1))
    return card_files(correction_card, config) | {"table.csv": csv_bytes([rows])}


def _site_files(dial: Dial, printed: pages.Pages, how_to: list[Drawing]) -> dict[str, bytes]:
    """For setting out a large dial, and the chart of what shades the site."""
    config, files = dial.config, {}
    if setting_out.is_wanted(dial):
        # With no face among them the printed pages are few, and the mason needs the gnomon's drawing.
        drawings = printed.drawings if printed.left_out and not printed.tiled else []
        files["setting-out.pdf"] = pdf_bytes([*setting_out.pages(dial), *drawings, *how_to], config.label)
    files |= setting_out.tables(dial)
    if config.obstacles:
        from dialgen.tables.sun_path import sun_path_chart  # few builds need it

        chart = sun_path_chart(config)
        files |= {"sun-path.pdf": pdf_bytes([chart], chart.title), "sun-path.svg": svg_bytes(chart)}
    return files


def _machine_files(dial: Dial, kit: Kit, correction_card: Callable[[], Drawing]) -> dict[str, bytes]:
    """Their writers are slow to import, and few builds need them."""
    if dial.config.print3d:
        from dialgen.printed_outputs import printed_files

        return printed_files(dial, kit)
    if dial.config.laser:
        from dialgen.laser_outputs import laser_files

        return laser_files(dial, kit, correction_card)
    return {}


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
        "card.pdf": pdf_bytes([pages.with_crop_marks(drawing, config)], drawing.title),
        "card.svg": svg_bytes(drawing),
    }
