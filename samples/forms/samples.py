from collections.abc import Iterator
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from lab.methods import method_choices
from samples.models import Customer, Sample

from .analyses import AnalysesForm

IDENTITY = ["customer", "description", "customer_reference", "fuel", "method", "received_on", "condition"]
SAMPLING = ["sampled_on", "sampled_by", "sampling_procedure"]
NOTES = ["deviations", "remarks"]
RECENT_SAMPLES = 200


class SampleForm(AnalysesForm):
    customer = forms.ModelChoiceField(Customer.objects.order_by("name"), label=_("Customer"), empty_label="—")
    method = forms.ChoiceField(label=_("Method"), choices=method_choices)

    sections = [("", IDENTITY), (_("Sampling"), SAMPLING), (_("For the report"), NOTES)]

    class Meta:
        model = Sample
        fields = [*IDENTITY, *SAMPLING, *NOTES]
        widgets = {
            "fuel": forms.TextInput({"list": "fuels", "autocomplete": "off"}),
            **{name: forms.Textarea({"rows": 2}) for name in NOTES},
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance._state.adding:
            first = "description" if self.initial.get("customer") else "customer"
            self.fields[first].widget.attrs["autofocus"] = True

    def laid_out(self) -> Iterator[tuple[StrOrPromise, list[forms.BoundField]]]:
        """The analyses have a table of their own."""
        for title, names in self.sections:
            yield title, [self[name] for name in names]

    def fuels(self) -> list[str]:
        """Offered while typing, so that one fuel keeps one spelling and its chart is whole."""
        return sorted(
            set(Sample.objects.order_by("-id").values_list("fuel", flat=True)[:RECENT_SAMPLES]) - {""}
        )
