"""Correcting how one file is read."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from lab.tabular import Field
from samples.imports.choices import HINT_CHOICES, HINT_LABELS
from samples.imports.fields import FIELDS
from samples.imports.models import CONSTANTS, ImportFile, Kind

from .destination import FROM_THE_FILE, DestinationForm

RELATIONS = ("calibration", "customer", "profile", "calorimeter", "bomb")
OF_FIRINGS = ("sample", "calibration", "calorimeter", "bomb", *CONSTANTS.by_key)
OF_TRACES = ("time_unit", "temperature_unit", "fired_at", "mass_g")
# What has no bearing on a kind of file. One that could not be read at all is asked everything.
NOT_ASKED = {
    "trace": ("date_order",),
    "runs": OF_TRACES,
    "parr": OF_TRACES,
    "samples": (*OF_FIRINGS, *OF_TRACES),
    "analyses": (*OF_FIRINGS, *OF_TRACES, "date_order", "customer", "method"),
}


class CorrectionForm(DestinationForm):
    kind = forms.ChoiceField(
        label=_("Kind of file"), required=False, choices=[("", FROM_THE_FILE), *Kind.choices]
    )
    fired_at = forms.DateTimeField(label=_("Fired"), required=False, help_text=_("Now, when empty."))
    profile_name = forms.CharField(
        label=_("Keep as the profile"),
        required=False,
        max_length=100,
        help_text=_("Name the instrument, and its next files are read in this way."),
    )
    revision = forms.IntegerField(widget=forms.HiddenInput)

    def __init__(self, *args: Any, item: ImportFile, **kwargs: Any) -> None:
        kwargs["initial"] = {
            **{name: getattr(item, f"{name}_id") for name in RELATIONS},
            **{name: getattr(item, name) for name in ("kind", "method", "fired_at", "revision")},
            **item.hints,
            **item.constants,
            "sample": item.sample.number if item.sample else "",
        }
        super().__init__(*args, **kwargs)
        self.item, self.kind_read = item, item.preview.get("kind", "")
        # A layout that we have never seen may have been taken for the wrong kind of file.
        self.is_doubtful = not item.kind and item.preview.get("problem_count")
        self._add_hints()
        self.columns = item.preview.get("columns", [])
        for column in self.columns:
            self._add_column(column)
        not_asked = set(NOT_ASKED.get(self.kind_read, ()))
        if self.is_doubtful and not all(column["field"] for column in self.columns):
            not_asked &= set(NOT_ASKED["runs"])
        for name in not_asked:
            if not self.initial.get(name):
                self.fields.pop(name, None)
        reading = (_("How to read it"), ["kind", "sheet", *HINT_CHOICES])
        self.sections = [*self.destination_sections(), reading, (_("Next time"), ["profile_name"])]

    def _add_hints(self) -> None:
        for name, choices in HINT_CHOICES.items():
            self.fields[name] = forms.ChoiceField(
                label=HINT_LABELS[name], required=False, choices=[("", FROM_THE_FILE), *choices.items()]
            )
        if self.item.preview.get("sheet") or not self.kind_read or self.initial.get("sheet"):
            self.fields["sheet"] = forms.CharField(
                label=_("Sheet of the workbook"), required=False, max_length=100
            )

    def _add_column(self, column: dict[str, Any]) -> None:
        current = ":".join(filter(None, [column["field"], column["unit"]]))
        choices: list[tuple[Any, Any]] = [("", _("Leave out"))]
        offered: set[Field] = set()
        for kind in (self.kind_read, *(FIELDS if self.is_doubtful else ())):
            if fields := [field for field in FIELDS[kind] if field not in offered]:
                choices.append(
                    (Kind(kind).label, [choice for f in fields for choice in _choices(f, current)])
                )
                offered.update(fields)
        label = gettext("Column %(number)s holds") % column
        self.fields[_name_of(column)] = forms.ChoiceField(
            label=label, required=False, choices=choices, initial=current
        )

    def column_rows(self) -> list[tuple[dict[str, Any], forms.BoundField]]:
        return [(column, self[_name_of(column)]) for column in self.columns]

    def laid_out(self) -> Iterator[Any]:
        """Without the columns, which the page sets in a table."""
        return ((title, fields) for title, fields in super().laid_out() if title)

    def instructions(self) -> dict[str, Any]:
        """Only the columns that were changed are pinned; the rest stay with their headings."""
        cleaned = dict(self.cleaned_data)
        del cleaned["profile_name"]
        headings = Counter(column["heading"] for column in self.columns)
        chosen = dict(self.item.hints.get("columns", {}))
        for column in self.columns:
            choice, place = cleaned.pop(_name_of(column)), f"#{column['number']}"
            if _name_of(column) in self.changed_data:
                is_named = column["heading"] and headings[column["heading"]] == 1 and place not in chosen
                chosen[column["heading"] if is_named else place] = choice
        if cleaned["kind"] not in ("", self.kind_read):
            fitting = {"", *(field.name for field in FIELDS.get(cleaned["kind"], ()))}
            chosen = {key: choice for key, choice in chosen.items() if choice.partition(":")[0] in fitting}
        return cleaned | {"columns": chosen}


def _name_of(column: dict[str, Any]) -> str:
    return f"column_{column['number']}"


def _choices(field: Field, current: str) -> Iterator[tuple[str, Any]]:
    # A unit may also stand in each cell, and a trace's time may be that of a clock.
    if not field.units or field.dimension == "time" or field.name == current:
        yield field.name, field.label
    for unit in field.units:
        yield f"{field.name}:{unit.symbol}", f"{field.label}, {unit.symbol}"
