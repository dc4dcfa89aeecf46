"""Recording checks. Every writer locks the bomb first, so that its checks are judged one by one."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from calibration.dates import now
from calibration.models import Bomb, ReferenceMaterial
from calibration.quality.models import CheckRun
from calibration.quality.selectors.bombs import usual_method
from calibration.quality.selectors.verdicts import judge
from calibration.services.firings import enter, save_firing
from calibration.services.materials import require_usable
from calorimetry import InputError
from lab.display.messages import refusing_impossible_input
from lab.entered_values import require_reason
from lab.errors import Refused
from lab.methods import get_method
from lab.models import Laboratory, User
from lab.roles import Permission
from lab.services import change, lock, require, required, service

from .lockouts import settle_lockouts

_OWN_FIELDS = ("reference_material_id", "purpose", "method", "moisture_analysis_pct")


@service(Permission.RECORD)
def record_check(*, by: User, bomb: Bomb, **fields: Any) -> CheckRun:
    """`fields` are the model's, and the keys of `OBSERVATIONS`. With only a mass, it is weighed."""
    bomb = lock(bomb)
    if fields.get("entry_key") and (same := CheckRun.objects.filter(entry_key=fields["entry_key"]).first()):
        return same
    return _save(drafted_check(by, bomb, fields))


@service(Permission.RECORD)
def update_check(
    check: CheckRun, *, by: User, revision: int | None = None, reason: str = "", **changes: Any
) -> CheckRun:
    """Finish a weighed check, or correct one. It is judged again; later checks keep their verdicts."""
    check = _lock(check, by, revision)
    for name in ("bomb", "calorimeter"):
        if (changes.pop(name, None) or getattr(check, name)) != getattr(check, name):
            raise ValidationError({name: _("A check stays with its bomb. Discard it and record it again.")})
    before = {name: getattr(check, name) for name in _OWN_FIELDS}
    enter_check(check, changes, reason)
    require_reason(before, vars(check), reason)
    return _save(check)


@service(Permission.RECORD)
def discard_check(check: CheckRun, *, by: User, reason: str) -> CheckRun:
    """For soot, a leak, or a check entered in error. It stays on record, but leaves the chart."""
    check = _lock(check, by)
    check.discarded = required(reason)
    judge(check)
    return _save(check)


@service(Permission.APPROVE)
def record_cause(check: CheckRun, *, by: User, reason: str, revision: int | None = None) -> CheckRun:
    """Why a check failed. The calorimeter and bomb return to service once a later check has passed too.

    `revision` is that of its lock-out, which holds the cause.
    """
    check = _lock(check, by)
    if not (check.failed and check.lockout):
        raise Refused(_("This check did not fail."))
    change(lock(check.lockout, revision), {"cause": required(reason)})
    check.cause_recorded_at = check.cause_recorded_at or now()
    return _save(check)


def judge_waiting_checks(bomb_ids: Collection[int]) -> None:
    """Those that had no calibration to be judged by. A verdict, once given, never changes by itself."""
    waiting = CheckRun.objects.filter(bomb__in=bomb_ids, verdict=CheckRun.Verdict.UNJUDGED, calibration=None)
    _judge_again(waiting)


def judge_checks_of(lot: ReferenceMaterial) -> None:
    """After a correction of its certificate. Their bombs are locked."""
    _judge_again(lot.checks.filter(discarded="", calibration__isnull=False))


def drafted_check(by: User, bomb: Bomb, fields: Mapping[str, Any]) -> CheckRun:
    """A validated and judged check that is not saved."""
    check = CheckRun(analyst=by, method=fields.get("method") or usual_method(bomb))
    enter_check(check, {**fields, "bomb": bomb})
    return check


def enter_check(check: CheckRun, fields: Mapping[str, Any], reason: str = "") -> None:
    before = (check.reference_material_id, check.fired_at)
    method = get_method(fields.get("method") or check.method)
    enter(check, method, {**fields, "method": method.key}, reason)
    if before != (check.reference_material_id, check.fired_at):
        require_usable(check.reference_material, Laboratory.current().day_of(check.fired_at or now()))
    if check.is_benzoic_acid and check.moisture_analysis_pct is not None:
        raise ValidationError({"moisture_analysis_pct": _("Leave this empty for benzoic acid.")})
    with refusing_impossible_input():
        judge(check)
    if check.purpose == CheckRun.Purpose.RANGE and not (check.is_benzoic_acid and check.range_end_g):
        raise ValidationError(
            {"purpose": _("A range check burns 0.6 to 0.8 g or 1.2 to 1.4 g of benzoic acid.")}
        )


def _judge_again(checks: QuerySet[CheckRun]) -> None:
    judged = set()
    for check in checks.select_for_update(no_key=True).order_by("fired_at", "id"):
        with suppress(InputError):  # it waits for its correction, and must not hold up the other change
            judge(check)
            if check.calibration:
                check.save()
                judged.add((check.calorimeter_id, check.bomb_id))
    for calorimeter_id, bomb_id in judged:
        settle_lockouts(calorimeter_id, bomb_id)


def _lock(check: CheckRun, by: User, revision: int | None = None) -> CheckRun:
    lock(check.bomb)
    check = lock(check, revision)
    if check.discarded:
        raise Refused(_("This check has been discarded."))
    if check.failed:  # or whoever burned it could lift the lock-out alone
        require(by, Permission.APPROVE)
    return check


def _save(check: CheckRun) -> CheckRun:
    save_firing(check)
    settle_lockouts(check.calorimeter_id, check.bomb_id)
    check.refresh_from_db()
    return check
