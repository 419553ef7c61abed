"""What a column's heading says about its content, in any of dialgen's languages."""

import re
from functools import lru_cache

from dialgen.config.coordinates import LATITUDE, LONGITUDE
from dialgen.config.spelling import normalised, without_accents
from dialgen.records import record

NAME, TIMEZONE, COORDINATES = "name", "timezone", "coordinates"
DEGREES, MINUTES, SECONDS, SIDE = "degrees", "minutes", "seconds", "side"
# How surely a heading has its meaning. Of two columns with one meaning, the surer is read.
EXACT, USUAL, LIKELY, LAST_RESORT = range(4)


def _words_in(text: str) -> set[str]:
    return set(text.split())


def _each(meanings: dict[str, str]) -> dict[str, str]:
    return {word: meaning for meaning, words in meanings.items() for word in words.split()}


_AXES = _each(
    {
        LATITUDE: "latitude lat breite breitengrad latitud latitudine breedte breedtegraad",
        LONGITUDE: "longitude lon long lng lange laenge langengrad laengengrad longitud longitudine lengte "
        "lengtegraad",
    }
)
_PARTS = _each(
    {
        DEGREES: "d deg degree degrees grad degres grados gradi graden",
        MINUTES: "m min mins minute minutes minuten minutos minuti primi",
        SECONDS: "sec secs second seconds sek sekunde sekunden secondes seg segundos secondi seconden",
        SIDE: "h hem hemi hemisphere hemisfero hemisferio emisfero halbkugel halfrond ref sign dir direction",
    }
)
_SIDES = _each({LATITUDE: "ns sn nz north_south", LONGITUDE: "ew we ow wo eo oe east_west"})
_COUNTED_BACKWARDS = _each({"S": "s south sud sur zuid", "W": "w west ouest oeste ovest"})
_USUAL_DIRECTIONS = _words_in("n north nord norte noord e east ost est este oost")
_DOUBTFUL = _words_in("rad radians negative")
_REMARKS = _words_in("decimal dec dezimal dd dms ddm gps wgs 84 geo geographic geographische in x y site")
_WHOLE_HEADINGS = {
    EXACT: _each(
        {
            NAME: "name",
            TIMEZONE: "timezone time_zone tz zone zeitzone fuseau_horaire zona_horaria fuso_orario tijdzone",
            COORDINATES: "coordinates coords position koordinaten coordonnees coordenadas coordinate "
            "coordinaten",
        }
    ),
    USUAL: _each(
        {
            NAME: "site place location city ort standort nom lieu nombre lugar nome luogo naam plaats "
            "site_name",
            TIMEZONE: "tzid tz_name timezone_name time_zone_name iana_timezone",
        }
    ),
    LAST_RESORT: _each(
        {
            NAME: "title label town village station dial sundial stadt ortsname bezeichnung titel ville "
            "commune titre ciudad localidad titulo citta localita comune titolo stad plaatsnaam",
            TIMEZONE: "utc gmt utc_offset gmt_offset tz_offset",
            COORDINATES: "link url map map_link google_maps wkt geometry gps gps_coordinates",
            LATITUDE: "y",
            LONGITUDE: "x",
        }
    ),
}
_NAME_WORDS = {"name", "nom", "nombre", "nome", "naam"}
# Columns that say nothing of where a site is or what it is called.
_BESIDE_THE_POINT = _words_in(
    "id no nr number nummer index note notes comment comments remark remarks description desc bemerkung "
    "notiz kommentar beschreibung remarque commentaire nota notas opmerking elevation altitude alt ele "
    "height hohe hoogte country land pays pais paese state county region province population date year "
    "type owner maker photo image file email phone"
)


@record()
class Heading:
    """A heading's meaning. "Min" has a part but no field: it belongs to the coordinate before it."""

    field: str = ""  # name, timezone, coordinates, latitude or longitude
    part: str = ""  # of a latitude or longitude: degrees, minutes, seconds or side
    rank: int = EXACT
    side: str = ""  # "S" or "W", where the heading says that numbers count that way
    is_beside_the_point: bool = False


