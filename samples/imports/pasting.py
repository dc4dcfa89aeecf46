"""Samples from cells copied out of a spreadsheet."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from lab.tabular import Problem, Records, Table, UnreadableFile, match_columns
from lab.tabular.hints import NO_HINTS
from lab.tabular.layout import some_lines
from samples.forms.selection import MOST_CHOSEN
from samples.imports.fields import FIELDS
from samples.imports.name_matching import Names
from samples.imports.reading import pasted_samples
from samples.imports.understanding import find_table
from samples.models import Sample
from samples.services.samples import drafted

USUAL_HEADINGS = ("Description", "Reference", "Fuel")


@dataclass(frozen=True)
class Paste:
    """The samples are drafts, for `save_samples`."""

    samples: list[Sample]
    notes: list[str]


def read_paste(text: str, **shared: Any) -> Paste:
    """`shared` fields serve each row that lacks its own. One error at `text` names every bad cell."""
    table, records, added_lines = _read(text)
    if len(records.rows) > MOST_CHOSEN:
        message = _("Paste up to %(count)s samples at a time, or import them as a file.")
        raise ValidationError({"text": message % {"count": MOST_CHOSEN}})
    shared = {name: value for name, value in shared.items() if value}
    names, problems = Names(), list(records.problems)
    samples = []
    for record in records.rows:
        try:
            samples.append(drafted(_fields(record.values, shared, names)))
        except ValidationError as error:
            for name, errors in error.update_error_dict({}).items():
                message = " ".join(ValidationError(errors).messages)
                problems.append(Problem(record.line, records.label(name), message))
    if problems:
        problems.sort(key=lambda problem: problem.line or 0)
        lines = [Problem(p.line and p.line - added_lines, p.column, p.message) for p in problems]
        raise ValidationError({"text": [str(line) for line in lines]})
    return Paste(samples, list(_notes(table, records, added_lines)))


def _notes(table: Table, records: Records, added_lines: int) -> Iterator[str]:
    """Whatever was pasted and is not used must be named."""
    if added_lines:
        yield _("There are no headings, so the columns are read as description, reference and fuel.")
    if unused := [c.label for c in records.columns if not c.field and any(table.column(c.index))]:
        text = _("These columns were not recognised and are left out: %(columns)s.")
        yield text % {"columns": ", ".join(unused)}
    used = {row.line for row in (table.header, *table.rows) if row}
    if left_out := [row.line - added_lines for row in table.grid.rows if row.line not in used]:
        text = _("These rows are comments, totals or repeated headings, and were left out: %(rows)s.")
        yield text % {"rows": some_lines(left_out)}


def _read(text: str) -> tuple[Table, Records, int]:
    """The cells, their values, and how many lines of headings had to be put above them."""
    try:
        table, added_lines = find_table(text, NO_HINTS, "samples")[0], 0
        columns = match_columns(table.headings, FIELDS["samples"], {})
        if "\n" not in text.strip() or not any(column.field for column in columns):
            width = 1 + max(line.count("\t") for line in text.splitlines())
            text = "sep=\t\n" + "\t".join(USUAL_HEADINGS[:width]) + "\n" + text
            table, added_lines = find_table(text, NO_HINTS, "samples")[0], 2
        return table, pasted_samples(text), added_lines
    except UnreadableFile as error:
        raise ValidationError({"text": str(error)}) from error


def _fields(values: Mapping[str, Any], shared: Mapping[str, Any], names: Names) -> dict[str, Any]:
    if "description" not in values:
        raise ValidationError({"description": _("This row has no description.")})
    return {
        **shared,
        **values,
        "customer": names.customer(values.get("customer"), shared.get("customer")),
        "method": names.method(values.get("method"), shared.get("method")),
    }
