"""dialgen check, dialgen align and dialgen wall"""

import re
from argparse import Namespace
from dataclasses import asdict
from pathlib import Path

from dialgen.alignment import wall as walls
from dialgen.alignment.align import alignment
from dialgen.alignment.sheet import sheet_page, sheet_text
from dialgen.checking import report as reports
from dialgen.checking import survey
from dialgen.checking.error_map import error_map
from dialgen.checking.moving import Move
from dialgen.cli import options
from dialgen.cli.console import DONE, FAILED, emit, emit_json, say
from dialgen.cli.saving import drawing_files, save_drawing
from dialgen.config import quantities, zones
from dialgen.config.links import parse_position
from dialgen.config.model import Config
from dialgen.config.site import Site
from dialgen.errors import InputError
from dialgen.loading.load import load_config
from dialgen.theme import Theme, check_glyphs
from dialgen.types import design, final_kit, with_dial
from dialgen.writers.files import write_files


def check(arguments: Namespace) -> int:
    turn_deg = options.parsed("--turn", arguments.turn, quantities.parse_angle_deg, -180, 180)
    lean_deg = options.parsed("--lean", arguments.lean, quantities.parse_angle_deg, -90, 90)
    config = load_config(arguments.config)
    move = _move(arguments, config)
    dial, moved_to = design(config), move.config.site.sky if move else None
    report = survey.check(dial, final_kit(dial).parts, survey.Setup(turn_deg, lean_deg, moved_to))
    if move and arguments.out:
        write_files(Path(arguments.out), files := _move_files(move, report.budget.total_s))
        say(f"Wrote {', '.join(str(Path(arguments.out, name)) for name in files)}")
    if arguments.map:
        save_drawing(
            error_map(report.as_set_up, Theme.of(dial.config), dial.config.year), "error-map", arguments.map
        )
    if arguments.json:
        emit_json(reports.record(report, dial.config) | (reports.move_record(move) if move else {}))
    else:
        text = reports.summary(report, dial.config)
        if move:
            text += reports.move_summary(move, dial.config)
        if move and move.wedge_deg is not None and not arguments.out:
            text += "  --out DIR writes the wedge's template and a card for that place\n"
        emit(text)
    return DONE if report.passed else FAILED


def _move(arguments: Namespace, config: Config) -> Move | None:
    if not arguments.move:
        if given := [name for name in ("out", "timezone") if getattr(arguments, name)]:
            raise InputError(f"--{given[0]}: is for a dial that is moved; give --move too")
        return None
    if arguments.out and not options.is_folder(arguments.out):
        raise InputError(f"--out: name a folder for the wedge and the card, not {arguments.out}")
    # Here a lone comma can only part the two values.
    position = options.parsed(
        "--move", re.sub(r"^(-?\d+),(-?\d+)$", r"\1; \2", arguments.move), parse_position
    )
    if arguments.timezone:
        zone = options.parsed("--timezone", arguments.timezone, zones.parse_zone, position)
    else:
        zone = zones.zone_at(*position)
    return Move.of(config, Site(*position, zone))


def _move_files(move: Move, made_error_s: float) -> dict[str, bytes]:
    """The card of a bought dial has no budget."""
    from dialgen.alignment.wedge import wedge_page
    from dialgen.card_outputs import card_files
    from dialgen.tables.card import card

    page, config = wedge_page(move), move.config
    files = drawing_files(page, "wedge") if page else {}
    return files | card_files(card(config, made_error_s if config.dial else None), config)


def align(arguments: Namespace) -> int:
    config = with_dial(load_config(arguments.config))
    day = options.day("--date", arguments.date or "today", config.site.timezone)
    found = alignment(config, day)
    if arguments.out:
        check_glyphs(config)
        save_drawing(sheet_page(found, config), f"align-{day}", arguments.out)
    if arguments.json:
        emit_json(asdict(found))
    else:
        emit(sheet_text(found, config))
    return DONE


def wall(arguments: Namespace) -> int:
    site = options.config_of(arguments).site
    nail_mm = options.parsed("--nail", arguments.nail, quantities.parse_length_mm, 5, 5000)
    measurements = [_measurement(values, site.timezone) for values in arguments.shadow]
    found = walls.wall(site.sky, nail_mm, measurements)
    if arguments.json:
        emit_json(asdict(found))
        return DONE
    lines = [
        f"# {m.name.removeprefix('--shadow ')}: {bearing:.1f}°"
        for m, bearing in zip(measurements, found.bearings_deg, strict=True)
    ]
    spread = (
        f"spread {found.spread_deg:.1f}°"
        if len(measurements) > 1
        else "measure again at another hour to see the spread"
    )
    lines += [
        f"# The wall faces {found.facing_deg:.1f}°; {spread}. For the config:",
        "dial:",
        "  type: vertical",
        f"  facing: {found.facing_deg:.1f}",
    ]
    emit("\n".join(lines) + "\n")
    return DONE


def _measurement(values: list[str], zone: str) -> walls.Measurement:
    """The date and the time may come as one value or as several."""
    count = next((index for index, value in enumerate(values, 1) if ":" in value), 2)
    if values[count : count + 1] in (["am"], ["pm"], ["AM"], ["PM"]):
        count += 1
    when, lengths = " ".join(values[:count]), list[str]()
    for value in values[count:]:  # the shell parts "19 mm" and "1 1/2 in"
        if lengths and re.fullmatch(r"[A-Za-z]+|\d+/\d.*", value) and lengths[-1][-1:].isdigit():
            value = f"{lengths.pop()} {value}"
        lengths.append(value)
    name = f"--shadow {when}"
    if len(lengths) not in (1, 2) or ":" not in when:
        raise InputError(f"{name}: expected DATE HH:MM RIGHT [DOWN], such as 2027-03-04 14:30 -35mm")
    right_mm, *down_mm = (
        options.parsed(name, text, quantities.parse_length_mm, -50_000, 50_000) for text in lengths
    )
    return walls.Measurement(
        name, options.instant(name, when, zone), right_mm, down_mm[0] if down_mm else None
    )
