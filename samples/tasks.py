import logging

from celery import shared_task
from django.db import connection, transaction
from django.utils.translation import gettext_lazy

from lab.ops import schedule
from lab.ops.queue import enqueue
from samples.models import Sample
from samples.services.results import calculate_all, calculate_if_pending

logger = logging.getLogger(__name__)

SAMPLES_PER_SLICE = 100


@shared_task
def calculate_sample(sample_id: int) -> None:
    calculate_if_pending(sample_id)


@shared_task
@transaction.atomic
def sweep_calculations(after_id: int = 0) -> None:
    """Calculates pending samples whose task was lost or never queued, a few at a time."""
    if _is_only_sweep() and (samples := _calculate_slice(after_id)):
        if len(samples) == SAMPLES_PER_SLICE:
            enqueue(sweep_calculations, samples[-1].pk)
        elif not any(sample.calculation_pending for sample in samples):
            enqueue(sweep_calculations)  # another sweep may have been skipped while this one ran


@shared_task(queue="slow")
@transaction.atomic
def help_the_sweep(after_id: int = 0) -> None:
    """Calculates pending samples in the slow worker too. It is queued after an import."""
    if samples := _calculate_slice(after_id):
        enqueue(help_the_sweep, samples[-1].pk)


def _calculate_slice(after_id: int) -> list[Sample]:
    """Calculates the next pending samples that no other process has locked."""
    pending = Sample.objects.filter(calculation_pending=True, id__gt=after_id).order_by("id")
    samples = list(pending.select_for_update(no_key=True, skip_locked=True)[:SAMPLES_PER_SLICE])
    try:
        with transaction.atomic():
            calculate_all(samples)
    except Exception:  # one sample's trouble must not keep the rest waiting
        for sample in samples:
            try:
                calculate_if_pending(sample.pk)
            except Exception:
                sample.calculation_pending = True
                logger.exception("Sample %s could not be calculated", sample.pk)
    return samples


def _is_only_sweep() -> bool:
    """A backlog gets one process, however many sweeps it outlasts. The others stay free for single runs."""
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_try_advisory_xact_lock(hashtext('sweep_calculations'))")
        return bool(cursor.fetchone()[0])


schedule.every(sweep_calculations, seconds=10, label=gettext_lazy("Calculating pending samples"))
