"""OpenID Connect, against a provider on the loopback address."""

import socket

import pytest
import requests
from allauth.mfa.totp.internal.auth import TOTP
from django.core import mail
from django.test import Client

from lab.accounts.tasks import send_password_reset
from lab.models import Signature, User
from samples.services.review import submit_sample
from tests.support.loopback import Provider

PROFILE = "/accounts/profile/"


@pytest.fixture
def provider(qa, settings, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    qa.set_unusable_password()
    qa.save()
    with Provider(sub="17", email="QA@example.org", email_verified=True) as provider:
        app = {"provider_id": "oidc", "name": "Test provider", "client_id": provider.client_id}
        app["secret"] = provider.client_secret
        app["settings"] = {"server_url": provider.url, "oauth_pkce_enabled": True}
        settings.SOCIALACCOUNT_PROVIDERS = {"openid_connect": {"APP": app}}
        yield provider


def visit(client, start="/accounts/oidc/", **data):
    """To the provider and back, as a browser would."""
    back = requests.get(client.post(start, data).url, allow_redirects=False, timeout=5).headers["Location"]
    return client.get(back)


def is_signed_in(client):
    return client.get(PROFILE).status_code == 200


def test_the_first_sign_in_links_by_address_and_later_ones_by_subject(provider, client, events):
    assert "Sign in with Test provider" in client.get("/accounts/login/").text
    assert visit(client, next=PROFILE).url == PROFILE
    assert is_signed_in(client)
    assert events() == ["provider-linked", "signed-in"]
    provider.claims["email"] = "renamed@example.org"
    visit(again := Client())
    assert is_signed_in(again)


@pytest.mark.parametrize(
    "claims",
    [
        {"email_verified": False},
        {"email": "stranger@example.org"},
        {"email": ""},
        {"aud": "other"},
        {"exp": 1},
    ],
)
def test_who_is_turned_away(provider, client, claims):
    provider.claims |= claims
    assert visit(client).url == "/accounts/login/"
    assert not is_signed_in(client)
    assert User.objects.count() == 1


def test_a_leaver_is_turned_away(provider, client):
    visit(Client())
    User.objects.update(is_active=False)
    assert "No active person" in client.get(visit(client).url).text


def test_a_second_identity_with_the_address_waits_for_the_administrator(provider, client, qa, admin, api_of):
    visit(Client())
    provider.claims["sub"] = "18"
    visit(client)
    assert not is_signed_in(client)
    api_of(admin).post(f"/api/v1/users/{qa.pk}/unlink/")
    visit(client)
    assert is_signed_in(client)


def test_a_provider_that_is_down(provider, client, settings):
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))  # and never listens
        app = settings.SOCIALACCOUNT_PROVIDERS["openid_connect"]["APP"]
        app["settings"]["server_url"] = f"http://127.0.0.1:{ours.getsockname()[1]}"
        assert "cannot be reached" in client.post("/accounts/oidc/", follow=True).text


def test_no_reset_mail_leads_around_the_provider(provider, client, qa):
    visit(client)
    send_password_reset(qa.email)
    assert mail.outbox == []


def test_adding_an_authenticator_needs_the_provider_first(provider, client):
    visit(client)
    add = "/accounts/authenticator/add/"
    assert visit(client, client.get(add).url).url == add
    assert client.get(add).status_code == 200


@pytest.fixture
def sign(provider, client, burned, analyst):
    visit(client)
    submit_sample(burned, by=analyst)
    url = f"/review/{burned.pk}/"

    def send(password=""):
        form = client.get(url).context["form"]
        filled = {field.html_name: field.value() or "on" for field in form}
        return client.post(url, filled | {"password": password})

    return send


def test_a_signature_needs_a_fresh_confirmation(sign, client):
    before = Signature.objects.count()
    assert '<a href="/accounts/confirm/" target="_blank">' in sign().text
    assert "Confirmed." in client.get(visit(client, "/accounts/confirm/").url).text
    assert sign().status_code == 302
    assert Signature.objects.count() == before + 1
    assert "Confirmed." not in client.get("/accounts/confirm/").text


def test_a_provider_that_does_not_ask_again_confirms_nothing(sign, provider, client):
    provider.obeys_prompt = False
    visit(client, "/accounts/confirm/")
    assert "Confirm who you are with" in sign().text


def test_somebody_else_at_the_provider_confirms_nothing(sign, provider, client, analyst):
    provider.claims |= {"sub": "18", "email": analyst.email}
    visit(Client())
    visit(client, "/accounts/confirm/")
    assert "Confirm who you are with" in sign().text


def test_without_a_password_an_authenticators_code_signs(sign, qa, code_of):
    TOTP.activate(qa, key := "A" * 32)
    assert "You have no password here" in sign("12345").text
    assert sign(code_of(key)).status_code == 302
