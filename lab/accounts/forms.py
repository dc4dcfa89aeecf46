from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from lab.forms.base import RecordForm
from lab.models import User


def new_password_field(**options: Any) -> forms.CharField:
    options = {"label": _("Password"), "help_text": _("At least 12 characters."), **options}
    return forms.CharField(
        strip=False, widget=forms.PasswordInput({"autocomplete": "new-password"}), **options
    )


class FirstAdministratorForm(RecordForm):
    password = new_password_field()
    password_again = new_password_field(label=_("Password again"), help_text="")

    class Meta:
        model = User
        fields = ["username", "full_name", "email"]

    def clean_password_again(self) -> None:
        if self.cleaned_data["password_again"] != self.cleaned_data.get("password"):
            raise forms.ValidationError(_("The two passwords differ."))
