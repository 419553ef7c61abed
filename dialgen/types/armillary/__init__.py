"""The armillary sphere: an equatorial band, a rod along the Earth's axis, and a meridian ring for both."""

from collections.abc import Iterator

from dialgen.config.dial_settings import AxialSettings, Misfit, Reading
from dialgen.records import record

_SMALLEST_MM = 120.0  # a smaller band has no room for its lettering


@record()
class Armillary(AxialSettings):
    suits = "For a garden: the classic sphere of rings, with an arrow"
    default_time = "zone"

    @property
    def reading(self) -> Reading:
        return Reading("rod")

    def misfits(self) -> Iterator[Misfit]:
        yield from super().misfits()
        if self.has_eot:
            yield "time", "an armillary shows solar or zone time; for clock time use the type band"
        if self.size_mm[0] < _SMALLEST_MM:
            yield "size", f"an armillary needs at least {_SMALLEST_MM:g} mm; the type band can be smaller"
        if self.holes_mm:
            yield "holes", "an armillary is fixed by its base, and its band has no holes"
