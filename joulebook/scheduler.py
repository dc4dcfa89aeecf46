"""Celery's scheduler, with a heartbeat and without a file on the local disk."""

import contextlib
import time
from datetime import datetime
from typing import Any, cast

from celery import beat
from redis import RedisError

from lab.ops import health

LAST_RUNS = "joulebook:last-runs"


class Scheduler(beat.Scheduler):
    """The broker remembers when each task last ran, so a machine that was off at night catches up."""

    next_beat_at = 0.0

    def setup_schedule(self) -> None:
        super().setup_schedule()
        with contextlib.suppress(RedisError):
            entry: Any
            for name, entry in self.schedule.items():
                health.broker().hsetnx(LAST_RUNS, name, entry.last_run_at.isoformat())
                remembered = cast(bytes, health.broker().hget(LAST_RUNS, name))
                entry.last_run_at = min(entry.last_run_at, datetime.fromisoformat(remembered.decode()))

    def reserve(self, entry: Any) -> Any:
        following: Any = super().reserve(entry)
        with contextlib.suppress(RedisError):
            health.broker().hset(LAST_RUNS, entry.name, following.last_run_at.isoformat())
        return following

    def tick(self, *args: Any, **kwargs: Any) -> float:
        if time.monotonic() >= self.next_beat_at:
            health.beat("scheduler")
            self.next_beat_at = time.monotonic() + health.BEAT_EVERY_S / 2
        return min(super().tick(*args, **kwargs), health.BEAT_EVERY_S)
