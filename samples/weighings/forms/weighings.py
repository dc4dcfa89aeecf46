from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from calibration.balances.masses import MassFormField
from calibration.balances.models import Balance
from calorimetry.weighings.quantities import QUANTITIES
from lab.forms.base import Form
from samples.weighings.models import Weighing
from samples.weighings.models.weighings import HEATINGS, MASS_LABELS
from samples.weighings.services.weighings import evidence_for

from .conditions import ConditionsForm


class WeighingForm(ConditionsForm):
    sections = [
        (_("Masses"), list(MASS_LABELS)),
        (
            _("Conditions"),
            ["dish", "weighed_at", "procedure", "temperature_c", "oven", "balance", "weighed_hot"],
        ),
    ]

    class Meta:
        model = Weighing
        fields = ["dish", "weighed_at", "weighed_hot", "remarks"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        weighing = self.instance
        quantity = QUANTITIES[weighing.quantity]
        heatings = HEATINGS[: 1 if quantity.single_heating else len(weighing.heated_g) + 1]
        for key in ("empty_g", "loaded_g", *heatings, *quantity.optional_masses):
            self.fields[key] = MassFormField(label=MASS_LABELS[key], required=False)
        self.initial |= weighing.masses


class ValueForm(Form):
    """One cell of a tray. The service reads the value, which may be a balance's print line."""

    key = forms.ChoiceField(choices=[(key, key) for key in ("dish", *MASS_LABELS)])
    value = forms.CharField(required=False, strip=False, max_length=200)
    reason = forms.CharField(required=False, max_length=1000)
    balance = forms.ModelChoiceField(Balance.objects.all(), required=False)  # the one that is connected


class DiscardForm(Form):
    evidence = forms.ChoiceField(label=_("Evidence of a fault"), required=False, widget=forms.RadioSelect)
    reason = forms.CharField(label=_("Reason"), required=False, max_length=1000, widget=forms.Textarea)

    def __init__(self, *args: Any, weighing: Weighing, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        none = ("", _("None of these. Once a dish has had a result, the report then states a departure."))
        self.fields["evidence"].choices = [*evidence_for(weighing).items(), none]  # type: ignore[attr-defined]
