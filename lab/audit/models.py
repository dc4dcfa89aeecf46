from django.db import models
from django.utils.translation import gettext_lazy as _

from lab.db.triggers import Audited, Immutable
from lab.models import Record


class Link(models.Model):
    """One entry's place in the hash chain. Its digest covers the entry and every link before it."""

    position = models.BigIntegerField(primary_key=True)
    # A plain column: the link must outlast its entry to show that it is gone.
    entry_id = models.BigIntegerField(unique=True)
    # No entry up to this id can still arrive, so one that is found without a link was slipped in.
    settled_id = models.BigIntegerField()
    digest = models.BinaryField()

    class Meta:
        constraints = [Immutable()]

    def __str__(self) -> str:
        return str(self.position)


class Verification(Record):
    """What a worker found when it verified the audit trail."""

    head = models.CharField(_("head of the chain"), max_length=90)
    problems = models.TextField(
        _("problems"), blank=True, help_text=_("One on each line; empty if there is none.")
    )

    class Meta:
        verbose_name = _("verification of the audit trail")
        constraints = [Audited(), Immutable()]

    def __str__(self) -> str:
        return str(_("Problems found") if self.problems else _("Intact"))
