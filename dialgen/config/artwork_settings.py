"""The entries of `dial.artwork`, and the reading of their files."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from dialgen import limits
from dialgen.config import kinds
from dialgen.config.sections import setting
from dialgen.config.textfile import read_bytes
from dialgen.errors import InputError, quoted, warn
from dialgen.records import record

if TYPE_CHECKING:
    from shapely import Geometry

    from dialgen.drawing.svg_file import Picture

KEY = "dial.artwork"
_TALLEST = 50  # in widths


@record(guarded=True)
class OwnArtwork:
    """A user's picture. Loading a config fills in `picture`, and designing its dial fills in `ground`."""

    file: str = setting(
        None, kinds.name_or_file(), "An SVG file, beside the config.", required=True, default_doc="required"
    )
    position_mm: tuple[float, float] | None = setting(
        None,
        kinds.size(-limits.LARGEST_PLATE_MM, limits.LARGEST_PLATE_MM),
        "Right of and up from the plate's centre, to the artwork's centre.",
        default_doc="to suit: on free ground",
    )
    width_mm: float | None = setting(
        None, kinds.length(2, limits.LARGEST_PLATE_MM), "The width of its shapes.", default_doc="to suit"
    )
    picture: Picture | None = None
    ground: Geometry | None = None  # on the plate, which lettering keeps off


def with_pictures(
    entries: tuple[OwnArtwork, ...], folder: Path, place: str, faults: list[str]
) -> tuple[OwnArtwork, ...]:
    """The entries whose files can be read. The others add to the `faults`."""
    loaded = []
    for entry in entries:
        if not entry.file:  # reported already
            continue
        own_place = f"{place}: {quoted(entry.file)}"
        try:
            picture = _picture(folder / entry.file)
        except InputError as error:
            faults.append(f"{place}: {error}")
        except ValueError as error:
            faults.append(f"{own_place}: {error}")
        else:
            if picture.left_out:
                warn(f"{own_place}: only plain shapes are taken, not its {', '.join(picture.left_out)}")
            loaded.append(replace(entry, picture=picture))
    return tuple(loaded)


def _picture(path: Path) -> Picture:
    from dialgen.drawing.svg_file import read_picture  # slow to import

    picture = read_picture(read_bytes(path, limits.ARTWORK_BYTES))
    if not 1 / _TALLEST < picture.height < _TALLEST:
        raise ValueError(f"one side of its shapes is over {_TALLEST} times the other")
    return picture
