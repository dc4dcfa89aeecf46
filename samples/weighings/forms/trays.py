import re
from collections.abc import Collection, Iterator
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calorimetry.weighings.quantities import QUANTITY_LABELS
from samples.models import Sample
from samples.weighings.models import Tray
from samples.weighings.selectors.trays import samples_to_offer

from .conditions import ConditionsForm

_TICKED = re.compile(r"sample-([0-9]{1,18})")


class TrayForm(ConditionsForm):
    sections = [("", ["procedure", "temperature_c", "oven", "balance", "weighed_hot"])]

    class Meta:
        model = Tray
        fields = ["weighed_hot"]


class NewTrayForm(ConditionsForm):
    """Samples are scanned or typed by their numbers, ticked in a list, or both."""

    dishes = forms.IntegerField(
        label=_("Dishes for each sample"),
        required=False,
        min_value=1,
        max_value=6,
        help_text=_("When empty, as many as the procedure needs."),
    )
    first_dish = forms.CharField(
        label=_("First dish"),
        required=False,
        max_length=25,
        help_text=_("Such as M1. The others follow in order."),
    )
    numbers = forms.CharField(
        label=_("Sample numbers"),
        required=False,
        max_length=5000,
        widget=forms.Textarea({"rows": 2}),
        help_text=_("Scan the labels in the order of the tray, or tick the samples below."),
    )
    sections = [
        (
            "",
            [
                "quantity",
                "procedure",
                "temperature_c",
                "oven",
                "balance",
                "dishes",
                "first_dish",
                "weighed_hot",
            ],
        ),
        (_("Samples"), ["numbers"]),
    ]

    class Meta:
        model = Tray
        fields = ["quantity", "weighed_hot"]

    def __init__(self, *args: Any, chosen: Collection[int] = (), **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.initial["quantity"] = self.initial.get("quantity") or "moisture_analysis"
        self.fields["quantity"].widget.attrs["autofocus"] = True
        sent = [int(found[1]) for name in self.data if (found := _TICKED.fullmatch(name))]
        self.ticked = set(sent if self.is_bound else chosen)
        self.offered = samples_to_offer(self.ticked)

    def offers(self) -> Iterator[tuple[Sample, bool, str, str]]:
        """Each sample, whether it is ticked, and its weighed and its typed quantities."""
        for sample in self.offered:
            weighed = vars(sample)["weighed"]
            typed = [key for key in QUANTITY_LABELS if any(name.startswith(key) for name in sample.analyses)]
            yield sample, sample.pk in self.ticked, _listed(weighed), _listed(typed)

    def clean_numbers(self) -> list[Sample]:
        numbers = list(dict.fromkeys(re.findall(r"[^\s,;]+", self.cleaned_data["numbers"].upper())))
        found = Sample.objects.in_bulk(numbers, field_name="number")
        if unknown := [number for number in numbers if number not in found]:
            raise ValidationError(
                gettext("No sample has the number %(numbers)s.") % {"numbers": ", ".join(unknown)}
            )
        return [found[number] for number in numbers]

    def clean(self) -> dict[str, Any]:
        ticked = [sample for sample in self.offered if sample.pk in self.ticked]
        self.cleaned_data["samples"] = list(dict.fromkeys([*self.cleaned_data.pop("numbers", []), *ticked]))
        return self.cleaned_data

    def field_for(self, name: str) -> str | None:
        return super().field_for({"samples": "numbers", "dish": "first_dish"}.get(name, name))


def _listed(quantities: Collection[str]) -> str:
    return ", ".join(gettext(label) for key, label in QUANTITY_LABELS.items() if key in quantities)
