from typing import Any

from django import forms
from django.db.models import QuerySet
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calibration.models import Calibration
from lab.forms.base import Form, ReasonForm, RecordForm, SignatureForm
from lab.methods import method_choices
from qa.models import Comparison, Decision, Nonconformity
from samples.models import Sample


class ComparisonForm(RecordForm):
    sections = [
        ("", ["kind", "source", "reference", "value", "unit", "basis"]),
        (_("For the scores of a proficiency test"), ["sigma_pt", "expanded_uncertainty"]),
    ]

    class Meta:
        model = Comparison
        fields = ["kind", "source", "reference", "value", "unit", "basis", "sigma_pt", "expanded_uncertainty"]


class MethodForm(Form):
    method = forms.ChoiceField(label=_("Method"), choices=method_choices)


class CalibrationField(forms.ModelChoiceField):
    def label_from_instance(self, calibration: Calibration) -> str:
        return _("%(calibration)s: %(bomb)s, %(day)s (%(status)s)") % {
            "calibration": calibration,
            "bomb": calibration.bomb,
            "day": calibration.valid_from or "—",
            "status": calibration.get_status_display(),
        }


class ComparingForm(Form):
    under = CalibrationField(
        None, label=_("Compare with calibration"), required=False, empty_label=_("No other calibration")
    )
    since_good_check = forms.BooleanField(label=_("Only since the last good check"), required=False)

    def __init__(self, *args: Any, calibrations: QuerySet[Calibration], **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["under"].queryset = calibrations  # type: ignore[attr-defined]


class ReopenForm(ReasonForm):
    samples = forms.ModelMultipleChoiceField(
        Sample.objects.all(),
        widget=forms.MultipleHiddenInput,
        error_messages={"required": _("Tick the samples to reopen.")},
    )
    recalculate = forms.BooleanField(
        label=_("Calculate the affected runs under the other calibration"), required=False
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["reason"].widget.attrs.pop("autofocus")

    def field_for(self, name: str) -> str | None:
        return {"samples": "samples", "under": "recalculate"}.get(name) or super().field_for(name)


class SampleNumbersField(forms.CharField):
    """Sample numbers, separated by spaces, commas or lines. Gives the samples."""

    def __init__(self, **kwargs: Any) -> None:
        help_text = _("Their numbers, separated by spaces or commas.")
        super().__init__(label=_("Samples"), widget=forms.Textarea, help_text=help_text, **kwargs)

    def clean(self, value: Any) -> list[Sample]:
        numbers = set(super().clean(value).upper().replace(",", " ").replace(";", " ").split())
        samples = list(Sample.objects.filter(number__in=numbers))
        if unknown := sorted(numbers - {sample.number for sample in samples}):
            text = gettext("There is no sample with these numbers: %(numbers)s.")
            raise forms.ValidationError(text % {"numbers": ", ".join(unknown)})
        return samples


class NonconformityForm(RecordForm):
    samples = SampleNumbersField(required=False)

    sections = [
        ("", ["description", "samples"]),
        (_("Or all work on one piece of equipment"), ["calorimeter", "bomb", "balance", "since", "until"]),
    ]

    class Meta:
        model = Nonconformity
        fields = ["description", "calorimeter", "bomb", "balance", "since", "until"]
        help_texts = {
            "bomb": _("If empty, every bomb of the calorimeter."),
            "until": _("If empty, until now."),
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["description"].required = True


class AddSamplesForm(Form):
    samples = SampleNumbersField()


class CauseForm(RecordForm):
    customer_told = forms.TypedChoiceField(
        label=_("Were the customers told?"),
        choices=[("True", _("Yes")), ("False", _("No"))],
        coerce=lambda answer: answer == "True",
        empty_value=None,
        required=False,
        widget=forms.RadioSelect,
    )

    class Meta:
        model = Nonconformity
        fields = ["cause", "action", "customer_told"]


class DecisionForm(SignatureForm):
    samples = forms.ModelMultipleChoiceField(Sample.objects.all(), required=False)
    all_undecided = forms.BooleanField(label=_("All samples that await a decision"), required=False)
    decision = forms.ChoiceField(label=_("Decision"), choices=Decision.Kind.choices, widget=forms.RadioSelect)
    under = CalibrationField(
        None,
        label=_("To amend, calculate the affected runs under"),
        required=False,
        empty_label=_("No other calibration"),
    )
    reason = forms.CharField(
        label=_("Reason"),
        widget=forms.Textarea,
        max_length=1000,
        help_text=_("If a report is withdrawn, its customer can read this."),
    )

    def __init__(self, *args: Any, calibrations: QuerySet[Calibration], **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["under"].queryset = calibrations  # type: ignore[attr-defined]

    def clean(self) -> None:
        ticked, everything = self.cleaned_data.get("samples"), self.cleaned_data.get("all_undecided")
        if bool(ticked) == bool(everything):
            self.add_error("samples", gettext("Tick either some samples, or all that await a decision."))
