"""Parts in space. A part's material lies behind its drawn side."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import field, replace
from functools import cached_property
from typing import Any

import numpy as np
import shapely
from shapely import Polygon

from dialgen.arrays import Array
from dialgen.dial.model import Face, FinDial, RodDial
from dialgen.drawing.shapes import Item, clipped_to
from dialgen.geometry import planar
from dialgen.geometry.fins import Fin
from dialgen.geometry.surface import Surface
from dialgen.records import record

NAME_ROLE = "label part-name"  # of the mark that numbers a part
TENON_SHARE = 0.9  # of the sheet's thickness, so that a tenon does not stand proud of thin stock
_ART_INSET_MM = 0.15


@record(eq=False)
class Solid:
    """The body of a 3D-printed part, without its markings, and how it is printed."""

    body: Any  # a `Manifold` in space, counted from the origin of its part's surface
    up: Array  # the direction in space that is upward on the printer
    markings: str  # raised or sunk
    is_gnomon: bool = False  # its shadow is the one that is read, so it hides no reading
    half: str | None = None  # the half-year in which it is used, if it is changed at the solstices
    turned: Array | None = None  # for a lathe: half its section as radius and height, starting in its bore

    @cached_property
    def mesh(self) -> tuple[Array, Array]:
        """Its vertices, and for each triangle the indices of three."""
        return mesh_of(self.body)


def mesh_of(body: Any) -> tuple[Array, Array]:
    mesh = body.to_mesh64()
    return np.array(mesh.vert_properties)[:, :3], np.array(mesh.tri_verts, int)


@record(eq=False)
class Part:
    """One piece of a kit in its place: its shape, its thickness and what is drawn on it.

    It is flat or bent, unless it has a `solid`. Shape and thickness are then those of its main plate.
    """

    name: str  # the key of its words under `part`
    surface: Surface
    shape: Polygon
    thickness_mm: float
    art: Sequence[Item] = ()
    bought: bool = False
    face: str = ""  # the face that it belongs to
    side: str = ""  # which of two like parts it is, as a key under `side`
    layer: int = 0  # pictures draw layers apart, where they would hide each other
    mark_in: shapely.Geometry | None = None  # where its name may go, if not wherever there is room
    batch: str = ""  # parts that must be equally thick share this name, and are cut from one sheet
    solid: Solid | None = None

    def is_called(self, name: str) -> bool:
        """Steps call all like parts by their name, and one of them as `name:side` or `name:face`."""
        return name in (self.name, f"{self.name}:{self.side}", f"{self.name}:{self.face}")

    @property
    def shows_face(self) -> bool:
        """Whether it carries some of a face's artwork."""
        return bool(self.face) and any(item.role != NAME_ROLE for item in self.art)

    @property
    def is_ball(self) -> bool:
        return self.bought and self.name == "bead"

    @property
    def is_rod(self) -> bool:
        """Bought, and longer than it is wide: a rod, a pin or a screw."""
        left, top, right, bottom = self.shape.bounds
        return self.bought and not self.is_ball and self.thickness_mm > max(right - left, bottom - top)

    @property
    def triangles(self) -> Array:
        """Of its solid, in space."""
        assert self.solid
        return self.corners[self.solid.mesh[1]]

    @property
    def corners(self) -> Array:
        if self.solid:
            return self.solid.mesh[0] + self.surface.origin
        edge = shapely.get_coordinates(
            self.shape.exterior.segmentize(5.0) if self.surface.radius_mm else self.shape.exterior
        )
        return np.vstack([self.surface.to_space(edge), self.surface.to_space(edge, -self.thickness_mm)])


@record(eq=False)
class Screw:
    """A screw that a step's picture shows going in. What to buy is said by a `Purchase`."""

    seat: Array  # the point in space that its head comes to rest on
    way: Array  # the direction from its head to its tip
    diameter_mm: float
    length_mm: float


@record(eq=False)
class Step:
    """One step of the instructions. Its picture shows its parts picked out among those already in place.

    Parts that an earlier step placed move as one. A tool is shown in the steps that name it, and no others.
    A step without parts shows the kit as far as it has come or, at the start, the pieces laid flat.
    """

    words: str  # the key of its text under `step`
    parts: tuple[str, ...] = ()  # the parts that it adds, in the order in which they go on
    # The direction in space in which they slide into place: one for all, or one for each name in `parts`.
    # Parts without one are drawn where they belong.
    way: Array | Mapping[str, Array] | None = None
    onto: tuple[str, ...] | None = None  # the parts that they join, if not all those of earlier steps
    screws: tuple[Screw, ...] = ()


@record()
class Purchase:
    """Something to buy that is not among the parts, such as glue or screws."""

    words: str  # the key of its text under `buy`
    values: Mapping[str, float] = field(default_factory=dict)  # filled into that text


