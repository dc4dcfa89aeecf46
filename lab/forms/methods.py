from collections.abc import Iterator
from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from calorimetry import METHODS
from lab.display.method_figures import PARTS, Figure, figures_of
from lab.display.numbers import format_number
from lab.methods import LabMethod

from .base import Form
from .converted import ConvertedField
from .fields import NumberFormField

EXPLANATIONS = {
    "limits": _(
        "A limit that is looser than the standard's is a departure: the reviewer acknowledges it, "
        "and every report states it."
    ),
    "constants": _("The calculation sheet and the report mark each one as the laboratory's own."),
    "default_compositions": _("In per cent of the dry, ash-free fuel."),
    "rounding": _("Each unit is rounded by itself, from the unrounded value."),
}
INTERVAL_HELP = _("This interval applies, also if it is longer. A longer one is a departure.")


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
        self.figures = figures_of(METHODS[method.rules.key])
        if method.derived:
            self.initial.update({"designation": str(method), "revision": method.version})
        for figure in self.figures:
            self.fields[figure.name] = _field_of(figure, method)

    def parts(self) -> Iterator[tuple[StrOrPromise, StrOrPromise, list[forms.BoundField], bool]]:
        """Each part's heading, explanation and fields, and whether it is shown open."""
        for part, heading in PARTS.items():
            if fields := [self[figure.name] for figure in self.figures if figure.part == part]:
                is_used = any(field.errors or field.value() not in (None, "") for field in fields)
                yield heading, EXPLANATIONS[part], fields, is_used or part == "limits"

    def method_fields(self) -> dict[str, Any]:
        fields = dict(self.cleaned_data)
        for figure in self.figures:
            *outer, last = figure.path
            place = fields
            for key in outer:
                place = place.setdefault(key, {})
            place[last] = fields.pop(figure.name)
        return fields


def _field_of(figure: Figure, method: LabMethod) -> NumberFormField:
    usual = gettext("none") if figure.usual is None else format_number(figure.shown(figure.usual))
    help_text = gettext("If empty: %(value)s") % {"value": usual}
    if figure.name == "recalibration_months":
        help_text = f"{help_text}. {INTERVAL_HELP}"
    own = figure.own_in(method.derived) if method.derived else None
    options: dict[str, Any] = {"label": figure.label, "required": False, "help_text": help_text}
    if figure.measure:
        return ConvertedField(figure.standard_unit, stored=own, **options)
    return NumberFormField(unit=figure.unit, initial=own, **options)
