"""A workbook on standard input to JSON lines on standard output. Run by `workbooks.py`, never imported.

Each sheet gives `{"sheet": name}`, then `[line, cell, …]` for each row, then what is merged and hidden.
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
from functools import reduce
from itertools import takewhile
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element, fromstring, iterparse

UNIT_STYLE = re.compile(
    rb'<(?:\w+:)?xf [^>]*numFmtId="(?:9|10)"|formatCode="[^"]*(?:%|mg|g/kg|ppm|\xd0\xbc\xd0\xb3)'
)
LITERAL = re.compile(r'"[^"]*"|[\\_*].')
DAY_ZERO = datetime(1899, 12, 31)  # noqa: DTZ001
ODF = "{urn:oasis:names:tc:opendocument:xmlns:%s:1.0}"
OFFICE, TABLE, TEXT, STYLE = (ODF % name for name in ("office", "table", "text", "style"))
DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
ODS_ERROR = re.compile(r"#\w.*[!?]|#N/?[AVD]|Err:\d+")
HIDDEN = re.compile(rb'<(?:\w+:)?(?:row|col) [^>]*hidden="(?:1|true)"[^>]*>')
UNIT_IN_FORMAT = re.compile(r"[0#] ?(mg/kg|g/kg|ppm|mg|мг/кг|мг)$")
# A program that writes formulas leaves their results to Excel. Until then they look like empty cells.
NO_RESULT = re.compile(
    rb'<c r="([A-Z]{1,3})(\d+)"(?![^>]*t="str")[^>]*><f[^>]*>[^<]*</f>(?:<v ?/>|<v></v>)?</c>'
)
XLS_CENTRED_ACROSS = 6
LAST_COLUMN = 16_384


class Percent(float):
    """Stored as 0.031, shown and meant as 3.1 %."""


class WithUnit(NamedTuple):
    """Stored as 8, shown and meant as 8 mg/kg."""

    number: float
    unit: str


class Sheet(NamedTuple):
    """A merged range is its first line and column, then its last. Lines count from 1, columns from 0."""

    name: str
    rows: Iterable[tuple[int, list[Any]]]
    merged: list[tuple[int, int, int, int]]
    hidden_lines: list[int]
    hidden_columns: list[int]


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
        print(json.dumps({key: getattr(sheet, key) for key in ("merged", "hidden_lines", "hidden_columns")}))


def _sheets(data: bytes) -> Iterator[Sheet]:
    if not data.startswith(b"PK"):
        return _xls(data)
    archive = zipfile.ZipFile(io.BytesIO(data))
    return _ods(archive) if "content.xml" in archive.namelist() else _xlsx(data, archive)


def _xlsx(data: bytes, archive: zipfile.ZipFile) -> Iterator[Sheet]:
    """Calamine is fast, but shows neither formats nor errors. Where those matter, openpyxl reads."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    names, with_formats = archive.namelist(), None
    styles = archive.read("xl/styles.xml") if "xl/styles.xml" in names else b""
    has_formats = UNIT_STYLE.search(styles) or b"centerContinuous" in styles
    if has_formats or any(b' t="e"' in archive.read(n) for n in names if n.startswith("xl/worksheets/")):
        os.environ["OPENBLAS_NUM_THREADS"] = "1"  # openpyxl imports NumPy, which reserves memory per core
        from openpyxl import load_workbook

        with_formats = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    for about in workbook.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet or about.visible != SheetVisibleEnum.Visible:
            continue
        sheet = workbook.get_sheet_by_name(about.name)
        merged = [(a[0] + 1, a[1], b[0] + 1, b[1]) for a, b in sheet.merged_cell_ranges or []]
        rows = _with_formats(with_formats[about.name], merged) if with_formats else sheet.to_python(False)
        xml = _sheet_xml(archive, about.name)
        yield Sheet(about.name, _with_missing_results(rows, xml), merged, *_hidden_in_xlsx(xml))


def _with_missing_results(rows: Iterable[list[Any]], xml: bytes) -> Iterator[tuple[int, list[Any]]]:
    missing: dict[int, set[int]] = {}
    for letters, line in NO_RESULT.findall(xml) if b"</f>" in xml else ():
        column = reduce(lambda total, letter: 26 * total + letter - ord("@"), letters, 0) - 1
        missing.setdefault(int(line), set()).add(column)
    for line, row in enumerate(rows, 1):
        for column in missing.get(line, ()):
            row += [None] * (column + 1 - len(row))
            row[column] = "#NOT_CALCULATED!"
        yield line, row


