"""Every route, for every role and for strangers, against the table in access.txt."""

from pathlib import Path

import pytest
from django.conf import settings
from django.db import transaction
from django.test import Client

from lab.accounts.tokens import mint
from tests.support.routes import routes

GROUPS = {
    "anyone": {"stranger", "viewer", "analyst", "qa", "admin"},
    "staff": {"viewer", "analyst", "qa", "admin"},
    "bench": {"analyst", "qa"},
    "managers": {"qa", "admin"},
    "qa": {"qa"},
    "admin": {"admin"},
}
LINES = Path(__file__).with_name("access.txt").read_text().splitlines()
TABLE = {name: rights for name, *rights in (line.split() for line in LINES if not line.startswith("#"))}


def test_every_route_has_a_row_and_every_row_a_route():
    assert sorted(TABLE) == sorted(route.name for route in routes())


@pytest.mark.parametrize("who", sorted(GROUPS["anyone"]))
def test_each_route_lets_in_those_in_its_row_and_nobody_else(who, request, admin, client_of):
    session, token = "", ""
    if who != "stranger":
        user = request.getfixturevalue(who)
        session = client_of(user).cookies[settings.SESSION_COOKIE_NAME].value
        token = mint(user, name="Test")[1]

    wrong, client = [], Client(raise_request_exception=False)
    for route in routes():
        reading, writing = TABLE[route.name]
        for method in route.methods:
            client.cookies[settings.SESSION_COOKIE_NAME] = "" if route.is_api else session
            headers = {"Authorization": f"Bearer {token}"} if route.is_api and token else {}
            with transaction.atomic():
                answer = client.generic(method.upper(), route.url(), headers=headers)
                transaction.set_rollback(True)
            allowed = who in GROUPS[reading if method == "get" else writing]
            if answer.status_code >= 500 or is_turned_away(answer) == allowed:
                wrong.append(f"{method.upper()} {route.name}: {answer.status_code}")
    assert not wrong, "\n".join(wrong)


def test_a_sign_in_does_not_open_the_api_nor_a_token_the_pages(qa, client_of):
    assert client_of(qa).get("/api/v1/samples/").status_code == 401
    token = {"Authorization": f"Bearer {mint(qa, name='Test')[1]}"}
    assert is_turned_away(Client().get("/samples/", headers=token))


def is_turned_away(answer):
    to_sign_in = answer.get("Location", "").startswith("/accounts/login/?next=")
    return to_sign_in or answer.status_code in (401, 403)
