"""A row for each result, as laboratory systems export them: Sample, Parameter, Result, Unit, Basis."""

import re
from dataclasses import replace

from django.utils.translation import gettext as _

from lab.tabular import Column, Table, match_columns
from lab.tabular.grid import Row
from lab.tabular.headers import ROW_LABEL, UNIT_LABEL
from lab.tabular.limits import MAX_COLUMNS
from lab.tabular.units import plain
from samples.imports.fields.analysis_headings import read_analysis_heading
from samples.imports.fields.runs import SAMPLE

QUANTITY_HEADING = re.compile(
    r"parameter|property|analyte|analysis|component|determinand|element|test|quantity|показатель|параметр"
)
VALUE_HEADING = re.compile(r"(results?|values?|content|ergebnis|wert|messwert|результат|значение)( %)?")


def from_list(table: Table) -> Table | None:
    def column(pattern: re.Pattern[str]) -> int | None:
        found = (at for at, text in enumerate(table.headings) if pattern.fullmatch(plain(text)))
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
