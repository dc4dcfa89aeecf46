"""What every route of the API shares, tried on customers."""

import json
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, date, datetime
from decimal import Decimal

import pytest
from django.db import connection
from django.utils import timezone
from django.utils.translation import gettext_lazy
from rest_framework import renderers

from calorimetry import worked_examples
from lab.accounts.tokens import mint
from lab.api.renderers import JSONRenderer
from lab.models import Laboratory
from samples.models import Customer
from tests.support import records

URL = "/api/v1/customers/"


@pytest.fixture
def api(analyst, api_of):
    return api_of(analyst)


def raw(api, url, body):
    return api.post(url, body, content_type="application/json")


def test_an_error_is_a_problem_document_with_field_paths(api):
    response = api.post(URL, {"name": ""})
    assert (response.status_code, response["Content-Type"]) == (400, "application/problem+json")
    assert [error["field"] for error in response.json()["errors"]] == ["name"]
    assert api.post(URL, {"name": "A", "nmae": "B"}).json()["errors"][0]["field"] == "nmae"
    assert api.get("/api/v1/nothing/").json()["status"] == 404


@pytest.mark.parametrize(
    "body", ["{", "[" * 17 + "]" * 17, "[" * 100_000, '{"name": "\\u0000"}', '{"name": "\\ud800"}']
)
def test_unusable_json_is_refused(api, body):
    assert raw(api, URL, body).status_code == 400


def test_cursor_pages_hold_every_record_once(api, analyst):
    made = [records.make_customer(analyst, f"C{number}").pk for number in range(5)]
    seen, url = [], f"{URL}?page_size=2"
    while url:
        page = api.get(url).json()
        seen += [item["id"] for item in page["results"]]
        records.make_customer(analyst, "added meanwhile")
        url = page["next"]
    assert seen == made[::-1]


def test_updated_since_finds_what_changed(api, analyst, customer):
    records.make_customer(analyst, "untouched")
    moment = timezone.now().isoformat()
    api.patch(f"{URL}{customer.pk}/", {"contact": "new"})
    assert [item["id"] for item in api.get(f"{URL}?updated_since={moment}").json()["results"]] == [
        customer.pk
    ]
    assert api.get(f"{URL}?updated_since=yesterday").json()["errors"][0]["field"] == "updated_since"


def test_if_match_guards_a_change(api, customer):
    url = f"{URL}{customer.pk}/"
    tag = api.get(url)["ETag"]
    first = api.patch(url, {"name": "First"}, headers={"If-Match": tag})
    second = api.patch(url, {"name": "Second"}, headers={"If-Match": tag})
    assert (first.status_code, second.status_code, api.get(url).json()["name"]) == (200, 412, "First")
    assert first["ETag"] != tag


def test_an_idempotency_key_repeats_the_answer_not_the_work(api):
    key = {"Idempotency-Key": "k1"}
    assert api.post(URL, {"name": ""}, headers=key).status_code == 400
    first, second = (api.post(URL, {"name": "A"}, headers=key) for _ in range(2))
    assert (second.status_code, second.json()) == (201, first.json())
    assert api.post(URL, {"name": "B"}, headers=key).status_code == 409
    assert Customer.objects.count() == 1


def test_simultaneous_retries_make_one_record(transactional_db, analyst, api_of):
    def send(_):
        try:
            return api_of(analyst).post(URL, {"name": "A"}, headers={"Idempotency-Key": "k"}).json()["id"]
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as pool:
        assert set(pool.map(send, range(4))) == {Customer.objects.get().pk}


def test_calculate_gives_the_standards_value_and_names_bad_input(viewer, api_of):
    api, case = api_of(viewer), worked_examples()["iso-coal"]["input"]
    assert api.post("/api/v1/calculate/", case).json()["runs"][0]["gross_j_g"] == pytest.approx(
        24995, abs=0.5
    )
    refused = raw(api, "/api/v1/calculate/", '[{"method": "iso-1928", "runs": [{"mass_g": NaN}]}]')
    assert refused.json()["errors"][0]["field"] == "0.runs.0.mass_g"


