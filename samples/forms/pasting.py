from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.translation import gettext_lazy as _

from lab.forms.base import Form
from lab.methods import method_choices
from lab.services.signatures import digest_of
from samples.models import Customer


class PasteForm(Form):
    text = forms.CharField(
        label=_("Cells from the spreadsheet"),
        strip=False,
        widget=forms.Textarea({"rows": 8, "wrap": "off", "class": "font-monospace"}),
        help_text=_(
            "One row for each sample. Copy the headings too, such as Description, Reference, Fuel, Customer, "
            "Method, Received or Total moisture. Without headings: description, reference, fuel."
        ),
    )
    customer = forms.ModelChoiceField(
        Customer.objects.order_by("name"), label=_("Customer"), required=False, empty_label="—"
    )
    method = forms.ChoiceField(label=_("Method"), choices=method_choices, required=False)
    received_on = forms.DateField(label=_("Date of receipt"), required=False)
    condition = forms.CharField(label=_("Condition on receipt"), required=False, max_length=200)

    sections = [
        ("", ["text"]),
        (_("For rows that do not say"), ["customer", "method", "received_on", "condition"]),
    ]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["text"].widget.attrs["autofocus"] = not self.is_bound

    def add_errors(self, error: ValidationError) -> None:
        """Each bad cell on a line of its own."""
        self.add_error("text", "\n".join(error.messages))

    def digest(self) -> str:
        """Of what was typed, so that only rows that were shown can be registered."""
        return digest_of([field.data for field in self])
