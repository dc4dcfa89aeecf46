"""Puts sign-ins, and what else happens to an account, into the audit trail."""

from collections.abc import Mapping
from contextlib import nullcontext
from typing import Any

from allauth.mfa import signals as mfa
from allauth.mfa.models import Authenticator
from django.contrib.auth import signals as auth
from django.dispatch import receiver
from django.http import HttpRequest

from lab.audit.context import acting
from lab.models import User

from .addresses import client_address
from .lockouts import attempted_name
from .models import AccountEvent

Kind = AccountEvent.Kind


def note(request: HttpRequest, kind: Kind, person: User | None) -> None:
    """Records the event. A failed sign-in names no author, because anyone can type a person's name."""
    with acting(person) if kind == Kind.SIGNED_IN else nullcontext():
        AccountEvent.objects.create(kind=kind, user=person, address=client_address(request))


@receiver(auth.user_logged_in)
def signed_in(request: HttpRequest, user: User, **kwargs: Any) -> None:
    note(request, Kind.SIGNED_IN, user)


@receiver(auth.user_logged_out)
def signed_out(request: HttpRequest, user: User | None, **kwargs: Any) -> None:
    if user:
        note(request, Kind.TIMED_OUT if getattr(request, "was_idle", False) else Kind.SIGNED_OUT, user)


def password_refused(request: Any, credentials: Mapping[str, Any]) -> None:
    if request.axes_failures_since_start is None:
        return  # already locked out: the trail is kept for ever, and must not be flooded
    person = User.objects.filter(username__iexact=attempted_name(request, credentials)).first()
    note(request, Kind.FAILED, person)
    if request.axes_locked_out:
        note(request, Kind.LOCKED_OUT, person)


@receiver(mfa.authentication_failed)
def code_refused(request: HttpRequest, user: User, **kwargs: Any) -> None:
    note(request, Kind.WRONG_CODE, user)


@receiver([mfa.authenticator_added, mfa.authenticator_reset])
def authenticator_added(
    request: HttpRequest, user: User, authenticator: Authenticator, **kwargs: Any
) -> None:
    is_app = authenticator.type == Authenticator.Type.TOTP
    note(request, Kind.TOTP_ADDED if is_app else Kind.RECOVERY_CODES_MADE, user)


@receiver(mfa.authenticator_removed)
def authenticator_removed(
    request: HttpRequest, user: User, authenticator: Authenticator, **kwargs: Any
) -> None:
    if authenticator.type == Authenticator.Type.TOTP:
        note(request, Kind.TOTP_REMOVED, user)
