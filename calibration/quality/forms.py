from typing import Any

from django import forms
from django.db.models import Q
from django.utils.translation import gettext_lazy as _

from calibration.forms.firings import FiringForm
from calibration.models import ReferenceMaterial
from calibration.quality.models import CheckRun
from lab.forms.base import Form
from lab.forms.fields import NumberFormField

OWN_FIELDS = ("reference_material", "purpose", "moisture_analysis_pct")


class LotField(forms.ModelChoiceField):
    def label_from_instance(self, lot: ReferenceMaterial) -> str:
        return f"{lot} ({lot.get_kind_display()})"


class CheckForm(FiringForm):
    model = CheckRun
    needs_calibration = False

    reference_material = LotField(None, label=_("Reference material"), empty_label=None)
    purpose = forms.ChoiceField(label=_("Purpose"), choices=CheckRun.Purpose.choices)
    moisture_analysis_pct = NumberFormField(
        label=_("Moisture"), unit="%", required=False, help_text=_("Only of a certified fuel.")
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        usable = Q(in_use=True, recalled_at=None)
        if self.firing:
            self.initial.update({name: getattr(self.firing, name) for name in OWN_FIELDS})
            usable |= Q(pk=self.initial["reference_material"].pk)
        lots = ReferenceMaterial.objects.filter(usable).order_by("kind", "-id")
        self.fields["reference_material"].queryset = lots  # type: ignore[attr-defined]

    def firing_fields(self) -> dict[str, Any]:
        own = {name: self.cleaned_data[name] for name in OWN_FIELDS}
        return super().firing_fields() | own


class CauseForm(Form):
    revision = forms.IntegerField(widget=forms.HiddenInput, required=False)
    reason = forms.CharField(
        label=_("Cause, and what was done about it"),
        widget=forms.Textarea({"autofocus": True}),
        max_length=1000,
    )
