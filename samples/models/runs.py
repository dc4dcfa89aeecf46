from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from calibration.models import Calibration, Firing
from lab.db.triggers import Audited

from .samples import Sample


class Evidence(models.TextChoices):
    """What shows that a discarded run was a bad firing."""

    SOOT = "soot", _("Soot in the bomb")
    UNBURNED = "unburned", _("Unburned or spilled sample")
    LEAK = "leak", _("The bomb leaked")
    OVERFILLED = "overfilled", _("The bomb was overfilled with oxygen")
    MISFIRE = "misfire", _("The ignition failed")
    EQUIPMENT = "equipment", _("A fault of the calorimeter")
    ENTERED_IN_ERROR = "entered-in-error", _("Entered in error")
    RULED_OUT = "ruled-out", _("An error in its findings")  # set by Joulebook, never chosen


CHOSEN_EVIDENCE = [choice for choice in Evidence.choices if choice[0] != Evidence.RULED_OUT]


class Run(Firing):
    """A firing of a fuel."""

    sample = models.ForeignKey(
        Sample, models.PROTECT, related_name="runs", db_index=False, verbose_name=_("sample")
    )
    number = models.PositiveSmallIntegerField(_("run"), editable=False)
    # An import derives it from the firing's name, time and mass, to know that firing again in any file.
    entry_key = models.UUIDField(_("entry key"), null=True, blank=True, unique=True)
    chosen_calibration = models.ForeignKey(
        Calibration,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        db_index=False,
        verbose_name=_("calibration chosen by the QA manager"),
    )
    discard_evidence = models.CharField(
        _("evidence of a bad firing"), max_length=16, choices=Evidence, blank=True
    )

    # Copied from the sample's current result, for lists, charts and finding the runs under a calibration.
    calibration = models.ForeignKey(
        Calibration,
        models.PROTECT,
        null=True,
        editable=False,
        related_name="fuel_runs",
        verbose_name=_("calibration"),
    )
    corrected_rise_k = models.FloatField(_("θ, K"), null=True, editable=False)
    gross_j_g = models.FloatField(_("gross value, J/g"), null=True, editable=False)

    class Meta(Firing.Meta):
        verbose_name = _("run")
        constraints = [
            Audited(derived=["calibration_id", "corrected_rise_k", "gross_j_g"]),
            models.UniqueConstraint(fields=["sample", "number"], name="samples_one_run_per_number"),
        ]
        indexes = [
            *Firing.Meta.indexes,
            models.Index(fields=["updated_at"], name="run_by_change"),
            models.Index(fields=["fired_at", "id"], name="run_by_firing"),
        ]

    def __str__(self) -> str:
        return _("%(sample)s, run %(number)s") % {"sample": self.sample, "number": self.number}

    def get_absolute_url(self) -> str:
        return reverse("samples:run", args=[self.pk])
