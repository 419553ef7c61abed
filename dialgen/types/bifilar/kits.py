"""A plate on two crossed bows: of card, or cut from sheet on a levelling base. A large one has four posts."""

from dataclasses import replace

import numpy as np
import shapely

from dialgen.dial.stock import CARD_MM
from dialgen.drawing.shapes import Item, filled
from dialgen.geometry import planar
from dialgen.geometry.surface import Surface
from dialgen.kits import nets
from dialgen.kits.base import levelling_base, mortises_for
from dialgen.kits.meridian import check_thickness
from dialgen.kits.nets import Piece
from dialgen.kits.parts import Kit, Part, Purchase, Step, plate_part, with_tenons
from dialgen.sun.sky import NORTH, UP
from dialgen.theme import Theme

from .bows import BOW, SIDES, THREAD, Bow, thread_between
from .design import BifilarDial, measures

_LARGEST_ON_CARD_MM = 500.0
_LASER_FOOT, _CARD_FOOT = 0.62, 0.9
_TENONS = ((0.03, 0.15), (0.8, 0.97))  # along a foot; they differ, so that a bow fits one way round only
_TAB_MM, _TAB_GAP_MM = 8.0, 10.0
_POST_THREADS = 6  # the width of a large dial's post
_UPPER_BOW, _LOWER_BOW = (f"{BOW}:{side}" for side in SIDES)


def _cord(dial: BifilarDial) -> Purchase:
    """With enough to spare for knots."""
    return Purchase("threads", {"length": 100 * np.ceil(3 * max(dial.settings.size_mm) / 100)})


def laser_kit(dial: BifilarDial) -> Kit:
    config, laser, face = dial.config, dial.config.laser, dial.faces[0]
    assert laser
    check_thickness(config, min(dial.settings.size_mm))
    bows = [Bow(dial, index, laser.thickness_mm, laser.fit_mm, _LASER_FOOT) for index in (0, 1)]
    parts, sections = [], []
    for bow, other in zip(bows, bows[::-1], strict=True):
        spans = np.interp(_TENONS, (0, 1), bow.foot_x_mm)
        parts.append(with_tenons(bow.part(other), spans, bow.ground_y))
        sections += [bow.section(a, b) for a, b in spans]

    def from_above(shapes: list[shapely.Polygon]) -> shapely.Geometry:
        return shapely.transform(
            shapely.union_all(shapes), lambda xy: face.surface.to_space(xy)[:, :2] * (1, -1)
        )

    soles = from_above([bow.section(*bow.foot_x_mm) for bow in bows])
    base = levelling_base(config, -bows[0].ground_y * UP, soles, mortises_for(config, from_above(sections)))
    steps = [
        Step("bow_base", ("base", _UPPER_BOW, _LOWER_BOW), {_UPPER_BOW: -UP, _LOWER_BOW: -UP}, onto=()),
        *base.steps,
        Step("bow_seat", ("plate",), -UP),
        Step("bow_threads", (THREAD,)),
        Step("bow_finish"),
    ]
    plate = plate_part(face, laser.thickness_mm, bows[0].notches | bows[1].notches)
    return Kit(
        [plate, *parts, base.part, *(bow.thread for bow in bows)],
        steps,
        to_buy=[_cord(dial), *base.to_buy],
        measures=measures(dial.layout),
    )


def paper_kit(dial: BifilarDial) -> tuple[Kit, list[Piece]]:
    size_mm, config = max(dial.settings.size_mm), dial.config
    if size_mm > _LARGEST_ON_CARD_MM or (size_mm > min(config.paper_mm) and not config.print.tiles):
        return _on_posts(dial)
    theme, face = Theme.of(dial.config), dial.faces[0]
    bows = [Bow(dial, index, CARD_MM, 0.0, _CARD_FOOT) for index in (0, 1)]
    pairs = list(zip(bows, bows[::-1], strict=True))
    notches = bows[0].notches | bows[1].notches
    steps = [
        Step("paper_cut"),
        Step("bow_cross", (_UPPER_BOW, _LOWER_BOW), {_LOWER_BOW: -UP}, onto=()),
        Step("bow_glue", ("plate",), -UP),
        Step("bow_threads", (THREAD,)),
    ]
    parts = [plate_part(face, CARD_MM, notches), *(bow.part(other) for bow, other in pairs)]
    kit = Kit(
        [*parts, *(bow.thread for bow in bows)], steps, to_buy=[_cord(dial)], measures=measures(dial.layout)
    )
    nicked = replace(
        face.drawing, items=[*face.drawing.items, filled(notches & face.outline, theme.solid, "cut")]
    )
    plate = Piece(nicked, face.outline, face.name, parts=("plate",))
    return kit, [plate, *(_bow_piece(theme, bow, other) for bow, other in pairs)]


def _bow_piece(theme: Theme, bow: Bow, other: Bow) -> Piece:
    """Its tabs fold back, and carry the plate."""
    lap_x, (first_x, last_x) = bow.lap_x_mm(other), bow.seat_x_mm
    spans = [(lap_x - _TAB_GAP_MM, first_x + 1), (last_x - 1, lap_x + _TAB_GAP_MM)]
    hinges = [np.array([(a, CARD_MM), (b, CARD_MM)]) for a, b in spans if a - b > _TAB_MM]
    mouth = np.array([lap_x, bow.ground_y if bow.index else CARD_MM])
    marks: list[Item] = [filled(bow.holes, theme.solid, "cut")]
    marks += nets.slit(theme, mouth, np.array([lap_x, bow.lap_y]), CARD_MM)
    if not bow.index:  # the end that goes under the top of the plate
        side = theme.words("compass.n" if bow.dial.config.site.latitude_deg >= 0 else "compass.s")
        marks.append(theme.pen(3.0, bold=True).label(side, (first_x + 2, bow.post_mm / 2 + 1)))
    return nets.net(
        theme,
        f"{theme.words(f'part.{BOW}')} · {theme.words(f'side.{bow.side}')}",
        [bow.blank],
        tabs=[nets.glue_tab(start, end, _TAB_MM) for start, end in hinges],
        marks=marks,
        mountain_folds=hinges,
        parts=[f"{BOW}:{bow.side}"],
    )


def _on_posts(dial: BifilarDial) -> tuple[Kit, list[Piece]]:
    face, own = dial.faces[0], dial.layout
    assert face.threads is not None
    section = planar.disc((0, 0), round(_POST_THREADS * own.diameter_mm) / 2)
    posts = [
        Part("post", Surface.facing(UP, -NORTH, top), section, float(top[2]), bought=True)
        for top in face.threads.reshape(-1, 3)
    ]
    threads = [thread_between(start, end, own.diameter_mm) for start, end in face.threads]
    steps = [Step("bow_posts", ("plate", "post", THREAD))]
    kit = Kit([plate_part(face, CARD_MM), *posts, *threads], steps, measures=measures(own))
    return kit, [Piece(face.drawing, face.outline, face.name, parts=("plate",))]