@lru_cache(maxsize=4096)
def read_heading(text: str) -> Heading:
    words = _words(text[:80])
    for candidate in (words, _words(re.split(r"[(\[]", text[:80])[0])):  # with its note, then without
        for rank, fields in _WHOLE_HEADINGS.items():
            if field := fields.get("_".join(w for w in candidate if _PARTS.get(w) != DEGREES)):
                return Heading(field, DEGREES if field in (LATITUDE, LONGITUDE) else "", rank)
    if _BESIDE_THE_POINT.intersection(words) and not _AXES.keys() & set(words) - {"long"}:
        return Heading(is_beside_the_point=True)
    if _NAME_WORDS.intersection(words):
        return Heading(NAME, rank=LIKELY)
    axes = [_AXES[word] for word in words if word in _AXES]
    if axes == [LATITUDE, LONGITUDE] or words in (["latlon"], ["latlng"], ["latlong"]):
        is_doubtful = _COUNTED_BACKWARDS.keys() & set(words) or _DOUBTFUL.intersection(words)
        return Heading() if is_doubtful else Heading(COORDINATES, rank=USUAL)
    if len(axes) == 1:
        return _of_axis(axes[0], words, has_minus=bool(re.search(r"\W-|-\W", normalised(text))))
    if axis := _axis_of_sides([word for word in words if _PARTS.get(word) != SIDE]):
        return Heading(axis, SIDE)
    if len(words) == 1 and (words[0] in _PARTS or words[0] == "s"):
        return Heading(part=_PARTS.get(words[0], SECONDS))
    return Heading()


def _words(text: str) -> list[str]:
    """Of "decimalLatitude", "@lat" or "Lat (°N)", with the marks spelt out."""
    plain = without_accents(normalised(re.sub("(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", " ", text)))
    for mark, word in (("°", "deg"), ("'", "min"), ('"', "sec")):
        plain = plain.replace(mark, f" {word} ")
    return re.findall(r"[^\W\d_]+|\d+", plain)


def _axis_of_sides(words: list[str]) -> str | None:
    """For "N/S", "E or W" and the like."""
    words = [word for word in words if word != "or"]
    return _SIDES.get("".join(words)) or _SIDES.get("_".join(words))


def _of_axis(axis: str, words: list[str], has_minus: bool) -> Heading:
    """For a heading with the word "latitude" or "longitude" in it."""
    rank = USUAL if _REMARKS.intersection(words) else EXACT
    parts = {_PARTS[word] for word in words if word in _PARTS}
    part = next(iter(parts)) if len(parts) == 1 else DEGREES
    rest = [word for word in words if word not in _AXES and word not in _PARTS and word not in _REMARKS]
    if _axis_of_sides(rest) == axis and not has_minus:
        return Heading(axis, DEGREES if DEGREES in parts else SIDE, rank)
    if rest == ["o"]:  # Ost and oost are east; ouest, oeste and ovest are west
        rest = ["w"] if any(word.startswith("lon") for word in words) else ["e"]
    backwards = [_COUNTED_BACKWARDS[word] for word in rest if word in _COUNTED_BACKWARDS]
    unknown = set(rest) - _COUNTED_BACKWARDS.keys() - _USUAL_DIRECTIONS - {"positive"}
    if len(rest) == 2 and backwards and unknown == {"negative"}:  # the usual way, spelt out
        return Heading(axis, part, rank)
    is_plainly_backwards = len(set(rest) - {"positive"}) == 1 and not has_minus
    if unknown & _DOUBTFUL or (backwards and not is_plainly_backwards):
        return Heading()  # not in degrees, or with signs that only a person can make out
    return Heading(axis, part, LIKELY if unknown else rank, backwards[0] if backwards else "")
