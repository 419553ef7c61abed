"""A check's report as a record for JSON, and as a few lines of text."""

from typing import Any

import numpy as np

from dialgen.arrays import Array, runs
from dialgen.checking.budget import SET_UP_DEG, SLIP_MM, Budget
from dialgen.checking.joints import PLAY_MM
from dialgen.checking.moving import LEAST_WEDGE_DEG, Move
from dialgen.checking.survey import BEHIND, HIDDEN, OFF_PLATE, READABLE, SHADED, UNDER_EAVES, Report, Survey
from dialgen.config.model import Config
from dialgen.dial.model import settings_of
from dialgen.language import NO_BREAK, clock_text, translator_for
from dialgen.sun.civil import TZ_RELEASE, format_zone
from dialgen.sun.instants import date_of
from dialgen.sun.sky import LOW_SUN_DEG

_REASONS = {
    HIDDEN: "Sun behind the horizon",
    BEHIND: "Sun behind the face",
    UNDER_EAVES: "shaded by the eaves",
    OFF_PLATE: "shadow off the plate",
    SHADED: "shaded by the stand",
}
_TIMES = {
    "solar": "local solar time",
    "zone": "the zone's solar time",
    "mean": "local mean time",
    "clock": "standard time",
}
_MOST_DATE_RANGES = 6
_WEAK_S = 30  # of the drawing's own error
# Each cause in the budget: what it is, and what would lessen it.
_CAUSES = {
    "leap_cycle": ("the drawing, at its worst in four years", "a dial with a nodus finds the date by itself"),
    "joints": (f"joints, each {PLAY_MM} mm off", "make the dial larger, and check it square before gluing"),
    "tip": ("the size of the rod or tip", "make the dial larger, or take a thinner rod or a bead"),
    "edge_bias": ("the eye's bias at a single edge", "take a dial with a rod or a bead"),
    "reading_slip": (f"a slip of {SLIP_MM} mm at the tightest scale", "make the dial larger"),
    "set_up": (f"setting it up {SET_UP_DEG}° askew", "level it with care, and align it by `dialgen align`"),
}
_BY_HAND = "cutting and fixing the gnomon by hand"


def _causes(config: Config) -> dict[str, tuple[str, str]]:
    if config.mount.is_placed_by_hand:
        return _CAUSES | {"joints": (_BY_HAND, "make the dial larger")}
    if config.laser or config.print3d:
        return _CAUSES
    return _CAUSES | {"joints": (_BY_HAND, "make the dial larger, or make the laser kit")}


def cause_names(config: Config) -> dict[str, str]:
    return {cause: name for cause, (name, _) in _causes(config).items()}


def _figures(survey: Survey) -> dict[str, Any]:
    if not survey.errors_s.size:
        return {"worst_error_s": None, "typical_error_s": None, "readable_share": 0.0, "worst_at": None}
    row, column = np.unravel_index(np.nanargmax(np.abs(survey.error_s)), survey.error_s.shape)
    return {
        "worst_error_s": round(survey.worst_s, 2),
        "typical_error_s": round(float(np.median(survey.errors_s)), 2),
        "readable_share": round(survey.share(READABLE), 4),
        "worst_at": f"{date_of(survey.days[row])} {clock_text(survey.hours[column])}",
    }


def _is_weak(survey: Survey) -> Array:
    """By day and whole hour of the design year."""
    return np.asarray(np.abs(survey.first_year(survey.error_s)) > _WEAK_S)


def record(report: Report, config: Config) -> dict[str, Any]:
    survey, states = report.as_set_up, report.as_set_up.first_year(report.as_set_up.state)
    unreadable = [
        {
            "reason": reason,
            "hour": clock_text(hour),
            "from": str(date_of(survey.days[start])),
            "to": str(date_of(survey.days[stop - 1])),
        }
        for state, reason in _REASONS.items()
        for hour in range(24)
        for start, stop in runs(states[:, hour] == state)
    ]
    return {
        "passed": report.passed,
        "time": config.time.kind,
        "tz_release": TZ_RELEASE,
        **_figures(survey),
        "as_designed": _figures(report.as_designed),
        "refraction_s": round(report.refraction_s, 1),
        "blur_s": round(survey.blur_s, 1),
        "made_error_s": round(report.budget.total_s, 1),
        "budget": {cause: round(seconds, 1) for cause, seconds in vars(report.budget).items()},
        "largest_cause": report.budget.largest_cause,
        "advice": _causes(config)[report.budget.largest_cause][1],
        "misplaced_marks": report.misplaced_marks,
        "weakest_days": [
            {"from": str(date_of(survey.days[start])), "to": str(date_of(survey.days[stop - 1]))}
            for start, stop in runs(np.any(_is_weak(report.as_designed), axis=1))
        ],
        "unreadable": unreadable,
    }


