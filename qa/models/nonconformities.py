"""Nonconforming work (ISO/IEC 17025 7.10): what happened, which samples it affects, and what was decided."""

from typing import Any

from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext, pgettext_lazy
from django.utils.translation import gettext_lazy as _

from lab.db.triggers import Audited, Immutable
from lab.display.messages import finding_text
from lab.models import Record, Signature
from lab.services.signatures import digest_of
from reports.models import Report
from samples.models import Result, Sample

COUNTS = ["sample_count", "undecided_count", "list_changed_at", "list_incomplete"]


def _optional(model: str, label: Any) -> Any:
    return models.ForeignKey(
        model, models.PROTECT, null=True, blank=True, related_name="+", verbose_name=label
    )


def _ids(label: Any) -> Any:
    return ArrayField(models.BigIntegerField(), default=list, blank=True, verbose_name=label)


class Nonconformity(Record):
    class Kind(models.TextChoices):
        FAILED_CHECK = "failed-check", _("Failed check")
        CALIBRATION_WITHDRAWN = "calibration-withdrawn", _("Withdrawn calibration")
        LOT_RECALLED = "lot-recalled", _("Recalled lot")
        LOT_CORRECTED = "lot-corrected", _("Corrected lot")
        LATE_CHANGE = "late-change", _("Repair or change logged late")
        BALANCE_CHECK = "balance-check", _("Failed balance check")
        PROFICIENCY_TEST = "proficiency-test", _("Failed proficiency test")
        RELEASE_CHECK = "release-check", _("New finding on a valid report")
        MANUAL = "manual", _("Opened by a QA manager")

    class Status(models.TextChoices):
        OPEN = "open", pgettext_lazy("nonconformity", "Open")
        CLOSED = "closed", pgettext_lazy("nonconformity", "Closed")

    SOURCES = ("failed_check", "calibration", "lot", "event", "balance_check", "proficiency_test")

    kind = models.CharField(_("kind"), max_length=24, choices=Kind, default=Kind.MANUAL)
    description = models.TextField(_("what happened"), max_length=1000, blank=True)
    opened_by = _optional("lab.User", _("opened by"))

    # The record that opened it: one of them at most.
    failed_check = _optional("quality.CheckRun", _("check"))
    calibration = _optional("calibration.Calibration", _("calibration"))
    lot = _optional("calibration.ReferenceMaterial", _("reference material"))
    event = _optional("calibration.EquipmentEvent", _("log entry"))
    balance_check = _optional("balances.BalanceCheck", _("balance check"))
    proficiency_test = _optional("desk.Comparison", _("proficiency test"))
    source_retracted = models.BooleanField(_("the record that opened it no longer applies"), default=False)

    # The work in doubt: what was done on this equipment in this period, or under these calibrations.
    calorimeter = _optional("calibration.Calorimeter", _("calorimeter"))
    bomb = _optional("calibration.Bomb", _("bomb"))
    balance = _optional("balances.Balance", _("balance"))
    since = models.DateTimeField(_("from"), null=True, blank=True)
    until = models.DateTimeField(_("until"), null=True, blank=True)
    calibration_ids = _ids(_("calibrations in doubt"))
    correction_factor = models.FloatField(_("estimated correction factor"), null=True, blank=True)

    cause = models.TextField(_("cause"), max_length=1000, blank=True)
    action = models.TextField(_("corrective action"), max_length=1000, blank=True)
    customer_told = models.BooleanField(_("customers were told"), null=True, blank=True)

    status = models.CharField(_("status"), max_length=8, choices=Status, default=Status.OPEN)
    closed_at = models.DateTimeField(_("closed on"), null=True, blank=True)
    closed_by = _optional("lab.User", _("closed by"))

    # Copied from its list of samples, which may be long.
    sample_count = models.PositiveIntegerField(_("samples"), default=0)
    undecided_count = models.PositiveIntegerField(_("awaiting a decision"), default=0)
    list_changed_at = models.DateTimeField(_("list of samples changed"), default=timezone.now)
    list_incomplete = models.BooleanField(_("more samples are being listed"), default=False)

    untold = ("list_changed_at", "source_retracted")

    class Meta:
        verbose_name = _("nonconformity")
        verbose_name_plural = _("nonconformities")
        constraints = [
            Audited(derived=COUNTS),
            *(
                models.UniqueConstraint(fields=[source], name=f"desk_one_nonconformity_per_{source}")
                for source in ("failed_check", "balance_check")
            ),
        ]

    def __str__(self) -> str:
        return gettext("Nonconformity %(id)s") % {"id": self.pk}

    def get_absolute_url(self) -> str:
        return reverse("desk:nonconformity", args=[self.pk])

    @property
    def is_open(self) -> bool:
        return self.status == self.Status.OPEN

    @property
    def tone(self) -> str:
        return "neutral" if not self.is_open else "bad" if self.undecided_count else "warn"

    @property
    def source(self) -> Any:
        return next((getattr(self, name) for name in self.SOURCES if getattr(self, f"{name}_id")), None)

    @property
    def digest(self) -> str:
        """Changes with its list of samples and with their decisions."""
        return digest_of([self.pk, self.list_changed_at.timestamp()])


