"""What the installation notes about its own running."""

from django.db import models
from django.db.models.functions import Now
from django.utils.translation import gettext_lazy as _

from lab.db.triggers import Audited, Immutable

from .base import Record


class TaskState(models.Model):
    """A scheduled task's last success and attempts. Every time is by the database's clock."""

    name = models.TextField(primary_key=True)
    known_since = models.DateTimeField(db_default=Now())
    succeeded_at = models.DateTimeField(null=True)
    remark = models.TextField(db_default="")  # the last error, or what the task said of its last success
    attempts = models.PositiveIntegerField(db_default=0)  # to catch up, since the last success
    queued_at = models.DateTimeField(null=True)
    mail_due_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return self.name


class NumberGap(Record):
    """Numbers that are passed over after a restore, because lost records may bear them."""

    first = models.CharField(_("first number"), max_length=40)
    last = models.CharField(_("last number"), max_length=40)

    class Meta:
        verbose_name = _("gap in the numbering")
        constraints = [Audited(), Immutable()]

    def __str__(self) -> str:
        return f"{self.first} – {self.last}"
