"""The map of time zones, which takes as long to load as numpy and the parsers together."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from dialgen.forking import meanwhile


def _from_tzfpy(latitude_deg: float, longitude_deg: float) -> str:
    import tzfpy

    # The map has no polygon on its very edges.
    return (
        tzfpy.get_tz(max(-179.999, min(179.999, longitude_deg)), max(-89.999, min(89.999, latitude_deg)))
        or ""
    )


_look_up: Callable[[float, float], str] = _from_tzfpy


def name_at(latitude_deg: float, longitude_deg: float) -> str:
    """Empty where the map has no zone."""
    return _look_up(latitude_deg, longitude_deg)


@contextmanager
def loaded_meanwhile() -> Iterator[None]:
    """Within this, a second process loads the map and answers for it, where there can be one."""
    global _look_up
    try:
        with meanwhile(_from_tzfpy, 0.0, 0.0) as _look_up:
            yield
    finally:
        _look_up = _from_tzfpy
