"""The numbered list of a kit's parts, which the marks on the parts and the instructions share."""

from collections.abc import Sequence

from dialgen.kits.nets import Piece
from dialgen.kits.parts import Kit, Part
from dialgen.language import Translator
from dialgen.records import record


@record(eq=False)
class Entry:
    """One number of the parts list: like parts, or in a paper kit the piece that folds into several."""

    number: int
    name: str
    side: str  # in words, or empty
    count: int
    parts: list[Part]
    piece: Piece | None = None

    @property
    def title(self) -> str:
        return f"{self.name} · {self.side}" if self.side else self.name

    def has(self, part: Part) -> bool:
        """Also true of a copy that was moved, marked or simplified."""
        return any((own.name, own.side, own.face) == (part.name, part.side, part.face) for own in self.parts)


def cut_entries(kit: Kit, words: Translator) -> list[Entry]:
    """For a kit whose parts are each cut as they are."""
    return _part_entries(_in_order_of_use(kit), words, first_number=1)


def paper_entries(kit: Kit, pieces: Sequence[Piece], words: Translator) -> list[Entry]:
    """The pieces that become parts, and then what is bought and has no piece."""
    parts = _in_order_of_use(kit)
    made = {piece: [part for part in parts if piece.becomes(part)] for piece in pieces}
    listed = [piece for piece in made if piece.parts or piece.face]
    listed.sort(key=lambda piece: parts.index(made[piece][0]) if made[piece] else len(parts))
    entries = [
        Entry(number, piece.drawing.title, "", pieces.count(piece), made[piece], piece)
        for number, piece in enumerate(listed, 1)
    ]
    bought = [part for part in parts if part.bought and not any(entry.has(part) for entry in entries)]
    return entries + _part_entries(bought, words, len(entries) + 1)


def part_name(part: Part, words: Translator) -> str:
    left, _, right, _ = part.shape.bounds
    return words(f"part.{part.name}", diameter=right - left, length=part.thickness_mm)


def _in_order_of_use(kit: Kit) -> list[Part]:
    names = [name for step in kit.steps for name in step.parts]

    def first_use(part: Part) -> int:
        return next((index for index, name in enumerate(names) if part.is_called(name)), len(names))

    return [*sorted([*kit.parts, *kit.spares], key=first_use), *kit.tools]


def _part_entries(parts: Sequence[Part], words: Translator, first_number: int) -> list[Entry]:
    has_several_faces = len({part.face for part in parts if part.shows_face}) > 1
    alike: dict[tuple[str, str], list[Part]] = {}
    for part in parts:
        side = ""
        if part.side:
            side = words(f"side.{part.side}")
        elif part.shows_face and has_several_faces:
            side = words(f"face.{part.face}")
        alike.setdefault((part_name(part, words), side), []).append(part)
    return [
        Entry(number, name, side, len(own), own)
        for number, ((name, side), own) in enumerate(alike.items(), first_number)
    ]
