"""How to read a dial, in words and with a worked example."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date

import numpy as np
import shapely

from dialgen.arrays import Array
from dialgen.dial.gnomon_shadow import is_in_use
from dialgen.dial.model import Dial, Face, day_of
from dialgen.drawing.shapes import Label, Shape
from dialgen.language import Translator, clock_text
from dialgen.records import record
from dialgen.sun import civil
from dialgen.sun.dial_time import calendar_date, calendar_day
from dialgen.sun.instants import DAY_S, day_number
from dialgen.tables.card_content import CardContent
from dialgen.tables.how_to_read import how_to_read

# In the order in which they are tried. The days suit the north, and are reversed for the south.
_DAYS = (127, 172, 355, 230, 40, 310)
_HOURS = (10, 14, 9, 15, 11, 13, 12, 8, 16, 7, 17, 6, 18, 5, 19)
_LOWEST_SUN, _LEAST_INCIDENCE = 0.03, 0.08  # sines
_BORDER = 0.15  # of a plate's height: a nodus's shadow must fall further in
_HOUR_S = 3600


@record(eq=False)
class Example:
    """A moment at which the shadow lies on a face's line for a whole hour."""

    dial: Dial
    face: Face
    when: date
    hour: float  # that the line is drawn for

    @property
    def day(self) -> float:
        return calendar_day(self.when.month, self.when.day)

    @property
    def clock_offset_s(self) -> int:
        zone = self.dial.config.time.zone
        return int(civil.offsets_s(zone, civil.clock_to_ut_days(zone, day_number(self.when) + 0.5)))

    @property
    def ut_days(self) -> float:
        if self.face.turning:  # it is set to the clock
            return day_number(self.when) + self.hour / 24 - self.clock_offset_s / DAY_S
        return float(self.dial.config.time.ut_days(day_number(self.when), self.hour))

    @property
    def sun(self) -> Array:
        return self.dial.config.site.sky.sun(self.ut_days)

    @property
    def hour_shapes(self) -> list[Shape]:
        half = self.dial.config.time.half_of(self.day)
        own = [shape for shape in self.face.hour_shapes if shape.data["time"] == clock_text(self.hour)]
        return [shape for shape in own if shape.data.get("half", half) == half]

    @property
    def date_lines(self) -> list[Shape]:
        lines = self.face.drawing.shapes("date-line")
        return [shape for shape in lines if shape.data["date"] == f"{self.when:%m-%d}"]

    @property
    def numerals(self) -> list[Label]:
        """The hour's numerals as its owner would take them: in summer time, those for it if there are any."""
        clocks, labels = self.dial.config.time.clocks, self.face.drawing.labels("hour-label")
        own = [label for label in labels if label.data["time"] == clock_text(self.hour)]
        summer = [label for label in own if _is_for_summer(label)]
        if summer and self.clock_offset_s == clocks.standard_s + clocks.summer_shift_s:
            return summer
        return [label for label in own if label not in summer]

    @property
    def is_by_summer_numerals(self) -> bool:
        return any(map(_is_for_summer, self.numerals))

    @property
    def reading(self) -> str:
        shift_s = self.dial.config.time.clocks.summer_shift_s if self.is_by_summer_numerals else 0
        return clock_text(self.hour + shift_s / _HOUR_S)

    @property
    def clock(self) -> str:
        return clock_text(24 * (self.ut_days - day_number(self.when) + self.clock_offset_s / DAY_S))


def _is_for_summer(numeral: Label) -> bool:
    return "summer" in numeral.role.split()


def find_example(dial: Dial) -> Example | None:
    return next(filter(_can_be_read, _moments(dial)), None)


def _moments(dial: Dial) -> Iterator[Example]:
    """On dates that have their own line, if any have."""
    hemisphere = dial.config.site.sky.hemisphere
    for face in dial.faces[::hemisphere]:
        lined = np.array([day_of(shape) for shape in face.drawing.shapes("date-line")])
        for day in _DAYS[::hemisphere]:
            nearest = lined[np.abs(lined - day).argmin()] if len(lined) else day
            when = calendar_date(nearest).replace(year=dial.config.year)
            yield from (Example(dial, face, when, hour) for hour in _HOURS)


def _can_be_read(example: Example) -> bool:
    face, sun = example.face, example.sun
    if sun[2] < _LOWEST_SUN or face.incidence(sun) < _LEAST_INCIDENCE:
        return False
    if not example.dial.config.obstacles.let_through(sun):
        return False
    if not (
        is_in_use(example.dial, face, np.array(example.day)) and example.hour_shapes and example.numerals
    ):
        return False
    spot_xy = face.spot.falls(sun) if face.spot else face.place_to_read(sun, example.day)
    if spot_xy is None or face.rollers:  # the latter is read at its very edge
        return True
    within = face.outline.buffer(-_BORDER * face.drawing.height_mm)
    return bool(shapely.contains_xy(within, *spot_xy))


def reading_texts(dial: Dial, example: Example | None, words: Translator) -> list[str]:
    texts = how_to_read(dial.config)
    if example:
        texts.append(_example_text(example, words))
    content = CardContent.of(replace(dial.config, card=replace(dial.config.card, show=None)))
    if dial.reading.has_ring_to_set:
        texts.append(content.marks())
    elif not dial.reading.plate_names_correction:
        texts += content.clock_changes() if dial.config.time.kind == "clock" else [words("page.use_card")]
    return texts + dial.remarks


def _example_text(example: Example, words: Translator) -> str:
    key = "page.example_summer" if example.is_by_summer_numerals else "page.example"
    if example.face.turning:
        key = "page.example_ring"
    text = words(key, date=words.day(example.when, "MMMMd"), reading=example.reading)
    if example.clock != example.reading:
        text += " " + words("page.example_clock", clock=example.clock)
    return text
