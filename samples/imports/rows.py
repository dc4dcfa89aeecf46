"""Rows as people lay them out: a template's unused ones, and a sample named once for its replicates."""

from collections.abc import Iterator
from itertools import pairwise

from django.utils.translation import gettext as _

from lab.tabular import Column, Problem, Table
from lab.tabular.cells import is_formula_error, is_placeholder
from lab.tabular.grid import Row
from lab.tabular.layout import some_lines
from lab.tabular.records import NO_VALUE

from .fields.samples import ANALYSIS_COLUMNS
from .fields.weighings import HEATING_FIELDS

# What belongs to one row alone. A template may have filled in everything else beforehand.
MEASURED = {
    "runs": {"mass_g", "rise_k", "initial_c", "final_c", "instrument_gross_j_g"},
    "analyses": set(ANALYSIS_COLUMNS),
    "samples": {"description", "customer_reference", *ANALYSIS_COLUMNS},
    "weighings": {"empty_g", "loaded_g", "portion_g", *(field.name for field in HEATING_FIELDS)},
}
MAY_BE_ZERO = ("sulfur", "chlorine", "nitrogen")


def leave_out_unused_rows(table: Table, kind: str, columns: list[Column]) -> None:
    measured = [c for c in columns if c.field and c.field.name in MEASURED[kind]]
    names = [c.index for c in columns if c.field and c.field.name == "sample"]
    zero_is_a_result = all(c.field and c.field.name.startswith(MAY_BE_ZERO) for c in measured)

    def is_unused(row: Row) -> bool:
        cells = [cell for column in measured if (cell := row.cell(column.index)) and cell not in NO_VALUE]
        if not all(map(is_placeholder, cells)):
            return False
        if not any((name := row.cell(index)) and not is_placeholder(name) for index in names):
            return any(map(is_placeholder, row.cells)) or not any(
                row.cell(c.index) for c in columns if c.field
            )
        # With a sample's name, an error may hide an observation.
        is_blank = not any(map(is_formula_error, cells)) and not (cells and zero_is_a_result)
        return is_blank and any(map(is_placeholder, row.cells))

    if measured:
        table.leave_out(
            list(filter(is_unused, table.rows)),
            _(
                "These rows hold no values, or only zeros and errors of formulas, and were left out: "
                "%(rows)s."
            ),
        )


def fill_merged_cells(table: Table, kind: str, columns: list[Column]) -> Iterator[Problem]:
    """A cell that is merged over several rows holds for each, unless each needs a measurement of its own."""
    read = {column.index: column for column in columns if column.field}
    places = {row.line: at for at, row in enumerate(table.rows)}
    for area in table.grid.merged:
        if not (column := read.get(area.left)) or area.top not in places or not column.field:
            continue
        cell = table.rows[places[area.top]].cell(area.left)
        below = [
            places[line]
            for line in range(area.top + 1, min(area.bottom, table.rows[-1].line) + 1)
            if line in places
        ]
        if cell and below and kind in ("runs", "weighings") and column.field.name in MEASURED[kind]:
            message = _(
                "This cell is merged over several rows. Give each row its own value, or leave the column out."
            )
            yield Problem(area.top, column.label, message)
        else:
            for at in below:
                table.rows[at] = _with_cell(table.rows[at], area.left, cell)


def needs_names_repeated(table: Table, column: Column) -> bool:
    """A table that writes a name twice in a row names every row. An empty cell there was forgotten."""
    names = table.column(column.index)
    return not any(name and name == following for name, following in pairwise(names))


def repeat_names(table: Table, column: Column) -> None:
    """A row without a name belongs to the sample of the row directly above it."""
    filled = []
    for at in range(1, len(table.rows)):
        above, row = table.rows[at - 1 : at + 1]
        if (
            row.cell(column.index) in ("", '"', "〃", "''")
            and above.cell(column.index)
            and row.line == above.line + 1
        ):
            table.rows[at] = _with_cell(row, column.index, above.cell(column.index))
            filled.append(row.line)
    if filled:
        note = _("These rows name no sample, and were given the sample of the row above: %(rows)s.")
        table.notes.append(note % {"rows": some_lines(filled)})


def _with_cell(row: Row, index: int, cell: str) -> Row:
    return Row(
        row.line, [cell if at == index else row.cell(at) for at in range(max(len(row.cells), index + 1))]
    )
