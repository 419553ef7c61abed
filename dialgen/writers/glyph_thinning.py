"""A glyph with fewer curves. A font draws a serif with detail that a letter 2 mm high cannot show."""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from dialgen.arrays import Array
from dialgen.drawing.fonts import Glyph
from dialgen.records import record

_LONGEST_RUN = 3  # segments that one may replace; twice as many would take thrice the time, to save 2%
_SHARES = np.array([0.25, 0.5, 0.75, 1.0])  # where each segment is sampled
_REST = 1 - _SHARES
_NONE = 0 * _SHARES
# The Bernstein polynomials at those shares, for the four points from a segment's start on.
_WEIGHTS = {
    "L": [_REST, _SHARES, _NONE, _NONE],
    "Q": [_REST**2, 2 * _SHARES * _REST, _SHARES**2, _NONE],
    "C": [_REST**3, 3 * _SHARES * _REST**2, 3 * _SHARES**2 * _REST, _SHARES**3],
    # So that no run fits across a move or a close.
    "M": [_NONE + np.nan] * 4,
    "Z": [_NONE + np.nan] * 4,
}
_OPERATORS, _WEIGHT_TABLE = "".join(_WEIGHTS), np.array(list(_WEIGHTS.values()))
# By sample and length of run: which sample to take. A short run repeats its last one.
_TAKEN = np.minimum.outer(
    np.arange(_LONGEST_RUN * len(_SHARES)), np.arange(1, _LONGEST_RUN + 1) * len(_SHARES) - 1
)
_RUN_LENGTHS = np.arange(1, _LONGEST_RUN + 1)[:, None]
_SLIDE = 4  # a sample may lie this many tolerances along the new curve from its counterpart


@record()
class _Runs:
    """A glyph's runs of segments, by length and first segment. They serve every tolerance."""

    line_strays: Array  # how far a line between a run's ends lies from the run
    curve_strays: Array
    controls: Array  # of those curves, as complex numbers
    corners: list[complex]  # the glyph's points
    bounds: list[int]  # where each segment's points begin among the glyph's, and where the last ones end


def thinned_glyph(glyph: Glyph, tolerance: float) -> Glyph:
    """With each run of segments replaced by one line or quadratic curve that stays this close to it."""
    runs = _runs(glyph)
    is_line = runs.line_strays < tolerance
    fits = is_line | (runs.curve_strays < tolerance)
    # The longest run that fits from each segment on.
    lengths = (fits * _RUN_LENGTHS).max(axis=0)
    longest = lengths - 1, np.arange(len(lengths))
    choices = list(
        zip(lengths.tolist(), is_line[longest].tolist(), runs.controls[longest].tolist(), strict=True)
    )
    corners, bounds = runs.corners, runs.bounds
    operators, points = "", []
    index = 0
    while index < len(choices):
        length, is_straight, control = choices[index]
        if not length:
            operators += glyph.operators[index]
            points += corners[bounds[index] : bounds[index + 1]]
        elif is_straight:
            operators += "L"
            points.append(corners[bounds[index + length] - 1])
        else:
            operators += "Q"
            points += [control, corners[bounds[index + length] - 1]]
        index += length or 1
    return replace(glyph, operators=operators, points=np.array(points, complex).view(float).reshape(-1, 2))


@lru_cache(maxsize=1024)
def _runs(glyph: Glyph) -> _Runs:
    """A curve keeps its run's ends. Its control point is the least-squares one, with each sample
    matched to the curve by its distance along the run.
    """
    points, bounds = glyph.points @ (1, 1j), np.append(0, glyph.point_counts.cumsum())
    starts, samples = _sampled(glyph.operators, points, bounds[:-1])
    along = np.abs(np.concatenate([samples[:1], samples[1:] - samples[:-1]])).cumsum(axis=0)
    # From here on, the axes are sample, length of run, and first segment.
    offsets, along = samples[_TAKEN], along[_TAKEN]
    chords = offsets[-1]
    with np.errstate(invalid="ignore", divide="ignore"):
        shares = along / along[-1]
        off_line = offsets - shares * chords
        bulges = 2 * shares * (1 - shares)
        pulls = (bulges * off_line).sum(axis=0) / (bulges**2).sum(axis=0)
        tangents = chords + (2 - 4 * shares) * pulls
        off_curve = (off_line - bulges * pulls) * tangents.conj()
        strays = np.maximum(np.abs(off_curve.imag), np.abs(off_curve.real) / _SLIDE) / np.abs(tangents)
    controls = starts + chords / 2 + pulls
    return _Runs(np.abs(off_line).max(axis=0), strays.max(axis=0), controls, points.tolist(), bounds.tolist())


def _sampled(operators: str, points: Array, first_points: Array) -> tuple[Array, Array]:
    """Each segment's start; and by sample and first segment, the way from there along the longest run."""
    corners = points.take(first_points[:, None] + np.arange(-1, 3), mode="wrap")
    weights = _WEIGHT_TABLE.take(list(map(_OPERATORS.index, operators)), axis=0)
    own = (corners[:, :, None] * weights).sum(axis=1)
    # Runs that reach past the end start again at the first move, and so do not fit.
    indices = np.arange(len(_TAKEN))[:, None] + np.arange(len(own)) * len(_SHARES)
    ways = own.take(indices, mode="wrap") - corners[:, 0]
    return corners[:, 0], ways.astype(np.complex64)  # ample for a letter, and twice as fast
