"""The results that a failed check, a withdrawn calibration or a recalled lot affects."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import Any

from django.db.models import Count, Q, QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from calibration.models import Calibration, ReferenceMaterial
from calibration.quality.models import CheckRun
from lab.errors import Refused
from reports.models import ReportedSample
from samples.models import Customer, Run, Sample
from samples.selectors.failed_checks import period_in_doubt

Cause = CheckRun | Calibration | ReferenceMaterial
CAUSES: dict[str, type[Cause]] = {"check": CheckRun, "calibration": Calibration, "lot": ReferenceMaterial}
REOPENED = (Sample.Status.IN_PROGRESS, Sample.Status.SUBMITTED, Sample.Status.APPROVED)


@dataclass(frozen=True)
class Impact:
    """The fuel runs in doubt, with their samples, reports and customers."""

    cause: Cause
    touched: Q
    pairs: Q  # of calibrations
    good_checks: list[CheckRun]
    since: datetime | None = None
    until: datetime | None = None

    @property
    def runs(self) -> QuerySet[Run]:
        return Run.objects.filter(self.touched, discarded="")

    @property
    def samples(self) -> QuerySet[Sample]:
        return Sample.objects.filter(pk__in=self.runs.values("sample")).exclude(status=Sample.Status.VOIDED)

    @property
    def other_calibrations(self) -> QuerySet[Calibration]:
        """Those to compare with, newest first. One that is still open may serve for a first look."""
        usable = Q(status__in=[Calibration.Status.ACCEPTED, Calibration.Status.OPEN], summary__isnull=False)
        others = Calibration.objects.filter(self.pairs, usable, reference_material__recalled_at=None)
        return others.select_related("bomb", "calorimeter").defer("output").order_by("-id")

    @cached_property
    def customers(self) -> list[dict[str, Any]]:
        """Each with its counts of runs, samples and current reports."""
        runs = self.runs.exclude(sample__status=Sample.Status.VOIDED).values_list("sample__customer")
        counts = {pk: rest for pk, *rest in runs.annotate(Count("id"), Count("sample", distinct=True))}
        items = ReportedSample.objects.current().filter(sample__in=self.runs.values("sample"))
        reports = dict(items.values_list("sample__customer").annotate(Count("report", distinct=True)))
        return [
            {
                "customer": customer,
                "runs": counts[pk][0],
                "samples": counts[pk][1],
                "reports": reports.get(pk, 0),
            }
            for pk, customer in Customer.objects.order_by("name").in_bulk(counts).items()
        ]

    @property
    def totals(self) -> dict[str, int]:
        sums = {name: sum(row[name] for row in self.customers) for name in ("runs", "samples", "reports")}
        return sums | {"customers": len(self.customers)}


def find_cause(kind: str, pk: int) -> Any:
    if kind not in CAUSES:
        raise Http404
    return get_object_or_404(CAUSES[kind], pk=pk)


def impact_of(cause: Cause, *, since_good_check: bool = False) -> Impact:
    """A failed check casts doubt back to the last good one.

    A calibration or a lot was wrong from the start, so it affects all its runs unless `since_good_check`.
    """
    if isinstance(cause, CheckRun):
        return _of_check(cause)
    calibrations = [cause] if isinstance(cause, Calibration) else list(cause.calibrations.defer("output"))
    touched, pairs, good_checks = Q(pk__in=[]), Q(pk__in=[]), []
    for calibration in calibrations:
        under = runs_under([calibration.pk])
        if good := CheckRun.objects.filter(calibration=calibration).good().last():
            good_checks.append(good)
            under &= Q(fired_at__gte=good.fired_at) if since_good_check else Q()
        touched |= under
        pairs |= Q(calorimeter=calibration.calorimeter_id, bomb=calibration.bomb_id)
    return Impact(cause, touched, pairs & ~Q(pk__in=[series.pk for series in calibrations]), good_checks)


def _of_check(check: CheckRun) -> Impact:
    if not (check.failed and check.lockout):
        raise Refused(_("This check did not fail, so it affects no results."))
    period = period_in_doubt(check)
    pair = Q(calorimeter=check.calorimeter_id, bomb=check.bomb_id)
    good_checks = [period.good_check] if period.good_check else []
    return Impact(check, period.runs, pair, good_checks, period.since, period.until)


def runs_under(calibration_ids: Collection[int]) -> Q:
    """Also the runs that were recalculated under another, while a report of the old result is valid."""
    items = ReportedSample.objects.current().filter(sample__status__in=REOPENED)
    recalculated = [
        run_id
        for run_ids, runs in items.values_list("result__run_ids", "result__case__runs")
        for run_id, run in zip(run_ids, runs, strict=True)
        if run.get("calibration", {}).get("id") in calibration_ids
    ]
    return Q(calibration__in=calibration_ids) | Q(pk__in=recalculated)
