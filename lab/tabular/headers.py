"""A header of one or several rows, as one heading for each column.

A row above may name a basis for a group of columns, and rows below may hold a basis, a short name or a unit.
"""

import re
from bisect import bisect
from collections.abc import Sequence
from dataclasses import dataclass

from .cells import is_statistic, is_value
from .fields import BRACKETS, Field, recognise
from .grid import Grid, Merged, Row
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
    """It takes up the grid's rows from `first` to just before `end`.

    `unsure` has the columns that may or may not stand under a group's heading, each with those headings.
    """

    headings: list[str]
    first: int
    end: int
    unsure: dict[int, list[str]]


def read_header(grid: Grid, at: int, fields: tuple[Field, ...]) -> Header:
    """The row at `at`, with those rows beside it that make its headings clearer."""
    rows = grid.rows

    def spanning(first: int, end: int) -> Header:
        if end - first == 1:
            return Header(list(rows[first].cells), first, end, {})
        stack = _Stack(grid, rows[first:end], fields)
        unsure = stack.take_back_doubtful(rows[end] if end < len(rows) else Row(0, []))
        return Header([stack.heading(column) for column in range(stack.width)], first, end, unsure)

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
        is_header_row = is_header_row or any(
            a.top <= rows[at].line < rows[index].line <= a.bottom for a in grid.merged
        )
        if is_short_names or (is_next and (is_header_row or is_clearer(longer))):
            header = longer
    for index in range(at - 1, max(-1, at - 1 - MOST_ROWS_ABOVE), -1):
        if _holds_values(rows[index]):
            break
        higher = spanning(index, header.end)
        is_doubted = len(higher.unsure) > len(header.unsure) and len(rows[index].filled) > 1
        if is_clearer(higher) or is_doubted or _changes_a_meaning(higher, header, fields):
            header = higher
        elif len(rows[index].filled) < 2:  # a row of groups may still have a basis above it
            break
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


