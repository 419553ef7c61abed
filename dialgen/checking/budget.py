"""What an owner can expect of the finished dial: each cause of error at its worst, and all together."""

import math
from collections.abc import Sequence

import numpy as np

from dialgen.arrays import Array
from dialgen.checking.joints import Joints, Load, nearest_parts
from dialgen.checking.readers import DATED_LIMIT_S
from dialgen.checking.sightings import Sightings, sightings
from dialgen.config.gnomon_settings import GnomonWithTip
from dialgen.dial.model import BY_NODUS, BY_ROLLER, BY_STANDING, Dial
from dialgen.errors import warn
from dialgen.geometry.tips import APERTURE, POINT, tip_diameter_mm
from dialgen.kits.parts import Part
from dialgen.records import record
from dialgen.sun.instants import SECONDS_PER_RADIAN

SLIP_MM = 0.3
SET_UP_DEG = 0.5
SUN_RADIUS_S = 959.6 / 15  # its mean angular radius, as time on the equator
_EDGE_BIAS_S = 53.0  # the eye puts a single edge 25 to 53 s into the dark: Sundial Mailing List
_MIDDLE_JUDGED_TO = 1 / 20  # of a shadow's width
_HAND_WORK_MM, _HAND_WORK_SHARE = 0.5, 1 / 1000  # how far scissors or a tape misplace a gnomon, if larger
_CRAMPED_S = 300.0  # for a slip to cost this, five minutes must be narrower than the slip


@record()
class Budget:
    """The worst error from each cause, in seconds. The field names are the keys of `check --json`."""

    leap_cycle: float
    joints: float
    tip: float
    edge_bias: float
    reading_slip: float
    set_up: float

    @property
    def total_s(self) -> float:
        """The causes are independent and seldom at their worst together, so they add as squares."""
        return math.hypot(*vars(self).values())

    @property
    def largest_cause(self) -> str:
        return max(vars(self), key=lambda cause: vars(self)[cause])


def budget(dial: Dial, parts: Sequence[Part], drawing_error_s: float | None = None) -> Budget:
    """Without a survey's `drawing_error_s`, the most that a drawing may have is assumed."""
    if drawing_error_s is None:
        rollers = dial.faces[0].rollers
        drawing_error_s = rollers.worst_error_s if rollers else DATED_LIMIT_S
    seen = [sightings(dial, face) for face in dial.faces]
    seen = [own for own in seen if len(own.spots)]
    seconds_per_mm = _worst([np.linalg.norm(own.seconds_per_mm, axis=1) for own in seen])
    turning_s = _worst([_seconds_per_radian_of_turn(own) for own in seen])
    tip_s, edge_bias_s = _shadow_errors_s(dial, seen, seconds_per_mm)
    if (dial.config.laser or dial.config.print3d) and not dial.mount.is_placed_by_hand:
        joints_s = _joints_s(dial, parts)
    else:
        joints_s = seconds_per_mm * max(_HAND_WORK_MM, _HAND_WORK_SHARE * max(dial.settings.size_mm))
    return Budget(
        leap_cycle=drawing_error_s,
        joints=joints_s,
        tip=tip_s,
        edge_bias=edge_bias_s,
        reading_slip=SLIP_MM * _worst([own.on_face_seconds_per_mm for own in seen]),
        set_up=math.radians(SET_UP_DEG) * turning_s,
    )


def warn_if_cramped(dial: Dial, found: Budget) -> None:
    if found.reading_slip > _CRAMPED_S:
        five_minutes_mm = math.floor(100 * SLIP_MM * 300 / found.reading_slip) / 100
        size_mm = 10 * math.ceil(dial.settings.size_mm[0] * found.reading_slip / _CRAMPED_S / 10)
        warn(
            f"{dial.config.where('dial.size')}: too cramped to read well: at its tightest, five minutes are "
            f"{five_minutes_mm:.2f} mm wide; at a size of about {size_mm} mm they would be {SLIP_MM} mm"
        )


def _worst(values: Sequence[Array]) -> float:
    return max((float(own.max()) for own in values), default=0.0)


def _seconds_per_radian_of_turn(seen: Sightings) -> Array:
    """If the whole dial is turned about the worst axis. A mirror turns its ray twice as far as itself."""
    times = 1 if seen.face.mirror is None else 2
    return times * np.linalg.norm(np.cross(seen.casters - seen.spots, seen.seconds_per_mm), axis=1)


