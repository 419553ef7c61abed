"""Styles and laser profiles: bundled ones by name, a user's own by path."""

import dataclasses
from functools import cache
from pathlib import Path

from dialgen.config import kinds
from dialgen.config.sections import Reader, Section, refuse, setting
from dialgen.config.yamltree import read_yaml
from dialgen.errors import closest, quoted
from dialgen.records import record
from dialgen.resources import TEMPLATES, template_names

BUNDLED_FONTS = ("garamond", "sans")


@record(guarded=True)
class Style:
    format: str = setting("1", kinds.FORMAT, "The version of this file's format.")
    font: str = setting("garamond", kinds.TEXT, "`garamond`, `sans`, or the path of a font file.")
    ink: str = setting("#1c1a17", kinds.COLOUR, "Lettering, frames and the December to June half-year.")
    second: str = setting("#9c2a1c", kinds.COLOUR, "The June to December half-year.")
    summer: str = setting("#9c2a1c", kinds.COLOUR, "Summer-time numerals.")
    faint: str = setting("#7d7466", kinds.COLOUR, "Date lines and guides.")
    further: str = setting("#2d5a7b", kinds.COLOUR, "Further lines, such as Italian hours.")
    tint: str = setting("#efdfb8", kinds.COLOUR, "Inside the analemmas; land on a map.")
    night: str = setting("#e7eaee", kinds.COLOUR, "Where the Sun is below the horizon; sea on a map.")
    ring: str = setting("#faf4e4", kinds.COLOUR, "Behind the numerals.")
    heavy_mm: float = setting(0.6, kinds.length(0.05, 3), "The frame's line, on a 180 mm plate.")
    medium_mm: float = setting(0.32, kinds.length(0.05, 3), "Hour lines.")
    fine_mm: float = setting(0.13, kinds.length(0.05, 3), "Date lines and minute ticks.")
    ornament: bool = setting(True, kinds.FLAG, "A double frame, rays and marks between the numerals.")


@record(guarded=True)
class Profile:
    format: str = setting("1", kinds.FORMAT, "The version of this file's format.")
    engrave: str = setting("#000000", kinds.COLOUR, "The fill of what is engraved.")
    score: str = setting("#0000ff", kinds.COLOUR, "The stroke of what is scored.")
    cut: str = setting("#ff0000", kinds.COLOUR, "The stroke of outlines.")
    holes: str | None = setting(None, kinds.COLOUR, "The stroke of holes.", default_doc="as `cut`")
    stroke_mm: float = setting(0.1, kinds.length(0.001, 1), "The drawn width of scores and cuts.")
    cut_only: bool = setting(
        False, kinds.FLAG, "Leave out all engraving and scoring, and write a DXF of each part too."
    )
    dxf_hatch: bool = setting(
        True, kinds.FLAG, "In a DXF, engraving is solid hatching; if false, closed outlines."
    )
    bed_mm: tuple[float, float] | None = setting(
        None,
        kinds.size(50, 25_000),
        "The most that the machine cuts, and so the default sheet.",
        default_doc="none",
    )


def load_style(reference: str, folder: Path) -> Style:
    path = _locate("styles", reference, folder)
    style = _read(Style, path)
    return dataclasses.replace(style, font=locate_font(style.font, path.parent))


def font_named_by(style_path: Path) -> str | None:
    """The path of a font file, as a style file spells it."""
    font = _read(Style, style_path).font
    return None if font.lower() in BUNDLED_FONTS else font


def load_profile(reference: str, folder: Path) -> Profile:
    return _read(Profile, _locate("lasers", reference, folder))


@cache
def default_style() -> Style:
    return load_style("classic", TEMPLATES)


def locate_font(reference: str, folder: Path) -> str:
    if reference.lower() in BUNDLED_FONTS:
        return reference.lower()
    if not _is_file(folder / reference):
        raise ValueError(f"the font {quoted(reference)} is not a file, nor one of {', '.join(BUNDLED_FONTS)}")
    return str((folder / reference).resolve())


def _is_file(path: Path) -> bool:
    try:
        return path.is_file()
    except OSError:  # such as a name that is too long
        return False


def _locate(group: str, reference: str, folder: Path) -> Path:
    names = template_names(group)
    if reference.lower() in names:
        return TEMPLATES / group / f"{reference.lower()}.yaml"
    if _is_file(folder / reference):
        return folder / reference
    guess = closest(reference, names)
    raise ValueError(
        f"{quoted(reference)} is not a file, nor one of {', '.join(names)}"
        + (f"; did you mean {guess}?" if guess else "")
    )


def _read(section: type[Section], path: Path) -> Section:
    reader = Reader(str(path), section)
    template = reader.read(section, read_yaml(path))
    refuse(reader.faults)
    return template
