from collections.abc import Sequence
from typing import Any

from django import forms
from django.conf import settings
from django.utils.translation import gettext_lazy as _

from lab.forms.base import Form, RecordForm
from lab.units import ValueUnit
from reports.models import Specification
from reports.selectors.draft import OPTIONS
from samples.models import Sample

AS_USUAL = [("", _("The customer's usual one"))]


class SamplesField(forms.ModelMultipleChoiceField):
    widget = forms.CheckboxSelectMultiple

    def label_from_instance(self, sample: Sample) -> str:
        return " · ".join(filter(None, [sample.number, sample.description, sample.customer_reference]))


class IssueForm(Form):
    samples = SamplesField(Sample.objects.none(), label=_("Samples"))
    language = forms.ChoiceField(label=_("Language"), choices=AS_USUAL + settings.LANGUAGES, required=False)
    unit = forms.ChoiceField(label=_("Unit"), choices=AS_USUAL + ValueUnit.choices, required=False)
    with_conformity = forms.BooleanField(
        label=_("State conformity with the customer's specifications"), required=False, initial=True
    )
    with_all_values = forms.BooleanField(label=_("Give every value on every basis"), required=False)
    with_sheet = forms.BooleanField(label=_("Attach the calculation sheet"), required=False)
    mail = forms.BooleanField(label=_("Mail it to the customer"), required=False)

    sections = [("", ["reason", "samples", "mail"]), (_("Presentation"), list(OPTIONS))]

    def __init__(
        self, *args: Any, offered: Sequence[int], addresses: Sequence[str] = (), **kwargs: Any
    ) -> None:
        super().__init__(*args, **kwargs)
        samples: Any = self.fields["samples"]
        samples.queryset = Sample.objects.filter(pk__in=offered).order_by("id")
        self.fields["mail"].help_text = ", ".join(addresses)
        if not addresses:
            self.fields["mail"].widget = forms.HiddenInput()


class AmendForm(IssueForm):
    reason = forms.CharField(
        label=_("Reason"),
        widget=forms.Textarea,
        max_length=1000,
        help_text=_("The new report prints it, with each value that changed."),
    )


class SpecificationForm(RecordForm):
    sections = [
        ("", ["name", "fuel"]),
        (_("Limits"), ["kind", "basis", "unit", "minimum", "maximum", "rule", "is_active"]),
    ]

    class Meta:
        model = Specification
        fields = ["name", "fuel", "kind", "basis", "unit", "minimum", "maximum", "rule", "is_active"]
