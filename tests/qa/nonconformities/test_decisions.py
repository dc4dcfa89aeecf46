import json

import pytest
from django.utils import timezone

from calibration.quality.services.checks import record_cause
from lab.models import Signature
from qa.services import decisions
from tests.qa.support import FOLLOW_UP, URL
from tests.support import records
from tests.support.checks import burn_check, days_ago

NOT_CARRIED_OUT = "nonconformity-not-carried-out"


@pytest.fixture
def found(drift, desk, analyst, qa):
    """The failed check's nonconformity, with the bomb back in service."""
    burn_check(analyst, drift.failed.bomb, drift.lot, 160, ago=1)
    record_cause(drift.failed, by=qa, reason="Too little water")
    return desk.only()


def test_it_closes_only_when_all_is_decided_and_recorded(drift, found, desk, qa):
    assert found["cause"] == "Too little water"
    desk.decide(found, "stands", drift.reported)
    assert (desk.open_on(drift.report), desk.open_on(drift.submitted)) == ([], [found["id"]])
    assert desk.close(found, status=409)["detail"] == "2 samples still await a decision."
    desk.decide(found, "stands")
    errors = desk.close(found, {"action": " "}, status=400)["errors"]
    assert [error["field"] for error in errors] == ["action", "customer_told"]
    closed = desk.close(found, FOLLOW_UP | {"customer_told": False})
    assert (closed["status"], closed["closed_by"], closed["customer_told"]) == ("closed", qa.pk, False)
    assert [each["sample_count"] for each in closed["decisions"]] == [1, 2]
    desk.decide(found, "withdraw", drift.reported, status=409)
    assert desk.api.patch(f"{URL}{found['id']}/", {"cause": "Another"}).status_code == 409

    signed = json.loads(Signature.objects.filter(meaning="nonconformity-decided").earliest("id").content)
    assert (signed["decision"], signed["samples"][0]["report_id"]) == ("stands", drift.report.pk)


def test_a_decision_needs_the_password_the_list_as_read_and_affected_samples(drift, found, desk, monkeypatch):
    def field(decision, *samples, **more):
        return desk.decide(found, decision, *samples, status=400, **more)["errors"][0]["field"]

    assert field("stands", password="wrong") == "password"
    assert field("stands", reason=" ") == "reason"
    assert field("stands", drift.before, drift.reported) == "samples"
    assert field("stands", all_undecided=False) == "samples"
    assert field("stands", under=drift.newer.pk) == "under"
    assert field("amend", under=records.make_calibration(records.make_bomb("2")).pk) == "under"
    monkeypatch.setattr(decisions, "MOST_REOPENED", 2)
    assert field("amend") == "samples"
    desk.decide(found, "stands", drift.reported)
    desk.decide(found, "stands", digest=found["digest"], status=409)
    assert desk.read(found)["undecided_count"] == 2


def test_amending_under_another_calibration(drift, found, desk, bench):
    desk.decide(found, "amend", drift.reported, under=drift.newer.pk)
    assert desk.items(found)[drift.reported.pk]["awaits_amendment"]
    assert bench.submit(drift.reported).status_code == bench.approve(drift.reported).status_code == 200
    amended = desk.post(f"reports/{drift.report.pk}/amend/", {"reason": "Recalibrated"}, 201)
    dry = next(v for v in amended["samples"][0]["values"] if (v["kind"], v["basis"]) == ("gross_v", "dry"))
    assert dry["value"] == round((9940 * 2.502 - 127.05) / 0.98, -1)
    assert not desk.items(found)[drift.reported.pk]["awaits_amendment"]


def test_the_same_result_cannot_come_back_after_a_decision_against_it(drift, found, desk, bench):
    desk.decide(found, "amend", drift.submitted)
    desk.decide(found, "withdraw", drift.reported)
    assert desk.api.get(f"/api/v1/reports/{drift.report.pk}/").json()["status"] == "withdrawn"
    for sample in (drift.submitted, drift.reported):
        bench.patch(f"samples/{sample.pk}/", moisture_total_pct=10.1)
        assert bench.found(sample)[NOT_CARRIED_OUT] == "stop"
        assert bench.submit(sample).status_code == 409
    for run in drift.submitted.runs.all():
        bench.patch(f"runs/{run.pk}/", mass_g=1.0001)
    warning = bench.read(drift.submitted)["warnings"]["nonconformity-carried-out:sample"]
    assert "result of 24893 J/g. It is now 24890 J/g" in warning["message"]


def test_testing_again_replaces_every_affected_run(drift, found, desk, bench):
    desk.decide(found, "test_again", drift.reported)
    assert bench.read(drift.reported)["status"] == "in_progress"
    bench.fire(drift.reported, 2.515, 2.517, fired_at=timezone.now())
    for run in drift.reported.runs.filter(number__lte=2):
        assert bench.found(drift.reported)[NOT_CARRIED_OUT] == "stop"
        bench.post(f"runs/{run.pk}/discard/", {"evidence": "equipment", "reason": "Nonconformity"})
    assert bench.submit(drift.reported).status_code == 200


def test_a_decision_that_cannot_be_carried_out_can_be_changed_after_closing(drift, found, desk, bench):
    desk.decide(found, "test_again")
    desk.close(found)
    assert desk.decide(found, "stands", drift.submitted, reason="No material is left")["status"] == "open"
    assert bench.submit(drift.submitted).status_code == 200


def test_a_qa_manager_opens_one_over_a_period_and_named_samples(burned_ago, desk, bench, bomb):
    early, inside, named, added = (burned_ago(ago, ago) for ago in (9, 5, 1, 1))
    period = {"bomb": bomb.pk, "since": days_ago(6), "until": days_ago(3)}
    found = desk.post("nonconformities/", {"description": "A draught", "samples": [named.pk]} | period, 201)
    assert (found["kind"], found["samples"]) == ("manual", [inside.pk, named.pk])
    assert desk.items(found)[inside.pk]["estimate"]["shift_j_g"] is None
    desk.post(f"nonconformities/{found['id']}/samples/", {"samples": [added.pk]})
    assert [bench.submit(each).status_code for each in (early, inside, named, added)] == [200, 409, 409, 409]
    desk.decide(found, "test_again", named)
    desk.decide(found, "amend", added)
    assert [bench.submit(each).status_code for each in (named, added)] == [409, 200]


def test_a_period_needs_its_equipment_and_its_start(desk, bomb):
    for body, field in (
        ({"description": " "}, "description"),
        ({"bomb": bomb.pk}, "since"),
        ({"since": days_ago(1)}, "calorimeter"),
        ({"bomb": bomb.pk, "since": days_ago(1), "until": days_ago(2)}, "until"),
        ({"bomb": bomb.pk, "since": days_ago(1), "until": days_ago(-2)}, "until"),
    ):
        refusal = desk.post("nonconformities/", {"description": "A draught"} | body, 400)
        assert refusal["errors"][0]["field"] == field
