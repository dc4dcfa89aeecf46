"""What docs/api.md promises of every list and every change, checked against the URLconf."""

from datetime import timedelta

import pytest
from django.utils import timezone
from rest_framework.test import APIClient

from calorimetry import worked_examples
from lab.accounts.tokens import mint
from lab.errors import Stale
from lab.models import Record
from samples.models import Customer, Run
from samples.services.customers import update_customer
from samples.services.results import calculate_if_pending
from samples.services.runs import record_run
from tests.support.checks import make_lot
from tests.support.routes import routes

API = "/api/v1/"
FIRING = {"mass_g": "1.0", "rise_k": "2.5", "fuse_j": "50", "nitric_j": "40"}
WORKED_OUT = {f"{API}methods/", f"{API}pairs/"}


def routes_with(action):
    return [route for route in routes() if action in getattr(route.view, "actions", {}).values()]


def ids(response):
    return [item["id"] for item in response.json()["results"]]


def test_every_list_has_one_shape_and_can_be_synchronised(everyone, api_of):
    api, tomorrow = api_of(everyone), timezone.now() + timedelta(days=1)
    lists = [route.url(record_id=Run.objects.first().sample_id) for route in routes_with("list")]
    assert len(lists) > 20
    for url in lists:
        answer = api.get(url)
        assert {"results", "next"} <= set(answer.json()), url
        assert ids(answer), url
        assert api.get(url, {"staus": "x"}).json()["errors"][0]["field"] == "staus", url
        if url in WORKED_OUT:
            assert api.get(url, {"updated_since": tomorrow}).status_code == 400, url
        else:
            assert ids(api.get(url, {"updated_since": "2000-01-01T00:00:00Z"})) == ids(answer), url
            assert ids(api.get(url, {"updated_since": tomorrow.isoformat()})) == [], url


def last_url(route):
    queryset = route.view_class.queryset
    record = queryset.order_by("pk").last() if queryset is not None else None
    return route.url(pk=record and record.pk, key="house")


def test_every_change_and_action_refuses_a_stale_copy_and_accepts_an_unchanged_one(everyone, api_of):
    api, changes = api_of(everyone), routes_with("partial_update")
    assert len(changes) > 15
    for url in map(last_url, changes):
        record = api.get(url)
        if "revision" in record.json() and "import-files" not in url:  # that one is checked again
            sent_back = api.patch(url, record.json())
            assert sent_back.status_code in (200, 409), (url, sent_back.json())  # 409: it is locked
            assert api.get(url)["ETag"] == record["ETag"], url
        assert api.patch(url, {}, HTTP_IF_MATCH='"999"').status_code == 412, url
        assert api.patch(url, {"revision": 999}).status_code == 409, url
        assert api.patch(url, {}, HTTP_IF_MATCH=record["ETag"]).status_code != 412, url
        answer = api.patch(url, {"revision": int(api.get(url)["ETag"].strip('"'))}).json()
        assert "after you opened" not in answer.get("detail", ""), url
        assert "revision" not in [error["field"] for error in answer.get("errors", [])], url

    actions = [
        last_url(route)
        for route in routes()
        if route.is_api and "post" in route.methods and "<pk>" in route.name
        if issubclass(route.view_class.queryset.model, Record)
    ]
    assert len(actions) > 30
    assert [url for url in actions if api.post(url, {}, HTTP_IF_MATCH='"999"').status_code != 412] == []


def test_a_change_between_the_reading_and_the_lock_is_stale(customer, analyst):
    customer.seen_revision = 1
    update_customer(Customer.objects.get(), by=analyst, contact="Someone else's")
    with pytest.raises(Stale):
        update_customer(customer, by=analyst, contact="Mine")


def test_a_name_stands_beside_a_persons_id_and_follows_a_renaming(burned, analyst, admin, api_of):
    api, since = api_of(admin), {"updated_since": timezone.now().isoformat()}
    assert {run["analyst_name"] for run in api.get(f"{API}runs/").json()["results"]} == {"Test analyst"}
    api.patch(f"{API}users/{analyst.pk}/", {"email": "new@example.org"})
    assert ids(api.get(f"{API}runs/", since)) == []
    api.patch(f"{API}users/{analyst.pk}/", {"full_name": "New name"})
    assert [run["analyst_name"] for run in api.get(f"{API}runs/", since).json()["results"]] == [
        "New name"
    ] * 2


