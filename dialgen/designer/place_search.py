"""What the page's place field and its map find."""

from dataclasses import asdict
from typing import Any

from dialgen.config import places
from dialgen.config.site import position_of

_MOST_SHOWN = 7
_SNAP_DEG = 2.5  # a click on the small map is no finer than this


def search(text: str) -> dict[str, Any]:
    """`isSure` if the first of the places can be taken unasked. A link or coordinates give one place."""
    if places.is_a_name(text):
        return _towns(text)
    try:
        return {"places": [_spot(*position_of({"coordinates": text}))], "isSure": True}
    except ValueError as error:
        return {"places": [], "isSure": False, "message": str(error)}


def town_at(latitude_deg: float, longitude_deg: float) -> dict[str, Any]:
    town = places.nearest_place(latitude_deg, longitude_deg)
    if _is_near(town, latitude_deg, longitude_deg):
        return _record(town)
    return _spot(round(latitude_deg, 1), round(longitude_deg, 1))


def _towns(text: str) -> dict[str, Any]:
    found = places.matching_places(text) + places.matching_places(text, whole_name=False)
    by_position = {(place.latitude_deg, place.longitude_deg): place for place in reversed(found)}
    shown = [place for place in found if by_position[place.latitude_deg, place.longitude_deg] is place]
    record = {"places": [_record(place) for place in shown[:_MOST_SHOWN]], "isSure": True}
    try:
        places.find_place(text)
    except ValueError as error:
        record |= {"isSure": len(shown) == 1, "message": "" if shown else str(error)}
    return record


def _record(place: places.Place) -> dict[str, Any]:
    return asdict(place) | {"text": place.full_name}


def _spot(latitude_deg: float, longitude_deg: float) -> dict[str, Any]:
    town = places.nearest_place(latitude_deg, longitude_deg)
    text = f"{latitude_deg:g}, {longitude_deg:g}"
    if _is_near(town, latitude_deg, longitude_deg):
        text += f", near {town.full_name}"
    return {"name": "", "latitude_deg": latitude_deg, "longitude_deg": longitude_deg, "text": text}


def _is_near(town: places.Place, latitude_deg: float, longitude_deg: float) -> bool:
    return max(abs(town.latitude_deg - latitude_deg), abs(town.longitude_deg - longitude_deg)) < _SNAP_DEG
