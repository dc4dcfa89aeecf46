"""A workbook on standard input to JSON lines on standard output. Run by `workbooks.py`, never imported.

Each sheet gives `{"sheet": name}`, then `[line, cell, …]` for each row, then `{"merged": […]}`.
A number is wrapped in a list. Every format must show per cent cells and errors such as #DIV/0!.
"""

import io
import json
import os
import re
import sys
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element, iterparse

PERCENT_STYLE = re.compile(rb'<(?:\w+:)?xf [^>]*numFmtId="(?:9|10)"|formatCode="[^"]*%')
LITERAL = re.compile(r'"[^"]*"|[\\_*].')
DAY_ZERO = datetime(1899, 12, 31)  # noqa: DTZ001
ODF = "{urn:oasis:names:tc:opendocument:xmlns:%s:1.0}"
OFFICE, TABLE, TEXT, STYLE = (ODF % name for name in ("office", "table", "text", "style"))
DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
ODS_ERROR = re.compile(r"#\w.*[!?]|#N/?[AVD]|Err:\d+")


class Percent(float):
    """Stored as 0.031, shown and meant as 3.1 %."""


class Sheet(NamedTuple):
    """A merged range is its first line and column, then its last. Lines count from 1, columns from 0."""

    name: str
    rows: Iterable[tuple[int, list[Any]]]
    merged: list[tuple[int, int, int, int]]


def main(memory_bytes: int, max_lines: int, max_cells: int, max_characters: int) -> None:
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_AS, (memory_bytes, memory_bytes))
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    cell_count = characters = 0
    for sheet in _sheets(sys.stdin.buffer.read()):
        print(json.dumps({"sheet": sheet.name}))
        line_count = 0
        for line, row in sheet.rows:
            cells = [_spell(value) for value in row]
            while cells and not cells[-1]:
                cells.pop()
            if not cells:
                continue
            text = json.dumps([line, *cells])
            line_count += 1
            cell_count += len(cells)
            characters += len(text)
            if line_count > max_lines or cell_count > max_cells or characters > max_characters:
                print(json.dumps({"refused": "rows" if line_count > max_lines else "cells"}))
                return
            print(text)
        print(json.dumps({"merged": sheet.merged}))


def _sheets(data: bytes) -> Iterator[Sheet]:
    if not data.startswith(b"PK"):
        return _xls(data)
    archive = zipfile.ZipFile(io.BytesIO(data))
    return _ods(archive) if "content.xml" in archive.namelist() else _xlsx(data, archive)


def _xlsx(data: bytes, archive: zipfile.ZipFile) -> Iterator[Sheet]:
    """Calamine is fast, but shows neither per cent formats nor errors. Where those occur, openpyxl reads."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    names, with_formats = archive.namelist(), None
    has_percent = "xl/styles.xml" in names and PERCENT_STYLE.search(archive.read("xl/styles.xml"))
    if has_percent or any(b' t="e"' in archive.read(n) for n in names if n.startswith("xl/worksheets/")):
        os.environ["OPENBLAS_NUM_THREADS"] = "1"  # openpyxl imports NumPy, which reserves memory per core
        from openpyxl import load_workbook

        with_formats = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    for about in workbook.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet or about.visible != SheetVisibleEnum.Visible:
            continue
        sheet = workbook.get_sheet_by_name(about.name)
        merged = [(a[0] + 1, a[1], b[0] + 1, b[1]) for a, b in sheet.merged_cell_ranges or []]
        rows = _with_formats(with_formats[about.name]) if with_formats else sheet.to_python(False)
        yield Sheet(about.name, enumerate(rows, 1), merged)


def _with_formats(sheet: Any) -> Iterator[list[Any]]:
    sheet.reset_dimensions()
    return ([_formatted(cell.value, cell.number_format) for cell in row] for row in sheet.iter_rows())


def _formatted(value: Any, number_format: str) -> Any:
    is_percent = type(value) in (int, float) and "%" in LITERAL.sub("", number_format)
    return Percent(value * 100) if is_percent else value


def _xls(data: bytes) -> Iterator[Sheet]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=data,
        formatting_info=True,
        ragged_rows=True,
        ignore_workbook_corruption=True,  # instruments write containers that only Excel forgives
        logfile=sys.stderr,
    )

    def value_of(cell: Any) -> Any:
        match cell.ctype:
            case xlrd.XL_CELL_ERROR:
                return xlrd.error_text_from_code.get(cell.value, "#N/A")
            case xlrd.XL_CELL_BOOLEAN:
                return bool(cell.value)
            case xlrd.XL_CELL_DATE:
                is_duration = cell.value < 31
                return (
                    timedelta(cell.value)
                    if is_duration
                    else xlrd.xldate_as_datetime(cell.value, book.datemode)
                )
            case xlrd.XL_CELL_NUMBER:
                style = book.format_map.get(book.xf_list[cell.xf_index].format_key)
                return _formatted(cell.value, (style and style.format_str) or "")
        return cell.value

    for sheet in book.sheets():
        if not sheet.visibility:
            merged = [(top + 1, left, end, right - 1) for top, end, left, right in sheet.merged_cells]
            yield Sheet(sheet.name, enumerate((list(map(value_of, r)) for r in sheet.get_rows()), 1), merged)


def _ods(archive: zipfile.ZipFile) -> Iterator[Sheet]:
    """Read as a stream: the libraries for this format lose the cells' types, or hold the whole tree."""
    hidden, sheet, line = set(), None, 1
    rows: list[tuple[int, list[Any]]] = []
    for event, element in iterparse(archive.open("content.xml"), ("start", "end")):
        if event == "start":
            if element.tag == f"{TABLE}table":
                rows, line = [], 1
                sheet = Sheet(element.get(f"{TABLE}name", ""), rows, [])
        elif element.tag == f"{STYLE}style" and any(p.get(f"{TABLE}display") == "false" for p in element):
            hidden.add(element.get(f"{STYLE}name"))
        elif sheet and element.tag == f"{TABLE}table-row":
            count = int(element.get(f"{TABLE}number-rows-repeated", 1))
            if cells := _ods_row(element, line, sheet):
                rows += [(line + repeat, cells) for repeat in range(count)]
            line += count
            element.clear()
        elif sheet and element.tag == f"{TABLE}table" and element.get(f"{TABLE}style-name", "") not in hidden:
            yield sheet


