"""A sample of the year's readings, each as the ray from what casts the shadow to where it is read."""

import numpy as np
import shapely

from dialgen.arrays import Array, unit
from dialgen.checking.readers import Reader
from dialgen.dial.gnomon_shadow import date_shifts_mm, is_in_use
from dialgen.dial.model import AT_A_SPOT, BY_DATE, BY_ROLLER, BY_STANDING, Dial, Face
from dialgen.geometry.spots import turned_to
from dialgen.records import record
from dialgen.sun.instants import SECONDS_PER_RADIAN
from dialgen.sun.sky import NORTH, UP

# Days of the mean year: both solstices, and about every 26 days between them.
_DAYS = np.array([15, 41, 67, 93, 119, 145, 171, 197, 223, 249, 275, 301, 327, 354])
_LOWEST_SUN = np.sin(np.radians(10))
_LOWEST_INCIDENCE = 0.05  # the sine of the Sun's height over a plate
_HIGHEST_STANDING_SUN = np.sin(np.radians(70))  # above this, an upright's shadow is too short to follow
_CLEAR_OF_NOON = np.sin(np.radians(45))  # nearer the meridian than this bearing, the Sun's height is vague
_BORDER_SHARE = 0.07  # of a plate's size, in which no shadow is read
_POINTS_ON_A_STYLE = 32


@record(eq=False)
class Sightings:
    """Readings of one face, as arrays of points and vectors in space."""

    face: Face
    casters: Array
    spots: Array
    seconds_per_mm: Array  # how the reading changes as the spot moves, as a vector square to the ray

    @property
    def on_face_seconds_per_mm(self) -> Array:
        """The same for a slip along the face, square to the hour line."""
        surface, gradient = self.face.surface, self.seconds_per_mm
        flat = surface.to_flat(self.spots)
        normals = surface.to_space(flat, 1.0) - surface.to_space(flat)
        return np.linalg.norm(np.cross(gradient, normals), axis=-1)

    def by_caster(self) -> list["Sightings"]:
        """Each of two threads has its share in a reading, since it fixes the spot only across itself."""
        if self.face.threads is None:
            return [self]
        surface, rays, shares = self.face.surface, self.casters - self.spots, []
        for start, end in self.face.threads:
            across = unit(np.cross(surface.normal, end - start))
            own = rays * (surface.heights_mm(start) / (rays @ surface.normal))[:, None]
            gradient = _square_to(own, np.outer(self.seconds_per_mm @ across, across), surface.normal)
            shares.append(Sightings(self.face, self.spots + own, self.spots, gradient))
        return shares


def _square_to(rays: Array, along_face: Array, normal: Array) -> Array:
    """The gradient with this part along a flat face. A spot that moves along its ray reads the same."""
    return along_face - np.outer((along_face * rays).sum(axis=1) / (rays @ normal), normal)


def sightings(dial: Dial, face: Face, far_out: bool = False) -> Sightings:
    """At the face's whole hours. With `far_out`, a style is read near the rim even if it has date rings."""
    reader, sunlight = Reader(dial, face), dial.config.sunlight
    found = [np.zeros((3, 0, 3))]
    for hour in (hour for hour in reader.lines if hour % 1 == 0):
        suns = sunlight.suns(*sunlight.time.angles_rad(_DAYS, hour))
        lit = (suns[:, 2] > _LOWEST_SUN) & (face.incidence(suns) > _LOWEST_INCIDENCE)
        lit &= is_in_use(dial, face, _DAYS)
        days, suns = _DAYS[lit], suns[lit]
        if face.read_by == BY_STANDING:
            found.append(_standing(dial, face, reader.lines[hour][0].middle, days, suns))
            continue
        if face.altitude:
            found.append(_by_altitude(dial, face, suns[reader.read(hour, days, suns).on_plate]))
            continue
        if face.read_by in (*AT_A_SPOT, BY_ROLLER) or (face.read_by == BY_DATE and not far_out):
            reading = reader.read(hour, days, suns)
            spots_xy = np.where(reading.on_plate[:, None], reading.spot_xy, np.nan)
        else:
            spots_xy = _furthest_shadows(face, suns)
        on_plate = np.isfinite(spots_xy).all(axis=1)
        sight = _at_a_spot if face.read_by in AT_A_SPOT else _along_a_style
        found.append(sight(dial, face, spots_xy[on_plate], suns[on_plate]))
    return Sightings(face, *np.concatenate(found, axis=1))


