"""Samples from cells copied out of a spreadsheet."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from lab.tabular import AmbiguousFile, Hints, Problem, Table, UnreadableFile, match_columns
from lab.tabular.decoding import decode
from lab.tabular.delimited import split_text
from lab.tabular.hints import NO_HINTS
from lab.tabular.layout import table_from, table_in
from lab.tabular.limits import check_size
from samples.forms.selection import MOST_CHOSEN
from samples.models import Sample
from samples.services.samples import drafted

from .fields import FIELDS
from .models import HINT_NAMES
from .name_matching import Names
from .reading import NO_SETTINGS
from .reshaping import reshaped
from .two_bases import UNCHECKED
from .understanding import understand

WITHOUT_HEADINGS = {"#1": "description", "#2": "customer_reference", "#3": "fuel"}


@dataclass(frozen=True)
class Paste:
    """The samples are drafts, for `save_samples`. The first `notes` are the open `questions`."""

    samples: list[Sample]
    notes: list[str]
    questions: list[AmbiguousFile] = field(default_factory=list)


def pasted_table(text: str, *, has_headings: bool = False) -> Table:
    """Spreadsheets put tabs between cells. A comma separates cells only under headings that it separates."""
    check_size(len(text))
    top = [
        cell for line in text.strip().splitlines()[:3] for cell in re.split(r"[,;|]", line) if cell != line
    ]
    is_delimited = (
        "\t" not in text and sum(c.field is not None for c in match_columns(top, FIELDS["samples"], {})) > 1
    )
    grid = split_text(decode(text), "" if is_delimited else "\t")
    if not grid.rows:
        raise UnreadableFile(_("There are no rows."))
    table = reshaped(table_in(grid, FIELDS["samples"]), NO_HINTS)
    if len(grid.rows) > 1 and any(
        column.field for column in match_columns(table.headings, FIELDS["samples"], {})
    ):
        return table
    return table_from(grid, has_header=has_headings)


def read_paste(text: str, *, table: Table | None = None, has_headings: bool = False, **shared: Any) -> Paste:
    """`shared` holds any hints, and the fields that serve each row that lacks its own.

    A caller that already has the text's `table` passes it. One error at `text` names every bad cell;
    its code is the hint that would settle it, if there is one.
    """
    hints = Hints(**{name: shared.pop(name) for name in HINT_NAMES if name in shared})
    try:
        table = table or pasted_table(text, has_headings=has_headings)
        is_usual = not any(table.headings) and not hints.columns
        hints = replace(hints, columns=WITHOUT_HEADINGS) if is_usual else hints
        contents = understand("", table, "samples", hints, NO_SETTINGS)
    except UnreadableFile as error:
        raise ValidationError({"text": ValidationError(str(error), getattr(error, "hint", None))}) from error
    records = contents.records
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
        raise ValidationError({"text": [str(each) for each in sorted(problems, key=lambda p: p.line or 0)]})
    notes = list(map(str, contents.questions))
    if is_usual:
        notes.append(_("There are no headings, so the columns are read as description, reference and fuel."))
    return Paste(samples, notes + contents.notes, contents.questions)


def _fields(values: Mapping[str, Any], shared: Mapping[str, Any], names: Names) -> dict[str, Any]:
    if "description" not in values:
        raise ValidationError({"description": _("This row has no description.")})
    return {
        **shared,
        **{name: value for name, value in values.items() if name != UNCHECKED},
        "customer": names.customer(values.get("customer"), shared.get("customer")),
        "method": names.method(values.get("method"), shared.get("method")),
    }
