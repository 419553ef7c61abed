"""Lengths, angles, times of day and years as people type them."""

import re
import unicodedata

from dialgen import limits
from dialgen.config.spelling import normalised
from dialgen.errors import quoted

PAPERS_MM = {
    "A7": (74.0, 105.0),
    "A6": (105.0, 148.0),
    "A5": (148.0, 210.0),
    "A4": (210.0, 297.0),
    "A3": (297.0, 420.0),
    "A2": (420.0, 594.0),
    "A1": (594.0, 841.0),
    "A0": (841.0, 1189.0),
    "Letter": (215.9, 279.4),
    "Legal": (215.9, 355.6),
    "Tabloid": (279.4, 431.8),
}
_MM_PER_UNIT = {"mm": 1.0, "cm": 10.0, "m": 1000.0, "in": 25.4, "ft": 304.8}
_UNIT_SPELLINGS = {
    "mm": r"mm\.?|millimet(?:er|re)s?",
    "cm": r"cm\.?|centimet(?:er|re)s?",
    "m": r"m|met(?:er|re)s?",
    "in": r'in\.?|ins|inch|inches|"',
    "ft": r"ft\.?|foot|feet|'",
}
_DECIMAL = r"(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)"
_LENGTH = re.compile(
    r"(?P<sign>[+-]?) ?"
    rf"(?:(?P<feet>[0-9]+) ?(?:{_UNIT_SPELLINGS['ft']})(?:,? (?:and )?| ?- ?)?)?"
    rf"(?:(?:(?P<whole>[0-9]+)[ -])?(?P<over>[0-9]+)/(?P<under>0*[1-9][0-9]*)|(?P<decimal>{_DECIMAL}))"
    rf" ?(?:{'|'.join(f'(?P<{unit}>{spellings})' for unit, spellings in _UNIT_SPELLINGS.items())})?"
)
_LONGEST_LENGTH = 60  # characters


def parse_length_mm(text: str, low_mm: float, high_mm: float) -> float:
    """A bare number is in millimetres, or in inches where it follows feet: 2' 6."""
    plain = re.sub("[¼-¾⅐-⅞]", lambda fraction: " " + unicodedata.normalize("NFKC", fraction[0]), text)
    plain = normalised(plain.replace("⁄", "/"))
    match = _LENGTH.fullmatch(plain) if len(plain) <= _LONGEST_LENGTH else None
    if not match:
        raise ValueError(
            f"{quoted(text)} is not a length; write it like 180 mm, 18 cm, 1.2 m, 7 1/8 in or 2 ft 6 in"
        )
    unit = next((unit for unit in _MM_PER_UNIT if match[unit]), "in" if match["feet"] else None)
    if match["over"] and not unit:
        raise ValueError(f"{quoted(text)} needs a unit; for inches write {text.strip()} in")
    number, mm_per_unit = _number_in(match), _MM_PER_UNIT[unit or "mm"]
    if match["feet"]:
        if unit != "in" or number >= 12:
            raise ValueError(f"{quoted(text)} is not a length; after the feet come inches, fewer than 12")
        number += 12 * int(match["feet"])
    may_be_thousands = re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", match["decimal"] or "") and not match["feet"]
    if may_be_thousands and low_mm <= number * 1000 * mm_per_unit <= high_mm:
        raise ValueError(f"{quoted(text)} may mean {number:g} or {number * 1000:g}; write the one you mean")
    length_mm = round((-number if match["sign"] == "-" else number) * mm_per_unit, 9)
    if not low_mm <= length_mm <= high_mm:
        hint = "" if unit else _unit_hint(length_mm, low_mm, high_mm)
        raise ValueError(
            f"{length_mm:g} mm is out of range: it must be from {low_mm:g} to {high_mm:g} mm{hint}"
        )
    return length_mm


def _number_in(length: re.Match[str]) -> float:
    if length["decimal"]:
        return float(length["decimal"].replace(",", "."))
    return int(length["whole"] or 0) + int(length["over"]) / int(length["under"])


def _unit_hint(number: float, low_mm: float, high_mm: float) -> str:
    """Names every likely unit that would bring a bare number into range, since one alone may be wrong."""
    units = [unit for unit in ("cm", "in", "m") if low_mm <= number * _MM_PER_UNIT[unit] <= high_mm]
    # Sheets are sold as 0.25, 0.125 or 0.118 in, and never in such parts of a centimetre.
    if "in" in units and number < 1 and round(number, 1) != number:
        units = ["in"]
    elif "cm" in units and "m" in units:
        units.remove("m")
    if not units:
        return ""
    return f"; a bare number is in millimetres: did you mean {' or '.join(f'{number:g} {u}' for u in units)}?"


def split_size(text: str) -> list[str]:
    """The lengths of "600 x 300 mm", or the one of "180 mm". A unit at the end serves them all."""
    parts = [part.strip() for part in re.split(r"[x×*]|\bby\b", normalised(text))]
    units = [re.findall(r"""[a-z"']+""", part) for part in parts]
    last_unit = units[-1][0] if units[-1] else ""
    return [part if own else part + last_unit for part, own in zip(parts, units, strict=True)]


def parse_angle_deg(text: str, low_deg: float, high_deg: float) -> float:
    match = re.fullmatch(rf"([+-]?{_DECIMAL}) ?(?:°|deg|degrees?)?", normalised(text))
    if not match:
        raise ValueError(f"{quoted(text)} is not a number of degrees")
    angle_deg = float(match[1].replace(",", "."))
    if not low_deg <= angle_deg <= high_deg:
        raise ValueError(
            f"{quoted(text)} is out of range: it must be from {low_deg:g} to {high_deg:g} degrees"
        )
    return angle_deg


def parse_hour(text: str) -> float:
    """A time of day, in hours."""
    match = re.fullmatch(r"(\d\d?)(?:[:.h](\d\d)(?::(\d\d))?)? ?(?:h|uhr|([ap])\.?m\.?)?", normalised(text))
    if match:
        hour, minute, second = (int(part or 0) for part in match.groups()[:3])
        hours, half_of_day = hour + minute / 60 + second / 3600, match[4]
        if half_of_day and 1 <= hour <= 12 and max(minute, second) < 60:
            return hours % 12 + (12 if half_of_day == "p" else 0)
        if not half_of_day and hours <= 24 and max(minute, second) < 60:
            return hours
    raise ValueError(f"{quoted(text)} is not a time of day; write it like 14:30")


def parse_year(text: str) -> int:
    if not re.fullmatch(r"[0-9]{1,9}", text.strip()):
        raise ValueError(f"{quoted(text)} is not a year")
    if not limits.FIRST_YEAR <= int(text) <= limits.LAST_YEAR:
        raise ValueError(
            f"{int(text)} is out of range: years run from {limits.FIRST_YEAR} to {limits.LAST_YEAR}"
        )
    return int(text)


def parse_years(text: str) -> range:
    plain = re.sub(r"^(\d\d)(\d\d) ?- ?(\d\d)$", r"\1\2-\1\3", normalised(text))  # 2027-36
    years = [parse_year(part) for part in re.split(r"-|\.\.", plain, maxsplit=1)]
    if years[-1] < years[0]:
        raise ValueError(
            f"{quoted(text)} runs backwards; write the first year and then the last, both in full"
        )
    return range(years[0], years[-1] + 1)
