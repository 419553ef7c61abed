"""What both halves of the chart show: the Sun of one site, and all that keeps it from the dial."""

from dialgen.arrays import Array
from dialgen.config.model import Config
from dialgen.config.shade import lit_side
from dialgen.geometry.obstacles import Horizon
from dialgen.records import record
from dialgen.sun.dial_time import DialTime
from dialgen.sun.sky import Sky

COLOURS = {"sun": "#fbdd88", "horizon": "#c3d0b8", "behind": "#e3e7ec", "eaves": "#e4d3c6"}


@record(eq=False)
class Outlook:
    """`time` is the zone's standard time, whatever the dial shows."""

    sky: Sky
    time: DialTime
    horizon: Horizon | None
    planes: dict[str, Array]  # by the name of their shade: normals that point to the open sky

    @classmethod
    def of(cls, config: Config) -> "Outlook":
        site, eaves, planes = config.site, config.obstacles.eaves, {}
        if config.dial and (normal := lit_side(config.mount)) is not None:
            planes["behind"] = normal
        if eaves:
            planes["eaves"] = eaves.open_side(eaves.plate_mm / 2)
        return cls(
            site.sky, DialTime("clock", site.longitude_deg, site.timezone, config.year), site.horizon, planes
        )

    @property
    def shades(self) -> list[str]:
        """Their names. Where two hide the Sun, the earlier one is shown."""
        return ["horizon", *self.planes] if self.horizon else list(self.planes)

    def hides(self, shade: str, suns: Array) -> Array:
        if self.horizon and shade == "horizon":
            return self.horizon.hides(suns)
        return suns @ self.planes[shade] <= 0

    def suns(self, days: Array | float, hours: Array | float) -> Array:
        return self.sky.direction(*self.time.angles_rad(days, hours))
