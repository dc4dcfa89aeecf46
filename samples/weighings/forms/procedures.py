from django.utils.translation import gettext_lazy as _

from lab.forms.base import RecordForm
from samples.weighings.models import Procedure
from samples.weighings.models.procedures import LIMITS


class ProcedureForm(RecordForm):
    sections = [("", ["name", "quantity", "temperature_c"]), (_("Limits"), list(LIMITS))]

    class Meta:
        model = Procedure
        fields = ["name", "quantity", "temperature_c", *LIMITS]
