"""Saying what each column of a table holds, for a file and for pasted rows alike."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from lab.forms.base import Form
from lab.tabular import Field
from samples.imports.choices import HINT_CHOICES, HINT_LABELS
from samples.imports.fields import FIELDS
from samples.imports.models import Kind

FROM_THE_FILE = _("As the file says")


class ColumnsForm(Form):
    """`columns` are those of a preview. The page sets them in a table: see imports/_columns.html."""

    columns: list[dict[str, Any]] = []

    def add_hints(self, names: Iterable[str]) -> None:
        for name in names:
            choices = [("", FROM_THE_FILE), *HINT_CHOICES[name].items()]
            self.fields[name] = forms.ChoiceField(label=HINT_LABELS[name], required=False, choices=choices)

    def add_columns(self, columns: list[dict[str, Any]], kinds: Iterable[str]) -> None:
        """Each offers the fields of these kinds of table, and starts at its proposal if it has one."""
        self.columns = columns
        offered: dict[str, tuple[str, Field]] = {}
        for kind in kinds:
            offered |= {field.name: (kind, field) for field in FIELDS[kind] if field.name not in offered}
        for column in columns:
            initial = column.get("proposal") or current_choice(column)
            groups: dict[Any, list[tuple[str, Any]]] = {}
            for kind, field in offered.values():
                groups.setdefault(Kind(kind).label, []).extend(_choices(field, initial))
            self.fields[name_of(column)] = forms.ChoiceField(
                label=gettext("Column %(number)s holds") % column,
                required=False,
                choices=[("", _("Leave out")), *groups.items()],
                initial=initial,
            )

    def column_rows(self) -> list[tuple[dict[str, Any], forms.BoundField]]:
        return [(column, self[name_of(column)]) for column in self.columns]

    def laid_out(self) -> Iterator[Any]:
        names = set(map(name_of, self.columns))
        sections = (
            (title, [f for f in fields if f.name not in names]) for title, fields in super().laid_out()
        )
        return ((title, fields) for title, fields in sections if fields)

    def chosen_columns(self, earlier: Mapping[str, str]) -> dict[str, str]:
        """Only the columns that were changed or asked about are fixed; the rest stay with their headings."""
        headings, chosen = Counter(column["heading"] for column in self.columns), dict(earlier)
        for column in self.columns:
            choice, place = self.cleaned_data[name_of(column)], f"#{column['number']}"
            if choice != current_choice(column) or column.get("is_unsure"):
                is_named = column["heading"] and headings[column["heading"]] == 1 and place not in chosen
                chosen[column["heading"] if is_named else place] = choice
        return chosen


def name_of(column: Mapping[str, Any]) -> str:
    return f"column_{column['number']}"


def current_choice(column: Mapping[str, Any]) -> str:
    return ":".join(filter(None, [column["field"], column["unit"]]))


def _choices(field: Field, current: str) -> Iterator[tuple[str, Any]]:
    is_current = field.name == current.partition(":")[0]
    # A unit may also stand in each cell, and a trace's time may be that of a clock.
    if not field.units or field.dimension == "time" or field.name == current:
        yield field.name, field.label
    # Forty analyses in four units each would bury the rest of the list.
    for unit in field.units if is_current or field.dimension != "percent" else field.units[:1]:
        yield f"{field.name}:{unit.symbol}", f"{field.label}, {unit.symbol}"
