"""The quantities down the side, and a column for each sample or run."""

import re
from dataclasses import replace
from itertools import pairwise, takewhile

from django.utils.translation import gettext as _

from lab.tabular import Hints, Table
from lab.tabular.cells import is_value
from lab.tabular.fields import recognise
from lab.tabular.grid import Grid, Row, without
from lab.tabular.layout import some_lines, table_in
from lab.tabular.limits import MAX_COLUMNS
from lab.tabular.units import plain
from samples.imports.fields import ALL_FIELDS
from samples.imports.fields.analysis_headings import basis_named
from samples.imports.fields.runs import SAMPLE

from .lists import VALUE_HEADING

MOST_LABEL_COLUMNS = 3
MOST_TOP_ROWS = 4
# These head a column of figures, but name no sample.
NO_NAME = re.compile(rf"({VALUE_HEADING.pattern}|trial|run|rep(licate)?|test|versuch|messung|опыт) ?\d*")
# These head a column that says something about each quantity, and holds no results.
REMARK = re.compile(
    r"(test )?methode?|standard|norm|limits?|spec(ification)?|det(ection)? lim(it)?|uncertainty|lab|date"
    r"|remarks?|grenzwert|verfahren|метод|норма"
)


def turned(table: Table, hints: Hints) -> Table | None:
    """None if the table reads as it stands. Rows and columns keep the numbers of the file."""
    rows = table.grid.rows
    if rows[-1].line > MAX_COLUMNS or _has_headed_figures(table):
        return None
    at = max(range(MOST_LABEL_COLUMNS), key=lambda index: _count_labels(rows, index))
    remarks = _remarks(rows, at)
    rows = [Row(row.line, without(remarks, row.cells)) for row in rows]
    if _count_labels(rows, at) < 2:
        return None
    grid = _turned_grid(rows, at)
    result = table_in(grid, ALL_FIELDS, hints)
    if grid.rows[0].line == 0 and result.titles:  # the groups add nothing to the headings
        result = table_in(replace(grid, rows=grid.rows[1:]), ALL_FIELDS, hints)
    result.grid, result.header = replace(table.grid, rows=grid.rows, merged=[], is_turned=True), None
    note = _(
        "The file has its headings down the side, so the table was turned. "
        "In messages, “row” means a column of the file, and “column” a row."
    )
    result.notes.insert(0, note)
    if remarks:
        note = _("These rows are comments, totals or repeated headings, and were left out: %(rows)s.")
        result.notes.append(note % {"rows": some_lines([index + 1 for index in remarks])})
    result.leave_out(
        [row for row in result.rows if not any(map(is_value, row.cells))],
        _("These rows hold no figures and were left out: %(rows)s."),
    )
    return result


def _remarks(rows: list[Row], at: int) -> list[int]:
    top = takewhile(lambda row: not _names_figures(row.cell(at)), rows[:MOST_TOP_ROWS])
    headed = ((index, cell) for row in top for index, cell in enumerate(row.cells) if index > at)
    return sorted({index for index, cell in headed if REMARK.fullmatch(plain(cell))})


def _turned_grid(rows: list[Row], at: int) -> Grid:
    """`at` is the column of labels. The groups, if there are any, become a row 0 above them."""
    columns = [[""] * rows[-1].line for _index in range(max(len(row.cells) for row in rows))]
    for row in rows:
        for index, cell in enumerate(row.cells):
            columns[index][row.line - 1] = cell
    first = next(index for index in range(at + 1, len(columns)) if any(map(is_value, columns[index])))
    groups = _take_groups(rows, columns[at], at, first)
    _head_the_top_rows(rows, columns, at, first)
    grid = Grid([])
    for line, cells in enumerate([groups, *columns]):
        grid.add(line, cells)
    return grid


def _names_figures(heading: str) -> bool:
    """A single letter may as well name a sample."""
    field = recognise(0, heading, ALL_FIELDS).field
    return bool(field and field.units) and len(heading) > 1 and not NO_NAME.fullmatch(heading.casefold())


def _has_headed_figures(table: Table) -> bool:
    """Whether the table reads as it stands."""
    return any(
        _names_figures(heading) and any(map(is_value, table.column(index)))
        for index, heading in enumerate(table.headings)
    )


def _count_labels(rows: list[Row], at: int) -> int:
    """How many quantities this column names, if it holds words and has figures to its right."""
    labels = [row.cell(at) for row in rows if any(map(is_value, row.cells[at + 1 :]))]
    worded = [label for label in labels if label and not is_value(label)]
    if 2 * len(worded) <= len(labels) or not any(map(_names_figures, worded)):
        return 0
    return len(
        {field for label in labels if (field := recognise(0, label, ALL_FIELDS).field) and field.units}
    )


def _take_groups(rows: list[Row], labels: list[str], at: int, first: int) -> list[str]:
    """A label without figures, such as "Ultimate analysis (daf)", heads the rows below it."""
    groups = [""] * len(labels)
    for row, below in pairwise(rows):
        if row.cell(at) and not any(row.cells[first:]) and not recognise(0, row.cell(at), ALL_FIELDS).field:
            groups[below.line - 1], labels[row.line - 1] = row.cell(at), ""
    return groups


def _head_the_top_rows(rows: list[Row], columns: list[list[str]], at: int, first: int) -> None:
    """The rows above the first quantity name each column's sample or basis, under whatever label."""
    fields = [recognise(0, row.cell(at), ALL_FIELDS).field for row in rows]
    headings: dict[str, Row] = {}
    most_names = 0
    for row, field in zip(rows, fields, strict=True):
        if field and field.units:
            break
        if (field and field.dimension != "text") or not (cells := list(filter(None, row.cells[first:]))):
            continue
        if 2 * sum(bool(basis_named(cell)) and len(cell) > 1 for cell in cells) > len(cells):
            headings["Basis"] = row
        elif SAMPLE not in fields and len(set(cells)) > most_names and not NO_NAME.fullmatch(plain(cells[0])):
            headings["Sample"], most_names = row, len(set(cells))
    for heading, row in headings.items():
        for index in range(first):
            columns[index][row.line - 1] = heading if index == at else ""
