"""The base of a stand: levelled by three screws, turned to north about a fourth, then fixed."""

import numpy as np
import shapely
import shapely.affinity

from dialgen.arrays import Array
from dialgen.artwork.legend import position_text
from dialgen.config.model import Config
from dialgen.dial.stock import layer_mm
from dialgen.drawing.shapes import Item, arrow, clipped_to, filled
from dialgen.geometry import planar
from dialgen.geometry.surface import Surface
from dialgen.kits.parts import Part, Purchase, Screw, Step
from dialgen.records import record
from dialgen.sun.sky import NORTH, UP
from dialgen.theme import Theme

_SCREWS_MM = (3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0)  # the metric threads that any shop sells
_SCREW_PER_WIDTH = 1 / 40
_SCREW_PLAY_MM = 0.4
_PAD_SCREWS = 2.0  # the radius of wood round a screw, in diameters: room for its washer and a spanner
_ADJUSTMENT_SCREWS = 5  # the length of a levelling screw beyond the base, in diameters
_TURN_RAD = np.radians(4)  # either way, on the fixing screws
_NARROWEST_SCREWS = 20  # the least width, which keeps the slots apart


@record()
class Base:
    """A base with what must be bought for it, and the steps that end a kit which stands on it."""

    part: Part
    to_buy: list[Purchase]
    steps: list[Step]


@record()
class _Screws:
    """Where the screws go: one levelling screw and the pivot at the nose, the others at the tail."""

    diameter_mm: float
    nose: Array
    tail: Array  # two points
    pivot: Array

    @property
    def pad_mm(self) -> float:
        return _PAD_SCREWS * self.diameter_mm

    def slots(self) -> shapely.Geometry:
        """Arcs about the pivot. Each is beside a levelling screw, where its pull cannot bend the base."""
        arcs = []
        for x, y in self.tail - self.pivot:
            reach_mm, bearing_rad = float(np.hypot(x, y)), float(np.arctan2(x, -y))
            inward = np.sign(x * y)
            first_rad = bearing_rad + inward * 1.5 * self.pad_mm / reach_mm
            sweep_rad = min(2 * _TURN_RAD, (abs(x) - 2.2 * self.pad_mm) / reach_mm)
            arcs.append(planar.arc(self.pivot, reach_mm, first_rad, first_rad + inward * sweep_rad))
        return planar.lines(arcs)

    def holes(self) -> shapely.Geometry:
        points = shapely.MultiPoint([self.nose, *self.tail, self.pivot])
        return (points | self.slots()).buffer((self.diameter_mm + _SCREW_PLAY_MM) / 2)


def levelling_base(
    config: Config,
    origin: Array,
    footprint: shapely.Geometry,
    mortises: shapely.Geometry,
    nose_north: int = 0,
    thickness_mm: float = 0.0,
) -> Base:
    """A shield with its screws clear of `footprint`, which is what stands on it.

    Both shapes are drawn from above, with x east and y south of `origin`, a point on the base's top.
    The shield's nose points to the pole, unless `nose_north` is 1 for north or -1 for south.
    It is as thick as the config's sheet, unless a thickness is given.
    """
    thickness_mm = thickness_mm or layer_mm(config)
    screws = _place_screws(footprint, nose_north or config.site.sky.hemisphere)
    outline = _outline(footprint, screws, max(screws.pad_mm, 1.5 * thickness_mm))
    shape = outline - mortises - screws.holes()
    art = clipped_to(_engraving(config, outline, screws), shape.buffer(-0.3))
    length_mm = 5 * np.ceil((thickness_mm + _ADJUSTMENT_SCREWS * screws.diameter_mm) / 5)
    top = Surface.facing(UP, -NORTH, origin)
    feet = tuple(
        Screw(top.to_space(xy, -thickness_mm), UP, screws.diameter_mm, length_mm)
        for xy in (screws.nose, *screws.tail)
    )
    slot_middles = [own.interpolate(0.5, normalized=True).coords[0] for own in screws.slots().geoms]
    fixings = tuple(
        Screw(top.to_space(xy), -UP, screws.diameter_mm, 2 * length_mm)
        for xy in (screws.pivot, *slot_middles)
    )
    return Base(
        Part("base", top, shape, thickness_mm, art),
        [
            Purchase("base_feet", {"diameter": screws.diameter_mm, "length": float(length_mm)}),
            Purchase("base_screws", {"diameter": screws.diameter_mm, "length": float(2 * length_mm)}),
        ],
        [Step("base_level", onto=("base",), screws=feet), Step("base_fix", onto=("base",), screws=fixings)],
    )


