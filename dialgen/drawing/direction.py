"""The order of text that mixes directions, by the Unicode Bidirectional Algorithm (UAX #9).

Text is kept in the order in which it is typed. It is put in the order of the page only as it is shaped.
"""

import re
import unicodedata
from collections.abc import Sequence
from itertools import groupby

_LEFT_MARK, _RIGHT_MARK = "\u200e", "\u200f"
_LEFT_ISOLATE, _RIGHT_ISOLATE, _END_ISOLATE = "\u2066", "\u2067", "\u2069"
_CONTROLS = re.compile("[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]")
_ISOLATE_CONTROLS = re.compile("[\u2066-\u2069]")
_RIGHT_TO_LEFT_CLASSES = {"R", "AL", "AN", "RLE", "RLO", "RLI"}


def without_controls(text: str) -> str:
    """Without the unseen characters that steer the order."""
    return text if text.isascii() else _CONTROLS.sub("", text)


def has_right_to_left(text: str) -> bool:
    return not text.isascii() and any(unicodedata.bidirectional(c) in _RIGHT_TO_LEFT_CLASSES for c in text)


def isolated(text: str) -> str:
    """A user's text, marked so that it keeps its own direction and leaves its neighbours theirs."""
    if not has_right_to_left(text):
        return text
    start = _RIGHT_ISOLATE if _starts_at_the_right(text) else _LEFT_ISOLATE
    return start + text + _END_ISOLATE * len(_open_isolates(start + text))


def isolate_ends(text: str) -> str:
    """The marks that end isolates, which a text must keep when it is cut short."""
    return _END_ISOLATE * text.count(_END_ISOLATE)


def as_one_paragraph(lines: Sequence[str]) -> list[str]:
    """The lines of a paragraph, each marked with the directions that hold where it starts."""
    paragraph = " ".join(lines)
    if not has_right_to_left(paragraph):
        return list(lines)
    mark = _RIGHT_MARK if _starts_at_the_right(paragraph) else _LEFT_MARK
    return [mark + _open_isolates("".join(lines[:index])) + line for index, line in enumerate(lines)]


def directed_runs(text: str) -> list[tuple[str, bool]]:
    """The pieces of a line from left to right, each as it was typed, and whether it runs leftwards."""
    if not has_right_to_left(text):
        return [(without_controls(text), False)]
    drawn = [pair for pair in zip(text, _levels(text), strict=True) if without_controls(pair[0])]
    runs = [("".join(c for c, _ in own), level) for level, own in groupby(drawn, lambda pair: pair[1])]
    for depth in range(max((level for _, level in runs), default=0), 0, -1):
        runs = _reversed_from(depth, runs)
    return [(piece, level % 2 == 1) for piece, level in runs]


def _reversed_from(depth: int, runs: list[tuple[str, int]]) -> list[tuple[str, int]]:
    """With every stretch of runs that is at least this deep turned round: one pass of rule L2."""
    result = []
    for is_deep, stretch in groupby(runs, lambda run: run[1] >= depth):
        own = list(stretch)
        result += own[::-1] if is_deep else own
    return result


def mirrored(character: str) -> str:
    """What a character looks like in a leftward run, where brackets turn round."""
    from bidi.mirror import MIRRORED

    return str(MIRRORED.get(character, character))


def _levels(text: str) -> list[int]:
    """Each character's depth of embedding. Odd levels run leftwards."""
    from bidi import get_display

    # The library gives the levels only in this report, one for each byte of UTF-8.
    report = str(get_display(text, debug=True)).rpartition("levels: [")[2]
    by_byte = re.findall(r"Level\(\s*(\d+)", report)
    return [int(by_byte[len(text[:index].encode())]) for index in range(len(text))]


def _starts_at_the_right(text: str) -> bool:
    from bidi import get_base_level

    return bool(get_base_level(text))


def _open_isolates(text: str) -> str:
    opened = ""
    for control in _ISOLATE_CONTROLS.findall(text):
        opened = opened[:-1] if control == _END_ISOLATE else opened + control
    return opened
