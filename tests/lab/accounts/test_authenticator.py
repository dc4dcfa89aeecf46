import pytest
from allauth.mfa.models import Authenticator
from django.test import Client

from lab.models import AuditEntry, Laboratory
from tests.support.fixtures import PASSWORD

ADD, CODE, PROFILE = "/accounts/authenticator/add/", "/accounts/login/code/", "/accounts/profile/"


@pytest.fixture
def own_browser(analyst, client_of):
    return client_of(analyst)


@pytest.fixture
def key(own_browser, code_of, django_capture_on_commit_callbacks):
    assert own_browser.get(ADD).url.startswith("/accounts/reauthenticate/")
    own_browser.post("/accounts/reauthenticate/", {"password": PASSWORD})
    key = own_browser.get(ADD).context["form"].secret
    with django_capture_on_commit_callbacks(execute=True):
        assert own_browser.post(ADD, {"code": code_of(key)}).url == "/accounts/recovery-codes/"
    return key


def signs_in(attempt, code):
    client = Client()
    assert attempt("analyst", client=client).url == CODE
    assert client.get(PROFILE).status_code == 302
    attempt("analyst", client=client)
    client.post(CODE, {"code": code})
    return client.get(PROFILE).status_code == 200


def test_a_code_is_needed_and_works_once_whatever_the_secret_key(key, attempt, code_of, events, settings):
    settings.SECRET_KEY = "that of another installation"
    code = code_of(key)
    assert [signs_in(attempt, each) for each in ("12345", code, code)] == [False, True, False]
    assert {"totp-added", "recovery-codes-made", "wrong-code"} <= set(events())
    assert key not in str(list(AuditEntry.objects.values()))


def test_a_recovery_code_works_once_whatever_the_secret_key(key, own_browser, attempt, settings):
    code = own_browser.get("/accounts/recovery-codes/").context["unused_codes"][0]
    settings.SECRET_KEY = "that of another installation"
    assert [signs_in(attempt, code), signs_in(attempt, code)] == [True, False]


def test_guessing_codes_is_throttled_until_an_administrator_lifts_it(
    key, attempt, code_of, analyst, admin, api_of, client
):
    attempt("analyst", client=client)
    for _ in range(10):
        client.post(CODE, {"code": "12345"})
    assert "Too many failed attempts" in client.post(CODE, {"code": code_of(key)}).text
    api_of(admin).post(f"/api/v1/users/{analyst.pk}/unlock/")
    assert signs_in(attempt, code_of(key))


def test_a_person_removes_it_unless_it_is_required(key, own_browser, events):
    for required in (True, False):
        Laboratory.objects.update(require_totp=required)
        own_browser.post("/accounts/authenticator/remove/")
        assert Authenticator.objects.exists() == required
    assert events()[-1] == "totp-removed"


def test_where_required_nothing_else_opens_without_one(key, own_browser, analyst, admin, client_of):
    client_of(admin).post(f"/people/{analyst.pk}/remove-authenticator/")
    Laboratory.objects.update(require_totp=True)
    assert own_browser.get(PROFILE).url == ADD
    assert own_browser.post("/accounts/tokens/add/", {"name": "A way round", "days": 1}).url == ADD
    assert "requires an authenticator app" in own_browser.get(ADD).text
