"""A checked config, with nothing left to parse."""

from dataclasses import field, replace
from functools import cached_property
from typing import TypeVar

from dialgen.arrays import Array
from dialgen.config import zones
from dialgen.config.dial_settings import DialSettings
from dialgen.config.print3d_settings import Print3dSettings
from dialgen.config.quantities import PAPERS_MM
from dialgen.config.sections import KeyLocations
from dialgen.config.settings import CardSettings, LaserSettings, PrintSettings
from dialgen.config.shade import obstacles_of, shaded
from dialgen.config.site import Site
from dialgen.config.templates import Profile, Style, default_style
from dialgen.drawing.direction import isolated
from dialgen.errors import InputError
from dialgen.geometry.mounts import Mount
from dialgen.geometry.obstacles import Obstacles
from dialgen.geometry.sunlight import Sunlight
from dialgen.records import record
from dialgen.sun.dial_time import DialTime

SomeSettings = TypeVar("SomeSettings", bound=DialSettings)


@record(guarded=True)
class Config:
    """Everything that a user asked for, checked and in millimetres and degrees.

    `dial` is None for a bought dial, which shows solar time. `where` finds a key's line for a message.
    """

    name: str
    site: Site
    year: int
    language: str = "en"
    dial: DialSettings | None = None
    card: CardSettings = field(default_factory=CardSettings)
    print: PrintSettings = field(default_factory=PrintSettings)
    laser: LaserSettings | None = None
    style: Style = field(default_factory=default_style)
    profile: Profile = field(default_factory=Profile)
    named_files: frozenset[str] = frozenset()  # as the config spells them
    where: KeyLocations = field(default_factory=KeyLocations, compare=False, repr=False)
    print3d: Print3dSettings | None = None
    made_for: Site | None = None  # of a dial that has been moved to `site`, where it stands on a wedge
    face_normal: Array | None = field(default=None, compare=False, repr=False)

    @cached_property
    def time(self) -> DialTime:
        kind = self.dial.shown_time if self.dial else "solar"
        home = self.made_for or self.site
        time = DialTime(kind, home.longitude_deg, home.timezone, self.year)
        return time.moved(self.site.longitude_deg, self.site.timezone) if self.made_for else time

    def dial_as(self, kind: type[SomeSettings]) -> SomeSettings:
        """The dial's settings, for code that serves only dials with the keys of `kind`."""
        assert isinstance(self.dial, kind)
        return self.dial

    @cached_property
    def mount(self) -> Mount:
        return self.dial_as(DialSettings).mount(self.site.latitude_deg)

    @cached_property
    def sunlight(self) -> Sunlight:
        dial = self.dial_as(DialSettings)
        open_sky = Sunlight(self.site.sky, self.time, dial.hours, dial.refraction)
        return shaded(open_sky, self.site, dial, self.where, self.face_normal)

    @cached_property
    def obstacles(self) -> Obstacles:
        return obstacles_of(self.site, self.dial)

    def for_face(self, normal: Array) -> "Config":
        """For drawing one of two faces, which behind a horizon have different hours."""
        return self if self.sunlight.lit_hours is None else replace(self, face_normal=normal)

    @property
    def label(self) -> str:
        """The name, or the position where there is none."""
        north, east = self.site.latitude_deg, self.site.longitude_deg
        return self.name or f"{abs(north):g}{'NS'[north < 0]} {abs(east):g}{'EW'[east < 0]}"

    def heading(self, *parts: str) -> str:
        """The name, if there is one, and then these parts. A right-to-left name does not turn them round."""
        return " · ".join(filter(None, [isolated(self.name), *parts]))

    @cached_property
    def paper_mm(self) -> tuple[float, float]:
        """Upright."""
        if self.print.paper_mm:
            return min(self.print.paper_mm), max(self.print.paper_mm)
        site = self.site
        letter = zones.uses_letter_paper(site.timezone, site.latitude_deg, site.longitude_deg)
        return PAPERS_MM["Letter" if letter else "A4"]

    def refusal(self, key: str, cause: str) -> InputError:
        return InputError(f"{self.where(key)}: {cause}")


def checked_config(config: object) -> Config:
    """For the public calls, which may be handed a path or a mapping by mistake."""
    if not isinstance(config, Config):
        raise InputError("config: expected the result of dialgen.load_config")
    return config
