"""A failed check puts its bomb out of service until the cause is recorded and a later check has passed."""

from datetime import datetime

from django.conf import settings
from django.db.models import Q

from calibration.models import Lockout
from calibration.quality.models import CheckRun
from calibration.quality.tasks import remind
from calibration.selectors.validity import standing_changed
from lab.events import Event, announce
from lab.ops.queue import enqueue


def settle_lockouts(calorimeter_id: int, bomb_id: int) -> None:
    """Make the lock-outs agree with the checks, however late or out of order those were entered."""
    checks = CheckRun.objects.of_pair(calorimeter_id, bomb_id)
    concerned = checks.filter(Q(verdict=CheckRun.Verdict.FAILED) | Q(lockout__isnull=False))
    for check in concerned.select_related("lockout"):
        _settle(check)
    standing_changed.send(sender=CheckRun, bomb_ids=[bomb_id])  # any check bears on the release of samples


def clearing_check(failed: CheckRun) -> CheckRun | None:
    """The first that passed after it. A range check clears only a range check."""
    later = Q(fired_at__gt=failed.fired_at) | Q(fired_at=failed.fired_at, id__gt=failed.pk)
    passed = CheckRun.objects.of_pair(failed.calorimeter_id, failed.bomb_id).judged()
    purposes = {CheckRun.Purpose.ROUTINE, failed.purpose}
    return passed.filter(later, verdict__in=CheckRun.PASSING, purpose__in=purposes).first()


def _settle(check: CheckRun) -> None:
    lockout = check.lockout or Lockout(calorimeter_id=check.calorimeter_id, bomb_id=check.bomb_id)
    was_void = not lockout.pk or lockout.started_at == lockout.ended_at
    # A failure that was corrected or discarded leaves a lock-out of no length.
    period = (check.fired_at, _lifted_at(check)) if check.failed else (lockout.started_at,) * 2
    if lockout.pk and period == (lockout.started_at, lockout.ended_at):
        return
    assert period[0]
    lockout.started_at, lockout.ended_at = period[0], period[1]
    lockout.save()
    if not check.lockout:
        check.lockout = lockout
        check.save(update_fields=["lockout"])
    if check.failed and was_void:
        _announce(check)


def _lifted_at(failed: CheckRun) -> datetime | None:
    if failed.cause_recorded_at and (cleared := clearing_check(failed)) and cleared.fired_at:
        return max(failed.cause_recorded_at, cleared.fired_at)
    return None


def _announce(check: CheckRun) -> None:
    assert check.fired_at
    data = {
        "id": check.pk,
        "calorimeter": check.calorimeter_id,
        "bomb": check.bomb_id,
        "fired_at": check.fired_at.isoformat(),
        "deviation_j_g": check.deviation_j_g,
        "findings": [finding["code"] for finding in check.findings if finding["severity"] == "error"],
        "url": settings.JOULEBOOK_URL + check.get_absolute_url(),
    }
    announce(Event.CHECK_FAILED, data)
    enqueue(remind)
