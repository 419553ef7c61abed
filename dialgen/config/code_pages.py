"""The likely code page of a file that is not Unicode. Its bytes cannot tell; where its sites lie can."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from itertools import pairwise

from dialgen.config import zones

WESTERN = "cp1252"
# Windows' code page for each country's main languages; elsewhere it is the Western one.
_COUNTRIES = {
    "cp1250": "AL BA CZ HR HU MD ME PL RO RS SI SK TM",
    "cp1251": "BA BG BY KG KZ MD ME MK MN RS RU TJ UA UZ",
    "cp1253": "CY GR",
    "cp1254": "AZ CY TR",
    "cp1255": "IL",
    "cp1256": "AE AF BH DZ EG EH IQ IR JO KW LB LY MA OM PK PS QA SA SD SY TN YE",
    "cp1257": "EE LT LV",
    "cp1258": "VN",
    "cp874": "TH",
    "cp932": "JP",
    "cp936": "CN",
    "cp949": "KP KR",
    "cp950": "HK MO TW",
}
# Tried last, for a list of places abroad, or one that Excel saved for MS-DOS or the Macintosh.
_OTHERS = ("cp1250", "cp1251", "cp1253", "mac_roman", "cp850")
_TITLES = {"mac_roman": "Mac Roman", "cp850": "DOS code page 850"}
_WORD = re.compile(r"[^\x00-@\[-`{-\x7f]+")  # ASCII's letters and all beyond ASCII; quick to compile this way
_MARKS_WITHIN_WORDS = "’‘´·–—…°\u00a0\u00ad"
_LAST_LATIN = "\u024f"  # Vietnamese letters come later, but are composed from these
_LONGEST_RUN_OF_ACCENTS = 3
_SAMPLE_WORDS = 500


def title(code_page: str) -> str:
    return _TITLES.get(code_page, f"Windows-{code_page.removeprefix('cp')}")


def local_code_pages(positions: Iterable[tuple[float, float]]) -> list[str]:
    """Those of the countries where the positions lie, the commonest first."""
    counts: Counter[str] = Counter()
    for position in positions:
        country = zones.country_at(*position)
        counts.update([page for page, codes in _COUNTRIES.items() if country in codes.split()] or [WESTERN])
    return [page for page, _ in counts.most_common()] or [WESTERN]


def likely_code_page(data: bytes, local_pages: list[str]) -> str | None:
    """The first that gives the fewest garbled words; None if none can decode the bytes."""
    garbled_counts = {}
    for page in dict.fromkeys([*local_pages, WESTERN, *_OTHERS]):
        try:
            count = sum(map(is_garbled, foreign_words(data.decode(page))))
        except UnicodeDecodeError:
            continue
        if count == 0:
            return page
        if page in local_pages or page == WESTERN:  # any other has to fit perfectly
            garbled_counts[page] = count
    return min(garbled_counts, key=lambda page: garbled_counts[page], default=None)


def foreign_words(text: str) -> list[str]:
    """The first few different words that are not ASCII."""
    return list(dict.fromkeys(word for word in _WORD.findall(text) if not word.isascii()))[:_SAMPLE_WORDS]


def is_garbled(word: str) -> bool:
    """Whether no language would spell a word so: Wroc³aw, ódŸ, Zьrich, Ìîñêâà."""
    letters = [character for character in word if character.isalpha()]
    is_latin = [letter <= _LAST_LATIN for letter in letters]
    if any(is_latin) and not all(is_latin):
        return True
    if any(first.islower() and second.isupper() and not second.isascii() for first, second in pairwise(word)):
        return True
    if re.search(rf"[À-{_LAST_LATIN}]{{{_LONGEST_RUN_OF_ACCENTS + 1}}}|^[À-{_LAST_LATIN}]{{3}}$", word):
        return True
    return any(
        before.isalpha() and after.isalpha() and _is_stray(between)
        for before, between, after in zip(word, word[1:], word[2:], strict=False)
    )


def _is_stray(character: str) -> bool:
    return unicodedata.category(character)[0] not in "LM" and character not in _MARKS_WITHIN_WORDS
