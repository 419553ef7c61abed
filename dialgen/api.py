"""The public calls that design, tabulate and check a dial without writing a file.

They hand out plain values and small views, so that the classes behind them stay free to change.
"""

from __future__ import annotations

import base64
import html
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from dialgen import types
from dialgen.arrays import Array
from dialgen.config.model import Config, checked_config
from dialgen.config.quantities import parse_year, parse_years
from dialgen.errors import InputError

if TYPE_CHECKING:
    from dialgen.dial.model import Face


@dataclass(frozen=True, eq=False)
class HourLine:
    """The line of one time of day, as N × 2 arrays in the millimetres of its face's SVG."""

    time: str  # such as "14:30"
    half: str | None  # "dec-jun" or "jun-dec"; None if the line serves the whole year
    strokes: list[Array] = field(repr=False)


class FaceView:
    """One face of a designed dial. A notebook shows its picture."""

    def __init__(self, face: Face):
        self._face = face
        self.name = face.name
        self.hour_lines = [
            HourLine(shape.data["time"], shape.data.get("half"), [path.copy() for path in shape.strokes])
            for shape in face.hour_shapes
        ]

    def svg(self) -> str:
        """The text that `build` writes to the file NAME.svg."""
        from dialgen.writers.svg import svg_bytes

        return svg_bytes(self._face.drawing).decode()

    def __repr__(self) -> str:
        return f"<dialgen face {self.name}, with {len(self.hour_lines)} hour lines>"

    def _repr_html_(self) -> str:
        # As an image, since a notebook would show the bare SVG at true size, which may be metres.
        picture = base64.b64encode(self.svg().encode()).decode()
        title = html.escape(self._face.drawing.title)
        style = "display:inline-block;width:32em;max-width:100%;height:auto;padding:.5em;background:#fff"
        return f'<img src="data:image/svg+xml;base64,{picture}" alt="{title}" style="{style}">'


class DialView:
    """A designed dial. A notebook shows its faces side by side."""

    def __init__(self, title: str, faces: list[FaceView]):
        self._title = title
        self.faces = faces

    def __repr__(self) -> str:
        return f"<dialgen {self._title}: {', '.join(face.name for face in self.faces)}>"

    def _repr_html_(self) -> str:
        return f"<div>{''.join(face._repr_html_() for face in self.faces)}</div>"


def design(config: Config) -> DialView:
    """The config's dial, or the default one if it has no `dial` section. Nothing is written."""
    dial = types.design(checked_config(config))
    return DialView(f"{dial.settings.type} dial for {config.label}", [FaceView(face) for face in dial.faces])


def table(config: Config, years: Iterable[int] | int | str | None = None) -> list[dict[str, Any]]:
    """A dict for each day, with the columns of `dialgen table`.

    `years` may be a text such as "2027-2036". The default is the design year.
    """
    from dialgen.tables.rows import daily_rows
    from dialgen.writers.rows import row_dicts

    config = checked_config(config)
    if years is None:
        years = config.year
    listed = years if isinstance(years, Iterable) and not isinstance(years, str) else [years]
    try:
        numbers = [year for own in listed for year in _years(own)]
    except ValueError as error:
        raise InputError(f"years: {error}") from None
    return list(row_dicts(daily_rows(config, range(year, year + 1)) for year in numbers))


def _years(given: object) -> Iterable[int]:
    return parse_years(given) if isinstance(given, str) else [parse_year(str(given))]


def check(config: Config) -> dict[str, Any]:
    """What `dialgen check --json` prints. A dial that fails has False under "passed"; nothing is raised."""
    from dialgen.checking import report, survey

    dial = types.design(checked_config(config))
    return report.record(survey.check(dial, types.final_kit(dial).parts), dial.config)
