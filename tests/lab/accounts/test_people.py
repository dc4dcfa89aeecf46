from datetime import timedelta

import pytest
from django.utils import timezone
from rest_framework.test import APIClient

from lab.accounts.models import Token
from lab.accounts.tokens import issue_token
from lab.models import User
from tests.support.fixtures import PASSWORD

NEW = "another long passphrase"
NEWCOMER = {"username": "new", "full_name": "Test newcomer", "roles": ["analyst"], "password": NEW}


def test_an_administrator_adds_a_person_and_changes_their_roles(admin, client_of, attempt):
    client = client_of(admin)
    page = client.post("/people/add/", NEWCOMER).url
    change = NEWCOMER | {"roles": ["analyst", "qa"], "password": "", "is_active": "on", "revision": 1}
    assert "Analyst, QA manager" in client.post(f"{page}edit/", change, follow=True).text
    assert attempt("new", NEW).status_code == 302
    history = client.get(f"/history/lab_user/{User.objects.get(username='new').pk}/").text
    assert "<del>Analyst</del> → Analyst, QA manager" in history
    assert "Test newcomer" in client.get("/people/").text


@pytest.mark.parametrize(
    "mistake", [{"username": "ADMIN"}, {"email": "Admin@example.org"}, {"password": "short"}, {"roles": []}]
)
def test_bad_input_names_its_field(admin, api_of, mistake):
    answer = api_of(admin).post("/api/v1/users/", NEWCOMER | mistake)
    assert {error["field"] for error in answer.json()["errors"]} == set(mistake)


@pytest.mark.parametrize("change", [{"is_active": False}, {"roles": ["qa"]}, {"password": NEW}])
def test_what_the_only_administrator_cannot_do_to_themselves(admin, api_of, change):
    assert api_of(admin).patch(f"/api/v1/users/{admin.pk}/", change).json()["errors"][0]["field"] in change
    admin.refresh_from_db()
    assert admin.revision == 1


def test_a_person_chooses_their_language_but_not_their_roles(analyst, client_of, api_of):
    client = client_of(analyst)
    assert '<html lang="ru">' in client.post("/accounts/profile/", {"language": "ru"}, follow=True).text
    api = api_of(analyst)
    assert api.patch("/api/v1/me/", {"roles": ["admin"]}).json()["errors"][0]["field"] == "roles"
    me = api.patch(
        "/api/v1/me/", api.get("/api/v1/me/").json() | {"language": "en", "roles": ["admin"]}
    ).json()
    assert (me["language"], me["roles"]) == ("en", ["analyst"])


def test_changing_the_password_keeps_only_this_session(analyst, client_of):
    here, elsewhere = client_of(analyst), client_of(analyst)
    here.post("/accounts/password/", {"password": PASSWORD, "new_password": NEW, "password_again": NEW})
    assert [each.get("/accounts/profile/").status_code for each in (here, elsewhere)] == [200, 302]


def test_a_token_is_shown_once_and_revoked_only_by_its_owner_or_an_administrator(
    analyst, qa, admin, client_of
):
    client = client_of(analyst)
    secret = client.post("/accounts/tokens/add/", {"name": "LIMS", "days": 30}).context["secret"]
    assert secret not in client.get("/accounts/profile/").text + str(list(Token.objects.values()))
    revoke = f"/accounts/tokens/{Token.objects.get().pk}/revoke/"
    assert client_of(qa).post(revoke).status_code == 403
    assert "Revoked" in client_of(admin).post(revoke, follow=True).text


def test_a_token_cannot_make_one_that_outlives_it(analyst, qa):
    issue_token(by=qa, name="Somebody else's")
    client = APIClient(headers={"Authorization": f"Bearer {issue_token(by=analyst, name='LIMS', days=1)[1]}"})
    made = client.post("/api/v1/tokens/", {"name": "Second", "days": 700}).json()
    assert Token.objects.get(sha256=Token.hash_of(made["token"])).expires_at < timezone.now() + timedelta(
        days=1
    )
    assert [token["name"] for token in client.get("/api/v1/tokens/").json()["results"]] == ["Second", "LIMS"]


def test_an_administrator_makes_tokens_only_for_those_who_never_signed_in(
    admin, analyst, qa, api_of, client_of
):
    def status(by):
        return api_of(by).post("/api/v1/tokens/", {"name": "LIMS", "user": analyst.pk}).status_code

    assert (status(qa), status(admin)) == (403, 201)
    client_of(analyst)
    assert status(admin) == 403
