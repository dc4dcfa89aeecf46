import re
from typing import Any

from django import forms
from django.contrib.postgres.forms import SimpleArrayField
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from lab.forms.base import RecordForm
from samples.models import Customer

from .questions import AskingForm, similar_customers

IDENTITY = ["name", "code", "contact", "address"]
REPORTS = ["ordered_kind", "ordered_basis", "report_unit", "report_language", "report_emails"]


class AddressesField(SimpleArrayField):
    """Also takes them as mail programs copy them: with semicolons or spaces between."""

    def to_python(self, value: Any) -> Any:
        return super().to_python(re.findall(r"[^\s,;]+", value) if isinstance(value, str) else value)

    def prepare_value(self, value: Any) -> Any:
        return ", ".join(value) if isinstance(value, list) else value


class CustomerForm(AskingForm, RecordForm):
    confirmation_label = _("It is another customer")
    sections = [("", [*IDENTITY, "in_use"]), (_("Reports"), REPORTS)]

    class Meta:
        model = Customer
        fields = [*IDENTITY, *REPORTS, "in_use"]
        field_classes = {"report_emails": AddressesField}
        widgets = {"report_emails": forms.Textarea({"rows": 2})}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance._state.adding:
            del self.fields["in_use"]

    def question(self) -> str:
        name = self.cleaned_data["name"]
        if name == self.instance.name or not (others := similar_customers(name, self.instance)):
            return ""
        text = gettext("A customer with nearly this name already exists: %(names)s. Is this another one?")
        return text % {"names": "; ".join(others)}
