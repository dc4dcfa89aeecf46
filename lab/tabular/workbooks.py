"""Workbooks (xlsx, xls, ods) to rows.

A workbook of a few kilobytes can ask its parser for gigabytes, and a parser that cannot have them ends its
process. So `unpack.py` does the parsing in a process of its own, with a ceiling on memory and time.
"""

import io
import json
import subprocess
import sys
import zipfile
from pathlib import Path

from django.utils.translation import gettext as _

from .decoding import INVISIBLE
from .errors import UnreadableFile
from .grid import Exact, Grid, Merged, tidy
from .limits import MAX_CELLS, MAX_LINES, MAX_UNPACKED_BYTES, MB, too_many_cells, too_many_rows

ZIP = b"PK\x03\x04"
OLD_EXCEL = b"\xd0\xcf\x11\xe0"
MEMORY_CEILING_BYTES = 1024 * MB
TIME_CEILING_S = 120


def is_workbook(data: bytes) -> bool:
    return data.startswith((ZIP, OLD_EXCEL))


def split_workbook(data: bytes) -> list[Grid]:
    """A grid for each visible sheet."""
    if data.startswith(ZIP):
        _check_unpacked_size(data)
    grids: list[Grid] = []
    for entry in map(json.loads, io.BytesIO(_unpack(data))):
        match entry:
            case {"sheet": name}:
                grids.append(Grid([], sheet=name))
            case {"merged": areas, "hidden_lines": lines, "hidden_columns": columns}:
                grids[-1].merged = [Merged(*area) for area in areas]
                grids[-1].hidden_lines, grids[-1].hidden_columns = set(lines), set(columns)
            case {"refused": reason}:
                raise too_many_rows() if reason == "rows" else too_many_cells()
            case [line, *cells]:
                grids[-1].add(line, [_cell(cell) for cell in cells])
    return grids


def _cell(value: str | list[str]) -> str:
    return tidy(INVISIBLE.sub("", value)) if isinstance(value, str) else Exact(value[0])


def _check_unpacked_size(data: bytes) -> None:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            unpacked_bytes = sum(member.file_size for member in archive.infolist())
    except (zipfile.BadZipFile, NotImplementedError, ValueError) as error:
        raise _damaged() from error
    if unpacked_bytes > MAX_UNPACKED_BYTES:
        raise UnreadableFile(
            _("Unpacked, the workbook is larger than %(limit)s MB. Save the sheet as CSV, or split it.")
            % {"limit": MAX_UNPACKED_BYTES // MB}
        )


def _unpack(data: bytes) -> bytes:
    script = Path(__file__).with_name("unpack.py")
    limits = map(str, (MEMORY_CEILING_BYTES, MAX_LINES, MAX_CELLS, MAX_UNPACKED_BYTES))
    try:
        command = [sys.executable, "-P", str(script), *limits]
        return subprocess.run(
            command, input=data, capture_output=True, timeout=TIME_CEILING_S, check=True
        ).stdout
    except subprocess.SubprocessError as error:
        raise _damaged() from error


def _damaged() -> UnreadableFile:
    return UnreadableFile(
        _(
            "The file cannot be opened as a workbook. It may be damaged, protected by a password, or have "
            "stray cells far outside its table. Save the sheet as CSV."
        )
    )
