"""Calorimeters, bombs, their logs and reference materials."""

import re
from decimal import Decimal
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calibration.entered_values import BOMB_CONDITIONS, CALORIMETER_CONSTANTS, OWN_CORRECTIONS, THERMOMETER
from calibration.forms.entries import EntriesForm
from calibration.models import Bomb, Calorimeter, EquipmentEvent, ReferenceMaterial
from lab.display.numbers import parse_number
from lab.forms.base import RecordForm
from lab.forms.converted import ConvertedField

IDENTITY = ["name", "make", "serial_number"]
WORKING = ["jacket", "rise_entry", "rise_method", "mass_basis"]
CALORIMETER_INTERVALS = ["recalibration_days", "check_interval_days", "gauge_check_months", "in_service_on"]
PARR_SETTINGS = ["fuse_multiplier", "acid_multiplier", "spike_j_g", "calorie", "acid_is_total"]
BOMB_INTERVALS = [
    *("first_thread_check_firings", "thread_check_firings"),
    *("recertification_months", "pressure_test_months", "diameter_check_days"),
]


class PairsField(forms.CharField):
    """Two numbers to a line."""

    widget = forms.Textarea

    def prepare_value(self, value: Any) -> Any:
        return "\n".join(" ".join(pair) for pair in value) if isinstance(value, list) else value

    def clean(self, value: Any) -> list[list[Decimal]]:
        rows = [
            re.split(r"[\s;]+", line.strip()) for line in super().clean(value).splitlines() if line.strip()
        ]
        if any(len(row) != 2 for row in rows):
            raise ValidationError(gettext("Give two numbers on each line, with a space between them."))
        return [[parse_number(text) for text in row] for row in rows]


class FirstCalorimeterForm(EntriesForm, RecordForm):
    """Only what a first run needs."""

    catalogue = BOMB_CONDITIONS
    sections = [
        ("", [*IDENTITY, "in_use"]),
        (_("How it measures"), [*WORKING, "temperatures", "kelvin_per_unit", "drift_k_min"]),
        (_("Corrections that its own gross values already include"), list(OWN_CORRECTIONS.by_key)),
        (_("Usual conditions in the bomb"), [entry.key for entry in BOMB_CONDITIONS.entries]),
        (_("Intervals"), CALORIMETER_INTERVALS),
        (
            _("Liquid-in-glass thermometer, if it has one"),
            [*(entry.key for entry in THERMOMETER.entries), "thermometer_certificate"],
        ),
        (_("Settings of a Parr instrument, for importing its run files"), PARR_SETTINGS),
    ]

    class Meta:
        model = Calorimeter
        fields = [*IDENTITY, *WORKING]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.add_entries(self.catalogue, self.instance.constants)


class CalorimeterForm(FirstCalorimeterForm):
    catalogue = CALORIMETER_CONSTANTS
    thermometer_certificate = PairsField(
        label=_("Certificate"),
        required=False,
        help_text=_("A reading and its correction on each line, in the thermometer's own degrees."),
    )

    class Meta(FirstCalorimeterForm.Meta):
        fields = [
            *FirstCalorimeterForm.Meta.fields,
            *("in_use", "temperatures", "thermometer_certificate"),
            *CALORIMETER_INTERVALS,
            *PARR_SETTINGS,
        ]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        stored = self.initial.pop("spike_j_g", None)
        label = _("Gross value of the spike")
        self.fields["spike_j_g"] = ConvertedField("J/g", stored=stored, label=label, required=False)


class CorrectionsForm(EntriesForm):
    """An answer that is on record can be changed only with the calorimeter's other settings."""

    def __init__(self, *args: Any, calorimeter: Calorimeter, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.add_entries(OWN_CORRECTIONS, calorimeter.constants)
        for key, field in self.fields.items():
            field.required, field.disabled = True, key not in calorimeter.unstated_corrections


class FirstBombForm(RecordForm):
    sections = [
        ("", [*IDENTITY, "calorimeter", "volume_ml", "starting_firings", "in_service_on", "in_use"]),
        (_("Intervals, from ISO 1928 annex F unless the maker gives others"), BOMB_INTERVALS),
    ]

    class Meta:
        model = Bomb
        fields = [*IDENTITY, "calorimeter", "volume_ml", "starting_firings", "in_service_on"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if not self.initial.get("calorimeter") and len(only := Calorimeter.objects.all()[:2]) == 1:
            self.initial["calorimeter"] = only[0]


class BombForm(FirstBombForm):
    class Meta(FirstBombForm.Meta):
        fields = [*FirstBombForm.Meta.fields, "in_use", *BOMB_INTERVALS]


class EventForm(RecordForm):
    happened_at = forms.DateTimeField(label=_("When"), required=False, help_text=_("Now, when empty."))

    class Meta:
        model = EquipmentEvent
        fields = ["kind", "happened_at", "firing_count", "diameter_mm", "deformation_mm", "passed", "notes"]
        help_texts = {
            "firing_count": _("Counted automatically when empty."),
            "diameter_mm": _("For a diameter measurement."),
            "deformation_mm": _("For a pressure test."),
            "passed": _("A bomb that fails gives a warning until it passes."),
        }

    def __init__(self, *args: Any, of_bomb: bool, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        foreign = EquipmentEvent.OF_A_CALORIMETER if of_bomb else EquipmentEvent.OF_A_BOMB
        kind: Any = self.fields["kind"]
        kind.choices = [choice for choice in kind.choices if choice[0] not in foreign]
        if not of_bomb:
            del self.fields["firing_count"], self.fields["diameter_mm"], self.fields["deformation_mm"]
            self.fields["passed"].help_text = ""


class MaterialForm(EntriesForm, RecordForm):
    """Its instance, which may be unsaved, gives the kind."""

    class Meta:
        model = ReferenceMaterial
        fields = ["lot", "supplier", "certificate_number", "expires_on", "in_use"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        keys = [entry.key for entry in self.instance.catalogue.entries]
        coefficients = [key for key in keys if key.endswith("_coefficient")]
        self.sections = [
            ("", self.Meta.fields),
            (_("From the certificate"), [key for key in keys if key not in coefficients]),
            (_("Adjustment to the bomb's conditions, if the certificate gives its own"), coefficients),
        ]
        self.add_entries(self.instance.catalogue, self.instance.certificate)
        self.fields[self.spelt[keys[0]]].required = True
        if not self.instance.pk:
            del self.fields["in_use"]
            self.initial["benzoic_acid_weighed_in"] = "air"
        elif self.instance.has_been_used:
            self.fields["reason"] = forms.CharField(
                label=_("Reason for the correction"),
                required=False,
                max_length=1000,
                help_text=_(
                    "This lot has been used. Only a QA manager can correct its name, certificate or expiry. "
                    "Its checks are then judged again, and a nonconformity lists the affected results."
                ),
            )
