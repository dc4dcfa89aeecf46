"""Which fuel runs a failed check puts in doubt."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from django.db.models import Exists, OuterRef, Q, QuerySet

from calibration.quality.models import CheckRun
from calibration.quality.models.checks import BULKY
from lab.models import AuditEntry
from samples.models import Run, Sample


@dataclass(frozen=True)
class Period:
    """From the last good check before a failed one to the end of its lock-out. None is an open end."""

    good_check: CheckRun | None
    since: datetime | None
    until: datetime | None
    runs: Q


def period_in_doubt(failed: CheckRun) -> Period:
    equipment = Q(calorimeter=failed.calorimeter_id, bomb=failed.bomb_id)
    before = Q(fired_at__lt=failed.fired_at) | Q(fired_at=failed.fired_at, id__lt=failed.pk)
    good = _surely_dated(CheckRun.objects.filter(equipment, before).good(), failed).last()
    since, until = good.fired_at if good else None, failed.lockout.ended_at if failed.lockout else None
    runs = equipment & (Q(fired_at__gte=since) if since else Q(fired_at__isnull=False))
    return Period(good, since, until, runs & (Q(fired_at__lt=until) if until else Q()))


def _surely_dated(checks: QuerySet[CheckRun], failed: CheckRun) -> QuerySet[CheckRun]:
    """One that was entered once the failure was known, or whose time was corrected, clears no run."""
    corrections = AuditEntry.objects.filter(
        table_name=CheckRun._meta.db_table, record_id=OuterRef("pk"), old_values__has_key="fired_at"
    )
    known_at = failed.lockout.created_at if failed.lockout else failed.updated_at
    return checks.filter(~Exists(corrections.exclude(old_values__fired_at=None)), created_at__lte=known_at)


def failed_checks_touching(samples: Sequence[Sample]) -> list[CheckRun]:
    """Those that failed after a run under the same calibration, with no good check between.

    For callers of release 0.1. The pages show nonconformities instead.
    """
    runs = Run.objects.filter(sample__in=samples, discarded="")
    failed = CheckRun.objects.filter(
        verdict=CheckRun.Verdict.FAILED, calibration__in=runs.values("calibration")
    )
    return [
        check
        for check in failed.select_related("lockout").defer(*BULKY).order_by("id")
        if runs.filter(period_in_doubt(check).runs, calibration=check.calibration_id).exists()
    ]
