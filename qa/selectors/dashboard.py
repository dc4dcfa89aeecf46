"""What the QA dashboard shows, and what waits for a QA manager."""

from dataclasses import dataclass, field
from datetime import datetime

from django.db.models import Count

from calibration.models import Calibration
from calibration.quality.models import Reminder
from calibration.quality.selectors.fitness import Fitness, State, all_duties, fitness_of_pairs
from calibration.quality.services.reminders import mail_is_set_up
from lab.ops import health
from qa.models import Nonconformity
from qa.selectors.nonconformities import reports_to_amend, with_subjects
from reports.models import Report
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
    nonconformities: list[Nonconformity] = field(default_factory=list)
    to_amend: list[Report] = field(default_factory=list)


@dataclass(frozen=True)
class Waiting:
    reviews: int
    unreported: int
    nonconformities: int
    to_amend: int
    out_of_service: int
    due: int
    overdue: int


def dashboard() -> Dashboard:
    pairs = fitness_of_pairs()
    submitted = Sample.objects.filter(status=Sample.Status.SUBMITTED)
    queue = list(submitted.select_related("customer").order_by("id")[:SHOWN_SAMPLES])
    open_series = Calibration.objects.filter(status=Calibration.Status.OPEN)
    return Dashboard(
        pairs=pairs,
        due=_due(pairs),
        open_series=list(open_series.select_related("bomb").defer("output").order_by("id")),
        review_queue=queue,
        review_count=submitted.count() if len(queue) == SHOWN_SAMPLES else len(queue),
        scheduler=Heartbeat.of("scheduler"),
        worker=Heartbeat.of("worker"),
        mail_is_set_up=mail_is_set_up(),
        nonconformities=list(with_subjects().filter(status=Nonconformity.Status.OPEN)),
        to_amend=list(reports_to_amend()),
    )


def waiting() -> Waiting:
    pairs = fitness_of_pairs()
    due = _due(pairs)
    samples = Sample.objects.filter(status__in=[Sample.Status.SUBMITTED, Sample.Status.APPROVED])
    by_status = dict(samples.values_list("status").annotate(Count("id")))
    return Waiting(
        reviews=by_status.get(Sample.Status.SUBMITTED, 0),
        unreported=by_status.get(Sample.Status.APPROVED, 0),
        nonconformities=Nonconformity.objects.filter(status=Nonconformity.Status.OPEN).count(),
        to_amend=reports_to_amend().count(),
        out_of_service=sum(pair.state == State.OUT_OF_SERVICE for pair in pairs),
        due=len(due),
        overdue=sum(duty.stage == Reminder.Stage.OVERDUE for duty in due),
    )


def _due(pairs: list[Fitness]) -> list[Reminder]:
    return [duty for duty in all_duties(pairs) if duty.stage]
