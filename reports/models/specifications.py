from django.core.exceptions import ValidationError
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calorimetry import BASES, VALUE_KINDS, conformity
from lab.display.messages import choices_of
from lab.models import NumberField, Record
from lab.units import ValueUnit
from samples.models import Customer, Sample


class Specification(Record):
    """A customer's limits on one value. Reports on its samples state whether they are met."""

    class Rule(models.TextChoices):
        SIMPLE = conformity.SIMPLE, _("Simple acceptance")
        GUARDED = conformity.GUARDED, _("Guarded by the uncertainty")

    customer = models.ForeignKey(
        Customer, models.PROTECT, related_name="specifications", verbose_name=_("customer")
    )
    name = models.CharField(
        _("name"), max_length=120, help_text=_("The contract or standard that sets the limit.")
    )
    fuel = models.CharField(
        _("only for this fuel"),
        max_length=100,
        blank=True,
        help_text=_("As it is written on the samples. Leave empty for all of this customer's samples."),
    )
    kind = models.CharField(_("value"), max_length=16, choices=choices_of(VALUE_KINDS))
    basis = models.CharField(_("basis"), max_length=16, choices=choices_of(BASES))
    unit = models.CharField(_("unit"), max_length=8, choices=ValueUnit)
    minimum = NumberField(_("at least"), null=True, blank=True)
    maximum = NumberField(_("at most"), null=True, blank=True)
    rule = models.CharField(_("decision rule"), max_length=16, choices=Rule, default=Rule.SIMPLE)
    is_active = models.BooleanField(_("in force"), default=True)

    class Meta(Record.Meta):
        verbose_name = _("specification")

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("reports:specification-list", args=[self.customer_id])

    def clean(self) -> None:
        if self.minimum is None and self.maximum is None:
            raise ValidationError({"minimum": gettext("Give a lower limit, an upper limit or both.")})
        if self.minimum is not None and self.maximum is not None and self.minimum > self.maximum:
            raise ValidationError({"maximum": gettext("The upper limit is below the lower one.")})

    def covers(self, sample: Sample) -> bool:
        return self.is_active and self.fuel.strip().casefold() in ("", sample.fuel.strip().casefold())
