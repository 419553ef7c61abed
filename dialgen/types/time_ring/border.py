"""The back plate's border. Its top is left blank, since the ring's tab sweeps across it."""

from collections.abc import Sequence

import numpy as np

from dialgen.artwork.frame import capitals
from dialgen.artwork.legend import position_text, zone_texts
from dialgen.dial import stock
from dialgen.dial.model import settings_of
from dialgen.drawing.placer import Placer
from dialgen.drawing.shapes import Item, Label
from dialgen.errors import warn

from .plan import Plan

_STEP_RAD = np.radians(4)  # between the places that are tried
_FURTHEST_RAD = np.radians(150)


def draw_border(plan: Plan, is_named: bool) -> list[Item]:
    """How to read it at the bottom, the place on the left, and the motto or the time on the right."""
    config, frame, words = plan.config, plan.frame, plan.theme.words
    placer = Placer(frame.outline, plan.theme.mm(1.5, 1.0))
    placer.avoid(frame.holes)
    for key in ("read.ring", "read.ring_brief"):
        if reading := frame.inscriptions("", words(key), stock.stand_gap_mm(config))[1]:
            placer.take(reading)
            break
    position, motto = position_text(config, plan.theme), settings_of(config).motto
    if motto and not _inscribe(plan, placer, [motto], 1):
        warn(f"{config.where('dial.motto')}: too long for a plate of this size, and left off it")
    if is_named or not config.name:
        _inscribe(plan, placer, [position], -1)
    elif not _inscribe(plan, placer, [config.heading(position), config.name], -1):
        warn(f"{config.where('name')}: too long for a plate of this size, and left off it")
        _inscribe(plan, placer, [position], -1)
    if not motto:
        _inscribe(
            plan,
            placer,
            [words("time.clock", zone=zone) for zone in zone_texts(words, config.time.clocks)],
            1,
        )
    return [*frame.lines(), *placer.labels]


def _inscribe(plan: Plan, placer: Placer, texts: Sequence[str], way: int) -> Label | None:
    """The first text that fits, as near the top as the tab allows: to its right (+1) or its left."""
    frame = plan.frame
    radius_mm = frame.radius_mm(frame.inscription_depth_mm)
    for text in texts:
        for pen, form in (
            (frame.pen, capitals(text)),
            (plan.theme.pen(2.1), text),
            (plan.theme.pen(1), text),
        ):
            nearest_rad = plan.tab_sweep_rad + _STEP_RAD + pen.width_mm(form) / 2 / radius_mm
            middles_rad = np.arange(nearest_rad, _FURTHEST_RAD, _STEP_RAD)
            if label := placer.place(
                pen.on_arc(form, frame.centre, radius_mm, way * at) for at in middles_rad
            ):
                return label
    return None
