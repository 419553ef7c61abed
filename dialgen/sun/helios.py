"""The equation of time by the method of HELIOS's article "Die Zeitgleichung".

Equation numbers (Gl.) are the article's. Its time t counts days from 1 January 00:00 CET.
"""

from functools import cache
from typing import Any

import numpy as np

from dialgen.arrays import Array, wrapped
from dialgen.records import record
from dialgen.sun.instants import SECONDS_PER_RADIAN, new_year
from dialgen.sun.precise import june_solstice_ut_days

ECCENTRICITY = 0.0167
OBLIQUITY_RAD = 0.4091
MEAN_MOTION_RAD_PER_DAY = 0.017202  # 2π / 365.26, rounded as the article rounds it
PERIHELION_TO_SOLSTICE_DAYS = 168.9  # the article's addendum
CET_DAYS = 1 / 24


@record()
class Method:
    """The article's choices. The two dates are values of t; left out, they are computed."""

    perihelion_days: float | None = None
    solstice_days: float | None = None
    first_approximation: bool = False  # Gl. 3 in place of Gl. 3a
    series_projection: bool = False  # the series in place of Gl. 4
    eccentricity: float = ECCENTRICITY
    obliquity_rad: float = OBLIQUITY_RAD

    @property
    def _speed_excess(self) -> float:
        """(ω_P − ω_m) / ω_m, from Gl. 1."""
        return float(np.sqrt(1 - self.eccentricity**2) / (1 - self.eccentricity) ** 2 - 1)

    def speed_less_mean(self, mean_angle: Any) -> Any:
        """Gl. 2 less its constant part, in radians a day."""
        return MEAN_MOTION_RAD_PER_DAY * self._speed_excess * np.cos(mean_angle)

    def angle_less_mean(self, mean_angle: Any) -> Any:
        """Gl. 3 or Gl. 3a less its linear part."""
        if self.first_approximation:
            return self._speed_excess * np.sin(mean_angle)
        e = self.eccentricity
        return 2 * e * np.sin(mean_angle) + 1.25 * e**2 * np.sin(2 * mean_angle)

    def projected(self, angle: Any) -> Any:
        """Gl. 4, on the branch nearest to the angle, or its series."""
        if self.series_projection:
            x = np.tan(self.obliquity_rad / 2)
            return angle + sum(x ** (2 * n) / n * np.sin(2 * n * angle) for n in (1, 2, 3))
        return angle + wrapped(np.arctan(np.tan(angle) / np.cos(self.obliquity_rad)) - angle, np.pi)


@record()
class Steps:
    """Every quantity of the article's worked example. Angles are in radians."""

    t_days: Array
    perihelion_days: Array
    solstice_days: Array
    mean_angle: Array
    tau: Array
    tau_solstice: Array
    tau_prime: Array
    alpha: Array
    phi_0: Array
    phi: Array
    eot_s: Array


def year_start_ut_days(year: int) -> float:
    return new_year(year) - CET_DAYS


@cache
def _solstice_days(year: int) -> float:
    return june_solstice_ut_days(year) - year_start_ut_days(year)


def steps(ut_days: Array | float, method: Method) -> Steps:
    cet_days = np.asarray(ut_days) + CET_DAYS
    years = np.floor(cet_days + 1e-9).astype(np.int64).astype("datetime64[D]").astype("datetime64[Y]")
    t = cet_days - years.astype("datetime64[D]").astype(np.int64)
    solstice = np.asarray(method.solstice_days)
    if method.solstice_days is None:
        distinct, index = np.unique(years.astype(np.int64) + 1970, return_inverse=True)
        solstice = np.array([_solstice_days(int(year)) for year in distinct])[index].reshape(t.shape)
    perihelion = np.asarray(
        solstice - PERIHELION_TO_SOLSTICE_DAYS if method.perihelion_days is None else method.perihelion_days
    )
    mean_angle = MEAN_MOTION_RAD_PER_DAY * (t - perihelion)
    mean_at_solstice = MEAN_MOTION_RAD_PER_DAY * (solstice - perihelion)
    phi_0 = method.angle_less_mean(mean_at_solstice)  # Gl. 5a or 5b; the article's step 9 misprints an "M +"
    tau = mean_angle + method.angle_less_mean(mean_angle)
    tau_solstice = mean_at_solstice + phi_0
    tau_prime = tau - tau_solstice  # Gl. 4a
    alpha = method.projected(tau_prime)
    phi = MEAN_MOTION_RAD_PER_DAY * (t - solstice) - phi_0  # Gl. 5
    eot_s = (phi - alpha) * SECONDS_PER_RADIAN  # Gl. 6
    return Steps(t, perihelion, solstice, mean_angle, tau, tau_solstice, tau_prime, alpha, phi_0, phi, eot_s)
