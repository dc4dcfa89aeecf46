"""Moisture and composition: each value with its basis and its source."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from django import forms
from django.db.models import F, QuerySet
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

import calorimetry
from calorimetry import FUEL_CLASSES
from lab.display.messages import choices_of
from lab.entered_values import Entry
from lab.forms.base import RecordForm
from lab.methods import current_methods
from samples.analyses import ANALYSES
from samples.models import Sample

MOISTURES = ("moisture_analysis", "moisture_total")
# In the order of an analyst's sheet, each with the basis that it usually comes on.
USUAL_BASES = {
    "sulfur": "analysis",
    "hydrogen": "dry",
    "oxygen": "dry",
    "nitrogen": "dry",
    "ash": "dry",
    "carbon": "dry",
    "chlorine": "dry",
    "volatiles": "dry",
}
MOIST_BASES = ["analysis", "as_received"]
# An analyser's figure on a moist sample includes what the moisture holds of these.
IN_MOISTURE = {name: f"{name}_includes_moisture" for name in ("hydrogen", "oxygen")}
OPTIONS = ("default_composition", "oxygen_by_difference", "seyler")
ESTIMATES = ("default_composition", "seyler")  # each standard offers its own
SOURCES = [
    *choices_of(
        {
            kind: calorimetry.SOURCE_KINDS[kind]
            for kind in ("measured", "customer", "subcontractor", "estimated", "default")
        }
    ),
    ("", _("Not stated")),
]


def keys_of(name: str) -> dict[str, str]:
    """Each basis on which an analysis can be given, with its key."""
    keys = {basis: f"{name}_{basis}_pct" for basis in calorimetry.BASES}
    return {basis: key for basis, key in keys.items() if key in ANALYSES.by_key}


def basis_choices(name: str) -> list[tuple[str, Any]]:
    return choices_of({basis: calorimetry.BASES[basis] for basis in keys_of(name)})


def stored_basis(sample: Sample, name: str) -> str | None:
    return next((basis for basis, key in keys_of(name).items() if key in sample.analyses), None)


def analysis_of(key: str) -> str | None:
    """`ash` for `ash_dry_pct`, and `moisture_total` for `moisture_total_pct`."""
    return next((name for name in (*MOISTURES, *USUAL_BASES) if key.startswith(f"{name}_")), None)


def entry_of(name: str) -> Entry:
    return ANALYSES.by_key[f"{name}_pct" if name in MOISTURES else keys_of(name)["dry"]]


def label_of(name: str) -> str:
    return str(entry_of(name).label) if name in MOISTURES else gettext(calorimetry.ANALYSES[name])


def on_basis(name: str, basis: str, value: Any) -> dict[str, Any]:
    """The changes that give an analysis on one basis and take it off any other."""
    return {key: value if other == basis else None for other, key in keys_of(name).items()}


def fuel_class_choices() -> list[tuple[str, Any]]:
    return [("", _("By the method")), *choices_of(FUEL_CLASSES)]


def with_determinations(samples: QuerySet[Sample]) -> QuerySet[Sample]:
    return samples.annotate(determinations=F("result__output__determinations"))


def mark_if_weighed(field: forms.Field, sample: Sample, name: str) -> None:
    """So that nobody types what the weighings already give. The sample comes `with_determinations`."""
    if name in (getattr(sample, "determinations", None) or ()):
        field.widget.attrs["placeholder"] = gettext("Weighed here")


def source_of(kind: str, detail: str) -> dict[str, str]:
    return {"kind": kind, "detail": detail} if detail else {"kind": kind}


@dataclass(frozen=True)
class Row:
    value: forms.BoundField
    basis: forms.BoundField | None
    source: forms.BoundField
    detail: forms.BoundField
    shown_when: str
    question: forms.BoundField | None  # whether the value includes the moisture's share
    asked_when: str


class AnalysesForm(RecordForm):
    reason = forms.CharField(
        label=_("Reason for a correction"),
        required=False,
        max_length=1000,
        help_text=_("Needed only when a recorded value changes."),
    )

    moisture_determined_on = forms.DateField(
        label=_("Moisture in the analysis sample determined on"),
        required=False,
        help_text=_("For a typed figure. It is compared with the days of the firings."),
    )

    class Meta:
        model = Sample
        fields = ["fuel_class"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        sample = self.instance
        if sample._state.adding:
            del self.fields["reason"]
        self.fields["fuel_class"].choices = fuel_class_choices()  # type: ignore[attr-defined]
        self.fields["fuel_class"].help_text = _("Decides which values are plausible.")
        stored = ANALYSES.as_initial(sample.analyses)
        self.initial["moisture_determined_on"] = sample.sources.get(MOISTURES[0], {}).get("determined_on")
        for name in MOISTURES:
            self._add_row(name, label_of(name), stored.get(f"{name}_pct"))
        for name, usual in USUAL_BASES.items():
            basis, label = stored_basis(sample, name) or usual, label_of(name)
            self._add_row(name, label, stored.get(keys_of(name)[basis]))
            self.fields[f"{name}_basis"] = forms.ChoiceField(
                label=gettext("%(analysis)s: basis") % {"analysis": label},
                choices=basis_choices(name),
                initial=basis,
                required=False,
            )
        for key in (*IN_MOISTURE.values(), *OPTIONS):
            self.fields[key] = ANALYSES.by_key[key].form_field(key)
            self.initial[key] = stored.get(key)

    def _add_row(self, name: str, label: str, value: Any) -> None:
        source = self.instance.sources.get(name, {})
        names = {"analysis": label}
        self.fields[f"{name}_pct"] = entry_of(name).form_field_class(
            label=label, unit="%", initial=value, required=False
        )
        mark_if_weighed(self.fields[f"{name}_pct"], self.instance, name)
        self.fields[f"{name}_source"] = forms.ChoiceField(
            label=gettext("%(analysis)s: source") % names,
            choices=SOURCES,
            initial=source.get("kind", "measured" if value is None else ""),
            required=False,
        )
        self.fields[f"{name}_detail"] = forms.CharField(
            label=gettext("%(analysis)s: method or laboratory") % names,
            initial=source.get("detail", ""),
            max_length=200,
            required=False,
        )

    def rows(self) -> Iterator[Row]:
        needed_by = {
            "carbon": "oxygen_by_difference",
            "chlorine": "oxygen_by_difference",
            "volatiles": "seyler",
        }
        for name in (*MOISTURES, *USUAL_BASES):
            yield Row(
                value=self[f"{name}_pct"],
                basis=None if name in MOISTURES else self[f"{name}_basis"],
                source=self[f"{name}_source"],
                detail=self[f"{name}_detail"],
                shown_when=json.dumps({needed_by[name]: ["on"]}) if name in needed_by else "",
                question=self[IN_MOISTURE[name]] if name in IN_MOISTURE else None,
                asked_when=json.dumps({f"{name}_basis": MOIST_BASES}),
            )

    def options(self) -> Iterator[tuple[forms.BoundField, str]]:
        """Each with the choices elsewhere in the form that call for it. One that is set is never hidden."""
        methods = current_methods()
        for key in OPTIONS:
            when = {}
            if key in ESTIMATES:
                when = {"method": [method.key for method in methods if key in method.standard.estimates]}
            yield self[key], json.dumps(when) if when else ""

    def field_for(self, name: str) -> str | None:
        analysis = analysis_of(name) if name.endswith("_pct") else None
        return super().field_for(f"{analysis}_pct" if analysis else name)

    def clean(self) -> None:
        if self.cleaned_data.get("moisture_determined_on") and not (
            self.cleaned_data.get("moisture_analysis_pct") is not None
            and self.cleaned_data.get("moisture_analysis_source")
        ):
            self.add_error("moisture_determined_on", _("With a date, enter the moisture and its source too."))
        for name in (*MOISTURES, *USUAL_BASES):
            if self.cleaned_data.get(f"{name}_pct") is None:
                continue
            if name in USUAL_BASES and self.cleaned_data.get(f"{name}_basis") == "":
                self.add_error(f"{name}_basis", _("Choose the basis of this value."))
            if self.cleaned_data.get(f"{name}_detail") and self.cleaned_data.get(f"{name}_source") == "":
                self.add_error(
                    f"{name}_source", _("You named a method or laboratory. Choose the source too.")
                )

    def changes(self) -> dict[str, Any]:
        """The cleaned data as the services take it."""
        changes = dict(self.cleaned_data)
        sources = dict(self.instance.sources)
        for name in (*MOISTURES, *USUAL_BASES):
            value, kind, detail = (changes.pop(f"{name}_{part}") for part in ("pct", "source", "detail"))
            if name in MOISTURES:
                changes[f"{name}_pct"] = value
            else:
                changes |= on_basis(name, changes.pop(f"{name}_basis"), value)
            day = sources.pop(name, {}).get("determined_on")
            if name == "moisture_analysis":
                day = changes.pop("moisture_determined_on")
            if value is not None and kind:
                sources[name] = source_of(kind, detail) | ({"determined_on": str(day)} if day else {})
        return changes | {"sources": sources}
