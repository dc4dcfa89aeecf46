from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from calibration.models import Calibration, Firing
from lab.db.triggers import Audited

from .samples import Sample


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

    # Copied from the sample's current result, for lists, charts and finding what a calibration touches.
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
