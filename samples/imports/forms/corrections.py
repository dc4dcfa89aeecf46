"""Correcting how one file is read."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from samples.imports.choices import HINT_CHOICES, PART_LABELS
from samples.imports.fields import FIELDS
from samples.imports.models import CONSTANTS, ImportFile, Kind

from .columns import FROM_THE_FILE, ColumnsForm, name_of
from .destination import DestinationForm

RELATIONS = ("calibration", "customer", "profile", "calorimeter", "bomb")
OF_FIRINGS = ("sample", "calibration", "calorimeter", "bomb", *CONSTANTS.by_key)
OF_TRACES = ("time_unit", "temperature_unit", "fired_at", "mass_g")
# What has no bearing on a kind of file. One that could not be read at all is asked everything.
NOT_ASKED = {
    "trace": ("date_order",),
    "runs": OF_TRACES,
    "parr": OF_TRACES,
    "samples": (*OF_FIRINGS, *OF_TRACES),
    "analyses": (*OF_FIRINGS[1:], *OF_TRACES, "date_order"),
    "weighings": (*OF_FIRINGS[1:], *OF_TRACES),
}
# These are offered only for a file that has raised the question.
ASKED_ON_DEMAND = {
    "basis",
    "moisture",
    "fractions",
    "hydrogen_includes_moisture",
    "ashing_c",
    "duplicates",
    "named_sample",
    "unnamed_rows",
}


class CorrectionForm(ColumnsForm, DestinationForm):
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
        kinds = [self.kind_read] if self.kind_read in FIELDS else []
        self.add_columns(item.preview.get("columns", []), [*kinds, *(FIELDS if self.is_doubtful else ())])
        not_asked = set(NOT_ASKED.get(self.kind_read, ()))
        if self.is_doubtful and not all(column["field"] for column in self.columns):
            not_asked &= set(NOT_ASKED["runs"])
        for name in not_asked:
            if not self.initial.get(name):
                self.fields.pop(name, None)
        reading = (_("How to read it"), ["kind", *PART_LABELS, *HINT_CHOICES])
        self.sections = [*self.destination_sections(), reading, (_("Next time"), ["profile_name"])]

    def _add_hints(self) -> None:
        preview = self.item.preview
        asked = {
            each["hint"] for each in (preview.get("question"), *preview.get("open_questions", [])) if each
        }
        self.add_hints(
            name for name in HINT_CHOICES if name not in ASKED_ON_DEMAND - asked - set(self.initial)
        )
        if preview.get("sheet") or not self.kind_read:
            asked.add("sheet")
        for name, label in PART_LABELS.items():
            if name in asked or self.initial.get(name):
                self.fields[name] = forms.CharField(label=label, required=False, max_length=100)

    def instructions(self) -> dict[str, Any]:
        others = {"profile_name", *map(name_of, self.columns)}
        cleaned = {name: value for name, value in self.cleaned_data.items() if name not in others}
        chosen = self.chosen_columns(self.item.hints.get("columns", {}))
        if cleaned["kind"] not in ("", self.kind_read):
            fitting = {"", *(field.name for field in FIELDS.get(cleaned["kind"], ()))}
            chosen = {key: choice for key, choice in chosen.items() if choice.partition(":")[0] in fitting}
        return cleaned | {"columns": chosen}
