"""The guided start: one short form, with only the parts that the installation still lacks."""

from collections.abc import Collection
from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calibration.models import Calorimeter, ReferenceMaterial
from calibration.selectors.setup import Step
from lab.accounts.forms import new_password_field
from lab.forms.base import Form
from lab.forms.fields import DateInput, NumberFormField
from lab.models import Laboratory, User
from lab.roles import Role
from lab.units import ValueUnit

# The units that usually go with a unit of calorific value. Each can be changed in the settings.
UNITS_WITH = {
    ValueUnit.CAL_G.value: {"energy_unit": "cal", "pressure_unit": "atm"},
    ValueUnit.KCAL_KG.value: {"energy_unit": "cal"},
    ValueUnit.BTU_LB.value: {"temperature_unit": "f", "pressure_unit": "atm"},
}
PEOPLE = (Role.ANALYST, Role.QA_MANAGER)
PARTS: dict[str, tuple[Any, Any, tuple[str, ...]]] = {
    Step.LABORATORY: (Step.LABORATORY.label, Laboratory, ("name", "time_zone", "value_unit", "address")),
    Step.CALORIMETER: (Step.CALORIMETER.label, Calorimeter, ("name", "jacket", "rise_entry")),
    Step.LOT: (Step.LOT.label, ReferenceMaterial, ("lot", "benzoic_acid_j_g", "unit", "expires_on")),
    **{role: (role.label, User, ("full_name", "username", "password")) for role in PEOPLE},
}


class SetupForm(Form):
    """Its fields are named `part-field`, such as `lot-expires_on`. A person may be left out."""

    def __init__(self, *args: Any, parts: Collection[str], **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.parts, self.sections = [part for part in PARTS if part in parts], []
        for part in self.parts:
            title, model, names = PARTS[part]
            fields = {f"{part}-{name}": _field(model, name) for name in names}
            for field in fields.values() if part in PEOPLE else ():
                field.required = False
            self.fields |= fields
            self.sections.append((title, list(fields)))
        self.initial["calorimeter-name"] = gettext("Calorimeter 1")
        self.initial["lot-unit"] = Laboratory.current().value_unit

    def clean(self) -> None:
        for part in set(PEOPLE) & set(self.parts):
            entered = self._entered(part)
            for name in (name for name, value in entered.items() if not value and any(entered.values())):
                self.add_error(
                    f"{part}-{name}", gettext("Fill in all three fields, or leave this person out.")
                )

    def entered(self) -> dict[str, dict[str, Any]]:
        """By part, as `set_up` takes them."""
        parts = {str(part): fields for part in self.parts if any((fields := self._entered(part)).values())}
        if laboratory := parts.get(Step.LABORATORY):
            laboratory |= UNITS_WITH.get(laboratory["value_unit"], {})
        if lot := parts.get(Step.LOT):
            unit = lot.pop("unit") or ValueUnit.J_G
            lot[f"benzoic_acid_{unit}"] = lot.pop("benzoic_acid_j_g")
        return parts

    def field_for(self, name: str) -> str | None:
        return super().field_for("lot-benzoic_acid_j_g" if name.startswith("lot-benzoic_acid_") else name)

    def _entered(self, part: str) -> dict[str, Any]:
        return {name: self.cleaned_data.get(f"{part}-{name}") for name in PARTS[part][2]}


def _field(model: Any, name: str) -> forms.Field:
    if name == "password":
        return new_password_field()
    if name == "benzoic_acid_j_g":
        return NumberFormField(label=_("Certified value"), help_text=_("For weighing in air."))
    if name == "unit":
        return forms.ChoiceField(label=_("Unit on the certificate"), choices=ValueUnit, required=False)
    field: forms.Field = model._meta.get_field(name).formfield()
    if name == "address":
        field.widget.attrs["rows"] = 2
    elif name == "expires_on":
        field.widget = DateInput()
    return field
