from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from lab.db.triggers import Audited
from lab.models import Record

from .reports import Report


class Mailing(Record):
    """One mail about a report to one address, so that a mailbox that refuses it holds up no other."""

    class Kind(models.TextChoices):
        REPORT = "report", _("The report")
        WITHDRAWAL = "withdrawal", _("Notice of withdrawal")

    class State(models.TextChoices):
        PENDING = "pending", _("Waiting to be sent")
        SENT = "sent", _("Sent")
        FAILED = "failed", _("Not delivered")
        CANCELLED = "cancelled", _("Cancelled")

    report = models.ForeignKey(Report, models.PROTECT, related_name="mailings", verbose_name=_("report"))
    kind = models.CharField(_("kind"), max_length=16, choices=Kind, default=Kind.REPORT)
    address = models.EmailField(_("address"))
    state = models.CharField(_("status"), max_length=16, choices=State, default=State.PENDING)
    sent_at = models.DateTimeField(_("sent"), null=True)
    failures = models.PositiveSmallIntegerField(_("failed attempts"), default=0)
    error = models.TextField(_("last error"), blank=True)
    next_attempt_at = models.DateTimeField(null=True, default=timezone.now)

    class Meta:
        verbose_name = _("mail about a report")
        constraints = [Audited(ignored=["next_attempt_at"])]
        indexes = [
            models.Index(fields=["updated_at"], name="mailing_by_change"),
            models.Index(
                fields=["next_attempt_at"], condition=models.Q(state="pending"), name="mailing_pending"
            ),
        ]

    def __str__(self) -> str:
        return f"{self.report}: {self.address}"

    def get_absolute_url(self) -> str:
        return self.report.get_absolute_url()

    @property
    def tone(self) -> str:
        if self.state == self.State.PENDING:
            return "warn" if self.failures else "info"
        return {"sent": "good", "failed": "bad"}.get(self.state, "neutral")
