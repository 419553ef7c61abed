"""The instructions as pages: what is needed, the parts, the steps, setting up and reading."""

from collections.abc import Callable, Mapping, Sequence

from dialgen.artwork.legend import position_text, time_text
from dialgen.dial.model import Dial
from dialgen.drawing.shapes import Drawing, Item, bounds, moved, visible
from dialgen.drawing.text import LEFT
from dialgen.kits.comb import comb
from dialgen.kits.marking import marked_pieces
from dialgen.kits.nets import Piece
from dialgen.kits.numbering import Entry, cut_entries, paper_entries
from dialgen.kits.parts import Kit, Part
from dialgen.language import Translator
from dialgen.layout import setting_out
from dialgen.layout.instructions import flat_pictures, reading, setting_up, supplies
from dialgen.layout.instructions.flow import FRAME_MM, TEXT_MM, Cell, Flow
from dialgen.layout.instructions.painting import PICKED, sketched_kit
from dialgen.layout.instructions.printing import printing_texts
from dialgen.layout.instructions.reading_picture import reading_picture
from dialgen.layout.instructions.scenes import Scene, scenes
from dialgen.layout.instructions.step_pictures import BADGE_MM, badge, scene_picture
from dialgen.layout.instructions.viewpoint import best_eye, home_eye
from dialgen.layout.pages import Pages, lay_out
from dialgen.layout.sheets import Sheet
from dialgen.theme import Theme

_COLUMN_MM = 85.0  # the least width of a column
_LONGEST_LINE_MM = 200.0
_PART_SIZE_MM = (33.0, 19.0)  # the least width of a part's cell, and the height of its picture
_STEP_HEIGHT_MM = 55.0
_COVER_HEIGHT_MM = 74.0
_SETTING_UP_HEIGHT_MM = 48.0
_PICTURE_GAP_MM = 3.5  # above a picture's text
_SMALL_PART_SCALE = 1.0  # a small part is shown at true size at most
_TITLE_MM, _STEP_NUMBER_MM = 5.5, 5.5


def paper_instructions(dial: Dial, kit: Kit, pieces: Sequence[Piece]) -> tuple[Pages, list[Drawing]]:
    """The pieces, numbered and laid out at true size, and the instructions that go with those pages."""
    theme = Theme.of(dial.config)
    words, entries = theme.words, paper_entries(kit, pieces, theme.words)
    marked = marked_pieces(pieces, entries, theme)
    printed = lay_out([marked[piece] for piece in pieces], dial)
    if any(visible(piece.drawing.shapes("fold")) for piece in pieces):
        booklet = _Booklet(dial, kit, entries, supplies.PAPER, words("page.instructions"))
        booklet.cover(
            supplies.card_stock(len(printed.drawings), words), flat_pictures.paper_key(pieces, theme)
        )
    else:
        booklet = _Booklet(dial, kit, entries, supplies.ON_SITE, words("page.instructions"))
        booklet.cover([words("buy.board")], {})
    booklet.parts_list(lambda entry: _printed_on(printed, marked[entry.piece], words) if entry.piece else "")
    first_steps = []
    if printed.left_out and dial.mount.kind != "ceiling":  # which is marked out once its mirror is in place
        first_steps.append((setting_out.tapes_picture(dial.faces[0], theme), words("step.set_out")))
    if printed.tiled:
        first_steps.append((flat_pictures.tiles_picture(theme), words("step.tiles")))
    booklet.steps(first_steps)
    return printed, booklet.finished()


def laser_instructions(dial: Dial, kit: Kit, sheets: Sequence[Sheet]) -> list[Drawing]:
    """For a kit as `marked_kit` gives it."""
    words = Theme.of(dial.config).words
    booklet = _Booklet(dial, kit, cut_entries(kit, words), supplies.LASER, words("page.assembly"))
    booklet.cover(supplies.sheet_stock(sheets, words), flat_pictures.laser_key(dial.config.profile))
    booklet.parts_list(lambda entry: _on_sheets(entry, sheets, words))
    test_cut, key = (flat_pictures.flat_part(part, PICKED) for part in comb(dial.config))
    comb_picture = [*test_cut, *moved(key, 0, bounds(test_cut)[3] + _PICTURE_GAP_MM)]
    booklet.steps([(comb_picture, words("step.comb")), (booklet.heap(), words("step.laser_sheets"))])
    return booklet.finished()


def printed_instructions(dial: Dial, kit: Kit, file_names: Mapping[Part, str]) -> list[Drawing]:
    """For a kit with its test piece among the tools."""
    words = Theme.of(dial.config).words
    entries = cut_entries(kit, words)
    booklet = _Booklet(dial, kit, entries, supplies.PRINTED, words("page.assembly"))
    booklet.cover(supplies.filament(kit, words), {})
    booklet.parts_list(lambda entry: ", ".join(file_names[part] for part in entry.parts if part.solid))
    booklet.section("page.printing", printing_texts(dial, entries, words))
    booklet.steps([])
    return booklet.finished()


