from django.conf import settings
from django.contrib.postgres.fields import ArrayField
from django.core.exceptions import ValidationError
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calorimetry import BASES, VALUE_KINDS
from lab.display.messages import choices_of
from lab.models import Record
from lab.units import ValueUnit


class Customer(Record):
    name = models.CharField(_("name"), max_length=200, db_index=True)
    code = models.CharField(
        _("code"), max_length=50, blank=True, help_text=_("The customer's code in your other systems.")
    )
    address = models.TextField(_("address"), max_length=500, blank=True)
    contact = models.CharField(
        _("contact"), max_length=200, blank=True, help_text=_("Person, telephone or mail.")
    )
    report_unit = models.CharField(
        _("unit on reports"),
        max_length=8,
        choices=ValueUnit,
        blank=True,
        help_text=_("If not the method's usual one."),
    )
    report_language = models.CharField(
        _("language of reports"), max_length=8, choices=settings.LANGUAGES, blank=True
    )
    ordered_kind = models.CharField(
        _("ordered value"),
        max_length=16,
        choices=choices_of(VALUE_KINDS),
        blank=True,
        help_text=_("It stands at the top of the report. If empty, the method's usual value does."),
    )
    ordered_basis = models.CharField(
        _("basis of the ordered value"), max_length=16, choices=choices_of(BASES), blank=True
    )
    report_emails = ArrayField(
        models.EmailField(),
        size=10,
        default=list,
        blank=True,
        verbose_name=_("mail reports to"),
        help_text=_("Mail addresses, separated by commas."),
    )
    in_use = models.BooleanField(
        _("in use"),
        default=True,
        help_text=_("A retired customer keeps its records, but gets no new samples."),
    )

    class Meta(Record.Meta):
        verbose_name = _("customer")
        constraints = [
            *Record.Meta.constraints,
            models.UniqueConstraint(
                fields=["code"], condition=~models.Q(code=""), name="samples_one_customer_per_code"
            ),
        ]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("samples:customer", args=[self.pk])

    def clean(self) -> None:
        if self.code and Customer.objects.filter(code=self.code).exclude(pk=self.pk).exists():
            raise ValidationError({"code": gettext("Another customer has this code.")})
