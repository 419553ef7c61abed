"""dialgen table and dialgen card"""

import codecs
from argparse import Namespace
from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from functools import partial
from pathlib import Path

from dialgen import limits
from dialgen.cli import options
from dialgen.cli.batch import Batch
from dialgen.cli.console import BAD_INPUT, DONE, complain, emit, remark, say
from dialgen.config import quantities
from dialgen.config.clock_changes import warn_if_years_differ
from dialgen.config.model import Config
from dialgen.config.sections import KeyLocations
from dialgen.config.settings import LaserSettings
from dialgen.config.site_list import read_sites
from dialgen.errors import InputError, warn
from dialgen.loading.load import load_config
from dialgen.records import record
from dialgen.sun import helios
from dialgen.sun.civil import TZ_RELEASE
from dialgen.tables.rows import Rows, daily_rows
from dialgen.writers import rows as row_writers
from dialgen.writers.files import distinct_names, safe_name, write_file, write_files
from dialgen.writers.staging import clear_stages

_FORMATS = ("csv", "json", "xlsx", "pdf", "svg")
_TZ_NOTE = f"(clock times by tz release {TZ_RELEASE})"
_PARALLEL_SITE_YEARS = 40  # less work than this is done before a second process has started


@record()
class _Request:
    years: range
    at_hour: float | None
    method: helios.Method | None
    format: str
    mark: bytes = b""  # that starts each file

    def rows(self, config: Config) -> Rows:
        return daily_rows(config, self.years, self.at_hour, self.method)

    def encoded(self, tables: Sequence[tuple[Config, Rows]], years: Sequence[int]) -> bytes:
        if self.format not in ("pdf", "svg"):
            return self.mark + bytes(getattr(row_writers, f"{self.format}_bytes")(rows for _, rows in tables))
        # Only printed tables need the drawing libraries, which are slow to import.
        from dialgen.tables.card import year_page
        from dialgen.writers.pdf import pdf_bytes
        from dialgen.writers.svg import svg_bytes

        pages = (
            year_page(config, rows.of_year(year), year, self.at_hour, bool(self.method))
            for config, rows in tables
            for year in years
        )
        return pdf_bytes(pages, tables[0][0].label) if self.format == "pdf" else svg_bytes(next(pages))


def table(arguments: Namespace) -> int:
    years = options.parsed("--years", arguments.years, quantities.parse_years) if arguments.years else None
    at_hour = options.parsed("--at", arguments.at, quantities.parse_hour) if arguments.at else None
    form = _format(arguments)
    configs, faults = _configs(arguments, years)
    for fault in faults:
        complain(fault)
    if not configs:
        return BAD_INPUT
    years = years or range(configs[0].year, configs[0].year + 1)
    mark = codecs.BOM_UTF8 if arguments.excel else b""
    request = _Request(years, at_hour, options.method_of(arguments), form, mark)
    batch = Batch(BAD_INPUT if faults else DONE)
    if not arguments.out and form in ("csv", "json"):
        remark(f"Clock times are by tz release {TZ_RELEASE}.")
        _to_standard_output(batch, request, configs)
    else:
        _to_files(batch, request, configs, arguments)
    return batch.status


def _format(arguments: Namespace) -> str:
    """By --format, or else by the ending of --out. Refuses options that do not go with it."""
    out, suffix = arguments.out, Path(arguments.out or "").suffix.lower()[1:]
    form = arguments.format or "csv"
    if out and not options.is_folder(out):
        if suffix not in _FORMATS and not arguments.format:
            raise InputError(
                f"--out: name a folder, or a file that ends in .{', .'.join(_FORMATS)}; or give --format"
            )
        form = arguments.format or suffix
        if suffix in _FORMATS and suffix != form:
            raise InputError(f"--out: {out} does not end in .{form}, as --format asks")
        if Path(out).resolve() in [Path(own).resolve() for own in (arguments.sites, arguments.config) if own]:
            raise InputError(f"--out: {out} is this command's input, and would be overwritten")
    if arguments.excel and form != "csv":
        raise InputError(f"--excel: this is for CSV; {form.upper()} needs no mark")
    if (arguments.show or arguments.sign) and form not in ("pdf", "svg"):
        warn(f"--show and --sign are for PDF and SVG; in {form.upper()}, eot_s is apparent minus mean")
    return str(form)


def _is_worth_processes(request: _Request, site_count: int) -> bool:
    return site_count * len(request.years) >= _PARALLEL_SITE_YEARS or request.format in ("pdf", "svg", "xlsx")


def _to_standard_output(batch: Batch, request: _Request, configs: Sequence[Config]) -> None:
    if request.format == "json":
        _to_one_file(batch, request, configs, None)
        return
    emit(request.mark + row_writers.CSV_HEADER)
    parallel = _is_worth_processes(request, len(configs))
    for body in batch.results(partial(_csv_body, request), configs, "site", parallel):
        emit(body)


