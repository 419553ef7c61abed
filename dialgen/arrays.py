"""The array type of the annotations, and helpers that several layers share."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]


def wrapped(value: Any, period: float) -> Any:
    """The equivalent value within half a period of zero."""
    return (value + period / 2) % period - period / 2


def unit(vectors: Array) -> Array:
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)


def cross(first: Array, second: Array) -> Array:
    """Of two single vectors, for which it is twenty times as fast as numpy's."""
    (a, b, c), (x, y, z) = first.tolist(), second.tolist()
    return np.array([b * z - c * y, c * x - a * z, a * y - b * x])


def runs(mask: Array) -> list[tuple[int, int]]:
    """Start and stop (exclusive) of each unbroken stretch of true values."""
    edges = np.flatnonzero(np.diff(np.concatenate([[False], mask, [False]]))).tolist()
    return list(zip(edges[::2], edges[1::2], strict=True))
