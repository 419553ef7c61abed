"""A disc with a polar map on each face and a ring of straight hours that turns around it.

Turning the ring by the equation of time, less the correction for longitude and summer time, makes
its hours clock time.
"""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from dialgen.arrays import Array
from dialgen.artwork import disc
from dialgen.artwork.frame import Frame
from dialgen.artwork.holes import hole_diameter_mm
from dialgen.config.model import Config
from dialgen.dial import stock
from dialgen.dial.model import BY_STYLE, TURNS, Face, Turning, settings_of
from dialgen.drawing.placer import Placer
from dialgen.drawing.shapes import Drawing, Item, Label, filled, visible
from dialgen.geometry import planar
from dialgen.geometry.gnomons import Rod
from dialgen.records import record
from dialgen.theme import Theme

from .border import draw_border
from .calendars import Strip, draw_strip, pen_of, strips
from .cursors import draw_cursors
from .plan import SOLAR, Plan
from .polar_map import polar_map
from .ring import draw_ring, tick_key

SMALLEST_MM = 100  # below this the calendars have no room for their dates
_SMALLEST_PRINTED_STROKES = 200
_CAPTION_SHIFTS_RAD = np.radians([0, -10, 10, -20, 20, -30, 30])
_NOTE_SHIFTS_RAD = np.radians(sorted(range(-130, 131, 10), key=abs))
_NAMED_AT_DAY = 22  # of a long strip


@record()
class Layers:
    """One face's plan, and its artwork by the piece that carries it."""

    plan: Plan
    back: list[Item]
    ring: list[Item]
    map: list[Item]


@record(eq=False, kw_only=True)
class RingDial(disc.DiscDial):
    """A disc whose faces are each made of layers."""

    plans: dict[str, Plan]  # by the name of the face

    @cached_property
    def layers(self) -> dict[str, Layers]:
        """Taken from the faces, so that they have the user's artwork too."""
        return {face.name: _layers_of(face, self.plans[face.name]) for face in self.faces}

    @property
    def plan(self) -> Plan:
        """For the radii and the pins, which are the same on both faces."""
        return next(iter(self.plans.values()))


def design(config: Config) -> RingDial:
    size_mm = settings_of(config).size_mm[0]
    theme = Theme.of(config, size_mm)
    smallest_mm = round(max(SMALLEST_MM, _SMALLEST_PRINTED_STROKES * theme.printed_stroke_mm))
    if size_mm < smallest_mm:
        raise config.refusal(
            "dial.size",
            f"a time-ring needs {smallest_mm} mm for its scales; the type equatorial can be smaller",
        )
    frame = Frame("round", size_mm, size_mm, theme, hole_mm=hole_diameter_mm(config, size_mm))
    # A laser-cut ring lies on a keeper and a back plate; a paper one on the back plate alone.
    depth_mm = stock.layer_mm(config) * (3 if config.laser else 2)
    height_mm = round(disc.ROD_SHARE * size_mm / 2)
    rod = Rod(
        config.site.sky.axis, stock.rod_diameter_mm(config), -depth_mm - height_mm, depth_mm + height_mm
    )
    pole = config.site.sky.pole
    plans = {name: Plan(config.for_face(side * pole), frame, side) for name, side in disc.FACES.items()}
    faces = []
    for name, side in disc.FACES.items():
        title = disc.face_title(theme.words, name)
        surface = disc.disc_surface(config, side, frame.centre, depth_mm)
        faces.append(
            Face(
                name,
                Drawing(size_mm, size_mm, _draw(plans[name], title, rod.diameter_mm), title),
                surface,
                frame.outline,
                BY_STYLE,
                (surface.to_space([frame.centre] * 2, np.array([0, height_mm])),),
                holes=frame.holes,
                turning=Turning(frame.centre, plans[name].turn_rad(1.0)),
            )
        )
    remarks = [theme.words("note.grazing"), theme.words("note.map")]
    return RingDial(config=config, faces=faces, gnomon=rod, remarks=remarks, frame=frame, plans=plans)


def _layers_of(face: Face, plan: Plan) -> Layers:
    layers = Layers(plan, [], [], [])
    for item in face.drawing.items:
        if TURNS in item.data:
            layers.ring.append(item)
        elif np.hypot(*(item.points[0] - plan.frame.centre)) < plan.numerals_mm:
            layers.map.append(item)
        else:
            layers.back.append(item)
    return layers


def _draw(plan: Plan, title: str, rod_mm: float) -> list[Item]:
    calendar = strips(plan)
    ring = draw_ring(plan, calendar, title)
    texts = {item.text for item in ring if isinstance(item, Label)}
    # Under the midnight Sun the ring has no night side for its lettering, so the map takes its key.
    has_hours = any(item.role == "hour-line" for item in ring)
    notes = [tick_key(plan)] if has_hours and tick_key(plan) not in texts else []
    world = _draw_map(plan, calendar, title, [*notes, plan.theme.words("mark.noon")], rod_mm)
    return [*draw_border(plan, plan.config.name in texts), *ring, *world]


def _draw_map(
    plan: Plan, calendar: Sequence[Strip], title: str, notes: Sequence[str], rod_mm: float
) -> list[Item]:
    theme, centre = plan.theme, plan.frame.centre
    placer = Placer(plan.annulus(plan.caption_outer_mm, plan.map_mm), theme.mm(0.3, 0.2))
    scales = draw_cursors(plan, placer)
    for strip in calendar:
        scales += draw_strip(plan, strip, False, placer)
    return visible(
        [
            *polar_map(plan.config.site, theme, plan.side, centre, plan.world_mm),
            *scales,
            filled(plan.disc(plan.map_mm), theme.fine, "map-edge"),
            filled(plan.disc(plan.caption_outer_mm), theme.fine, "frame"),
            *disc.hub(theme, centre, rod_mm),
            *placer.labels,
            *_captions(plan, calendar, title, notes),
        ]
    )


def _captions(plan: Plan, calendar: Sequence[Strip], title: str, notes: Sequence[str]) -> list[Item]:
    """Around the world: the time that each strip sets, the face's name, and the notes, from the bottom up."""
    theme, centre = plan.theme, plan.frame.centre
    placer = Placer(plan.annulus(plan.world_mm, plan.caption_outer_mm).buffer(0.2), theme.mm(1.2, 0.8))
    pins = [planar.disc(pin, plan.pin_mm / 2) for pin in plan.map_pins]
    placer.avoid(pins)

    def write(texts: Sequence[str], mark: str, angles_rad: Array) -> None:
        pen = pen_of(plan, mark, 2.1)
        placer.place(pen.on_arc(text, centre, plan.caption_mm, at) for text in texts for at in angles_rad)

    if len(calendar) > 1:
        for strip in sorted(calendar, key=lambda strip: len(strip.days)):
            # A long strip is named near its start, which leaves the bottom free.
            middle_rad = strip.map_rad[min(len(strip.days) // 2, _NAMED_AT_DAY)]
            write([theme.words(f"key.{strip.mark}")], strip.mark, middle_rad + _CAPTION_SHIFTS_RAD)
    write([title, title.split(" · ")[0]], SOLAR, sum(plan.travel_rad) / 2 + _CAPTION_SHIFTS_RAD)
    for note in notes:
        write([note], SOLAR, np.pi + _NOTE_SHIFTS_RAD)
    return [*(filled(pin, theme.fine, "pin") for pin in pins), *placer.labels]
