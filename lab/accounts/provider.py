"""The OpenID Connect provider: signing in through it, and authenticating again at it."""

import time
from typing import Any

from allauth.socialaccount.adapter import get_adapter
from allauth.socialaccount.models import SocialAccount, SocialLogin
from django.conf import settings
from django.http import HttpRequest, HttpResponse

from lab.models import User

PROVIDER_ID = "oidc"
CONFIRMATION_LASTS_S = 300
CLOCKS_DIFFER_S = 30
_CONFIRMED_AT = "provider_confirmed_at"


def name() -> str | None:
    """None where no provider is set up."""
    configured: dict[str, Any] = settings.SOCIALACCOUNT_PROVIDERS
    return configured["openid_connect"]["APP"]["name"] if configured else None


def is_linked(person: User) -> bool:
    return bool(name()) and SocialAccount.objects.filter(user=person).exists()


def start_sign_in(request: HttpRequest, next_url: str | None) -> HttpResponse:
    return get_adapter().get_provider(request, PROVIDER_ID).redirect(request, "login", next_url)


def start_confirmation(request: HttpRequest, next_url: str) -> HttpResponse:
    provider = get_adapter().get_provider(request, PROVIDER_ID)
    afresh = {"prompt": "login", "max_age": "0"}
    return provider.redirect(request, "redirect", next_url, {"asked_at": time.time()}, auth_params=afresh)


def accept_confirmation(request: HttpRequest, answer: SocialLogin) -> bool:
    """A provider may ignore `prompt`, so its `auth_time` must show that the person did authenticate."""
    authenticated_at = answer.account.extra_data.get("id_token", {}).get("auth_time")
    earliest = answer.state["data"]["asked_at"] - CLOCKS_DIFFER_S
    is_fresh = isinstance(authenticated_at, int | float) and authenticated_at >= earliest
    if not (is_fresh and answer.is_existing and answer.user == request.user):
        return False
    request.session[_CONFIRMED_AT] = time.time()
    return True


def has_confirmed(request: HttpRequest) -> bool:
    return time.time() - request.session.get(_CONFIRMED_AT, 0) < CONFIRMATION_LASTS_S


def spend_confirmation(request: HttpRequest) -> bool:
    """One confirmation serves one signature."""
    confirmed = has_confirmed(request)
    request.session.pop(_CONFIRMED_AT, None)
    return confirmed