def test_a_stored_result_shows_to_a_client_that_polls_and_keeps_the_etag(
    sample, calibration, analyst, api_of
):
    api = api_of(analyst)
    run = record_run(by=analyst, sample=sample, bomb=calibration.bomb, **FIRING)
    tag, since = api.get(f"{API}runs/{run.pk}/")["ETag"], {"updated_since": timezone.now().isoformat()}
    assert [ids(api.get(f"{API}{name}/", since)) for name in ("samples", "runs")] == [[], []]
    calculate_if_pending(sample.pk)
    assert [ids(api.get(f"{API}{name}/", since)) for name in ("samples", "runs")] == [[sample.pk], [run.pk]]
    assert api.get(f"{API}runs/{run.pk}/")["ETag"] == tag


def test_a_read_only_token_calculates_and_previews_but_records_nothing(sample, calibration, analyst):
    api = APIClient(HTTP_AUTHORIZATION=f"Bearer {mint(analyst, name='Reader', read_only=True)[1]}")
    answer = api.post(f"{API}calculate/", worked_examples()["iso-coal"]["input"]).json()
    assert answer["runs"][0]["gross_j_g"] == pytest.approx(24_995, abs=0.5)
    run = {"sample": sample.pk, "bomb": calibration.bomb_id, **FIRING}
    assert api.post(f"{API}runs/preview/", run).json()["run"]["rise_k"] == 2.5
    assert api.post(f"{API}runs/", run).status_code == 403
    assert not Run.objects.exists()


@pytest.mark.parametrize("method", ["get", "post"])
def test_a_route_without_its_slash_says_so(method, analyst, api_of):
    answer = getattr(api_of(analyst), method)(f"{API}samples")
    assert (answer.status_code, answer["Content-Type"]) == (404, "application/problem+json")
    assert f"{API}samples/" in answer.json()["detail"]


def test_a_filter_takes_any_offset_and_names_a_moment_that_it_cannot_read(burned, analyst, api_of):
    api, url = api_of(analyst), f"{API}runs/"
    for name, count in (("fired_at__gte", 2), ("fired_at__lte", 0), ("updated_since", 2)):
        assert len(ids(api.get(url, {name: "0250-05-22T18:42:24-17:28"}))) == count
        for text in ("yesterday", "9999-12-31T23:59:59-23:00"):
            assert api.get(url, {name: text}).json()["errors"][0]["field"] == name


def test_an_open_series_can_be_sent_back_with_its_figures(bomb, analyst, api_of):
    api = api_of(analyst)
    series = api.post(f"{API}calibrations/", {"bomb": bomb.pk, "reference_material": make_lot().pk}).json()
    api.post(f"{API}calibration-runs/", {"calibration": series["id"], **FIRING, "rise_k": "2.65"})
    url = f"{API}calibrations/{series['id']}/"
    seen = api.get(url).json()
    assert api.patch(url, seen | {"remarks": "New"}).json()["heat_capacity_j_k"] == seen["heat_capacity_j_k"]
    assert api.patch(url, {"heat_capacity_j_k": 9000}).status_code == 400


@pytest.mark.parametrize(
    ("route", "key", "limit"),
    [("reports/", "samples", 200), ("nonconformities/", "samples", 10_000), ("weighings/", "heated_g", 20)],
)
def test_a_long_list_is_refused_before_its_entries_are_read(
    route, key, limit, qa, api_of, django_assert_max_num_queries
):
    with django_assert_max_num_queries(3):
        answer = api_of(qa).post(API + route, {key: [1] * (limit + 1)})
    assert answer.json()["errors"] == [{"field": key, "message": f"Give at most {limit} entries."}]


def test_an_empty_filter_is_ignored_and_an_id_is_a_whole_number(sample, analyst, api_of):
    api, url = api_of(analyst), f"{API}samples/"
    assert ids(api.get(url, {"updated_since": "", "customer": ""})) == [sample.pk]
    assert api.get(url, {"customer": f"{sample.customer_id}.5"}).json()["errors"][0]["field"] == "customer"
