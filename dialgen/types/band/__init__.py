"""A strip bent around the Earth's axis, with a bead at the centre."""

from dialgen.config.dial_settings import AxialSettings, NodusSettings, Reading
from dialgen.records import record


@record()
class Band(NodusSettings, AxialSettings):
    suits = "For a desk or a sill: a bead’s shadow tells the time"

    @property
    def reading(self) -> Reading:
        return Reading("bead", has_two_lines=self.has_eot)
