"""Samples from cells copied out of a spreadsheet."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from lab.tables import Problem, Records, UnreadableFile
from samples.forms.selection import MOST_CHOSEN
from samples.imports.reading import pasted_samples
from samples.models import Sample
from samples.names import Names
from samples.services.samples import drafted

USUAL_HEADINGS = ("Description", "Reference", "Fuel")


@dataclass(frozen=True)
class Paste:
    """The samples are drafts, for `save_samples`."""

    samples: list[Sample]
    notes: list[str]


def read_paste(text: str, **shared: Any) -> Paste:
    """`shared` fields serve each row that lacks its own. One error at `text` names every bad cell."""
    records, added_lines = _records(text)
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
    notes = []
    if added_lines:
        notes.append(_("There are no headings, so the columns are read as description, reference and fuel."))
    if unused := [column.label for column in records.columns if not column.field and column.heading]:
        text = _("These columns were not recognised and are left out: %(columns)s.")
        notes.append(text % {"columns": ", ".join(unused)})
    return Paste(samples, notes)


def _records(text: str) -> tuple[Records, int]:
    """The rows, and how many lines of headings had to be put above them."""
    first_line = text.strip("\r\n").partition("\n")[0]
    try:
        records = pasted_samples(text)
        if any(column.field for column in records.columns):
            return records, 0
    except UnreadableFile as error:
        if "\n" in text.strip():
            raise ValidationError({"text": str(error)}) from error
    headings = USUAL_HEADINGS[: first_line.count("\t") + 1]
    try:
        return pasted_samples("sep=\t\n" + "\t".join(headings) + "\n" + text), 2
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
