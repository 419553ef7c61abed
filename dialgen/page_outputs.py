"""The files with the dial at true size, its instructions, and what helps to set it out."""

from dialgen.dial.model import Dial
from dialgen.drawing.shapes import Drawing
from dialgen.kits.nets import Piece, piece
from dialgen.kits.parts import Kit
from dialgen.layout import pages, setting_out
from dialgen.layout.instructions.booklet import paper_instructions
from dialgen.writers.pdf import pdf_bytes
from dialgen.writers.svg import svg_bytes


def pages_of(dial: Dial, paper: tuple[Kit, list[Piece]] | None) -> tuple[pages.Pages, list[Drawing]]:
    """The pages at true size, and their instructions. Without a paper kit, the pages are only a proof."""
    if paper:
        return paper_instructions(dial, *paper)
    proofs = [piece(face.drawing.title, face.drawing.items, face.outline, face.name) for face in dial.faces]
    return pages.lay_out(proofs, dial), []


def site_files(dial: Dial, printed: pages.Pages, how_to: list[Drawing]) -> dict[str, bytes]:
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
