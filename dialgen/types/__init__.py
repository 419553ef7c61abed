"""The registry of dial types. Only this package knows one type from another.

A type's folder holds its settings in `__init__.py`, `design(config)` in `design.py`, and `paper_kit(dial)`
and `laser_kit(dial)` in `kits.py`. A type that can be 3D-printed has `printed_kit(dial)` in `printed.py`.
These modules are imported when the type is first used.
"""

from __future__ import annotations

from dataclasses import replace
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType
from typing import TYPE_CHECKING

from dialgen.config.clock_changes import warn_if_years_differ
from dialgen.config.dial_settings import DialSettings
from dialgen.config.model import Config
from dialgen.config.print3d_settings import Print3dSettings
from dialgen.errors import warn

if TYPE_CHECKING:
    from dialgen.dial.model import Dial
    from dialgen.kits.nets import Piece
    from dialgen.kits.parts import Kit


def _settings(folder: str, class_name: str) -> type[DialSettings]:
    return getattr(import_module(f"dialgen.types.{folder}"), class_name)


TYPES = {
    "equatorial": _settings("equatorial", "Equatorial"),
    "band": _settings("band", "Band"),
    "armillary": _settings("armillary", "Armillary"),
    "time-ring": _settings("time_ring", "TimeRing"),
    "horizontal": _settings("flat", "Horizontal"),
    "vertical": _settings("flat", "Vertical"),
    "polar": _settings("flat", "Polar"),
    "plane": _settings("flat", "Plane"),
    "bernhardt": _settings("bernhardt", "Bernhardt"),
    "analemmatic": _settings("analemmatic", "Analemmatic"),
    "bifilar": _settings("bifilar", "Bifilar"),
    "reflection": _settings("reflection", "Reflection"),
    "shepherd": _settings("shepherd", "Shepherd"),
}
DEFAULT_TYPE = "equatorial"


def default_dial() -> DialSettings:
    return TYPES[DEFAULT_TYPE](type=DEFAULT_TYPE)


def with_dial(config: Config) -> Config:
    """The config, with the default dial if it has no `dial` section."""
    return config if config.dial else replace(config, dial=default_dial())


def _module(config: Config, name: str) -> ModuleType:
    return import_module(f"{type(config.dial).__module__}.{name}")


def can_be_printed(settings: type[DialSettings]) -> bool:
    return find_spec(f"{settings.__module__}.printed") is not None


def _with_one_machine(config: Config) -> Config:
    """A dial is drawn for the machine that makes it, so it cannot serve a 3D printer and a laser at once."""
    dial = config.dial_as(DialSettings)
    if dial.is_always_printed and not config.print3d:
        config = replace(config, print3d=Print3dSettings())
    if config.print3d and not can_be_printed(type(dial)):
        names = ", ".join(name for name, settings in TYPES.items() if can_be_printed(settings))
        raise config.refusal("print3d", f"the type {dial.type} has no printed parts; these have: {names}")
    if config.print3d and config.laser:
        warn(f"{config.where('laser')}: this dial is made for a 3D printer, so it has no laser kit")
        config = replace(config, laser=None)
    return config


def design(config: Config) -> Dial:
    from dialgen.artwork.own_artwork import design_with_artwork
    from dialgen.theme import check_glyphs  # loads the fonts, which a table does not need

    config = _with_one_machine(with_dial(config))
    check_glyphs(config)
    warn_if_years_differ(config)
    dial = design_with_artwork(_module(config, "design").design, config)
    if config.print3d:
        from dialgen.artwork.nozzle import for_nozzle

        dial = replace(dial, faces=[for_nozzle(face, config) for face in dial.faces])
    if any(face.hour_shapes and face.drawing.labels("hour-label") for face in dial.faces):
        return dial
    key = next((key for key in ("dial.hours", "dial.gnomon") if key in config.where.lines), "dial.type")
    fix = "a horizontal dial with the default gnomon and hours would work"
    raise config.refusal(key, f"no whole hour can be read on this dial; {fix}")


def paper_kit(dial: Dial) -> tuple[Kit, list[Piece]]:
    """The parts in space, and the pieces to print."""
    return _module(dial.config, "kits").paper_kit(dial)


def laser_kit(dial: Dial) -> Kit:
    return _module(dial.config, "kits").laser_kit(dial)


def printed_kit(dial: Dial) -> Kit:
    return _module(dial.config, "printed").printed_kit(dial)


def final_kit(dial: Dial) -> Kit:
    """The kit that the config is for."""
    if dial.config.print3d:
        return printed_kit(dial)
    return laser_kit(dial) if dial.config.laser else paper_kit(dial)[0]
