"""Real workers on machines unlike this one."""

import contextlib
import sys

import psycopg
import pytest

from joulebook.celery import app
from joulebook.runtime.parts import environment
from joulebook.runtime.process import Process, wait_until
from joulebook.scheduler import Scheduler
from lab.audit.tasks import seal_trail
from lab.models import TaskState
from lab.ops import health

pytestmark = pytest.mark.django_db(transaction=True)


@contextlib.contextmanager
def worker(folder, seconds_ahead, start_method):
    health.broker().delete("celery", "slow", "unacked", "unacked_index")
    health.forget_heartbeats()
    process = Process("odd-worker", folder)
    command = [sys.executable, "-m", "tests.support.odd_worker", str(seconds_ahead), start_method]
    process.start(command, tied=True, env=environment())
    try:
        assert wait_until(lambda: health.is_alive("worker"), 120)
        yield
    finally:
        process.stop(patience_s=0)
        health.forget_heartbeats()


def tick():
    scheduler = Scheduler(app)
    scheduler.apply_entry(scheduler.schedule[seal_trail.name])


def is_done_after_one_tick():
    TaskState.objects.all().delete()
    tick()
    assert wait_until(TaskState.objects.filter(name=seal_trail.name).exists, 60)
    return TaskState.objects.get(name=seal_trail.name).succeeded_at is not None


def test_a_worker_whose_clock_is_an_hour_ahead_runs_scheduled_tasks(tmp_path):
    with worker(tmp_path, 3600, "fork"):
        assert is_done_after_one_tick()


def test_a_spawned_process_connects_again_after_the_database_dropped_it(tmp_path, services):
    with worker(tmp_path, 0, "spawn"):
        assert is_done_after_one_tick()
        with psycopg.connect(services.postgres.url) as database:
            ended = database.execute(
                "SELECT pg_terminate_backend(pid, 10000) FROM pg_stat_activity "
                "WHERE application_name = 'joulebook worker'"
            )
            assert ended.rowcount
        assert is_done_after_one_tick()


def test_nothing_piles_up_for_a_worker_that_is_away():
    health.broker().delete("celery")
    health.forget_heartbeats()
    tick()
    assert health.broker().llen("celery") == 0
