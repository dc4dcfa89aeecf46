"""How django-axes counts wrong passwords, and how an administrator lets someone back in."""

from collections.abc import Mapping
from http import HTTPStatus
from typing import Any

from allauth.core import ratelimit
from allauth.mfa.models import Authenticator
from allauth.socialaccount.models import SocialAccount
from axes.models import AccessAttempt
from axes.utils import reset
from django.conf import settings
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from django.utils.translation import gettext as _

from lab.models import User
from lab.roles import Permission
from lab.services import service

from .models import AccountEvent

FAILURES_FROM_ALL_ADDRESSES = 20


def counted_name(username: str) -> str:
    """One count for all spellings that the database takes for the same name."""
    return username.upper().lower()[:255]


def attempted_name(request: HttpRequest, credentials: Mapping[str, Any] | None) -> str:
    return counted_name((credentials or {}).get("username") or "")


def is_locked_everywhere(name: str) -> bool:
    """axes stops each address early, so that a stranger cannot easily lock a person out. This sums them."""
    recent = AccessAttempt.objects.filter(
        username=name, attempt_time__gte=timezone.now() - settings.AXES_COOLOFF_TIME
    )
    return sum(recent.values_list("failures_since_start", flat=True)) >= FAILURES_FROM_ALL_ADDRESSES


def keep_the_form(request: HttpRequest, response: HttpResponse, credentials: Any) -> HttpResponse:
    """The form says what happened and keeps what was typed, so only the status changes."""
    response.status_code = HTTPStatus.TOO_MANY_REQUESTS
    return response


@service(Permission.ADMINISTER)
def unlock(person: User, *, by: User, request: HttpRequest) -> User:
    _require_other(person, by)
    reset(username=counted_name(person.username))
    ratelimit.clear(request, action="login_failed", key=f"mfa-auth-user-{person.pk}")
    AccountEvent.objects.create(kind=AccountEvent.Kind.UNLOCKED, user=person)
    return person


@service(Permission.ADMINISTER)
def remove_authenticator(person: User, *, by: User) -> User:
    """For a lost telephone. The recovery codes go too."""
    _require_other(person, by)
    if Authenticator.objects.filter(user=person).delete()[0]:
        AccountEvent.objects.create(kind=AccountEvent.Kind.TOTP_REMOVED, user=person)
    return person


@service(Permission.ADMINISTER)
def unlink_provider(person: User, *, by: User) -> User:
    """Their next sign-in through the provider links them anew, by their email address."""
    _require_other(person, by)
    if SocialAccount.objects.filter(user=person).delete()[0]:
        AccountEvent.objects.create(kind=AccountEvent.Kind.PROVIDER_UNLINKED, user=person)
    return person


def _require_other(person: User, by: User) -> None:
    """Refuses it for oneself, so that a session left open cannot remove its owner's protections."""
    if person == by:
        raise PermissionDenied(_("Another administrator must do this for you."))
