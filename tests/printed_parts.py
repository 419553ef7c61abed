"""Reads the files in a build's `3d` folder as a slicer would. Nothing here imports dialgen."""

import json
from functools import cached_property

import numpy as np
import shapely
from manifold3d import Manifold, Mesh64


class PrintedPart:
    def __init__(self, folder, record):
        self.name, self.half, self.path = record["name"], record.get("half"), folder / record["stl"]
        self.pose = np.array(record.get("pose", np.eye(4)[:3]))
        content = self.path.read_bytes()
        triangles = np.frombuffer(
            content, [("normal", "<f4", 3), ("at", "<f4", (3, 3)), ("", "<u2")], offset=84
        )
        assert len(triangles) == int.from_bytes(content[80:84], "little")
        self.triangles = triangles["at"].astype(float)
        self.vertices, indices = np.unique(self.triangles.reshape(-1, 3), axis=0, return_inverse=True)
        self.indices = indices.reshape(-1, 3)

    @property
    def is_watertight(self):
        """Each edge is run through once in each direction."""
        starts, ends = self.indices.ravel(), np.roll(self.indices, -1, axis=1).ravel()
        there, back = np.sort(starts * len(self.vertices) + ends), np.sort(ends * len(self.vertices) + starts)
        return np.array_equal(there, back) and (np.diff(there) > 0).all()

    @cached_property
    def body(self):
        return Manifold(Mesh64(self.vertices, self.indices.astype(np.uint64)))

    @property
    def posed_body(self):
        return self.body.transform(self.pose)

    @cached_property
    def posed_triangles(self):
        return self.triangles @ self.pose[:, :3].T + self.pose[:, 3]

    def layer(self, height_mm):
        rings = self.body.slice(height_mm).to_polygons()
        return shapely.build_area(shapely.MultiLineString([np.vstack([ring, ring[:1]]) for ring in rings]))

    def longest_overhang_mm(self):
        """How far any face that is flatter than 45° reaches out from the layer below it."""
        sides = np.cross(*(self.triangles[:, 1:] - self.triangles[:, :1]).transpose(1, 0, 2))
        is_flat = sides[:, 2] < -np.cos(np.radians(42)) * np.linalg.norm(sides, axis=1)
        middles = self.triangles[is_flat & (self.triangles[..., 2].min(axis=1) > 0.01)].mean(axis=1)
        heights_mm, longest_mm = np.round(middles[:, 2] / 2) * 2, 0.0
        # The largest faces at a sample of heights, since each layer takes a while to cut.
        for height_mm in np.unique(heights_mm)[:: max(len(np.unique(heights_mm)) // 8, 1)]:
            own = middles[heights_mm == height_mm]
            own = own[own[:, 2] < own[:, 2].min() + 0.2]
            below = self.layer(max(own[:, 2].min() - 0.2, 0.01))
            longest_mm = max(longest_mm, shapely.distance(below, shapely.points(own[:, :2])).max())
        return longest_mm

    def first_hits_mm(self, starts, ways):
        """How far each ray goes before it meets the posed part, by Möller and Trumbore's test."""
        corner, first, second = self.posed_triangles.transpose(1, 0, 2)
        first, second = first - corner, second - corner
        normal, hits_mm = np.cross(first, second), []
        moments = np.cross(second, corner), np.cross(corner, first), (corner * normal).sum(axis=1)
        for start, way in zip(starts, ways, strict=True):
            turning = np.cross(start, way)
            with np.errstate(divide="ignore", invalid="ignore"):
                scale = -1 / (normal @ way)
                u = (second @ turning - moments[0] @ way) * scale
                v = -(first @ turning + moments[1] @ way) * scale
                reach_mm = (normal @ start - moments[2]) * scale
                hits_mm.append(
                    reach_mm[(u >= 0) & (v >= 0) & (u + v <= 1) & (reach_mm > 0)].min(initial=np.inf)
                )
        return np.array(hits_mm)


def parts_record(folder):
    return json.loads((folder / "3d" / "parts.json").read_text("utf-8"))


def printed_parts(folder, group="parts"):
    return [PrintedPart(folder / "3d", own) for own in parts_record(folder)[group] if "stl" in own]


def roller_errors_s(roller, face, mark, suns):
    """How long before or after each Sun the roller's shadow reaches a mark, from its mesh's edges."""
    pole = np.array(face.pole)
    pairs = np.stack([roller.indices, np.roll(roller.indices, -1, axis=1)], axis=-1).reshape(-1, 2)
    posed = roller.vertices @ roller.pose[:, :3].T + roller.pose[:, 3]
    edges = posed[pairs[pairs[:, 0] < pairs[:, 1]]] - face.pose.in_space(mark.points[0])
    sines = edges @ pole / np.linalg.norm(edges, axis=2)
    errors_rad = []
    for sun in suns:
        # Where the edges cross the cone that the Sun runs round that day.
        above = sines - sun @ pole
        cut = above[:, 0] * above[:, 1] < 0
        share = (above[cut, 0] / (above[cut, 0] - above[cut, 1]))[:, None]
        points = edges[cut, 0] * (1 - share) + edges[cut, 1] * share
        level = sun - pole * (sun @ pole)
        errors_rad.append(np.arctan2(points @ np.cross(level, pole), points @ level).min())
    return np.array(errors_rad) * 43200 / np.pi
