"""A disc with a polar map on each face, and a ring of straight hours that turns around it."""

from collections.abc import Iterator

from dialgen.config.dial_settings import AxialSettings, Misfit, Reading
from dialgen.records import record


@record()
class TimeRing(AxialSettings):
    suits = "For a classroom: set its ring to the date"
    default_time = "solar"

    @property
    def reading(self) -> Reading:
        return Reading("ring", has_ring_to_set=True)

    def misfits(self) -> Iterator[Misfit]:
        yield from super().misfits()
        if self.shown_time != "solar":
            yield (
                "time",
                "a time-ring gives solar, standard or summer time by turning its ring; leave time out",
            )
        if self.refraction:
            yield "refraction", "a turning ring cannot allow for refraction; the type equatorial can"
