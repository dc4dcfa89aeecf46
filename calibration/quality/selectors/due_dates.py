"""What falls due, and how near it is. Calculated from dates each time, so it holds without the scheduler."""

from collections.abc import Iterator
from datetime import date, datetime, timedelta
from itertools import groupby
from typing import Any

from calibration.balances.selectors.due_dates import dues_in_use
from calibration.models import Bomb, Calibration, Calorimeter, ReferenceMaterial
from calibration.quality.models import CheckRun, Reminder
from calibration.quality.models.reminders import Duty
from calibration.selectors.inspections import Due
from calibration.selectors.validity import due_on
from calorimetry import months_after
from lab.methods import LabMethod
from lab.models import Laboratory

Stage = Reminder.Stage

DAYS_AHEAD = {Stage.DUE: 0, Stage.NEAR: 7, Stage.EARLY: 30}
FIRINGS_AHEAD = {Stage.OVERDUE: 0, Stage.NEAR: 25, Stage.EARLY: 100}


def stage_by_date(due: date, today: date, since: date | None = None) -> str:
    """Empty while it is far off.

    A stage that would begin as soon as the duty was last met, `since`, is left out: a monthly check
    gets no warning thirty days ahead.
    """
    days_left = (due - today).days
    if days_left < 0:
        return Stage.OVERDUE
    for stage, ahead in DAYS_AHEAD.items():
        if days_left <= ahead and not (ahead and since and (due - since).days <= ahead + 1):
            return stage
    return ""


def recalibrations(
    bomb: Bomb, calibration: Calibration, methods: list[LabMethod], today: date
) -> Iterator[Reminder]:
    """One for the calibration, and one more for methods under which it lapses sooner."""
    accepted = sorted((due_on(calibration, m), str(m)) for m in methods if m.key in calibration.accepted_for)
    for day, lapsing in groupby(accepted, key=lambda each: each[0]):
        only_for = "" if day == accepted[-1][0] else ", ".join(name for _, name in lapsing)
        stage = stage_by_date(day, today, calibration.valid_from)
        yield _of_bomb(
            bomb, Duty.RECALIBRATION, f"{calibration.pk}/{day}", stage, due_on=day, only_for=only_for
        )


def cut_short(bomb: Bomb, calibration: Calibration) -> Reminder:
    """For a calibration that was withdrawn, or that a change of equipment or a recall ended."""
    return _of_bomb(bomb, Duty.RECALIBRATION, calibration.pk, Stage.OVERDUE)


def check_due_on(calorimeter: Calorimeter, since: date) -> date:
    days = calorimeter.check_interval_days
    return since + timedelta(days) if days else months_after(since, 1)


def routine_check(bomb: Bomb, calibration: Calibration, last: CheckRun | None, today: date) -> Reminder:
    """Counted from the last check, or from the calibration if that is later."""
    assert calibration.valid_from
    since = max(calibration.valid_from, _day(last.fired_at) if last else date.min)
    due = check_due_on(bomb.calorimeter, since)
    return _of_bomb(bomb, Duty.CHECK, due, stage_by_date(due, today, since), due_on=due)


def failed_check(bomb: Bomb, check: CheckRun) -> Reminder:
    return _of_bomb(bomb, Duty.FAILED_CHECK, check.pk, Stage.OVERDUE, due_on=_day(check.fired_at))


def inspection(due: Due, calorimeter: Calorimeter, bomb: Bomb | None, today: date) -> Reminder:
    if due.overdue:
        stage: str = Stage.OVERDUE
    elif due.due_on:
        stage = stage_by_date(due.due_on, today, _day(due.last.happened_at) if due.last else None)
    else:
        stage = next(
            (stage for stage, ahead in FIRINGS_AHEAD.items() if (due.firings_left or 0) <= ahead), ""
        )
    return Reminder(
        key=f"{due.kind}/{(bomb or calorimeter).pk}/{due.last.pk if due.last else ''}/{due.due_on or ''}",
        duty=due.kind,
        stage=stage,
        calorimeter=calorimeter,
        bomb=bomb,
        due_on=due.due_on,
        firings_left=due.firings_left,
    )


def expiring_lots(today: date) -> list[Reminder]:
    return [
        Reminder(
            key=f"{Duty.LOT}/{lot.pk}/{lot.expires_on}",
            duty=Duty.LOT,
            stage=stage_by_date(lot.expires_on, today),
            reference_material=lot,
            due_on=lot.expires_on,
        )
        for lot in ReferenceMaterial.objects.filter(in_use=True, recalled_at=None)
        if lot.expires_on
    ]


def balances_and_ovens(today: date) -> list[Reminder]:
    return [
        Reminder(
            key=due.key,
            duty=due.duty,
            stage=stage_by_date(due.due_on, today, due.since),
            balance=due.balance,
            oven=due.oven,
            due_on=due.due_on,
        )
        for due in dues_in_use()
    ]


def _of_bomb(bomb: Bomb, duty: Duty, occasion: object, stage: str, **fields: Any) -> Reminder:
    key = f"{duty}/{bomb.pk}/{occasion}"
    return Reminder(key=key, duty=duty, stage=stage, calorimeter=bomb.calorimeter, bomb=bomb, **fields)


def _day(moment: datetime | None) -> date:
    assert moment
    return Laboratory.current().day_of(moment)
