"""A site from its texts, whether they come from a config, a list of sites or options."""

import contextlib
from collections.abc import Callable, Mapping
from typing import Any

from dialgen.config import zones
from dialgen.config.coordinates import LATITUDE, LONGITUDE, EastOrWestError, is_latitude, parse_coordinate
from dialgen.config.links import Pasted, split_position
from dialgen.errors import warn
from dialgen.geometry.obstacles import Horizon
from dialgen.records import record
from dialgen.sun.sky import Sky

_KEYS = (LATITUDE, LONGITUDE, "coordinates", "timezone")
_LETTER_O = {"de": "e", "nl": "e", "fr": "w", "es": "w", "it": "w"}


@record(guarded=True)
class Site:
    """A position in degrees north and east, the name of its time zone, and any skyline around it."""

    latitude_deg: float
    longitude_deg: float
    timezone: str
    horizon: Horizon | None = None

    @property
    def sky(self) -> Sky:
        return Sky(self.latitude_deg, self.longitude_deg)


def resolve_site(
    texts: Mapping[str, str], year: int, language: str, where: Callable[[str], str], faults: list[str]
) -> Site | None:
    """`texts` holds latitude, longitude, coordinates and timezone, as far as they were given."""
    given = {key: texts[key] for key in _KEYS if texts.get(key, "").strip()}
    faults_before = len(faults)

    def attempt(key: str, parse: Callable[..., Any], *arguments: Any) -> Any:
        try:
            return parse(*arguments)
        except ValueError as error:
            faults.append(f"{where(key)}: {error}")
            return None

    position = rough_position(given)
    zone = attempt("timezone", zones.parse_zone, given["timezone"], position) if "timezone" in given else None
    pasted = attempt("coordinates", _pasted, given)
    if pasted is None:
        return None
    keys = ["coordinates"] * 2 if "coordinates" in given else [LATITUDE, LONGITUDE]
    latitude = attempt(keys[0], _required, pasted.latitude, LATITUDE)
    longitude = attempt(keys[1], _longitude, pasted.longitude, latitude, zone, year, language)
    if len(faults) > faults_before:
        return None
    if pasted.is_view:
        warn(f"{where(keys[0])}: the link has no pin, so its map's middle is used: {latitude}, {longitude}")
    if zone and (problem := zones.misfit(zone, latitude, longitude, year)):
        warn(f"{where('timezone')}: {problem}")
    timezone = zone or zones.zone_at(latitude, longitude)
    if not zone and zones.is_at_sea(timezone):
        warn(
            f"{where(keys[0])}: {latitude:g}, {longitude:g} lies at sea, so ships' time is used; "
            "check the signs (south and west are negative), or give a timezone"
        )
    return Site(latitude, longitude, timezone)


def rough_position(texts: Mapping[str, str]) -> tuple[float, float] | None:
    """Latitude and longitude for a hint or a guess, or None where the texts do not plainly give them."""
    try:
        return position_of(texts)
    except ValueError:
        return None


def position_of(texts: Mapping[str, str]) -> tuple[float, float]:
    """Raises ValueError with the cause."""
    pasted = _pasted(texts)
    return parse_coordinate(pasted.latitude, LATITUDE), parse_coordinate(pasted.longitude, LONGITUDE)


def _pasted(texts: Mapping[str, str]) -> Pasted:
    latitude, longitude = texts.get(LATITUDE, ""), texts.get(LONGITUDE, "")
    if texts.get("coordinates"):
        if latitude or longitude:
            raise ValueError("give either coordinates, or latitude and longitude, not both")
        return split_position(texts["coordinates"])
    if latitude and not longitude and not is_latitude(latitude):
        with contextlib.suppress(ValueError):  # if it is no pair either, it is reported as a bad latitude
            return split_position(latitude)
    return Pasted(latitude, longitude)


def _required(text: str, axis: str) -> float:
    if not text:
        raise ValueError(f"missing; a site needs its {axis}")
    return parse_coordinate(text, axis)


def _longitude(text: str, latitude: float | None, zone: str | None, year: int, language: str) -> float:
    try:
        return _required(text, LONGITUDE)
    except EastOrWestError:
        readings = [parse_coordinate(text, LONGITUDE, side) for side in "ew"]
        in_zone = [
            r for r in readings if zone and latitude is not None and zones.fits(zone, latitude, r, year)
        ]
        if len(in_zone) == 1:
            return in_zone[0]
        return parse_coordinate(text, LONGITUDE, _LETTER_O.get(language))
