"""How many hour lines a plate has room for."""

from dialgen.config.model import Config
from dialgen.dial.model import settings_of
from dialgen.errors import warn
from dialgen.theme import Theme

_CLOSEST_MM = 0.8  # lines that are closer run together when they are burnt
_CLOSEST_ANALEMMAS_MM = 2.0
_COARSER_MINUTES = (10, 15, 30, 60)


def drawn_interval_minutes(config: Config, suitable: int, hour_mm: float, analemmas: bool = False) -> int:
    """The config's interval, unless its lines would run together where an hour is this wide."""
    asked = settings_of(config).interval_minutes
    if asked is None:
        return suitable
    theme = Theme.of(config, settings_of(config).size_mm[0])
    closest_mm = (_CLOSEST_ANALEMMAS_MM if analemmas else _CLOSEST_MM) * theme.grain
    if asked >= 60 or hour_mm * asked / 60 >= closest_mm:
        return asked
    drawn = next((minutes for minutes in _COARSER_MINUTES if hour_mm * minutes / 60 >= closest_mm), 60)
    warn(
        f"{config.where('dial.interval')}: lines every {asked} minutes would run together on this plate; "
        f"they are drawn every {drawn} minutes"
    )
    return drawn
