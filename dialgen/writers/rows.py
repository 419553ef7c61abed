"""Daily rows as CSV, JSON and XLSX."""

import csv
import io
import json
from collections.abc import Iterable, Iterator
from datetime import datetime
from functools import cache, lru_cache
from typing import Any

import numpy as np

from dialgen.arrays import Array
from dialgen.sun.civil import format_offset
from dialgen.tables.rows import Rows

COLUMNS = (
    "site",
    "date",
    "eot_s",
    "declination_deg",
    "correction_s",
    "solar_noon",
    "utc_offset",
    "sunrise",
    "sunset",
)
CSV_HEADER = (",".join(COLUMNS) + "\n").encode()
_SECOND_TEXTS = np.array([f":{second:02d}" for second in range(60)], object)


def csv_cell(text: str) -> str:
    """Quoted as needed, and with an apostrophe before whatever a spreadsheet would run as a formula."""
    stream = io.StringIO()
    csv.writer(stream, lineterminator="").writerow(["'" * text.startswith(("=", "+", "-", "@")) + text, ""])
    return stream.getvalue()[:-1]


@cache
def _minute_texts() -> Array:
    return np.array([f"{minute // 60:02d}:{minute % 60:02d}" for minute in range(1440)] + [""], object)


@lru_cache(maxsize=128)
def _date_texts(first: int, last: int) -> Array:
    return np.arange(first, last + 1).astype("datetime64[D]").astype(str).astype(object)


def _columns(rows: Rows) -> list[list[Any]]:
    """Every column but the site's, rounded; an event that does not occur is an empty text."""
    minutes, noon = _minute_texts(), np.rint(rows.noon_s).astype(int) % 86400
    offsets = {offset: format_offset(offset) for offset in set(rows.offset_s.tolist())}
    events = [
        np.where(np.isnan(times_s), 1440, np.rint(times_s / 60) % 1440).astype(int)
        for times_s in (rows.sunrise_s, rows.sunset_s)
    ]
    return [
        _date_texts(int(rows.days[0]), int(rows.days[-1]))[rows.days - rows.days[0]].tolist(),
        (rows.eot_s.round(1) + 0.0).tolist(),
        (rows.declination_deg.round(3) + 0.0).tolist(),
        (rows.correction_s.round(1) + 0.0).tolist(),
        (minutes[noon // 60] + _SECOND_TEXTS[noon % 60]).tolist(),
        [offsets[offset] for offset in rows.offset_s.tolist()],
        *(minutes[event].tolist() for event in events),
    ]


def csv_body(rows: Rows) -> bytes:
    template = csv_cell(rows.site).replace("%", "%%") + ",%s,%.1f,%.3f,%.1f,%s,%s,%s,%s\n"
    return "".join([template % row for row in zip(*_columns(rows), strict=True)]).encode()


def csv_bytes(tables: Iterable[Rows]) -> bytes:
    return CSV_HEADER + b"".join(map(csv_body, tables))


def _records(tables: Iterable[Rows]) -> Iterator[list[Any]]:
    for rows in tables:
        for row in zip(*_columns(rows), strict=True):
            yield [rows.site, *(None if value == "" else value for value in row)]


def row_dicts(tables: Iterable[Rows]) -> Iterator[dict[str, Any]]:
    return (dict(zip(COLUMNS, record, strict=True)) for record in _records(tables))


def json_bytes(tables: Iterable[Rows]) -> bytes:
    lines = (json.dumps(row, ensure_ascii=False) for row in row_dicts(tables))
    return ("[\n" + ",\n".join(lines) + "\n]\n").encode()


def xlsx_bytes(tables: Iterable[Rows]) -> bytes:
    import xlsxwriter

    stream = io.BytesIO()
    book = xlsxwriter.Workbook(stream, {"in_memory": True})
    book.set_properties({"created": datetime(2000, 1, 1)})  # the same table gives the same bytes
    sheet = book.add_worksheet("dialgen")
    patterns = ("@", "yyyy-mm-dd", "0.0", "0.000", "0.0", "hh:mm:ss", "@", "hh:mm", "hh:mm")
    formats = [book.add_format({"num_format": pattern}) for pattern in patterns]
    sheet.write_row(0, 0, COLUMNS, book.add_format({"bold": True, "bottom": 1}))
    sheet.freeze_panes(1, 2)
    sheet.set_column(0, 0, 22)
    sheet.set_column(1, len(COLUMNS) - 1, 15)
    for row, record in enumerate(_records(tables), 1):
        for column, (value, pattern) in enumerate(zip(record, patterns, strict=True)):
            if value is None:
                continue
            if pattern.startswith("hh"):
                value = sum(int(part) / 60**i for i, part in enumerate(value.split(":"))) / 24
            elif pattern.startswith("yyyy") and value >= "1900-03":  # a spreadsheet's calendar starts there
                value = (datetime.fromisoformat(value) - datetime(1899, 12, 30)).days
            write = sheet.write_string if isinstance(value, str) else sheet.write_number
            write(row, column, value, formats[column])
    book.close()
    return stream.getvalue()
