from datetime import datetime

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from calibration.models import Bomb, Calibration, Firing, Lockout, ReferenceMaterial
from calorimetry.control_charts import Point, range_end_g
from lab.db.triggers import Audited
from lab.models import NumberField

BULKY = ("case", "findings")


class CheckRunQuerySet(models.QuerySet["CheckRun"]):
    def of_pair(self, calorimeter_id: int, bomb_id: int) -> "CheckRunQuerySet":
        return self.filter(calorimeter=calorimeter_id, bomb=bomb_id)

    def of_bomb(self, bomb: Bomb) -> "CheckRunQuerySet":
        """In the calorimeter where it is now."""
        return self.of_pair(bomb.calorimeter_id, bomb.pk)

    def judged(self) -> "CheckRunQuerySet":
        """Those on a chart, oldest first."""
        verdicts = (*CheckRun.PASSING, CheckRun.Verdict.FAILED)
        return self.filter(verdict__in=verdicts).order_by("fired_at", "id")

    def routine(self) -> "CheckRunQuerySet":
        return self.filter(purpose=CheckRun.Purpose.ROUTINE)

    def good(self) -> "CheckRunQuerySet":
        """Routine checks that passed without a warning, of a lot that has not been recalled."""
        passed = self.routine().filter(verdict=CheckRun.Verdict.PASSED, reference_material__recalled_at=None)
        return passed.order_by("fired_at", "id")

    def locking(self) -> "CheckRunQuerySet":
        return self.filter(lockout__isnull=False, lockout__ended_at=None)


class CheckRun(Firing):
    """Benzoic acid or a certified fuel, burned as an unknown. It pins the limits that it was judged by."""

    class Purpose(models.TextChoices):
        ROUTINE = "routine", _("Routine check")
        RANGE = "range", _("Range check at 0.7 or 1.3 g")

    class Verdict(models.TextChoices):
        WEIGHED = "weighed", _("Weighed")
        UNJUDGED = "unjudged", _("Cannot be judged")
        PASSED = "passed", _("Passed")
        WARNING = "warning", _("Passed with a warning")
        FAILED = "failed", _("Failed")
        DISCARDED = "discarded", _("Discarded")

    PASSING = (Verdict.PASSED, Verdict.WARNING)
    TONES: dict[str, str] = {
        Verdict.PASSED: "good",
        Verdict.WARNING: "warn",
        Verdict.UNJUDGED: "warn",
        Verdict.FAILED: "bad",
    }

    reference_material = models.ForeignKey(
        ReferenceMaterial, models.PROTECT, related_name="checks", verbose_name=_("reference material")
    )
    purpose = models.CharField(_("purpose"), max_length=16, choices=Purpose, default=Purpose.ROUTINE)
    method = models.CharField(_("method"), max_length=40)
    moisture_analysis_pct = NumberField(_("moisture of a certified fuel, %"), null=True, blank=True)
    # A program may give one, so that a repeated call records one check.
    entry_key = models.UUIDField(_("entry key"), null=True, blank=True, unique=True)

    verdict = models.CharField(
        _("verdict"), max_length=16, choices=Verdict, default=Verdict.WEIGHED, editable=False
    )
    calibration = models.ForeignKey(
        Calibration,
        models.PROTECT,
        null=True,
        editable=False,
        related_name="checks",
        verbose_name=_("calibration"),
    )
    case = models.JSONField(_("case"), default=dict, editable=False)
    findings = models.JSONField(_("findings"), default=list, editable=False)
    software_version = models.CharField(_("software version"), max_length=100, editable=False)
    pellet_g = models.FloatField(_("mass, g"), null=True, editable=False)
    corrected_rise_k = models.FloatField(_("θ, K"), null=True, editable=False)
    cooling_constant_per_min = models.FloatField(_("cooling constant, 1/min"), null=True, editable=False)
    found_j_g = models.FloatField(_("found, J/g"), null=True, editable=False)
    certified_j_g = models.FloatField(_("certified, J/g"), null=True, editable=False)
    sd_j_g = models.FloatField(_("the chart's s, J/g"), null=True, editable=False)

    lockout = models.OneToOneField(
        Lockout, models.PROTECT, null=True, editable=False, related_name="+", verbose_name=_("lock-out")
    )
    cause_recorded_at = models.DateTimeField(_("cause recorded"), null=True, editable=False)

    objects = CheckRunQuerySet.as_manager()

    class Meta(Firing.Meta):
        verbose_name = _("check")
        constraints = [Audited(ignored=["entry_key"], digested=BULKY)]

    def __str__(self) -> str:
        return _("Check %(id)s") % {"id": self.pk}

    def get_absolute_url(self) -> str:
        return reverse("quality:check", args=[self.pk])

    @property
    def last_changed_at(self) -> datetime:
        """The check or its lock-out."""
        return max(self.updated_at, self.lockout.updated_at) if self.lockout else self.updated_at

    @property
    def failed(self) -> bool:
        return self.verdict == self.Verdict.FAILED

    @property
    def is_judged(self) -> bool:
        return self.failed or self.verdict in self.PASSING

    @property
    def is_routine(self) -> bool:
        return self.purpose == self.Purpose.ROUTINE

    @property
    def is_good(self) -> bool:
        """As `CheckRunQuerySet.good`."""
        return (
            self.is_routine
            and self.verdict == self.Verdict.PASSED
            and not self.reference_material.recalled_at
        )

    @property
    def tone(self) -> str:
        return self.TONES.get(self.verdict, "neutral")

    @property
    def deviation_j_g(self) -> float | None:
        """From the certified value."""
        if self.found_j_g is None or self.certified_j_g is None:
            return None
        return self.found_j_g - self.certified_j_g

    @property
    def is_benzoic_acid(self) -> bool:
        return self.reference_material.kind == ReferenceMaterial.Kind.BENZOIC_ACID

    @property
    def range_end_g(self) -> float | None:
        return range_end_g(self.pellet_g) if self.purpose == self.Purpose.RANGE and self.pellet_g else None

    @property
    def chart_key(self) -> tuple[int, float]:
        """Lots of benzoic acid share a chart. Each certified fuel and each end of the range has its own."""
        return 0 if self.is_benzoic_acid else self.reference_material_id, self.range_end_g or 0

    @property
    def point(self) -> Point:
        assert self.deviation_j_g is not None and self.certified_j_g and self.sd_j_g
        return Point(self.deviation_j_g, self.certified_j_g, self.sd_j_g, self.calibration_id, self.failed)