def _shadow_errors_s(dial: Dial, seen: Sequence[Sightings], seconds_per_mm: float) -> tuple[float, float]:
    """From the shadow's width, and from the eye's bias. A shadow with two edges cancels the bias."""
    face, gnomon = dial.faces[0], dial.settings.gnomon
    solids = dial.gnomon.solids(face.surface)
    if face.read_by == BY_NODUS and isinstance(gnomon, GnomonWithTip):
        if gnomon.chosen_tip == POINT:  # its shadow fades out over the Sun's width
            return SUN_RADIUS_S, _EDGE_BIAS_S
        distance_mm = _worst([np.linalg.norm(own.casters - own.spots, axis=1) for own in seen])
        widths_mm = [ball.diameter_mm for ball in solids.balls] or [tip_diameter_mm(APERTURE, distance_mm)]
    elif face.altitude:  # a single edge, whose blur costs more the more slowly the Sun climbs
        slowness = _worst([_seconds_per_radian_of_turn(own) for own in seen]) / SECONDS_PER_RADIAN
        return SUN_RADIUS_S * slowness, _EDGE_BIAS_S * slowness
    elif solids.mirrors:
        widths_mm = [mirror.diameter_mm for mirror in solids.mirrors]
    elif solids.slabs or face.read_by in (BY_STANDING, BY_ROLLER):
        return 0.0, _EDGE_BIAS_S
    else:
        widths_mm = [stick.diameter_mm for stick in solids.sticks]
    return max(widths_mm) * _MIDDLE_JUDGED_TO * seconds_per_mm, 0.0


def _joints_s(dial: Dial, parts: Sequence[Part]) -> float:
    """For readings far out on the plate. The part that the owner sets in place counts as true."""
    level = [part for part in parts if abs(part.surface.normal[2]) > 0.999 and not (part.bought or part.face)]
    base = max(level, key=lambda part: part.shape.area, default=None)
    loads: dict[int, list[Load]] = {}  # by what casts the shadow, where two things do
    for face in dial.faces:
        seen = sightings(dial, face, far_out=True)
        layers = [part for part in parts if part.face == face.name]
        if not layers or not len(seen.spots):
            continue  # a spare plate, or one that the Sun never reaches
        # Near the middle, since a layer further out may be meant to turn.
        middle = face.surface.to_space(face.outline.centroid.coords[0])
        (plate,) = nearest_parts(layers, 0.7 * middle + 0.3 * seen.spots[:1])
        if dial.gnomon.travel_mm:  # the owner sets its foot, the highest level part, on the plate every day
            plate = max(level, key=lambda part: part.surface.origin[2], default=plate)
            seen = _on_the_equinox_mark(dial, seen)
        for index, share in enumerate(seen.by_caster()):
            casting = [_holder(part, parts) for part in nearest_parts(parts, share.casters)]
            for part, caster, spot, direction in zip(
                casting, share.casters, share.spots, share.seconds_per_mm, strict=True
            ):
                loads.setdefault(index, []).append(Load(part, caster, plate, spot, direction))
    if not loads:
        return 0.0
    is_levelled_by_its_base = dial.mount.kind in ("axial", "slope")
    clearance_mm = dial.config.print3d.clearance_mm if dial.config.print3d else 0.0
    joints = Joints(parts, base if base and is_levelled_by_its_base else loads[0][0].base, clearance_mm)
    return sum(joints.worst(own) for own in loads.values())


def _holder(part: Part, parts: Sequence[Part]) -> Part:
    """A taut thread moves with the part that it is tied to."""
    if part.name != "thread":
        return part
    return nearest_parts([own for own in parts if not own.bought], part.corners[:1])[0]


def _on_the_equinox_mark(dial: Dial, seen: Sightings) -> Sightings:
    """The rays of a moving gnomon, slid along with it to where a kit shows it."""
    (centre_xy,) = dial.gnomon.fixing_points()["centre"]
    shifts = (seen.face.surface.to_space(centre_xy) - seen.casters) * (1, 1, 0)
    return Sightings(seen.face, seen.casters + shifts, seen.spots + shifts, seen.seconds_per_mm)
