from lab.forms.base import RecordForm
from samples.models import Customer


class CustomerForm(RecordForm):
    class Meta:
        model = Customer
        fields = ["name", "contact", "address", "report_unit", "report_language"]
