from typing import Any

from django import forms
from django.db.models import Q
from django.utils.translation import gettext_lazy as _

from calibration.balances.forms.fields import BalanceField, OvenField
from lab.forms.base import RecordForm
from lab.forms.converted import ConvertedField
from samples.weighings.models import Procedure


class ProcedureField(forms.ModelChoiceField):
    def label_from_instance(self, obj: Any) -> str:
        return f"{obj.name} ({obj.get_quantity_display()})"


class ConditionsForm(RecordForm):
    """The procedure, the oven and the balance, of a tray or of one dish. What is not offered is hidden."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        record, is_new = self.instance, self.instance.pk is None
        offered = Procedure.objects.filter(Q(in_use=True) | Q(pk=record.procedure_id))
        offered = (offered if is_new else offered.filter(quantity=record.quantity)).order_by(
            "quantity", "name"
        )
        self.fields["procedure"] = ProcedureField(
            offered,
            label=_("Procedure"),
            required=False,
            initial=record.procedure_id,
            empty_label="—",
            help_text=_("When empty, the laboratory's only one for this quantity.") if is_new else "",
            widget=None if offered.exists() else forms.HiddenInput,
        )
        self.fields["temperature_c"] = ConvertedField(
            "°C", stored=record.temperature_c, label=_("Temperature"), required=False
        )
        self.fields["oven"] = OvenField(recorded=record.oven_id, is_new=is_new)
        self.fields["balance"] = BalanceField(recorded=record.balance_id, is_new=is_new)
        if not is_new:
            self.fields["reason"] = forms.CharField(
                label=_("Reason for a correction"),
                required=False,
                max_length=1000,
                widget=forms.Textarea({"rows": 2}),
            )
            if record.quantity != "moisture_total":
                del self.fields["weighed_hot"]
