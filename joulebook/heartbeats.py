"""Makes Celery's workers leave the heartbeats that `lab.ops.health` reads."""

from typing import Any

from celery import bootsteps

from lab.ops import health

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
