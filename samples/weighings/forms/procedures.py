from typing import Any

from django.utils.translation import gettext_lazy as _

from lab.forms.base import RecordForm
from lab.forms.converted import ConvertedField
from samples.weighings.models import Procedure
from samples.weighings.models.procedures import LIMITS


class ProcedureForm(RecordForm):
    sections = [("", ["name", "quantity", "temperature_c"]), (_("Limits"), list(LIMITS))]

    class Meta:
        model = Procedure
        fields = ["name", "quantity", *LIMITS]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["temperature_c"] = ConvertedField(
            "°C", stored=self.instance.temperature_c, label=_("Temperature"), required=False
        )
