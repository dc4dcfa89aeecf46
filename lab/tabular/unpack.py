"""A workbook on standard input to JSON lines on standard output. Run by `workbooks.py`, never imported.

Each sheet gives `{"sheet": name}` and then `[line, cell, …]` for each row. A number is wrapped in a list.
"""

import io
import json
import os
import re
import sys
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from datetime import date, time, timedelta
from typing import Any

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

PERCENT_STYLE = re.compile(rb'<(?:\w+:)?xf [^>]*numFmtId="(?:9|10)"|formatCode="[^"]*%')
LITERAL = re.compile(r'"[^"]*"|\\.')

Sheets = Iterator[tuple[str, Iterator[list[Any]]]]


class Percent(float):
    """Stored as 0.031, shown and meant as 3.1 %."""


def main(memory_bytes: int, max_lines: int, max_cells: int, max_characters: int) -> None:
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_AS, (memory_bytes, memory_bytes))
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    data = sys.stdin.buffer.read()
    cell_count = characters = 0
    for name, rows in _with_formats(data) if _formats_matter(data) else _plain(data):
        print(json.dumps({"sheet": name}))
        line_count = 0
        for line, row in enumerate(rows, 1):
            cells = [_spell(value) for value in row]
            while cells and not cells[-1]:
                cells.pop()
            if not cells:
                continue
            text = json.dumps([line, *cells])
            line_count, cell_count, characters = (
                line_count + 1,
                cell_count + len(cells),
                characters + len(text),
            )
            if line_count > max_lines or cell_count > max_cells or characters > max_characters:
                print(json.dumps({"refused": "rows" if line_count > max_lines else "cells"}))
                return
            print(text)


def _formats_matter(data: bytes) -> bool:
    """The fast parser shows neither percent formats nor errors such as #DIV/0!, and both change a value."""
    if not data.startswith(b"PK"):
        return False
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        names = archive.namelist()
        if "xl/styles.xml" in names and PERCENT_STYLE.search(archive.read("xl/styles.xml")):
            return True
        return any(b' t="e"' in archive.read(name) for name in names if name.startswith("xl/worksheets/"))


def _plain(data: bytes) -> Sheets:
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    for about in workbook.sheets_metadata:
        if about.typ == SheetTypeEnum.WorkSheet and about.visible == SheetVisibleEnum.Visible:
            yield about.name, iter(workbook.get_sheet_by_name(about.name).to_python(skip_empty_area=False))


def _with_formats(data: bytes) -> Sheets:
    os.environ["OPENBLAS_NUM_THREADS"] = (
        "1"  # openpyxl imports NumPy if it can, which reserves memory per core
    )
    from openpyxl import load_workbook

    for sheet in load_workbook(io.BytesIO(data), read_only=True, data_only=True).worksheets:
        if sheet.sheet_state == "visible":
            sheet.reset_dimensions()
            yield sheet.title, ([_formatted(cell) for cell in row] for row in sheet.iter_rows())


def _formatted(cell: Any) -> Any:
    if type(cell.value) in (int, float) and "%" in LITERAL.sub("", cell.number_format):
        return Percent(cell.value * 100)
    return cell.value


def _spell(value: Any) -> str | list[str]:
    match value:
        case None:
            return ""
        case bool() | str():
            return str(value)
        case Percent():
            return [f"{value:.15g}%"]
        case int() | float():
            return [f"{value:.15g}"]
        case timedelta():
            minutes, seconds = divmod(round(abs(value.total_seconds()), 3), 60)
            sign = "-" if value < timedelta() else ""
            return f"{sign}{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:06.3f}"
        case date() | time():
            return value.isoformat()
    return str(value)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
