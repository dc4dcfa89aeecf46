"""All that the QA dashboard shows."""

from dataclasses import dataclass
from datetime import datetime

from django.db.models import QuerySet

from calibration.models import Calibration
from calibration.quality.models import Reminder
from calibration.quality.selectors.fitness import Fitness, all_duties, fitness_of_pairs
from calibration.quality.services.reminders import mail_is_set_up
from lab.db.queries import built_once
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
    queue = _head_of_queue()
    return Dashboard(
        pairs=pairs,
        due=[duty for duty in all_duties(pairs) if duty.stage],
        open_series=_open_series(),
        review_queue=queue,
        review_count=_submitted().count() if len(queue) == SHOWN_SAMPLES else len(queue),
        scheduler=Heartbeat.of("scheduler"),
        worker=Heartbeat.of("worker"),
        mail_is_set_up=mail_is_set_up(),
    )


def _submitted() -> QuerySet[Sample]:
    return Sample.objects.filter(status=Sample.Status.SUBMITTED)


@built_once
def _head_of_queue() -> QuerySet[Sample]:
    return _submitted().select_related("customer").order_by("id")[:SHOWN_SAMPLES]


@built_once
def _open_series() -> QuerySet[Calibration]:
    series = Calibration.objects.filter(status=Calibration.Status.OPEN)
    return series.select_related("bomb").defer("output").order_by("id")
