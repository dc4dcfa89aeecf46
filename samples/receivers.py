from collections.abc import Collection
from typing import Any

from django.dispatch import receiver

from calibration.selectors.validity import standing_changed
from lab.ops.queue import enqueue
from samples.models import Sample
from samples.tasks import sweep_calculations


@receiver(standing_changed)
def recalculate_open_samples(bomb_ids: Collection[int], **kwargs: Any) -> None:
    """Submitted and approved samples keep their result until a person reopens them."""
    touched = Sample.objects.filter(status=Sample.Status.IN_PROGRESS, runs__bomb__in=bomb_ids)
    if touched.update(calculation_pending=True):
        enqueue(sweep_calculations)
