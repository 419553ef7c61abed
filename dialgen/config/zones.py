"""Time zones: their names, the zone at a position, and whether the two fit."""

import math
import re
from functools import cache

from dialgen.arrays import wrapped
from dialgen.config import zone_map
from dialgen.config.spelling import normalised
from dialgen.errors import closest, quoted
from dialgen.sun import civil
from dialgen.sun.clocks import clocks_of

_ABBREVIATIONS = {
    "ist": "Asia/Kolkata, Europe/Dublin or Asia/Jerusalem",
    "cst": "America/Chicago, Asia/Shanghai or America/Havana",
    "bst": "Europe/London or Asia/Dhaka",
    "pst": "America/Los_Angeles or Asia/Manila",
    # These two are database names, but of zones without the summer time that most people expect.
    "est": "America/New_York, or UTC-5 for no summer time",
    "mst": "America/Denver or America/Phoenix",
}
_OFFSET = re.compile(
    r"(?:utc|gmt|ut)? ?(?P<sign>[+-])? ?(?P<hours>[0-9]{1,2})"
    r"(?::?(?P<minutes>[0-5][0-9])(?::00)?|[.,](?P<decimals>0|25|5|75|30|45)0*)? ?h?"
)
# No zone is 0.30 or 0.45 of an hour off, so those are minutes.
_DECIMAL_MINUTES = {None: 0, "0": 0, "25": 15, "5": 30, "75": 45, "30": 30, "45": 45}
_SAME_CITY_LIKENESS = 0.85  # Berln is Berlin, but Bern is not
# Where Letter is the usual paper; CLDR's supplemental measurement data.
_LETTER_COUNTRIES = {"BZ", "CA", "CL", "CO", "CR", "GT", "MX", "NI", "PA", "PH", "PR", "SV", "US", "VE"}
_NEAR_DEG = 3.0  # this close to the zone's own city, the map need not be loaded
# Nearest first, and as far as rounding to whole degrees can move a place.
_AROUND_DEG = [
    (reach * math.cos(step * math.pi / 4), reach * math.sin(step * math.pi / 4))
    for reach in (0.15, 0.35, 0.6)
    for step in range(8)
]


@cache
def _names() -> dict[str, str]:
    return {name.lower(): name for name in civil.TZ_FOLDER.joinpath("zones").read_text("utf-8").split()}


@cache
def _cities() -> dict[str, tuple[str, float, float]]:
    """Country, latitude and longitude of each zone's city."""
    table = civil.TZ_FOLDER.joinpath("zoneinfo", "zone.tab").read_text("utf-8")
    rows = re.findall(r"(?m)^(\w\w)\t([+-]\d\d)\d+([+-]\d{3})\d+\t(\S+)", table)
    return {zone: (country, float(latitude), float(longitude)) for country, latitude, longitude, zone in rows}


def parse_zone(text: str, position: tuple[float, float] | None = None) -> str:
    """A zone's name or a fixed offset. The site's position, if known, serves only to give a hint."""
    plain = normalised(text)
    if offset := _OFFSET.fullmatch(plain):
        minutes = int(offset["hours"]) * 60 + int(offset["minutes"] or _DECIMAL_MINUTES[offset["decimals"]])
        minutes = -minutes if offset["sign"] == "-" else minutes
        if not -12 * 60 <= minutes <= 14 * 60:
            raise ValueError(f"{quoted(text)} is out of range: offsets run from UTC-12 to UTC+14")
        return civil.format_zone(60 * minutes)
    plain = re.sub(" ?/ ?", "/", plain).replace(" ", "_")
    if plain in _names() and plain not in _ABBREVIATIONS:
        return _names()[plain]
    cause = "is ambiguous" if plain in _ABBREVIATIONS else "is not a time zone"
    raise ValueError(f"{quoted(text)} {cause}; {_zone_hint(plain, position)}")


