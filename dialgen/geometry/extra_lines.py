"""Further lines of a nodus dial, each as the family of Suns that defines it."""

from collections.abc import Iterator, Sequence

import numpy as np

from dialgen.arrays import Array
from dialgen.geometry.sunlight import Sunlight
from dialgen.records import record
from dialgen.sun.instants import SECONDS_PER_DEGREE
from dialgen.sun.sky import from_horizontal


@record()
class ExtraLine:
    family: str
    value: str  # an hour's number, or degrees
    suns: Array
    wanted: Array | bool = True


def extra_lines(sunlight: Sunlight, families: Sequence[str]) -> Iterator[ExtraLine]:
    sky, time = sunlight.sky, sunlight.time
    obliquity = float(time.mean_declination_rad(time.solstice_days[0]))
    # Hours that count from sunrise or sunset exist only on days that have both.
    reach = min(obliquity, np.radians(90 - abs(sky.latitude_deg)) * 0.9999)
    declinations = np.linspace(-reach, reach, 95)
    sunset = np.arccos(np.clip(sky.sunset_cosine(declinations), -1, 1))

    def in_the_sky(family: str, value: str, suns: Array) -> ExtraLine:
        return ExtraLine(family, value, suns, np.abs(sky.declination_rad(suns)) <= obliquity)

    for family in families:
        if family in ("babylonian", "italian") and reach > 0:
            start = -sunset if family == "babylonian" else sunset
            for hour in range(1, 24):
                yield ExtraLine(family, str(hour), sunlight.suns(start + hour * np.pi / 12, declinations))
        elif family == "temporal" and reach > 0:
            for hour in range(1, 12):
                yield ExtraLine(family, str(hour), sunlight.suns(sunset * (hour / 6 - 1), declinations))
        elif family == "altitude":
            for degrees in range(10, 90, 10):
                yield in_the_sky(family, f"{degrees}°", from_horizontal(np.linspace(0, 360, 1441), degrees))
        elif family == "azimuth":
            for degrees in range(0, 360, 15):
                yield in_the_sky(family, f"{degrees}°", from_horizontal(degrees, np.linspace(0, 90, 901)))
        elif family == "horizon":
            yield ExtraLine(family, "", from_horizontal(np.linspace(0, 360, 721), 0))
        elif family == "noon-analemma":
            days = np.linspace(0, 365, 366)
            angle, declination = time.angles_rad(days, 12)
            yield ExtraLine(
                family,
                "",
                sunlight.suns(angle + np.radians(time.mean_eot_s(days) / SECONDS_PER_DEGREE), declination),
            )
