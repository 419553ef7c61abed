"""What a card or a printed table shows, the words that say how to use it, and how far it can be out."""

import math
from collections.abc import Callable, Iterable
from dataclasses import replace
from datetime import date, timedelta
from functools import cached_property

import numpy as np

from dialgen.arrays import Array, wrapped
from dialgen.config.model import Config
from dialgen.language import Translator, clock_text, translator_for
from dialgen.records import record
from dialgen.sun import precise
from dialgen.sun.clocks import CYCLE_YEARS, ClockYear, Spell
from dialgen.sun.dial_time import calendar_days
from dialgen.sun.instants import DAY_S, day_number

CORRECTION, SETTING, PLAIN = "correction", "setting", "plain"
_EXAMPLE_HOUR = 11.0
_EXAMPLE_DAYS = ((2, 11), (7, 26), (11, 3), (5, 14))  # on which the equation of time turns
_EXAMPLE_LOWEST_SUN = 0.2  # the sine of its height
_QUOTED_STEP_S = 5
_BRIEF_NAME_LENGTH = 24


@record()
class CardContent:
    """The values and the words of one card, whatever figure shows them."""

    config: Config
    mode: str  # what to add to this dial, a ring's setting, or the plain equation of time
    made_error_s: float | None = None  # the worst to expect of the finished dial, where that is known
    is_brief: bool = False  # for a crowded card: a short name, no example, and no later years

    @classmethod
    def of(cls, config: Config, made_error_s: float | None = None) -> "CardContent":
        if config.card.show == "equation-of-time":
            return cls(config, PLAIN)
        has_ring = config.dial and config.dial.reading.has_ring_to_set
        return cls(config, SETTING if has_ring else CORRECTION, made_error_s)

    @property
    def words(self) -> Translator:
        return translator_for(self.config.language)

    @property
    def is_constant(self) -> bool:
        """The dial's own lines allow for the equation of time."""
        return self.mode == CORRECTION and self.config.time.has_eot

    @property
    def _sign(self) -> int:
        return -1 if self.mode == PLAIN and self.config.card.sign == "mean-minus-apparent" else 1

    def value_s(self, eot_s: Array) -> Array:
        """Without summer time. A correction of about 12 h may pass it, rather than jump by a day."""
        time = self.config.time
        if self.mode != CORRECTION:
            return self._sign * eot_s
        mean_s = time.correction_s(0, time.clocks.standard_s)
        return mean_s + wrapped(time.correction_s(eot_s, time.clocks.standard_s) - mean_s, DAY_S)

    def mean_s(self, days: Array) -> Array:
        """On days of the mean year."""
        return self.value_s(self.config.time.mean_eot_s(days))

    def drift_s(self, days: Array) -> Array:
        """The true value at sunrise, noon and sunset of these civil days, as three rows."""
        time, sky = self.config.time, self.config.site.sky
        noons = days + 0.5 + (time.longitude_s - time.clocks.standard_s) / DAY_S
        cosine = sky.sunset_cosine(np.radians(precise.declination_deg(noons)))
        return self.value_s(
            precise.eot_s(noons + np.outer([-1, 0, 1], np.arccos(np.clip(cosine, -1, 1)) / (2 * np.pi)))
        )

    def perpetual_error_s(self, shown_s: Callable[[Array], Array]) -> float:
        """The worst error, in any daylight hour of the leap cycle, of values that go by the date alone."""
        days = self.config.time.cycle_days()
        return float(np.abs(wrapped(self.drift_s(days) - shown_s(calendar_days(days)), DAY_S)).max())

    @cached_property
    def example_date(self) -> date:
        """A day with the Sun well up, in standard time if there is one."""
        config, first_year = self.config, self.config.time.clocks.years[0]

        def drawbacks(day: date) -> tuple[bool, bool, bool]:
            noon = config.time.ut_days(day_number(day), _EXAMPLE_HOUR)
            irregular = any(_is_within(day, spells) for spells in first_year.other_spells.values())
            return bool(config.site.sky.sun(noon)[2] < _EXAMPLE_LOWEST_SUN), irregular, self._in_summer(day)

        return min(
            (date(config.year, month, day) for month, day in _EXAMPLE_DAYS),
            key=drawbacks,
        )

    def _in_summer(self, day: date) -> bool:
        return _is_within(day, self.config.time.clocks.years[0].summer_spells)

    def title(self) -> str:
        return self.words(f"card.title_{self.mode}")

    def place(self, perpetual: bool) -> str:
        config = self.config
        years = f"{config.year}–{config.year + CYCLE_YEARS - 1}" if perpetual else str(config.year)
        position = self.words.position(config.site.latitude_deg, config.site.longitude_deg)
        if self.is_brief and len(config.name) > _BRIEF_NAME_LENGTH:
            config = replace(config, name=config.name[:_BRIEF_NAME_LENGTH].rstrip() + "…")
        return config.heading(position, years)

    def instruction(self, seconds: bool = False) -> str:
        unit = self.words("card.minutes_seconds" if seconds else "card.minutes")
        return self.words("card.do_plain_reversed" if self._sign < 0 else f"card.do_{self.mode}", unit=unit)

    def notes(self, example_s: float, error_s: float, with_summer: bool) -> list[str]:
        """`example_s` is the value as it is printed for the example's date."""
        words = self.words
        day, amount = words.day(self.example_date, "MMMMd"), words.duration(example_s, signed=True)
        if self.mode == SETTING:
            return [
                *(self._moved_ring() if self.config.made_for else [self.marks()]),
                self.closing(words("card.example_setting", date=day, amount=amount), error_s),
            ]
        if self.mode == PLAIN:
            reading = clock_text(_EXAMPLE_HOUR)
            mean = clock_text(_EXAMPLE_HOUR - self._sign * example_s / 3600, seconds=bool(example_s % 60))
            example = words("card.example_plain", date=day, amount=amount, reading=reading, clock=mean)
            return [self.closing(example, error_s)]
        return [
            *self.moved_notes(),
            self._what_is_included(with_summer),
            *([] if with_summer else self.clock_changes()),
            self.closing(self.example(example_s, with_summer), error_s),
        ]

    def moved_notes(self) -> list[str]:
        """For a dial from elsewhere: how it must stand, and which of its numerals the card goes by."""
        config, words, home = self.config, self.words, self.config.made_for
        if not home:
            return []
        tilt_deg = config.site.latitude_deg - home.latitude_deg
        texts = [words("card.moved", position=words.position(home.latitude_deg, home.longitude_deg))]
        if round(tilt_deg, 1):
            texts.append(
                words("card.moved_north" if tilt_deg > 0 else "card.moved_south", angle=abs(tilt_deg))
            )
        at_home = replace(config, site=home, made_for=None).time
        has_two_rows = (
            config.dial
            and config.dial.summer_time
            and at_home.has_longitude
            and at_home.clocks.summer_shift_s
        )
        if has_two_rows and self.mode == CORRECTION:
            texts.append(words("card.moved_numerals"))
        return [" ".join(texts)]

    def constant_correction(self) -> tuple[str, int]:
        """The sentence for a dial whose lines allow for the equation of time, and its seconds."""
        time, words = self.config.time, self.words
        amount_s = round(float(time.correction_s(0, time.clocks.standard_s)))
        action = "none" if not amount_s else "add" if amount_s > 0 else "subtract"
        key = f"card.moved_{action}" if self.config.made_for and amount_s else f"card.guide_{action}"
        return words(key, zone=words.zone(time.clocks), amount=words.duration(abs(amount_s))), amount_s

    def _moved_ring(self) -> list[str]:
        """Its marks for the clocks are those of its home, but the one for the Sun holds anywhere."""
        use = f"{self.words('card.moved_mark')} {self.constant_correction()[0]}"
        return [*self.moved_notes(), use, *self.clock_changes()]

    def _what_is_included(self, with_summer: bool) -> str:
        words, time = self.words, self.config.time
        is_included = {
            "eot": not time.has_eot,
            "longitude": not time.has_longitude,
            "summer": with_summer and time.clocks.summer_shift_s != 0,
        }
        parts = ", ".join(words(f"card.{part}") for part, included in is_included.items() if included)
        zone = words("card.dial_shows", time=words(f"card.{time.kind}_time"), zone=words.zone(time.clocks))
        if self.config.made_for:
            zone = words("card.moved_shows", zone=words.zone(time.clocks))
        return f"{zone} {words('card.included', parts=parts)}" if parts else zone

    def closing(self, example: str, error_s: float) -> str:
        """The last note: the example, the error of the card's own figures, and that of the finished dial."""
        words = self.words
        error = words.duration(math.ceil(error_s / _QUOTED_STEP_S) * _QUOTED_STEP_S)
        if self.mode == PLAIN:
            precision = words("card.precision", error=error)
        elif self.made_error_s is None:
            precision = words("card.precision_alone", error=error)
        else:  # independent errors add as squares
            made_minutes = math.ceil(math.hypot(self.made_error_s, error_s) / 60)
            precision = words("card.precision_made", made=words.duration(made_minutes * 60))
            if not (self.config.dial and self.config.dial.reading.is_rough):
                precision = f"{words('card.precision_drawn', error=error)} {precision}"
        return precision if self.is_brief else f"{example} {precision}"

    def example(self, amount_s: float, with_summer: bool = False) -> str:
        words, hour = self.words, _EXAMPLE_HOUR + amount_s / 3600
        seconds = bool(round(amount_s) % 60)
        action = "same" if round(amount_s) == 0 else "add" if amount_s > 0 else "subtract"
        text = words(
            f"card.example_{action}",
            date=words.day(self.example_date, "MMMMd"),
            reading=clock_text(_EXAMPLE_HOUR),
            amount=words.duration(abs(amount_s)),
            clock=clock_text(hour, seconds),
        )
        if self._in_summer(self.example_date) and not with_summer:
            text += " " + words(
                "card.example_summer",
                clock=clock_text(hour + self.config.time.clocks.summer_shift_s / 3600, seconds),
            )
        return text

    def marks(self) -> str:
        clocks = self.config.time.clocks
        names = {
            "standard": self.words.zone(clocks, short=True),
            "summer": self.words.zone(clocks, True, short=True),
        }
        return self.words("card.marks_summer" if clocks.summer_shift_s else "card.marks", **names)

    def clock_changes(self) -> list[str]:
        """What to add when the clocks are not on standard time."""
        words, clocks = self.words, self.config.time.clocks
        lines = [self._summer_rule()] if clocks.summer_shift_s else []
        for year in clocks.years[:1] if self.is_brief else clocks.years:
            for shift_s, spells in year.other_spells.items():
                days, amount = words.date_ranges(spells), words.duration(shift_s, signed=True)
                lines.append(words("card.other_days", spells=days, year=str(year.year), amount=amount))
        return lines

    def _summer_rule(self) -> str:
        """With the dates of the first year in which summer time starts or ends."""
        words, time, dial = self.words, self.config.time, self.config.dial
        year = next(filter(_summer_changes, time.clocks.years), time.clocks.years[0])
        changes = [words(f"card.summer_{key}", date=words.day(day)) for key, day in _summer_changes(year)]
        amount = words.duration(time.clocks.summer_shift_s)
        rule = words("card.summer_rule", amount=amount, year=str(year.year), changes=", ".join(changes))
        has_numerals = dial and dial.summer_time and time.has_longitude
        return f"{rule} {words('card.summer_numerals')}" if has_numerals else rule


def _is_within(day: date, spells: Iterable[Spell]) -> bool:
    return any(first <= day <= last for first, last in spells)


def _summer_changes(year: ClockYear) -> list[tuple[str, date]]:
    """Each start and end of summer time. A spell that runs over New Year does neither there."""
    changes = [("start", first) for first, _ in year.summer_spells]
    changes += [("end", last + timedelta(days=1)) for _, last in year.summer_spells]
    return [(key, day) for key, day in changes if (day.month, day.day) != (1, 1)]
