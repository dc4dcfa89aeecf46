from datetime import timedelta

from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from calibration.models import EquipmentEvent, Lockout
from calibration.selectors.validity import standing
from samples import tasks
from samples.models import Run, Sample
from samples.selectors.evaluation_cache import Lookups
from samples.services import batches, runs
from samples.tasks import sweep_calculations
from tests.support import records

FIRING = {"mass_g": "1", "rise_k": "2.5", "fuse_j": "50", "nitric_j": "30"}


def test_runs_looked_up_together_stand_as_they_do_alone(sample, analyst, bomb):
    """Through no calibration, an expiry, a new calibration, a lock-out, and a thread check that falls due."""
    now = timezone.now()
    records.make_calibration(bomb, days_ago=300)
    records.make_calibration(bomb, days_ago=60)
    pair = {"calorimeter": bomb.calorimeter, "bomb": bomb}
    Lockout.objects.create(**pair, started_at=now - timedelta(days=31), ended_at=now - timedelta(days=19))
    EquipmentEvent.objects.create(
        **pair, kind="thread-check", happened_at=now - timedelta(days=200), recorded_by=analyst
    )
    bomb.first_thread_check_firings, bomb.thread_check_firings = 10, 12
    fired = [
        runs.drafted(
            sample, number, analyst, FIRING | {"bomb": bomb, "fired_at": now - timedelta(days=8 * number)}
        )
        for number in range(1, 42)
    ]
    batches.save_runs(fired, by=analyst)
    lookups, method = Lookups(), sample.lab_method
    lookups.prepare(fired)
    alone = [standing(bomb.calorimeter, bomb, method, run.fired_at) for run in fired]
    assert [lookups.standing(run, method) for run in fired] == alone
    assert len({tuple(finding.code for finding in each.findings) for each in alone}) >= 5


def test_the_sweep_s_queries_do_not_grow_with_the_samples(analyst, customer, calibration):
    def queries_for(count):
        for minutes in range(count):
            moment = timezone.now() - timedelta(minutes=minutes)
            sample = records.make_sample(analyst, customer)
            runs.record_run(by=analyst, sample=sample, bomb=calibration.bomb, fired_at=moment, **FIRING)
        with CaptureQueriesContext(connection) as captured:
            sweep_calculations()
        return sum("lab_laboratory" not in query["sql"] for query in captured)

    assert queries_for(3) == queries_for(9)
    assert not Sample.objects.filter(calculation_pending=True).exists()
    # (10 000 × 2.5 − 50 − 30) / 1 − 94.1 × 0.5
    assert {round(run.gross_j_g) for run in Run.objects.all()} == {24873}


def test_one_sample_s_trouble_does_not_stop_the_sweep(analyst, customer, calibration, monkeypatch):
    samples = [records.make_sample(analyst, customer) for _ in range(3)]
    batches.save_runs(
        [runs.drafted(s, 1, analyst, FIRING | {"bomb": calibration.bomb}) for s in samples], by=analyst
    )
    Sample.objects.filter(pk=samples[1].pk).update(method="gone")
    queued = []
    monkeypatch.setattr(tasks, "enqueue", lambda *task: queued.append(task))
    sweep_calculations()
    assert (list(Sample.objects.filter(calculation_pending=True)), queued) == ([samples[1]], [])
