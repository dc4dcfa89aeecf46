from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calorimetry import METHODS, Limits, describe
from lab.display.numbers import format_number
from lab.methods import LabMethod

from .base import Form
from .fields import NumberFormField


class MethodForm(Form):
    """Derives from a built-in `method`, or revises a derived one."""

    key = forms.SlugField(
        label=_("Key"), max_length=40, help_text=_("Names the method in the API and in imports.")
    )
    designation = forms.CharField(label=_("Designation"), max_length=120, help_text=_("As reports cite it."))
    revision = forms.IntegerField(widget=forms.HiddenInput)

    def __init__(self, *args: Any, method: LabMethod, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        del self.fields["key" if method.derived else "revision"]
        if method.derived:
            self.initial.update(
                {"designation": str(method), "revision": method.version, **method.derived.limits}
            )
        standard = METHODS[method.rules.key]
        self.limit_names = []
        for info in describe(Limits):
            value = getattr(standard.limits, info.name)
            shown = gettext("none") if value is None else format_number(f"{value:g}")
            self.limit_names.append(info.name)
            self.fields[info.name] = NumberFormField(
                label=gettext(info.label),
                unit=info.unit and gettext(info.unit),
                required=False,
                help_text=gettext("If empty: %(value)s") % {"value": shown},
            )
        self.sections = [(_("Name"), ["key", "designation"]), (_("Limits"), self.limit_names)]

    def method_fields(self) -> dict[str, Any]:
        fields = dict(self.cleaned_data)
        limits = {name: fields.pop(name) for name in self.limit_names}
        return fields | {"limits": limits}
