"""Michnik's dial: over a level plate, the shadows of two threads cross on hour lines that are 15° apart."""

from dialgen import limits
from dialgen.config.dial_settings import FlatPlateSettings, NodusSettings, Reading
from dialgen.config.gnomon_settings import GnomonWithHeight
from dialgen.config.kinds import length
from dialgen.config.sections import setting
from dialgen.geometry.mounts import Mount, equator_bearing_deg
from dialgen.records import record


@record()
class Threads(GnomonWithHeight):
    thickness_mm: float | None = setting(
        None, length(0.1, 100), "The threads' diameter.", aliases=("diameter",), default_doc="to suit"
    )
    height_mm: float | None = setting(
        None, length(2, limits.LARGEST_PLATE_MM), "The upper thread's height.", default_doc="to suit"
    )


@record()
class Bifilar(NodusSettings, FlatPlateSettings):
    suits = "For the curious: two threads’ shadows cross on even hours"
    default_time = "zone"
    usually_round = True

    gnomon: Threads = setting(Threads(), Threads, "What casts the shadow.")

    @property
    def reading(self) -> Reading:
        return Reading("threads", has_two_lines=self.has_eot)

    def mount(self, latitude_deg: float) -> Mount:
        return Mount(equator_bearing_deg(latitude_deg), tilt_deg=0.0)
