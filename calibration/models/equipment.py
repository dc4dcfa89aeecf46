from decimal import Decimal
from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from calibration.entered_values import CALORIMETER_CONSTANTS, OWN_CORRECTIONS
from calorimetry import JACKETS, MASS_BASES, RISE_METHODS, TEMPERATURE_SCALES
from lab.display.messages import choices_of
from lab.models import NumberField, Record


def between(lowest: int, highest: int) -> list[Any]:
    return [MinValueValidator(lowest), MaxValueValidator(highest)]


class RiseEntry(models.TextChoices):
    RISE = "rise", _("θ from the instrument")
    TEMPERATURES = "temperatures", _("Two temperatures")
    TRACE = "trace", _("A trace")
    INSTRUMENT = "instrument", _("Only its own gross value")


class Calorimeter(Record):
    class Calorie(models.TextChoices):
        THERMOCHEMICAL = "4.184", _("4.184 J, as in Parr's manuals")
        INTERNATIONAL = "4.1868", _("4.1868 J, as in the standards")

    name = models.CharField(_("name"), max_length=100, unique=True)
    make = models.CharField(_("make and model"), max_length=100, blank=True)
    serial_number = models.CharField(_("serial number"), max_length=100, blank=True)
    in_use = models.BooleanField(_("in use"), default=True)

    jacket = models.CharField(_("jacket"), max_length=16, choices=choices_of(JACKETS), default="isoperibol")
    rise_entry = models.CharField(
        _("usually gives"), max_length=16, choices=RiseEntry, default=RiseEntry.RISE
    )
    rise_method = models.CharField(
        _("rise correction for a trace"),
        max_length=32,
        choices=choices_of(RISE_METHODS),
        default="regnault-pfaundler",
    )
    temperatures = models.CharField(
        _("kind of temperatures"),
        max_length=16,
        choices=choices_of(TEMPERATURE_SCALES),
        blank=True,
        help_text=_("When empty, readings below 10 °C are taken as relative."),
    )
    mass_basis = models.CharField(
        _("kept constant"), max_length=16, choices=choices_of(MASS_BASES), default="water"
    )
    constants = models.JSONField(_("constants"), default=dict, blank=True)
    thermometer_certificate = models.JSONField(_("thermometer certificate"), default=list, blank=True)

    recalibration_days = models.PositiveSmallIntegerField(
        _("days between calibrations"),
        null=True,
        blank=True,
        validators=between(1, 184),
        help_text=_("Only if shorter than the method's interval. Applies from the next calibration."),
    )
    check_interval_days = models.PositiveSmallIntegerField(
        _("days between checks"),
        null=True,
        blank=True,
        validators=between(1, 366),
        help_text=_("A calendar month when empty."),
    )
    gauge_check_months = models.PositiveSmallIntegerField(
        _("months between checks of the oxygen gauge"), default=12, validators=between(1, 120)
    )
    in_service_on = models.DateField(
        _("in service since"),
        null=True,
        blank=True,
        help_text=_("Intervals count from this day until the log has an entry. When empty, from today."),
    )

    fuse_multiplier = NumberField(_("fuse multiplier"), null=True, blank=True, validators=between(0, 100_000))
    acid_multiplier = NumberField(_("acid multiplier"), null=True, blank=True, validators=between(0, 1000))
    acid_is_total = models.BooleanField(_("the acid entry is a titration of all the acid"), default=False)
    spike_j_g = NumberField(
        _("gross value of the spike, J/g"), null=True, blank=True, validators=between(1, 150_000)
    )
    calorie = models.CharField(
        _("the instrument's calorie"), max_length=8, choices=Calorie, default=Calorie.THERMOCHEMICAL
    )

    catalogues = {"constants": CALORIMETER_CONSTANTS}

    class Meta(Record.Meta):
        verbose_name = _("calorimeter")

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("calibration:calorimeter", args=[self.pk])

    @property
    def unstated_corrections(self) -> list[str]:
        """The keys of `OWN_CORRECTIONS` that nobody has answered."""
        return [key for key in OWN_CORRECTIONS.by_key if key not in self.constants]

    @property
    def calorie_j(self) -> Decimal:
        return Decimal(self.calorie)


class Bomb(Record):
    """Its intervals default to those of ISO 1928 annex F; the maker's override them."""

    name = models.CharField(_("name"), max_length=100, unique=True)
    calorimeter = models.ForeignKey(
        Calorimeter, models.PROTECT, related_name="bombs", verbose_name=_("calorimeter")
    )
    make = models.CharField(_("make and model"), max_length=100, blank=True)
    serial_number = models.CharField(_("serial number"), max_length=100, blank=True)
    volume_ml = NumberField(
        _("volume, ml"),
        null=True,
        blank=True,
        validators=between(1, 10_000),
        help_text=_("Needed to adjust benzoic acid to the bomb's conditions."),
    )
    in_use = models.BooleanField(_("in use"), default=True)

    starting_firings = models.PositiveIntegerField(
        _("starting count"),
        default=0,
        validators=between(0, 1_000_000),
        help_text=_("Earlier firings that are not recorded in Joulebook."),
    )
    in_service_on = models.DateField(
        _("in service since"),
        null=True,
        blank=True,
        help_text=_("Intervals count from this day until the log has an entry. When empty, from today."),
    )
    first_thread_check_firings = models.PositiveIntegerField(
        _("firings to the first thread check"), default=1000, validators=between(1, 100_000)
    )
    thread_check_firings = models.PositiveIntegerField(
        _("firings between later thread checks"), default=500, validators=between(1, 100_000)
    )
    recertification_months = models.PositiveSmallIntegerField(
        _("months between recertifications"), default=12, validators=between(1, 120)
    )
    pressure_test_months = models.PositiveSmallIntegerField(
        _("months between pressure tests"), default=48, validators=between(1, 120)
    )
    diameter_check_days = models.PositiveSmallIntegerField(
        _("days between measurements of the diameter"),
        default=7,
        validators=between(1, 366),
        help_text=_("Applies once the log has a measurement."),
    )

    class Meta(Record.Meta):
        verbose_name = _("bomb")

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("calibration:bomb", args=[self.pk])

    def require_in(self, calorimeter: Calorimeter | None) -> None:
        if calorimeter and calorimeter.pk != self.calorimeter_id:
            raise ValidationError({"bomb": _("This bomb does not belong to that calorimeter.")})
