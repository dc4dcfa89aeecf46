"""The one check at submission, approval and issue."""

from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from calibration.models import Calibration
from lab.models import Laboratory
from samples.models import Sample
from samples.selectors.release import check_release, departures_of
from tests.support import records
from tests.support.checks import days_ago
from tests.support.fixtures import PASSWORD


def test_a_clean_sample_draws_nothing_on_its_way_to_a_report(bench, sample):
    bench.fire(sample, 2.5, 2.504)
    for step in (bench.submit, lambda each: bench.approve(each, acknowledged=[]), bench.issue):
        assert bench.found(sample) == {}
        assert step(sample).status_code < 300
    assert bench.approve(sample).status_code == 409


def test_a_run_before_receipt_is_saved_but_stops_the_sample(bench, analyst, customer):
    sample = records.make_sample(analyst, customer, received_on=days_ago(2).date())
    bench.fire(sample, 2.5, fired_at=days_ago(3))
    bench.fire(sample, 2.504, fired_at=days_ago(2))
    assert [each["where"] for each in bench.read(sample)["stops"]] == ["runs.0"]
    assert "Run 1: It was fired on" in bench.submit(sample).json()["detail"]


def test_moving_the_date_of_receipt_past_the_runs_stops_the_sample(bench, sample):
    bench.fire(sample, 2.5, 2.504, fired_at=days_ago(3))
    bench.patch(f"samples/{sample.pk}/", received_on=days_ago(1).date())
    assert bench.found(sample) == {"run-before-receipt": "stop"}
    assert bench.submit(sample).status_code == 409


def test_one_firing_entered_twice_is_no_duplicate(bench, sample):
    bench.fire(sample, 2.5, fired_at=days_ago(1))
    (again,) = bench.fire(sample, "2.5000", mass_g="1.0000")
    assert bench.found(sample) == {"run-entered-twice": "stop"}
    assert bench.submit(sample).status_code == 409

    bench.post(f"runs/{again}/discard/", {"reason": "Entered twice"})
    bench.fire(sample, 2.504)
    assert bench.found(sample) == {}


def test_one_firing_entered_on_two_samples_stops_both(bench, sample, analyst, customer):
    other, moment = records.make_sample(analyst, customer), days_ago(1)
    bench.fire(sample, 2.5, 2.504, fired_at=moment)
    (copy,) = bench.fire(other, 2.5, fired_at=moment)
    bench.fire(other, 2.501)
    assert bench.found(sample) == bench.found(other) == {"run-on-two-samples": "stop"}
    bench.post(f"runs/{copy}/discard/", {"evidence": "entered-in-error"})
    assert bench.found(sample) == {}


@pytest.mark.parametrize(("days", "found"), [(6, {}), (15, {"duplicates-far-apart": "warning"})])
def test_duplicates_belong_close_together(bench, sample, days, found):
    bench.fire(sample, 2.5, fired_at=days_ago(days))
    bench.fire(sample, 2.504)
    assert bench.found(sample) == found


def test_a_finding_after_approval_needs_a_new_signature_before_issue(bench, analyst, customer):
    sample, twin = (records.make_sample(analyst, customer, customer_reference="PO-1") for _ in range(2))
    bench.fire(sample, 2.5, 2.504)
    bench.submit(sample)
    bench.approve(sample, acknowledged=[])
    bench.fire(twin, 2.4)
    records.calculated(twin)
    bench.post(f"samples/{twin.pk}/void/", {"reason": "Low"})

    assert "Review and sign it again" in bench.issue(sample).json()["detail"]
    assert bench.approve(sample, acknowledged=[]).status_code == 400
    assert bench.approve(sample).json()["status"] == "approved"
    assert bench.issue(sample).status_code == 201


def test_a_changed_heat_capacity_stops_a_locked_sample(bench, approved, calibration):
    Calibration.objects.update(summary=calibration.summary | {"heat_capacity_j_k": 10_010.0})
    assert bench.found(approved) == {"result-outdated": "stop"}
    assert bench.issue(approved).status_code == 409


def test_a_report_prints_the_departures_that_were_signed_for(bench, sample):
    low, *_ = bench.fire(sample, 2.45, 2.5, 2.504)
    bench.post(f"runs/{low}/discard/", {"reason": "Too low"})
    bench.submit(sample)
    assert bench.approve(sample, acknowledged=[]).status_code == 400
    bench.approve(sample)
    (departure,) = departures_of(Sample.objects.get(pk=sample.pk))
    # 10 000 × 2.45 − 50 − 30 − 94.1 × 0.5
    assert (departure["run"], departure["params"]) == ("1", {"reason": "Too low", "value": "24373"})


def test_signing_several_by_the_api_needs_each_warning_by_name(bench, sample):
    bench.fire(sample, 2.5, fired_at=days_ago(15))
    bench.fire(sample, 2.504)
    bench.submit(sample)
    body = {"password": PASSWORD, "samples": [{"sample": sample.pk, "digest": bench.read(sample)["digest"]}]}
    assert bench.qa.post("/api/v1/samples/approve/", body, format="json").status_code == 400
    assert bench.read(sample)["status"] == "submitted"


def test_the_batch_page_leaves_out_all_but_clean_samples(bench, sample, analyst, qa, customer, client_of):
    warned = records.make_sample(analyst, customer)
    bench.fire(sample, 2.5, 2.504)
    bench.fire(warned, 2.51, fired_at=days_ago(15))
    bench.fire(warned, 2.514)
    bench.submit(sample), bench.submit(warned)
    client, url = client_of(qa), f"/review/several/?sample={sample.pk}&sample={warned.pk}"
    page = client.get(url)
    assert [each.sample for each in page.context["left_out"]] == [warned]
    client.post(url, {"digest": page.context["form"]["digest"].value(), "password": PASSWORD})
    assert [bench.read(each)["status"] for each in (sample, warned)] == ["approved", "submitted"]
    assert "1 warning" in client.get("/review/").text


def test_its_queries_do_not_grow_with_the_runs_or_the_history(bench, analyst, customer):
    def queries(run_count):
        sample, start = records.make_sample(analyst, customer), days_ago(run_count)
        for number in range(run_count):
            bench.fire(sample, 2.5 + number / 1000, fired_at=start + timedelta(hours=number))
            records.calculated(sample)
        with Laboratory.remembered(), CaptureQueriesContext(connection) as captured:
            assert check_release(sample).is_clean
        return len(captured)

    assert queries(3) == queries(6)
