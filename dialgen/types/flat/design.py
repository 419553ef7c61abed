"""Chooses between the kinds of flat dial."""

from dataclasses import replace

from dialgen.config.model import Config
from dialgen.dial.model import FinDial
from dialgen.geometry.overhangs import self_supporting

from . import Flat, nodus_dial, spider_dial, style_dial


def design(config: Config) -> FinDial:
    dial = _of_its_kind(config)
    return replace(dial, gnomon=self_supporting(dial.gnomon)) if config.print3d else dial


def _of_its_kind(config: Config) -> FinDial:
    """Clock and mean time need the date, from a nodus or from a calendar. Straight hours need none."""
    if config.dial_as(Flat).is_spider:
        return spider_dial.design(config)
    return nodus_dial.design(config) if config.dial_as(Flat).has_nodus else style_dial.design(config)
