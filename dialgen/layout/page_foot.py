"""What stands around a true-size piece on its page: a caption, notes for the maker, and scale bars."""

from collections.abc import Sequence

import numpy as np

from dialgen.config.model import Config
from dialgen.drawing.shapes import Item, Shape, line, moved
from dialgen.drawing.text import LEADING, LEFT, RIGHT
from dialgen.layout.packing import Size
from dialgen.records import record
from dialgen.theme import Theme

MARGIN_MM = 10.0
RULER_MM = 4.6  # the strip that a scale bar takes
BAR_MM = 100
TILE_MAP_MM = (24.0, 10.0)  # the corner that is kept free for it
_FOOT_MM = 19.0  # the strip for the caption, one line of notes and the level scale bar
_CAPTION_MM, _NOTE_MM, _HINT_MM = 2.4, 2.1, 1.8
# From the top of that strip.
_CAPTION_Y_MM, _NOTES_Y_MM = 3.0, 7.0
_HINT_RISE_MM = 7.6  # above the bottom margin
_BAR_WORDS_MM = 12.0
_INCH_MM = 25.4


@record()
class PageFoot:
    """The furniture of one size of page, with the notes on the piece that it shows."""

    config: Config
    paper_mm: Size
    notes: Sequence[str] = ()

    @property
    def theme(self) -> Theme:
        return Theme.of(self.config)

    @property
    def room(self) -> tuple[float, float, float, float]:
        """Left, top, width and height of what it leaves free."""
        left = MARGIN_MM + RULER_MM
        foot_mm = _FOOT_MM + max(len(self._note_rows()) - 1, 0) * _NOTE_MM * LEADING
        return (
            left,
            MARGIN_MM,
            self.paper_mm[0] - left - MARGIN_MM,
            self.paper_mm[1] - 2 * MARGIN_MM - foot_mm,
        )

    def items(self, title: str, number: int, upright_bar_mm: int = BAR_MM) -> list[Item]:
        """There is a scale bar along each axis, since printers err differently in the two directions."""
        theme, (_, top, _, height_mm) = self.theme, self.room
        left, right, bottom = self._left_mm, self.paper_mm[0] - MARGIN_MM, self.paper_mm[1] - MARGIN_MM
        caption, caption_y = self.config.heading(title), top + height_mm + _CAPTION_Y_MM
        page = theme.pen(_CAPTION_MM).label(
            theme.words("page.on_page", page=number), (right, caption_y), RIGHT
        )
        caption_mm = page.points[:, 0].min() - left - 2 * _CAPTION_MM
        bold, hint = theme.pen(_CAPTION_MM, bold=True).fitted(caption, caption_mm), theme.pen(_HINT_MM)
        notes_y = top + height_mm + _NOTES_Y_MM
        level_bar_mm = min(BAR_MM, int(self._text_mm - _BAR_WORDS_MM) // 10 * 10)
        return [
            bold.label(bold.shortened(caption, caption_mm), (left, caption_y), LEFT),
            page,
            *(
                theme.pen(_NOTE_MM).label(
                    row, (left, notes_y + index * _NOTE_MM * LEADING), LEFT, role="label maker-note"
                )
                for index, row in enumerate(self._note_rows())
            ),
            hint.label(
                hint.shortened(theme.words("page.scale"), self._text_mm), (left, bottom - _HINT_RISE_MM), LEFT
            ),
            *moved(_scale_bar(theme, level_bar_mm), left, bottom - RULER_MM / 2),
            *moved(_scale_bar(theme, upright_bar_mm), MARGIN_MM + RULER_MM / 2, bottom - 0.7, -np.pi / 2),
        ]

    @property
    def _left_mm(self) -> float:
        return MARGIN_MM + RULER_MM + 3

    @property
    def _text_mm(self) -> float:
        return self.paper_mm[0] - MARGIN_MM - self._left_mm - TILE_MAP_MM[0] - 1

    def _note_rows(self) -> list[str]:
        return self.theme.pen(_NOTE_MM).wrapped(" · ".join(self.notes), self._text_mm) if self.notes else []


def _scale_bar(theme: Theme, length_mm: int) -> list[Item]:
    """Millimetres above the line and eighths of an inch below it."""
    pen, ink, inches = theme.pen(1.8), theme.stroke(0.12), round(length_mm / _INCH_MM)
    ticks = [np.array([(x, 0), (x, -_tick_mm(x, 10))]) for x in range(length_mm + 1)]
    ticks += [np.array([(n * _INCH_MM / 8, y) for y in (0, _tick_mm(n, 8))]) for n in range(8 * inches + 1)]
    end_mm = max(length_mm, inches * _INCH_MM)
    return [
        Shape(ticks, ink, "scale-bar"),
        line([(0, 0), (end_mm, 0)], ink, "scale-bar"),
        pen.label(f"{length_mm} mm", (end_mm + 1, -1.25), LEFT),
        pen.label(f"{inches} in", (end_mm + 1, 1.25), LEFT),
    ]


def _tick_mm(index: int, ticks_per_unit: int) -> float:
    if index % ticks_per_unit == 0:
        return 2.1
    return 1.4 if index % (ticks_per_unit // 2) == 0 else 0.8
