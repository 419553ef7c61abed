"""Towns by name, offline, from the extract of GeoNames that scripts/derive_places.py writes."""

import lzma
import re
import unicodedata
from collections.abc import Iterator
from difflib import SequenceMatcher
from functools import cache, cached_property

import numpy as np

from dialgen.errors import closest, quoted
from dialgen.records import record
from dialgen.resources import TEMPLATES

_FOLDER = TEMPLATES / "places"
_STANDS_OUT = 4  # a town is taken unasked if it counts this many times as much as the next
# A town counts for less under another name than its main one, and far less if the two are unlike:
# Roma is Rome, but Harare is no longer called Salisbury. GeoNames' extract does not mark old names.
_LIKE_NAME_WEIGHT, _UNLIKE_NAME_WEIGHT = 0.5, 0.04
_LEAST_LIKENESS = 0.5
_UNFINISHED_WEIGHT = 0.1  # further, for another name that only begins with what was typed
_MOST_CANDIDATES = 8
_MOST_MATCHES = 300
_MOST_WORDS = 8
_LARGE_TOWNS = 5000  # among which a misspelt name is looked for
_LETTERS = {"ø": "o", "ł": "l", "đ": "d", "ð": "d", "ħ": "h", "ı": "i", "æ": "ae", "œ": "oe", "þ": "th"}


@record()
class Place:
    """A town. `name` is the one of its names that was asked for."""

    name: str
    main_name: str
    region: str
    country: str
    latitude_deg: float
    longitude_deg: float
    timezone: str
    weight: float  # its population, lessened if `name` is not its main one

    @property
    def full_name(self) -> str:
        """Enough to find it again."""
        return ", ".join(dict.fromkeys(filter(None, [self.name, self.region, self.country])))

    @property
    def description(self) -> str:
        listed_as = "" if self.name == self.main_name else f"{self.main_name}, at "
        return f"{self.full_name} ({listed_as}{self.latitude_deg:g}, {self.longitude_deg:g})"


def folded(text: str) -> str:
    """Without case, accents or punctuation, and with one spelling of "Saint". Tabs and line ends stay."""
    text = re.sub("[\u0300-\u036f'’ʻʼ‘`.]", "", unicodedata.normalize("NFKD", text.casefold()))
    for letter, plain in _LETTERS.items():
        text = text.replace(letter, plain)
    text = text.replace("-", " ").replace("–", " ").replace("(", "").replace(")", "")
    return text.replace("saint ", "st ").replace("sankt ", "st ")


def is_a_name(text: str) -> bool:
    """Whether a text is meant as a town's name, not as coordinates or a link."""
    return not re.search(r"\d|://", text)


class _Gazetteer:
    """The towns, largest first. Each has a line of names, main one first, and a line of figures."""

    def __init__(self) -> None:
        names = _read("names")
        self.names = names.split("\n")
        self.figures = _read("towns").split("\n")
        self.regions = [line.split("\t") for line in _read("regions").split("\n")]
        # Each name stands between two tabs, so that a plain text search finds whole names.
        self.searched = "\t" + folded(names).replace("\n", "\t\n\t") + "\t"

    def rows(self, text: str) -> Iterator[int]:
        row, position = 0, 0
        while (found := self.searched.find(text, position)) >= 0:
            row += self.searched.count("\n", position, found)
            yield row
            position = self.searched.find("\n", found)
            if position < 0:
                return

    def place(self, row: int, start: str = "", typed: str = "") -> Place:
        """Under a name that begins with `start`, which is folded: its main one if that does."""
        latitude, longitude, population, region, timezone = self.figures[row].split("\t")
        names = self.names[row].split("\t")
        fitting = [name for name in names if folded(name).startswith(start)]
        name, share = names[0], 1.0
        if fitting[0] != names[0]:
            name = min(fitting, key=lambda own: _spelling_order(own, typed))
            is_like = _likeness(folded(name), folded(names[0])) >= _LEAST_LIKENESS
            share = _LIKE_NAME_WEIGHT if is_like else _UNLIKE_NAME_WEIGHT
            share *= 1.0 if folded(name) == start else _UNFINISHED_WEIGHT
        country, region_name = self.regions[int(region)][:2]
        position_deg = float(latitude), float(longitude)
        return Place(name, names[0], region_name, country, *position_deg, timezone, share * int(population))

    def lies_in(self, row: int, areas: list[str]) -> bool:
        names = self.regions[int(self.figures[row].split("\t")[3])]
        return set(areas) <= set(folded("\t".join(names)).split("\t"))

    @cached_property
    def positions_rad(self) -> np.ndarray:
        return np.radians(np.array([line.split("\t")[:2] for line in self.figures], float))


