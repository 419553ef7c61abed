"""Casts the true Sun on a finished dial, on every day of the leap cycle, and compares the readings."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from dialgen.arrays import Array, wrapped
from dialgen.checking.budget import SUN_RADIUS_S, Budget, budget, warn_if_cramped
from dialgen.checking.marks import misplaced_marks
from dialgen.checking.readers import Reader, Reading
from dialgen.dial.gnomon_shadow import is_in_use
from dialgen.dial.model import AT_A_SPOT, BY_STYLE, Dial
from dialgen.geometry.obstacles import Obstacles
from dialgen.kits.parts import Part
from dialgen.records import record
from dialgen.sun.dial_time import calendar_days
from dialgen.sun.instants import SECONDS_PER_RADIAN, date_of, new_year
from dialgen.sun.sky import EAST, LOW_SUN, UP, Sky, refracted

NIGHT, BEHIND, OFF_PLATE, SHADED, READABLE, HIDDEN, UNDER_EAVES = range(7)
_GRAZING = 0.01  # the sine of the lowest Sun over a plate that still gives a shadow to read
_NEAR_SOLSTICE_RAD = np.radians(21)  # of declination


@record()
class Setup:
    """How a dial stands, where that is not as it was designed."""

    turn_deg: float = 0.0  # clockwise, seen from above
    lean_deg: float = 0.0  # its north side raised
    moved_to: Sky | None = None


@record(eq=False)
class Survey:
    """A dial's readings, as arrays with a row for each day and a column for each hour.

    `state` is NIGHT, HIDDEN by the horizon, BEHIND the face, OFF_PLATE, SHADED, UNDER_EAVES or READABLE.
    The hours are the whole ones, and any others that have a line.
    """

    days: Array
    hours: Array
    state: Array
    error_s: Array  # reading minus truth; NaN where nothing is read
    limit_s: Array
    hour_angle_rad: Array  # of the Sun, about the dial's own axis
    blur_s: float

    @property
    def errors_s(self) -> Array:
        return np.abs(self.error_s[np.isfinite(self.error_s)])

    @property
    def worst_s(self) -> float:
        return float(self.errors_s.max(initial=0))

    def first_year(self, values: Array) -> Array:
        """Of values by day and hour, those for the design year's whole hours."""
        return values[self.days < new_year(date_of(self.days[0]).year + 1)][:, self.hours % 1 == 0]

    def share(self, state: int) -> float:
        """Of the sunlit whole hours."""
        whole = self.state[:, self.hours % 1 == 0]
        return float((whole == state).sum() / max((whole != NIGHT).sum(), 1))


@record(eq=False)
class Report:
    """All that `check` finds: the drawing under the true Sun, and what to expect of the finished dial."""

    as_designed: Survey
    as_set_up: Survey  # the same object if it stands as designed
    refraction_s: float  # the most that the atmosphere changes a reading
    misplaced_marks: list[str]  # ticks and numerals that would mislead
    passed: bool
    budget: Budget


def check(dial: Dial, stand: Sequence[Part], setup: Setup | None = None) -> Report:
    through_air = dial.settings.refraction
    designed, other_air = (survey(dial, stand, Setup(), air) for air in (through_air, not through_air))
    change_s = np.nan_to_num(np.abs(other_air.error_s - designed.error_s))
    allowance_s = 0.0
    if through_air and dial.faces[0].read_by == BY_STYLE:
        # Refraction changes with the season, and a straight line can only allow for its average.
        allowance_s = change_s.max(axis=0)
    lines_are_right = not (np.abs(designed.error_s) > designed.limit_s + allowance_s).any()
    misplaced = misplaced_marks(dial)
    passed = designed.share(READABLE) > 0 and lines_are_right and not misplaced
    set_up = designed
    if setup and setup != Setup():
        set_up = _by_ticks_near_solstices(dial, designed, survey(dial, stand, setup, through_air))
    expected = budget(dial, stand, designed.worst_s)
    warn_if_cramped(dial, expected)
    return Report(designed, set_up, float(change_s.max()), misplaced, passed, expected)


