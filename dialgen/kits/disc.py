"""What the paper and laser kits of a disc share: the steps from the finished stand on, and their tools."""

from collections.abc import Sequence

import numpy as np

from dialgen.artwork.disc import DiscDial
from dialgen.dial.model import Face
from dialgen.kits.disc_stand import Stand
from dialgen.kits.gauge import gauge, gauge_side_mm
from dialgen.kits.parts import Kit, Part, Purchase, Step, box, sheet
from dialgen.records import record
from dialgen.sun.sky import EAST

_THINNEST_SPACER_MM = 1.5
_SPACER_FINGER_MM, _SPACER_HANDLE_MM = 8.0, (26.0, 10.0)


@record()
class Assembly:
    """Some of a kit's parts, with the steps that join them and what must be bought for those."""

    parts: Sequence[Part]
    steps: Sequence[Step]
    to_buy: Sequence[Purchase] = ()

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(part.name for part in self.parts))


def summer_view_deg(dial: DiscDial) -> tuple[float, float]:
    """The bearing and height from which a picture shows the summer face."""
    return 62, 8 + 16 * np.cos(np.radians(dial.mount.tilt_deg))


def disc_kit(stand: Stand, assemblies: Sequence[Assembly], last_steps: Sequence[Step] = ()) -> Kit:
    """The assemblies in their order, then the check for square, any beads, and `last_steps`."""
    dial = stand.dial
    face = max(dial.faces, key=lambda face: face.surface.normal @ dial.gnomon.axis)
    measures = {"height": float(face.surface.heights_mm(dial.gnomon.to_mm * dial.gnomon.axis))}
    measures |= {
        "angle": dial.mount.tilt_deg,
        "sheet": stand.sheet_mm,
        "diameter": dial.gnomon.bead_diameter_mm,
    }
    steps = [*(step for assembly in assemblies for step in assembly.steps), Step("disc_square", ("gauge",))]
    tools = [_gauge(stand, face)]
    if face.nodus is not None:
        measures["bead"] = float(face.surface.heights_mm(face.nodus))
        gap_mm = measures["bead"] - dial.gnomon.bead_diameter_mm / 2
        if gap_mm >= _THINNEST_SPACER_MM:
            tools.append(_spacer(stand, face, gap_mm))
            steps.append(Step("disc_beads_spaced", ("bead", "bead-spacer")))
        else:
            steps.append(Step("disc_beads", ("bead",)))
    return Kit(
        [part for assembly in assemblies for part in assembly.parts],
        [*steps, *last_steps],
        tools=tools,
        to_buy=[*(item for assembly in assemblies for item in assembly.to_buy), Purchase("plumb_line")],
        measures=measures,
        view_deg=summer_view_deg(dial),
    )


def _gauge(stand: Stand, face: Face) -> Part:
    """On the upper face and under the rod; or over it, where a small dial has no room below."""
    dial, sky = stand.dial, stand.dial.config.site.sky
    size_mm, rod_mm = dial.frame.width_mm, dial.gnomon.diameter_mm / 2
    side_mm = gauge_side_mm(size_mm)
    offset_mm = -rod_mm if rod_mm + side_mm < stand.radius_mm else rod_mm + side_mm
    corner = face.surface.to_space(dial.frame.centre, side_mm) + offset_mm * sky.noon
    return gauge(dial.config, corner, sky.axis, size_mm, stand.sheet_mm)


def _spacer(stand: Stand, face: Face, gap_mm: float) -> Part:
    """A handle with a finger as wide as the gap between a face and its bead, posed in that gap."""
    dial, (length_mm, width_mm) = stand.dial, _SPACER_HANDLE_MM
    finger = box(0, -gap_mm, _SPACER_FINGER_MM, 0)
    handle = box(_SPACER_FINGER_MM, -gap_mm - width_mm, _SPACER_FINGER_MM + length_mm, 0)
    axis = dial.gnomon.axis
    start = face.surface.to_space(dial.frame.centre) + EAST * dial.gnomon.diameter_mm / 2
    return sheet("bead-spacer", np.cross(-axis, EAST), -axis, start, finger | handle, stand.sheet_mm)
