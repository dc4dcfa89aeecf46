from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from lab.models import Record
from lab.units import ValueUnit


class Customer(Record):
    name = models.CharField(_("name"), max_length=200, db_index=True)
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

    class Meta(Record.Meta):
        verbose_name = _("customer")

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("samples:customer", args=[self.pk])
