from celery import shared_task
from django.contrib.sessions.models import Session
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from lab.models import IdempotentRequest
from lab.ops import monitoring, schedule
from lab.ops.queue import send
from lab.services.once import KEPT_FOR


@shared_task
def forget_expired() -> None:
    """Daily: deletes old sessions and the keys of repeated requests. Neither is a laboratory record."""
    now = timezone.now()
    IdempotentRequest.objects.filter(created_at__lt=now - KEPT_FOR).delete()
    Session.objects.filter(expire_date__lt=now).delete()


@shared_task
def watch_tasks() -> None:
    """The scheduler calls this every few seconds. Workers take over while there is no scheduler."""
    monitoring.watch(lambda missed: send(catch_up, (missed.task.name,), queue=missed.queue))


@shared_task
def catch_up(name: str) -> None:
    """Runs a daily task that is due, or any scheduled task that was missed or has failed."""
    monitoring.run_if_missed(name)


schedule.daily(forget_expired, hour_utc=3, label=_("Removing old sessions"))
