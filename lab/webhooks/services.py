import json
from collections.abc import Mapping
from typing import Any

from django.core.serializers.json import DjangoJSONEncoder
from django.utils import timezone
from django.utils.translation import gettext as _

from lab.errors import Refused
from lab.models import User
from lab.ops.queue import enqueue
from lab.roles import Permission
from lab.services import change, create, lock, service

from .models import Delivery, Webhook, new_secret
from .tasks import deliver

TEST_EVENT = "webhook.test"


@service(Permission.ADMINISTER)
def add_webhook(*, by: User, **fields: Any) -> Webhook:
    return create(Webhook(**fields))


@service(Permission.ADMINISTER)
def update_webhook(webhook: Webhook, *, by: User, revision: int | None = None, **changes: Any) -> Webhook:
    return change(lock(webhook, revision), changes)


@service(Permission.ADMINISTER)
def replace_secret(webhook: Webhook, *, by: User) -> Webhook:
    return change(lock(webhook), {"secret": new_secret()})


@service(Permission.ADMINISTER)
def send_test(webhook: Webhook, *, by: User) -> Delivery:
    _require_active(webhook)
    return _queue(webhook, TEST_EVENT, {})


@service(Permission.ADMINISTER)
def resend(delivery: Delivery, *, by: User) -> Delivery:
    """At once, and with a fresh round of retries."""
    _require_active(delivery.webhook)
    delivery.state, delivery.failures, delivery.next_attempt_at = Delivery.State.PENDING, 0, timezone.now()
    delivery.save(update_fields=["state", "failures", "next_attempt_at"])
    enqueue(deliver, delivery.pk)
    return delivery


def queue_event(*, event: str, data: Mapping[str, Any], **kwargs: Any) -> None:
    """Receives `lab.events.announced`, inside the event's own transaction."""
    for webhook in Webhook.objects.filter(is_active=True, events__contains=[event]):
        _queue(webhook, event, data)


def _queue(webhook: Webhook, event: str, data: Mapping[str, Any]) -> Delivery:
    body = json.dumps({"type": event, "timestamp": timezone.now(), "data": dict(data)}, cls=DjangoJSONEncoder)
    delivery = Delivery.objects.create(webhook=webhook, event=event, body=body)
    enqueue(deliver, delivery.pk)
    return delivery


def _require_active(webhook: Webhook) -> None:
    if not webhook.is_active:
        raise Refused(_("This webhook is switched off."))
