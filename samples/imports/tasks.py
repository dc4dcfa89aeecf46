from celery import shared_task
from django.db import transaction
from django.utils.translation import gettext_lazy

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
    """Queue again each import that the broker lost or a killed worker left. A running one is skipped."""
    unclaimed = Import.objects.filter(status__in=BUSY).select_for_update(no_key=True, skip_locked=True)
    for import_id in unclaimed.values_list("id", flat=True):
        enqueue(process_import, import_id)


schedule.every(sweep_imports, seconds=30, label=gettext_lazy("Restarting interrupted imports"))
