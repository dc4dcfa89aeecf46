"""Tables that do not have a column for each quantity, laid out again so that they do."""

import re
from collections import defaultdict
from collections.abc import Collection
from dataclasses import replace
from itertools import chain, pairwise, takewhile

from django.utils.translation import gettext as _

from lab.tabular import AmbiguousFile, Column, Hints, Table, match_columns
from lab.tabular.cells import heads_statistics, is_value
from lab.tabular.fields import recognise
from lab.tabular.grid import Grid, Row
from lab.tabular.headers import REPLICATE, ROW_LABEL, UNIT_LABEL
from lab.tabular.layout import some_lines, table_in
from lab.tabular.limits import MAX_COLUMNS
from lab.tabular.units import words

from .fields import ALL_FIELDS
from .fields.analysis_headings import basis_named, read_analysis_heading
from .fields.runs import RUN_FIELDS, SAMPLE
from .kinds import OF_A_FIRING

MOST_LABEL_COLUMNS = 3
MOST_TOP_ROWS = 4
QUANTITY_HEADING = re.compile(
    r"parameter|property|analyte|analysis|component|determinand|element|test|quantity|показатель|параметр"
)
VALUE_HEADING = re.compile(r"(results?|values?|content|ergebnis|wert|messwert|результат|значение)( %)?")
# These head a column of figures, but name no sample.
NO_NAME = re.compile(rf"({VALUE_HEADING.pattern}|trial|run|rep(licate)?|test|versuch|messung|опыт) ?\d*")
# These head a column that says something about each quantity, and holds no results.
REMARK = re.compile(
    r"(test )?methode?|standard|norm|limits?|spec(ification)?|det(ection)? lim(it)?|uncertainty|lab|date"
    r"|remarks?|grenzwert|verfahren|метод|норма"
)
SET_NUMBER = re.compile(r"(?<![\w.,^-])#?[1-9](?![\w.,])")


def reshaped(table: Table, hints: Hints) -> Table:
    return _from_list(table) or _turned(table, hints) or _one_set_of_runs(table, hints) or table


def _one_set_of_runs(table: Table, hints: Hints) -> Table | None:
    """Several runs in a row: Mass 1, Result 1, Mass 2, Result 2. Each set of columns is read by itself."""
    bare = [" ".join(SET_NUMBER.sub(" ", REPLICATE.sub(" ", text)).split()) for text in table.headings]
    places: dict[str, list[int]] = defaultdict(list)
    for column in match_columns(bare, RUN_FIELDS, {}):
        if column.field and not heads_statistics(column.heading) and any(table.column(column.index)):
            places[column.field.name].append(column.index)
    count = len(places["mass_g"])
    is_chosen = any(choice.partition(":")[0] == "mass_g" for choice in hints.columns.values())
    if count < 2 or is_chosen or not any(len(places[name]) == count for name in OF_A_FIRING):
        return None
    numbers = [str(number) for number in range(1, count + 1)]
    if hints.part not in numbers:
        message = _(
            "The runs stand side by side, in %(count)s sets of columns. Say which to read. "
            "For the next one, import the file again."
        )
        raise AmbiguousFile(message % {"count": count}, "part", numbers)
    sets = [indexes for indexes in places.values() if len(indexes) == count]
    own = {indexes[int(hints.part) - 1] for indexes in sets}
    others = set(chain(*sets)) - own
    note = _("These columns belong to other runs and are left out: %(columns)s.")
    labels = ", ".join(Column(at, table.headings[at]).label for at in sorted(others))
    chosen = replace(
        table,
        headings=_without(
            others, [bare[at] if at in own else text for at, text in enumerate(table.headings)]
        ),
        rows=[Row(row.line, _without(others, row.cells)) for row in table.rows],
        notes=[*table.notes, note % {"columns": labels}],
    )
    measured = own - set(places["sample"])
    chosen.leave_out(
        [row for row in chosen.rows if not any(map(row.cell, measured))],
        _("These rows hold no figures and were left out: %(rows)s."),
    )
    return chosen


def _without(columns: Collection[int], cells: list[str]) -> list[str]:
    """The other cells keep their places."""
    return ["" if at in columns else cell for at, cell in enumerate(cells)]


