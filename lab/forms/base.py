"""What all forms share. A form parses and lays out; the rules are in the services."""

from collections.abc import Iterator
from typing import Any

from django import forms
from django.core.exceptions import NON_FIELD_ERRORS, ValidationError
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from .fields import DateInput, DateTimeInput


class Form(forms.Form):
    """`sections` groups fields under headings; the rest follow without one."""

    sections: list[tuple[StrOrPromise, list[str]]] = []

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        kwargs["label_suffix"] = ""
        super().__init__(*args, **kwargs)
        for field in self.fields.values():
            if type(field.widget) is forms.DateInput:
                field.widget = DateInput()
            elif type(field.widget) is forms.DateTimeInput:
                field.widget = DateTimeInput()
            elif isinstance(field.widget, forms.Textarea) and field.widget.attrs.get("rows") == "10":
                field.widget.attrs["rows"] = 3

    def laid_out(self) -> Iterator[tuple[StrOrPromise, list[forms.BoundField]]]:
        left = {field.name: field for field in self.visible_fields()}
        for title, names in self.sections:
            if fields := [left.pop(name) for name in names if name in left]:
                yield title, fields
        if left:
            yield "", list(left.values())

    def field_for(self, name: str) -> str | None:
        """The visible field at which to show a service's error about `name`."""
        return name if name in self.fields and not self[name].is_hidden else None

    def add_errors(self, error: ValidationError) -> None:
        for name, errors in error.update_error_dict({}).items():
            field = self.field_for(name)
            for message in ValidationError(errors).messages:
                self.add_error(field, message if field or name == NON_FIELD_ERRORS else f"{name}: {message}")


class RecordForm(Form, forms.ModelForm):
    """A form of a model's fields. It never changes its instance: a service makes the change."""

    revision = forms.IntegerField(widget=forms.HiddenInput, required=False)

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance._state.adding:
            del self.fields["revision"]
        else:
            self.initial["revision"] = self.instance.revision
            self.fields["revision"].required = True

    def _post_clean(self) -> None:
        pass


class ReasonForm(Form):
    reason = forms.CharField(label=_("Reason"), widget=forms.Textarea({"autofocus": True}), max_length=1000)


class SignatureForm(Form):
    """`digest` is that of the content shown; give it as initial."""

    digest = forms.CharField(widget=forms.HiddenInput)
    password = forms.CharField(
        label=_("Your password"),
        strip=False,
        required=False,  # confirm_identity decides: some people sign in without one
        widget=forms.PasswordInput({"autocomplete": "current-password"}),
        help_text=_("Your password is your signature."),
    )
