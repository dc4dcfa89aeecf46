from datetime import datetime, time
from typing import Any

from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from calibration.entered_values import CALCULATION_WORDS, EXISTING_FIGURES
from calorimetry import FITS
from lab.db.triggers import Audited, Immutable
from lab.display.messages import choices_of
from lab.models import Laboratory, NumberField, Record

from .equipment import Bomb, Calorimeter
from .firings import Firing
from .materials import ReferenceMaterial

# What the calculation sets while a series is open. They are frozen when it closes.
CALCULATED = ["summary", "output", "calorimeter_settings", "previous_id", "software_version", "last_run_at"]


class Calibration(Record):
    """A series of benzoic acid runs on one calorimeter with one bomb.

    One made before the laboratory used Joulebook has `existing_figures` in place of runs.
    """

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
        blank=True,
        related_name="calibrations",
        verbose_name=_("benzoic acid lot"),
    )
    method = models.CharField(_("method"), max_length=40)
    fit = models.CharField(_("fit"), max_length=16, choices=choices_of(FITS), default="constant")
    adjust_benzoic_acid = models.BooleanField(
        _("adjust the certified value to the bomb's conditions"),
        default=True,
        help_text=_("Needs the bomb's volume, the oxygen pressure and the water in the bomb."),
    )
    existing_figures = models.JSONField(_("figures as entered"), default=dict, blank=True)
    shift_cause = models.TextField(_("cause of the shift"), max_length=1000, blank=True)
    remarks = models.TextField(_("remarks"), max_length=1000, blank=True)
    rise_min_k = NumberField(_("lowest valid θ, K"), null=True, blank=True)
    rise_max_k = NumberField(_("highest valid θ, K"), null=True, blank=True)

    status = models.CharField(_("status"), max_length=16, choices=Status, default=Status.OPEN)
    accepted_for = ArrayField(
        models.CharField(max_length=40), default=list, blank=True, verbose_name=_("accepted for")
    )
    last_run_at = models.DateTimeField(_("last run"), null=True, blank=True)
    valid_from = models.DateField(_("valid from"), null=True, blank=True)
    due_on = models.DateField(_("due on"), null=True, blank=True)
    accepted_at = models.DateTimeField(_("accepted"), null=True, blank=True)
    closed_at = models.DateTimeField(_("failed or withdrawn"), null=True, blank=True)
    closed_because = models.TextField(_("failed or withdrawn because"), max_length=1000, blank=True)

    summary = models.JSONField(_("figures"), null=True, blank=True)
    output = models.JSONField(_("calculation"), default=dict, blank=True)
    calorimeter_settings = models.JSONField(_("the calorimeter's settings"), default=dict, blank=True)
    previous = models.ForeignKey(
        "self",
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        db_index=False,
        verbose_name=_("previous calibration"),
    )
    software_version = models.CharField(_("software version"), max_length=100, blank=True)

    catalogues = {"existing_figures": EXISTING_FIGURES}
    vocabularies = {"summary": CALCULATION_WORDS, "calorimeter_settings": CALCULATION_WORDS}

    class Meta:
        verbose_name = _("calibration")
        constraints = [Audited(digested=["output"], derived=CALCULATED)]
        indexes = [models.Index(fields=["bomb", "valid_from"], name="calibration_by_bomb")]

    def __str__(self) -> str:
        return _("Calibration %(id)s") % {"id": self.pk}

    def get_absolute_url(self) -> str:
        return reverse("calibration:calibration", args=[self.pk])

    @property
    def is_open(self) -> bool:
        return self.status == self.Status.OPEN

    @property
    def is_existing(self) -> bool:
        return bool(self.existing_figures)

    @property
    def tone(self) -> str:
        return {"open": "info", "accepted": "good"}.get(self.status, "bad")

    @property
    def starts_at(self) -> datetime | None:
        """When it takes effect, once accepted: at its last run, or else as the day `valid_from` begins."""
        if self.last_run_at or not self.valid_from:
            return self.last_run_at
        return datetime.combine(self.valid_from, time.min, Laboratory.current().zone)

    @property
    def figures(self) -> dict[str, Any]:
        """The `calibration` of a fuel run's case.

        A limit of θ that the QA manager set counts as tested here. The release check looks for the evidence.
        """
        stated = {"rise_min_k": self.rise_min_k, "rise_max_k": self.rise_max_k}
        own_range = {key: float(limit) for key, limit in stated.items() if limit is not None}
        tested = {f"tested_{key}": limit for key, limit in own_range.items()}
        return {**(self.summary or {}), **own_range, **tested, "id": self.pk}

    def shift_pct_to(self, other: "Calibration") -> float:
        """How far the other's mean ε lies from its own. Both must have one."""
        return float(100 * (other.figures["heat_capacity_j_k"] / self.figures["heat_capacity_j_k"] - 1))


class CalibrationRun(Firing):
    """A firing of benzoic acid. Without `calibration` it is a conditioning run, which enters no figure."""

    class Evidence(models.TextChoices):
        SOOT = "soot", _("Soot in the bomb")
        RESIDUE = "residue", _("Unburned benzoic acid")

    calibration = models.ForeignKey(
        Calibration, models.PROTECT, null=True, blank=True, related_name="runs", verbose_name=_("calibration")
    )
    number = models.PositiveSmallIntegerField(_("run"), null=True, editable=False)
    # A program may give one, so that a repeated call records one run.
    entry_key = models.UUIDField(_("entry key"), null=True, blank=True, unique=True)
    evidence = models.CharField(
        _("evidence of incomplete combustion"), max_length=16, choices=Evidence, blank=True
    )

    class Meta(Firing.Meta):
        verbose_name = _("calibration run")

    def __str__(self) -> str:
        if self.calibration_id is None:
            return _("Conditioning run %(id)s") % {"id": self.pk}
        return _("Calibration %(id)s, run %(number)s") % {"id": self.calibration_id, "number": self.number}

    def get_absolute_url(self) -> str:
        return reverse("calibration:run", args=[self.pk])

    @property
    def figures(self) -> dict[str, Any]:
        """Its part of the series' stored output."""
        if not (self.calibration and self.number):
            return {}
        return dict(self.calibration.output["calibration"]["runs"][self.number - 1])


class Acceptance(Record):
    """A signature under a calibration. A later one adds methods, such as one derived since."""

    calibration = models.ForeignKey(
        Calibration, models.PROTECT, related_name="acceptances", verbose_name=_("calibration")
    )
    signature = models.OneToOneField(
        "lab.Signature", models.PROTECT, related_name="+", verbose_name=_("signature")
    )
    methods = ArrayField(models.CharField(max_length=40), verbose_name=_("accepted for"))

    class Meta:
        verbose_name = _("acceptance")
        constraints = [Audited(), Immutable()]
        ordering = ["id"]

    def __str__(self) -> str:
        return str(self.signature)


class CalibrationSheet(Record):
    """The steps behind a closed series' figures. Apart from it, since they are bulky and seldom read."""

    calibration = models.OneToOneField(
        Calibration, models.PROTECT, related_name="sheet", verbose_name=_("calibration")
    )
    steps = models.JSONField(_("steps"))

    class Meta:
        verbose_name = _("calculation sheet")
        constraints = [Audited(digested=["steps"]), Immutable()]

    def __str__(self) -> str:
        return str(self.calibration)
