import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from lab.ops import health
from qa.selectors.dashboard import dashboard, waiting
from tests.support import records
from tests.support.checks import burn_check


def test_the_worst_pair_comes_first_with_its_reason_in_words(drift, viewer, client_of, api_of):
    records.make_calibration(records.make_bomb("2"), days_ago=2)
    records.make_calibration(records.make_bomb("3"), days_ago=170)
    health.forget_heartbeats()
    health.beat("worker")
    answer = api_of(viewer).get("/api/v1/dashboard/").json()
    assert [(pair["state"], [reason["code"] for reason in pair["reasons"]]) for pair in answer["pairs"]] == [
        ("out-of-service", ["calibration-locked-out"]),
        ("due-soon", ["recalibration-early", "check-overdue"]),
        ("fit", []),
    ]
    assert answer["review_count"] == 1
    assert (answer["scheduler"], answer["worker"]["is_alive"]) == (
        {"last_seen": None, "is_alive": False},
        True,
    )
    page = client_of(viewer).get(reverse("desk:dashboard")).text
    places = [
        page.index(words) for words in ("Out of service", "must record the cause", "Due soon", "Fit for use")
    ]
    assert places == sorted(places)
    assert drift.submitted.number in page


def test_an_empty_laboratory_and_an_uncalibrated_pair(viewer, client_of):
    client = client_of(viewer)
    assert "No calorimeter and bomb are in use yet" in client.get(reverse("desk:dashboard")).text
    assert "has duplicates yet" in client.get(reverse("desk:duplicates")).text
    records.make_bomb()
    assert "It has no accepted calibration" in client.get(reverse("desk:dashboard")).text


def test_its_queries_do_not_grow_with_pairs_checks_or_samples(
    drift, viewer, analyst, bomb, customer, client_of
):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            client.get(reverse("desk:dashboard"))
        return len(captured)

    client = client_of(viewer)
    queries()
    few = queries()
    for ago in (22, 23, 24):
        burn_check(analyst, bomb, drift.lot, 0, ago)
        records.make_sample(analyst, customer)
        records.make_calibration(records.make_bomb(str(ago)))
    assert queries() == few


def test_the_range_chart_takes_its_limits_from_r_at_first(
    calibration, customer, analyst, qa, api_of, client_of
):
    for rise_k in ("2.5040", "2.5130"):
        sample = records.make_sample(analyst, customer)
        further = ["2.5060"] if rise_k == "2.5130" else []  # 130 J/g apart, the two need a third
        records.approve(
            records.burn(sample, analyst, calibration.bomb, "2.5000", rise_k, *further), analyst, qa
        )
    chart = api_of(qa).get("/api/v1/duplicates/").json()
    assert [point["range_j_g"] for point in chart["points"]] == pytest.approx([40, 130])
    assert chart["limits"]["action_j_g"] == pytest.approx(3.686 * 120 / 2.8)
    assert api_of(qa).get("/api/v1/duplicates/", {"method": "none"}).status_code == 400
    assert client_of(qa).get(reverse("desk:duplicates")).context["ranges"].outliers[0][0].sample == sample.pk


def test_a_report_whose_sample_has_a_new_approved_result_waits_to_be_amended(reported_ago, bench, desk):
    sample, report = reported_ago(1)
    desk.post(f"samples/{sample.pk}/reopen/", {"reason": "Wrong moisture"})
    bench.patch(f"samples/{sample.pk}/", moisture_analysis_pct=3)
    bench.submit(sample)
    assert waiting().to_amend == 0
    bench.approve(sample)
    assert dashboard().to_amend == [report]
    desk.post(f"reports/{report.pk}/amend/", {"reason": "Wrong moisture"}, 201)
    assert waiting().to_amend == 0


@pytest.mark.parametrize("changed", ["customer", "customer_reference", None])
def test_so_does_one_that_names_its_sample_wrongly(reported_ago, bench, desk, analyst, changed):
    sample, report = reported_ago(1)
    desk.post(f"samples/{sample.pk}/reopen/", {"reason": "Check the order"})
    if changed:
        bench.patch(f"samples/{sample.pk}/", **{changed: records.make_customer(analyst, "Second Power").pk})
    bench.submit(sample)
    bench.approve(sample)
    assert dashboard().to_amend == ([report] if changed else [])
    amended = bench.qa.post(f"/api/v1/reports/{report.pk}/amend/", {"reason": "Mixed up"}, format="json")
    assert (amended.status_code == 201) == (changed == "customer_reference")
