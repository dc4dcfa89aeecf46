"""What was burned between the last good check and a failed one waits for a decision."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from calibration.quality.services.checks import record_cause
from lab.events import announced
from qa.services import listing
from qa.services.rechecks import recheck_next_bomb
from qa.tasks import complete_lists
from samples.selectors.release import check_release
from tests.support import records
from tests.support.checks import CERTIFIED_J_G, burn_check, days_ago, make_lot, rise_for

UNDECIDED = "nonconformity-undecided"


@pytest.fixture
def events():
    told = []

    def listen(event, data, **kwargs):
        if event.startswith("nonconformity."):
            told.append((str(event), data))

    announced.connect(listen)
    yield told
    announced.disconnect(listen)


def return_to_service(drift, analyst, qa):
    burn_check(analyst, drift.failed.bomb, drift.lot, 160, ago=1)  # about true under the new ε
    record_cause(drift.failed, by=qa, reason="Too little water")


def test_it_lists_the_samples_and_reports_since_the_last_good_check(drift, desk):
    found = desk.only()
    affected = [drift.straddling, drift.reported, drift.submitted]
    assert (found["kind"], found["status"], found["failed_check"]) == (
        "failed-check",
        "open",
        drift.failed.pk,
    )
    assert (found["samples"], found["reports"]) == ([each.pk for each in affected], [drift.report.pk])
    for record in (*affected, drift.report):
        assert desk.open_on(record) == [found["id"]]
    assert desk.open_on(drift.before) == desk.open_on(drift.before.report_items.get().report) == []
    assert desk.all(sample=drift.before.pk) == []
    assert desk.only(report=drift.report.pk, status="open")["id"] == found["id"]
    assert desk.api.get("/api/v1/dashboard/").json()["nonconformities"] == [found["id"]]
    recheck_next_bomb()  # the newer calibration follows from the same fault
    assert len(desk.all()) == 1


def test_the_shift_is_estimated_from_the_check(drift, desk):
    items, too_high = desk.items(desk.only()), 190 / (CERTIFIED_J_G + 190)
    whole, half = (items[sample.pk]["estimate"] for sample in (drift.reported, drift.straddling))
    # 10 000 J/K times the rise, minus 127.05 J of fuse and acids, on 0.98 g of dry coal.
    assert whole["shift_j_g"] == pytest.approx(-too_high * (25_020 - 127.05) / 0.98, abs=0.1)
    assert half["shift_j_g"] == pytest.approx(-too_high * (25_040 - 127.05) / 0.98 / 2, abs=0.1)
    assert (whole["basis"], whole["beyond_uncertainty"]) == ("dry", True)


def test_submission_approval_and_issue_wait_for_the_decision(burned_ago, bench, desk, analyst, qa, bomb):
    at_bench, submitted, approved = (burned_ago(3, 3) for _ in range(3))
    bench.submit(submitted)
    records.approve(approved, analyst, qa)
    burn_check(analyst, bomb, make_lot(), 300, ago=1)
    steps = ((bench.submit, at_bench), (bench.approve, submitted), (bench.issue, approved))
    for step, sample in steps:
        refusal = step(sample)
        assert (refusal.status_code, "after the last good check" in refusal.json()["detail"]) == (409, True)
    desk.decide(desk.only(), "stands")
    assert [step(sample).status_code for step, sample in steps] == [200, 200, 201]


def test_a_run_entered_into_the_period_opens_it_again(drift, bench, desk, analyst, qa, customer):
    return_to_service(drift, analyst, qa)
    desk.decide(desk.only(), "stands")
    assert desk.close(desk.only())["status"] == "closed"
    late, moved, clean = (records.make_sample(analyst, customer) for _ in range(3))
    bench.fire(late, 2.5, 2.503, fired_at=days_ago(15))
    run, _ = bench.fire(moved, 2.5, 2.503, fired_at=days_ago(22))
    bench.fire(clean, 2.5, 2.502, fired_at=days_ago(23))
    bench.patch(f"runs/{run}/", fired_at=days_ago(18))
    # No worker has listed them yet.
    assert [bench.submit(sample).status_code for sample in (late, moved, clean)] == [409, 409, 200]
    for sample in (late, moved):
        records.calculated(sample)
    found = desk.only()
    assert (found["status"], found["undecided_count"], desk.open_on(moved)) == ("open", 2, [found["id"]])
    desk.decide(found, "stands", late)
    assert [bench.submit(sample).status_code for sample in (late, moved)] == [200, 409]


def test_a_decision_does_not_cover_a_run_entered_after_it(drift, bench, desk):
    desk.decide(desk.only(), "stands")
    bench.fire(drift.straddling, 2.502, fired_at=days_ago(18))
    assert bench.found(drift.straddling)[UNDECIDED] == "stop"
    desk.close(desk.only(), status=409)


def test_back_dating_clears_nothing(drift, bench, desk, analyst, bomb, customer):
    burn_check(analyst, bomb, drift.lot, 0, ago=6)
    bench.patch(f"runs/{drift.straddling.runs.get(number=2).pk}/", fired_at=days_ago(22))
    late = records.make_sample(analyst, customer)
    bench.fire(late, 2.5, 2.503, fired_at=days_ago(15))
    for sample in (drift.straddling, drift.submitted, late):
        assert bench.found(records.calculated(sample))[UNDECIDED] == "stop"


def test_without_its_good_check_the_period_grows(drift, desk):
    desk.post(f"checks/{drift.good.pk}/discard/", {"reason": "Another bomb's"})
    assert desk.only()["since"] is None
    assert desk.open_on(drift.before) == [desk.only()["id"]]


def test_a_mistyped_check_takes_its_nonconformity_with_it(burned_ago, bench, desk, analyst, bomb):
    sample, check = burned_ago(3, 3), burn_check(analyst, bomb, make_lot(), -9000, ago=1)
    assert bench.submit(sample).status_code == 409

    def correct(deviation_j_g):
        desk.api.patch(
            f"/api/v1/checks/{check.pk}/", {"rise_k": rise_for(deviation_j_g), "reason": "Mistyped"}
        )
        found = desk.only()
        return found["status"], found["samples"], desk.open_on(sample), bench.found(sample)

    assert correct(0) == ("closed", [], [], {})
    assert correct(400) == ("open", [sample.pk], [desk.only()["id"]], {UNDECIDED: "stop"})


def test_discarding_a_failed_check_does_not_clear_the_reports(drift, bench, desk):
    desk.post(f"checks/{drift.failed.pk}/discard/", {"reason": "Soot"})
    assert (desk.only()["status"], desk.only()["samples"]) == ("open", [drift.reported.pk])
    assert desk.open_on(drift.report) and not desk.open_on(drift.submitted)
    assert "warning" in bench.found(drift.submitted).values()


def test_a_sample_burned_again_is_no_longer_stopped(drift, bench, analyst, qa):
    return_to_service(drift, analyst, qa)
    for run in drift.straddling.runs.all():
        bench.post(f"runs/{run.pk}/discard/", {"evidence": "equipment", "reason": "The check failed"})
    bench.fire(drift.straddling, 2.515, 2.517, fired_at=timezone.now())
    assert bench.found(drift.straddling)["nonconformity-open"] == "warning"
    assert bench.submit(drift.straddling).status_code == 200


def test_a_worker_lists_the_rest_of_a_long_list(burned_ago, bench, desk, analyst, bomb, monkeypatch):
    monkeypatch.setattr(listing, "LISTED_AT_ONCE", 1)
    samples = [burned_ago(3, 3) for _ in range(3)]
    burn_check(analyst, bomb, make_lot(), 300, ago=1)
    found = desk.decide(desk.only(), "stands")
    assert (found["samples"], found["list_incomplete"]) == ([samples[2].pk], True)
    assert bench.submit(samples[0]).status_code == 409
    desk.close(found, status=409)
    complete_lists()
    found = desk.only()
    assert (found["sample_count"], found["undecided_count"], found["list_incomplete"]) == (3, 2, False)


def test_other_systems_learn_of_each_step(reported_ago, desk, analyst, bomb, events):
    sample, report = reported_ago(3)

    def changed_by(step):
        since = {"updated_since": timezone.now().isoformat()}
        step()
        lists = (
            desk.api.get(f"/api/v1/{name}/", since).json()
            for name in ("samples", "reports", "nonconformities")
        )
        return [len(page["results"]) for page in lists]

    revision = desk.api.get(f"/api/v1/samples/{sample.pk}/").json()["revision"]
    assert changed_by(lambda: burn_check(analyst, bomb, make_lot(), 300, ago=1)) == [1, 1, 1]
    assert changed_by(lambda: desk.decide(desk.only(), "stands")) == [1, 1, 1]
    assert changed_by(lambda: desk.close(desk.only())) == [0, 0, 1]
    assert desk.api.get(f"/api/v1/samples/{sample.pk}/").json()["revision"] == revision
    assert [(name, data["samples"], data["reports"]) for name, data in events] == [
        (f"nonconformity.{step}", [sample.pk], [report.pk]) for step in ("opened", "decided", "closed")
    ]


def test_queries_grow_with_neither_samples_nor_runs(burned_ago, analyst, bomb, desk, bench):
    def queries(step):
        with CaptureQueriesContext(connection) as captured:
            step()
        return sum("desk_" in query["sql"] for query in captured)

    lot, sample, counts = make_lot(), burned_ago(9, 9), []
    for ago, more in ((8, 0), (2, 4)):
        for _ in range(more):
            burned_ago(3, 3)
        check = burn_check(analyst, bomb, lot, 300, ago=ago)
        found = desk.only(failed_check=check.pk)
        counts.append(
            [
                queries(lambda: check_release(sample)),
                queries(lambda found=found: desk.items(found)),
                queries(lambda found=found: desk.decide(found, "stands")),
            ]
        )
    assert counts[0] == counts[1]
