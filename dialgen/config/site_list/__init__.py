"""Lists of sites. Each format is read into records of text, and those become sites as a config's does."""

import io
import zipfile
from collections.abc import Iterator
from pathlib import Path

from dialgen import limits
from dialgen.config.kinds import checked_text, word
from dialgen.config.site import Site, resolve_site, rough_position
from dialgen.config.site_list import maps, tables
from dialgen.config.site_list.headings import COORDINATES, NAME
from dialgen.config.site_list.records import Record
from dialgen.config.site_list.yaml_list import from_yaml
from dialgen.config.textfile import decoded, read_bytes
from dialgen.errors import InputError, quoted, warn
from dialgen.records import record

_TOTALS = {"total", "grand_total", "totals", "sum", "summe", "gesamt", "totale", "totaal"}


@record()
class ListedSite:
    """A site with its name, which may be empty, and its line in the list."""

    name: str
    site: Site
    line: int


def read_sites(
    path: Path, year: int, language: str, year_count: int = 1
) -> tuple[list[ListedSite], list[str]]:
    """The good sites, and a message for each fault in the others."""
    records = _records(path)
    if len(records) > limits.SITES:
        raise InputError(f"{path}: more than the limit of {limits.SITES} sites")
    if (count := len(records) * year_count) > limits.SITE_YEARS:  # before the slow work of finding zones
        raise InputError(f"--years: {count} tables are more than the limit of {limits.SITE_YEARS}")
    if not records:
        raise InputError(f"{path}: holds no sites")
    faults: list[str] = []
    sites = [_site(record, path, year, language, faults) for record in records]
    return [site for site in sites if site], faults


def _records(path: Path) -> list[Record]:
    suffix = path.suffix.lower()
    if suffix in (".xls", ".ods", ".numbers"):
        raise InputError(f"{path}: this format cannot be read; save the list as XLSX or CSV")
    data = read_bytes(path, limits.SITE_LIST_BYTES)
    if suffix in (".xlsx", ".xlsm"):
        _check_archive(data, path, "XLSX workbook")
        return tables.from_rows(tables.workbook_rows(data, path), path)
    if suffix == ".kmz":
        data = _kml_in(data, path)

    def positions(text: str) -> Iterator[tuple[float, float] | None]:
        """Of the sites whose names depend on the code page."""
        records = _records_in(text, path)
        return (rough_position(own.texts) for own in records if not own.texts.get(NAME, "").isascii())

    return _records_in(decoded(data, path, positions), path)


def _records_in(text: str, path: Path) -> list[Record]:
    suffix, start = path.suffix.lower(), text.lstrip()[:5].lower()
    if suffix in (".gpx", ".kml", ".kmz", ".xml") or start.startswith(("<?xml", "<gpx", "<kml")):
        return maps.from_xml(text, path)
    if suffix in (".geojson", ".json"):
        features = maps.from_geojson(text, path)
        if features is not None:
            return features
    if suffix in (".yaml", ".yml", ".geojson", ".json"):
        return list(from_yaml(text, str(path)))
    return tables.from_rows(tables.csv_rows(text, path), path)


def _check_archive(data: bytes, path: Path, what: str) -> None:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            unpacked_bytes = sum(member.file_size for member in archive.infolist())
    except Exception as error:  # a damaged archive makes zipfile raise many kinds
        raise InputError(f"{path}: not a readable {what} ({type(error).__name__})") from None
    if unpacked_bytes > limits.UNPACKED_WORKBOOK_BYTES:
        raise InputError(
            f"{path}: unpacks to more than the limit of {limits.UNPACKED_WORKBOOK_BYTES >> 20} MB"
        )


def _kml_in(data: bytes, path: Path) -> bytes:
    """A KMZ is a zip archive whose first KML file is the map."""
    _check_archive(data, path, "KMZ")
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return archive.read(next(name for name in archive.namelist() if name.lower().endswith(".kml")))
    except Exception:  # no such file, or one that cannot be unpacked
        raise InputError(f"{path}: holds no readable KML file") from None


def _site(record: Record, path: Path, year: int, language: str, faults: list[str]) -> ListedSite | None:
    place, texts = record.place(path), {}
    if record.fault:
        faults.append(f"{place}: {record.fault}")
        return None
    if word(record.texts.get(NAME, "").strip(":")) in _TOTALS:
        warn(f"{place}: {quoted(record.texts[NAME])} looks like a row of totals, and is left out")
        return None
    for field, text in record.texts.items():
        try:
            texts[field] = checked_text(text, may_be_link=field == COORDINATES)
        except ValueError as error:
            faults.append(f"{place}: {field}: {error}")
            return None
    site = resolve_site(texts, year, language, lambda field: f"{place}: {field}", faults)
    return ListedSite(texts.get(NAME, ""), site, record.line) if site else None
