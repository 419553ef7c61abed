"""Writes one drawing where --out says."""

import re
from collections.abc import Iterable
from itertools import count
from pathlib import Path

from dialgen.cli.console import say
from dialgen.cli.options import is_folder
from dialgen.drawing.shapes import Drawing
from dialgen.errors import InputError, warn
from dialgen.writers.files import write_file, write_files
from dialgen.writers.pdf import pdf_bytes
from dialgen.writers.svg import svg_bytes

_POSITION = re.compile(r"(\d+°\d\d′)\D{2,4} · (\d+°\d\d′)".encode())  # as a card's heading gives it


def save(files: dict[str, bytes], out: str) -> None:
    """All the forms of one thing into a folder, or the one form that a file's ending asks for."""
    if is_folder(out):
        write_files(Path(out), files)
        say(f"Wrote {', '.join(str(Path(out) / name) for name in files)}")
        return
    by_suffix = {Path(name).suffix: content for name, content in files.items()}
    if Path(out).suffix.lower() not in by_suffix:
        raise InputError(f"{out}: name a folder, or a file that ends in {' or '.join(by_suffix)}")
    write_file(Path(out), by_suffix[Path(out).suffix.lower()])
    say(f"Wrote {out}")


def card_folder(files: dict[str, bytes], first: Path) -> Path:
    """`first`, or FIRST-2 and so on: the one with this site's card or, if none has it, one without a card."""
    own = _positions(content for name, content in files.items() if name.endswith(".svg"))
    numbered = (first.with_name(f"{first.name}-{number}") for number in count(2))
    folders = [first, *(path for path in sorted(first.parent.glob(f"{first.name}-*")) if path.is_dir())]
    for folder in folders:
        if re.fullmatch(r"(-\d+)?", folder.name.removeprefix(first.name)) and own & _sites_in(folder):
            return folder
    if not _sites_in(first):
        return first
    free = next(folder for folder in numbered if not folder.exists())
    warn(f"{first} holds the card for another site, so this one goes to {free}")
    return free


def _sites_in(folder: Path) -> set[bytes]:
    return _positions(path.read_bytes() for path in folder.glob("card*.svg") if path.is_file())


def _positions(contents: Iterable[bytes]) -> set[bytes]:
    """By their figures alone, since the letters change with the language."""
    return {b" ".join(found.groups()) for found in map(_POSITION.search, contents) if found}


def drawing_files(drawing: Drawing, stem: str) -> dict[str, bytes]:
    return {f"{stem}.pdf": pdf_bytes([drawing], drawing.title), f"{stem}.svg": svg_bytes(drawing)}


def save_drawing(drawing: Drawing, stem: str, out: str) -> None:
    save(drawing_files(drawing, stem), out)
