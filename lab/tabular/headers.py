"""A header of one or several rows, as one heading for each column.

A row above may name a basis for a group of columns, and rows below may hold a basis, a short name or a unit.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from .cells import is_statistic, is_value
from .fields import BRACKETS, Field, recognise
from .grid import Grid, Row
from .units import is_unit, words

MOST_ROWS_ABOVE = 2
MOST_ROWS_BELOW = 3
UNIT_LABEL = re.compile(
    r"units?|einheit(en)?|unités?|unidad(es)?|ед\.? ?изм\.?|единица( измерения)?|单位", re.I
)
REPLICATE = re.compile(r"\b(?:rep(?:licate)?|run|trial|test|versuch|messung|опыт)\.? ?#?\d\b", re.I)
ROW_LABEL = re.compile(f"basis|bezug|состояние|{UNIT_LABEL.pattern}", re.I)


@dataclass(frozen=True)
class Header:
    """It takes up the grid's rows from `first` to just before `end`."""

    headings: list[str]
    first: int
    end: int


def read_header(grid: Grid, at: int, fields: tuple[Field, ...]) -> Header:
    """The row at `at`, with those rows beside it that make its headings clearer."""
    rows = grid.rows

    def spanning(first: int, end: int) -> Header:
        return Header(_headings(grid, rows[first:end], fields), first, end)

    def is_clearer(other: Header) -> bool:
        return _clarity(other.headings, fields) > _clarity(header.headings, fields)

    header = spanning(at, at + 1)
    for index in range(at + 1, min(len(rows), at + 1 + MOST_ROWS_BELOW)):
        if _holds_values(rows[index]):
            break
        longer = spanning(at, index + 1)
        is_next = index == header.end
        # Vernier's short names stand between the headings and the units.
        is_short_names = index == header.end + 1 and is_units(rows[index]) and _has_figures_below(rows, index)
        is_header_row = is_units(rows[index]) or _is_headings(rows[index], fields)
        if is_short_names or (is_next and (is_header_row or is_clearer(longer))):
            header = longer
    for index in range(at - 1, max(-1, at - 1 - MOST_ROWS_ABOVE), -1):
        if _holds_values(rows[index]):
            break
        higher = spanning(index, header.end)
        if not (is_clearer(higher) or _changes_a_meaning(higher, header, fields)):
            break
        header = higher
    return header


def is_units(row: Row) -> bool:
    cells = [cell for cell in row.filled if cell != "-" and not ROW_LABEL.fullmatch(cell)]
    units = [cell for cell in cells if _is_unit_cell(cell)]
    return not _holds_values(row) and bool(units) and 2 * len(units) >= len(cells)


def _is_unit_cell(cell: str) -> bool:
    return is_unit(cell) or (cell[0] in "([" and cell[-1] in ")]")


def _holds_values(row: Row) -> bool:
    return any(map(is_value, row.cells))


def _has_figures_below(rows: list[Row], index: int) -> bool:
    return index + 1 < len(rows) and _holds_values(rows[index + 1])


def _is_headings(row: Row, fields: tuple[Field, ...]) -> bool:
    """A header repeated in a second language, or "Mean" and "SD" below each analysis."""
    if len(cells := row.filled) < 2:
        return False
    if not row.cells[0] and all(map(REPLICATE.fullmatch, cells)):
        return True
    return 3 * sum(map(is_statistic, cells)) > len(cells) or all(recognise(0, c, fields).field for c in cells)


def _changes_a_meaning(higher: Header, header: Header, fields: tuple[Field, ...]) -> bool:
    before, after = (
        [recognise(0, text, fields).field for text in each.headings] for each in (header, higher)
    )
    return any(was and was.cannot_be_under and not now for was, now in zip(before, after, strict=False))


def _clarity(headings: Sequence[str], fields: tuple[Field, ...]) -> int:
    found = {column.field: column for column in (recognise(0, text, fields) for text in headings)}
    return sum(2 + 2 * (not f.is_incomplete) + bool(column.unit) for f, column in found.items() if f)


def _headings(grid: Grid, rows: list[Row], fields: tuple[Field, ...]) -> list[str]:
    if len(rows) == 1:
        return list(rows[0].cells)
    width = max(len(row.cells) for row in rows)
    layers = [_spread(grid, rows, index, width) for index in range(len(rows))]
    has_units = [index > 0 and is_units(row) for index, row in enumerate(rows)]
    headings = []
    for cells in zip(*layers, strict=True):
        parts = [(cell, in_units) for cell, in_units in zip(cells, has_units, strict=True) if words(cell)]
        parts = [part for part in parts if not ROW_LABEL.fullmatch(part[0])] or parts
        headings.append(_joined(parts, fields))
    return headings


def _spread(grid: Grid, rows: list[Row], index: int, width: int) -> list[str]:
    """A row's cells, each repeated over the columns that it heads.

    Text files have no merged cells, so there a cell reaches to the next one in its row or in a row above.
    """
    row = rows[index]
    cells = [row.cell(column) for column in range(width)]
    if merged := [area for area in grid.merged if area.top == row.line and area.right > area.left]:
        for area in merged:
            for column in range(area.left, min(area.right + 1, width)):
                cells[column] = row.cell(area.left)
        return cells
    for column in range(1, width):
        starts_group = any(above.cell(column) for above in rows[: index + 1])
        if not starts_group and any(below.cell(column) for below in rows[index + 1 :]):
            cells[column] = cells[column - 1]
    return cells


def _joined(parts: list[tuple[str, bool]], fields: tuple[Field, ...]) -> str:
    """`parts` are a column's cells from the top, each with whether its row holds units.

    The names at the top are dropped if only the rest is understood. Those below never are: they may say "SD".
    """
    names = [cell for cell, in_units in parts if not in_units]
    units = [cell.strip("()[] ") for cell, in_units in parts if in_units]
    known = [recognise(0, name, fields).field for name in names]
    if len(names) == 2 and known[0] and (known[0] is known[1] or words(names[1]) in (["t"], ["т"])):
        names = names[:1]
    tried = []
    for start in range(len(names) or 1):
        above = [found[1] for name in names[:start] if (found := BRACKETS.search(name)) and is_unit(found[1])]
        text = " ".join(names[start:])
        for unit in units:
            text = _with_unit(text, unit)
        if above and not units and (inherited := recognise(0, _with_unit(text, above[-1]), fields)).unit:
            text = inherited.heading
        field = recognise(0, text, fields).field
        if field and not (field.cannot_be_under and any(map(field.cannot_be_under, names[:start]))):
            return text
        tried.append(text)
    return tried[0]


def _with_unit(heading: str, unit: str) -> str:
    already_named = words(heading)[1:][-len(words(unit)) :] == words(unit)
    return heading if already_named else f"{heading} ({unit})".strip()
