from django.db.models import F

from calibration.models import Acceptance, Calibration
from calibration.quality.models import CheckRun
from calibration.quality.selectors.fitness import fitness_of_pairs
from joulebook.demo.loading import load_demo
from qa.models import Nonconformity
from qa.selectors.impact import impact_of
from qa.selectors.what_if import touched_samples
from qa.tasks import recheck_reports
from reports.models import Report
from samples.models import ReviewStep
from tests.support.fixtures import PASSWORD


def test_two_years_with_a_failed_series_an_overdue_bomb_and_a_drift(transactional_db):
    load_demo(PASSWORD)
    pairs = {pair.bomb.name: pair for pair in fitness_of_pairs()}
    assert pairs["Bomb 1A"].state == "fit"
    assert pairs["Bomb 3A"].reasons[0].code == "calibration-locked-out"
    assert pairs["Bomb 3B"].reasons[0].code == "recertification-overdue"

    series = Calibration.objects.filter(bomb=pairs["Bomb 3A"].bomb).order_by("valid_from")
    assert [each.status for each in series] == [*["accepted"] * 2, "failed", *["accepted"] * 3, "open"]
    assert (series.last().valid_from - series.first().valid_from).days > 720
    assert series.get(status="failed").output["calibration"]["sd_pct"] > 0.2

    checks = CheckRun.objects.of_bomb(pairs["Bomb 3A"].bomb).judged()
    assert [check.verdict for check in checks][-3:] == ["passed", "warning", "failed"]
    impact = impact_of(CheckRun.objects.get(verdict="failed"))
    assert (impact.totals["reports"], impact.totals["customers"]) == (7, 3)
    rows = touched_samples(impact, [sample.pk for sample in impact.samples], series.last())
    assert {move.beyond_uncertainty for row in rows for move in row.values} == {True, False}

    recheck_reports()
    assert [(each.kind, each.undecided_count) for each in Nonconformity.objects.order_by("id")] == [
        ("failed-check", 7),
        ("manual", 0),
        ("proficiency-test", 1),
    ]
    approvals = ReviewStep.objects.filter(action="approved")
    # Only the drift draws a warning.
    assert {finding["code"] for step in approvals for finding in step.findings} == {
        "check-beyond-warning-limit"
    }

    issued = list(Report.objects.order_by("number").values_list("issued_at", flat=True))
    assert issued == sorted(issued)

    # Signatures bear the day of their step, not that of loading.
    assert not Report.objects.filter(items__signature__created_at__gt=F("issued_at")).exists()
    first = Acceptance.objects.earliest("id")
    assert first.signature.created_at.date() == first.calibration.valid_from
