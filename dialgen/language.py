"""Words, dates and numbers in one language: wording from templates, the rest from CLDR."""

import math
from collections.abc import Iterable
from datetime import date
from fractions import Fraction
from functools import cache
from typing import Any

import yaml
from babel import Locale, dates, numbers

from dialgen.config.yamltree import LOADER
from dialgen.resources import TEMPLATES
from dialgen.sun import civil
from dialgen.sun.clocks import Clocks

MINUS = "−"
NO_BREAK = "\u00a0"
_INCH_MM, _FOOT_MM = 25.4, 304.8


def read_wording(code: str) -> dict[str, Any]:
    """A language's groups of texts. Each file in its folder holds a topic, and may add to any group."""
    groups: dict[str, Any] = {}
    for path in sorted((TEMPLATES / "languages" / code).glob("*.yaml")):
        for name, texts in yaml.load(path.read_text("utf-8"), LOADER).items():
            groups[name] = groups[name] | texts if name in groups else texts
    return groups


class Translator:
    """Gives texts, numbers and dates in one language. Calling it looks up a text."""

    def __init__(self, code: str):
        self.code = code
        self._texts = read_wording(code)
        self._locale = Locale.parse(self._texts["locale"])
        self._decimal_mark = numbers.get_decimal_symbol(self._locale)
        self.locale_tag = str(self._locale).replace("_", "-")

    def __call__(self, key: str, **values: Any) -> str:
        """The text at a dotted key. Numbers among the values are written with one decimal at most."""
        group, name = key.split(".")
        texts = {k: v if isinstance(v, str) else self.number(v, 1, trim=True) for k, v in values.items()}
        return str(self._texts[group][name].replace("~", NO_BREAK).format(**texts))

    def number(self, value: float, decimals: int = 0, signed: bool = False, trim: bool = False) -> str:
        text = f"{abs(value):.{decimals}f}"
        text = text.rstrip("0").rstrip(".") if trim and decimals else text
        return _sign(math.copysign(float(text), value), signed) + text.replace(".", self._decimal_mark)

    def length(self, length_mm: float, units: str = "mm") -> str:
        """With its unit. `units` is as in `print.units`."""
        if units == "inch":
            return self.feet_and_inches(length_mm, 64 if abs(length_mm) < _FOOT_MM else 32)
        return f"{self.number(length_mm, 1, trim=True)}{NO_BREAK}mm"

    def feet_and_inches(self, length_mm: float, parts: int) -> str:
        """Such as 3′ 4 5/16″, to the nearest of this many parts of an inch."""
        count = round(length_mm / _INCH_MM * parts)
        feet, rest = divmod(Fraction(abs(count), parts), 12)
        inches, fraction = divmod(rest, 1)
        figures = [f"{feet}′"] if feet else []
        if feet or inches or not fraction:
            figures.append(str(inches))
        if fraction:
            figures.append(f"{NO_BREAK}{fraction}" if figures else str(fraction))  # or 10 11/16 runs together
        return f"{_sign(count, with_plus=False)}{NO_BREAK.join(figures)}″"

    def month(self, month: int, width: Any = "abbreviated") -> str:
        name = dates.get_month_names(width, "stand-alone", self._locale)[month].rstrip(".")
        return name[0].upper() + name[1:]

    def day(self, day: date, skeleton: str = "MMMd") -> str:
        text = dates.format_skeleton(skeleton, day, locale=self._locale)
        return text.rstrip(".").replace(" ", NO_BREAK)

    def date_range(self, first: date, last: date) -> str:
        return self.day(first) if first == last else f"{self.day(first)}{NO_BREAK}–{NO_BREAK}{self.day(last)}"

    def date_ranges(self, spells: Iterable[tuple[date, date]]) -> str:
        return ", ".join(self.date_range(*spell) for spell in spells)

    def duration(self, seconds: float, signed: bool = False) -> str:
        """Such as 1 h, 7 min 25 s or −45 s."""
        total = round(abs(seconds))
        amounts = {"h": total // 3600, "min": total // 60 % 60, "s": total % 60}
        parts = [f"{amount}{NO_BREAK}{name}" for name, amount in amounts.items() if amount] or [
            f"0{NO_BREAK}min"
        ]
        return _sign(round(seconds), signed) + NO_BREAK.join(parts)

    def position(self, latitude_deg: float, longitude_deg: float) -> str:
        parts = []
        for degrees, sides in ((latitude_deg, "ns"), (longitude_deg, "ew")):
            whole, minutes = divmod(round(abs(degrees) * 60), 60)
            parts.append(f"{whole}°{minutes:02d}′{NO_BREAK}{self('compass.' + sides[degrees < 0])}")
        return " · ".join(parts)

    def zone(self, clocks: Clocks, summer: bool = False, short: bool = False) -> str:
        """Such as CET (UTC+1), or in German MEZ (UTC+1)."""
        offset_s = clocks.standard_s + summer * clocks.summer_shift_s
        offset = civil.format_offset(offset_s).removesuffix(":00")
        utc = "UTC"
        if offset_s:
            utc += (offset[0] + offset[1:].removeprefix("0")).replace("-", MINUS)
        name = clocks.summer_name if summer else clocks.standard_name
        name = self._texts.get("zones", {}).get(name, name)
        return (name if short else f"{name}{NO_BREAK}({utc})") if name else utc


def _sign(value: float, with_plus: bool) -> str:
    if value < 0:
        return MINUS
    return "+" if value > 0 and with_plus else ""


@cache
def translator_for(code: str) -> Translator:
    return Translator(code)


def clock_text(hour: float, seconds: bool = False) -> str:
    """A time of day as 14:30 or 14:30:05."""
    total = (round(hour * 3600) if seconds else round(hour * 60) * 60) % 86400
    text = f"{total // 3600:02d}:{total // 60 % 60:02d}"
    return f"{text}:{total % 60:02d}" if seconds else text


def minutes_seconds(seconds: float) -> str:
    """Such as +7:25 or −0:36. The whole value is rounded once, so seconds never come to 60."""
    total = round(seconds)
    return f"{_sign(total, with_plus=True)}{abs(total) // 60}:{abs(total) % 60:02d}"
