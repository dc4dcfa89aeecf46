from celery import shared_task
from django.contrib.sessions.models import Session
from django.utils import timezone

from lab.models import IdempotentRequest
from lab.ops import schedule
from lab.services.once import KEPT_FOR


@shared_task
def forget_expired() -> None:
    """Daily: deletes old sessions and the keys of repeated requests. Neither is a laboratory record."""
    now = timezone.now()
    IdempotentRequest.objects.filter(created_at__lt=now - KEPT_FOR).delete()
    Session.objects.filter(expire_date__lt=now).delete()


schedule.daily(forget_expired, hour_utc=3)
