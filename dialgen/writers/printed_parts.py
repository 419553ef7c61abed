"""Where a printed kit's parts stand in space: 3d/parts.json."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from dialgen.arrays import Array
from dialgen.kits.parts import Kit, Part
from dialgen.writers.manifest import FORMAT, json_bytes, part_names, plain


def file_stems(parts: Sequence[Part]) -> dict[Part, str]:
    """A name for each part. Two that differ only in their side are told apart by it."""
    numbered = zip(parts, part_names(parts), strict=True)
    return {part: f"{part.name}-{part.side}" if part.side else name for part, name in numbered}


def parts_bytes(kit: Kit, stems: Mapping[Part, str], poses: Mapping[Part, Array]) -> bytes:
    """`poses` take each printed part from its file to the kit's space."""
    lift = kit.lift

    def record(part: Part) -> dict[str, Any]:
        if not part.solid:
            return {"name": stems[part], "pose": plain(_lifted(_bought_pose(part), lift))} | _bought_size(
                part
            )
        half = {"half": part.solid.half} if part.solid.half else {}
        return {
            "name": stems[part],
            "stl": f"{stems[part]}.stl",
            "pose": plain(_lifted(poses[part], lift)),
        } | half

    return json_bytes(
        {
            "format": FORMAT,
            "parts": [record(part) for part in [*kit.parts, *kit.spares]],
            "tools": [{"name": stems[part], "stl": f"{stems[part]}.stl"} for part in kit.tools],
        }
    )


def _lifted(pose: Array, lift: Array) -> Array:
    return np.column_stack([pose[:, :3], pose[:, 3] + lift])


def _bought_pose(part: Part) -> Array:
    """Of a rod or bead that stands on z = 0, around the z axis."""
    surface = part.surface
    foot = surface.to_space(part.shape.envelope.centroid.coords[0], -part.thickness_mm)
    return np.column_stack([surface.x_axis, -surface.y_axis, surface.normal, foot])


def _bought_size(part: Part) -> dict[str, float]:
    left, _, right, _ = part.shape.bounds
    return {"diameter": plain(right - left, 3), "length": plain(part.thickness_mm, 3)}
