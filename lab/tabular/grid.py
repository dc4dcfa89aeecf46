"""A file as rows of cells, before anything is known about what they mean."""

import unicodedata
from collections.abc import Collection
from dataclasses import dataclass, field
from typing import NamedTuple

from .limits import MAX_CELLS, MAX_COLUMNS, MAX_LINES, too_many_cells, too_many_rows


class Exact(str):
    """A number that a workbook stored as a number: its point is a decimal point, whatever the locale."""

    __slots__ = ()


class Row(NamedTuple):
    line: int
    cells: list[str]

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]


class Merged(NamedTuple):
    """Cells that a workbook shows as one: from line `top` to `bottom`, and column `left` to `right`."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Grid:
    """The rows that hold anything, and how they were got out of the file."""

    rows: list[Row]
    encoding: str = ""
    rival_encodings: tuple[str, ...] = ()
    separator: str = ""
    sheet: str = ""
    cell_count: int = 0
    merged: list[Merged] = field(default_factory=list)
    hidden_lines: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    is_turned: bool = False  # its rows are the file's columns

    def add(self, line: int, cells: list[str]) -> None:
        if not any(cells):
            return
        while len(cells) > MAX_COLUMNS and not cells[-1]:
            cells.pop()
        self.cell_count += len(cells)
        if len(cells) > MAX_COLUMNS or self.cell_count > MAX_CELLS:
            raise too_many_cells()
        if len(self.rows) >= MAX_LINES:
            raise too_many_rows()
        self.rows.append(Row(line, cells))


def without(columns: Collection[int], cells: list[str]) -> list[str]:
    """With these columns emptied. The other cells keep their places."""
    return ["" if at in columns else cell for at, cell in enumerate(cells)]


def tidy(cell: str) -> str:
    """Without padding, and spelled one way whichever system typed its accents and spaces."""
    if cell.isascii():
        return cell.strip()
    return unicodedata.normalize("NFC", cell).replace("\xa0", " ").replace("\u202f", " ").strip()