def _printed_on(printed: Pages, piece: Piece, words: Translator) -> str:
    if piece in printed.left_out:
        return "setting-out.pdf"
    numbers = printed.numbers_of(piece)
    if len(numbers) > 1:
        return words("page.on_pages", first=min(numbers), last=max(numbers))
    return words("page.on_page", page=numbers[0]) if numbers else ""


def _on_sheets(entry: Entry, sheets: Sequence[Sheet], words: Translator) -> str:
    numbers = [str(number) for number, sheet in enumerate(sheets, 1) if any(map(entry.has, sheet.parts))]
    thickness = supplies.thickness_text(entry.parts[0].thickness_mm, words)
    return f"{words('page.on_sheet', sheets=', '.join(numbers))} · {thickness}\u00a0mm" if numbers else ""


class _Booklet:
    """The sections of one kit's instructions, which flow onto the pages in the order of the calls."""

    def __init__(self, dial: Dial, kit: Kit, entries: Sequence[Entry], making: str, title: str):
        self.theme = Theme.of(dial.config)
        self._dial, self._kit, self._entries, self._making = dial, sketched_kit(kit), entries, making
        self._words, self._title = self.theme.words, title
        self._headline = dial.config.heading(title)
        self._flow = Flow(self.theme, dial.config.paper_mm)
        _, self._column_mm = self._flow.columns(_COLUMN_MM)
        self._step_size_mm = (self._column_mm - 2 * FRAME_MM, _STEP_HEIGHT_MM)
        self._flat = {entry: flat_pictures.flat_entry(entry) for entry in entries}

    def cover(self, stock: Sequence[str], key: Mapping[str, Sequence[Item]]) -> None:
        self._flow.add([self._head()])
        picture, needs = self._cell(), self._cell()
        size_mm = (self._column_mm - 2 * _PICTURE_GAP_MM, _COVER_HEIGHT_MM)
        eye = home_eye(self._dial, self._kit)
        finished = Scene([*self._kit.parts, *self._kit.scenery], [])
        picture.add(scene_picture(finished, eye, [], size_mm, self.theme), _COVER_HEIGHT_MM)
        needs.subheading(self._words("page.to_buy"))
        for text in [*stock, *supplies.to_buy(self._kit, self._making, self._words)]:
            needs.tick_box(text)
        needs.subheading(self._words("page.tools"))
        needs.paragraph(supplies.tools(self._kit, self._making, self._words))
        self._flow.add([picture, needs])
        if self._dial.mount.kind != "ceiling":
            self.section("page.outdoors", [self._words(f"page.outdoors_{self._making}")])
        if key:
            self._flow.heading(self._words("page.key"))
            self._flow.add(self._key(key))

    def parts_list(self, source_of: Callable[[Entry], str]) -> None:
        _, width_mm = self._flow.columns(_PART_SIZE_MM[0])
        self._flow.heading(self._words("page.parts"))
        self._flow.add([self._part(entry, source_of(entry), width_mm) for entry in self._entries])
        notes = Cell(self.theme, self._flow.width_mm)
        for face in self._dial.faces:
            if face.maker_notes:
                notes.paragraph(" · ".join([self._words(f"face.{face.name}"), *face.maker_notes]))
        if notes.items:
            self._flow.add([notes])

    def section(self, heading: str, texts: Sequence[str]) -> None:
        cell = Cell(self.theme, min(self._flow.width_mm, _LONGEST_LINE_MM))
        for text in texts:
            cell.paragraph(text)
        self._flow.heading(self._words(heading))
        self._flow.add([cell])

    def heap(self) -> list[Item]:
        """All that is cut, laid flat."""
        cut = [entry for entry in self._entries if entry.piece or not entry.parts[0].bought]
        return flat_pictures.heap(
            [self._flat[entry] for entry in cut for _ in range(entry.count)], self._step_size_mm
        )

    def steps(self, first_steps: Sequence[tuple[Sequence[Item], str]]) -> None:
        """The kit's own steps, after some that are about its sheets or pages."""
        width_mm, height_mm = self._step_size_mm
        clear_mm = 2 * _STEP_NUMBER_MM  # of the step's number
        steps = [
            (moved(flat_pictures.in_box(items, (width_mm - 2 * clear_mm, height_mm)), clear_mm), text)
            for items, text in first_steps
        ]
        steps += self._kit_steps()
        cells = []
        for number, (items, text) in enumerate(steps, 1):
            cell = Cell(self.theme, width_mm)
            pen = self.theme.pen(_STEP_NUMBER_MM, self.theme.style.second, bold=True)
            figure = pen.label(str(number), (0, _STEP_NUMBER_MM / 2), LEFT, role="label step-number")
            cell.add([*items, figure], height_mm + _PICTURE_GAP_MM)
            cell.paragraph(text)
            cells.append(cell)
        self._flow.heading(self._words("page.assemble"))
        self._flow.add(cells, framed=True)

    def finished(self) -> list[Drawing]:
        """The pages, with the sections that follow the making."""
        self._setting_up()
        self._reading()
        return self._flow.pages(self._title, self._headline)

    def _cell(self) -> Cell:
        return Cell(self.theme, self._column_mm)

    def _head(self) -> Cell:
        cell, config = Cell(self.theme, self._flow.width_mm), self._dial.config
        pen = self.theme.pen(_TITLE_MM, bold=True).fitted(self._headline, cell.width_mm)
        text = pen.shortened(self._headline, cell.width_mm)
        cell.add([pen.label(text, (0, _TITLE_MM / 2 + 1), LEFT)], _TITLE_MM + 4.5)
        cell.paragraph(f"{position_text(config, self.theme)} · {time_text(config, self.theme)}")
        return cell

    def _key(self, samples: Mapping[str, Sequence[Item]]) -> list[Cell]:
        """In two columns."""
        cells = [self._cell(), self._cell()]
        for index, (name, sample) in enumerate(samples.items()):
            cell = cells[2 * index // len(samples)]
            cell.items += moved(sample, 0, cell.height_mm + TEXT_MM / 2)
            cell.paragraph(self._words(f"ink.{name}"), flat_pictures.SAMPLE_MM + 3)
        return cells

    def _part(self, entry: Entry, source: str, width_mm: float) -> Cell:
        cell, indent_mm = Cell(self.theme, width_mm), 2 * BADGE_MM + 1.2
        picture = flat_pictures.in_box(self._flat[entry], (width_mm - 3, _PART_SIZE_MM[1]), _SMALL_PART_SCALE)
        cell.add(picture, _PART_SIZE_MM[1] + 2.5)
        cell.items += badge(entry.number, (BADGE_MM, cell.height_mm + BADGE_MM - 0.4), self.theme)
        lines = [(f"{entry.count}\u00a0×\u00a0{entry.title}", self.theme.pen(2.1, bold=True))]
        lines.append((source or self._words("page.bought"), self.theme.pen(1.9)))
        for text, pen in lines:
            rows, cell.height_mm = pen.paragraph(text, indent_mm, cell.height_mm, width_mm - indent_mm)
            cell.items += rows
        return cell

    def _kit_steps(self) -> list[tuple[list[Item], str]]:
        kit, mount = self._kit, self._dial.mount
        rod_mm = next((part.thickness_mm for part in kit.parts if part.name == "rod"), 0.0)
        texts = [self._words(f"step.{step.words}", **{"rod": rod_mm, **kit.measures}) for step in kit.steps]
        shown = scenes(kit)
        if check := setting_up.square_check(self._dial, kit):
            shown.append(check)
            texts.append(self._words("step.square"))
        eye, pictures = home_eye(self._dial, kit), []
        for scene in shown:
            if scene.parts:
                eye = best_eye(scene, eye, mount.facing_deg)
                pictures.append(
                    scene_picture(scene, eye, self._entries, self._step_size_mm, self.theme, mount.on_axis)
                )
            else:
                pictures.append(self.heap())
        return list(zip(pictures, texts, strict=True))

    def _setting_up(self) -> None:
        dial, kit, theme = self._dial, self._kit, self.theme
        sections = [
            ("level", setting_up.side_view(dial, kit, theme), setting_up.levelling(dial, theme)),
            ("align", setting_up.top_view(dial, kit, theme), setting_up.aligning(dial, theme)),
        ]
        cells = []
        for name, picture, texts in sections:
            cell = self._cell()
            fitted = flat_pictures.in_box(picture, (self._column_mm, _SETTING_UP_HEIGHT_MM), 1.2)
            cell.add(fitted, _SETTING_UP_HEIGHT_MM + 1)
            cell.subheading(self._words(f"page.{name}"))
            for text in texts:
                cell.paragraph(text)
            cells.append(cell)
        self._flow.heading(self._words("page.set_up"))
        self._flow.add(cells)

    def _reading(self) -> None:
        example = reading.find_example(self._dial)
        picture = Cell(self.theme, self._flow.width_mm)
        items = reading_picture(self._dial, example, min(picture.width_mm, _LONGEST_LINE_MM), self.theme)
        picture.add(items, bounds(items)[3])
        texts = reading.reading_texts(self._dial, example, self._words)
        columns = [self._cell(), self._cell()]
        written = 0
        for text in texts:  # the second column starts when half is written
            columns[2 * written // sum(map(len, texts))].paragraph(text)
            written += len(text)
        self._flow.heading(self._words("page.read"))
        left, right = columns
        side_by_side = [*left.items, *moved(right.items, self._flow.width_mm - self._column_mm)]
        picture.height_mm += _PICTURE_GAP_MM
        picture.add(side_by_side, max(left.height_mm, right.height_mm))  # one cell, so one page
        self._flow.add([picture])
