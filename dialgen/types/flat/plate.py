"""What all flat dials put around their lines: frame, legend, ornament and the gnomon's foot."""

from collections.abc import Sequence

import numpy as np
import shapely
from shapely import Geometry

from dialgen.arrays import Array
from dialgen.artwork.cartouche import cartouche
from dialgen.artwork.correction_graph import legend_with_graph
from dialgen.artwork.fin_foot import foot_marks, foot_name, is_rooted, root_mark
from dialgen.artwork.flat_plate import plate_frame, plate_numerals, plate_surface, sunlit
from dialgen.artwork.legend import Legend, free_of
from dialgen.config.model import Config
from dialgen.drawing.placer import Placer
from dialgen.drawing.shapes import Drawing, Item, Label, visible
from dialgen.drawing.stack import fit_stack
from dialgen.geometry import fins, planar
from dialgen.geometry.fins import Fin
from dialgen.geometry.gnomon_placement import GnomonPlacer

from . import Flat

_FAR_MM = 1e6
_LEAST_SCALE_TO_NAME_FOOT = 0.6  # a smaller plate needs the room for its key
_LEAST_SCALE_FOR_GRAPH = 0.95
_ROOT_MARK_MM = 2.0  # its radius
_LEAST_SIDE_SHARE = 0.4  # of the free ground, on each side of a plate that counts as symmetric
_LEAST_BALANCED_SCALE, _LARGEST_BALANCED_SCALE = 0.9, 1.2
_LEAST_FREE_SHARE = 0.11  # of the field: with less ground than this left over, a legend needs the hub
_LEAST_FREE_SHARE_WITH_GRAPH = 0.3  # on a round plate, where that ground is a wedge


class Plate:
    """A flat dial's blank plate: its frame, its pose in space, and the Suns that shine on it."""

    def __init__(self, config: Config, aspect: float, chapter_ring: bool):
        self.config = config
        self.frame = plate_frame(config, aspect, chapter_ring)
        self.theme = self.frame.theme
        self.surface = plate_surface(config, self.frame.centre)
        self.suns = sunlit(config, self.surface)
        self.numerals = self.frame.numerals or plate_numerals(config, self.theme)

    def gnomon_placer(self, depth_mm: float) -> GnomonPlacer:
        """With the user's wishes, for lines that end this far from the edge."""
        settings, frame = self.config.dial_as(Flat), self.frame
        given_xy = None
        if settings.gnomon.position_mm is not None:
            given_xy = frame.centre + np.array(settings.gnomon.position_mm) * (1, -1)
            if not shapely.contains_xy(frame.field, *given_xy):
                right_mm, up_mm = frame.centre - frame.depth_mm
                reach = f"{right_mm:.0f} mm to the side and {up_mm:.0f} mm up"
                raise self.config.refusal(
                    "dial.gnomon.position", f"lies outside the dial's field, which reaches {reach}"
                )
        all_day = settings.hours == (0, 24)
        return GnomonPlacer(
            frame, self.surface, self.suns, depth_mm, all_day, given_xy, settings.gnomon.height_mm
        )

    def foot_area(self, fin: Fin) -> Geometry:
        """The ground that the gnomon hides."""
        return fins.footprint(fin, self.theme.mm(0.9))

    def label_placer(self, fin: Fin) -> Placer:
        """For labels anywhere in the field, clear of the gnomon."""
        frame, theme = self.frame, self.theme
        placer = Placer(frame.contour(frame.depth_mm + theme.mm(0.6, 0.3)), theme.mm(0.5, 0.25))
        placer.avoid([self.foot_area(fin), *theme.reserved])
        return placer

    def lacks_room_beside(self, lines_area: Geometry) -> bool:
        """Whether lines on this ground would leave none for a legend, and for the graph if one is due."""
        field, is_large = self.frame.field, self.theme.scale >= _LEAST_SCALE_FOR_GRAPH
        settings = self.config.dial_as(Flat)
        is_plain = not (settings.has_eot or settings.lines or settings.dates)  # further lines need the hub
        is_graph_due = is_plain and self.frame.round and is_large
        least_share = _LEAST_FREE_SHARE_WITH_GRAPH if is_graph_due else _LEAST_FREE_SHARE
        return bool((field - lines_area).area < least_share * field.area)

    def drawing(
        self,
        name: str,
        fin: Fin,
        legend: Legend,
        items: Sequence[Item],
        taken: Geometry,
        nodus_xy: Array | None = None,
        has_sun: bool = False,
        by_edge: bool = False,
    ) -> Drawing:
        """The finished face. The legend keeps off the items' labels and the ground that is `taken`.

        With `by_edge`, the time is read along the shadow of the gnomon's edge.
        """
        frame, theme, axis_x = self.frame, self.theme, self.frame.centre[0]
        border = legend.inscribe(frame)
        if tilt_deg := self.config.mount.tilt_deg:
            note = "plate.wall" if tilt_deg == 90 else "plate.slope"
            legend.maker_note(theme.words(note, facing=self.config.mount.facing_deg, tilt=tilt_deg))
        root: list[Item] = []
        if by_edge:
            legend.edge_key(is_rooted(fin))
        if by_edge and is_rooted(fin):
            radius_mm = theme.mm(_ROOT_MARK_MM, 1.2) + fin.thickness_mm / 2
            root = root_mark(theme, fin.foot_xy, radius_mm, "root-mark")
            taken |= planar.disc(fin.foot_xy, radius_mm)
        free = free_of(frame.field, [taken, self.foot_area(fin), *items], theme.mm(1.2, 0.5))
        free = theme.unreserved(free)
        named = foot_name(fin, theme, free) if theme.scale >= _LEAST_SCALE_TO_NAME_FOOT else []
        labels = [item.footprint for item in (*items, *named) if isinstance(item, Label)]
        free -= shapely.union_all(shapely.buffer(np.array(labels), theme.mm(2.2, 0.5), quad_segs=2))
        has_emblem = has_sun and tilt_deg > 0  # a level plate takes a compass rose beside its Sun
        drawn = [
            *frame.washes(),
            *items,
            *cartouche(legend, _balanced, free, axis_x, has_emblem),
            *foot_marks(fin, theme, nodus_xy),
            *root,
            *named,
            *frame.lines(),
            *border,
        ]
        return Drawing(frame.width_mm, frame.height_mm, visible(drawn), theme.words(f"face.{name}"))


def _balanced(legend: Legend, free: Geometry, axis_x: float) -> list[Item]:
    """On the axis if it has room there, or else shared between the gnomon's two sides, or else anywhere."""
    if words := legend_with_graph(legend, free, axis_x) or legend.fit_centred(free, axis_x):
        return words
    sides = [free & shapely.box(x, -_FAR_MM, x + _FAR_MM, _FAR_MM) for x in (axis_x - _FAR_MM, axis_x)]
    if legend.key and min(side.area for side in sides) > _LEAST_SIDE_SHARE * free.area:
        sides = [planar.largest(side) for side in sides]
        heading, key = (
            fit_stack(group, side, side.centroid.x, _LEAST_BALANCED_SCALE, _LARGEST_BALANCED_SCALE)
            for group, side in zip((legend.heading + legend.notes, legend.key), sides, strict=True)
        )
        if heading and key:
            return [*heading, *key]
    return legend.fit_partly(free, axis_x)


def face_name(half: str | None) -> str:
    return f"face-{half}" if half else "face"
