import logging
import time

from celery import shared_task

from lab import schedule
from lab.queue import enqueue
from samples.models import Sample
from samples.services.results import calculate_if_pending

logger = logging.getLogger(__name__)

SWEEP_SLICE_S = 0.1


@shared_task
def calculate_sample(sample_id: int) -> None:
    calculate_if_pending(sample_id)


@shared_task
def sweep_calculations(after_id: int = 0) -> None:
    """Calculate what the broker lost or was never told of, in slices that let single runs go between."""
    deadline = time.monotonic() + SWEEP_SLICE_S
    pending = Sample.objects.filter(calculation_pending=True).order_by("id").values_list("id", flat=True)
    while sample_id := pending.filter(id__gt=after_id).first():
        if time.monotonic() > deadline:
            enqueue(sweep_calculations, after_id)
            return
        try:
            calculate_if_pending(sample_id)
        except Exception:  # one sample's trouble must not keep the rest waiting
            logger.exception("Sample %s could not be calculated", sample_id)
        after_id = sample_id


schedule.every(sweep_calculations, seconds=10)
