"""Rows as people lay them out: a template's unused ones, and a sample named once for its replicates."""

import re
from collections.abc import Iterator
from itertools import pairwise

from django.utils.translation import gettext as _

from lab.tabular import AmbiguousFile, Column, Problem, Table
from lab.tabular.cells import is_formula_error, is_placeholder, is_statistic, is_value
from lab.tabular.fields import recognise
from lab.tabular.grid import Row
from lab.tabular.headers import UNIT_LABEL
from lab.tabular.layout import EXTREMES, MEAN, TOTALS, some_lines
from lab.tabular.records import NO_VALUE
from lab.tabular.units import find_unit

from .choices import HINT_CHOICES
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
DITTO = re.compile(
    r"""["〃„“”]|''|-+ ?(?://|["«»]) ?-+|ditto|dito|do\.|dup\.?|duplicate|repeat|то же""", re.I
)
WITH_SPREAD = re.compile(r"([\d.,]+) ?(?:%? ?\(?(?:±|\+/-) ?[\d.,]+\)? ?(%)?|\([\d.,]+\)) ?[a-h]{0,3}")
NOT_GIVEN = re.compile(r"n[./]? ?[adbmr]\.?|b\.?d\.?l\.?|< ?(?:lo[dq]|dl|bg|nwg)|н[./] ?[до]\.?", re.I)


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
    # The first of the merged rows may have been left out, as unused.
    tops = {row.line: row for row in table.grid.rows if table.header and row.line > table.header.line}
    tops |= {row.line: row for row in table.rows}
    for area in table.grid.merged if table.rows else ():
        if not (column := read.get(area.left)) or area.top not in tops or not column.field:
            continue
        cell = tops[area.top].cell(area.left)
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


def keep_names_of_rows_left_out(table: Table, named: Column) -> None:
    """A sample may be named only beside its mean or an unused row. The rows below are still its own."""
    places = {row.line: at for at, row in enumerate(table.rows)}
    name = ""
    for row in table.grid.rows:
        cell = row.cell(named.index)
        if row.line in places:
            if name and not cell:
                table.rows[places[row.line]] = _with_cell(table.rows[places[row.line]], named.index, name)
            name = ""
        elif cell and table.header and row.line > table.header.line and _is_a_name(cell, row):
            name = cell


def _is_a_name(cell: str, row: Row) -> bool:
    is_label = is_statistic(cell) or MEAN.search(cell) or cell.casefold().rstrip(".:") in TOTALS | EXTREMES
    has_figures = any(is_value(other) or is_placeholder(other) for other in row.cells if other != cell)
    return has_figures and not (is_label or is_placeholder(cell) or cell.startswith("# "))


def leave_out_group_titles(table: Table, kind: str, named: Column) -> None:
    """A row with nothing but a name heads the rows below. Those without a name of their own take it."""
    titles = [at for at, row in enumerate(table.rows) if row.filled == [row.cell(named.index)]]
    naming = [at for at in titles if at + 1 < len(table.rows) and not table.rows[at + 1].cell(named.index)]
    for at in naming:
        table.rows[at + 1] = _with_cell(table.rows[at + 1], named.index, table.rows[at].cell(named.index))
    if kind != "analyses":  # a name without a mass may be a row that someone forgot to fill in
        titles = naming
    table.leave_out(
        [table.rows[at] for at in titles], _("These rows hold no figures and were left out: %(rows)s.")
    )


def is_written_once(table: Table, column: Column) -> bool:
    """A table that writes a name twice in a row names every row. An empty cell there was forgotten."""
    names = table.column(column.index)
    return not any(name and name == following for name, following in pairwise(names))