def _ods_row(row: Element, line: int, sheet: Sheet) -> list[Any]:
    cells: list[Any] = []
    column = 0
    for cell in row:
        count, down, across = (
            int(cell.get(f"{TABLE}number-{name}", 1))
            for name in ("columns-repeated", "rows-spanned", "columns-spanned")
        )
        if down * across > 1:
            sheet.merged.append((line, column, line + down - 1, column + across - 1))
        if cell.tag == f"{TABLE}table-cell" and (value := _ods_value(cell)) != "":
            cells += [None] * (column - len(cells)) + [value] * count
        column += count
    return cells


def _ods_value(cell: Element) -> Any:
    shown = "\n".join(map(_ods_text, cell.findall(f"{TEXT}p")))
    match "error" if ODS_ERROR.fullmatch(shown) else cell.get(f"{OFFICE}value-type"):
        case "float" | "currency":
            return float(cell.attrib[f"{OFFICE}value"])
        case "percentage":
            return Percent(float(cell.attrib[f"{OFFICE}value"]) * 100)
        case "boolean":
            return cell.get(f"{OFFICE}boolean-value") == "true"
        case "date":
            return datetime.fromisoformat(cell.attrib[f"{OFFICE}date-value"])
        case "time" if found := DURATION.fullmatch(cell.get(f"{OFFICE}time-value", "")):
            days, hours, minutes, seconds = (float(part or 0) for part in found.groups()[1:])
            return timedelta(days, seconds, minutes=minutes, hours=hours) * (-1 if found[1] else 1)
    return shown or cell.get(f"{OFFICE}string-value", "")


def _ods_text(element: Element) -> str:
    signs = {f"{TEXT}s": " " * int(element.get(f"{TEXT}c", 1)), f"{TEXT}tab": "\t", f"{TEXT}line-break": "\n"}
    inner = "".join(_ods_text(child) + (child.tail or "") for child in element)
    return signs.get(element.tag) or (element.text or "") + inner


def _spell(value: Any) -> str | list[str]:
    """The same for one value, whichever library read it."""
    match value:
        case None:
            return ""
        case Percent():
            return [f"{value:.15g}%"]
        case int() | float() if not isinstance(value, bool):
            return [f"{value:.15g}"]
        case timedelta():
            minutes, seconds = divmod(round(abs(value.total_seconds()), 3), 60)
            sign = "-" if value < timedelta() else ""
            return f"{sign}{minutes // 60:02.0f}:{minutes % 60:02.0f}:{seconds:06.3f}".removesuffix(".000")
        case time():
            return _spell(datetime.combine(DAY_ZERO, value) - DAY_ZERO)
        case datetime() if (value.year, value.month) == (1900, 1):  # a time of 24:00 or more
            return _spell(value - DAY_ZERO)
        case datetime():
            moment = value.replace(microsecond=0) + timedelta(milliseconds=round(value.microsecond / 1000))
            return moment.isoformat().removesuffix("T00:00:00")
        case date() if (value.year, value.month) == (1900, 1):
            return _spell(value - DAY_ZERO.date())
    return str(value)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