def _by_ticks_near_solstices(dial: Dial, designed: Survey, set_up: Survey) -> Survey:
    """Near a solstice, measures a misaligned nodus dial by its minute ticks.

    There an analemma runs along the spot's path, so a spot that is late still lies on the line.
    """
    if dial.faces[0].read_by not in AT_A_SPOT:
        return set_up
    near = np.abs(dial.config.time.mean_declination_rad(calendar_days(set_up.days))) > _NEAR_SOLSTICE_RAD
    shift_s = wrapped(set_up.hour_angle_rad - designed.hour_angle_rad, 2 * np.pi) * SECONDS_PER_RADIAN
    by_ticks_s = np.where(set_up.state == READABLE, designed.error_s + shift_s, np.nan)
    return replace(set_up, error_s=np.where(near[:, None], by_ticks_s, set_up.error_s))


def _turned(vectors: Array, axis: Array, angle_deg: float) -> Array:
    """Rodrigues' rotation formula."""
    cos, sin = np.cos(np.radians(angle_deg)), np.sin(np.radians(angle_deg))
    return vectors * cos + np.cross(axis, vectors) * sin + np.outer(vectors @ axis, axis) * (1 - cos)


def survey(dial: Dial, stand: Sequence[Part], setup: Setup, through_air: bool) -> Survey:
    """Reads the dial at each hour that has a line, on every day."""
    sky = setup.moved_to or dial.config.site.sky
    time = replace(dial.config.time, longitude_deg=sky.longitude_deg)
    if dial.gnomon.travel_mm:  # all that stands above its plate moves with it
        stand = []
    readers = [Reader(dial, face) for face in dial.faces]
    obstacles = Obstacles() if setup.moved_to else dial.config.obstacles
    days = time.cycle_days()
    dates = calendar_days(days)
    hours = np.array(sorted({*range(24), *(hour for reader in readers for hour in reader.lines)}), float)
    shape = (len(days), len(hours))
    states, angles_rad, blur_s = np.full(shape, NIGHT), np.zeros(shape), 0.0
    errors_s, limits_s = np.full(shape, np.nan), np.full(shape, np.inf)
    for column, hour in enumerate(hours.tolist()):
        suns = sky.sun(time.ut_days(days, hour))
        sunlit = np.flatnonzero(suns[:, 2] > LOW_SUN)
        if obstacles.horizon:
            states[sunlit, column] = HIDDEN
            sunlit = sunlit[~obstacles.horizon.hides(suns[sunlit])]
        if not sunlit.size:
            continue
        blur_s = max(blur_s, float(SUN_RADIUS_S / np.cos(sky.declination_rad(suns[sunlit])).min()))
        suns = _as_the_dial_sees(suns[sunlit], setup, through_air)
        states[sunlit, column] = BEHIND
        angles_rad[sunlit, column] = dial.config.site.sky.hour_angle_rad(suns)
        for reader in readers:
            face = reader.face
            lit = (face.incidence(suns) > _GRAZING) & is_in_use(dial, face, dates[sunlit])
            rows, reading = sunlit[lit], reader.read(hour, dates[sunlit[lit]], suns[lit])
            states[rows, column] = np.where(reading.on_plate, READABLE, OFF_PLATE)
            if hour % 1 == 0:  # shading is slow to find, and only whole hours count as readable
                shaded = reader.is_shaded(stand, hour, reading, suns[lit])
                states[rows[shaded & reading.on_plate], column] = SHADED
            if obstacles.eaves:
                down_mm = _lowest_place_to_read_mm(reader, hour, reading, suns[lit])
                states[rows[obstacles.eaves.shadow_mm(suns[lit]) > down_mm], column] = UNDER_EAVES
            errors_s[rows, column] = np.where(states[rows, column] == READABLE, reading.error_s, np.nan)
            limits_s[rows, column] = reading.limit_s
    return Survey(days, hours, states, errors_s, limits_s, angles_rad, blur_s)


def _lowest_place_to_read_mm(reader: Reader, hour: float, reading: Reading, suns: Array) -> Array:
    """From the top of a wall's plate. A style is read wherever its shadow meets the hour's line."""
    face, down_mm = reader.face, reading.spot_xy[:, 1]
    if face.read_by == BY_STYLE and hour in reader.lines:
        shadow_mm = np.max([face.surface.shadow(end, suns)[:, 1] for end in face.shadow_edges[0]], axis=0)
        down_mm = np.minimum(shadow_mm, max(shape.points[:, 1].max() for shape in reader.lines[hour]))
    return np.where(reading.on_plate, down_mm, face.drawing.height_mm)


def _as_the_dial_sees(suns: Array, setup: Setup, through_air: bool) -> Array:
    """Turning the dial one way is the same as turning the sky the other."""
    if through_air:
        suns = refracted(suns)
    return _turned(_turned(suns, EAST, -setup.lean_deg), UP, setup.turn_deg)