def test_naming_the_laboratory(admin, api_of):
    api = api_of(admin)
    assert (
        api.patch("/api/v1/laboratory/", {"time_zone": "Mars/Olympus"}).json()["errors"][0]["field"]
        == "time_zone"
    )
    api.patch("/api/v1/laboratory/", {"name": "New", "uncertainties": {"sulfur_pct": 0.05}})
    shown = api.get("/api/v1/laboratory/").json()
    assert (shown["name"], shown["uncertainties"]["sulfur_pct"]) == ("New", 0.05)


def test_a_token_brings_the_laboratorys_zone_and_the_other_settings_follow(analyst, client):
    Laboratory.objects.update(time_zone="Asia/Kolkata", paper="us-letter")
    bearer = {"Authorization": f"Bearer {mint(analyst, name='Test')[1]}"}
    answer = client.get("/api/v1/laboratory/", headers=bearer).json()
    assert (answer["name"], answer["paper"]) == ("Test laboratory", "us-letter")
    assert answer["updated_at"].endswith("+05:30")
    assert timezone.get_current_timezone_name() == "UTC"


@pytest.mark.parametrize(
    "data",
    [
        {"mass_g": Decimal("1.0400"), "θ": 0.1 + 0.2, 3: None, "pair": (1, 2), "text": gettext_lazy("Yes")},
        {"at": datetime(2026, 3, 1, 6, 30, 0, 1200, tzinfo=UTC), "on": date(2026, 3, 1)},
        {"huge": 10**30},
    ],
)
def test_answers_are_those_of_the_frameworks_own_renderer(data):
    assert json.loads(JSONRenderer().render(data)) == json.loads(renderers.JSONRenderer().render(data))


def faults(answer):
    assert answer.status_code == 400, answer.content
    return {error["field"]: error["message"] for error in answer.json()["errors"]}


def test_text_that_cannot_be_stored_is_named_by_its_path(api):
    assert list(faults(raw(api, URL, '[1, {"name": "\\u0000"}]'))) == ["1.name"]
    assert list(faults(raw(api, URL, '{"name": {"\\ud800": 1}}'))) == ["name"]


def test_json_may_be_sixteen_levels_deep(api):
    for depth, too_deep in ((16, False), (17, True)):
        assert ("nested" in raw(api, URL, "[" * depth + "]" * depth).json()["detail"]) == too_deep


def test_a_repeated_filter_is_refused(api):
    assert list(faults(api.get(f"{URL}?name=A&name=B"))) == ["name"]


def test_a_moment_at_the_end_of_the_calendar_is_refused(api):
    Laboratory.objects.update(time_zone="Europe/Berlin")
    assert list(faults(api.get(f"{URL}?updated_since=0001-01-01T00:00:00"))) == ["updated_since"]


def test_a_read_only_key_is_refused_unless_the_record_is_sent_back(api, customer):
    url = f"{URL}{customer.pk}/"
    assert faults(api.patch(url, {"created_at": "2025-01-01"})) == {"created_at": "This key is read-only."}
    assert api.patch(url, api.get(url).json() | {"contact": "New"}).json()["contact"] == "New"


def test_a_retry_may_order_its_keys_otherwise_and_gets_the_etag(api):
    key = {"Idempotency-Key": "k"}
    first = api.post(URL, {"name": "A", "contact": "B"}, headers=key)
    second = api.post(URL, {"contact": "B", "name": "A"}, headers=key)
    assert (second.json(), second["ETag"]) == (first.json(), first["ETag"])


def test_a_wrong_header_is_told_what_to_send(api, client):
    assert "Bearer" in client.get(URL, headers={"Authorization": "Token abc"}).json()["detail"]
    assert "application/json" in api.post(URL, "{}", content_type="text/plain").json()["detail"]
    assert api.get(f"{URL}999999/").json()["detail"] == "There is nothing at this address."


def test_an_error_does_not_grow_with_the_request(analyst, api_of):
    unknown_keys = {f"{number}{'x' * 1000}": 1 for number in range(5000)}
    for body in (unknown_keys, {"name": "A mill", "report_unit": "x" * 10**6}):
        answer = api_of(analyst).post("/api/v1/customers/", body)
        assert (answer.status_code, len(answer.content) < 10_000) == (400, True)
