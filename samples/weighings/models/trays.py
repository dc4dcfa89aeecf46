from typing import Any

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from calorimetry.weighings.quantities import QUANTITY_LABELS
from lab.display.messages import choices_of
from lab.models import NumberField, Record

CONDITIONS = ("procedure", "balance", "oven", "temperature_c", "weighed_hot")


def optional_link(model: str, name: StrOrPromise) -> Any:
    return models.ForeignKey(
        model, models.PROTECT, null=True, blank=True, related_name="+", db_index=False, verbose_name=name
    )


class Conditions(Record):
    """What the dishes of a tray share. Each dish keeps its own copy, which its sample's signature covers."""

    quantity = models.CharField(_("quantity"), max_length=20, choices=choices_of(QUANTITY_LABELS))
    procedure = optional_link("weighings.Procedure", _("procedure"))
    balance = optional_link("balances.Balance", _("balance"))
    oven = optional_link("balances.Oven", _("oven"))
    temperature_c = NumberField(_("temperature, °C"), null=True, blank=True)
    weighed_hot = models.BooleanField(_("weighed hot, with an empty reference tray"), default=False)
    analyst = models.ForeignKey(
        "lab.User", models.PROTECT, related_name="+", db_index=False, verbose_name=_("analyst")
    )

    class Meta(Record.Meta):
        abstract = True


class Tray(Conditions):
    """Dishes that go into an oven together."""

    finished_at = models.DateTimeField(_("finished"), null=True, blank=True, editable=False)

    class Meta(Conditions.Meta):
        verbose_name = _("tray")

    def __str__(self) -> str:
        return gettext("Tray %(id)s") % {"id": self.pk}

    def get_absolute_url(self) -> str:
        return reverse("weighings:tray", args=[self.pk])
