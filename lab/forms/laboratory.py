from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calorimetry import InputUncertainties, describe
from lab.display.numbers import format_number
from lab.models import Laboratory

from .base import RecordForm
from .converted import ConvertedField


class LaboratoryForm(RecordForm):
    sections = [
        (
            _("On reports"),
            ["name", "contact", "accreditation", "paper", "address", "logo_file", "remove_logo"],
        ),
        (
            _("Time and units"),
            ["time_zone", "energy_unit", "value_unit", "temperature_unit", "pressure_unit"],
        ),
        (_("Signing and signing in"), ["allow_own_approval", "require_totp"]),
    ]

    class Meta:
        model = Laboratory
        fields = [
            *["name", "contact", "accreditation", "paper", "address"],
            *["time_zone", "energy_unit", "value_unit", "temperature_unit", "pressure_unit"],
        ]


class SettingsForm(LaboratoryForm):
    logo_file = forms.FileField(
        label=_("New logo"), required=False, help_text=_("PNG or JPEG, at most 1 MB.")
    )
    remove_logo = forms.BooleanField(label=_("Remove the logo"), required=False)

    class Meta(LaboratoryForm.Meta):
        fields = [*LaboratoryForm.Meta.fields, "allow_own_approval", "require_totp"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if not self.instance.logo_id:
            del self.fields["remove_logo"]

    def field_for(self, name: str) -> str | None:
        return super().field_for("logo_file" if name == "logo" else name)


class UncertaintiesForm(RecordForm):
    class Meta:
        model = Laboratory
        fields: list[str] = []

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for info in describe(InputUncertainties):
            field = self.fields[info.name] = ConvertedField(
                info.unit,
                stored=self.instance.uncertainties.get(info.name),
                label=gettext(info.label),
                required=False,
            )
            field.help_text = gettext("Default: %(value)s") % {
                "value": format_number(field.shown(info.default))
            }