class _Stack:
    """The rows of a header, with each group's heading repeated over its columns.

    Unless it is merged, a group's heading is taken to stand over its first column. But people also type it
    over the middle one. Where there is a sign of that, it holds only for its own column.
    """

    def __init__(self, grid: Grid, rows: list[Row], fields: tuple[Field, ...]) -> None:
        self.grid, self.rows, self.fields = grid, rows, fields
        self.width = max(len(row.cells) for row in rows)
        self.layers = [_spread(grid, rows, index, self.width) for index in range(len(rows))]
        self.has_units = [
            index > 0 and is_units(row) and not _names_elements(row, fields) for index, row in enumerate(rows)
        ]

    def heading(self, column: int, instead: dict[int, str] | None = None) -> str:
        """`instead` has other cells to try, by the index of their row."""
        cells = [(instead or {}).get(index, layer[column]) for index, layer in enumerate(self.layers)]
        parts = [
            (cell, in_units) for cell, in_units in zip(cells, self.has_units, strict=True) if words(cell)
        ]
        return _joined([part for part in parts if not ROW_LABEL.fullmatch(part[0])] or parts, self.fields)

    def take_back_doubtful(self, figures: Row) -> dict[int, list[str]]:
        """Gives the columns whose meaning depends on how far a group's heading reaches."""
        unsure: dict[int, list[str]] = {}
        for index, row in enumerate(self.rows):
            places = [column for column, cell in enumerate(row.cells) if cell]
            doubted: Sequence[int]
            if merged := _merged_across(self.grid, row):
                taken = {column for area in merged for column in range(area.left, area.right + 1)}
                doubted = sorted({at + step for at in places if at not in taken for step in (-1, 1)} - taken)
                places = [place for place in places if place not in taken]
            elif self._may_be_centred(index, places, figures):
                doubted = range(self.width)
            else:
                doubted = self._between_groups(index, places)
            for column in (column for column in doubted if self._is_open(index, column)):
                self.layers[index][column] = ""
                after = bisect(places, column)
                beside = [row.cells[place] for place in places[max(0, after - 1) : after + 1]]
                if telling := [cell for cell in beside if self._would_tell(index, column, cell)]:
                    unsure[column] = telling
        return unsure

    def _may_be_centred(self, index: int, places: list[int], figures: Row) -> bool:
        cells = self.rows[index].cells
        if index == len(self.rows) - 1:  # one unit below several columns
            return self.has_units[index] and any(
                self._is_open(index, place + 1) and self._would_tell(index, place + 1, cells[place])
                for place in places
            )
        groups = self._groups(index, places)
        if any(self._is_open(index, at - 1) and self._would_tell(index, at - 1, cells[at]) for at in groups):
            return True
        if len(groups) < 2 or self._start_alike(index, groups):
            return False
        start = groups[0] - 1
        while start > 0 and self._is_open(index, start) and is_value(figures.cell(start)):
            field = recognise(0, self.heading(start), self.fields).field
            may_belong = not field or field.dimension == "calorific value"
            if _are_middles(groups, start, self.width, or_even=may_belong):
                return True
            start -= 1
        return False

    def _between_groups(self, index: int, places: list[int]) -> list[int]:
        """A group of two has no middle. So three columns and then two may as well be two and then three."""
        groups = self._groups(index, places)
        if len(groups) < 2 or not groups[0] or self._start_alike(index, groups):
            return []
        start = groups[0] + 2
        doubted: list[int] = []
        if _are_middles(groups[1:], start, self.width):
            for place in groups[1:]:
                doubted += range(start, place)
                start = 2 * place - start + 1
        return doubted

    def _start_alike(self, index: int, groups: list[int]) -> bool:
        """Whether the names below repeat in a way that only headings over the first column explain."""
        names = [self.rows[index + 1].cell(column) for column in range(self.width)]
        first, second = groups[:2]
        if not names[second - 1] or names[second - 1] == names[first - 1]:
            return False
        return names[second] == names[first] or names[second - 1] in names[second:]

    def _groups(self, index: int, places: list[int]) -> list[int]:
        return [place for place in places if any(row.cell(place) for row in self.rows[index + 1 :])]

    def _is_open(self, index: int, column: int) -> bool:
        """Whether the column has a name of its own, and an empty cell in this row."""
        if not 0 <= column < self.width or self.rows[index].cell(column):
            return False
        if index == len(self.rows) - 1:
            return any(row.cell(column) for row in self.rows)
        is_below = any(row.cell(column) for row in self.rows[index + 1 :])
        return is_below and not any(row.cell(column) for row in self.rows[:index])

    def _would_tell(self, index: int, column: int, cell: str) -> bool:
        """Whether this cell would give the column a name, a basis or a unit that it lacks."""
        now, then = (recognise(0, self.heading(column, other), self.fields) for other in ({}, {index: cell}))
        if not then.field or (now.field and now.field.dimension == "text"):
            return False
        if not now.field or (now.field.is_incomplete and not then.field.is_incomplete):
            return True
        is_usual = not then.field.needs_unit and then.unit in then.field.units[:1]
        return bool(then.unit) and not now.unit and not is_usual


def _names_elements(row: Row, fields: tuple[Field, ...]) -> bool:
    """C, H and S are also units."""
    found = (recognise(0, cell, fields).field for cell in row.filled)
    return len({field for field in found if field and field.is_incomplete}) > 1


def _are_middles(places: list[int], start: int, end: int, *, or_even: bool = False) -> bool:
    """Whether the columns from `start` to just before `end` fall into groups with these in their middles."""
    starts = {start}
    for place in places:
        starts = {2 * place - at + 1 + more for at in starts if at < place for more in range(1 + or_even)}
    return end in starts


def _merged_across(grid: Grid, row: Row) -> list[Merged]:
    return [area for area in grid.merged if area.top == row.line and area.right > area.left]


def _spread(grid: Grid, rows: list[Row], index: int, width: int) -> list[str]:
    """A row's cells, each repeated over the columns that it heads.

    Text files have no merged cells, so there a cell reaches to the next one in its row or in a row above.
    """
    row = rows[index]
    cells = [row.cell(column) for column in range(width)]
    if merged := _merged_across(grid, row):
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
