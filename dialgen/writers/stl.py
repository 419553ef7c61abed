"""Binary STL, in millimetres: one mesh, or a whole assembled kit."""

import numpy as np
from manifold3d import CrossSection, Manifold

from dialgen.arrays import Array
from dialgen.geometry import meshes, planar
from dialgen.kits.parts import Kit, Part

_TRIANGLE = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])


def stl_bytes(kit: Kit) -> bytes:
    return mesh_stl_bytes(np.concatenate([_triangles(part) for part in kit.parts]) + kit.lift, "assembly")


def mesh_stl_bytes(corners: Array, name: str) -> bytes:
    triangles = np.zeros(len(corners), _TRIANGLE)
    triangles["corners"], triangles["normal"] = corners, meshes.normals(corners)
    header = f"dialgen {name}, in millimetres".encode().ljust(80)
    return header + len(corners).to_bytes(4, "little") + triangles.tobytes()


def _triangles(part: Part) -> Array:
    """A closed shell, a hair smaller than the part so that it shares no edge with its neighbours."""
    left, top, right, bottom = part.shape.bounds
    hair_mm = min(max(0.004, 4e-6 * (right - left + bottom - top)), part.thickness_mm / 10)
    shape = planar.inset(part.shape, hair_mm).simplify(hair_mm / 2)
    solid = Manifold.extrude(CrossSection(planar.rings(shape)), part.thickness_mm - 2 * hair_mm)
    if part.surface.radius_mm:
        solid = solid.refine_to_length(part.surface.radius_mm / 20)
    mesh = solid.to_mesh64()
    points = np.asarray(mesh.vert_properties)[:, :3]
    # x, y and the depth behind the drawn side are right-handed, so the triangles still face outward.
    return part.surface.to_space(points[:, :2], -hair_mm - points[:, 2])[np.asarray(mesh.tri_verts)]
