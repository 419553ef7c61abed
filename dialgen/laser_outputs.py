"""The files for a laser cutter."""

from collections.abc import Callable

import shapely

from dialgen.config.model import Config
from dialgen.dial.model import Dial
from dialgen.drawing.shapes import Drawing
from dialgen.errors import warn
from dialgen.geometry.surface import Surface
from dialgen.kits.comb import comb
from dialgen.kits.parts import Kit, Part
from dialgen.layout import sheets
from dialgen.layout.instructions.booklet import laser_instructions
from dialgen.sun.sky import NORTH, UP
from dialgen.writers import manifest
from dialgen.writers.dxf import dxf_bytes
from dialgen.writers.pdf import LARGEST_PAGE_MM, pdf_bytes
from dialgen.writers.stl import stl_bytes
from dialgen.writers.svg import svg_bytes


def card_part(drawing: Drawing, config: Config) -> Part:
    assert config.laser
    shape = shapely.box(0, 0, drawing.width_mm, drawing.height_mm)
    return Part("card", Surface.facing(UP, -NORTH), shape, config.laser.thickness_mm, drawing.items)


def sheet_files(stem: str, sheet: Drawing, config: Config) -> dict[str, bytes]:
    if max(sheet.width_mm, sheet.height_mm) > LARGEST_PAGE_MM:
        warn(
            f"{config.where('laser.sheet')}: a PDF over {LARGEST_PAGE_MM:g} mm has a scaled page, which some "
            "programs open too small; cut from the SVG or the DXF"
        )
    return {
        f"{stem}.svg": svg_bytes(sheet),
        f"{stem}.dxf": dxf_bytes(sheet, config.profile.dxf_hatch),
        f"{stem}.pdf": pdf_bytes([sheet], stem, searchable=False),
    }


def laser_files(dial: Dial, kit: Kit, correction_card: Callable[[], Drawing]) -> dict[str, bytes]:
    config, laser = dial.config, dial.config.laser
    assert laser
    parts = [part for part in [*kit.parts, *kit.spares, *kit.tools] if not part.bought]
    cards = [card_part(correction_card(), config)] if laser.card else []
    laid_out = sheets.lay_out([*parts, *cards], config)
    files = {"assembly.pdf": pdf_bytes(laser_instructions(dial, kit, laid_out), config.label)}
    for number, sheet in enumerate(laid_out, 1):
        files |= sheet_files(f"laser/sheet-{number}", sheet.drawing, config)
        if sheet.thickness_mm != laser.thickness_mm:
            _warn_of_other_stock(number, sheet, config)
    files |= sheet_files("laser/test-comb", sheets.tight_sheet(comb(config), config), config)
    if config.profile.cut_only:
        files |= _part_files(kit, cards, config)
    return files | {"assembly.json": manifest.assembly_bytes(kit), "assembly.stl": stl_bytes(kit)}


def _warn_of_other_stock(number: int, sheet: sheets.Sheet, config: Config) -> None:
    names = ", ".join(dict.fromkeys(part.name for part in sheet.parts))
    why = ""
    if sheet.parts[0].surface.radius_mm:
        why = ", so that it can bend"
    elif sheet.parts[0].name == "gnomon":
        why = ", as dial.gnomon.thickness says"
    warn(
        f"{config.where('laser')}: cut sheet {number}, the {names}, from {sheet.thickness_mm:g} mm stock{why}"
    )


def _part_files(kit: Kit, cards: list[Part], config: Config) -> dict[str, bytes]:
    """One part to a file, as cutting services ask, under its name in assembly.json."""
    named = dict(zip(manifest.part_names(kit.parts), kit.parts, strict=True))
    others = [*kit.spares, *kit.tools, *cards]
    for name, part in zip(manifest.part_names(others), others, strict=True):
        named[f"spare-{name}" if name in named else name] = part
    return {
        f"laser/parts/{name}.dxf": dxf_bytes(sheets.tight_sheet([part], config))
        for name, part in named.items()
        if not part.bought
    }
