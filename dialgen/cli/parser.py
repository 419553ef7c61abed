"""The command line. It imports nothing heavy, so that help is instant."""

import argparse
import re
from typing import Any, NoReturn

from dialgen import __version__
from dialgen.errors import InputError


class _Parser(argparse.ArgumentParser):
    def __init__(self, **options: Any):
        super().__init__(allow_abbrev=False, **options)
        # So that -35mm and -33°52' are values, as -35 is.
        self._negative_number_matcher = re.compile(r"^-[\d.]")

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}; see `{self.prog} --help`")


def parser() -> argparse.ArgumentParser:
    top = _Parser(
        prog="dialgen",
        description="Sundials that tell clock time. Start with `dialgen design`, or `init` and `build`.",
    )
    top.add_argument("--version", action="version", version=f"dialgen {__version__}")
    commands = top.add_subparsers(title="commands", metavar="COMMAND")

    def command(name: str, module: str, summary: str, config: str | None = None) -> argparse.ArgumentParser:
        own = commands.add_parser(name, help=summary, description=summary[0].upper() + summary[1:] + ".")
        own.set_defaults(handler=(module, name))
        if config is not None:
            own.add_argument("config", metavar="CONFIG", nargs=config or None, help="a config file")
        return own

    init = command("init", "start", "write a commented config, from options or by asking")
    init.add_argument("file", metavar="FILE", nargs="?", default="dial.yaml", help="default: dial.yaml")
    _site_options(init)
    for name, text in (
        ("name", "the place's name"),
        ("type", "equatorial, band, horizontal, ...; or bought, for a card alone"),
        ("size", "such as 180mm"),
        ("year", "the design year; default: this year, or the next from November on"),
        ("language", "en, de, fr, es, it or nl"),
    ):
        init.add_argument(f"--{name}", help=text)
    init.add_argument("--force", action="store_true", help="replace the file if it exists")

    design = command("design", "designing", "design a dial in the browser", "?")
    design.add_argument("--port", metavar="N", help="on 127.0.0.1; default: 8023, or else any that is free")
    design.add_argument("--no-open", action="store_true", help="only print the page's address")

    build = command("build", "building", "make a dial: plates, pages to print, card, table and preview")
    build.add_argument("configs", metavar="CONFIG", nargs="*", help="default: dial.yaml")
    build.add_argument(
        "--out", metavar="DIR", help="default: output/NAME; several configs get a subfolder each"
    )
    build.add_argument("--open", action="store_true", help="show the preview in a browser")
    build.add_argument("--watch", action="store_true", help="build again whenever a config is saved")

    table = command("table", "tabulating", "daily tables for one site or many", "?")
    _site_options(table)
    table.add_argument(
        "--sites", metavar="FILE", help="a list of sites in CSV, XLSX, YAML, GPX, KML or GeoJSON"
    )
    table.add_argument("--years", "--year", help="2027 or 2027-2036; default: the design year")
    table.add_argument("--at", metavar="HH:MM", help="values at this standard time, not at solar noon")
    table.add_argument(
        "--format",
        type=str.lower,
        choices=("csv", "json", "xlsx", "pdf", "svg"),
        help="default: by --out, else csv",
    )
    table.add_argument("--excel", action="store_true", help="mark CSV as UTF-8, so that Excel shows accents")
    table.add_argument(
        "--out", metavar="PATH", help="a file, or a folder for one file for each site and year"
    )
    _look_options(table)
    _model_options(table)

    card = command("card", "tabulating", "a correction card to fix beside a dial", "?")
    _site_options(card)
    card.add_argument("--kind", help="graph, daily, compact, wheel or guide; default: to suit the size")
    card.add_argument("--size", help="A7 to A3, Letter, or such as 90x140mm")
    card.add_argument("--laser", action="store_true", help="a sheet to engrave, as SVG, DXF and PDF")
    card.add_argument(
        "--out", metavar="PATH", help="a .pdf or .svg file, or a folder for both; default: output/NAME-card"
    )
    _look_options(card)

    eot = command("eot", "almanac", "the equation of time and the declination at a moment")
    eot.add_argument(
        "when", metavar="WHEN", nargs="*", help="such as 2027-02-11 or 2027-02-11T12:00+01:00; default: now"
    )
    eot.add_argument(
        "--timezone", "--tz", default="UTC", help="the zone of times without an offset; default: UTC"
    )
    eot.add_argument("--explain", action="store_true", help="show the eleven steps of the helios model")
    _model_options(eot)

    chart = command("chart", "almanac", "a chart of the equation of time, or of the Sun's path at a site")
    chart.add_argument("kind", choices=("eot", "orbit", "analemma", "sun-path"))
    chart.add_argument("config", metavar="CONFIG", nargs="?", help="for sun-path: a config file")
    _site_options(chart)
    chart.add_argument("--year", help="default: this year")
    chart.add_argument("--language", help="en, de, fr, es, it or nl")
    chart.add_argument(
        "--out", metavar="PATH", help="a .pdf or .svg file, or a folder for both; default: output"
    )
    _model_options(chart)

    read = command("read", "almanac", "turn a dial's reading into clock time", "")
    read.add_argument("date", metavar="DATE", nargs="+", help="such as 2027-05-17, 17 May 2027 or today")
    read.add_argument("time", metavar="HH:MM", help="what the dial shows, such as 14:30 or 2:30 pm")

    check = command("check", "surveying", "cast the Sun on the drawn dial and report its error", "")
    check.add_argument(
        "--turn", metavar="DEG", default="0", help="if it is turned clockwise, seen from above"
    )
    check.add_argument("--lean", metavar="DEG", default="0", help="if its north side is raised")
    check.add_argument("--move", metavar="LAT,LON", help="if it is moved there, and set level and true")
    check.add_argument("--timezone", "--tz", help="of that place; default: from its position")
    check.add_argument("--out", metavar="DIR", help="write the wedge's template and the card for that place")
    check.add_argument("--map", metavar="FILE", help="draw the error by date and hour, as .svg or .pdf")

    align = command("align", "surveying", "a sheet for aligning the dial on a given day", "")
    align.add_argument("--date", help="default: today")
    align.add_argument(
        "--out", metavar="PATH", help="also write the sheet as .pdf or .svg, or both into a folder"
    )

    wall = command("wall", "surveying", "a wall's bearing from the shadow of a nail", "?")
    _site_options(wall)
    wall.add_argument(
        "--nail", metavar="LENGTH", required=True, help="how far the nail's tip stands out from the wall"
    )
    wall.add_argument(
        "--shadow",
        metavar="VALUE",
        nargs="+",
        action="append",
        required=True,
        help="DATE HH:MM RIGHT [DOWN]: the clock time, and how far the tip's shadow lies to the right of "
        "the nail (negative for left) and below it. Repeat for more measurements.",
    )
    for own in (eot, read, check, align, wall):
        own.add_argument("--json", action="store_true", help="print JSON")

    command("schema", "start", "print the config's JSON Schema").add_argument(
        "--markdown", action="store_true", help="print the reference instead"
    )
    command("template", "start", "print a style or laser profile, to copy and change").add_argument(
        "name", metavar="NAME"
    )
    return top


