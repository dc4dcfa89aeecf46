import base64
import secrets
import uuid

from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from lab.db.triggers import Audited
from lab.events import Event
from lab.models import Record

from .addresses import validate_url

SECRET_PREFIX = "whsec_"


def new_secret() -> str:
    return SECRET_PREFIX + base64.b64encode(secrets.token_bytes(32)).decode()


class Webhook(Record):
    """Another system's address, and the events that it wants to hear of."""

    name = models.CharField(_("name"), max_length=100)
    url = models.CharField(_("address"), max_length=500, help_text=_("Starts with https:// or http://."))
    events = ArrayField(models.CharField(max_length=32, choices=Event), verbose_name=_("events"))
    secret = models.CharField(_("secret"), max_length=64, default=new_secret, editable=False)
    is_active = models.BooleanField(_("active"), default=True)

    class Meta:
        verbose_name = _("webhook")
        constraints = [Audited(digested=["secret"])]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("webhooks:webhook", args=[self.pk])

    def clean(self) -> None:
        if self.is_active:  # one whose network is no longer allowed can still be switched off
            validate_url(self.url)

    @property
    def event_names(self) -> str:
        return ", ".join(str(event.label) for event in Event if event in self.events)


class Delivery(models.Model):
    """One event for one webhook. Every attempt sends the same `message_id` and `body`."""

    class State(models.TextChoices):
        PENDING = "pending", _("Pending")
        DELIVERED = "delivered", _("Delivered")
        FAILED = "failed", _("Given up")

    webhook = models.ForeignKey(Webhook, models.PROTECT, related_name="deliveries", db_index=False)
    message_id = models.UUIDField(default=uuid.uuid4)
    event = models.CharField(max_length=32)
    body = models.TextField()
    created_at = models.DateTimeField(default=timezone.now)
    state = models.CharField(max_length=16, choices=State, default=State.PENDING)
    failures = models.PositiveSmallIntegerField(default=0)
    next_attempt_at = models.DateTimeField(null=True, default=timezone.now)

    class Meta:
        indexes = [
            models.Index(fields=["webhook", "id"], name="webhooks_by_webhook"),
            models.Index(
                fields=["next_attempt_at"], condition=models.Q(state="pending"), name="webhooks_pending"
            ),
        ]

    def __str__(self) -> str:
        return f"{self.event} {self.message_id}"


class Attempt(models.Model):
    """The receiver's answer is not kept beyond its status: it could be a page of an internal system."""

    delivery = models.ForeignKey(Delivery, models.CASCADE, related_name="attempts")
    at = models.DateTimeField(default=timezone.now)
    status_code = models.PositiveSmallIntegerField(null=True)
    error = models.TextField(blank=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.error or f"HTTP {self.status_code}"
