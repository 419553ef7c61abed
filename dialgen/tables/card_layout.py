"""Sets a card out: a heading, a figure in whatever room is left, and notes below it."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from dialgen.drawing.shapes import Drawing, Item, Shape, moved, visible
from dialgen.drawing.text import LEADING, MIDDLE, Pen
from dialgen.geometry import planar
from dialgen.records import record
from dialgen.tables.figures import Figure
from dialgen.tables.plot import Box
from dialgen.theme import Theme

# Sizes are for an A6 card. On others they grow more slowly than the card, which leaves room for detail.
_A6_WIDTH_MM, _GROWTH_POWER = 105.0, 0.62
_WIDEST_SHARE = 0.8  # of its longer side: a squarer card counts as no wider than this
_MARGIN_MM, _TITLE_MM, _PLACE_MM, _INSTRUCTION_MM, _NOTE_MM = 6.5, 4.4, 2.1, 2.4, 2.1
_FRAME_INSET, _FOOT_MARGIN, _FIGURE_MARGIN = 0.42, 0.75, 1.1  # in margins
_TIGHTEST_LEADING = 1.45
_PARAGRAPH_GAP = 0.8  # of the leading beyond the tightest
# The size of the text, its leading and the margins, from roomy to as tight as stays legible.
_SETTINGS = ((1.0, LEADING, 1.0), (0.88, 1.62, 0.85), (0.75, 1.55, 0.7), (0.5, _TIGHTEST_LEADING, 0.42))
_FIRST_GUESS = Figure([], example_s=0, error_s=5)


@record()
class CardTexts:
    """A card's words. The notes stand below the figure, and the others above it."""

    title: str
    place: str
    instruction: str
    notes: Sequence[str]
    note_mm: float = _NOTE_MM


Wording = Callable[[Figure], CardTexts]
Painter = Callable[[Theme, Box], Figure | None]


def compose(theme: Theme, size_mm: Sequence[float], texts: Wording, paint: Painter) -> Drawing | None:
    """In the roomiest setting that takes the figure; None if none does."""
    scale = (min(*size_mm, _WIDEST_SHARE * max(size_mm)) / _A6_WIDTH_MM) ** _GROWTH_POWER
    for text_scale, leading, margin_scale in _SETTINGS:
        own_theme = replace(theme, scale=scale * text_scale)
        setting = _Setting(own_theme, size_mm[0], size_mm[1], _MARGIN_MM * scale * margin_scale, leading)
        if drawing := setting.filled(texts, paint):
            return drawing
    return None


@record()
class _Setting:
    """A card of one size, with one choice of type size, margin and leading."""

    theme: Theme
    width_mm: float
    height_mm: float
    margin_mm: float
    leading: float

    def filled(self, wording: Wording, paint: Painter) -> Drawing | None:
        """The texts quote the figure, whose size depends on theirs, so they settle in rounds."""
        figure: Figure | None = _FIRST_GUESS
        head_room_mm = foot_room_mm = -1.0
        while figure:
            texts = wording(figure)
            head, head_mm = self._head(texts)
            foot, foot_mm = self._paragraphs([(note, self.theme.pen(texts.note_mm)) for note in texts.notes])
            if head_mm <= head_room_mm and foot_mm <= foot_room_mm:
                foot_top_mm = self.height_mm - _FOOT_MARGIN * self.margin_mm - foot_mm
                items = [*self._frame(), *moved(head, 0, self.margin_mm), *figure.items]
                items += moved(foot, 0, foot_top_mm)
                return Drawing(self.width_mm, self.height_mm, visible(items), texts.title)
            head_room_mm, foot_room_mm = max(head_mm, head_room_mm), max(foot_mm, foot_room_mm)
            top = self.margin_mm + head_room_mm
            bottom = self.height_mm - _FIGURE_MARGIN * self.margin_mm - foot_room_mm
            box = (self.margin_mm, top, self.width_mm - self.margin_mm, bottom)
            figure = paint(self.theme, box) if bottom >= top else None
        return None

    def _head(self, texts: CardTexts) -> tuple[list[Item], float]:
        return self._paragraphs(
            [
                (texts.title, self.theme.pen(_TITLE_MM, bold=True)),
                (texts.place, self.theme.pen(_PLACE_MM)),
                (texts.instruction, self.theme.pen(_INSTRUCTION_MM, bold=True)),
            ]
        )

    def _paragraphs(self, texts: Sequence[tuple[str, Pen]]) -> tuple[list[Item], float]:
        """Centred, from y = 0 down; and their height."""
        items, y, room_mm = list[Item](), 0.0, self.width_mm - 2 * self.margin_mm
        for text, pen in texts:
            text = " ".join(pen.shortened(word, room_mm) for word in text.split(" "))
            rows, y = pen.paragraph(text, self.width_mm / 2, y, room_mm, MIDDLE, self.leading)
            items += rows
            y += pen.size_mm * (self.leading - _TIGHTEST_LEADING) * _PARAGRAPH_GAP
        return items, y

    def _frame(self) -> list[Item]:
        inset_mm = self.margin_mm * _FRAME_INSET
        edge = planar.rectangle(0, 0, self.width_mm, self.height_mm)
        inner = planar.rectangle(inset_mm, inset_mm, self.width_mm - inset_mm, self.height_mm - inset_mm)
        return [
            Shape([edge], self.theme.fine, "outline", closed=True),
            Shape([inner], self.theme.medium, "frame", closed=True),
        ]
