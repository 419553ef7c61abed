"""The keys for eaves, and the hours that they and the horizon leave to a dial."""

from dataclasses import replace

import numpy as np

from dialgen import limits
from dialgen.arrays import Array
from dialgen.config import kinds
from dialgen.config.dial_settings import DialSettings
from dialgen.config.sections import KeyLocations, setting
from dialgen.config.site import Site
from dialgen.errors import InputError, warn
from dialgen.geometry.mounts import Mount
from dialgen.geometry.obstacles import Eaves, Obstacles
from dialgen.geometry.sunlight import Sunlight
from dialgen.records import record
from dialgen.sun.sky import from_horizontal

_LEAST_SHARE_UNDER_EAVES = 0.4


@record(guarded=True)
class EavesSettings:
    depth_mm: float = setting(
        0.0,
        kinds.length(20, limits.LARGEST_PLATE_MM),
        "How far the eaves, with their gutter, reach out beyond the dial's face.",
        required=True,
        default_doc="required",
    )
    height_mm: float = setting(
        0.0,
        kinds.length(0, 2 * limits.LARGEST_PLATE_MM),
        "How far their outer edge lies above the plate's top.",
        required=True,
        default_doc="required",
    )


@record(guarded=True)
class WallSettings:
    """Mixed into the settings of an upright plate, which may hang under a roof."""

    eaves: EavesSettings | None = setting(
        None, EavesSettings, "The edge of a roof or balcony above the dial."
    )

    @property
    def tallest_plate_mm(self) -> float:
        raise NotImplementedError


def obstacles_of(site: Site, dial: DialSettings | None) -> Obstacles:
    if not (dial and isinstance(dial, WallSettings) and dial.eaves):
        return Obstacles(site.horizon)
    facing_deg = dial.mount(site.latitude_deg).facing_deg
    eaves = Eaves(facing_deg, dial.eaves.depth_mm, dial.eaves.height_mm, dial.tallest_plate_mm)
    return Obstacles(site.horizon, eaves)


def lit_side(mount: Mount) -> Array | None:
    """The normal of a plate that takes the Sun from one side alone."""
    if mount.kind not in ("wall", "slope"):
        return None
    return from_horizontal(mount.facing_deg, 90 - mount.tilt_deg)


def shaded(
    sunlight: Sunlight, site: Site, dial: DialSettings, where: KeyLocations, face_normal: Array | None = None
) -> Sunlight:
    """Without the hours that never have the Sun: on the whole dial or, with `face_normal`, on one face."""
    obstacles = obstacles_of(site, dial)
    if not obstacles:
        return sunlight
    if face_normal is not None:  # one of two faces may well stay dark
        return sunlight.only_at(_lit_hours(sunlight, dial, obstacles, face_normal))
    normal = lit_side(dial.mount(site.latitude_deg))

    def has_whole_hour(own: Obstacles) -> bool:
        hours = _lit_hours(sunlight, dial, own, normal)
        return bool((sunlight.in_range(hours) & (hours % 1 == 0)).any())

    lit = sunlight.only_at(_lit_hours(sunlight, dial, obstacles, normal))
    if lit.in_range(np.arange(24)).any():
        _warn_of_deep_eaves(sunlight, obstacles, normal, where)
        return lit
    if not has_whole_hour(Obstacles()):
        return sunlight  # the type's own refusal names the cause
    if has_whole_hour(Obstacles(site.horizon)):
        raise InputError(
            f"{where('dial.eaves')}: they shade the dial at every hour of the year; hang it lower"
        )
    raise InputError(
        f"{where('site.horizon')}: it hides the Sun from the dial at every hour of the year; "
        "each point is a bearing from north and then a height, in degrees"
    )


def _warn_of_deep_eaves(
    sunlight: Sunlight, obstacles: Obstacles, normal: Array | None, where: KeyLocations
) -> None:
    if not obstacles.eaves:
        return
    suns = sunlight.suns(*sunlight.time.angles_rad(np.arange(0, 365, 5)[:, None], np.arange(0, 24, 0.25)))
    suns = suns[Obstacles(obstacles.horizon).let_through(suns, normal)]
    share = (obstacles.eaves.shadow_mm(suns) < obstacles.eaves.plate_mm / 2).mean() if len(suns) else 1.0
    if share < _LEAST_SHARE_UNDER_EAVES:
        warn(
            f"{where('dial.eaves')}: they leave the plate's middle only {share:.0%} of the wall's sunshine; "
            "hang the dial lower, and see what `dialgen check` finds"
        )


def _lit_hours(sunlight: Sunlight, dial: DialSettings, obstacles: Obstacles, normal: Array | None) -> Array:
    hours = sunlight.hours_with_sun(obstacles, normal)
    if not dial.reading.has_ring_to_set:
        return hours
    # A ring is drawn for solar time, and is turned to show standard and summer time too.
    clock = replace(sunlight, time=replace(sunlight.time, kind="clock")).hours_with_sun(obstacles, normal)
    return np.concatenate([hours, clock, clock + sunlight.time.clocks.summer_shift_s / 3600])
