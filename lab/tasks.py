from celery import shared_task
from django.contrib.sessions.models import Session
from django.utils import timezone

from lab.api.idempotency import KEPT_FOR
from lab.models import IdempotentRequest
from lab.ops import schedule


@shared_task
def forget_expired() -> None:
    """Neither is a laboratory record."""
    now = timezone.now()
    IdempotentRequest.objects.filter(created_at__lt=now - KEPT_FOR).delete()
    Session.objects.filter(expire_date__lt=now).delete()


schedule.daily(forget_expired, hour_utc=3)
