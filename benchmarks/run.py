"""Measures dialgen beside its peers, each in a new process, and prints the ratios. Needs Linux or macOS.

Exit status 1 if a target is missed. docs/performance.md describes the method.
"""

import compileall
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

ROUNDS = 7
ROOT = Path(__file__).resolve().parent.parent
DIALGEN = str(Path(sys.executable).with_name("dialgen"))

ALPACAS = """
import alpacas.sundial
dial = alpacas.sundial.Sundial(latitude=50.9375, longitude=6.96, orientation="horizontal")
dial.init_dial_plot(xsize=10, ysize=10, cm_per_unit=1.8)
dial.add_nodus_pos()
for half_year in ("spring", "autumn"):
    dial.add_mean_zonal_time(which="hourly", timezone=1, half_year=half_year)
for date in ("equinox", "summer_solstice", "winter_solstice"):
    dial.add_date_line(date=date)
dial.save_dial_plot("dial.svg")
dial.save_dial_plot("dial.pdf")
"""
MILLION = "when = np.datetime64('2027-01-01', 'ms') + np.arange(10**6) * np.timedelta64(31_000, 'ms')"
CENTURY = "when = np.datetime64('2000-01-01T12', 's') + np.arange(36525) * np.timedelta64(1, 'D')"
DECADE = "when = np.datetime64('2027-01-01T12', 's') + np.arange(3653) * np.timedelta64(1, 'D')"
OURS = "from dialgen import equation_of_time"
PVLIB = (
    "import pandas; from pvlib.solarposition import spa_python; index = pandas.DatetimeIndex(when, tz='UTC')"
)

# As in the designer, whose worker has drawn another dial before.
REDRAW = (
    "from dialgen.designer.jobs import Request, faces; import json\n"
    "faces(Request({'site': '-33.92, 18.42', 'year': 2027}))",
    "json.dumps(faces(Request({'site': '50.9375, 6.96', 'year': 2027})))",
)


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float  # of the largest process


def python(code: str) -> list[str]:
    return [sys.executable, "-c", code]


def first_call(setup: str, call: str) -> list[str]:
    """Times one call, with nothing computed before it. Imports are not counted, on either side."""
    lines = ["import time, numpy as np", setup, "start = time.perf_counter()", call]
    return python("\n".join([*lines, "print('seconds', time.perf_counter() - start)"]))


def measure(command: list[str]) -> Run:
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile() as log:
        start = time.perf_counter()
        process = subprocess.Popen(
            command, cwd=folder, stdout=log, stderr=log, env=os.environ | {"MPLBACKEND": "Agg"}
        )
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        log.seek(0)
        output = log.read().decode()
    if status:
        sys.exit(f"{command} failed:\n{output}")
    own = [float(line.split()[1]) for line in output.splitlines() if line.startswith("seconds ")]
    return Run(own[0] if own else seconds, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3))


def side_by_side(ours: list[str], peer: list[str], rounds: int) -> tuple[Run, Run]:
    """Medians of alternating runs, after one of each to fill the disk cache."""
    pairs = [(measure(ours), measure(peer)) for _ in range(rounds + 1)][1:]
    first, second = (
        Run(statistics.median(run.seconds for run in runs), max(run.megabytes for run in runs))
        for runs in zip(*pairs, strict=True)
    )
    return first, second


def tables(folder: Path, count: int) -> list[str]:
    """Seeded sites around the world, whose zones have to be looked up."""
    rng, path = random.Random(1), folder / f"{count}.csv"
    places = [(round(rng.uniform(-55, 70), 3), round(rng.uniform(-180, 180), 3)) for _ in range(count)]
    rows = [f"site {i},{north},{east}\n" for i, (north, east) in enumerate(places)]
    path.write_text("name,latitude,longitude\n" + "".join(rows))
    return [DIALGEN, "table", "--sites", str(path), "--years", "2027-2036", "--out", "tables"]


def build(folder: Path, name: str, dial: str, more: str = "") -> list[str]:
    path = folder / f"{name}.yaml"
    path.write_text(f"site: 50.9375, 6.96\nyear: 2027\ndial: {{{dial}}}\n{more}")
    return [DIALGEN, "build", str(path)]


def main() -> int:
    missed = False
    compileall.compile_dir(ROOT / "dialgen", quiet=1)  # as pip has done for the peers
    print("| Work | dialgen | Peer | Peer's time | Ratio | Target | Memory |\n" + "| --- " * 7 + "|")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        default, hundred = [DIALGEN, "build", str(ROOT / "configs" / "cologne.yaml")], tables(folder, 100)
        cases = [
            ("The default `build`", default, "alpacas", python(ALPACAS), 0.7, 150),
            ("A redraw for a new site", first_call(*REDRAW), "the `build`", default, 0.3, None),
            (
                "A million instants in a year",
                first_call(f"{MILLION}; {OURS}", "equation_of_time(when)"),
                "sg2",
                first_call(f"{MILLION}; import sg2", "sg2.sun_position([[0, 0, 0]], when, ['geoc.EOT'])"),
                0.5,
                None,
            ),
            (
                "Every day of a century",
                first_call(f"{CENTURY}; {OURS}", "equation_of_time(when)"),
                "pvlib",
                first_call(f"{CENTURY}; {PVLIB}", "spa_python(index, 51, 7)"),
                1,
                None,
            ),
            ("`dialgen --help`", [DIALGEN, "--help"], "`import numpy`", python("import numpy"), 3, None),
            (
                "100 sites × 10 years as CSV files",
                hundred,
                "pvlib",
                first_call(f"{DECADE}; {PVLIB}", "for site in range(100): spa_python(index, site / 2, site)"),
                1,
                300,
            ),
            (
                "The default disc for a 3D printer",
                build(folder, "3d", "", "print3d: true"),
                "on paper",
                default,
                6,
                600,
            ),
            ("1000 sites × 10 years", tables(folder, 1000), "100 sites", hundred, 11, 300),
            ("An 1800 mm disc", build(folder, "large", "size: 1800"), "180 mm", default, 10, None),
            ("A line every 5 minutes", build(folder, "fine", "interval: 5"), "every hour", default, 12, None),
        ]
        for work, ours, peer_name, peer, target, most_mb in cases:
            own, other = side_by_side(ours, peer, 3 if target > 5 else ROUNDS)
            ratio = own.seconds / other.seconds
            miss = ratio > target or own.megabytes > (most_mb or float("inf"))
            missed |= miss
            cells = [work, f"{own.seconds:.2f} s", peer_name, f"{other.seconds:.2f} s", f"{ratio:.2f}"]
            print(
                "|",
                " | ".join([*cells, f"≤ {target}" + " MISSED" * miss, f"{own.megabytes:.0f} MB"]),
                "|",
                flush=True,
            )
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
