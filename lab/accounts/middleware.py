"""Rules for a browser's session: it ends when idle, and may need an authenticator app."""

import time
from collections.abc import Callable
from http import HTTPStatus
from typing import Any

from allauth.mfa.models import Authenticator
from django.conf import settings
from django.contrib import messages
from django.contrib.auth import logout
from django.contrib.auth.middleware import get_user
from django.contrib.auth.signals import user_logged_in
from django.dispatch import receiver
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext as _
from django_htmx.http import HttpResponseClientRefresh

from lab.models import Laboratory, User

SEEN_AT = "seen_at"
NOTED_EVERY_S = 60  # so that reading does not cost a write each time
OPEN_WITHOUT_AUTHENTICATOR = {
    "account_logout",
    "account_reauthenticate",
    "accounts:confirm",
    "mfa_activate_totp",
    "openid_connect_callback",
}


def has_authenticator(person: User) -> bool:
    return Authenticator.objects.filter(user=person, type=Authenticator.Type.TOTP).exists()


@receiver(user_logged_in)
def note_activity(request: HttpRequest, **kwargs: Any) -> None:
    request.session[SEEN_AT] = time.time()


class SignInMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        request.user = get_user(request)  # services need the record itself, not a lazy stand-in
        if request.user.is_authenticated:
            _end_if_idle(request)
        response = self.get_response(request)
        if "HX-Request" in request.headers and response.get("Location", "").startswith(
            reverse("account_login")
        ):
            # The sign-in page must not be swapped into part of a page, nor take away a form being typed in.
            was_click = request.method == "GET" and "X-Background" not in request.headers
            return HttpResponseClientRefresh() if was_click else HttpResponse(status=HTTPStatus.UNAUTHORIZED)
        return response

    def process_view(self, request: HttpRequest, *args: Any) -> HttpResponse | None:
        route = request.resolver_match.view_name if request.resolver_match else ""
        if (
            isinstance(request.user, User)
            and Laboratory.current().require_totp
            and route not in OPEN_WITHOUT_AUTHENTICATOR
            and not has_authenticator(request.user)
        ):
            return redirect("mfa_activate_totp")
        return None


def _end_if_idle(request: Any) -> None:
    idle_s = time.time() - request.session.get(SEEN_AT, 0)
    if idle_s > 60 * settings.IDLE_MINUTES + NOTED_EVERY_S:
        request.was_idle = True
        logout(request)
        messages.info(request, _("You were signed out after being idle."))
    elif idle_s > NOTED_EVERY_S and "X-Background" not in request.headers:
        note_activity(request)
