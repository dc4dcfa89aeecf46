import pytest

from calibration.models import Calibration
from tests.support import records
from tests.support.checks import days_ago

DEPARTURE = {"run-discarded-without-evidence": "departure"}


def discard(bench, *run_ids, **body):
    return [bench.post(f"runs/{pk}/discard/", body) for pk in run_ids]


def test_two_low_runs_discarded_as_too_low_are_two_departures(bench, sample):
    discard(bench, *bench.fire(sample, 2.45, 2.452), reason="Too low")
    bench.fire(sample, 2.5, 2.504)
    keys = ["run-discarded-without-evidence:runs.0", "run-discarded-without-evidence:runs.1"]
    assert list(bench.read(sample)["warnings"]) == keys


@pytest.mark.parametrize(
    ("rise_k", "body", "found"),
    [
        (2.45, {"evidence": "soot"}, {}),
        (2.45, {"reason": "Soot"}, DEPARTURE),
        (2.505, {"evidence": "soot"}, {}),  # within the scatter of sound runs
        (2.55, {"evidence": "soot"}, DEPARTURE),
        (2.55, {"evidence": "leak"}, DEPARTURE),
        (2.55, {"evidence": "overfilled"}, {"run-discarded": "warning"}),
        (2.45, {"evidence": "entered-in-error"}, {"run-discarded": "warning"}),
        (1.5, {"reason": "Too little sample", "mass_g": 0.6}, {}),  # outside the valid range
    ],
)
def test_what_a_discard_draws(bench, sample, rise_k, body, found):
    body = dict(body)
    discard(bench, *bench.fire(sample, rise_k, mass_g=body.pop("mass_g", 1)), **body)
    bench.fire(sample, 2.5, 2.504)
    assert bench.found(sample) == found


def test_a_run_that_was_only_weighed_needs_no_evidence(bench, sample):
    weighed = bench.post("runs/", {"sample": sample.pk, "bomb": bench.bomb.pk, "mass_g": 1})["id"]
    bench.fire(sample, 2.5, 2.504)
    assert bench.found(sample) == {"run-unfinished": "stop"}
    discard(bench, weighed, reason="Spilt")
    assert bench.found(sample) == {}


@pytest.mark.parametrize("change", [{"rise_k": 1.45}, {"fired_at": days_ago(60)}])
def test_an_error_that_a_correction_brought_about_is_no_evidence(bench, sample, change):
    low, *_ = bench.fire(sample, 2.45, 2.5, 2.504)
    bench.patch(f"runs/{low}/", **change)
    discard(bench, low, reason="Out of range")
    assert bench.found(sample) == DEPARTURE


def test_a_run_under_a_withdrawn_calibration_needs_no_evidence(bench, sample):
    (run,) = bench.fire(sample, 2.5)
    records.calculated(sample)
    Calibration.objects.update(status="withdrawn")
    bench.patch(f"samples/{sample.pk}/", remarks="Recalculated")
    assert discard(bench, run, reason="Burn again")[0]["discard_evidence"] == "ruled-out"


def test_several_bad_firings_draw_a_warning(bench, sample):
    discard(bench, *bench.fire(sample, 2.45, 2.452), evidence="soot")
    bench.fire(sample, 2.5, 2.504)
    assert bench.found(sample) == {"several-bad-firings": "warning"}


@pytest.mark.parametrize(("body", "field"), [({}, "reason"), ({"evidence": "ruled-out"}, "evidence")])
def test_a_discard_needs_a_reason_or_a_known_kind_of_evidence(bench, sample, body, field):
    (run,) = bench.fire(sample, 2.5)
    answer = bench.analyst.post(f"/api/v1/runs/{run}/discard/", body, format="json")
    assert [error["field"] for error in answer.json()["errors"]] == [field]


@pytest.mark.parametrize(("body", "first_j_g"), [({"reason": "Low"}, 24_373), ({"evidence": "soot"}, 24_873)])
def test_a_run_discarded_without_evidence_stays_in_the_pooled_duplicates(bench, sample, body, first_j_g):
    discard(bench, *bench.fire(sample, 2.45), **body)
    bench.fire(sample, 2.5, 2.504)
    assert records.calculated(sample).result.duplicates_j_g[0] == pytest.approx(first_j_g, abs=0.5)


@pytest.mark.parametrize(
    ("rise_k", "found"), [(2.47, {"run-discarded-without-evidence": "departure"}), (2.501, {})]
)
def test_a_run_is_ruled_out_only_while_its_error_lasts(bench, sample, rise_k, found):
    bench.bomb = records.make_bomb("2")
    waiting = records.make_calibration(bench.bomb, status="open", accepted_for=[])
    unwelcome, *_ = bench.fire(sample, rise_k, 2.5, 2.504)
    assert bench.post(f"runs/{unwelcome}/discard/", {"reason": "Low"})["discard_evidence"] == "ruled-out"
    waiting.status, waiting.accepted_for = "accepted", [sample.method]
    waiting.save()
    assert bench.found(sample) == found
