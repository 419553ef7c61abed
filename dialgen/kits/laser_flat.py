"""The laser kit of a flat dial: a braced gnomon, and a stand on a levelling base or a frame on the wall."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from dialgen.dial.model import FinDial
from dialgen.geometry.surface import Surface
from dialgen.kits.base import levelling_base, mortises_for
from dialgen.kits.fin_tip import bead_part, tip_measures, vane_part
from dialgen.kits.flat_stand import FAR_MM, PLATE_WITH_GNOMON, Stand, flat_stand
from dialgen.kits.gauge import gauge
from dialgen.kits.keel import braced_gnomon
from dialgen.kits.parts import Kit, Part, Purchase, Step, box, plate_part, with_tenons
from dialgen.records import record
from dialgen.sun.sky import UP

_TENONS = ((0.06, 0.18), (0.82, 0.94))  # along a part's lower edge, as shares of it
_RIB_TENONS = ((0.42, 0.58),)
_SCREW_IN_WALL_MM = 35.0


@record()
class Support:
    """What a plate lies on, with the steps that come before it is laid there and those that follow."""

    parts: list[Part]
    notches: shapely.Geometry  # in the plate's rim
    first_steps: list[Step]
    last_steps: list[Step]
    to_buy: list[Purchase]


def kit(dial: FinDial) -> Kit:
    """For a gnomon that is fixed to its plate. A second half-year's plate gets a gnomon of its own."""
    assert dial.config.laser
    normal, braced = dial.faces[0].surface.normal, braced_gnomon(dial)
    tips, tip_steps, tip_purchases = _tip(dial)
    on_plate = [braced.gnomon, braced.brace, *tips]
    under = support(dial, [braced.gnomon, braced.brace])
    plates = [
        plate_part(face, dial.config.laser.thickness_mm, braced.mortise | under.notches)
        for face in dial.faces
    ]
    spares = []
    if len(plates) > 1:
        spares = [plates[1], *(replace(part) for part in on_plate if not part.bought)]
    steps = [
        *under.first_steps,
        Step("flat_gnomon", ("plate", "gnomon"), {"gnomon": -normal}, onto=()),
        Step("flat_brace", ("brace",), normal, onto=("plate", "gnomon")),
        Step("flat_square", ("gauge",), onto=("plate", "gnomon", "brace")),
        *tip_steps,
        *under.last_steps,
    ]
    return Kit(
        [plates[0], *on_plate, *under.parts],
        steps,
        spares,
        tools=[set_square(dial, braced.gnomon)],
        to_buy=[*tip_purchases, *under.to_buy],
        measures=tip_measures(dial),
    )


def _tip(dial: FinDial) -> tuple[list[Part], list[Step], list[Purchase]]:
    assert dial.config.laser
    fin, onto = dial.gnomon, ("plate", "gnomon", "brace")
    if fin.bead:
        bead = bead_part(dial, fin.bead)
        drill = Purchase("flat_drill", {"bore": fin.bead.bore_mm})
        second = [Purchase("flat_second_bead")] if len(dial.faces) > 1 else []
        return [bead], [Step("flat_bead", ("bead",), -bead.surface.normal, onto)], [drill, *second]
    if fin.vane:
        vane = vane_part(dial, fin.vane, dial.config.laser.fit_mm)
        leaf = Purchase("flat_leaf", {"leaf": fin.vane.thickness_mm})
        return [vane], [Step("flat_vane", ("vane",), -vane.surface.normal, onto)], [leaf]
    return [], [], []


def set_square(dial: FinDial, gnomon: Part) -> Part:
    """The gauge for the plate's slope, standing on the plate against the gnomon's side."""
    assert dial.config.laser
    fin, plate = dial.gnomon, dial.faces[0].surface
    size_mm = max(dial.settings.size_mm)
    tool = gauge(dial.config, np.zeros(3), -plate.y_axis, size_mm, dial.config.laser.thickness_mm)
    middle = fin.in_space(plate, np.array([np.mean(fin.foot_mm), 0]))
    surface = Surface.facing(gnomon.surface.x_axis, -plate.normal, middle, (0, tool.shape.bounds[3]))
    return replace(tool, surface=surface.shifted(surface.x_axis * fin.thickness_mm / 2))


def support(dial: FinDial, beneath: Sequence[Part] = ()) -> Support:
    laser = dial.config.laser
    assert laser
    stand = flat_stand(dial, laser.thickness_mm, laser.fit_mm, beneath, windows=True)
    return _wall_frame(dial, stand) if dial.mount.hangs else _levelled_stand(dial, stand)


def _wall_frame(dial: FinDial, stand: Stand) -> Support:
    face, inward = dial.faces[0], -dial.faces[0].surface.normal
    first = Step("flat_frame", ("rib", "rail"), {"rail": inward}, onto=())
    seat = Step("flat_seat_frame" if len(dial.faces) == 1 else "flat_seat_loose", PLATE_WITH_GNOMON, inward)
    if not face.holes:
        last, screws = Step("flat_wall_brackets"), Purchase("flat_brackets")
    else:
        left, _, right, _ = face.holes[0].bounds
        length_mm = 10 * math.ceil((stand.ground_y + _SCREW_IN_WALL_MM) / 10)
        values = {"count": len(face.holes), "diameter": round(right - left, 1), "length": length_mm}
        last, screws = Step("flat_wall"), Purchase("wall_screws", values)
    return Support(
        [*stand.cheeks, *stand.ribs], stand.notches, [first], [seat, last], [screws, Purchase("plumb_line")]
    )


def _levelled_stand(dial: FinDial, stand: Stand) -> Support:
    """The plate is glued on last of all, since it hides the screws that hold the base down."""
    origin = stand.ribs[0].surface.to_space((0, stand.ground_y))
    parts, soles, sections = [], [], []
    for part in (*stand.cheeks, *stand.ribs):
        left, _, right, _ = (part.shape & box(-FAR_MM, stand.ground_y - 0.01, FAR_MM, FAR_MM)).bounds
        spans = left + (right - left) * np.array(_RIB_TENONS if part in stand.ribs else _TENONS)
        parts.append(with_tenons(part, spans, stand.ground_y))
        soles.append(_from_above(part, (left, right), origin))
        sections += [_from_above(part, span, origin) for span in spans]
    base = levelling_base(
        dial.config, origin, shapely.union_all(soles), mortises_for(dial.config, shapely.union_all(sections))
    )
    first = Step("flat_stand", ("base", "rib", "cheek"), {"rib": -UP, "cheek": -UP}, onto=())
    seat = Step("flat_seat", PLATE_WITH_GNOMON, -dial.faces[0].surface.normal, onto=("base", "rib", "cheek"))
    finish = Step("flat_finish" if len(dial.faces) == 1 else "flat_finish_loose", ("plate",))
    return Support([*parts, base.part], stand.notches, [first], [seat, *base.steps, finish], base.to_buy)


def _from_above(part: Part, span_mm: Sequence[float], origin: np.ndarray) -> shapely.Polygon:
    """A stretch of an upright part as the base is drawn: x east and y south of `origin`."""
    ends = part.surface.to_space([(x, 0) for x in span_mm], -part.thickness_mm / 2)
    return shapely.LineString((ends - origin)[:, :2] * (1, -1)).buffer(
        part.thickness_mm / 2, cap_style="flat"
    )
