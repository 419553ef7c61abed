"""The parts of assembly.json as solids."""

import json

import numpy as np
import shapely
from manifold3d import CrossSection, Manifold
from readback import Pose


class Solid:
    def __init__(self, record):
        self.name, self.pose, self.thickness = record["name"], Pose(record["surface"]), record["thickness"]
        self.shape = shapely.Polygon(record["outline"], record["holes"])
        rings = [
            np.array(ring.coords)[:-1] for ring in shapely.get_rings(shapely.orient_polygons(self.shape))
        ]
        flat = Manifold.extrude(CrossSection(rings), self.thickness)
        flat = flat.refine_to_length(self.pose.radius / 40) if self.pose.radius else flat
        self.body = flat.warp_batch(lambda points: self.pose.in_space(points[:, :2], points[:, 2]))
        mesh = self.body.to_mesh64()
        self.triangles = np.array(mesh.vert_properties)[np.array(mesh.tri_verts)]

    def moved(self, way):
        return self.body.translate(tuple(way))


def read_solids(folder):
    return [Solid(record) for record in json.loads((folder / "assembly.json").read_text())["parts"]]


def centre_of_mass(solids):
    """With steel for the rod, at twelve times the density of plywood."""
    volumes = [np.linalg.det(s.triangles) * (12 if s.name == "rod" else 1) for s in solids]
    centres = np.concatenate([s.triangles.sum(axis=1) / 4 for s in solids])
    return np.average(centres, axis=0, weights=np.concatenate(volumes))


def reached_from_the_ground(solids, gap_mm):
    reached = [s for s in solids if s.triangles[..., 2].min() < 1e-3]
    for known in reached:
        others = [s for s in solids if s not in reached]
        reached += [s for s in others if known.body.min_gap(s.body, 2 * gap_mm) <= gap_mm]
    return reached
