"""Sizes of a plate and its gnomon that follow from the material."""

from dialgen.config.model import Config
from dialgen.dial.model import settings_of

CARD_MM = 0.5  # a printed face pasted on card
_PRINTED_PLATE_MM = 3.0


def layer_mm(config: Config) -> float:
    if config.print3d:
        return _PRINTED_PLATE_MM
    return config.laser.thickness_mm if config.laser else CARD_MM


def fin_mm(config: Config) -> float:
    """A flat dial's gnomon, unless the config says otherwise. One of card counts as a plane."""
    if config.print3d:
        return max(_PRINTED_PLATE_MM, 2 * config.print3d.stroke_mm)
    return config.laser.thickness_mm if config.laser else 0.0


def stand_gap_mm(config: Config) -> float:
    """The stretch of the border that a laser-cut stand covers."""
    return config.laser.thickness_mm + 4 if config.laser else 0.0


def rod_diameter_mm(config: Config) -> float:
    settings = settings_of(config)
    size_mm, given_mm = settings.size_mm[0], settings.gnomon.thickness_mm
    if given_mm is None:
        return 2.0 if size_mm < 150 else float(round(3 * (size_mm / 180) ** 0.75))
    if not 0.5 <= given_mm <= size_mm / 12:
        raise config.refusal(
            "dial.gnomon.thickness", f"this dial's rod must be 0.5 to {size_mm / 12:.3g} mm thick"
        )
    return given_mm
