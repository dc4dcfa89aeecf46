import re
from datetime import timedelta

import pytest
import time_machine
from django.core import mail
from django.test import Client
from django.utils import timezone

from lab.accounts.tasks import send_password_reset
from lab.models import AuditEntry, User
from lab.services.people import first_administrator_link, update_person
from tests.support.fixtures import PASSWORD

PROFILE = "/accounts/profile/"
NEW = "another long passphrase"


def later(minutes):
    return time_machine.travel(timezone.now() + timedelta(minutes=minutes))


def test_signing_in_and_out_is_in_the_trail(analyst, attempt, events, client):
    assert attempt("Analyst", client=client).url == "/"
    entry = AuditEntry.objects.get(table_name="accounts_accountevent")
    assert (entry.user_id, entry.via, entry.new_values["address"]) == (analyst.pk, "page", "127.0.0.1")
    client.post("/accounts/logout/")
    assert client.get(PROFILE).status_code == 302
    assert events() == ["signed-in", "signed-out"]


def test_a_password_typed_as_the_name_stays_out_of_the_trail(analyst, attempt, events):
    assert "The user name or the password is wrong" in attempt(PASSWORD, "analyst").text
    assert events() == ["failed"]
    assert "horse" not in str(list(AuditEntry.objects.values()))


def test_five_failures_lock_one_address_out_for_a_while(analyst, attempt, events):
    statuses = [attempt(name, "wrong").status_code for name in ["analyst", "ANALYST", "Analyst"] * 2]
    assert statuses == [200, 200, 200, 200, 429, 429]
    assert "Too many failed attempts" in attempt("analyst").text
    assert events() == ["failed"] * 5 + ["locked-out"]
    assert attempt("analyst", HTTP_X_FORWARDED_FOR="192.0.2.9").status_code == 429
    assert attempt("analyst", REMOTE_ADDR="192.0.2.9").status_code == 302
    with later(16):
        assert attempt("analyst").status_code == 302


def test_failures_from_many_addresses_add_up_until_an_administrator_lifts_them(
    analyst, admin, attempt, api_of
):
    for number in range(20):
        attempt("analyst", "wrong", REMOTE_ADDR=f"192.0.2.{number // 5}")
    assert "Too many failed attempts" in attempt("analyst").text
    assert api_of(admin).post(f"/api/v1/users/{analyst.pk}/unlock/").status_code == 200
    assert attempt("analyst", REMOTE_ADDR="192.0.2.0").status_code == 302


def test_an_idle_session_ends_and_polling_does_not_keep_it(analyst, client_of, events):
    client = client_of(analyst)
    for minutes, headers in ((50, {}), (100, {}), (150, {"X-Background": "1"})):
        with later(minutes):
            assert client.get(PROFILE, headers=headers).status_code == 200
    with later(165):
        assert "signed out after being idle" in client.get(PROFILE, follow=True).text
    assert events() == ["signed-in", "timed-out"]


def test_the_sign_in_page_is_never_swapped_into_another(laboratory, client):
    assert client.post(PROFILE, headers={"HX-Request": "true"}).status_code == 401
    assert client.get(PROFILE, headers={"HX-Request": "true"})["HX-Refresh"] == "true"


def test_a_leaver_is_out_at_once(analyst, admin, client_of, attempt):
    client = client_of(analyst)
    update_person(analyst, by=admin, is_active=False)
    assert client.get(PROFILE).status_code == 302
    assert "is wrong" in attempt("analyst").text


def test_a_reset_link_works_once(analyst, client, attempt, client_of, monkeypatch, settings):
    monkeypatch.setattr("lab.accounts.views.sign_in.enqueue", lambda task, *args: task(*args))
    elsewhere = client_of(analyst)
    for address in ("nobody@example.org", "Analyst@example.org"):
        assert "a link has been sent" in client.post("/accounts/reset/", {"email": address}, follow=True).text
    [message] = mail.outbox
    link = re.search(rf"{settings.JOULEBOOK_URL}(\S+)", message.body)[1]
    form = client.get(link).url
    assert "too short" in client.post(form, {"new_password": "short", "password_again": "short"}).text
    assert client.post(form, {"new_password": NEW, "password_again": NEW}).url == "/accounts/login/"
    assert attempt("analyst", NEW).status_code == 302
    assert elsewhere.get(PROFILE).status_code == 302
    assert "has been used" in Client().get(link).text


def test_a_reset_link_expires(analyst, client):
    send_password_reset(analyst.email)
    with later(61):
        assert "an hour old" in client.get(re.search(r"/accounts/\S+", mail.outbox[0].body)[0]).text


def test_resets_are_throttled_and_say_when_no_mail_can_be_sent(laboratory, client, settings):
    statuses = [client.post("/accounts/reset/", {"email": "a@example.org"}).status_code for _ in range(4)]
    assert statuses == [302, 302, 302, 200]
    settings.EMAIL_BACKEND = "django.core.mail.backends.dummy.EmailBackend"
    assert "sends no mail" in client.get("/accounts/reset/").text


def test_only_the_servers_link_creates_the_first_administrator(db, client):
    person = {"username": "head", "full_name": "Test head", "password": NEW, "password_again": NEW}
    link = first_administrator_link()
    page = client.get("/accounts/login/").text
    assert "no administrator yet" in page and link not in page
    assert client.post(f"/accounts/first/{'0' * 32}/", person).status_code == 404
    assert "differ" in client.post(link, person | {"password_again": "typo"}).text
    assert client.post(link, person).url == "/"
    assert client.get("/people/").status_code == 200
    assert Client().post(link, person | {"username": "second"}).status_code == 404
    assert (first_administrator_link(), User.objects.get().roles) == (None, ["admin"])


@pytest.mark.parametrize("name", ["a\x00b", "x" * 500, "ß" * 150])
def test_an_odd_user_name_is_only_refused(attempt, name):
    assert attempt(name).status_code == 200
