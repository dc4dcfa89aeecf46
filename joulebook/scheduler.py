"""Celery's scheduler, with a heartbeat and without a file on the local disk."""

import logging
import time
from typing import Any

from celery import beat
from django.db import close_old_connections

from lab.ops import health
from lab.ops.schedule import DECLARED
from lab.tasks import watch_tasks

logger = logging.getLogger(__name__)

WATCH_EVERY_S = 5
LAST_RUNS = "joulebook:last-runs"


class Scheduler(beat.Scheduler):
    """Queues the frequent tasks. `keep_watching` queues the daily ones, and any that were missed."""

    next_beat_at = 0.0

    def apply_entry(self, entry: Any, producer: Any = None) -> None:
        """Queues the task only while a worker runs, so that identical messages do not pile up."""
        if entry.name not in DECLARED or health.has_a_worker(DECLARED[entry.name].queue):
            super().apply_entry(entry, producer)

    def tick(self, *args: Any, **kwargs: Any) -> float:
        if time.monotonic() >= self.next_beat_at:
            health.beat("scheduler")
            self.next_beat_at = time.monotonic() + health.BEAT_EVERY_S / 2
        return min(super().tick(*args, **kwargs), health.BEAT_EVERY_S)


def keep_watching() -> None:
    """In the scheduler's own process, so that a mail goes out even when no worker runs."""
    while True:
        time.sleep(WATCH_EVERY_S)
        try:
            close_old_connections()
            watch_tasks()
        except Exception as error:  # such as a database that is away; the next round may do better
            logger.warning("The scheduled tasks could not be checked: %r", error)
