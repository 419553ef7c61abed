"""A disc square to the Earth's axis, with a rod through it and a face on each side."""

from collections.abc import Iterator

from dialgen.config import kinds
from dialgen.config.dial_settings import AxialSettings, Misfit, NodusSettings, Reading
from dialgen.config.gnomon_settings import GnomonWithHeight
from dialgen.config.sections import setting
from dialgen.records import record


@record()
class Equatorial(NodusSettings, AxialSettings):
    suits = "For a first dial: accurate, and read all day"

    gnomon: GnomonWithHeight = setting(GnomonWithHeight(), GnomonWithHeight, "What casts the shadow.")
    date_scale: str = setting(
        "declination", kinds.choice("declination", "calendar", "nodus"), "How the date is found."
    )

    @property
    def reading(self) -> Reading:
        has_two_lines = self.has_eot and self.date_scale != "calendar"
        if self.date_scale == "nodus":
            return Reading("bead", has_two_lines)
        return Reading("date" if self.has_eot else "rod", has_two_lines)

    def misfits(self) -> Iterator[Misfit]:
        yield from super().misfits()
        if self.date_scale != "nodus" and (self.lines or self.dates):
            yield "lines" if self.lines else "dates", "further lines need a nodus; set date_scale: nodus"
