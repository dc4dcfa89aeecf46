"""Tables for a spreadsheet to open: numbers as numbers, dates as dates, and text that stays text."""

import codecs
import csv
import io
import math
import re
import tempfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date, datetime
from decimal import Decimal
from typing import IO, Any

from django.utils import timezone

Rows = Iterable[Sequence[Any]]

CHUNK_CHARACTERS = 64 * 1024
SHEET_ROWS = 1_048_576
CELL_CHARACTERS = 32_767
FORMULA_SIGNS = ("=", "+", "-", "@")
UNWRITABLE = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def write_csv(headers: Sequence[Any], rows: Rows) -> Iterator[bytes]:
    """UTF-8 with a byte-order mark, which Excel needs, in chunks for a streaming response."""
    buffer = io.StringIO()
    writer = csv.writer(buffer)
    writer.writerow(map(_csv_cell, headers))
    yield codecs.BOM_UTF8 + _drain(buffer)
    for row in rows:
        writer.writerow(map(_csv_cell, row))
        if buffer.tell() > CHUNK_CHARACTERS:
            yield _drain(buffer)
    yield _drain(buffer)


def write_xlsx(sheets: Mapping[str, tuple[Sequence[Any], Rows]]) -> IO[bytes]:
    """A temporary file, open at its start. Rows beyond what a sheet holds go on in another."""
    from openpyxl import Workbook  # slow to import, and most processes never export

    workbook = Workbook(write_only=True)
    for title, (headers, rows) in sheets.items():
        sheet = _new_sheet(workbook, title, headers)
        for count, row in enumerate(rows):
            if count and count % (SHEET_ROWS - 1) == 0:
                sheet = _new_sheet(workbook, title, headers)
            sheet.append([_xlsx_cell(sheet, value) for value in row])
    file = tempfile.TemporaryFile()  # noqa: SIM115
    workbook.save(file)
    file.seek(0)
    return file


def _drain(buffer: io.StringIO) -> bytes:
    text = buffer.getvalue()
    buffer.seek(0)
    buffer.truncate()
    return text.encode()


def _plain(value: Any) -> Any:
    """A number, a date, a time by the laboratory's clock, None, or clean text."""
    if isinstance(value, datetime):
        return timezone.make_naive(value) if timezone.is_aware(value) else value
    if isinstance(value, float | Decimal) and not math.isfinite(value):
        return str(value)
    if value is None or isinstance(value, int | float | Decimal | date):
        return value
    return UNWRITABLE.sub("\ufffd", str(value))


def _csv_cell(value: Any) -> Any:
    match value := _plain(value):
        case str() if value.lstrip().startswith(FORMULA_SIGNS):
            return f"'{value}"
        case datetime():
            return value.isoformat(" ", "seconds")
        case Decimal():
            return f"{value:f}"
    return value


def _new_sheet(workbook: Any, title: str, headers: Sequence[Any]) -> Any:
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    sheet = workbook.create_sheet(re.sub(r"[\[\]:*?/\\]", " ", _plain(title))[:29].strip("' ") or None)
    sheet.freeze_panes = "A2"
    cells = [_text_cell(sheet, _plain(str(header))) for header in headers]
    for number, cell in enumerate(cells, 1):
        cell.font = Font(bold=True)
        sheet.column_dimensions[get_column_letter(number)].width = min(50, max(19, len(cell.value) + 2))
    sheet.append(cells)
    return sheet


def _xlsx_cell(sheet: Any, value: Any) -> Any:
    value = _plain(value)
    return _text_cell(sheet, value) if isinstance(value, str) else value


def _text_cell(sheet: Any, text: str) -> Any:
    from openpyxl.cell import WriteOnlyCell

    cell = WriteOnlyCell(sheet, text[:CELL_CHARACTERS])
    cell.data_type = "s"  # openpyxl takes =… for a formula and #N/A for an error
    return cell