def mortises_for(config: Config, tenons: shapely.Geometry) -> shapely.Geometry:
    """The holes that take tenons of this section."""
    assert config.laser
    return tenons.buffer(config.laser.fit_mm / 2, join_style="mitre")


def _place_screws(footprint: shapely.Geometry, nose_north: int) -> _Screws:
    left, top, right, bottom = footprint.bounds
    middle_x, width_mm = (left + right) / 2, right - left
    diameter_mm = min(_SCREWS_MM, key=lambda sold_mm: abs(sold_mm - _SCREW_PER_WIDTH * width_mm))
    pad_mm, half_mm = _PAD_SCREWS * diameter_mm, max(width_mm, _NARROWEST_SCREWS * diameter_mm) / 2
    nose_y, tail_y = (top, bottom) if nose_north > 0 else (bottom, top)
    forward = np.array([0, -nose_north])
    pivot = np.array([middle_x, nose_y]) - forward * pad_mm
    while footprint.distance(shapely.Point(pivot)) < pad_mm:
        pivot = pivot + forward
    tail = np.array([(middle_x - half_mm, tail_y), (middle_x + half_mm, tail_y)]) - forward * pad_mm
    return _Screws(diameter_mm, pivot + forward * 2 * pad_mm, tail, pivot)


def _outline(footprint: shapely.Geometry, screws: _Screws, margin_mm: float) -> shapely.Polygon:
    """Straight sides, and a bow at each end that takes in the screws."""
    left, top, right, bottom = footprint.bounds
    shoulder_y = top if screws.nose[1] < screws.pivot[1] else bottom
    across = np.linspace(-1, 1, 41)
    nose = np.column_stack(
        [
            np.interp(across, (-1, 1), (left, right)),
            screws.nose[1] + (shoulder_y - screws.nose[1]) * across**2,
        ]
    )
    tail_x = np.interp(across, (-1, 1), screws.tail[:, 0])
    reach_mm = np.linalg.norm(screws.tail[0] - screws.pivot)
    tailward = np.sign(screws.tail[0, 1] - screws.pivot[1])
    tail_y = screws.pivot[1] + tailward * np.sqrt(reach_mm**2 - (tail_x - screws.pivot[0]) ** 2)
    bows = shapely.MultiPoint(np.vstack([nose, np.column_stack([tail_x, tail_y])]))
    return (bows | footprint).convex_hull.buffer(margin_mm)


def _engraving(config: Config, outline: shapely.Polygon, screws: _Screws) -> list[Item]:
    """A border, the north arrow, and the site that the stand's angle is for."""
    left, _, right, _ = outline.bounds
    theme = Theme.of(config, min(right - left, 500))
    middle_x, length_mm = screws.nose[0], abs(screws.tail[0, 1] - screws.pivot[1])
    tailward = np.sign(screws.tail[0, 1] - screws.pivot[1])
    near_y, far_y = (screws.pivot[1] + tailward * share * length_mm for share in (0.35, 0.6))
    tip_y, end_y = sorted([near_y, far_y])
    letter, site = theme.pen(5.0, bold=True), position_text(config, theme)
    site_pen = theme.pen(2.6).fitted(site, 0.7 * (right - left))
    site_y = screws.tail[0, 1] - tailward * (screws.pad_mm + site_pen.size_mm)
    return [
        filled(outline.buffer(-0.25 * screws.pad_mm), theme.fine),
        *arrow((middle_x, end_y), (middle_x, tip_y), theme.heavy, 1.6 * letter.size_mm, "north-mark"),
        letter.label(theme.words("compass.n"), (middle_x + 1.5 * letter.size_mm, tip_y + letter.size_mm)),
        site_pen.label(site, (middle_x, site_y)),
    ]
