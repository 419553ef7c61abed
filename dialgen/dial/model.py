"""What every type of dial comes to: faces and a gnomon in space, around the origin."""

from dataclasses import field
from functools import cached_property

import numpy as np
from shapely import Polygon

from dialgen.arrays import Array
from dialgen.config.dial_settings import DialSettings, Reading
from dialgen.config.model import Config
from dialgen.drawing.shapes import Drawing, Item, Shape
from dialgen.geometry.fins import Fin
from dialgen.geometry.gnomons import Gnomon, Rod
from dialgen.geometry.mounts import Mount
from dialgen.geometry.rollers import Rollers
from dialgen.geometry.spots import AltitudeScale, Spot, turned_to
from dialgen.geometry.surface import Surface
from dialgen.records import record
from dialgen.sun.dial_time import calendar_day

BY_STYLE, BY_NODUS, BY_DATE, BY_STANDING = "style", "nodus", "style-and-date", "standing"
BY_THREADS, BY_MIRROR, BY_ALTITUDE, BY_ROLLER = "threads", "mirror", "altitude", "roller"
AT_A_SPOT = (BY_NODUS, BY_THREADS, BY_MIRROR)
TURNS = "turns"


@record(eq=False)
class Turning:
    """How the reader turns part of a face, drawn for solar time, so that it shows clock time.

    The items that turn have the key TURNS in their data.
    """

    centre_xy: Array
    rad_per_s: float  # clockwise in the drawing, for each second that the clock is ahead of solar time


@record(eq=False)
class Face:
    """One drawn side of a dial: its drawing in millimetres, where that stands, and what shades it."""

    name: str  # also the name of its SVG file
    drawing: Drawing
    surface: Surface
    outline: Polygon
    read_by: str  # one of the BY_ constants above
    shadow_edges: tuple[Array, ...] = ()  # each style or rod, as two points in space
    nodus: Array | None = None
    half: str | None = None  # the half-year in which it is used, if it is changed at the solstices
    holes: tuple[Polygon, ...] = ()  # fixing holes, which a kit cuts out
    maker_notes: tuple[str, ...] = ()  # printed beside the plate, never on it
    turning: Turning | None = None
    threads: Array | None = None  # two, each as two points in space
    mirror: Array | None = None  # the unit normal of a mirror, whose middle is the nodus
    altitude: AltitudeScale | None = None  # the face is then given unrolled
    rollers: Rollers | None = None  # the leading edge of their shadow is read at the face's inner rim

    @cached_property
    def spot(self) -> Spot | None:
        """What shows the hour, or on a dial with a style the date, as a point of the face."""
        if self.threads is not None:
            return Spot.of_threads(self.surface, self.threads)
        if self.nodus is None:
            return None
        if self.mirror is not None:
            return Spot.of_mirror(self.surface, self.nodus, self.mirror)
        return Spot(self.surface, self.nodus)

    def incidence(self, suns: Array) -> Array:
        """The sine of the angle at which each Sun's light meets the face when it is read."""
        if self.rollers:  # a Sun from behind still lights the side of the rim
            return np.ones(suns.shape[:-1])
        if self.altitude:
            return self.surface.incidence(turned_to(self.surface, suns))
        return (self.spot.surface if self.spot else self.surface).incidence(suns)

    def place_to_read(self, suns: Array, days: Array | float) -> Array | None:
        """Where the time is read, unless that is anywhere along a shadow."""
        if self.rollers:
            return self.surface.to_flat(self.rollers.leading_edges(suns, days))
        if self.altitude:
            return self.altitude.falls(suns, days)
        return self.spot.falls(suns) if self.spot and self.read_by in AT_A_SPOT else None

    @property
    def hour_shapes(self) -> list[Shape]:
        """Its hour lines or, on a dial to stand on, its hour marks."""
        return self.drawing.shapes("hour-line") + self.drawing.shapes("hour-mark")


@record(eq=False, kw_only=True)
class Dial:
    """A designed dial: its faces and its gnomon, posed in east-north-up space around the origin.

    Code outside `dialgen.types` asks it for faces, gnomon, reading and mount, and never for its type.
    A type may subclass it to hand measurements on to its own kits.
    """

    config: Config
    faces: list[Face]
    gnomon: Gnomon
    remarks: list[str] = field(default_factory=list)  # for the instructions, in the config's language

    @property
    def settings(self) -> DialSettings:
        return settings_of(self.config)

    @property
    def reading(self) -> Reading:
        return self.settings.reading

    @property
    def mount(self) -> Mount:
        return self.config.mount


@record(eq=False, kw_only=True)
class RodDial(Dial):
    gnomon: Rod


@record(eq=False, kw_only=True)
class FinDial(Dial):
    gnomon: Fin


def day_of(shape: Shape) -> float:
    """The day of the mean year that a date line or mark stands for."""
    return calendar_day(*map(int, shape.data["date"].split("-")))


def hour_of(item: Item) -> float:
    """The time of day that an hour line, mark or numeral stands for."""
    hours, minutes = map(int, item.data["time"].split(":"))
    return hours + minutes / 60


def settings_of(config: Config) -> DialSettings:
    return config.dial_as(DialSettings)
