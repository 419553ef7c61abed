"""The printed kit of a disc: its foot sits in two keyed cradles, and its rod ends in a post."""

from collections.abc import Sequence

import numpy as np
import shapely
from manifold3d import Manifold

from dialgen.artwork.disc import DiscDial
from dialgen.config.print3d_settings import SUNK
from dialgen.dial.model import Face
from dialgen.dial.stock import layer_mm
from dialgen.drawing.shapes import Item
from dialgen.geometry import planar
from dialgen.geometry.surface import Surface
from dialgen.kits.disc import Assembly, summer_view_deg
from dialgen.kits.parts import Kit, Part, Purchase, Step, box, rod_parts
from dialgen.kits.printed.bodies import FAR_MM, bore, joined, printed, printer_of, prism, round_section
from dialgen.kits.printed.stand import STAND, Seat, Stand, levelled_stand
from dialgen.records import record
from dialgen.sun.sky import UP

# In radii of the disc.
_CRADLE_ACROSS = 0.62
_POST_BEHIND = 0.75  # further than 0.43, where the midwinter Sun's rays to the rim pass the axis
_CRADLE_MM, _CRADLE_WALL_MM = 14.0, 4.0
_FOOT_BELOW_MM = 2.0  # past the disc's rim
_FOOT_HEIGHT_MM = 12.0  # that lies in a cradle
_KEYS_MM = {-1: (-2.0, 3.0), 1: (1.0, 5.0)}  # west and east: each key's shift east in its cradle, and width
_KEY_HEIGHT_MM = 6.0
_SOCKET_MM = 12.0
_POST_WALL_MM = 3.5
_SPACER_MM = (30.0, 12.0)
_THINNEST_SPACER_MM = 0.8
_STEEPEST_LIP_DEG = 45.0  # of the axis; a steeper lip would need support, and weight then holds the disc


@record(eq=False)
class Foot:
    """The straight lower edge of a disc's plates. It is drawn from the north, around the axis."""

    dial: DiscDial

    @property
    def surface(self) -> Surface:
        sky = self.dial.config.site.sky
        return Surface.facing(sky.pole, -sky.noon)

    @property
    def radius_mm(self) -> float:
        return self.dial.frame.width_mm / 2

    @property
    def sole_y(self) -> float:
        """Low enough for the cradles to cover none of the face."""
        inner_x = _CRADLE_ACROSS * self.radius_mm - _CRADLE_MM / 2
        rim_y = float(np.sqrt(self.radius_mm**2 - inner_x**2))
        return max(self.radius_mm + _FOOT_BELOW_MM, rim_y + _FOOT_HEIGHT_MM)

    def cradles(self) -> list[shapely.Polygon]:
        top, bottom = self.sole_y - _FOOT_HEIGHT_MM, self.sole_y + _CRADLE_WALL_MM
        return [box(x - _CRADLE_MM / 2, top, x + _CRADLE_MM / 2, bottom) for x in self._middles_x.values()]

    def keys(self, clearance_mm: float = 0.0) -> shapely.Geometry:
        """They differ, so a plate cannot go in with its faces exchanged."""
        keys = []
        for side, (shift_mm, width_mm) in _KEYS_MM.items():
            x = self._middles_x[side] + shift_mm
            keys.append(box(x - width_mm / 2, self.sole_y - _KEY_HEIGHT_MM, x + width_mm / 2, FAR_MM))
        return shapely.union_all(keys).buffer(clearance_mm, join_style="mitre")

    def plate_shape(self, face: Face) -> shapely.Polygon:
        """In a face's own drawing."""
        half_mm = _CRADLE_ACROSS * self.radius_mm + _CRADLE_MM / 2 + 1
        foot = box(-half_mm, 0, half_mm, self.sole_y).buffer(-2).buffer(2)
        outline = (planar.disc((0, 0), self.radius_mm) | foot).buffer(6).buffer(-6)
        shape = outline - self.keys(printer_of(self.dial.config).clearance_mm)
        own = shapely.transform(shape, lambda xy: face.surface.to_flat(self.surface.to_space(xy)))
        return planar.largest(own - centre_hole(self.dial) - shapely.union_all(face.holes))

    @property
    def _middles_x(self) -> dict[int, float]:
        east = float(self.surface.x_axis[0])
        return {side: side * east * _CRADLE_ACROSS * self.radius_mm for side in _KEYS_MM}


def centre_hole(dial: DiscDial) -> shapely.Polygon:
    clearance_mm = printer_of(dial.config).clearance_mm
    return round_section(dial.frame.centre, dial.gnomon.diameter_mm + 2 * clearance_mm)


def face_markings(dial: DiscDial) -> str:
    """Sunk, unless the config says otherwise: near an equinox, raised ones would shade the whole face."""
    return printer_of(dial.config).markings or SUNK


