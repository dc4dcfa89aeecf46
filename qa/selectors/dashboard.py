"""All that the QA dashboard shows."""

from dataclasses import dataclass
from datetime import datetime

from calibration.models import Calibration
from calibration.quality.models import Reminder
from calibration.quality.selectors.fitness import Fitness, all_duties, fitness_of_pairs
from calibration.quality.services.reminders import mail_is_set_up
from lab.ops import health
from samples.models import Sample

SHOWN_SAMPLES = 8


@dataclass(frozen=True)
class Heartbeat:
    last_seen: datetime | None
    is_alive: bool

    @classmethod
    def of(cls, part: health.Part) -> "Heartbeat":
        return cls(health.last_seen(part), health.is_alive(part))


@dataclass(frozen=True)
class Dashboard:
    pairs: list[Fitness]
    due: list[Reminder]
    open_series: list[Calibration]
    review_queue: list[Sample]
    review_count: int
    scheduler: Heartbeat
    worker: Heartbeat
    mail_is_set_up: bool


def dashboard() -> Dashboard:
    pairs = fitness_of_pairs()
    submitted = Sample.objects.filter(status=Sample.Status.SUBMITTED)
    queue = list(submitted.select_related("customer").order_by("id")[:SHOWN_SAMPLES])
    open_series = Calibration.objects.filter(status=Calibration.Status.OPEN)
    return Dashboard(
        pairs=pairs,
        due=[duty for duty in all_duties(pairs) if duty.stage],
        open_series=list(open_series.select_related("bomb").defer("output").order_by("id")),
        review_queue=queue,
        review_count=submitted.count() if len(queue) == SHOWN_SAMPLES else len(queue),
        scheduler=Heartbeat.of("scheduler"),
        worker=Heartbeat.of("worker"),
        mail_is_set_up=mail_is_set_up(),
    )
