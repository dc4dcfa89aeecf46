from typing import Any

from django import forms
from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from calibration.models import Calibration
from lab.forms.base import Form, ReasonForm, RecordForm
from lab.methods import method_choices
from qa.models import Comparison
from samples.models import Sample


class ComparisonForm(RecordForm):
    class Meta:
        model = Comparison
        fields = ["kind", "source", "reference", "value", "unit", "basis"]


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
        None, label=_("Compare under"), required=False, empty_label=_("No other calibration")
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
        label=_("Calculate the touched runs under the other calibration"), required=False
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["reason"].widget.attrs.pop("autofocus")

    def field_for(self, name: str) -> str | None:
        return {"samples": "samples", "under": "recalculate"}.get(name) or super().field_for(name)
