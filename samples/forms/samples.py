from collections.abc import Iterator
from typing import Any

from django import forms
from django.db.models import Q
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from lab.methods import method_choices
from samples.models import Customer, Sample

from .analyses import MOISTURES, USUAL_BASES, AnalysesForm, stored_basis
from .questions import AskingForm, samples_with_reference

IDENTITY = [
    *("customer", "customer_reference", "order_number", "due_on"),
    *("fuel", "fuel_class", "description", "method", "received_on", "condition"),
]
SAMPLING = ["sampled_on", "sampled_by", "sampling_procedure"]
NOTES = ["deviations", "remarks"]
RECENT_SAMPLES = 200


def usual_values(last: Sample) -> dict[str, str]:
    """What a customer's next sample takes from the last: what it is and how it is analysed. No figure."""
    values = {name: getattr(last, name) for name in ("fuel", "fuel_class", "method")}
    for name in (*MOISTURES, *USUAL_BASES):
        source = last.sources.get(name, {})
        values[f"{name}_source"] = source.get("kind", "measured")
        values[f"{name}_detail"] = source.get("detail", "")
    return values | {
        f"{name}_basis": stored_basis(last, name) or usual for name, usual in USUAL_BASES.items()
    }


class SampleForm(AskingForm, AnalysesForm):
    customer = forms.ModelChoiceField(Customer.objects.none(), label=_("Customer"), empty_label="—")
    method = forms.ChoiceField(label=_("Method"), choices=method_choices)

    confirmation_label = _("It is another sample")
    sections = [("", IDENTITY), (_("Sampling"), SAMPLING), (_("Deviations and remarks"), NOTES)]

    class Meta:
        model = Sample
        fields = [*IDENTITY, *SAMPLING, *NOTES]
        widgets = {
            "fuel": forms.TextInput({"list": "fuels", "autocomplete": "off"}),
            **{name: forms.Textarea({"rows": 2}) for name in NOTES},
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        offered = Customer.objects.filter(Q(in_use=True) | Q(pk=self.instance.customer_id))
        self.fields["customer"].queryset = offered.order_by("name")  # type: ignore[attr-defined]
        self.fields["description"].required = False
        self.fields["description"].help_text = _("If empty, the fuel is used.")
        if self.instance._state.adding:
            first = "customer_reference" if self.initial.get("customer") else "customer"
            self.fields[first].widget.attrs["autofocus"] = True

    def laid_out(self) -> Iterator[tuple[StrOrPromise, list[forms.BoundField]]]:
        """The analyses have a table of their own, and the other sections are `folded`."""
        yield "", [self[name] for name in IDENTITY]

    def folded(self) -> Iterator[tuple[StrOrPromise, list[forms.BoundField], bool]]:
        """Each section that most samples leave empty, and whether it holds anything."""
        for title, names in self.sections[1:]:
            fields = [self[name] for name in names]
            yield title, fields, any(field.value() or field.errors for field in fields)

    def clean(self) -> None:
        super().clean()
        if self.cleaned_data.get("description") == "":
            self.cleaned_data["description"] = self.cleaned_data.get("fuel", "")
            if not self.cleaned_data["description"]:
                self.add_error("description", _("Give a description or the fuel."))

    def question(self) -> str:
        customer, reference = self.cleaned_data["customer"], self.cleaned_data["customer_reference"]
        if (customer.pk, reference) == (self.instance.customer_id, self.instance.customer_reference):
            return ""
        if not (numbers := samples_with_reference(customer, reference, self.instance)):
            return ""
        text = gettext("This customer's reference is already used by %(samples)s. Is this another sample?")
        return text % {"samples": ", ".join(numbers)}

    def fuels(self) -> list[str]:
        """Offered while typing, so that one fuel keeps one spelling and its chart is whole."""
        return sorted(
            set(Sample.objects.order_by("-id").values_list("fuel", flat=True)[:RECENT_SAMPLES]) - {""}
        )