def _from_list(table: Table) -> Table | None:
    """A row for each result, as laboratory systems export them: Sample, Parameter, Result, Unit, Basis."""

    def column(pattern: re.Pattern[str]) -> int | None:
        found = (at for at, text in enumerate(table.headings) if pattern.fullmatch(_plain(text)))
        return next(found, None)

    named = [c.index for c in match_columns(table.headings, (SAMPLE,), {}) if c.field]
    quantity, value = column(QUANTITY_HEADING), column(VALUE_HEADING)
    if quantity is None or value is None or len(named) != 1:
        return None
    unit = column(UNIT_LABEL)
    details = [at for at, text in enumerate(table.headings) if ROW_LABEL.fullmatch(text) and at != unit]
    per_cent = ["%"] if "%" in table.headings[value] and unit is None else []
    own = [named[0]] if unit is None else [named[0], unit]  # these stay with each row

    def label_of(row: Row) -> str:
        label = " ".join(filter(None, [*map(row.cell, [quantity, *details]), *per_cent]))
        in_full = label if unit is None else f"{label} {row.cell(unit)}"
        return label if read_analysis_heading(in_full) else in_full  # V in mg/kg is vanadium

    spellings: dict[object, str] = {}  # "Ash db" and "ash, dry" are one column
    labels = [
        spellings.setdefault(read_analysis_heading(each) or each, each) for each in map(label_of, table.rows)
    ]
    places = {label: at for at, label in enumerate(dict.fromkeys(labels))}
    if len(places) > MAX_COLUMNS or not any(map(read_analysis_heading, places)):
        return None
    unused = (Column(at, text) for at, text in enumerate(table.headings))
    used = (*own, quantity, value, *details)
    return replace(
        table,
        grid=replace(table.grid, merged=[]),
        header=None,
        headings=[*(table.headings[at] for at in own), *places],
        rows=[
            Row(row.line, [*map(row.cell, own), *[""] * places[label], row.cell(value)])
            for row, label in zip(table.rows, labels, strict=True)
        ],
        notes=[
            *table.notes,
            *table.unused_columns_note(each for each in unused if each.index not in used),
            _("The file has a row for each result. Each quantity was read as a column."),
        ],
    )


def _turned(table: Table, hints: Hints) -> Table | None:
    """The quantities down the side, and a column for each sample or run."""
    rows = table.grid.rows
    if rows[-1].line > MAX_COLUMNS or _has_headed_figures(table):
        return None
    at = max(range(MOST_LABEL_COLUMNS), key=lambda index: _count_labels(rows, index))
    if _count_labels(rows, at) < 2:
        return None
    width = max(len(row.cells) for row in rows)
    top = list(takewhile(lambda row: not _names_figures(row.cell(at)), rows[:MOST_TOP_ROWS]))
    remarks = [i for i in range(at + 1, width) if any(REMARK.fullmatch(_plain(r.cell(i))) for r in top)]
    rows = [Row(row.line, _without(remarks, row.cells)) for row in rows]
    has_figures = [any(is_value(row.cell(index)) for row in rows) for index in range(width)]
    if (first := next((index for index in range(at + 1, width) if has_figures[index]), None)) is None:
        return None
    columns = [[""] * rows[-1].line for _index in range(width)]
    for row in rows:
        for index, cell in enumerate(row.cells):
            columns[index][row.line - 1] = cell
    groups = _take_groups(rows, columns[at], at, first)
    _head_the_top_rows(rows, columns, at, first)
    grid = Grid([], table.grid.encoding, table.grid.rival_encodings, "\t", table.grid.sheet)
    grid.add(at, groups)
    for index, cells in enumerate(columns):
        grid.add(index + 1, cells)
    turned = table_in(grid, ALL_FIELDS, hints)
    if any(groups) and turned.titles:  # the groups add nothing to the headings
        turned = table_in(replace(grid, rows=grid.rows[1:]), ALL_FIELDS, hints)
    turned.grid = replace(grid, separator=table.grid.separator, is_turned=True)
    turned.header = None  # it has no row in the file
    note = _(
        "The file has its headings down the side, so the table was turned. "
        "In messages, “row” means a column of the file, and “column” a row."
    )
    turned.notes = [note, *turned.notes]
    if remarks:
        note = _("These rows are comments, totals or repeated headings, and were left out: %(rows)s.")
        turned.notes.append(note % {"rows": some_lines([index + 1 for index in remarks])})
    turned.leave_out(
        [row for row in turned.rows if not any(map(is_value, row.cells))],
        _("These rows hold no figures and were left out: %(rows)s."),
    )
    return turned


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
        elif (
            SAMPLE not in fields and len(set(cells)) > most_names and not NO_NAME.fullmatch(_plain(cells[0]))
        ):
            headings["Sample"], most_names = row, len(set(cells))
    for heading, row in headings.items():
        for index in range(first):
            columns[index][row.line - 1] = heading if index == at else ""


def _plain(text: str) -> str:
    return " ".join(words(text))
