from decimal import Decimal

from django.db import models
from django.utils.translation import gettext_lazy as _

from lab.models import NumberField, Record

from .equipment import Balance


class BalanceCheck(Record):
    """A reference weight on a balance. It keeps the certified mass and the limit that it was judged by."""

    balance = models.ForeignKey(
        Balance, models.PROTECT, related_name="checks", db_index=False, verbose_name=_("balance")
    )
    checked_at = models.DateTimeField(_("when"))
    checked_by = models.ForeignKey(
        "lab.User", models.PROTECT, related_name="+", db_index=False, verbose_name=_("analyst")
    )
    weight_name = models.CharField(_("name of the reference weight"), max_length=100, blank=True)
    weight_g = NumberField(_("certified mass of the weight, g"))
    limit_mg = NumberField(_("largest allowed deviation, mg"))
    reading_g = NumberField(_("reading, g"))
    print_line = models.CharField(_("the balance's print line"), max_length=100, blank=True)
    passed = models.BooleanField(_("passed"))
    remarks = models.TextField(_("remarks"), max_length=1000, blank=True)
    voided = models.TextField(_("voided because"), max_length=1000, blank=True)

    class Meta(Record.Meta):
        verbose_name = _("balance check")
        indexes = [models.Index(fields=["balance", "checked_at"], name="balancecheck_by_balance")]

    def __str__(self) -> str:
        return _("Balance check %(id)s") % {"id": self.pk}

    def get_absolute_url(self) -> str:
        return self.balance.get_absolute_url()

    @property
    def deviation_mg(self) -> Decimal:
        """The reading minus the certified mass."""
        return (self.reading_g - self.weight_g).scaleb(3)
