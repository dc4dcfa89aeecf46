"""Nonconformities that open by themselves, in the transaction of the event that causes them."""

from collections.abc import Collection, Mapping
from datetime import datetime
from typing import Any

from django.db import transaction
from django.db.models import Exists, OuterRef

from calibration.balances.models import BalanceCheck
from calibration.balances.selectors.checks import doubtful_period
from calibration.models import Calibration, EquipmentEvent, ReferenceMaterial
from calibration.quality.models import CheckRun
from calibration.quality.models.checks import BULKY
from calibration.selectors.validity import follows
from calibration.services.locking import lock_bombs
from lab.audit.context import acting
from lab.events import Event
from lab.services import assign, lock
from qa.models import Comparison, Nonconformity
from qa.selectors.affected import Doubt, doubts_of
from samples.selectors.failed_checks import period_in_doubt

from . import listing

Kind = Nonconformity.Kind


def follow_checks(bomb_ids: Collection[int]) -> None:
    """Make the nonconformities of these locked bombs agree with their checks."""
    ever_failed = CheckRun.objects.filter(bomb__in=bomb_ids, lockout__isnull=False)
    checks = list(ever_failed.select_related("lockout").defer(*BULKY).order_by("id"))
    known = {each.failed_check_id: each for each in Nonconformity.objects.filter(failed_check__in=checks)}
    for check in checks:
        nonconformity = known.get(check.pk)
        if check.failed:
            _follow_failed_check(check, nonconformity)
        elif nonconformity and not nonconformity.source_retracted:
            # A discarded check is a warning at review. A report that has gone out has no reviewer left.
            _retract(nonconformity, keep_reports=check.verdict not in CheckRun.PASSING)


def follow_balance(balance_id: int) -> None:
    """Make the nonconformities of this locked balance agree with its checks."""
    checks = list(BalanceCheck.objects.filter(balance=balance_id, passed=False).order_by("id"))
    known = {each.balance_check_id: each for each in Nonconformity.objects.filter(balance_check__in=checks)}
    for check in checks:
        nonconformity = known.get(check.pk)
        if check.voided:
            if nonconformity and not nonconformity.source_retracted:
                _retract(nonconformity)
            continue
        since, until = doubtful_period(check)
        if nonconformity:
            _move_period(nonconformity, since, until)
        else:
            scope = {"balance_id": balance_id, "since": since, "until": until}
            listing.start(Nonconformity(kind=Kind.BALANCE_CHECK, balance_check=check, **scope))


@transaction.atomic
def open_for_earlier_checks() -> None:
    """For checks that failed under a release without nonconformities."""
    has_one = Exists(Nonconformity.objects.filter(failed_check=OuterRef("pk")))
    missing = CheckRun.objects.filter(~has_one, verdict=CheckRun.Verdict.FAILED)
    if bomb_ids := set(missing.values_list("bomb", flat=True)):
        with acting(via_name="upgrade"):
            follow_checks(lock_bombs(bomb_ids))


def open_for_withdrawal(calibration: Calibration) -> None:
    scope = {"calibration": calibration, "calibration_ids": [calibration.pk]}
    listing.start(
        Nonconformity(kind=Kind.CALIBRATION_WITHDRAWN, description=calibration.closed_because, **scope)
    )


def open_for_recall(lot: ReferenceMaterial) -> None:
    scope = {
        "lot": lot,
        "calibration_ids": _ids(lot.calibrations.exclude(accepted_for=[]).only("id", "reference_material")),
    }
    listing.start(Nonconformity(kind=Kind.LOT_RECALLED, description=lot.recalled_because, **scope))
    # Its checks no longer count as good, so the period before a failed one may have grown.
    follow_checks(lock_bombs(lot.checks.values_list("bomb", flat=True)))


