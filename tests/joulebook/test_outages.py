"""What callers get while the database is away or the disk is full."""

import pytest
import requests
from django.db import connection
from django.http import HttpResponse

from joulebook import outages
from joulebook.runtime import folder
from joulebook.runtime.folder import DataFolder


def test_the_site_explains_a_stopped_database_and_carries_on_when_it_is_back(site, services):
    stale_sign_in = {"sessionid": "a" * 32}
    connection.close()
    services.postgres.stop()
    try:
        page = requests.get(f"{site.url}/customers/", cookies=stale_sign_in)
        health = requests.get(f"{site.url}/healthz")
    finally:
        services.postgres.ensure_running()
    assert (page.status_code, page.headers["Retry-After"]) == (503, "5")
    assert "The database is not answering" in page.text
    assert (health.status_code, health.json()["database"], health.json()["worker"]) == (503, "down", "ok")
    assert requests.get(f"{site.url}/healthz").json()["database"] == "ok"


@pytest.fixture
def on_a_full_disk(monkeypatch, tmp_path):
    monkeypatch.setattr(outages, "embedded_folder", lambda: DataFolder(tmp_path))
    monkeypatch.setattr(folder, "LEAST_ROOM_BYTES", 2**62)
    return outages.OutageMiddleware(lambda request: HttpResponse("the records"))


def test_on_a_full_disk_records_can_be_read_but_not_changed(on_a_full_disk, rf):
    assert on_a_full_disk(rf.get("/samples/")).content == b"the records"
    page = on_a_full_disk(rf.post("/samples/new/"))
    assert page.status_code == 507
    assert "disk is full" in page.text
    problem = on_a_full_disk(rf.post("/api/v1/samples/"))
    assert (problem.status_code, problem["Content-Type"]) == (507, "application/problem+json")
