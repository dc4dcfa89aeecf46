"""Around allauth's own pages: the provider, and forgotten passwords."""

import logging
from http import HTTPStatus
from typing import Any

from allauth.account.utils import get_next_redirect_url
from allauth.account.views import LoginView
from allauth.core import ratelimit
from django.conf import settings
from django.contrib import messages
from django.contrib.auth.views import INTERNAL_RESET_SESSION_TOKEN, PasswordResetConfirmView
from django.core.exceptions import ValidationError
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views import generic
from requests import RequestException

from lab.accounts import provider
from lab.accounts.forms import NewPasswordForm, ResetRequestForm
from lab.accounts.tasks import send_password_reset
from lab.ops.queue import enqueue
from lab.ops.request_limits import refusal
from lab.ops.tls import explained
from lab.services import people
from lab.services.signatures import IdentityProof
from lab.views.base import Page

logger = logging.getLogger(__name__)


class SignIn(LoginView):
    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(
            provider_name=provider.name(), has_administrator=people.administrators().exists(), **kwargs
        )


class SignInWithProvider(generic.View):
    def post(self, request: HttpRequest) -> HttpResponse:
        if not provider.name():
            raise Http404
        try:
            return provider.start_sign_in(request, get_next_redirect_url(request))
        except RequestException as error:
            return _unreachable(request, error, "account_login")


class ConfirmWithProvider(Page):
    template_name = "accounts/confirm.html"

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        return super().get(request) if provider.is_linked(self.user) else redirect("accounts:profile")

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        confirmed = provider.has_confirmed(self.request)
        return super().get_context_data(provider_name=provider.name(), confirmed=confirmed, **kwargs)

    def post(self, request: HttpRequest) -> HttpResponse:
        if not provider.is_linked(self.user):
            raise Http404
        try:
            return provider.start_confirmation(
                request, get_next_redirect_url(request) or reverse("accounts:confirm")
            )
        except RequestException as error:
            return _unreachable(request, error, "accounts:confirm")


def _unreachable(request: HttpRequest, error: Exception, route: str) -> HttpResponse:
    logger.warning("The OpenID Connect provider cannot be reached: %s", explained(error))
    messages.error(request, _("The identity provider cannot be reached. Try again in a moment."))
    return redirect(route)


class RequestReset(generic.FormView[ResetRequestForm]):
    template_name = "accounts/password_reset.html"
    form_class = ResetRequestForm

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(sends_mail="dummy" not in settings.EMAIL_BACKEND, **kwargs)

    def form_valid(self, form: ResetRequestForm) -> HttpResponse:
        email = form.cleaned_data["email"].lower()
        if not ratelimit.consume(self.request, action="reset_password", key=email):
            form.add_error("email", _("A link was requested several times. Wait 15 minutes."))
            return self.form_invalid(form)
        enqueue(send_password_reset, email)
        messages.info(self.request, _("If this address belongs to an account, a link has been sent to it."))
        return redirect("account_login")


class ConfirmReset(PasswordResetConfirmView):
    """Signs nobody in, so that an authenticator app is still asked for."""

    template_name = "accounts/password_reset_confirm.html"
    form_class = NewPasswordForm

    def get_user(self, uidb64: str) -> Any:
        person = super().get_user(uidb64)
        return person if person and person.is_active else None

    def get_form_kwargs(self) -> dict[str, Any]:
        return {name: value for name, value in super().get_form_kwargs().items() if name != "user"}

    def form_valid(self, form: NewPasswordForm) -> HttpResponse:
        person: Any = self.user
        try:
            people.choose_password(
                by=person, proof=IdentityProof(person.pk), new_password=form.cleaned_data["new_password"]
            )
        except ValidationError as error:
            form.add_errors(error)
            return self.form_invalid(form)
        del self.request.session[INTERNAL_RESET_SESSION_TOKEN]
        messages.success(self.request, _("Your password is changed. Sign in with it."))
        return redirect("account_login")


def form_expired(request: HttpRequest, reason: str = "") -> HttpResponse:
    """In place of Django's page for a failed CSRF check."""
    message = _(
        "This form is out of date, or cookies are blocked. Go back, reload the page and send it again."
    )
    return refusal(request, HTTPStatus.FORBIDDEN, message)
