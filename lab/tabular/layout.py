"""Finding the table in a file: past its titles, under its header, short of its totals."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from django.utils.translation import gettext as _

from .cells import is_value
from .decoding import decode
from .delimited import split_text
from .errors import AmbiguousFile, Problem, UnreadableFile, quoted
from .fields import Field, recognise
from .grid import Grid, Row
from .hints import NO_HINTS, Hints
from .limits import MAX_TITLE_LINES, check_size
from .units import is_unit, words
from .workbooks import is_workbook, split_workbook

SUMMARIES = {"total", "totals", "sum", "mean", "average", "summe", "gesamt", "mittelwert"}
SUMMARIES |= {"итого", "всего", "среднее"}
WHOLE_NUMBER = re.compile(r"-?\d+")


@dataclass
class Table:
    """`headings` has an entry, perhaps empty, for each column. `notes` say what was left out or inferred."""

    grid: Grid
    titles: list[Row]
    header: Row | None
    headings: list[str]
    rows: list[Row]
    notes: list[str] = field(default_factory=list)

    def column(self, index: int) -> list[str]:
        return [row.cell(index) for row in self.rows]

    def misaligned_rows(self) -> list[Problem]:
        """Rows that an unquoted comma has cut into too many cells, so that every later cell has moved."""
        if self.grid.separator != "," or not self.header:
            return []
        width = len(self.header.cells)
        long_rows = [row for row in self.rows if any(row.cells[width:])]
        if len(long_rows) == len(self.rows) and len({len(row.cells) for row in long_rows}) == 1:
            long_rows = long_rows if all(map(_has_split_number, long_rows)) else []
        message = _("It has more cells than the header. Put values that contain a comma in quotation marks.")
        return [Problem(row.line, "", message) for row in long_rows]


def read_table(data: bytes | str, fields: Sequence[Field], hints: Hints = NO_HINTS) -> Table:
    """The table in a text file or a workbook. `fields` help to tell its header from its titles."""
    check_size(len(data))
    if isinstance(data, bytes) and is_workbook(data):
        grids = split_workbook(data)
    else:
        grids = [split_text(decode(data, hints.encoding))]
    if hints.sheet and any(grid.sheet for grid in grids):
        names = [grid.sheet for grid in grids]
        if hints.sheet not in names:
            message = _("The workbook has no sheet called %(name)s.") % {"name": quoted(hints.sheet)}
            raise AmbiguousFile(message, "sheet", names)
        grids = [grids[names.index(hints.sheet)]]
    tables = [_lay_out(grid, tuple(fields), hints) for grid in grids if grid.rows]
    if not tables:
        raise UnreadableFile(_("The file is empty."))
    return _choose_sheet(tables, tuple(fields), hints)


def _choose_sheet(tables: list[Table], fields: tuple[Field, ...], hints: Hints) -> Table:
    def has_data(table: Table) -> bool:
        if table.rows and table.header and _known_headings(table.header, fields, hints) > 1:
            return True
        return sum(_value_count(row) > 1 for row in table.rows[:20]) > 2

    if len(tables) > 1:
        tables = [table for table in tables if has_data(table)] or tables
    if len(tables) > 1:
        names = [table.grid.sheet for table in tables]
        message = _("Several sheets hold a table: %(names)s. Say which sheet to read.")
        raise AmbiguousFile(message % {"names": ", ".join(names)}, "sheet", names)
    return tables[0]


def _lay_out(grid: Grid, fields: tuple[Field, ...], hints: Hints) -> Table:
    rows = grid.rows
    top = rows[:MAX_TITLE_LINES]
    scores = [_known_headings(row, fields, hints) for row in top]
    if max(scores) > 1:
        at: int | None = scores.index(max(scores))
        start = scores.index(max(scores)) + 1
    else:
        at, start = _find_by_shape(rows)
    header = None if at is None else rows[at]
    headings = list(header.cells) if header else []
    if header and start < len(rows) and _is_units(rows[start]):
        headings = [_with_unit(heading, rows[start].cell(index)) for index, heading in enumerate(headings)]
        start += 1
    table = Table(grid, rows[: start if at is None else at], header, headings, [])
    _take_rows(table, rows[start:])
    table.headings += [""] * (max((len(row.cells) for row in table.rows), default=0) - len(headings))
    while table.headings and not table.headings[-1] and not any(table.column(len(table.headings) - 1)):
        table.headings.pop()
    return table


def _known_headings(row: Row, fields: tuple[Field, ...], hints: Hints) -> int:
    cells = row.filled
    if len(cells) < 2 or 2 * _value_count(row) >= len(cells):
        return 0
    found = {cell if cell in hints.columns else recognise(0, cell, fields).field for cell in cells}
    return len(found - {None})


def _find_by_shape(rows: list[Row]) -> tuple[int | None, int]:
    """The header's place, if there is one, and the place of the row after it."""
    sample = rows[: 3 * MAX_TITLE_LINES]
    shapes = Counter((_value_count(row), len(row.filled)) for row in sample if _value_count(row))
    if not shapes:
        widest = max(range(len(sample)), key=lambda index: len(sample[index].filled))
        return widest, widest + 1
    values, width = max(shapes, key=lambda shape: shapes[shape] * shape[1])
    first = next(
        index
        for index, row in enumerate(sample)
        if _value_count(row) >= min(values, 2) and 2 * len(row.filled) > width
    )
    for index in range(first - 1, max(-1, first - 4), -1):
        row = rows[index]
        if _value_count(row):
            break
        if index and _is_units(row) and len(rows[index - 1].filled) > 1 and not _value_count(rows[index - 1]):
            continue
        if 2 * len(row.filled) > width and not row.cells[0].endswith(":"):
            return index, index + 1
    return None, first


