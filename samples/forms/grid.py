"""Moisture and composition of many samples at once."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

import calorimetry
from lab.forms.base import Form
from lab.services.signatures import digest_of
from samples.analyses import ANALYSES
from samples.models import Sample

from .analyses import (
    IN_MOISTURE,
    MOIST_BASES,
    MOISTURES,
    SOURCES,
    USUAL_BASES,
    analysis_of,
    basis_choices,
    entry_of,
    fuel_class_choices,
    keys_of,
    label_of,
    mark_if_weighed,
    on_basis,
    source_of,
    stored_basis,
)

COMPOSITION = ("sulfur", "hydrogen", "oxygen", "nitrogen", "ash")
COLUMNS = (*MOISTURES, *COMPOSITION)
MOST_ROWS = 50  # Django takes 1000 fields in one request


@dataclass(frozen=True)
class Value:
    """An analysis as it is stored. A moisture has no basis."""

    digits: str = ""
    basis: str = ""

    def __str__(self) -> str:
        return f"{self.digits} {self.basis}".strip()

    @property
    def basis_label(self) -> str:
        return gettext(calorimetry.BASES[self.basis]) if self.basis in calorimetry.BASES else ""


def _stored(sample: Sample, name: str) -> Value:
    if name in MOISTURES:
        return Value(sample.analyses.get(f"{name}_pct", ""))
    basis = stored_basis(sample, name)
    return Value(sample.analyses[keys_of(name)[basis]], basis) if basis else Value()


class GridForm(Form):
    """Each cell carries the value that it showed, so only cells that were typed in are saved.

    Two people can then fill different columns at once; in the same cell, the second sees both values.
    """

    source = forms.ChoiceField(label=_("Source of the new values"), choices=SOURCES[:-1], initial="measured")
    detail = forms.CharField(label=_("Method or laboratory"), max_length=200, required=False)
    reason = forms.CharField(
        label=_("Reason for a correction"),
        required=False,
        max_length=1000,
        help_text=_("Needed only when a recorded value changes."),
    )
    seen = forms.CharField(required=False, widget=forms.HiddenInput)

    def __init__(self, *args: Any, samples: Sequence[Sample], **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.samples = samples
        self.data = self.data.copy()  # type: ignore[attr-defined]
        for name in COMPOSITION:
            self.fields[f"{name}_basis"] = forms.ChoiceField(
                label=gettext("%(analysis)s: basis") % {"analysis": label_of(name)},
                choices=basis_choices(name),
                initial=USUAL_BASES[name],
            )
        for key in IN_MOISTURE.values():
            self.fields[key] = ANALYSES.by_key[key].form_field(key)
        for sample in samples:
            cell = f"{sample.pk}-fuel_class"
            self.fields[cell] = forms.ChoiceField(
                label=f"{sample}: {gettext('Fuel class')}",
                choices=fuel_class_choices(),
                initial=sample.fuel_class,
                required=False,
            )
            self.fields[f"{cell}-was"] = forms.CharField(
                initial=sample.fuel_class, required=False, widget=forms.HiddenInput
            )
            for name in COLUMNS:
                cell, stored = f"{sample.pk}-{name}", _stored(sample, name)
                self.fields[cell] = entry_of(name).form_field_class(
                    label=f"{sample}: {label_of(name)}", initial=stored.digits, required=False
                )
                mark_if_weighed(self.fields[cell], sample, name)
                self.fields[f"{cell}-was"] = forms.CharField(
                    initial=str(stored), required=False, widget=forms.HiddenInput
                )

    def headings(self) -> Iterator[tuple[str, forms.BoundField | None]]:
        for name in COLUMNS:
            yield label_of(name), self[f"{name}_basis"] if name in COMPOSITION else None

    def questions(self) -> Iterator[tuple[forms.BoundField, str]]:
        """Each with the bases of its column that call for it."""
        for name, key in IN_MOISTURE.items():
            yield self[key], json.dumps({f"{name}_basis": MOIST_BASES})

    def rows(self) -> Iterator[tuple[Sample, list[tuple[forms.BoundField, forms.BoundField, Value]]]]:
        for sample in self.samples:
            cells = [f"{sample.pk}-{name}" for name in COLUMNS]
            fuel_class = f"{sample.pk}-fuel_class"
            first = (self[fuel_class], self[f"{fuel_class}-was"], Value())
            yield sample, [first, *((self[cell], self[f"{cell}-was"], self._shown(cell)) for cell in cells)]

    def clean(self) -> None:
        if self.errors:
            return
        typed = {
            f"{sample.pk}-{name}": _stored(sample, name)
            for sample in self.samples
            for name in self._typed(sample)
        }
        theirs = {cell: stored for cell, stored in typed.items() if stored != self._shown(cell)}
        # Having seen the other values, the person may send the grid again.
        seen = digest_of({cell: str(stored) for cell, stored in theirs.items()})
        if seen != self.cleaned_data["seen"]:
            self.data["seen"] = seen  # type: ignore[index]
            text = gettext(
                "Someone else has saved %(theirs)s here. Save again to replace it with your value."
            )
            for cell, stored in theirs.items():
                self.add_error(
                    cell, text % {"theirs": f"{stored.digits or '—'} {stored.basis_label}".strip()}
                )

    def changes(self, sample: Sample) -> dict[str, Any]:
        """Keyword arguments for `update_sample`; none if its row is as it was."""
        changes: dict[str, Any] = {}
        sources = dict(sample.sources)
        for name, value in self._typed(sample).items():
            digits = value.digits or None
            changes |= {f"{name}_pct": digits} if name in MOISTURES else on_basis(name, value.basis, digits)
            if not digits:
                sources.pop(name, None)
            elif not self._shown(f"{sample.pk}-{name}").digits:
                sources[name] = source_of(self.cleaned_data["source"], self.cleaned_data["detail"])
                if name in IN_MOISTURE and value.basis in MOIST_BASES:
                    changes[IN_MOISTURE[name]] = self.cleaned_data[IN_MOISTURE[name]]
        fuel_class, was = (self.cleaned_data[f"{sample.pk}-fuel_class{end}"] for end in ("", "-was"))
        if fuel_class not in (was, sample.fuel_class):
            changes["fuel_class"] = fuel_class
        shared = {"sources": sources, "revision": sample.revision, "reason": self.cleaned_data["reason"]}
        return changes and changes | shared

    def cell_for(self, sample: Sample, key: str) -> str | None:
        """The cell that holds a sample's `key`, such as `ash_dry_pct`."""
        return self.field_for(f"{sample.pk}-{analysis_of(key) or key}")

    def errors_at_cells(self, sample: Sample, error: ValidationError) -> dict[str, list[str]]:
        """A service's errors about one sample, under this form's names."""
        found: dict[str, list[str]] = {}
        for key, errors in error.update_error_dict({}).items():
            first_changed = f"{sample.pk}-{next(iter(self._typed(sample)), 'fuel_class')}"
            field = key if key == "reason" else self.cell_for(sample, key) or first_changed
            found.setdefault(field, []).extend(ValidationError(errors).messages)
        return found

    def _shown(self, cell: str) -> Value:
        digits, _space, basis = (self[f"{cell}-was"].value() or "").partition(" ")
        return Value(digits, basis)

    def _typed(self, sample: Sample) -> dict[str, Value]:
        """Cells that differ from what they showed and what is stored. A correction keeps its basis."""
        typed = {}
        for name in COLUMNS:
            cell = f"{sample.pk}-{name}"
            shown, number = self._shown(cell), self.cleaned_data[cell]
            digits = str(entry_of(name).stored(number) or "")
            basis = (shown.basis or self.cleaned_data.get(f"{name}_basis", "")) if digits else ""
            if Value(digits, basis) not in (shown, _stored(sample, name)):
                typed[name] = Value(digits, basis)
        return typed
