"""Where django-allauth follows the laboratory's rules."""

import logging
from typing import Any, NoReturn

from allauth.account.adapter import DefaultAccountAdapter
from allauth.core.exceptions import ImmediateHttpResponse
from allauth.mfa.adapter import DefaultMFAAdapter
from allauth.mfa.models import Authenticator
from allauth.socialaccount.adapter import DefaultSocialAccountAdapter
from allauth.socialaccount.models import SocialLogin
from django.contrib import messages
from django.http import HttpRequest
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from lab.models import Laboratory, User

from . import events, provider
from .addresses import client_address
from .lockouts import attempted_name, is_locked_everywhere

logger = logging.getLogger(__name__)


class AccountAdapter(DefaultAccountAdapter):
    error_messages = DefaultAccountAdapter.error_messages | {
        "username_password_mismatch": gettext_lazy("The user name or the password is wrong."),
        "too_many_login_attempts": gettext_lazy(
            "Too many failed attempts. Wait 15 minutes, or ask an administrator to unlock your account."
        ),
    }

    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False

    def get_client_ip(self, request: HttpRequest) -> str:
        return client_address(request) or "::"

    def pre_authenticate(self, request: HttpRequest, **credentials: Any) -> None:
        """Only reads. allauth's own count takes a lock, for which one signer would wait on another."""
        if is_locked_everywhere(attempted_name(request, credentials)):
            raise self.validation_error("too_many_login_attempts")

    def authentication_failed(self, request: Any, **credentials: Any) -> None:
        events.password_refused(request, credentials)
        if request.axes_locked_out:
            raise self.validation_error("too_many_login_attempts")

    def add_message(
        self, request: HttpRequest, level: int, message_template: str = "", *args: Any, **kwargs: Any
    ) -> None:
        if message_template != "account/messages/logged_in.txt":  # the page shows that well enough
            super().add_message(request, level, message_template, *args, **kwargs)

    def is_reauthentication_required(self, **kwargs: Any) -> bool:
        return not provider.has_confirmed(self.request)

    def get_reauthentication_methods(self, user: User) -> list[dict[str, Any]]:
        methods = super().get_reauthentication_methods(user)
        if provider.is_linked(user):
            methods.append(
                {"id": "provider", "description": provider.name(), "url": reverse("accounts:confirm")}
            )
        return methods


class AuthenticatorAdapter(DefaultMFAAdapter):
    def get_totp_label(self, user: User) -> str:
        return user.username

    def can_delete_authenticator(self, authenticator: Authenticator) -> bool:
        return not Laboratory.current().require_totp


class ProviderAdapter(DefaultSocialAccountAdapter):
    """The provider only says who someone is. An administrator adds them here and gives them their roles."""

    def pre_social_login(self, request: HttpRequest, sociallogin: SocialLogin) -> None:
        if sociallogin.state.get("process") == "redirect":
            if not provider.accept_confirmation(request, sociallogin):
                _turn_back(
                    request, _("The identity provider did not confirm that you authenticated just now.")
                )
            return
        if not sociallogin.is_existing and (person := _unlinked_owner(sociallogin)):
            sociallogin.connect(request, person)
            events.note(request, events.Kind.PROVIDER_LINKED, person)
        person = sociallogin.user if sociallogin.is_existing else None
        if not (person and person.is_active):
            events.note(request, events.Kind.NOT_LINKED, person)
            _turn_back(
                request, _("No active person here has your verified email address. Ask an administrator.")
            )

    def on_authentication_error(
        self, request: HttpRequest, provider: Any, error: Any = None, exception: Any = None, **kwargs: Any
    ) -> None:
        logger.warning("OpenID Connect failed: %s", exception or error)
        _turn_back(request, _("The identity provider refused the sign-in. Try again."))


def _unlinked_owner(sociallogin: SocialLogin) -> User | None:
    """Once linked, a person stays with that identity, even if their address passes to someone else."""
    address = next((each.email for each in sociallogin.email_addresses if each.verified), None)
    person = User.objects.filter(email__iexact=address, is_active=True).first() if address else None
    # Compared again, because the database also takes some look-alike letters for the same.
    if person and address and person.email.lower() == address.lower() and not provider.is_linked(person):
        return person
    return None


def _turn_back(request: HttpRequest, message: str) -> NoReturn:
    messages.error(request, message)
    raise ImmediateHttpResponse(
        redirect("accounts:confirm" if request.user.is_authenticated else "account_login")
    )
