"""Where faces and parts stand in space: manifest.json and assembly.json."""

import hashlib
import json
import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from dialgen.arrays import Array
from dialgen.dial.model import Dial, Face
from dialgen.geometry import planar
from dialgen.geometry.surface import Surface
from dialgen.kits.parts import Kit, Part
from dialgen.sun.civil import TZ_RELEASE

FORMAT = 1
MANIFEST = "manifest.json"


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def prints_every_face(files: dict[str, bytes]) -> bool:
    """Whether a build's print.pdf has all its faces at true size."""
    return all(face["print"] for face in json.loads(files[MANIFEST])["faces"])


def plain(values: Any, decimals: int = 9) -> Any:
    return (np.round(values, decimals) + 0.0).tolist()


def surface_record(surface: Surface) -> dict[str, Any]:
    record = {"kind": "cylinder" if surface.radius_mm else "plane"}
    record |= {
        "origin": plain(surface.origin),
        "x_axis": plain(surface.x_axis, 12),
        "y_axis": plain(surface.y_axis, 12),
    }
    return record | ({"radius": plain(surface.radius_mm)} if surface.radius_mm else {})


def manifest_bytes(
    dial: Dial,
    lift: Array,
    pages: Mapping[str, list[tuple[int, float, float]]],
    files: Mapping[str, bytes],
    config_link: str | None = None,
) -> bytes:
    config, site = dial.config, dial.config.site
    offset_minutes = config.time.clocks.standard_s / 60
    faces = [
        {
            "name": face.name,
            "svg": f"{face.name}.svg",
            "print": [
                {"pdf": "print.pdf", "page": page + 1, "offset": plain([x, y], 4)}
                for page, x, y in pages.get(face.name, [])
            ],
            "read_by": face.read_by,
            "surface": surface_record(face.surface.shifted(lift)),
            "styles": [plain(style + lift) for style in face.shadow_edges],
            "nodus": None if face.nodus is None else plain(face.nodus + lift),
            **_reading_record(face, lift),
        }
        for face in dial.faces
    ]
    return json_bytes(
        {
            "format": FORMAT,
            "name": config.name,
            **({"config": config_link} if config_link else {}),
            "type": dial.settings.type,
            "site": {
                "latitude": site.latitude_deg,
                "longitude": site.longitude_deg,
                "timezone": site.timezone,
            },
            "year": config.year,
            "time": config.time.kind,
            "utc_offset_minutes": int(offset_minutes) if offset_minutes.is_integer() else offset_minutes,
            "tz_release": TZ_RELEASE,
            "faces": faces,
            "files": {name: digest(content) for name, content in sorted(files.items())},
        }
    )


def _reading_record(face: Face, lift: Array) -> dict[str, Any]:
    """The keys that only some ways of reading have."""
    record: dict[str, Any] = {}
    if face.threads is not None:
        record["threads"] = plain(face.threads + lift)
    if face.mirror is not None:
        record["mirror"] = plain(face.mirror, 12)
    if face.rollers:
        record["edge"] = "leading"
    if face.altitude:
        record["gnomon_length"] = plain(face.altitude.gnomon_length_mm)
        record["horizon_y"] = plain(face.altitude.horizon_y_mm)
    return record


def part_names(parts: Sequence[Part]) -> list[str]:
    """A name for each part, with like ones numbered."""
    names = [f"{part.face}-{part.name}" if part.face not in ("", "face") else part.name for part in parts]
    return [
        name if names.count(name) == 1 else f"{name}-{names[: index + 1].count(name)}"
        for index, name in enumerate(names)
    ]


def assembly_bytes(kit: Kit) -> bytes:
    parts, lift = [], kit.lift
    for name, part in zip(part_names(kit.parts), kit.parts, strict=True):
        outline, *holes = (plain(ring, 5) for ring in planar.rings(part.shape))
        parts.append(
            {
                "name": name,
                "source": "bought" if part.bought else "cut",
                "thickness": part.thickness_mm,
                "surface": surface_record(part.surface.shifted(lift)),
                "outline": outline,
                "holes": holes,
            }
        )
    return json_bytes({"format": FORMAT, "parts": parts})


def json_bytes(record: Mapping[str, Any]) -> bytes:
    """Indented, but with each list of numbers on one line."""
    text = json.dumps(record, indent=2, ensure_ascii=False, allow_nan=False)
    return (
        re.sub(r"\[\n[-+\de.,\s]+\]", lambda found: json.dumps(json.loads(found[0])), text) + "\n"
    ).encode(errors="backslashreplace")  # a path may hold bytes that are not text
