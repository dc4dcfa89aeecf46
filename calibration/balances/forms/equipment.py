from django import forms
from django.utils.translation import gettext_lazy as _

from calibration.balances.masses import MassFormField
from calibration.balances.models import Balance, EquipmentCalibration, Oven
from lab.forms.base import Form, RecordForm

IDENTITY = ["name", "make", "serial_number", "in_service_on", "calibration_months", "in_use"]
CHECKS = ["weight_name", "weight_g", "limit_mg", "check_interval_days"]
SERIAL = ["protocol", "baud_rate", "data_bits", "parity", "stop_bits"]


class BalanceForm(RecordForm):
    sections = [("", IDENTITY), (_("Routine checks"), CHECKS), (_("Serial connection"), SERIAL)]

    class Meta:
        model = Balance
        fields = [*IDENTITY, *CHECKS, *SERIAL]


class OvenForm(RecordForm):
    class Meta:
        model = Oven
        fields = IDENTITY


class CalibrationForm(RecordForm):
    class Meta:
        model = EquipmentCalibration
        fields = ["calibrated_on", "calibrated_by", "certificate_number", "due_on"]


class CheckForm(Form):
    reading_g = MassFormField(label=_("Reading"))
    checked_at = forms.DateTimeField(label=_("When"), required=False, help_text=_("Now, when empty."))
    remarks = forms.CharField(label=_("Remarks"), required=False, max_length=1000, widget=forms.Textarea)

    reading_g.widget.attrs["autofocus"] = True
