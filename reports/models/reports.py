from datetime import datetime
from typing import Any

from django.conf import settings
from django.contrib.postgres.indexes import GinIndex, OpClass
from django.db import models
from django.db.models.functions import Upper
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from lab.db.triggers import Audited, Immutable
from lab.models import Record, Signature, StoredFile, User
from lab.units import ValueUnit
from samples.models import Customer, Result, Sample


class ReportQuerySet(models.QuerySet["Report"]):
    def current(self) -> "ReportQuerySet":
        return self.filter(ending__isnull=True)

    def for_listing(self) -> "ReportQuerySet":
        """With what `status` and `open_nonconformities` need, and without the large columns."""
        return self.select_related("ending", "customer", "nonconformities").defer("particulars", "content")

    def with_samples(self) -> "ReportQuerySet":
        """With what `items`, `replaces` and `replaced_by` need."""
        items = ReportedSample.objects.select_related("sample").order_by("sample_id")
        others = Report.objects.only("number", "replaces")
        return self.prefetch_related(
            models.Prefetch("items", items),
            models.Prefetch("replaces", others),
            models.Prefetch("replaced_by", others),
        )


class Report(Record):
    """An issued test report. It never changes: a `ReportEnding` says that it is no longer valid."""

    class Status(models.TextChoices):
        CURRENT = "current", _("Current")
        REPLACED = "replaced", _("Replaced")
        WITHDRAWN = "withdrawn", _("Withdrawn")

    number = models.CharField(_("number"), max_length=16, unique=True)
    customer = models.ForeignKey(Customer, models.PROTECT, related_name="reports", verbose_name=_("customer"))
    issued_at = models.DateTimeField(_("issued"))
    issued_by = models.ForeignKey(
        User, models.PROTECT, related_name="+", db_index=False, verbose_name=_("issued by")
    )
    replaces = models.OneToOneField(
        "self", models.PROTECT, null=True, related_name="replaced_by", verbose_name=_("replaces")
    )

    language = models.CharField(_("language"), max_length=8, choices=settings.LANGUAGES)
    unit = models.CharField(_("unit"), max_length=8, choices=ValueUnit, blank=True)
    with_all_values = models.BooleanField(_("with every value on every basis"))
    with_conformity = models.BooleanField(_("with statements of conformity"))
    with_sheet = models.BooleanField(_("with the calculation sheet"))

    # What was stated, in no language: an amendment is compared with it.
    particulars = models.JSONField(_("particulars"))
    # The same, worded and formatted. The HTML and the PDF lay it out.
    content = models.JSONField(_("content"))
    logo = models.ForeignKey(
        StoredFile, models.PROTECT, null=True, related_name="+", db_index=False, verbose_name=_("logo")
    )
    pdf = models.ForeignKey(
        StoredFile, models.PROTECT, related_name="+", db_index=False, verbose_name=_("PDF")
    )
    sha256 = models.CharField(_("SHA-256 of the PDF"), max_length=64)
    is_sealed = models.BooleanField(_("sealed"))
    chain_head = models.CharField(_("head of the audit chain"), max_length=100, blank=True)

    public_key = models.CharField(_("key of the public page"), max_length=32, unique=True)
    entry_key = models.UUIDField(null=True, unique=True, editable=False)  # a form sent twice issues once

    objects = ReportQuerySet.as_manager()

    class Meta:
        verbose_name = _("report")
        constraints = [
            Audited(ignored=["entry_key"], digested=["particulars", "content", "public_key"]),
            Immutable(),
        ]
        indexes = [
            models.Index(fields=["updated_at"], name="report_by_change"),
            GinIndex(OpClass(Upper("number"), "gin_trgm_ops"), name="report_number_text"),
        ]

    def __str__(self) -> str:
        return self.number

    def get_absolute_url(self) -> str:
        return reverse("reports:report", args=[self.pk])

    @property
    def public_url(self) -> str:
        return settings.JOULEBOOK_URL + reverse("reports:verify", args=[self.public_key])

    @property
    def status(self) -> "Report.Status":
        return self.Status(self.ending.status) if hasattr(self, "ending") else self.Status.CURRENT

    @property
    def sample_numbers(self) -> list[str]:
        return [item.sample.number for item in self.items.all()]

    @property
    def tone(self) -> str:
        return {self.Status.CURRENT: "good", self.Status.REPLACED: "warn"}.get(self.status, "bad")

    @property
    def is_current(self) -> bool:
        return self.status == self.Status.CURRENT

    @property
    def open_nonconformities(self) -> list[int]:
        return self.nonconformities.ids if hasattr(self, "nonconformities") else []

    @property
    def last_changed_at(self) -> datetime:
        """Its own row never changes, but it can end, be mailed or get a nonconformity."""
        beside = [getattr(self, name) for name in ("ending", "nonconformities") if hasattr(self, name)]
        return max(each.updated_at for each in (self, *beside, *self.mailings.all()))


class ReportedSampleQuerySet(models.QuerySet["ReportedSample"]):
    def current(self) -> "ReportedSampleQuerySet":
        """A sample has at most one of these."""
        return self.filter(report__ending__isnull=True)


def _statement(judged: dict[str, Any]) -> str:
    from reports.display.document.conformity import statement_text  # that package imports the models

    return statement_text(judged)


class ReportedSample(Record):
    """A sample in a report: the result and signature relied on, and each value printed.

    A value has `kind`, `basis`, the unrounded `j_g` and `expanded_uncertainty_j_g`, `coverage_factor`,
    and `value` and `expanded_uncertainty` as printed in `unit`.
    """

    report = models.ForeignKey(
        Report, models.PROTECT, related_name="items", db_index=False, verbose_name=_("report")
    )
    sample = models.ForeignKey(Sample, models.PROTECT, related_name="report_items", verbose_name=_("sample"))
    result = models.ForeignKey(
        Result, models.PROTECT, related_name="+", db_index=False, verbose_name=_("result")
    )
    signature = models.ForeignKey(
        Signature, models.PROTECT, related_name="+", db_index=False, verbose_name=_("signature")
    )
    values = models.JSONField(_("values"))
    conformity = models.JSONField(_("statements of conformity"), default=list)

    tellers = {"conformity": _statement}

    objects = ReportedSampleQuerySet.as_manager()

    class Meta:
        verbose_name = _("reported sample")
        constraints = [
            Audited(digested=["values"]),
            Immutable(),
            models.UniqueConstraint(fields=["report", "sample"], name="reports_sample_once_per_report"),
        ]

    def __str__(self) -> str:
        return f"{self.report}: {self.sample}"


class ReportEnding(Record):
    """That a report was replaced or withdrawn, by whom and why."""

    report = models.OneToOneField(Report, models.PROTECT, related_name="ending", verbose_name=_("report"))
    status = models.CharField(_("status"), max_length=16, choices=Report.Status.choices[1:])
    ended_at = models.DateTimeField(_("when"))
    by = models.ForeignKey(User, models.PROTECT, related_name="+", db_index=False, verbose_name=_("by"))
    reason = models.TextField(_("reason"))

    class Meta:
        verbose_name = _("end of a report")
        constraints = [Audited(), Immutable()]
        indexes = [models.Index(fields=["updated_at"], name="report_ending_by_change")]

    def __str__(self) -> str:
        return f"{self.report}: {self.get_status_display()}"
