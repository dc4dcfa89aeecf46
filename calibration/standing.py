"""Which calibration applies to a firing, and what stands against using it. Dates alone decide."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime
from typing import Any

from django.db.models import QuerySet, Subquery, Value
from django.db.models.functions import Coalesce
from django.dispatch import Signal

from calibration import objections
from calibration.dates import now
from calibration.dues import LatestEvents, bomb_dues, latest_events
from calibration.models import Bomb, Calibration, Calorimeter, EquipmentEvent, Lockout
from calorimetry import Finding, months_after
from lab.methods import LabMethod
from lab.models import Laboratory

Status = Calibration.Status

# Send it with `bomb_ids`, inside the transaction, whenever the answer for those bombs may have changed.
standing_changed = Signal()


@dataclass(frozen=True)
class Standing:
    """With an error among its findings, `calibration` gives no more than a provisional figure."""

    calibration: Calibration | None
    findings: list[Finding]

    @property
    def is_fit(self) -> bool:
        return all(finding.severity != "error" for finding in self.findings)


def standing(calorimeter: Calorimeter, bomb: Bomb, method: LabMethod, fired_at: datetime) -> Standing:
    """Four small queries, and one more where no calibration applies."""
    day = Laboratory.current().day_of(fired_at)
    events = latest_events(calorimeter.pk, bomb.pk, fired_at)
    of_pair = Calibration.objects.filter(calorimeter=calorimeter.pk, bomb=bomb.pk).defer("output")
    recent = _recent(of_pair, method, fired_at, day)
    if calibration := _governing(recent, method):
        findings = list(_against(calibration, recent, events, method, day))
    else:
        calibration, findings = _provisional(of_pair, day), [objections.missing(method)]
    lockouts = Lockout.objects.filter(calorimeter=calorimeter.pk, bomb=bomb.pk, started_at__lte=fired_at)
    if lockouts.exclude(ended_at__lte=fired_at).exists():
        findings.append(objections.locked_out())
    findings += [objections.bomb_overdue(due) for due in bomb_dues(bomb, fired_at, events) if due.bars_use]
    return Standing(calibration, findings)


def before_filling(bomb: Bomb, method: LabMethod | None) -> list[dict[str, Any]]:
    """What an analyst should know now. Without a method, for benzoic acid, only the bomb's state matters."""
    if method:
        findings = standing(bomb.calorimeter, bomb, method, now()).findings
    else:
        findings = [objections.bomb_overdue(due) for due in bomb_dues(bomb, now()) if due.bars_use]
    return [finding.as_dict() for finding in findings]


def due_on(calibration: Calibration, method: LabMethod) -> date:
    """An accepted calibration's last day under one method, whose interval may be shorter than its own."""
    assert calibration.valid_from
    by_method = months_after(calibration.valid_from, method.rules.limits.recalibration_months)
    return min(calibration.due_on or by_method, by_method)


def follows(event: EquipmentEvent, moment: datetime, calibration: Calibration) -> bool:
    """Whether an event came after that moment of a series. In the same second, the order of entry decides."""
    return (event.happened_at, event.created_at) > (moment, calibration.created_at)


def _recent(
    of_pair: QuerySet[Calibration], method: LabMethod, moment: datetime, day: date
) -> list[Calibration]:
    """The closed series finished by that moment, newest first, back to one that surely applied once."""
    accepted = of_pair.filter(status=Status.ACCEPTED, accepted_for__contains=[method.key], valid_from__lt=day)
    since = Coalesce(Subquery(accepted.order_by("-valid_from").values("valid_from")[:1]), Value(date.min))
    closed = of_pair.filter(valid_from__gte=since, valid_from__lte=day).exclude(status=Status.OPEN)
    finished = [
        (series.starts_at, series.pk, series)
        for series in closed.select_related("reference_material")
        if series.starts_at and series.starts_at <= moment
    ]
    return [series for *_, series in sorted(finished, reverse=True)]


def _governing(recent: list[Calibration], method: LabMethod) -> Calibration | None:
    """The newest one accepted for the method, even if it has been withdrawn since.

    Withdrawing one does not revive the one that it superseded. It gives way only to one signed after
    the withdrawal, such as the same series entered again with its true date.
    """
    withdrawn = None
    for series in recent:
        if method.key not in series.accepted_for:
            continue
        if series.status == Status.WITHDRAWN:
            withdrawn = withdrawn or series
        elif series.status == Status.ACCEPTED and (not withdrawn or _signed_after(series, withdrawn)):
            return series
    return withdrawn


def _signed_after(series: Calibration, withdrawn: Calibration) -> bool:
    return bool(series.accepted_at and withdrawn.closed_at and series.accepted_at > withdrawn.closed_at)


def _against(
    calibration: Calibration, recent: list[Calibration], events: LatestEvents, method: LabMethod, day: date
) -> Iterator[Finding]:
    assert calibration.starts_at
    if calibration.status == Status.WITHDRAWN:
        yield objections.withdrawn(calibration)
    if (lot := calibration.reference_material) and lot.recalled_at:
        yield objections.lot_recalled(calibration, lot)
    changes = [e for e in events.values() if e.is_change and follows(e, calibration.starts_at, calibration)]
    if changes:
        yield objections.ended(calibration, max(changes, key=lambda event: event.happened_at))
    elif day > (last_day := due_on(calibration, method)):
        yield objections.expired(last_day)
    if recent[0].status == Status.FAILED and not recent[0].is_existing:
        yield objections.newer_failed(recent[0])


def _provisional(of_pair: QuerySet[Calibration], day: date) -> Calibration | None:
    """The pair's series nearest in time that has an ε and has not been rejected."""
    usable = of_pair.filter(status__in=[Status.OPEN, Status.ACCEPTED], summary__isnull=False)
    return min(usable.order_by("-id"), key=lambda series: abs((series.valid_from or day) - day), default=None)
