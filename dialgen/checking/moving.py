"""A dial at another place: the wedge that makes it true there, and what its readings then need.

A dial that stands parallel to how it stood at home has the same Sun, but for the turn of the Earth between
the two meridians. Tilting it about an east-west line, by the difference in latitude, brings that about.
"""

from dataclasses import replace

from dialgen.config.model import Config
from dialgen.config.site import Site
from dialgen.records import record
from dialgen.types import with_dial

LEAST_WEDGE_DEG = 0.05  # worth at most 12 s
STEEPEST_WEDGE_DEG = 75.0


@record()
class Move:
    """`config` is the dial's at its new site, for its card.

    `wedge_deg` is how far its north side is raised, or None for a dial that cannot be tilted.
    """

    config: Config
    wedge_deg: float | None

    @classmethod
    def of(cls, config: Config, site: Site) -> "Move":
        moved = replace(config, site=site, made_for=config.site)
        if with_dial(config).mount.kind in ("portable", "ceiling"):
            return cls(moved, None)
        return cls(moved, round(site.latitude_deg - config.site.latitude_deg, 9))

    @property
    def longitude_correction_s(self) -> float:
        """What to add to a reading for standard time, besides any equation of time."""
        time = self.config.time
        return float(time.correction_s(0, time.clocks.standard_s))