class Decision(Record):
    """One signature on one or more of a nonconformity's samples. The signed content names them."""

    class Kind(models.TextChoices):
        STANDS = "stands", _("The result is valid")
        AMEND = "amend", _("Amend the result")
        WITHDRAW = "withdraw", _("Withdraw the result")
        TEST_AGAIN = "test_again", _("Test again")

    nonconformity = models.ForeignKey(
        Nonconformity, models.PROTECT, related_name="decisions", verbose_name=_("nonconformity")
    )
    kind = models.CharField(_("decision"), max_length=16, choices=Kind)
    reason = models.TextField(_("reason"), max_length=1000)
    sample_count = models.PositiveIntegerField(_("samples"))
    signature = models.OneToOneField(Signature, models.PROTECT, related_name="+", verbose_name=_("signature"))

    class Meta:
        verbose_name = _("decision")
        constraints = [Audited(), Immutable()]
        ordering = ["id"]

    def __str__(self) -> str:
        return self.get_kind_display()

    def get_absolute_url(self) -> str:
        return reverse("desk:nonconformity", args=[self.nonconformity_id])


class AffectedSampleQuerySet(models.QuerySet["AffectedSample"]):
    def listed(self) -> "AffectedSampleQuerySet":
        return self.filter(removed=False)

    def undecided(self) -> "AffectedSampleQuerySet":
        return self.listed().filter(decision=None)

    def awaiting_amendment(self) -> "AffectedSampleQuerySet":
        """The decision was against the result, and the report that gives it is still valid."""
        reported = self.filter(decision__isnull=False, report__isnull=False, report__ending__isnull=True)
        return reported.exclude(decision__kind=Decision.Kind.STANDS)


class AffectedSample(Record):
    """A sample on a nonconformity's list. With neither runs nor weighings, the whole sample is in doubt."""

    nonconformity = models.ForeignKey(
        Nonconformity, models.PROTECT, related_name="items", db_index=False, verbose_name=_("nonconformity")
    )
    sample = models.ForeignKey(Sample, models.PROTECT, related_name="+", verbose_name=_("sample"))
    report = models.ForeignKey(Report, models.PROTECT, null=True, related_name="+", verbose_name=_("report"))
    # The one in doubt: that of its valid report, or else the sample's when it was listed.
    result = models.ForeignKey(
        Result, models.PROTECT, null=True, related_name="+", db_index=False, verbose_name=_("result")
    )
    run_ids = _ids(_("runs"))
    weighing_ids = _ids(_("weighings"))
    findings = models.JSONField(_("findings"), default=list)
    decision = models.ForeignKey(
        Decision, models.PROTECT, null=True, related_name="+", db_index=False, verbose_name=_("decision")
    )
    removed = models.BooleanField(_("no longer affected"), default=False)

    tellers = {"findings": finding_text}

    objects = AffectedSampleQuerySet.as_manager()

    class Meta:
        verbose_name = _("affected sample")
        constraints = [
            Audited(),
            models.UniqueConstraint(
                fields=["nonconformity", "sample"], name="desk_sample_once_per_nonconformity"
            ),
        ]
        indexes = [
            models.Index(
                fields=["decision"],
                condition=models.Q(decision__isnull=False, report__isnull=False),
                name="affected_report_by_decision",
            )
        ]

    def __str__(self) -> str:
        return str(self.sample)

    def get_absolute_url(self) -> str:
        return reverse("desk:nonconformity", args=[self.nonconformity_id])

    @property
    def is_whole_sample(self) -> bool:
        return not (self.run_ids or self.weighing_ids)

    @property
    def awaits_amendment(self) -> bool:
        is_against = self.decision and self.decision.kind != Decision.Kind.STANDS
        return bool(is_against and self.report and self.report.is_current)