def repeat_names(table: Table, column: Column, once: bool, answer: str) -> list[AmbiguousFile]:
    """A row without a name belongs to the sample above it. Gives a question where that is not sure."""
    names = table.column(column.index)
    if all(names) and not any(map(DITTO.fullmatch, names)):
        return []
    doubtful = _unsure_lines(table, column) if once else {row.line for row in table.rows}
    doubtful |= {
        area.bottom + 1 for area in table.grid.merged if area.left == column.index and area.bottom > area.top
    }
    filled, asked, name, is_sure = [], [], "", True
    for at, row in enumerate(table.rows):
        if (cell := names[at]) and not (name and DITTO.fullmatch(cell)):
            name, is_sure = cell, True
            continue
        is_sure = bool(cell) or (is_sure and row.line not in doubtful)
        if name and (is_sure or answer == "above"):
            table.rows[at] = _with_cell(row, column.index, name)
            filled.append(row.line)
        elif name and not answer:
            asked.append(row.line)
    if filled:
        note = _("These rows name no sample, and were given the sample of the row above: %(rows)s.")
        table.notes.append(note % {"rows": some_lines(filled)})
    message = _("These rows name no sample: %(rows)s. Does each belong to the sample named above it?")
    choices = list(HINT_CHOICES["unnamed_rows"])
    return [AmbiguousFile(message % {"rows": some_lines(asked)}, "unnamed_rows", choices)] if asked else []


def _unsure_lines(table: Table, column: Column) -> set[int]:
    """Rows after a gap, if gaps are how this table parts its samples. All, if its first row has no name."""
    if not table.rows[0].cell(column.index):
        return {row.line for row in table.rows}
    steps = {row.line: row.line - above.line for above, row in pairwise(table.rows)}
    usual_step = min(steps.values(), default=1)
    after_gap = {line for line, step in steps.items() if step > usual_step}
    named = {row.line for row in table.rows[1:] if row.cell(column.index)}
    return after_gap if named <= after_gap else set()


def repeat_days(table: Table, column: Column) -> None:
    """A date that is written once for the runs of a day. Otherwise they would count as fired now."""
    cells = table.column(column.index)
    if not is_written_once(table, column) or any(":" in cell for cell in cells):
        return
    filled = []
    for at in range(1, len(cells)):
        if not cells[at] and (day := table.rows[at - 1].cell(column.index)):
            table.rows[at] = _with_cell(table.rows[at], column.index, day)
            filled.append(table.rows[at].line)
    if filled:
        note = _("These rows have no date, and were given the date of the row above: %(rows)s.")
        table.notes.append(note % {"rows": some_lines(filled)})


def apply_units_of_rows(table: Table, columns: list[Column]) -> list[Column]:
    """A column "Unit" gives each row's unit to the results whose heading names none. Returns that column."""
    found = [c for c in columns if not c.field and UNIT_LABEL.fullmatch(c.heading)]
    if len(found) != 1:
        return []
    units, applied = table.column(found[0].index), []
    for column in columns:
        field = column.field
        if not field or field.dimension not in ("percent", "calorific value") or field.name == "aid_j_g":
            continue
        if recognise(0, column.heading, (field,)).unit or not any(
            find_unit(field.dimension, u) for u in set(units)
        ):
            continue
        applied = found
        for at, (cell, unit) in enumerate(zip(table.column(column.index), units, strict=True)):
            if unit and cell[-1:].isdigit():
                table.rows[at] = _with_cell(table.rows[at], column.index, type(cell)(f"{cell} {unit}"))
    return applied


def keep_only_figures(table: Table, columns: list[Column]) -> None:
    """Papers write an analysis as 12.1 ± 0.2, and one that they lack as n.d."""
    with_spread, not_given = set(), set()
    for column in (c for c in columns if c.field and c.field.name in ANALYSIS_COLUMNS):
        for at, cell in enumerate(table.column(column.index)):
            if found := WITH_SPREAD.fullmatch(cell):
                with_spread.add(table.rows[at].line)
                table.rows[at] = _with_cell(table.rows[at], column.index, found[1] + (found[2] or ""))
            elif NOT_GIVEN.fullmatch(cell):
                not_given.add(table.rows[at].line)
                table.rows[at] = _with_cell(table.rows[at], column.index, "")
    for lines, note in (
        (with_spread, _("Figures after ± were left out, in these rows: %(rows)s.")),
        (not_given, _("Cells such as “n.d.” were read as empty, not as zero, in these rows: %(rows)s.")),
    ):
        table.notes += [note % {"rows": some_lines(sorted(lines))}] if lines else []


def _with_cell(row: Row, index: int, cell: str) -> Row:
    return Row(
        row.line, [cell if at == index else row.cell(at) for at in range(max(len(row.cells), index + 1))]
    )
