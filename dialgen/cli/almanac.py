"""dialgen eot, dialgen chart and dialgen read"""

import time
from argparse import Namespace
from dataclasses import replace
from datetime import date, datetime, timedelta

from dialgen.cli import options
from dialgen.cli.console import DONE, emit, emit_json
from dialgen.config import quantities, settings
from dialgen.config.model import Config
from dialgen.config.templates import default_style
from dialgen.config.zones import parse_zone
from dialgen.errors import InputError, warn
from dialgen.language import NO_BREAK, clock_text, translator_for
from dialgen.loading.load import load_config
from dialgen.sun import civil, helios, precise
from dialgen.sun.instants import DAY_S, datetime_of, day_number
from dialgen.sun.sky import altitude_deg
from dialgen.tables.explain import explanation
from dialgen.tables.rows import SUNRISE_ALTITUDE_DEG


def eot(arguments: Namespace) -> int:
    zone, method = options.parsed("--timezone", arguments.timezone, parse_zone), options.method_of(arguments)
    when = " ".join(arguments.when)
    ut_days = (
        round(time.time()) / DAY_S if when.lower() in ("", "now") else options.instant("WHEN", when, zone)
    )
    eot_s = float(helios.steps(ut_days, method).eot_s if method else precise.eot_s(ut_days))
    declination_deg, moment = float(precise.declination_deg(ut_days)), datetime_of(ut_days + 0.5 / DAY_S)
    steps = explanation(ut_days, method) if method and arguments.explain else ""
    if arguments.json:
        record = {"ut": f"{moment:%Y-%m-%dT%H:%M:%SZ}", "model": "helios" if method else "precise"}
        emit_json(
            record
            | {"eot_s": round(eot_s, 4), "declination_deg": round(declination_deg, 7)}
            | ({"steps": steps} if steps else {})
        )
        return DONE
    amount = translator_for("en").duration(abs(eot_s)).replace(NO_BREAK, " ")
    emit(
        f"{steps}{moment:%Y-%m-%d %H:%M:%S} UTC\n"
        f"Equation of time (apparent minus mean): {eot_s:+.1f} s\n"
        f"A sundial is {amount} {'behind' if eot_s < 0 else 'ahead of'} local mean time.\n"
        f"Declination: {declination_deg:+.4f}°\n"
    )
    return DONE


def chart(arguments: Namespace) -> int:
    from dialgen.cli.saving import save_drawing
    from dialgen.tables import charts
    from dialgen.theme import Theme

    if arguments.kind == "sun-path":
        return _sun_path(arguments)
    if arguments.config or options.site_texts(arguments):
        raise InputError(f"the chart {arguments.kind} is the same everywhere; only sun-path takes a site")
    year = (
        options.parsed("--year", arguments.year, quantities.parse_year)
        if arguments.year
        else date.today().year
    )
    theme = Theme(
        default_style(),
        translator_for(options.parsed("--language", arguments.language or "en", settings.LANGUAGE.from_text)),
    )
    method = options.method_of(arguments)
    if arguments.kind == "analemma":
        drawing = charts.analemma(theme, year, method)
    else:  # only the article's model falls into parts
        drawing = (charts.equation if arguments.kind == "eot" else charts.orbit)(
            theme, year, method or helios.Method()
        )
    save_drawing(drawing, f"{arguments.kind}-{year}", arguments.out or "output/")
    return DONE


def _sun_path(arguments: Namespace) -> int:
    from dialgen.cli.saving import save_drawing
    from dialgen.tables.sun_path import sun_path_chart
    from dialgen.writers.files import safe_name

    if options.method_of(arguments):
        raise InputError("--model: sun-path always takes the precise model")
    config = options.config_of(arguments)
    if arguments.year:
        config = replace(config, year=options.parsed("--year", arguments.year, quantities.parse_year))
    if arguments.language:
        config = replace(
            config, language=options.parsed("--language", arguments.language, settings.LANGUAGE.from_text)
        )
    save_drawing(sun_path_chart(config), f"sun-path-{safe_name(config.label)}", arguments.out or "output/")
    return DONE


def read(arguments: Namespace) -> int:
    config = load_config(arguments.config)
    date_words, time_text = list(arguments.date), arguments.time
    if time_text[:1].isalpha() and len(date_words) > 1:  # the shell parts "2:30 pm"
        time_text = f"{date_words.pop()} {time_text}"
    day = options.day("DATE", " ".join(date_words), config.site.timezone)
    hour = options.parsed("HH:MM", time_text, quantities.parse_hour)
    ut_days = _instant_of_reading(config, day, hour)
    if not _sun_is_up(config, ut_days):
        warn(f"HH:MM: the Sun is down at {clock_text(hour)} on {day}{_afternoon_hint(config, day, hour)}")
    clock = _clock(config, ut_days)
    if arguments.json:
        emit_json({"clock": f"{clock:%H:%M:%S}", "datetime": clock.isoformat()})
    else:
        emit(f"{clock:%H:%M:%S} {clock.tzname()}\n")
    return DONE


def _instant_of_reading(config: Config, day: date, hour: float) -> float:
    """UT days."""
    number = day_number(day)
    # Whole days, for a zone that has crossed the date line since the design year.
    offset_s = int(civil.offsets_s(config.site.timezone, number + 0.5))
    number -= round((offset_s - config.time.clocks.standard_s) / DAY_S)
    return float(config.time.ut_days(number, hour))


def _clock(config: Config, ut_days: float) -> datetime:
    """To the nearest second."""
    moment = (datetime_of(ut_days) + timedelta(seconds=0.5)).replace(microsecond=0)
    return moment.astimezone(civil.zone_info(config.site.timezone))


def _sun_is_up(config: Config, ut_days: float) -> bool:
    return bool(altitude_deg(config.site.sky.sun(ut_days)) > SUNRISE_ALTITUDE_DEG)


def _afternoon_hint(config: Config, day: date, hour: float) -> str:
    """For a reading from a dial that counts to 12; empty unless the Sun is up twelve hours later."""
    later = _instant_of_reading(config, day, hour + 12)
    if hour >= 12 or not _sun_is_up(config, later):
        return ""
    return f"; did you mean {clock_text(hour + 12)}? The clock then says {_clock(config, later):%H:%M:%S}"
