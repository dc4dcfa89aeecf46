"""Authenticating again, before a signature."""

from typing import Any

from allauth.account.adapter import get_adapter
from allauth.mfa.base.forms import ReauthenticateForm
from axes.utils import reset
from django.core.exceptions import ValidationError
from django.http import HttpRequest
from django.urls import reverse
from django.utils.html import format_html
from django.utils.translation import gettext as _
from rest_framework.request import Request

from lab.models import User
from lab.services.signatures import IdentityProof

from . import provider
from .addresses import client_address
from .lockouts import counted_name


def confirm_identity(request: HttpRequest | Request, user: User, password: str) -> IdentityProof:
    """Call this before the signing service, outside its transaction, so that a failure is remembered.

    Someone without a password gives their authenticator's code, or is confirmed by the identity provider.
    """
    try:
        if not password:
            _require_confirmation(request, user)
        elif user.has_usable_password():
            _check_password(request, user, password)
        else:
            _check_code(user, password)
    except ValidationError as error:
        raise ValidationError({"password": error.messages}) from error
    return IdentityProof(user.pk)


def _check_password(request: Any, user: User, password: str) -> None:
    """Failures count together with those at sign-in."""
    if get_adapter().authenticate(request, username=user.username, password=password) != user:
        raise ValidationError(_("That is not your password."))
    reset(username=counted_name(user.username), ip=client_address(request))


def _check_code(user: User, code: str) -> None:
    form = ReauthenticateForm({"code": code}, user=user)
    if not form.is_valid():
        hint = _("You have no password here: enter a code from your authenticator app.")
        raise ValidationError([*form.errors["code"], hint])


def _require_confirmation(request: HttpRequest | Request, user: User) -> None:
    if isinstance(request, Request) or not provider.is_linked(user):
        raise ValidationError(
            _("Enter your password.") if user.has_usable_password() else _("Enter your authenticator's code.")
        )
    if not provider.spend_confirmation(request):
        # In a tab of its own, so that this form keeps what was ticked and typed.
        link = '<a href="{}" target="_blank">{}</a>'
        text = _("Confirm who you are with %(provider)s, then send this form again.")
        raise ValidationError(
            format_html(link, reverse("accounts:confirm"), text % {"provider": provider.name()})
        )
