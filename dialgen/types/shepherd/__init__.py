"""The shepherd's dial: an upright cylinder that tells the time from the Sun's height, and needs no north."""

from collections.abc import Iterator

from dialgen.config import kinds
from dialgen.config.dial_settings import DialSettings, Misfit, Reading
from dialgen.config.gnomon_settings import GnomonWithHeight
from dialgen.config.sections import setting
from dialgen.geometry.mounts import UPRIGHT_DEG, Mount, equator_bearing_deg
from dialgen.records import record


@record()
class Shepherd(DialSettings):
    suits = "For a lesson: a label for a can, with no north to find"
    default_time = "solar"

    size_mm: tuple[float, ...] = setting(
        (66.0,),
        kinds.size(40, 2000, single=True),
        "The diameter of the can or tube and, if you like, the label's height.",
        default_doc="66 mm, a drinks can",
        is_basic=True,
    )
    gnomon: GnomonWithHeight = setting(GnomonWithHeight(), GnomonWithHeight, "What casts the shadow.")

    @property
    def is_folded(self) -> bool:
        """In solar time the Sun is equally high before and after noon, so one line serves two hours."""
        return self.shown_time == "solar"

    @property
    def reading(self) -> Reading:
        return Reading("altitude" if self.is_folded else "altitude_twice", is_rough=True)

    def mount(self, latitude_deg: float) -> Mount:
        return Mount(equator_bearing_deg(latitude_deg), UPRIGHT_DEG, is_portable=True)

    def misfits(self) -> Iterator[Misfit]:
        yield from super().misfits()
        if self.holes_mm:
            yield "holes", "a label is glued on, and has no fixing holes"
        if self.gnomon.thickness_mm is not None:
            yield "gnomon.thickness", "this gnomon is as thick as the card or sheet that it is made of"