def _spelling_order(name: str, typed: str) -> tuple[int, int, int]:
    """Sorts the shortest name first, and of its spellings the one with the accents that were typed."""
    own, wanted = (unicodedata.normalize("NFC", text.lower()) for text in (name, typed))
    unlike_letters = sum(first != second for first, second in zip(own, wanted, strict=False))
    return len(folded(name)), unlike_letters, len(name.encode())


def _likeness(first: str, second: str) -> float:
    return SequenceMatcher(None, first, second).ratio()


def _read(name: str) -> str:
    return lzma.decompress((_FOLDER / f"{name}.tsv.xz").read_bytes()).decode()


_gazetteer = cache(_Gazetteer)


def _readings(text: str) -> Iterator[tuple[str, list[str]]]:
    """Ways to part a text into a town and the regions or countries that it lies in, the likeliest first."""
    first, *areas = (" ".join(part.split()) for part in re.split("[,;]", folded(text)))
    areas = [area for area in areas if area]
    words = first.split(" ")[:_MOST_WORDS]
    yield first, areas
    for count in range(len(words) - 1, 0, -1):
        name, rest = " ".join(words[:count]), words[count:]
        yield name, [" ".join(rest), *areas]
        for cut in range(1, len(rest)):
            yield name, [" ".join(rest[:cut]), " ".join(rest[cut:]), *areas]


def matching_places(text: str, whole_name: bool = True) -> list[Place]:
    """The best known first. Without `whole_name`, also the towns whose names begin with the text."""
    towns = _gazetteer()
    for name, areas in _readings(text):
        if not name:
            break
        found = []
        for row in towns.rows(f"\t{name}\t" if whole_name else f"\t{name}"):
            if not areas or towns.lies_in(row, areas):
                found.append(towns.place(row, name, text.strip()))
            if len(found) == _MOST_MATCHES:
                break
        if found:
            return sorted(found, key=lambda place: -place.weight)
    return []


def find_place(text: str) -> Place:
    """Raises ValueError, with the candidates, unless one town stands out."""
    found = matching_places(text)
    if not found:
        raise ValueError(f"{quoted(text)} is not a town that dialgen knows; {_hint(text)}")
    rivals = [place for place in found[1:] if place.full_name != found[0].full_name]
    if rivals and found[0].weight <= _STANDS_OUT * rivals[0].weight:
        listed = "".join(f"\n  {place.description}" for place in found[:_MOST_CANDIDATES])
        more = f"\n  and {len(found) - _MOST_CANDIDATES} smaller ones" if found[_MOST_CANDIDATES:] else ""
        raise ValueError(f"{quoted(text)} could be several towns; add its region or country:{listed}{more}")
    return found[0]


def _hint(text: str) -> str:
    name = text.partition(",")[0]
    if elsewhere := matching_places(name):
        return f"of that name it knows {'; '.join(place.full_name for place in elsewhere[:3])}"
    large = [line.partition("\t")[0] for line in _gazetteer().names[:_LARGE_TOWNS]]
    if guess := closest(name, large, cutoff=0.85):
        return f"did you mean {guess}?"
    return "it knows those of 5,000 people or more, so give a larger one nearby, or the coordinates"


def nearest_place(latitude_deg: float, longitude_deg: float) -> Place:
    towns = _gazetteer()
    latitudes, longitudes = towns.positions_rad.T
    latitude, longitude = np.radians([latitude_deg, longitude_deg])
    # The cosine of the arc between two points, by the spherical law of cosines.
    nearness = np.sin(latitudes) * np.sin(latitude)
    nearness += np.cos(latitudes) * np.cos(latitude) * np.cos(longitudes - longitude)
    return towns.place(int(nearness.argmax()))
