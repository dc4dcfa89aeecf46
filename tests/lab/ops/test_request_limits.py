import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
import time_machine
from django.test import Client, RequestFactory

from lab.accounts.addresses import client_address

MB = 1024 * 1024


def test_pages_allow_only_their_own_script_files(laboratory, client):
    assert "script-src 'self';" in client.get("/accounts/login/")["Content-Security-Policy"]


def test_no_template_holds_a_script_that_the_policy_would_stop():
    inline = re.compile(r"<script(?![^>]*(src=\"\{|application/json))|\son[a-z]+=\"|hx-on|javascript:")
    templates = list((Path(__file__).parents[3] / "templates").rglob("*.html"))
    assert templates
    assert [path.name for path in templates if inline.search(path.read_text())] == []


@pytest.mark.parametrize(
    ("path", "content_type", "length"),
    [
        ("/api/v1/customers/", "application/json", 24 * MB + 1),
        ("/imports/", "multipart/form-data", 64 * MB + 1),
    ],
)
def test_a_large_request_is_refused_unread_and_without_the_database(client, path, content_type, length):
    answer = client.generic("POST", path, "x", content_type, CONTENT_LENGTH=str(length))
    assert answer.status_code == 413
    assert f"larger than {length // MB} MB" in answer.text


def test_a_chunked_body_is_not_taken_for_an_empty_one(client):
    assert client.generic("POST", "/api/v1/customers/", HTTP_TRANSFER_ENCODING="chunked").status_code == 411


def test_the_rate_limit_is_for_one_address_and_passes(db, client, settings):
    settings.REQUESTS_PER_SECOND = 1
    with time_machine.travel(1_800_000_002, tick=False) as clock:
        answers = [client.get("/api/v1/me/") for _ in range(11)]
        assert [answer.status_code for answer in answers] == [401] * 10 + [429]
        assert (answers[-1]["Retry-After"], answers[-1].json()["status"]) == ("8", 429)
        assert client.get("/api/v1/me/", REMOTE_ADDR="192.0.2.1").status_code == 401
        clock.shift(8)
        assert client.get("/api/v1/me/").status_code == 401


@pytest.mark.parametrize(
    ("proxies", "forwarded", "address"),
    [
        (0, "192.0.2.1", "127.0.0.1"),
        (1, "192.0.2.1, 192.0.2.2", "192.0.2.2"),
        (2, "192.0.2.1, 192.0.2.2", "192.0.2.1"),
        (1, "", "127.0.0.1"),
        (1, "192.0.2.9:50312", "192.0.2.9"),
        (1, "[2001:db8::9]:50312", "2001:db8::9"),
        (1, "2001:db8::9", "2001:db8::9"),
        (1, "nonsense", "127.0.0.1"),
    ],
)
def test_only_our_own_proxies_are_believed(settings, proxies, forwarded, address):
    settings.PROXY_COUNT = proxies
    assert client_address(RequestFactory().get("/", HTTP_X_FORWARDED_FOR=forwarded)) == address


def test_a_form_without_its_csrf_token_gets_advice(laboratory):
    answer = Client(enforce_csrf_checks=True).post("/accounts/login/")
    assert (answer.status_code, "reload the page" in answer.text) == (403, True)


def test_the_deployment_check_is_clean_behind_tls():
    command = [sys.executable, "-m", "django", "check", "--deploy", "--fail-level", "WARNING"]
    environment = os.environ | {"JOULEBOOK_URL": "https://joulebook.example.org"}
    del environment["DJANGO_ALLOW_ASYNC_UNSAFE"]
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
