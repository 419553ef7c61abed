"""A heliochronometer: a crescent of even hours, and two rollers whose shape holds the equation of time."""

from collections.abc import Iterator

from dialgen.config.dial_settings import AxialSettings, Misfit, Reading
from dialgen.records import record


@record()
class Bernhardt(AxialSettings):
    suits = "For a 3D printer: clock time with no date to find"
    other_names = ("heliochronometer",)
    is_always_printed = True

    @property
    def reading(self) -> Reading:
        return Reading("roller", drawing_error_s=65.0)

    def misfits(self) -> Iterator[Misfit]:
        yield from super().misfits()
        if not self.has_eot:
            yield "time", "its rollers hold the equation of time, so it shows clock or mean time"
        if self.refraction:
            yield "refraction", "an even scale cannot allow for refraction; the type equatorial can"
        if self.holes_mm:
            yield "holes", "its scale is pegged to a stand, whose base has the fixing holes"
