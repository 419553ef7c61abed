"""Flat plates with a fixed gnomon. The four types differ only in how the plate stands."""

from collections.abc import Iterator
from typing import ClassVar

from dialgen.config import kinds
from dialgen.config.dial_settings import FlatPlateSettings, Misfit, NodusSettings, Reading
from dialgen.config.gnomon_settings import FlatGnomon
from dialgen.config.sections import setting
from dialgen.config.shade import WallSettings
from dialgen.geometry.mounts import Mount, equator_bearing_deg
from dialgen.geometry.tips import APERTURE, BEAD, POINT
from dialgen.records import record

_READ_BY_TIP = {POINT: "tip", BEAD: "bead", APERTURE: "spot"}


@record()
class Flat(NodusSettings, FlatPlateSettings):
    # A rectangle's height over its width, where the config gives the width alone.
    nodus_aspect: ClassVar[float] = 0.78
    style_aspect: ClassVar[float] = 0.85
    spider_aspect: ClassVar[float] = 0.85

    gnomon: FlatGnomon = setting(FlatGnomon(), FlatGnomon, "What casts the shadow.")
    date_scale: str = setting(
        "nodus",
        kinds.choice("nodus", "calendar"),
        "How a flat dial shows clock or mean time: by the shadow of a point, on analemmas, or by the "
        "shadow of an edge, on a band for each month (a spider dial).",
    )
    halves: str = setting(
        "whole",
        kinds.choice("whole", "split"),
        "For clock or mean time: one plate, or one for each half-year.",
    )

    @property
    def is_spider(self) -> bool:
        """Straight hours need no date, so `date_scale` changes nothing in solar and zone time."""
        return self.has_eot and self.date_scale == "calendar"

    @property
    def has_nodus(self) -> bool:
        """Analemmas need one. Straight hours have one if the config names its tip, as for a noon line."""
        return not self.is_spider if self.has_eot else self.gnomon.tip is not None

    @property
    def reading(self) -> Reading:
        if not self.has_nodus:
            return Reading("month" if self.is_spider else "edge")
        has_two_lines = self.has_eot and self.halves == "whole"
        return Reading(_READ_BY_TIP[self.gnomon.chosen_tip], has_two_lines=has_two_lines)

    def misfits(self) -> Iterator[Misfit]:
        yield from super().misfits()
        if self.halves == "split" and not self.has_eot:
            yield "halves", "straight hour lines serve the whole year; split plates need time: clock or mean"
        if self.is_spider and self.lines:
            yield "lines", "further lines need a nodus; set date_scale: nodus"


@record()
class Horizontal(Flat):
    suits = "For a garden pedestal, and read from above"
    usually_round = True
    starting_lines = ("date_scale: calendar  # reads all day; or nodus, for analemmas",)

    def mount(self, latitude_deg: float) -> Mount:
        return Mount(equator_bearing_deg(latitude_deg), tilt_deg=0.0)


@record()
class Polar(Flat):
    suits = "For the tropics, with its hours side by side"
    nodus_aspect = 0.62
    style_aspect = 0.66

    def mount(self, latitude_deg: float) -> Mount:
        return Mount(equator_bearing_deg(latitude_deg), tilt_deg=abs(latitude_deg))


@record()
class FlatWithBearing(Flat):
    facing_deg: float | None = setting(
        None, kinds.FACING, "Where the face looks.", default_doc="the equator", is_basic=True
    )

    def bearing_deg(self, latitude_deg: float) -> float:
        return equator_bearing_deg(latitude_deg) if self.facing_deg is None else self.facing_deg


@record()
class Vertical(WallSettings, FlatWithBearing):
    suits = "For a wall that faces any way"
    other_names = ("wall",)

    def mount(self, latitude_deg: float) -> Mount:
        return Mount(self.bearing_deg(latitude_deg), tilt_deg=90.0)

    @property
    def tallest_plate_mm(self) -> float:
        if len(self.size_mm) > 1 or self.shape not in (None, "rectangle"):
            return self.size_mm[-1]
        return self.size_mm[0] * max(self.nodus_aspect, self.style_aspect, self.spider_aspect)


@record()
class Plane(FlatWithBearing):
    suits = "For a roof or any other slope"
    starting_lines = ("tilt: 40  # 0 is horizontal, 90 is vertical",)

    tilt_deg: float | None = setting(
        None, kinds.angle(0, 180), "0 is horizontal, 90 is vertical.", is_basic=True
    )

    def mount(self, latitude_deg: float) -> Mount:
        return Mount(self.bearing_deg(latitude_deg), self.tilt_deg or 0.0)

    def misfits(self) -> Iterator[Misfit]:
        yield from super().misfits()
        if self.tilt_deg is None:
            yield "tilt", "missing; a plane needs its tilt (0 is horizontal, 90 is vertical)"
