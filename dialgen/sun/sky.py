"""The Sun's direction at a site, as unit vectors east, north and up."""

from functools import cached_property
from typing import Any

import numpy as np

from dialgen.arrays import Array, unit
from dialgen.records import record
from dialgen.sun import precise
from dialgen.sun.instants import SECONDS_PER_RADIAN

EAST = np.array([1.0, 0.0, 0.0])
NORTH = np.array([0.0, 1.0, 0.0])
UP = np.array([0.0, 0.0, 1.0])
LOW_SUN_DEG = 5.0  # below this, haze, hedges and houses mostly hide the Sun
LOW_SUN = float(np.sin(np.radians(LOW_SUN_DEG)))


@record()
class Sky:
    latitude_deg: float
    longitude_deg: float

    @cached_property
    def pole(self) -> Array:
        """Towards the north celestial pole."""
        latitude = np.radians(self.latitude_deg)
        return np.array([0.0, np.cos(latitude), np.sin(latitude)])

    @cached_property
    def noon(self) -> Array:
        """Towards the Sun at noon on an equinox."""
        return np.array([0.0, -self.pole[2], self.pole[1]])

    @property
    def hemisphere(self) -> int:
        return 1 if self.latitude_deg >= 0 else -1

    @property
    def axis(self) -> Array:
        """Towards the celestial pole that is above the horizon."""
        return self.hemisphere * self.pole

    def direction(self, hour_angle_rad: Any, declination_rad: Any) -> Array:
        """Meeus, Astronomical Algorithms, eqs. 13.5 and 13.6, as a vector."""
        angle, tilt = np.asarray(hour_angle_rad)[..., None], np.asarray(declination_rad)[..., None]
        return (np.cos(angle) * self.noon - np.sin(angle) * EAST) * np.cos(tilt) + np.sin(tilt) * self.pole

    def hour_angle_rad(self, directions: Array) -> Array:
        return np.arctan2(-directions @ EAST, directions @ self.noon)

    def declination_rad(self, directions: Array) -> Array:
        return np.arcsin(np.clip(unit(directions) @ self.pole, -1, 1))

    def sun(self, ut_days: Array | float) -> Array:
        """The true Sun at these instants, without refraction."""
        mean_angle = 2 * np.pi * (np.asarray(ut_days) % 1 - 0.5) + np.radians(self.longitude_deg)
        hour_angle = mean_angle + precise.eot_s(ut_days) / SECONDS_PER_RADIAN
        return self.direction(hour_angle, np.radians(precise.declination_deg(ut_days)))

    def sunset_cosine(self, declination_rad: Any, altitude_deg: float = 0.0) -> Array:
        """Cosine of the hour angle at that altitude (Meeus, eq. 15.1); beyond ±1 it is never reached."""
        height = np.sin(np.radians(altitude_deg)) - self.pole[2] * np.sin(declination_rad)
        return height / (self.noon[2] * np.cos(declination_rad))


def from_horizontal(bearing_deg: Any, altitude_deg: Any) -> Array:
    bearing, altitude = np.broadcast_arrays(np.radians(bearing_deg), np.radians(altitude_deg))
    flat = np.cos(altitude)
    return np.stack([flat * np.sin(bearing), flat * np.cos(bearing), np.sin(altitude)], axis=-1)


def bearing_deg(directions: Array) -> Array:
    return np.degrees(np.arctan2(directions[..., 0], directions[..., 1])) % 360


def altitude_deg(directions: Array) -> Array:
    return np.degrees(np.arcsin(np.clip(directions[..., 2], -1, 1)))


def refracted(directions: Array) -> Array:
    """As seen through air at 10 °C and 1010 hPa: Sæmundsson's formula, Meeus eq. 16.4."""
    altitude = altitude_deg(directions)
    true = np.maximum(altitude, -1.0)  # the formula fails further down, where no Sun is seen anyway
    lift_deg = 1.02 / np.tan(np.radians(true + 10.3 / (true + 5.11))) / 60
    return from_horizontal(bearing_deg(directions), altitude + np.maximum(lift_deg, 0))