def _to_files(batch: Batch, request: _Request, configs: Sequence[Config], arguments: Namespace) -> None:
    out = Path(arguments.out or "output")
    names = distinct_names(_stem(config, None if arguments.sites else arguments.config) for config in configs)
    if not arguments.out or options.is_folder(arguments.out):
        if request.format == "pdf" and not arguments.sites:  # one site's years make one bookmarked book
            span = "-".join(map(str, sorted({request.years[0], request.years[-1]})))
            _to_one_file(batch, request, configs, str(out / f"{names[0]}-{span}.pdf"))
            return
    elif request.format == "svg" and len(configs) * len(request.years) > 1:  # an SVG has one page
        names = [f"{out.stem}-{name}" for name in names] if len(names) > 1 else [out.stem]
        out = out.parent
    else:
        _to_one_file(batch, request, configs, arguments.out)
        return
    _to_folder(batch, request, list(zip(configs, names, strict=True)), out)


def _stem(config: Config, path: str | None) -> str:
    return config.name or (Path(path).stem if path else config.label)


def _configs(arguments: Namespace, years: range | None) -> tuple[list[Config], list[str]]:
    """One for each site. With a list of sites, a config lends them its dial, language and style."""
    if not arguments.sites:
        config = options.with_looks(options.config_of(arguments), arguments)
        if config.dial:
            warn_if_years_differ(config)
        return [config if arguments.config or not years else replace(config, year=years[0])], []
    if options.site_texts(arguments):
        raise InputError("--sites: give a list of sites or one site's position, not both")
    base = load_config(arguments.config) if arguments.config else None
    year = base.year if base else years[0] if years else date.today().year
    language = arguments.language or (base.language if base else "en")
    sites, faults = read_sites(Path(arguments.sites), year, language, len(years) if years else 1)
    if not sites:
        return [], faults or [f"{arguments.sites}: holds no sites"]
    base = options.with_looks(base or Config("", sites[0].site, year), arguments)
    return [
        replace(base, name=s.name, site=s.site, where=KeyLocations(arguments.sites, {"name": s.line}))
        for s in sites
    ], faults


def _csv_body(request: _Request, config: Config) -> bytes:
    return row_writers.csv_body(request.rows(config))


def _to_folder(batch: Batch, request: _Request, named: Sequence[tuple[Config, str]], folder: Path) -> None:
    # Few sites are split by years, so that every core has work.
    step = 10 if len(named) > 8 or request.format in ("csv", "json") else 1
    spans = [request.years[start : start + step] for start in range(0, len(request.years), step)]
    jobs = [(config, name, span) for config, name in named for span in spans]
    parallel = _is_worth_processes(request, len(named))
    clear_stages(folder)
    count = sum(batch.results(partial(_write_years, request, folder), jobs, "job", parallel))
    if count:
        say(f"Wrote {count} {request.format.upper()} file{'s' * (count > 1)} to {folder} {_TZ_NOTE}")


def _write_years(request: _Request, folder: Path, job: tuple[Config, str, range]) -> int:
    config, name, years = job
    rows = replace(request, years=years).rows(config)
    write_files(
        folder,
        {
            f"{name}-{year}.{request.format}": request.encoded([(config, rows.of_year(year))], [year])
            for year in years
        },
        in_batch=True,
    )
    return len(years)


def _to_one_file(batch: Batch, request: _Request, configs: Sequence[Config], out: str | None) -> None:
    limit = limits.PRINTED_PAGES if request.format == "pdf" else limits.SITE_YEARS_IN_ONE_FILE
    if len(configs) * len(request.years) > limit:
        raise InputError(f"--out: one file holds at most {limit} yearly tables; name a folder instead")
    tables = list(batch.results(partial(_checked_rows, request), configs, "site", parallel=False))
    if not tables:
        return
    content = request.encoded(tables, request.years)
    if out:
        write_file(Path(out), content)
        say(f"Wrote {out} {_TZ_NOTE}")
    else:
        emit(content)


def _checked_rows(request: _Request, config: Config) -> tuple[Config, Rows]:
    if request.format == "pdf":  # a name that cannot be typeset must not stop the other sites' pages
        from dialgen.theme import check_glyphs

        check_glyphs(config)
    return config, request.rows(config)


def card(arguments: Namespace) -> int:
    from dialgen.card_outputs import card_alone, card_files
    from dialgen.cli.saving import card_folder, save
    from dialgen.language import translator_for

    config = options.with_looks(options.config_of(arguments), arguments)
    drawing = card_alone(config)
    if arguments.laser or str(arguments.out).lower().endswith(".dxf"):
        from dialgen.laser_outputs import card_part, sheet_files
        from dialgen.layout.sheets import tight_sheet

        config = replace(config, laser=config.laser or LaserSettings())
        sheet = tight_sheet([card_part(drawing, config)], config)
        # A sheet's lettering is only outlines, so its title tells a later run whose card it is.
        sheet.title = translator_for(config.language).position(
            config.site.latitude_deg, config.site.longitude_deg
        )
        files = sheet_files("card-laser", sheet, config)
    else:
        files = card_files(drawing, config)
    usual = Path("output", f"{safe_name(_stem(config, arguments.config))}-card")
    save(files, arguments.out or f"{card_folder(files, usual)}/")
    return DONE
