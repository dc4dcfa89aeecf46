from django.db import models
from django.utils.translation import gettext_lazy as _

from lab.db.triggers import Audited, Immutable

from .base import Record


class Signature(Record):
    """Who signed exactly what, with which meaning and when (`created_at`)."""

    class Meaning(models.TextChoices):
        SAMPLE_APPROVED = "sample-approved", _("Results approved")
        NONCONFORMITY_DECIDED = "nonconformity-decided", _("Decision on a nonconformity")
        CALIBRATION_ACCEPTED = "calibration-accepted", _("Calibration accepted")

    signer = models.ForeignKey("lab.User", models.PROTECT, related_name="+", verbose_name=_("signer"))
    signer_name = models.CharField(_("name"), max_length=150)
    meaning = models.CharField(_("meaning"), max_length=32, choices=Meaning)
    content = models.TextField(_("signed content"))
    digest = models.CharField(_("SHA-256"), max_length=64)
    own_work = models.BooleanField(_("signed by a person who did the work"), default=False)

    class Meta:
        verbose_name = _("signature")
        constraints = [Audited(digested=["content"]), Immutable()]

    def __str__(self) -> str:
        return f"{self.get_meaning_display()}: {self.signer_name}"
