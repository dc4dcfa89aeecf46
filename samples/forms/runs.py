from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from calibration.display.units import unit_of
from calibration.forms.firings import FiringForm
from calibration.models import Bomb, Calibration
from calorimetry import from_unit
from lab.forms.base import Form, ReasonForm
from lab.forms.fields import NumberFormField
from lab.models import Laboratory
from samples.display.units import unit_label
from samples.models import Run
from samples.models.runs import CHOSEN_EVIDENCE

NO_EVIDENCE = "none"


class RunForm(FiringForm):
    model = Run

    def problems(self) -> list[tuple[StrOrPromise, str]]:
        """Each error with its field's label, but for a required field that has not been reached yet."""
        return [
            (self.fields[name].label or "" if name in self.fields else "", message)
            for name, errors in self.errors.as_data().items()
            for error in errors
            if error.code != "required"
            for message in error.messages
        ]


class DiscardForm(Form):
    evidence = forms.ChoiceField(
        label=_("What shows that it was a bad firing?"),
        choices=[*CHOSEN_EVIDENCE, (NO_EVIDENCE, _("None of these"))],
        widget=forms.RadioSelect,
        required=False,
        help_text=_("Without such evidence, the report states the discarded run as a deviation."),
    )
    reason = forms.CharField(
        label=_("Reason"),
        widget=forms.Textarea,
        max_length=1000,
        required=False,
        help_text=_("The report prints it. It is needed if you chose no evidence."),
    )

    def clean_evidence(self) -> str:
        return "" if self.cleaned_data["evidence"] == NO_EVIDENCE else self.cleaned_data["evidence"]


class AdviceForm(Form):
    """The bomb is the one chosen on the run's form. Calorific values are typed in the laboratory's unit."""

    bomb = forms.ModelChoiceField(Bomb.objects.select_related("calorimeter"))

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, auto_id="advice_%s", **kwargs)
        asked: dict[str, tuple[StrOrPromise, StrOrPromise]] = {
            "expected_j_g": (_("Expected gross value"), unit_label()),
            "max_mass_g": (_("Most that the crucible holds"), _("g")),
        }
        for name, (label, unit) in asked.items():
            self.fields[name] = NumberFormField(label=label, unit=unit, required=False)

    def clean_expected_j_g(self) -> float | None:
        typed = self.cleaned_data["expected_j_g"]
        return None if typed is None else from_unit(float(typed), Laboratory.current().value_unit)


class CalibrationField(forms.ModelChoiceField):
    def label_from_instance(self, obj: Any) -> str:
        unit = unit_of("heat_capacity_j_k")
        heat_capacity = f"{unit.text(obj.summary.get('heat_capacity_j_k'), 1)} {unit}"
        return _("%(calibration)s of %(day)s, ε = %(heat_capacity)s") % {
            "calibration": obj,
            "day": obj.valid_from,
            "heat_capacity": heat_capacity,
        }


class CalibrationChoiceForm(ReasonForm):
    calibration = CalibrationField(
        None,
        label=_("Calibration"),
        required=False,
        empty_label=_("The one that applied when the run was fired"),
    )

    field_order = ["calibration", "reason"]

    def __init__(self, *args: Any, run: Run, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        accepted = Calibration.objects.filter(
            calorimeter=run.calorimeter_id,
            bomb=run.bomb_id,
            status=Calibration.Status.ACCEPTED,
            accepted_for__contains=[run.sample.method],
        )
        field: Any = self.fields["calibration"]
        field.queryset = accepted.defer("output").order_by("-valid_from", "-id")
        self.initial["calibration"] = run.chosen_calibration_id