def _is_comment(row: Row) -> bool:
    """A sample may well be called #12, so a comment needs a space after its sign or a line to itself."""
    first = row.cells[0]
    return first.startswith("#") and (first[:2].strip() == "#" or len(row.filled) == 1)


def _take_rows(table: Table, rows: list[Row]) -> None:
    left_out = []
    for row in rows:
        repeats_header = table.header is not None and row.cells == table.header.cells
        if repeats_header or _is_comment(row) or _is_rule(row):
            left_out.append(row.line)
        else:
            table.rows.append(row)
    while table.rows and _is_summary(table.rows[-1]):
        left_out.append(table.rows.pop().line)
    if left_out:
        table.notes.append(
            _("These rows are comments, totals or repeated headings, and were left out: %(rows)s.")
            % {"rows": some_lines(sorted(left_out))}
        )


def some_lines(lines: list[int]) -> str:
    return ", ".join(map(str, lines[:10])) + (", …" if len(lines) > 10 else "")


def _value_count(row: Row) -> int:
    return sum(map(is_value, row.cells))


def _is_rule(row: Row) -> bool:
    return not "".join(row.cells).strip("-=+` ")


def _is_summary(row: Row) -> bool:
    label, *rest = row.filled
    return "".join(words(label)) in SUMMARIES and all(map(is_value, rest))


def _is_units(row: Row) -> bool:
    cells = row.filled
    units = [cell for cell in cells if is_unit(cell) or (cell[0] in "([" and cell[-1] in ")]")]
    return (
        not _value_count(row)
        and 2 * len(units) >= len([cell for cell in cells if cell != "-"])
        and bool(units)
    )


def _with_unit(heading: str, cell: str) -> str:
    unit = cell.strip("()[] -")
    already_named = words(heading)[1:][-len(words(unit)) :] == words(unit)
    return heading if not unit or already_named else f"{heading} ({unit})"


def _has_split_number(row: Row) -> bool:
    whole = [WHOLE_NUMBER.fullmatch(cell) is not None for cell in row.cells]
    return not any("." in cell and is_value(cell) for cell in row.cells) and (True, True) in pairwise(whole)