def footed_plate(
    dial: DiscDial, face: Face, name: str, art: Sequence[Item], markings: str, added: Manifold | None = None
) -> Part:
    """One of the two plates that meet back to back in the disc's middle plane."""
    thickness_mm, shape = layer_mm(dial.config), Foot(dial).plate_shape(face)
    lowering_mm = face.surface.heights_mm(np.zeros(3)) + thickness_mm
    surface = face.surface.shifted(lowering_mm * face.surface.normal)
    body = prism(surface, shape, -thickness_mm, 0) + (added or Manifold())
    return printed(name, body, surface, shape, thickness_mm, art, markings, face.name)


def kit(dial: DiscDial, disc: Assembly) -> Kit:
    sky, rod = dial.config.site.sky, dial.gnomon
    post_mm = max(_POST_BEHIND * dial.frame.width_mm / 2, -rod.from_mm)
    stand = _stand(dial, disc.parts, post_mm)
    length_mm = float(np.ceil(rod.to_mm + post_mm + _SOCKET_MM))
    rods = rod_parts(dial, rod.to_mm - length_mm, rod.to_mm)
    upper = max(dial.faces, key=lambda face: face.surface.normal @ sky.axis)
    measures = {"height": float(upper.surface.heights_mm(rod.to_mm * sky.axis))}
    steps = [
        *disc.steps,
        Step("print_disc_mount", disc.names, -sky.noon, onto=(STAND,)),
        Step("print_rod_beads" if rod.beads_mm else "print_rod", ("rod",), -sky.axis),
    ]
    tools, to_buy = [], [*disc.to_buy, *stand.to_buy]
    if upper.nodus is not None:
        measures |= {"bead": float(upper.surface.heights_mm(upper.nodus)), "diameter": rod.bead_diameter_mm}
        to_buy.append(Purchase("flat_drill", {"bore": rod.diameter_mm}))
        gap_mm = measures["bead"] - rod.bead_diameter_mm / 2
        tools = [_spacer(dial, upper, gap_mm)] if gap_mm >= _THINNEST_SPACER_MM else []
        steps.append(Step("print_beads_spaced" if tools else "disc_beads", ("bead", "bead-spacer")))
    return Kit(
        [stand.part, *disc.parts, *rods],
        [*steps, *stand.steps],
        tools=tools,
        to_buy=to_buy,
        measures=measures,
        view_deg=summer_view_deg(dial),
    )


def _stand(dial: DiscDial, carried: Sequence[Part], post_mm: float) -> Stand:
    config, sky, foot = dial.config, dial.config.site.sky, Foot(dial)
    clearance_mm, plate_mm, up = printer_of(config).clearance_mm, layer_mm(config), sky.hemisphere

    def across(shape: shapely.Geometry, low_mm: float, high_mm: float) -> Manifold:
        """Between two distances along the axis."""
        return prism(foot.surface, shape, *sorted([up * low_mm, up * high_mm]))

    def plane_at(distance_mm: float) -> Surface:
        return Surface.facing(sky.axis, -sky.noon, distance_mm * sky.axis)

    has_lip = dial.mount.tilt_deg <= _STEEPEST_LIP_DEG
    front_mm = plate_mm + 2 * clearance_mm + _CRADLE_WALL_MM if has_lip else plate_mm
    seats = [
        Seat(across(cradle, -plate_mm - _CRADLE_WALL_MM, front_mm), plane_at(front_mm))
        for cradle in foot.cradles()
    ]
    slot = box(-FAR_MM, -FAR_MM, FAR_MM, foot.sole_y) - foot.keys()
    cut_away = across(slot, -plate_mm, plate_mm + 2 * clearance_mm)
    socket_mm = dial.gnomon.diameter_mm + 2 * clearance_mm
    head = round_section((0, 0), socket_mm + 2 * _POST_WALL_MM)
    seats.append(Seat(across(head, -post_mm - _SOCKET_MM - _POST_WALL_MM - 1, -post_mm), plane_at(-post_mm)))
    depth_mm = np.ceil(dial.gnomon.to_mm + post_mm + _SOCKET_MM) - dial.gnomon.to_mm - post_mm
    socket = bore((1 - post_mm) * sky.axis, -sky.axis, depth_mm + 1, socket_mm, UP)
    return levelled_stand(config, seats, carried, cut_away=joined([cut_away, socket]), nose_north=-up)


def _spacer(dial: DiscDial, face: Face, gap_mm: float) -> Part:
    """A fork as thick as the gap between a face and its bead, posed in that gap."""
    (x, y), (length_mm, width_mm) = dial.frame.centre, _SPACER_MM
    slot_mm = dial.gnomon.diameter_mm + 2 * printer_of(dial.config).clearance_mm
    width_mm = max(width_mm, 3 * slot_mm)
    blank = box(x - slot_mm, y - width_mm / 2, x + length_mm, y + width_mm / 2)
    shape = blank - shapely.LineString([(x - length_mm, y), (x, y)]).buffer(slot_mm / 2)
    top = face.surface.shifted(gap_mm * face.surface.normal)
    return printed("bead-spacer", prism(top, shape, -gap_mm, 0), top, shape, gap_mm)