def _hidden_in_xlsx(xml: bytes) -> tuple[list[int], list[int]]:
    """Lines and columns. Neither library tells them without holding every cell in memory."""
    lines: list[int] = []
    columns: set[int] = set()
    for tag in HIDDEN.findall(xml) if b"hidden=" in xml else ():
        numbers = {key: int(value) for key, value in re.findall(rb' (r|min|max)="(\d+)"', tag)}
        lines += [numbers[b"r"]] if b"r" in numbers else []
        columns.update(range(numbers.get(b"min", 1) - 1, min(numbers.get(b"max", 0), LAST_COLUMN)))
    return lines, sorted(columns)


def _sheet_xml(archive: zipfile.ZipFile, name: str) -> bytes:
    with suppress(KeyError):  # an xlsb has other parts
        paths = {
            e.get("Id"): e.get("Target", "") for e in fromstring(archive.read("xl/_rels/workbook.xml.rels"))
        }
        for sheet in fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
            for key, value in sheet.items():
                if sheet.get("name") == name and key.endswith("}id"):
                    return archive.read(
                        paths[value][1:] if paths[value].startswith("/") else f"xl/{paths[value]}"
                    )
    return b""


def _with_formats(sheet: Any, merged: list[tuple[int, int, int, int]]) -> Iterator[list[Any]]:
    sheet.reset_dimensions()
    for line, row in enumerate(sheet.iter_rows(), 1):
        values = [_formatted(cell.value, cell.number_format) for cell in row]
        if None in values:
            is_across = [cell.alignment and cell.alignment.horizontal == "centerContinuous" for cell in row]
            merged += _centred_across(line, values, is_across)
        yield values


def _centred_across(
    line: int, values: list[Any], is_across: list[bool]
) -> Iterator[tuple[int, int, int, int]]:
    """A text that is centred across a selection looks merged, and is meant so."""
    for left, value in enumerate(values):
        if value and is_across[left]:
            after = range(left + 1, len(values))
            if reached := list(takewhile(lambda at: is_across[at] and values[at] in (None, ""), after)):
                yield line, left, line, reached[-1]


def _formatted(value: Any, number_format: str) -> Any:
    if type(value) not in (int, float) or number_format == "General":
        return value
    if unit := UNIT_IN_FORMAT.search(re.sub(r'["\\]', "", number_format.partition(";")[0])):
        return WithUnit(value, unit[1])
    return Percent(value * 100) if "%" in LITERAL.sub("", number_format) else value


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
            rows = [(line, list(map(value_of, row))) for line, row in enumerate(sheet.get_rows(), 1)]
            for line, values in rows:
                aligned = (book.xf_list[cell.xf_index].alignment.hor_align for cell in sheet.row(line - 1))
                merged += _centred_across(line, values, [each == XLS_CENTRED_ACROSS for each in aligned])
            lines = [at + 1 for at, row in sheet.rowinfo_map.items() if row.hidden]
            yield Sheet(
                sheet.name, rows, merged, lines, [at for at, c in sheet.colinfo_map.items() if c.hidden]
            )


def _ods(archive: zipfile.ZipFile) -> Iterator[Sheet]:
    """Read as a stream: the libraries for this format lose the cells' types, or hold the whole tree."""
    hidden, sheet, line, column = set(), None, 1, 0
    rows: list[tuple[int, list[Any]]] = []
    for event, element in iterparse(archive.open("content.xml"), ("start", "end")):
        if event == "start":
            if element.tag == f"{TABLE}table":
                rows, line, column = [], 1, 0
                sheet = Sheet(element.get(f"{TABLE}name", ""), rows, [], [], [])
        elif element.tag == f"{STYLE}style" and any(p.get(f"{TABLE}display") == "false" for p in element):
            hidden.add(element.get(f"{STYLE}name"))
        elif sheet and element.tag == f"{TABLE}table-column":
            count = int(element.get(f"{TABLE}number-columns-repeated", 1))
            if _is_hidden_in_ods(element):
                sheet.hidden_columns.extend(range(column, min(column + count, LAST_COLUMN)))
            column += count
        elif sheet and element.tag == f"{TABLE}table-row":
            count = int(element.get(f"{TABLE}number-rows-repeated", 1))
            if cells := _ods_row(element, line, sheet):
                rows += [(line + repeat, cells) for repeat in range(count)]
                sheet.hidden_lines.extend(range(line, line + count) if _is_hidden_in_ods(element) else ())
            line += count
            element.clear()
        elif sheet and element.tag == f"{TABLE}table" and element.get(f"{TABLE}style-name", "") not in hidden:
            yield sheet


def _is_hidden_in_ods(row_or_column: Element) -> bool:
    return row_or_column.get(f"{TABLE}visibility", "visible") != "visible"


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
        case WithUnit():
            return [f"{value.number:.15g} {value.unit}"]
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
