"""The content of every file that a build writes.

Two processes may share the work. Each imports the modules for its own share, and only once it has begun.
"""

from collections.abc import Callable
from functools import cache, partial

from dialgen.config.model import Config
from dialgen.dial.model import Dial
from dialgen.drawing.shapes import Drawing
from dialgen.forking import meanwhile
from dialgen.kits.marking import marked_kit
from dialgen.kits.parts import Kit
from dialgen.layout.instructions.step_pictures import finished_dial
from dialgen.theme import Theme
from dialgen.types import design, laser_kit, paper_kit, printed_kit
from dialgen.writers import manifest
from dialgen.writers.pdf import pdf_bytes
from dialgen.writers.preview import preview_bytes, preview_fields
from dialgen.writers.svg import as_file, svg_text


def build_files(config: Config, config_link: str | None = None) -> dict[str, bytes]:
    """`config_link` is the config's path from the folder, for the manifest."""
    dial = design(config)
    config = dial.config  # with the default dial filled in, which the card and the table must then fit
    paper = None if config.print3d else paper_kit(dial)
    if config.laser:
        kit = marked_kit(laser_kit(dial), Theme.of(config))
    else:
        kit = paper[0] if paper else printed_kit(dial)
    correction_card = cache(partial(_card, dial, kit))
    with meanwhile(partial(_beside_the_pages, dial, kit, correction_card)) as finished:
        from dialgen.page_outputs import pages_of, site_files

        printed, how_to = pages_of(dial, paper)
        for_machines = _machine_files(dial, kit, correction_card)
        print_pdf = pdf_bytes([*printed.drawings, *how_to], config.label)
        for_the_site = site_files(dial, printed, how_to)
        faces, tables, preview = finished()
    files = {"print.pdf": print_pdf} | faces | for_machines | tables | for_the_site
    files["preview.html"] = preview_bytes(preview, list(files))
    return files | {
        manifest.MANIFEST: manifest.manifest_bytes(dial, kit.lift, printed.faces, files, config_link)
    }


def _card(dial: Dial, kit: Kit) -> Drawing:
    from dialgen.card_outputs import card_of

    return card_of(dial, kit)


def _beside_the_pages(
    dial: Dial, kit: Kit, correction_card: Callable[[], Drawing]
) -> tuple[dict[str, bytes], dict[str, bytes], dict[str, str]]:
    """The faces' files; the card's and the table's; and what fills the preview."""
    from dialgen.card_outputs import card_files, table_file

    svgs = {face.name: svg_text(face.drawing) for face in dial.faces}
    faces = {f"{name}.svg": as_file(svg) for name, svg in svgs.items()}
    tables = card_files(correction_card(), dial.config) | table_file(dial.config)
    return faces, tables, preview_fields(dial, svgs, finished_dial(dial, kit))


def _machine_files(dial: Dial, kit: Kit, correction_card: Callable[[], Drawing]) -> dict[str, bytes]:
    """Their writers are slow to import, and few builds need them."""
    if dial.config.print3d:
        from dialgen.printed_outputs import printed_files

        return printed_files(dial, kit)
    if dial.config.laser:
        from dialgen.laser_outputs import laser_files

        return laser_files(dial, kit, correction_card)
    return {}
