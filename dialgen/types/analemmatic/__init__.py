"""The dial that you stand on: hour marks on an ellipse, and an upright gnomon that moves with the date."""

from collections.abc import Iterator

from dialgen.config.dial_settings import FlatPlateSettings, Misfit, Reading
from dialgen.geometry.mounts import Mount, equator_bearing_deg
from dialgen.records import record


@record()
class Analemmatic(FlatPlateSettings):
    suits = "For a schoolyard: your own shadow tells the time"
    default_time = "zone"

    @property
    def reading(self) -> Reading:
        return Reading("standing", plate_names_correction=True, is_rough=True)

    def mount(self, latitude_deg: float) -> Mount:
        return Mount(equator_bearing_deg(latitude_deg), tilt_deg=0.0)

    def misfits(self) -> Iterator[Misfit]:
        yield from super().misfits()
        if self.has_eot:
            yield (
                "time",
                "an analemmatic dial shows solar or zone time; for clock time use the type horizontal",
            )
