"""dialgen init, dialgen schema and dialgen template"""

import json
import re
import sys
from argparse import Namespace
from datetime import date
from pathlib import Path

from dialgen.cli import options
from dialgen.cli.console import DONE, complain, emit, emit_json, say
from dialgen.config import kinds, quantities, settings
from dialgen.config.coordinates import is_latitude
from dialgen.config.dial_settings import PLATE_SIZE
from dialgen.config.model import Config
from dialgen.config.places import is_a_name
from dialgen.config.site import Site
from dialgen.config.spelling import normalised
from dialgen.config.textfile import tidy
from dialgen.errors import InputError, quoted, warn
from dialgen.loading.schema import json_schema, reference
from dialgen.loading.settings import DIAL
from dialgen.resources import TEMPLATES, template_names
from dialgen.writers.files import write_file

EXAMPLE_NAME, EXAMPLE_SITE = "Cologne", Site(50.9375, 6.96, "Europe/Berlin")
_NOVEMBER = 11
_COMMENT_COLUMN = 30
_BOUGHT = "# With no dial section, cards and tables serve a bought dial that shows solar time.\n"


def init(arguments: Namespace) -> int:
    path = Path(arguments.file)
    if path.exists() and not arguments.force:
        raise InputError(f"{path}: exists already; name another file, or replace it with --force")
    year = options.parsed("--year", arguments.year or str(likely_year(date.today())), quantities.parse_year)
    language = options.parsed("--language", arguments.language or "en", settings.LANGUAGE.from_text)
    dial_section = _dial_section(arguments.type or DIAL.default, arguments.size or "")
    name, site = _place(arguments, year, language)
    if site is None:
        warn(
            f"no position was given, so {path} is for {EXAMPLE_NAME}; "
            "put in your own latitude, longitude and zone"
        )
        name, site = name or EXAMPLE_NAME, EXAMPLE_SITE
    top = _config_template()[0].format(name=_scalar(name), site=site, year=year, language=language)
    write_file(path, _with_aligned_comments(top + dial_section).encode())
    place = Config("", site, year).label  # said back, so that a lost minus sign shows
    command = "card" if dial_section == _BOUGHT else "build"
    say(f"Wrote {path} for {place}, {site.timezone}, from {year} on. Next: dialgen {command} {path}")
    return DONE


def likely_year(today: date) -> int:
    """A dial that is begun in November or December will be read from next year on."""
    return today.year + 1 if today.month >= _NOVEMBER else today.year


def _config_template() -> tuple[str, str]:
    """What comes before the dial section, and the rest."""
    top, heading, rest = (TEMPLATES / "config.yaml").read_text("utf-8").partition("dial:\n")
    return top, heading + rest


def _dial_section(type_text: str, size_text: str) -> str:
    given_mm = options.parsed("--size", size_text, PLATE_SIZE.from_text) if size_text else None
    if type_text.lower() == "bought":
        return _BOUGHT
    type_name = options.parsed("--type", type_text, DIAL.name_kind.from_text)
    section = DIAL.sections[type_name]
    sizes_mm = given_mm or section.size_mm
    return _config_template()[1].format(
        type=type_name,
        size=" x ".join(f"{size_mm:g} mm" for size_mm in sizes_mm),
        starting_lines="".join(f"  {line}\n" for line in section.starting_lines),
        print_lines=_print_lines(sizes_mm, size_text),
    )


def _print_lines(sizes_mm: tuple[float, ...], size_text: str) -> str:
    lines = []
    if not settings.suits_tiles(sizes_mm):
        lines.append("  tiles: false  # marked out by tape; true prints it on many pages\n")
    if re.search(r"""in|f[eo]*t|['"]""", normalised(size_text)):
        lines.append("  units: inch  # of measured drawings; or mm\n")
    return "".join(["print:\n", *lines]) if lines else "#print:\n"


def _with_aligned_comments(text: str) -> str:
    return re.sub(r"(?m)^([^\"\n]*?\S) {2,}# ", lambda line: f"{line[1]:<{_COMMENT_COLUMN}}  # ", text)


def _place(arguments: Namespace, year: int, language: str) -> tuple[str, Site | None]:
    """The name and the site, from the options or else by asking."""
    name = options.parsed("--name", arguments.name or "", kinds.TEXT.from_text)
    texts = options.site_texts(arguments)
    if texts.keys() - {"timezone"}:
        town, site = options.named_site(texts, year, language)
        return name or town, site
    found = _asked_site(texts, year, language)
    if found is None:
        return name, None
    name = name or found[0]
    return name or options.parsed(
        "name", _ask("Name of the place (optional): "), kinds.TEXT.from_text
    ), found[1]


def _scalar(text: str) -> str:
    """As YAML, in quotes unless it is safe without."""
    if re.fullmatch(r"\w[\w .'-]*", text) and text != "null":
        return text
    return json.dumps(text, ensure_ascii=False)


def _ask(question: str) -> str:
    print(question, end="", file=sys.stderr, flush=True)
    try:
        answer = sys.stdin.readline() if sys.stdin else ""
    except (OSError, UnicodeDecodeError):
        answer = ""
    if not answer or not sys.stdin.isatty():
        say("")
    return tidy(answer).strip()


def _asked_site(texts: dict[str, str], year: int, language: str) -> tuple[str, Site] | None:
    """The town's name, if one is given, and the site. None if the user gives no answer."""
    question = "Where will the dial stand? Give a town, a map's link, or coordinates such as 50.94, 6.96: "
    while answer := _ask(question):
        given = {"place" if is_a_name(answer) else "coordinates": answer}
        if is_latitude(answer):
            given = {"latitude": answer, "longitude": _ask("Longitude (west is negative): ")}
        try:
            return options.named_site(texts | given, year, language, prefix="")
        except InputError as error:
            if not sys.stdin.isatty():
                raise
            complain(error)
    return None


def schema(arguments: Namespace) -> int:
    if arguments.markdown:
        emit(reference())
    else:
        emit_json(json_schema())
    return DONE


def template(arguments: Namespace) -> int:
    paths = {
        name: TEMPLATES / group / f"{name}.yaml"
        for group in ("styles", "lasers")
        for name in template_names(group)
    }
    if arguments.name.lower() not in paths:
        raise InputError(f"NAME: {quoted(arguments.name)} is not one of {', '.join(paths)}")
    emit(paths[arguments.name.lower()].read_bytes())
    return DONE
