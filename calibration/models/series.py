from typing import Any

from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.utils.translation import gettext_lazy as _

from calorimetry import FITS
from lab.models import Record
from lab.wording import choices_of

from .equipment import Bomb, Calorimeter, ReferenceMaterial
from .firings import Firing


class Calibration(Record):
    """A series of benzoic acid runs on one calorimeter with one bomb."""

    class Status(models.TextChoices):
        OPEN = "open", _("Open")
        ACCEPTED = "accepted", _("Accepted")
        FAILED = "failed", _("Failed")
        WITHDRAWN = "withdrawn", _("Withdrawn")

    calorimeter = models.ForeignKey(
        Calorimeter, models.PROTECT, related_name="calibrations", verbose_name=_("calorimeter")
    )
    bomb = models.ForeignKey(Bomb, models.PROTECT, related_name="calibrations", verbose_name=_("bomb"))
    reference_material = models.ForeignKey(
        ReferenceMaterial,
        models.PROTECT,
        null=True,
        related_name="calibrations",
        verbose_name=_("benzoic acid lot"),
    )
    method = models.CharField(_("method"), max_length=40)
    fit = models.CharField(_("fit"), max_length=16, choices=choices_of(FITS), default="constant")
    status = models.CharField(_("status"), max_length=16, choices=Status, default=Status.OPEN)
    summary = models.JSONField(_("figures"), null=True, blank=True)
    accepted_for = ArrayField(
        models.CharField(max_length=40), default=list, blank=True, verbose_name=_("accepted for")
    )
    valid_from = models.DateField(_("valid from"), null=True, blank=True)
    due_on = models.DateField(_("due on"), null=True, blank=True)

    class Meta(Record.Meta):
        verbose_name = _("calibration")

    def __str__(self) -> str:
        return _("Calibration %(id)s") % {"id": self.pk}

    @property
    def figures(self) -> dict[str, Any]:
        """The `calibration` of a fuel run's case."""
        return {**self.summary, "id": self.pk}


class CalibrationRun(Firing):
    calibration = models.ForeignKey(
        Calibration, models.PROTECT, related_name="runs", verbose_name=_("calibration")
    )

    class Meta(Firing.Meta):
        verbose_name = _("calibration run")