@record(eq=False)
class Kit:
    """The parts of a dial in their places, and how to put them together."""

    parts: list[Part]
    steps: list[Step]
    spares: list[Part] = field(default_factory=list)  # cut too, but not in place at the same time
    tools: list[Part] = field(default_factory=list)  # cut too, and posed where they are used
    to_buy: list[Purchase] = field(default_factory=list)
    measures: Mapping[str, float | str] = field(default_factory=dict)  # filled into the steps
    # The bearing and height that show it best north of the equator, if not those for a flat plate.
    view_deg: tuple[float, float] | None = None
    scenery: list[Part] = field(default_factory=list)  # there already, like a wall, and only pictured

    @property
    def lift(self) -> Array:
        """The shift that sets the lowest part on the ground."""
        return np.array([0, 0, -min(part.corners[:, 2].min() for part in self.parts)])


def sheet(
    name: str,
    normal: Array,
    down: Array,
    middle: Array,
    shape: shapely.Geometry,
    thickness_mm: float,
    art: Sequence[Item] = (),
) -> Part:
    """A flat part whose mid-plane passes through `middle`, the origin of its drawing."""
    surface = Surface.facing(normal, down, middle + normal * thickness_mm / 2)
    return Part(name, surface, planar.largest(shape).simplify(1e-4), thickness_mm, art)


def face_part(name: str, face: Face, shape: Polygon, thickness_mm: float) -> Part:
    """A part that carries a face's artwork, which stops just short of its edges."""
    art = clipped_to(face.drawing.items, shape.buffer(-_ART_INSET_MM))
    return Part(name, face.surface, shape, thickness_mm, art, face=face.name)


def plate_part(face: Face, thickness_mm: float, cuts: shapely.Geometry | None = None) -> Part:
    """A flat face in sheet, less its holes and any `cuts` for joints."""
    outline = face.outline if cuts is None else face.outline - cuts
    return face_part("plate", face, planar.largest(outline - shapely.union_all(face.holes)), thickness_mm)


def with_tenons(part: Part, spans_mm: Iterable[Array], foot_y: float) -> Part:
    """An upright part with a tenon below each of these stretches of its foot."""
    end_y = foot_y + TENON_SHARE * part.thickness_mm
    tenons = shapely.union_all([box(first, foot_y - 0.01, last, end_y) for first, last in spans_mm])
    return replace(part, shape=planar.largest(part.shape | tenons))


def box(x0: float, y0: float, x1: float, y1: float) -> Polygon:
    return shapely.box(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))


def slot(x: float, width_mm: float, y0: float, y1: float) -> Polygon:
    return box(x - width_mm / 2, y0, x + width_mm / 2, y1)


def rounded(shape: shapely.Geometry, inner_mm: float, outer_mm: float = 0.0) -> Polygon:
    """With fillets in its hollow corners and its sharp ones taken off."""
    return planar.largest(shape.buffer(inner_mm).buffer(-inner_mm - outer_mm).buffer(outer_mm)).simplify(
        0.005
    )


def rod_hole(centre: Array | tuple[float, float], diameter_mm: float) -> Polygon:
    """A polygon that clears a round rod: its sides, not its corners, lie on the circle."""
    corners = np.arange(48) * np.pi / 24
    return Polygon(planar.polar(centre, diameter_mm / 2 / np.cos(np.pi / 48), corners))


def rod_parts(dial: RodDial, from_mm: float, to_mm: float) -> list[Part]:
    rod, axis, down = dial.gnomon, dial.config.site.sky.axis, -dial.config.site.sky.noon

    def bought(name: str, top_mm: float, length_mm: float, shape: Polygon) -> Part:
        return Part(name, Surface.facing(axis, down, axis * top_mm), shape, length_mm, bought=True)

    section = Polygon(planar.polar((0, 0), rod.diameter_mm / 2, np.arange(48) * np.pi / 24))
    bead = planar.disc((0, 0), rod.bead_diameter_mm / 2) - rod_hole((0, 0), rod.diameter_mm)
    length_mm = float(np.ceil(to_mm - from_mm))
    bead_mm = min([rod.bead_diameter_mm, *(abs(at_mm) * 0.5 for at_mm in rod.beads_mm if at_mm)])
    beads = [bought("bead", at_mm + bead_mm / 2, bead_mm, bead) for at_mm in rod.beads_mm]
    return [bought("rod", to_mm, length_mm, section), *beads]


def fin_profile(fin: Fin) -> Polygon:
    """As it is drawn: y down, the plate at y = 0, and with its notch cut."""
    return planar.mapped_geometry(fin.notched, np.array([[1, 0, 0], [0, -1, 0]]))


def fin_part(dial: FinDial, shape: shapely.Geometry, thickness_mm: float) -> Part:
    plate = dial.faces[0].surface
    along = dial.gnomon.along_xy @ np.array([plate.x_axis, plate.y_axis])
    foot = plate.to_space(dial.gnomon.foot_xy)
    return sheet("gnomon", np.cross(-plate.normal, along), -plate.normal, foot, shape, thickness_mm)
