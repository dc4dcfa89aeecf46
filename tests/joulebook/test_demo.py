import pytest
from django.core.management import call_command

from calorimetry import METHODS
from joulebook.failures import Failure
from lab.audit import chain
from qa.models import Comparison, Nonconformity
from qa.tasks import recheck_reports
from reports.models import Report
from samples.models import Run, Sample
from samples.selectors.release import check_release
from tests.support.fixtures import PASSWORD


def outcomes_of(samples):
    releases = [check_release(sample) for sample in samples]
    findings = [finding for each in releases for finding in (*each.stops, *each.to_acknowledge.values())]
    return sorted((finding["code"], finding["outcome"]) for finding in findings)


def test_the_demo_has_work_at_every_stage_and_the_worked_examples(
    transactional_db, monkeypatch, settings, tmp_path
):
    settings.REPORT_SEAL_FILE = str(tmp_path / "unusable.p12")  # as one that is newer than the simulated past
    monkeypatch.setenv("JOULEBOOK_DEMO_PASSWORD", PASSWORD)
    call_command("load_demo", "--small")
    samples = list(Sample.objects.all())
    call_command("load_demo", "--small")
    assert Sample.objects.count() == len(samples)

    assert {sample.status for sample in samples} == set(Sample.Status) - {"voided"}
    assert {sample.next_step for sample in samples if sample.is_open} >= set(Sample.NextStep) - {"weighing"}
    assert {sample.method for sample in samples if sample.status == "reported"} >= set(METHODS) - {
        "is-1350-2"
    }
    assert Report.objects.exclude(replaces=None).count() == 1
    printed = Run.objects.filter(number=1, sample__description__startswith="Worked example").order_by("id")
    assert [run.gross_j_g for run in printed] == pytest.approx([24_995, 19_721], abs=1)
    assert not chain.verify().problems

    assert outcomes_of(sample for sample in samples if sample.status != "in_progress") == [
        ("corrected-into-agreement", "warning"),
        ("nonconformity-undecided", "stop"),
        ("run-discarded-without-evidence", "departure"),
    ]
    assert ("run-entered-twice", "stop") in outcomes_of([Sample.objects.get(next_step="errors")])
    assert [round(test.z) for test in Comparison.objects.order_by("id")] == [0, -1, 3]
    recheck_reports()
    assert list(Nonconformity.objects.order_by("id").values_list("kind", "status")) == [
        ("manual", "closed"),
        ("proficiency-test", "open"),
    ]


def test_the_demo_stays_out_of_a_real_laboratory(analyst):
    with pytest.raises(Failure, match="in use"):
        call_command("load_demo")
