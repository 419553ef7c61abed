"""The apparent Sun from ERFA, computed at fixed nodes and interpolated between them.

The Earth's position (epv00) is the slow step. Its fast part is the Moon's pull, which moon98 gives
cheaply, so epv00 is needed only for the smooth orbit of the Earth-Moon barycentre, every 24 days.
The nodes are fixed, so an instant gets the same value whatever else is asked with it.
"""

from collections.abc import Callable

import erfa
import numpy as np

from dialgen import limits
from dialgen.arrays import Array, unit, wrapped
from dialgen.forking import cores
from dialgen.sun import delta_t
from dialgen.sun.instants import DAY_S, EPOCH_JD, SECONDS_PER_RADIAN, new_year

_MOON_SHARE = 1 / 82.30057  # of the Earth-Moon mass; IAU 2009 system of constants
_SIDEREAL_GAIN = 0.00273781191135448  # of Earth rotation angle over UT; IERS Conventions 2010, eq. 5.15
_CHUNK = 1 << 15  # instants that fit the processor's cache
_NODES_TO_A_THREAD = 2000  # fewer are done before threads pay for their import and start


class _Nodes:
    """A smooth function of TT as Lagrange polynomials through nodes that are computed on demand."""

    def __init__(self, function: Callable[[Array], Array], columns: int, step_days: float, points: int):
        self._function, self._step_days = function, step_days
        # Room for the stencils, and for a leap cycle that starts in the last year.
        self._start = new_year(limits.FIRST_YEAR - 3)
        count = int((new_year(limits.LAST_YEAR + 7) - self._start) / step_days)
        self._values = np.zeros((count, columns))
        self._known = np.zeros(count, bool)
        self._stencil = np.arange(points) - (points // 2 - 1)
        centred = self._stencil - 0.5
        others = [np.delete(centred, i) for i in range(points)]
        self._basis = np.array([np.poly(o) / np.prod(x - o) for x, o in zip(centred, others, strict=True)])

    def __call__(self, tt_days: Array, columns: int | slice) -> Array:
        """By column, if there are several, and instant."""
        position = (tt_days - self._start) / self._step_days
        interval = position.astype(np.intp)
        first = interval.min()
        used = np.bincount(interval - first) > 0
        nodes = (np.flatnonzero(used) + first)[:, None] + self._stencil
        missing = np.flatnonzero(np.bincount(nodes[~self._known[nodes]]))
        if missing.size:
            self._values[missing] = _on_every_core(self._function, self._start + missing * self._step_days)
            self._known[missing] = True
        coefficients = np.einsum("np...,pc->c...n", self._values[nodes, columns], self._basis, order="C")
        row = (np.cumsum(used) - 1)[interval - first]
        x = position - interval - 0.5
        result = coefficients[0].take(row, axis=-1)
        for coefficient in coefficients[1:]:
            result *= x
            result += coefficient.take(row, axis=-1)
        return result


def _on_every_core(function: Callable[[Array], Array], tt_days: Array) -> Array:
    """ERFA lets other threads run while it sums its series."""
    threads = min(cores(), len(tt_days) // _NODES_TO_A_THREAD)
    if threads < 2:
        return function(tt_days)
    from concurrent.futures import ThreadPoolExecutor

    with ThreadPoolExecutor(threads) as pool:
        return np.vstack(list(pool.map(function, np.array_split(tt_days, threads))))


def _moon(tt_days: Array) -> Array:
    moon = erfa.ufunc.moon98(EPOCH_JD, tt_days)
    return np.hstack([moon["p"], moon["v"]])


def _barycentre(tt_days: Array) -> Array:
    # The bare ufunc, since the wrapper warns outside 1900-2100; the tests bound the error there.
    earth = erfa.ufunc.epv00(EPOCH_JD, tt_days)[0]
    return np.hstack([earth["p"], earth["v"]]) + _MOON_SHARE * _moon(tt_days)


def _apparent(tt_days: Array) -> Array:
    """Equation of time in seconds, as if UT were TT, and declination in degrees."""
    earth = _BARYCENTRE(tt_days, slice(6)).T - _MOON_SHARE * _moon(tt_days)
    # Aberration by the heliocentric velocity takes in light time as well.
    direction = unit(unit(-earth[:, :3]) + earth[:, 3:] / erfa.DC)
    gamma, phi, psi, obliquity = erfa.pfw06(EPOCH_JD, tt_days)
    d_psi, d_obliquity = erfa.nut00b(EPOCH_JD, tt_days)
    of_date = erfa.rxp(erfa.fw2m(gamma, phi, psi + d_psi, obliquity + d_obliquity), direction)
    right_ascension, declination = erfa.c2s(of_date)
    sidereal = erfa.gmst06(EPOCH_JD, tt_days, EPOCH_JD, tt_days) + d_psi * np.cos(obliquity)
    # Greenwich hour angle + 12 h − UT; Hughes, Yallop and Hohenkerk (1989), MNRAS 238, 1529.
    eot_s = (sidereal - right_ascension) * SECONDS_PER_RADIAN + (0.5 - tt_days % 1) * DAY_S
    return np.column_stack([wrapped(eot_s, DAY_S), np.degrees(declination)])


_BARYCENTRE = _Nodes(_barycentre, columns=6, step_days=24, points=14)
_APPARENT = _Nodes(_apparent, columns=2, step_days=3, points=8)


def _evaluate(ut_days: Array | float, delta_t_s: Array | float | None, column: int, gain: float) -> Array:
    ut = np.asarray(ut_days, float)
    lag_s = delta_t.estimate_s(ut) if delta_t_s is None else np.broadcast_to(delta_t_s, ut.shape)
    tt = (ut + lag_s / DAY_S).ravel()
    result = np.empty(tt.size)
    for start in range(0, tt.size, _CHUNK):
        result[start : start + _CHUNK] = _APPARENT(tt[start : start + _CHUNK], column)
    return result.reshape(ut.shape) - gain * lag_s


def eot_s(ut_days: Array | float, delta_t_s: Array | float | None = None) -> Array:
    return _evaluate(ut_days, delta_t_s, 0, _SIDEREAL_GAIN)


def declination_deg(ut_days: Array | float, delta_t_s: Array | float | None = None) -> Array:
    return _evaluate(ut_days, delta_t_s, 1, 0.0)


def june_solstice_ut_days(year: int) -> float:
    """When the Sun's right ascension is 6 h."""
    ut = new_year(year) + 171.5
    for _ in range(5):
        hour_angle = 2 * np.pi * (ut % 1 - 0.5) + float(eot_s(ut)) / SECONDS_PER_RADIAN
        right_ascension = erfa.gst00b(EPOCH_JD, ut) - hour_angle
        ut -= wrapped(right_ascension - np.pi / 2, 2 * np.pi) / np.radians(1.04)  # its daily gain in June
    return float(ut)