def _site_options(own: argparse.ArgumentParser) -> None:
    own.add_argument("--place", metavar="TOWN", help='such as Paris or "Springfield, Illinois"')
    own.add_argument("--latitude", "--lat", help="north is positive")
    own.add_argument("--longitude", "--lon", help="east is positive")
    own.add_argument("--coordinates", metavar="PAIR", help="both, as pasted from a map; or the map's link")
    own.add_argument("--timezone", "--tz", help="default: from the position")


def _look_options(own: argparse.ArgumentParser) -> None:
    own.add_argument("--show", help="on cards and pages: correction or equation-of-time")
    own.add_argument(
        "--sign", help="of the equation of time there: apparent-minus-mean or mean-minus-apparent"
    )
    own.add_argument("--language", help="en, de, fr, es, it or nl")


def _model_options(own: argparse.ArgumentParser) -> None:
    own.add_argument(
        "--model",
        type=str.lower,
        choices=("precise", "helios"),
        help="default: precise, or helios with any option below",
    )
    own.add_argument(
        "--perihelion", metavar="T", help="helios: days from 1 January 00:00 CET, or a date and time in CET"
    )
    own.add_argument("--solstice", metavar="T", help="helios: the June solstice, likewise")
    own.add_argument(
        "--first-approximation", action="store_true", help="helios: the orbit by Gl. 3, not Gl. 3a"
    )
    own.add_argument(
        "--series-projection", action="store_true", help="helios: the projection as a series, not Gl. 4"
    )
