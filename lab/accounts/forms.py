from typing import Any

from allauth.account.forms import LoginForm
from django import forms
from django.conf import settings
from django.utils.translation import gettext_lazy as _

from lab.forms.base import Form, RecordForm
from lab.models import User
from lab.roles import Role

from .models import Token
from .tokens import DEFAULT_DAYS, MAX_DAYS


def new_password_field(**options: Any) -> forms.CharField:
    options = {"label": _("Password"), "help_text": _("At least 12 characters."), **options}
    return forms.CharField(
        strip=False, widget=forms.PasswordInput({"autocomplete": "new-password"}), **options
    )


def language_field() -> forms.ChoiceField:
    choices = [("", _("As in the browser")), *settings.LANGUAGES]
    return forms.ChoiceField(label=_("Language"), choices=choices, required=False)


def _require_same(form: forms.BaseForm, name: str) -> None:
    if form.cleaned_data["password_again"] != form.cleaned_data.get(name):
        raise forms.ValidationError(_("The two passwords differ."))


class SignInForm(LoginForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        login, password = self.fields["login"], self.fields["password"]
        login.label, password.help_text = _("User name"), ""
        login.widget.attrs |= {"placeholder": False, "autofocus": True, "autocapitalize": "none"}
        password.widget.attrs["placeholder"] = False


class FirstAdministratorForm(RecordForm):
    password = new_password_field()
    password_again = new_password_field(label=_("Password again"), help_text="")

    class Meta:
        model = User
        fields = ["username", "full_name", "email"]

    def clean_password_again(self) -> None:
        _require_same(self, "password")


class ResetRequestForm(Form):
    email = forms.EmailField(label=_("Email address"), widget=forms.EmailInput({"autofocus": True}))


class NewPasswordForm(Form):
    new_password = new_password_field(label=_("New password"))
    password_again = new_password_field(label=_("Password again"), help_text="")

    def clean_password_again(self) -> None:
        _require_same(self, "new_password")


class ChangePasswordForm(NewPasswordForm):
    field_order = ["password"]
    password = forms.CharField(
        label=_("Present password"),
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "current-password"}),
    )


class LanguageForm(Form):
    language = language_field()


class PersonForm(RecordForm):
    language = language_field()
    roles = forms.MultipleChoiceField(
        label=_("Roles"), choices=Role.choices, widget=forms.CheckboxSelectMultiple
    )
    password = new_password_field(
        required=False,
        help_text=_(
            "At least 12 characters. Leave it empty for a system, or a person who signs in another way."
        ),
    )
    sections = [("", ["username", "full_name", "email", "language"]), (_("Access"), ["roles", "password"])]

    class Meta:
        model = User
        fields = ["username", "full_name", "email", "language", "roles"]


class EditPersonForm(PersonForm):
    password = new_password_field(
        label=_("New password"), required=False, help_text=_("Leave it empty to keep the present one.")
    )
    sections = [PersonForm.sections[0], (_("Access"), ["roles", "is_active", "password"])]

    class Meta(PersonForm.Meta):
        fields = [*PersonForm.Meta.fields, "is_active"]
        help_texts = {
            "is_active": _("Untick when the person leaves. Their sessions end and their tokens are revoked.")
        }


class TokenForm(RecordForm):
    field_order = ["name", "days"]
    days = forms.IntegerField(
        label=_("Days until it expires"), initial=DEFAULT_DAYS, min_value=1, max_value=MAX_DAYS
    )

    class Meta:
        model = Token
        fields = ["name", "read_only"]
