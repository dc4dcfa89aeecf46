from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from calorimetry.weighings.quantities import QUANTITY_LABELS
from lab.display.messages import choices_of
from lab.models import NumberField, Record


class Procedure(Record):
    """How the laboratory determines one quantity. A change is a new procedure, so old dishes keep theirs."""

    name = models.CharField(_("name"), max_length=200, help_text=_("As reports cite it."))
    quantity = models.CharField(_("quantity"), max_length=20, choices=choices_of(QUANTITY_LABELS))
    temperature_c = NumberField(_("temperature, °C"), null=True, blank=True)
    dishes = models.PositiveSmallIntegerField(_("dishes for each sample"), null=True, blank=True)
    single_heating = models.BooleanField(
        _("one heating for a fixed time, with no check of constant mass"), default=False
    )
    constant_mass_mg = NumberField(_("constant mass: largest change, mg"), null=True, blank=True)
    constant_mass_pct = NumberField(
        _("constant mass: largest change, per cent of the whole loss"), null=True, blank=True
    )
    repeatability_pct = NumberField(
        _("duplicates: largest difference, per cent by mass"), null=True, blank=True
    )
    relative_repeatability_pct = NumberField(
        _("duplicates: largest difference, per cent of the result"), null=True, blank=True
    )
    days_from_firing = models.PositiveSmallIntegerField(
        _("days from a firing, at most"),
        null=True,
        blank=True,
        help_text=_("For the moisture in the analysis sample."),
    )
    in_use = models.BooleanField(_("in use"), default=True)

    class Meta(Record.Meta):
        verbose_name = _("procedure")

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("weighings:procedure-list")


LIMITS = (
    "dishes",
    "single_heating",
    "constant_mass_mg",
    "constant_mass_pct",
    "repeatability_pct",
    "relative_repeatability_pct",
    "days_from_firing",
)
