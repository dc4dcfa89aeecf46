"""Shows both versions when a form was opened before someone else's change."""

from dataclasses import dataclass

from django import forms
from django.utils.translation import gettext as _


@dataclass(frozen=True)
class Conflict:
    label: str
    theirs: str
    yours: str


def conflicts(submitted: forms.BaseForm, saved: forms.BaseForm) -> list[Conflict]:
    """The fields in which what was typed differs from the record as it is saved now.

    A reason counts only where it is what the form saves, as the cause of a failed check is.
    """
    found = []
    for field in submitted.visible_fields():
        if field.name in saved.fields and (field.name != "reason" or saved[field.name].value()):
            theirs, yours = _shown(saved[field.name]), _shown(field)
            if theirs != yours:
                found.append(Conflict(str(field.label), theirs, yours))
    return found


def _shown(field: forms.BoundField) -> str:
    widget, value = field.field.widget, field.value()
    if isinstance(widget, forms.CheckboxInput):
        return _("Yes") if value else _("No")
    text = widget.format_value(value) or ""
    if hasattr(widget, "choices"):
        return ", ".join(str(label) for choice, label in widget.choices if choice and str(choice) in text)
    return str(text).replace("\r\n", "\n").strip()
