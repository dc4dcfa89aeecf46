import time
from datetime import timedelta
from http.client import HTTPException

from celery import shared_task
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from lab.ops import schedule
from lab.ops.tls import explained

from .models import Attempt, Delivery
from .sending import send

WAITS_S = (10, 60, 5 * 60, 30 * 60, 2 * 3600, 6 * 3600, 12 * 3600, 24 * 3600)
CLAIMED_FOR = timedelta(minutes=2)  # if the worker dies meanwhile, the delivery then falls due again
SWEEP_EVERY_S = 10


def _due() -> QuerySet[Delivery]:
    return Delivery.objects.filter(
        state=Delivery.State.PENDING, next_attempt_at__lte=timezone.now(), webhook__is_active=True
    )


@shared_task(queue="slow")
def deliver(delivery_id: int) -> None:
    """No transaction is open while the receiver takes its time."""
    with transaction.atomic():
        claimable = _due().select_related("webhook").select_for_update(of=["self"], skip_locked=True)
        delivery = claimable.filter(pk=delivery_id).first()
        if delivery is None:
            return
        delivery.next_attempt_at = timezone.now() + CLAIMED_FOR
        delivery.save(update_fields=["next_attempt_at"])
    attempt = Attempt(delivery=delivery)
    try:
        attempt.status_code = send(delivery)
    except OSError as error:
        attempt.error = explained(error)
    except (HTTPException, ValueError) as error:
        attempt.error = type(error).__name__  # its text may quote the answer
    _record(delivery, attempt)


@transaction.atomic
def _record(delivery: Delivery, attempt: Attempt) -> None:
    attempt.save()
    if attempt.status_code and 200 <= attempt.status_code < 300:
        delivery.state, delivery.next_attempt_at = Delivery.State.DELIVERED, None
    elif delivery.failures < len(WAITS_S):
        delivery.next_attempt_at = timezone.now() + timedelta(seconds=WAITS_S[delivery.failures])
        delivery.failures += 1
    else:
        delivery.state, delivery.next_attempt_at = Delivery.State.FAILED, None
    delivery.save(update_fields=["state", "failures", "next_attempt_at"])


@shared_task(queue="slow")
def deliver_due() -> None:
    """Retries, and what the broker lost. Stops in time to let other work through."""
    until = time.monotonic() + SWEEP_EVERY_S
    for delivery_id in _due().order_by("next_attempt_at").values_list("pk", flat=True)[:500]:
        if time.monotonic() > until:
            return
        deliver(delivery_id)


schedule.every(deliver_due, seconds=SWEEP_EVERY_S, label=_("Sending webhooks"))
