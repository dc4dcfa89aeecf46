"""Where a file's contents go, and the values that it lacks. Asked at the upload, and again for each file."""

from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.db.models import Q
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calibration.models import Bomb, Calibration, Calorimeter
from lab.forms.base import Form
from lab.methods import method_choices
from lab.models import Laboratory
from samples.imports.models import CONSTANTS, Profile
from samples.models import Customer, Sample

from .columns import FROM_THE_FILE


class BombField(forms.ModelChoiceField):
    def label_from_instance(self, obj: Bomb) -> str:
        return f"{obj.calorimeter} / {obj.name}"


class SeriesField(forms.ModelChoiceField):
    def label_from_instance(self, obj: Calibration) -> str:
        return f"{obj}: {obj.calorimeter} / {obj.bomb.name}"


class SharedForm(Form):
    """What is usually the same for all the files of an upload."""

    calorimeter = forms.ModelChoiceField(
        Calorimeter.objects.filter(in_use=True).order_by("name"),
        label=_("Calorimeter"),
        required=False,
        empty_label=FROM_THE_FILE,
    )
    bomb = BombField(
        Bomb.objects.filter(in_use=True).select_related("calorimeter").order_by("calorimeter__name", "name"),
        label=_("Bomb"),
        required=False,
        empty_label=FROM_THE_FILE,
    )
    customer = forms.ModelChoiceField(
        Customer.objects.filter(in_use=True).order_by("name"),
        label=_("Customer of new samples"),
        required=False,
        empty_label="—",
    )
    method = forms.ChoiceField(
        label=_("Method of new samples"),
        required=False,
        choices=lambda: [("", "—"), *method_choices()],
        help_text=_("With a customer and a method, unknown samples are registered."),
    )


class DestinationForm(SharedForm):
    sample = forms.CharField(
        label=_("Sample number"),
        required=False,
        max_length=16,
        help_text=_("For rows that name no sample."),
    )
    calibration = SeriesField(
        None,
        label=_("Calibration series"),
        required=False,
        empty_label="—",
        help_text=_("For runs of benzoic acid."),
    )
    profile = forms.ModelChoiceField(
        Profile.objects.none(), label=_("Profile"), required=False, empty_label=_("By the file’s headings")
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        fields: dict[str, Any] = self.fields
        series = Calibration.objects.filter(status=Calibration.Status.OPEN).order_by("id")
        fields["calibration"].queryset = series.select_related("calorimeter", "bomb")
        offered = Q(in_use=True) | Q(pk=self.initial.get("profile"))
        fields["profile"].queryset = Profile.objects.filter(offered).order_by("name")
        self.constant_keys = [entry.key_in(self.initial, Laboratory.current()) for entry in CONSTANTS.entries]
        for key in self.constant_keys:
            fields[key] = CONSTANTS.by_key[key].form_field(key)

    def destination_sections(self) -> list[tuple[Any, list[str]]]:
        return [
            (_("Where it goes"), ["sample", "calibration", "customer", "method"]),
            (_("Instrument"), ["profile", "calorimeter", "bomb"]),
            (_("Values that the file lacks"), [*self.constant_keys, "fired_at"]),
        ]

    def clean_sample(self) -> Sample | None:
        if not (number := self.cleaned_data["sample"]):
            return None
        if sample := Sample.objects.filter(number=number.upper()).first():
            return sample
        raise ValidationError(gettext("No sample has this number."))
