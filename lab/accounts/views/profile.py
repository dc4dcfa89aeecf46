"""A person's own account and tokens."""

from typing import Any

from django.contrib.auth import update_session_auth_hash
from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.utils.cache import add_never_cache_headers
from django.utils.translation import gettext_lazy as _

from lab.accounts import provider
from lab.accounts.forms import ChangePasswordForm, LanguageForm, TokenForm
from lab.accounts.identity import confirm_identity
from lab.accounts.middleware import has_authenticator
from lab.accounts.models import Token
from lab.accounts.tokens import issue_token, revoke_token
from lab.models import User
from lab.services import people
from lab.views.base import Action, FormPage


def account_facts(person: User) -> dict[str, Any]:
    return {
        "person": person,
        "has_authenticator": has_authenticator(person),
        "provider_name": provider.is_linked(person) and provider.name(),
        "tokens": person.tokens.order_by("-revoked_at", "-id")[:100],
    }


class Profile(FormPage):
    title = _("Your account")
    template_name = "accounts/profile.html"
    form_class = LanguageForm

    def get_initial(self) -> dict[str, Any]:
        return {"language": self.user.language}

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(**account_facts(self.user), **kwargs)

    def save(self, form: LanguageForm) -> str:
        people.choose_language(by=self.user, **form.cleaned_data)
        return reverse("accounts:profile")


class ChangePassword(FormPage):
    title = _("Change your password")
    form_class = ChangePasswordForm
    success_message = _("Your password is changed. Your other sessions have ended.")

    def save(self, form: ChangePasswordForm) -> str:
        proof = confirm_identity(self.request, self.user, form.cleaned_data["password"])
        person = people.change_password(
            by=self.user, proof=proof, new_password=form.cleaned_data["new_password"]
        )
        update_session_auth_hash(self.request, person)
        return reverse("accounts:profile")


class AddToken(FormPage):
    """For oneself, or for the person that the URL names."""

    title = _("Make an API token")
    introduction = _("A program that holds the token acts with its owner's roles, and in their name.")
    submit_label = _("Make the token")
    success_message = ""
    form_class = TokenForm
    queryset = User.objects.all()
    secret = ""

    def save(self, form: TokenForm) -> str:
        self.issued, self.secret = issue_token(by=self.user, user=self.record, **form.cleaned_data)
        return _page_of(self.issued, self.user)

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        """Shows the secret in this answer: a redirect would have to store it somewhere."""
        response = super().post(request, *args, **kwargs)
        if self.secret:
            self.template_name = "accounts/token.html"
            shown = {"token": self.issued, "secret": self.secret, "back": response["Location"]}
            response = self.render_to_response(shown | {"title": _("Your new token")})
            add_never_cache_headers(response)
        return response


class RevokeToken(Action):
    queryset = Token.objects.all()
    success_message = _("The token is revoked.")

    def perform(self) -> str:
        return _page_of(revoke_token(self.record, by=self.user), self.user)


def _page_of(token: Token, reader: User) -> str:
    if token.user_id == reader.pk:
        return reverse("accounts:profile")
    return reverse("accounts:user", args=[token.user_id])
