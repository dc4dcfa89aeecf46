import pytest
from django.core.management import call_command

from calorimetry import METHODS
from joulebook.failures import Failure
from lab.audit import chain
from reports.models import Report
from samples.models import Run, Sample
from tests.support.fixtures import PASSWORD


def test_the_demo_has_work_at_every_stage_and_the_worked_examples(transactional_db, monkeypatch):
    monkeypatch.setenv("JOULEBOOK_DEMO_PASSWORD", PASSWORD)
    call_command("load_demo", "--small")
    samples = list(Sample.objects.all())
    call_command("load_demo", "--small")
    assert Sample.objects.count() == len(samples)

    assert {sample.status for sample in samples} == set(Sample.Status) - {"voided"}
    assert {sample.next_step for sample in samples if sample.is_open} == set(Sample.NextStep) - {"errors"}
    assert {sample.method for sample in samples if sample.status == "reported"} >= set(METHODS) - {
        "is-1350-2"
    }
    assert Report.objects.exclude(replaces=None).count() == 1
    printed = Run.objects.filter(number=1, sample__description__startswith="Worked example").order_by("id")
    assert [run.gross_j_g for run in printed] == pytest.approx([24_995, 19_721], abs=1)
    assert not chain.verify().problems


def test_the_demo_stays_out_of_a_real_laboratory(analyst):
    with pytest.raises(Failure, match="in use"):
        call_command("load_demo")
