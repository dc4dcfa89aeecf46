from django.db import models
from django.utils.translation import gettext_lazy as _

from lab.db.triggers import Audited, Immutable
from lab.models import Record, Signature

from .results import Result
from .samples import Sample


class ReviewStep(Record):
    class Action(models.TextChoices):
        SUBMITTED = "submitted", _("Submitted")
        SENT_BACK = "sent_back", _("Sent back")
        APPROVED = "approved", _("Approved")
        REOPENED = "reopened", _("Reopened")
        VOIDED = "voided", _("Voided")

    sample = models.ForeignKey(Sample, models.PROTECT, related_name="review_steps", verbose_name=_("sample"))
    action = models.CharField(_("step"), max_length=16, choices=Action)
    by = models.ForeignKey("lab.User", models.PROTECT, related_name="+", db_index=False, verbose_name=_("by"))
    reason = models.TextField(_("reason"), blank=True)
    result = models.ForeignKey(
        Result, models.PROTECT, null=True, related_name="+", db_index=False, verbose_name=_("result")
    )
    signature = models.ForeignKey(
        Signature, models.PROTECT, null=True, related_name="+", db_index=False, verbose_name=_("signature")
    )
    # Of the release check: those known at a submission, or acknowledged by an approval.
    findings = models.JSONField(_("departures and warnings"), null=True)

    class Meta:
        verbose_name = _("review step")
        constraints = [Audited(), Immutable()]

    def __str__(self) -> str:
        return f"{self.sample}: {self.get_action_display()}"
