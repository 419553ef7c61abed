import subprocess
import sys
from datetime import UTC, datetime, timedelta, timezone

import numpy as np
import pytest
from sites import DATA

from dialgen import InputError, declination, equation_of_time

JPL = np.genfromtxt(DATA / "jpl-de440-sun.csv", "datetime64[s],f8,f8,f8", delimiter=",", names=True)


def within(first, last):
    return JPL[(JPL["ut"] >= np.datetime64(str(first))) & (JPL["ut"] < np.datetime64(str(last + 1)))]


@pytest.mark.parametrize(("first", "last", "limit_s"), [(1900, 2100, 0.01), (1600, 2500, 0.03)])
def test_jpl_de440_equation_of_time(first, last, limit_s):
    rows = within(first, last)
    assert len(rows) > 100
    assert equation_of_time(rows["ut"], delta_t_s=rows["delta_t_s"]) == pytest.approx(
        rows["eot_s"], abs=limit_s
    )


def test_jpl_de440_declination():
    found = declination(JPL["ut"], delta_t_s=JPL["delta_t_s"])
    assert found == pytest.approx(JPL["declination_deg"], abs=0.5 / 3600)


def test_jpl_de440_with_the_built_in_delta_t():
    rows = within(1900, 2050)
    assert equation_of_time(rows["ut"]) == pytest.approx(rows["eot_s"], abs=0.1)


def test_a_century_shared_among_threads_equals_its_days_taken_singly():
    """In a new process, where no node is known yet."""
    days = np.arange("2200", "2300", 73, dtype="datetime64[D]")
    code = (
        "import numpy, dialgen.sun.precise; dialgen.sun.precise.cores = lambda: 3\n"
        "days = numpy.arange('2200', '2300', dtype='datetime64[D]')\n"
        "print(*dialgen.equation_of_time(days)[::73])"
    )
    together = subprocess.run([sys.executable, "-c", code], capture_output=True, check=True).stdout.split()
    assert list(map(float, together)) == pytest.approx([equation_of_time(day) for day in days], abs=1e-8)


# Meeus and NREL define the mean Sun differently from the almanacs, by about 0.2 s.
def test_meeus_example_28a():
    assert equation_of_time(datetime(1992, 10, 13, tzinfo=UTC), delta_t_s=0) == pytest.approx(822.6, abs=0.3)


def test_nrel_spa_example():
    when = datetime(2003, 10, 17, 12, 30, 30, tzinfo=timezone(timedelta(hours=-7)))
    assert equation_of_time(when, delta_t_s=67) == pytest.approx(14.641503 * 60, abs=0.3)
    assert declination(when, delta_t_s=67) == pytest.approx(-9.31434, abs=1e-4)


def test_ferrari_christmas_noons():
    """G. Ferrari, Sundial Mailing List, message 8620, which gives steps of 0.06 s."""
    noons = [datetime(year, 12, 25, 12, tzinfo=UTC) for year in range(2003, 2011)]
    published = [6.90, -16.74, -8.64, -1.68, 5.82, -15.72, -9.00, -0.84]
    assert equation_of_time(noons) == pytest.approx(published, abs=0.3)


@pytest.mark.parametrize("function", [equation_of_time, declination])
def test_the_result_has_the_shape_of_the_input(function):
    grid = JPL["ut"][:6].reshape(2, 3)
    assert function(grid).shape == (2, 3)
    assert function(grid[:0]).shape == (0, 3)
    alone = function(grid[1, 2].item().replace(tzinfo=UTC))
    assert isinstance(alone, float)
    assert alone == pytest.approx(function(grid)[1, 2], abs=1e-8)


@pytest.mark.parametrize(
    ("when", "options", "cause"),
    [
        (datetime(2027, 1, 1), {}, "no time zone"),
        ("2027-01-01", {}, "expected an aware datetime"),
        (np.datetime64("NaT", "s"), {}, "NaT"),
        (np.datetime64("1599-06-01"), {}, "1600 to 2500"),
        (np.datetime64("2501-06-01"), {}, "1600 to 2500"),
        (np.datetime64("2027-01-01"), {"model": "noaa"}, "noaa"),
        (np.datetime64("2027-01-01"), {"delta_t_s": np.nan}, "finite"),
        (np.datetime64("2027-01-01"), {"delta_t_s": [1, 2]}, "shape"),
    ],
)
def test_bad_arguments_are_refused(when, options, cause):
    with pytest.raises(InputError, match=cause):
        equation_of_time(when, **options)
