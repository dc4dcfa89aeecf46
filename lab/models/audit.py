from django.db import models
from django.utils.translation import gettext_lazy as _

from lab.audit.context import Via
from lab.db.triggers import Immutable


class AuditEntry(models.Model):
    """One change to one record, written by a trigger. An update holds only the columns that changed."""

    class Action(models.TextChoices):
        INSERT = "insert", _("Created")
        UPDATE = "update", _("Changed")

    at = models.DateTimeField(_("when"))
    table_name = models.TextField(_("kind of record"))
    record_id = models.BigIntegerField(_("record"))
    action = models.TextField(_("action"), choices=Action)
    old_values = models.JSONField(_("old values"))
    new_values = models.JSONField(_("new values"))
    # Plain columns: a foreign key would lock the person's row at every write.
    user_id = models.BigIntegerField(_("person"), null=True)
    user_name = models.TextField(_("who"))
    via = models.TextField(_("through"), choices=Via)
    via_name = models.TextField(_("token or file"))
    reason = models.TextField(_("reason"))

    class Meta:
        verbose_name = _("audit entry")
        constraints = [Immutable()]
        indexes = [
            models.Index(fields=["table_name", "record_id", "id"], name="lab_audit_by_record"),
            models.Index(fields=["user_id", "id"], name="lab_audit_by_person"),
            models.Index(fields=["at"], name="lab_audit_by_time"),
        ]

    def __str__(self) -> str:
        return f"{self.table_name} {self.record_id}: {self.action}"
