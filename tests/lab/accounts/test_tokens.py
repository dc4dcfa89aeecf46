from datetime import timedelta

import pytest
import time_machine
from django.core.management import CommandError, call_command
from django.utils import timezone
from rest_framework.test import APIClient

from lab.accounts.models import Token
from lab.accounts.tokens import issue_token, revoke_token
from lab.audit.selectors import entries_of
from lab.services.people import update_person
from samples.models import Customer

CUSTOMERS = "/api/v1/customers/"


def bearer(secret):
    return APIClient(headers={"Authorization": f"Bearer {secret}"})


def test_the_command_prints_a_token_whose_name_goes_into_the_trail(analyst, capsys):
    call_command("token", "analyst", "--name", "LIMS")
    assert bearer(capsys.readouterr().out.strip()).post(CUSTOMERS, {"name": "A mill"}).status_code == 201
    entry = entries_of(Customer.objects.all()).get()
    assert (entry.user_id, entry.via, entry.via_name) == (analyst.pk, "api", "LIMS")


@pytest.mark.parametrize(("arguments", "field"), [(["nobody"], "USER"), (["analyst", "--days", "0"], "days")])
def test_the_command_names_bad_input(analyst, arguments, field):
    with pytest.raises(CommandError, match=field) as failure:
        call_command("token", *arguments)
    assert failure.value.returncode == 2


def test_authenticating_costs_one_query(analyst, django_assert_max_num_queries):
    client = bearer(issue_token(by=analyst, name="LIMS")[1])
    client.get(CUSTOMERS)
    with django_assert_max_num_queries(3) as seen:
        assert client.get(CUSTOMERS).status_code == 200
    statements = [query["sql"] for query in seen.captured_queries]
    assert sum("accounts_token" in statement or "lab_user" in statement for statement in statements) == 1
    assert all(statement.startswith("SELECT") and "UPDATE" not in statement for statement in statements)


def test_a_token_stops_when_expired_or_revoked(analyst):
    token, secret = issue_token(by=analyst, name="LIMS", days=1)
    with time_machine.travel(timezone.now() + timedelta(days=1, seconds=1)):
        assert bearer(secret).get(CUSTOMERS).status_code == 401
    assert bearer(secret).get(CUSTOMERS).status_code == 200
    revoke_token(token, by=analyst)
    assert bearer(secret).get(CUSTOMERS).status_code == 401
    assert bearer("made up").get(CUSTOMERS).headers["WWW-Authenticate"] == "Bearer"


def test_a_leavers_token_stops_for_good(analyst, admin):
    client = bearer(issue_token(by=analyst, name="LIMS")[1])
    for is_active in (False, True):
        update_person(analyst, by=admin, is_active=is_active)
        assert client.get(CUSTOMERS).status_code == 401


def test_a_read_only_token_changes_nothing(analyst):
    client = bearer(issue_token(by=analyst, name="Dashboard", read_only=True)[1])
    assert client.get(CUSTOMERS).status_code == 200
    assert client.post(CUSTOMERS, {"name": "A mill"}).status_code == 403


def test_a_token_outlives_a_change_of_the_secret_key(analyst, settings):
    secret = issue_token(by=analyst, name="LIMS")[1]
    settings.SECRET_KEY = "that of another installation"
    assert bearer(secret).get(CUSTOMERS).status_code == 200


@pytest.mark.parametrize("ending", ["revoked", "made by 0.1 and revoked", "its owner left"])
def test_tokens_made_with_a_token_end_with_it(ending, analyst, admin):
    parent, secret = issue_token(by=analyst, name="Parent")
    child = bearer(secret).post("/api/v1/tokens/", {"name": "Child"}).json()["token"]
    grandchild = bearer(child).post("/api/v1/tokens/", {"name": "Grandchild"}).json()["token"]
    unrelated = issue_token(by=admin, name="Parent")[1]
    if "0.1" in ending:
        Token.objects.update(parent=None)
    if "revoked" in ending:
        revoke_token(parent, by=analyst)
    else:
        update_person(analyst, by=admin, is_active=False)
    answers = [bearer(each).get(CUSTOMERS).status_code for each in (child, grandchild, unrelated)]
    assert answers == [401, 401, 200]


def test_a_client_that_polls_sees_a_token_expire(analyst, api_of):
    issue_token(by=analyst, name="Short", days=1)
    since = {"updated_since": timezone.now().isoformat()}
    assert api_of(analyst).get("/api/v1/tokens/", since).json()["results"] == []
    with time_machine.travel(timezone.now() + timedelta(days=2)):
        (token,) = api_of(analyst).get("/api/v1/tokens/", since).json()["results"]
    assert token["state"] == "expired"