def open_for_correction(
    lot: ReferenceMaterial, before: Mapping[str, Any], reason: str, calibrations: Collection[Calibration]
) -> None:
    """Only where the correction bears on a calibration, or on what a report says of it."""
    before_j_g = ReferenceMaterial(certificate=before["certificate"]).certified.get("benzoic_acid_j_g")
    factor = lot.certified["benzoic_acid_j_g"] / before_j_g if before_j_g else None
    if not lot.differences_from(before["certificate"]) and before["lot"] == lot.lot:
        calibrations = [each for each in calibrations if each.valid_from and lot.has_expired(each.valid_from)]
    if calibrations:
        scope = {"lot": lot, "calibration_ids": _ids(calibrations), "correction_factor": factor}
        listing.start(Nonconformity(kind=Kind.LOT_CORRECTED, description=reason, **scope))


def open_for_late_change(event: EquipmentEvent, bomb_ids: Collection[int]) -> None:
    """Over the fuel runs after the change that were calculated under a calibration from before it."""
    accepted = Calibration.objects.filter(calorimeter=event.calorimeter_id, bomb__in=bomb_ids).exclude(
        accepted_for=[]
    )
    ended = [
        each for each in accepted.defer("output") if each.starts_at and follows(event, each.starts_at, each)
    ]
    scope = {"event": event, "since": event.happened_at, "calibration_ids": _ids(ended)}
    nonconformity = Nonconformity(kind=Kind.LATE_CHANGE, description=event.notes, **scope)
    if doubts_of(nonconformity):
        listing.start(nonconformity)


def open_for_proficiency_test(test: Comparison) -> None:
    factor = test.theirs_j_g / test.ours_j_g
    nonconformity = Nonconformity(kind=Kind.PROFICIENCY_TEST, proficiency_test=test, correction_factor=factor)
    listing.start(nonconformity, {test.sample_id: Doubt()})


def retract(**source: Any) -> None:
    """The record that opened a nonconformity was entered in error, and has been voided."""
    for nonconformity in Nonconformity.objects.filter(source_retracted=False, **source):
        _retract(nonconformity)


def _follow_failed_check(check: CheckRun, nonconformity: Nonconformity | None) -> None:
    assert check.lockout
    period = period_in_doubt(check)
    found_j_g, certified_j_g = check.found_j_g or 0, check.certified_j_g
    fields = {"correction_factor": certified_j_g / found_j_g if certified_j_g and found_j_g > 0 else None}
    if nonconformity:
        cause = nonconformity.cause or check.lockout.cause
        _move_period(nonconformity, period.since, period.until, cause=cause, **fields)
        return
    scope = {"calorimeter_id": check.calorimeter_id, "bomb_id": check.bomb_id, "failed_check": check}
    scope |= {"since": period.since, "until": period.until}
    listing.start(Nonconformity(kind=Kind.FAILED_CHECK, cause=check.lockout.cause, **scope, **fields))


def _move_period(
    nonconformity: Nonconformity, since: datetime | None, until: datetime | None, **fields: Any
) -> None:
    """Its start never moves forward: a good check entered afterwards must not clear what was in doubt."""
    since = min(since, nonconformity.since) if since and nonconformity.since else None
    fields |= {"since": since, "until": until, "source_retracted": False}
    changes = {name: value for name, value in fields.items() if getattr(nonconformity, name) != value}
    if not changes:
        return
    assign(nonconformity, changes)
    may_have_grown = changes.keys() & {"since", "until", "source_retracted"}
    nonconformity = listing.refresh(nonconformity) if may_have_grown else lock(nonconformity)
    assign(nonconformity, changes)
    if "source_retracted" in changes and not nonconformity.is_open:
        listing.reopen(nonconformity)
        listing.tell(Event.NONCONFORMITY_OPENED, nonconformity, [])
    nonconformity.save()


def _retract(nonconformity: Nonconformity, *, keep_reports: bool = False) -> None:
    undecided = nonconformity.items.undecided()
    if keep_reports:
        undecided = undecided.exclude(report__isnull=False, report__ending__isnull=True)
    nonconformity = listing.remove(nonconformity, undecided)
    nonconformity.source_retracted = True
    nonconformity.save()


def _ids(records: Any) -> list[int]:
    return sorted(record.pk for record in records)
