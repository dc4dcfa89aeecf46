"""Makes Celery's workers and its scheduler leave the heartbeats that `lab.health` reads."""

import time
from typing import Any

from celery import bootsteps
from celery.beat import Scheduler

from lab import health

PART_OF_QUEUE: dict[str, health.Part] = {"celery": "worker", "slow": "slow_worker"}


class WorkerHeartbeat(bootsteps.StartStopStep):
    """Beats only while the worker is taking messages from the broker."""

    requires = ("celery.worker.consumer.tasks:Tasks",)
    timer: Any = None

    def start(self, parent: Any) -> None:
        parts = [PART_OF_QUEUE[queue] for queue in parent.app.amqp.queues.consume_from]

        def beat() -> None:
            for part in parts:
                health.beat(part)

        beat()
        self.timer = parent.timer.call_repeatedly(health.BEAT_EVERY_S, beat)

    def stop(self, parent: Any) -> None:
        if self.timer:
            self.timer.cancel()

    shutdown = stop


class BeatingScheduler(Scheduler):
    """Keeps its schedule in memory, so that it needs no disk."""

    next_beat_at = 0.0

    def tick(self, *args: Any, **kwargs: Any) -> float:
        if time.monotonic() >= self.next_beat_at:
            health.beat("scheduler")
            self.next_beat_at = time.monotonic() + health.BEAT_EVERY_S / 2
        return min(super().tick(*args, **kwargs), health.BEAT_EVERY_S)
