"""Withdrawn calibrations, recalled and corrected lots, late repairs, and new findings on valid reports."""

import pytest
from django.utils import timezone

from calibration.models import Calibration
from calibration.selectors.validity import standing_changed
from qa.models import PendingRecheck
from qa.selectors import rechecks
from qa.tasks import recheck_reports
from samples.models import Run
from tests.support import records
from tests.support.checks import burn_check, days_ago, make_lot

GROSS_DRY_J_G = (25_020 - 127.05) / 0.98


@pytest.fixture
def lot(calibration):
    lot = make_lot()
    Calibration.objects.update(reference_material=lot, accepted_at=days_ago(28))
    return lot


def shift_j_g(desk, sample):
    return desk.items(desk.only())[sample.pk]["estimate"]["shift_j_g"]


def log_repair(desk, bomb, ago):
    body = {
        "calorimeter": bomb.calorimeter_id,
        "kind": "repair",
        "notes": "New stirrer",
        "happened_at": days_ago(ago),
    }
    return desk.post("equipment-events/", body, 201)


def recheck(bomb):
    standing_changed.send(None, bomb_ids=[bomb.pk])
    recheck_reports()
    assert not PendingRecheck.objects.exists()


def test_a_withdrawn_calibration_is_compared_with_the_next_one(reported_ago, calibration, desk, bomb):
    sample, report = reported_ago(9)
    desk.post(f"calibrations/{calibration.pk}/withdraw/", {"reason": "A wrong pellet mass"})
    found = desk.only()
    assert (found["kind"], found["reports"], shift_j_g(desk, sample)) == (
        "calibration-withdrawn",
        [report.pk],
        None,
    )
    records.make_calibration(bomb, 9940.0, days_ago=1)
    assert shift_j_g(desk, sample) == pytest.approx(-0.006 * GROSS_DRY_J_G, abs=0.1)
    desk.decide(found, "stands")
    recheck(bomb)
    assert (len(desk.all()), desk.open_on(report)) == (1, [])


def test_a_sample_under_a_sound_calibration_again_draws_only_a_warning(
    burned_ago, calibration, desk, bench, bomb
):
    sample = burned_ago(9, 9)
    desk.post(f"calibrations/{calibration.pk}/withdraw/", {"reason": "A wrong pellet mass"})
    assert bench.found(sample)["nonconformity-undecided"] == "stop"
    records.make_calibration(bomb, 9990.0, accepted_at=timezone.now())
    assert bench.found(sample)["nonconformity-open"] == "warning"
    assert bench.submit(sample).status_code == 200


def test_a_recalled_lot(reported_ago, lot, desk, bomb):
    _, report = reported_ago(9)
    desk.post(f"reference-materials/{lot.pk}/recall/", {"reason": "The supplier's notice"})
    recheck(bomb)
    assert (desk.only()["kind"], desk.open_on(report)) == ("lot-recalled", [desk.only()["id"]])


def test_a_corrected_lot_shifts_results_as_its_value_does(reported_ago, lot, desk, bomb):
    sample, _ = reported_ago(9)

    def correct(**changes):
        answer = desk.api.patch(f"/api/v1/reference-materials/{lot.pk}/", changes | {"reason": "Misread"})
        assert answer.status_code == 200

    correct(expires_on="2099-01-01", supplier="Another")
    assert desk.all() == []
    correct(benzoic_acid_j_g=26_554)
    recheck(bomb)
    assert shift_j_g(desk, sample) == pytest.approx(100 / 26_454 * GROSS_DRY_J_G, abs=0.1)


def test_a_repair_logged_late_affects_the_runs_after_it(reported_ago, desk, bomb):
    (_, before), (_, after) = reported_ago(9), reported_ago(3)
    log_repair(desk, bomb, ago=1)
    assert desk.all() == []
    event = log_repair(desk, bomb, ago=5)
    recheck(bomb)
    assert (desk.only()["kind"], desk.only()["reports"]) == ("late-change", [after.pk])
    desk.post(f"equipment-events/{event['id']}/void/", {"reason": "Another calorimeter's"})
    assert (desk.only()["status"], desk.open_on(after), desk.open_on(before)) == ("closed", [], [])


def test_a_narrowed_range_reaches_valid_reports_and_widening_it_clears_them(reported_ago, calibration, desk):
    reports = [reported_ago(ago)[1] for ago in (9, 8, 7)]

    def set_range(**limits):
        desk.post(f"calibrations/{calibration.pk}/valid-range/", {"reason": "Range checks"} | limits)
        recheck_reports()

    set_range(rise_min_k=2.4)
    assert desk.all() == []
    for _ in range(2):
        set_range(rise_min_k=2.55)
    found = desk.only()
    assert (found["kind"], found["reports"]) == ("release-check", [report.pk for report in reports])
    assert {each["code"] for item in desk.items(found).values() for each in item["findings"]} == {
        "rise-out-of-range"
    }
    set_range(rise_min_k=2.4)
    assert (desk.only()["status"], desk.open_on(reports[0])) == ("closed", [])


def test_a_newer_series_that_shows_a_shift_counts_once_it_is_complete(reported_ago, desk, bomb):
    _, report = reported_ago(9)
    figures = {"heat_capacity_j_k": 10_150.0, "sd_j_k": 5.0, "mean_rise_k": 2.6, "run_count": 2}
    series = records.make_calibration(bomb, days_ago=2, status="open", accepted_for=[], summary=figures)
    recheck(bomb)
    assert desk.all() == []
    Calibration.objects.filter(pk=series.pk).update(summary=figures | {"run_count": 5})
    recheck(bomb)
    assert desk.only()["reports"] == [report.pk]


@pytest.mark.parametrize(("heat_capacity_j_k", "opened"), [(10_010.0, 0), (10_040.0, 1)])
def test_a_series_accepted_late_matters_only_beyond_the_shift_limit(
    reported_ago, desk, bomb, heat_capacity_j_k, opened
):
    reported_ago(3)
    records.make_calibration(bomb, heat_capacity_j_k, days_ago=5)
    recheck(bomb)
    assert len(desk.all()) == opened


def test_routine_work_and_newer_rules_raise_no_alarm(reported_ago, desk, analyst, bomb, monkeypatch):
    samples = [reported_ago(ago)[0] for ago in range(12, 4, -1)]
    # As release 0.1 allowed it: a run that was discarded with a reason, but with no evidence.
    Run.objects.create(
        sample=samples[0],
        number=3,
        bomb=bomb,
        calorimeter=bomb.calorimeter,
        analyst=analyst,
        discarded="Soot",
    )
    burn_check(analyst, bomb, make_lot(), 10, ago=3)
    records.make_calibration(bomb, 10_005.0, days_ago=1)
    checked, check_release = [], rechecks.check_release
    monkeypatch.setattr(rechecks, "check_release", lambda *args: checked.append(args) or check_release(*args))
    recheck(bomb)
    assert desk.all() == []
    assert 0 < len(checked) <= 4