def _zone_hint(plain: str, position: tuple[float, float] | None) -> str:
    """The position comes first: a name that is spelt alike may lie anywhere."""
    by_city = {name.rpartition("/")[2]: name for name in _cities()}
    city = closest(plain.rpartition("/")[2], by_city, _SAME_CITY_LIKENESS)
    if position and not is_at_sea(local := zone_at(*position)):
        if city and by_city[city] != local:
            return f"the position lies in {local}, not in {by_city[city]}: check it, or leave the zone out"
        return f"did you mean {local}? The position lies there"
    if plain in _ABBREVIATIONS:
        return f"write {_ABBREVIATIONS[plain]}"
    if city:
        return f"did you mean {by_city[city]}?"
    return "write a name such as Europe/Berlin, or an offset such as UTC+5:30"


def country_at(latitude_deg: float, longitude_deg: float) -> str | None:
    """Its ISO 3166 code; None at sea."""
    city = _cities().get(zone_at(latitude_deg, longitude_deg))
    return city[0] if city else None


def zone_at(latitude_deg: float, longitude_deg: float) -> str:
    """Off a coast it is the land's zone, since rounding puts many a harbour town into the sea."""
    own = _mapped_zone(latitude_deg, longitude_deg)
    if not is_at_sea(own):
        return own
    around = (_mapped_zone(latitude_deg + north, longitude_deg + east) for north, east in _AROUND_DEG)
    return next((zone for zone in around if not is_at_sea(zone)), own)


def is_at_sea(mapped_zone: str) -> bool:
    return mapped_zone.startswith(("Etc/GMT", "UTC"))


def _mapped_zone(latitude_deg: float, longitude_deg: float) -> str:
    name = zone_map.name_at(latitude_deg, longitude_deg)
    return _names().get(name.lower()) or civil.format_zone(round(longitude_deg / 15) * 3600)


def uses_letter_paper(zone: str, latitude_deg: float, longitude_deg: float) -> bool:
    known = zone if zone in _cities() else zone_at(latitude_deg, longitude_deg)
    return known in _cities() and _cities()[known][0] in _LETTER_COUNTRIES


def _hours_apart(zone: str, other: str, year: int) -> float:
    difference_s = clocks_of(zone, year).standard_s - clocks_of(other, year).standard_s
    return abs(wrapped(difference_s / 3600, 24))


def fits(zone: str, latitude_deg: float, longitude_deg: float, year: int) -> bool:
    """Whether the position lies in this zone; for a bare offset, in a zone that keeps it."""
    local = zone_at(latitude_deg, longitude_deg)
    return local == zone or (zone not in _cities() and _hours_apart(zone, local, year) == 0)


def misfit(zone: str, latitude_deg: float, longitude_deg: float, year: int) -> str | None:
    """What is wrong, with the likely slip, where a zone does not suit a position."""
    if zone in _cities() and math.dist(_cities()[zone][1:], (latitude_deg, longitude_deg)) < _NEAR_DEG:
        return None
    local = zone_at(latitude_deg, longitude_deg)
    if fits(zone, latitude_deg, longitude_deg, year):
        if zone == "GMT" and clocks_of(local, year).summer_shift_s:
            return f"GMT has no summer time; did you mean {local}? If not, write UTC"
        return None
    apart_h = _hours_apart(zone, local, year)
    if zone not in _cities() and apart_h < 2:
        return None
    place = "at sea" if is_at_sea(local) else f"in {local}"
    message = f"{zone} does not fit {latitude_deg:g}, {longitude_deg:g}, which lies {place}"
    slips = [
        (latitude_deg, -longitude_deg, "the longitude's sign may be wrong (west is negative)"),
        (-latitude_deg, longitude_deg, "the latitude's sign may be wrong (south is negative)"),
        (longitude_deg, latitude_deg, "latitude and longitude may be swapped"),
        (-latitude_deg, -longitude_deg, "both signs may be wrong (south and west are negative)"),
    ]
    for latitude, longitude, slip in slips:
        if abs(latitude) <= 90 and fits(zone, latitude, longitude, year):
            other = "" if zone in _cities() else ", or else the offset's sign is wrong"
            return f"{message}; {slip}: did you mean {latitude:g}, {longitude:g}{other}?"
    return f"{message}; check both, or leave the zone out" if apart_h >= 2 else None