def _furthest_shadows(face: Face, suns: Array) -> Array:
    """Of the points of a style whose shadows fall inside the border, the shadow of the furthest."""
    inside = face.outline.buffer(-_BORDER_SHARE * min(face.drawing.width_mm, face.drawing.height_mm))
    spots_xy, longest_mm = np.full((len(suns), 2), np.nan), np.zeros(len(suns))
    start, end = face.shadow_edges[0]
    for point in np.linspace(start, end, _POINTS_ON_A_STYLE):
        shadows = face.surface.shadow(point, suns)
        lengths_mm = np.linalg.norm(face.surface.to_space(shadows) - point, axis=1)
        further = shapely.contains_xy(inside, *shadows.T) & (lengths_mm > longest_mm)
        spots_xy[further], longest_mm[further] = shadows[further], lengths_mm[further]
    return spots_xy


def _along_a_style(dial: Dial, face: Face, spots_xy: Array, suns: Array) -> Array:
    return _about_the_axis(dial, face.shadow_edges[0][0], face.surface.to_space(spots_xy), suns)


def _at_a_spot(dial: Dial, face: Face, spots_xy: Array, suns: Array) -> Array:
    assert face.spot
    image, surface = face.spot.surface, face.surface
    found = _about_the_axis(dial, face.spot.nodus, image.to_space(spots_xy), suns)
    if image is surface:
        return found
    spots = surface.to_space(spots_xy)
    rays = face.spot.nodus - spots
    if face.mirror is None:
        rays = suns * (surface.heights_mm(face.spot.nodus) / surface.incidence(suns))[:, None]
    along_face = found[2] @ np.transpose([image.x_axis, image.y_axis]) @ [surface.x_axis, surface.y_axis]
    return np.array([spots + rays, spots, _square_to(rays, along_face, surface.normal)])


def _by_altitude(dial: Dial, face: Face, suns: Array) -> Array:
    """With the gnomon where a kit shows it, and away from noon, when the Sun's height stands still."""
    scale = face.altitude
    assert scale
    east = np.abs(unit(suns[:, :2])[:, 0])  # the sine of the bearing
    suns, east = turned_to(face.surface, suns[east > _CLEAR_OF_NOON]), east[east > _CLEAR_OF_NOON]
    tip = face.surface.to_space((scale.rest_x_mm, scale.horizon_y_mm), scale.gnomon_length_mm)
    spots = face.surface.to_space(face.surface.shadow(tip, suns))
    mm_per_radian = np.linalg.norm(tip - spots, axis=1) * east * dial.config.site.sky.pole[1]
    gradient = np.cross(face.surface.x_axis, suns) * SECONDS_PER_RADIAN / mm_per_radian[:, None]
    return np.array([np.broadcast_to(tip, spots.shape), spots, gradient])


def _about_the_axis(dial: Dial, on_axis: Array, spots: Array, suns: Array) -> Array:
    """The hour is the spot's angle about a line through the caster, parallel to the Earth's axis."""
    pole = dial.config.site.sky.pole
    sideways = np.cross(pole, suns)
    radii_mm = np.linalg.norm(np.cross(pole, spots - on_axis), axis=1, keepdims=True)
    casters = spots + suns * radii_mm / np.linalg.norm(sideways, axis=1, keepdims=True)
    return np.array([casters, spots, unit(sideways) * SECONDS_PER_RADIAN / radii_mm])


def _standing(dial: Dial, face: Face, mark_xy: Array, days: Array, suns: Array) -> Array:
    """The hour is the shadow's bearing, which the hour marks follow as a ring on the equator would."""
    (centre_xy,) = dial.gnomon.fixing_points()["centre"]
    wanted = suns[:, 2] < _HIGHEST_STANDING_SUN
    feet = face.surface.to_space(centre_xy) + np.outer(date_shifts_mm(dial, days[wanted]), NORTH)
    spots, suns = np.broadcast_to(face.surface.to_space(mark_xy), feet.shape), suns[wanted]
    level = np.linalg.norm(suns[:, :2], axis=1, keepdims=True)
    lengths_mm = np.linalg.norm(spots - feet, axis=1, keepdims=True) / level
    sideways = unit(np.cross(UP, suns))
    mm_per_radian = lengths_mm * (np.cross(dial.config.site.sky.pole, suns) * sideways).sum(1, keepdims=True)
    # Where the bearing all but stands still, as it can in the tropics, the shadow tells no time.
    moving = (np.abs(mm_per_radian) > 0.2 * lengths_mm * level)[:, 0]
    rays = np.array([spots + suns * lengths_mm, spots, sideways * SECONDS_PER_RADIAN / mm_per_radian])
    return rays[:, moving]
