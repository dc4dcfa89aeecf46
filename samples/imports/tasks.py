from celery import shared_task
from django.db import transaction

from lab.ops import schedule
from lab.ops.queue import enqueue

from .importing.batch import process
from .models import BUSY, Import


@shared_task(queue="slow")
def process_import(import_id: int) -> None:
    process(import_id)


@shared_task
@transaction.atomic
def sweep_imports() -> None:
    """Queue again what the broker lost or a killed worker dropped. One in hand is locked, and passed over."""
    unclaimed = Import.objects.filter(status__in=BUSY).select_for_update(no_key=True, skip_locked=True)
    for import_id in unclaimed.values_list("id", flat=True):
        enqueue(process_import, import_id)


schedule.every(sweep_imports, seconds=30)
