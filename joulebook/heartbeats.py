"""Makes Celery's workers leave the heartbeats that `lab.ops.health` reads."""

from typing import Any

from celery import bootsteps

from lab.ops import health
from lab.ops.health import PART_OF_QUEUE
from lab.ops.queue import send
from lab.tasks import watch_tasks

WATCH_EVERY_S = 60


class WorkerHeartbeat(bootsteps.StartStopStep):
    """Beats only while the worker is taking messages from the broker.

    It also watches the scheduled tasks, so that somebody is told when the scheduler has stopped.
    """

    requires = ("celery.worker.consumer.tasks:Tasks",)
    timers: tuple[Any, ...] = ()

    def start(self, parent: Any) -> None:
        queues = list(parent.app.amqp.queues.consume_from)

        def beat() -> None:
            for queue in queues:
                health.beat(PART_OF_QUEUE[queue])

        def watch() -> None:
            if health.broker_is_up() and not health.is_alive("scheduler"):
                send(watch_tasks, (), queue=queues[0])

        beat()
        self.timers = (
            parent.timer.call_repeatedly(health.BEAT_EVERY_S, beat),
            parent.timer.call_repeatedly(WATCH_EVERY_S, watch),
        )

    def stop(self, parent: Any) -> None:
        for timer in self.timers:
            timer.cancel()

    shutdown = stop
