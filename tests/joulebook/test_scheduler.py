from datetime import UTC, datetime

import time_machine

from joulebook.celery import app
from joulebook.scheduler import LAST_RUNS, Scheduler
from joulebook.tasks import back_up
from lab.ops import health


def backup_is_due_on_starting(day, hour):
    with time_machine.travel(datetime(2027, 3, day, hour, tzinfo=UTC)):
        scheduler = Scheduler(app)
        entry = scheduler.schedule[back_up.name]
        if due := entry.is_due().is_due:
            scheduler.reserve(entry)
        return due


def test_a_nightly_task_missed_while_switched_off_runs_once_in_the_morning():
    health.broker().delete(LAST_RUNS)
    try:
        assert not backup_is_due_on_starting(day=1, hour=9)
        assert not backup_is_due_on_starting(day=1, hour=17)
        assert backup_is_due_on_starting(day=2, hour=8)
        assert not backup_is_due_on_starting(day=2, hour=12)
    finally:
        health.broker().delete(LAST_RUNS)