def summary(report: Report, config: Config) -> str:
    survey, settings = report.as_set_up, settings_of(config)
    verdict = "passed" if report.passed else "FAILED"
    years = f"{config.year}-{date_of(survey.days[-1]).year}"
    lines = [
        f"{config.label}: the {settings.type} design {verdict}, against {_TIMES[config.time.kind]}, {years}"
    ]
    lines.append(f"  Error of the drawing: {_errors_text(report.as_designed)}")
    if (weak := _is_weak(report.as_designed)).any():
        lines.append(f"    Weakest, at over {_WEAK_S} s: {_when_text(survey.days, weak)}")
    lines += [f"  {fault}" for fault in report.misplaced_marks]
    if survey is not report.as_designed:
        lines.append(f"  The same, as set up:  {_errors_text(survey)}")
    lines += _budget_lines(report.budget, config)
    lines.append(f"  Readable: {survey.share(READABLE):.1%} of the hours with the Sun above {LOW_SUN_DEG:g}°")
    states = survey.first_year(survey.state)
    for state, reason in _REASONS.items():
        if (states == state).any():
            share = "<0.1%" if survey.share(state) < 0.001 else f"{survey.share(state):.1%}"
            lines.append(f"    {share} {reason}: {_when_text(survey.days, states == state)}")
    allowed = "is allowed for, and would otherwise add" if settings.refraction else "adds"
    lines.append(f"  Refraction {allowed} up to {report.refraction_s:.0f} s, when the Sun is low")
    lines.append(f"  The Sun's width blurs a shadow's edge by {survey.blur_s:.0f} s to either side")
    standard = format_zone(config.time.clocks.standard_s)
    lines.append(f"  Standard time in {config.site.timezone} is {standard}, by tz release {TZ_RELEASE}")
    return "\n".join(lines) + "\n"


def move_record(move: Move) -> dict[str, Any]:
    return {
        "wedge_deg": None if move.wedge_deg is None else round(move.wedge_deg, 4),
        "longitude_correction_s": round(move.longitude_correction_s, 1),
    }


def move_summary(move: Move, home: Config) -> str:
    config, wedge_deg = move.config, move.wedge_deg
    if wedge_deg is None:
        return "  This kind of dial cannot be tilted to suit another latitude; build one for that place\n"
    tilt = f"tilt it by {abs(wedge_deg):.2f}°, with its {'north' if wedge_deg > 0 else 'south'} side raised"
    if abs(wedge_deg) < LEAST_WEDGE_DEG:
        tilt = "it needs no wedge"
    seconds = move.longitude_correction_s
    amount = translator_for("en").duration(abs(seconds)).replace(NO_BREAK, " ")
    verb = "subtract" if seconds < 0 else "add"
    rest = "" if config.time.has_eot else ", besides the equation of time"
    lines = [
        f"  To be true there, {tilt}",
        f"  For standard time in {config.site.timezone}, then {verb} {amount}{rest}",
    ]
    if home.time.has_longitude:
        zone = home.site.timezone
        lines.insert(0, f"  As set up, it is compared with the clocks of {zone}, so the longitude counts too")
    return "\n".join(lines) + "\n"


def _errors_text(survey: Survey) -> str:
    figures = _figures(survey)
    if figures["worst_at"] is None:
        return "no hour can be read"
    return f"worst {survey.worst_s:.1f} s ({figures['worst_at']}), typical {figures['typical_error_s']:.1f} s"


def _budget_lines(budget: Budget, config: Config) -> list[str]:
    causes = _causes(config)
    lines = [f"  Error of the finished dial: up to {budget.total_s / 60:.1f} min, from these causes together"]
    for cause, seconds in sorted(vars(budget).items(), key=lambda item: -item[1]):
        lines.append(f"    {seconds:4.0f} s  {causes[cause][0]}")
    name, advice = causes[budget.largest_cause]
    return [*lines, f"    The largest is {name}: {advice}."]


def _when_text(days: Array, lost: Array) -> str:
    """`lost` is true by day and whole hour."""
    hours = [
        f"{start}-{stop - 1}" if stop - 1 > start else f"{start}"
        for start, stop in runs(np.any(lost, axis=0))
    ]
    dates = []
    for start, stop in runs(np.any(lost, axis=1)):
        first, last = (f"{day.day} {day:%b}" for day in (date_of(days[start]), date_of(days[stop - 1])))
        dates.append(first if first == last else f"{first} to {last}")
    if len(dates) > _MOST_DATE_RANGES:
        dates[_MOST_DATE_RANGES:] = ["..."]
    when = "all year" if lost.any(axis=1).all() else ", ".join(dates)
    return f"at some of the hours {', '.join(hours)}; {when}"
