"""A mass that may be typed or sent by a balance: as a form field, and as an entry of a catalogue."""

from dataclasses import dataclass
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from calibration.balances.print_lines import Mass, read_mass
from lab.entered_values import Entry
from lab.forms.fields import NumberFormField


class MassFormField(NumberFormField):
    """Cleans to a `Mass`. balance.js finds it by `data-mass`."""

    def __init__(self, **kwargs: Any) -> None:
        super().__init__(**{"unit": _("g"), **kwargs})

    def parse(self, value: Any) -> Mass:
        return read_mass(value)

    def widget_attrs(self, widget: forms.Widget) -> dict[str, Any]:
        return super().widget_attrs(widget) | {"data-mass": True}


@dataclass(frozen=True)
class MassEntry(Entry):
    form_field_class = MassFormField
    takes_text = True

    def parse(self, value: Any) -> Mass:
        return read_mass(value)
