"""Chooses the direction from which a step's parts, and the places where they go, are best seen."""

from collections.abc import Sequence

import numpy as np
import shapely

from dialgen.arrays import Array, unit
from dialgen.dial.model import Dial
from dialgen.geometry.surface import Surface
from dialgen.kits.parts import Kit, Part
from dialgen.layout.instructions.scenes import Scene
from dialgen.sun.sky import from_horizontal

_BEARINGS_DEG = (35, 60, 120, 145, 215, 240, 300, 325)  # never square on, which would hide a part's depth
_ALTITUDES_DEG = (18, 35, 55, -25)
_SAMPLES = 16  # points on each part
_BELOW = 0.75  # a view from below is harder to follow, and counts for this much
_TURNING = 0.12  # what a view loses for being opposite to the one before


def home_eye(dial: Dial, kit: Kit) -> Array:
    """The direction from which the finished dial looks best."""
    if kit.view_deg is None:
        return from_horizontal(dial.mount.facing_deg - 42, 32 - dial.mount.tilt_deg / 4)
    bearing_deg, altitude_deg = kit.view_deg
    if dial.config.site.latitude_deg < 0:
        bearing_deg = 180 - bearing_deg
    return from_horizontal(bearing_deg, altitude_deg)


def best_eye(scene: Scene, last_eye: Array, turn_deg: float = 0.0) -> Array:
    """It keeps to the last picture's direction unless another is clearly better.

    `turn_deg` is the bearing to which the kit is square.
    """
    if not scene.moves:
        return last_eye
    around = from_horizontal(np.array(_BEARINGS_DEG)[:, None] + turn_deg, np.array(_ALTITUDES_DEG))
    eyes = np.vstack([last_eye, around.reshape(-1, 3)])
    merits = []
    for move in scene.moves:
        for part in move.parts:
            points = _samples(part)
            others = [other for other in scene.parts if other is not part]
            merit = (0.05 + _share_seen(points, eyes, others)) * _openness(part, eyes)
            if move.travel.any():
                merit *= 0.3 + _share_seen(points + 0.9 * move.travel, eyes, scene.placed)
                merit *= 1 - (eyes @ unit(move.travel)) ** 4  # an arrow seen end on says nothing
            merits.append(np.maximum(merit, 1e-6))
    scores = np.exp(np.log(merits).mean(axis=0))
    if scene.placed:
        scores *= np.sqrt(_openness(max(scene.placed, key=lambda part: part.shape.area), eyes))
    scores *= np.where(eyes[:, 2] < 0, _BELOW, 1.0) * (
        1 - _TURNING * np.sqrt(np.abs(1 - eyes @ last_eye) / 2)
    )
    return eyes[scores.argmax()]


def _openness(part: Part, eyes: Array) -> Array:
    """1 for a part that shows its shape well, and near 0 for a sheet seen edge on or a rod end on."""
    if part.is_ball or part.surface.radius_mm:
        return np.ones(len(eyes))
    facing = eyes @ part.surface.normal
    if part.is_rod:
        return np.sqrt(1 - facing**2)
    from_behind = 0.1 if part.surface.normal[2] < -0.999 else 0.7  # nobody knows a ceiling from above
    drawn_side = np.where((facing < 0) & part.shows_face, from_behind, 1.0)
    return np.minimum(0.05 + np.abs(facing) / 0.55, 1.0) * drawn_side


def _samples(part: Part) -> Array:
    """Points along a sheet's edge, or along a rod."""
    edge = shapely.line_interpolate_point(
        part.shape.exterior, np.arange(_SAMPLES) / _SAMPLES, normalized=True
    )
    depths = np.linspace(0, 1, _SAMPLES) if part.is_rod else np.array(0.5)
    return part.surface.to_space(shapely.get_coordinates(edge), -part.thickness_mm * depths)


def _share_seen(points: Array, eyes: Array, parts: Sequence[Part]) -> Array:
    """For each eye, the share of the points that none of the parts hides."""
    hidden = np.zeros((len(eyes), len(points)), bool)
    for part in parts:
        if part.bought:
            continue
        shapely.prepare(part.shape)
        for reach_mm in _reaches_mm(part.surface, part.thickness_mm / 2, points, eyes):
            ahead = (reach_mm > part.thickness_mm) & ~hidden
            eye_index, point_index = np.nonzero(ahead)
            hits = points[point_index] + reach_mm[ahead][:, None] * eyes[eye_index]
            hidden[ahead] = shapely.contains_xy(part.shape, part.surface.to_flat(hits))
    return 1 - hidden.mean(axis=1)


def _reaches_mm(surface: Surface, depth_mm: float, points: Array, eyes: Array) -> list[Array]:
    """How far it is from each point, towards each eye, to the surface: once for a plane, twice for a tube."""
    start, way = surface.components(points - surface.origin)[None], surface.components(eyes)[:, None]
    if not surface.radius_mm:
        return [-(start[..., 2] + depth_mm) / np.where(np.abs(way[..., 2]) > 1e-6, way[..., 2], 1e-6)]
    start, way = start[..., ::2] - (0, surface.radius_mm), way[..., ::2]
    square = np.maximum((way**2).sum(axis=-1), 1e-9)
    nearest = -(start * way).sum(axis=-1) / square
    half_chord_squared = nearest**2 - ((start**2).sum(axis=-1) - surface.radius_mm**2) / square
    half_chord = np.sqrt(np.maximum(half_chord_squared, 0))
    return [np.where(half_chord_squared > 0, nearest + side * half_chord, -1.0) for side in (-1, 1)]
