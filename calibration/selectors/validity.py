"""Which calibration applies to a firing, and whether it is valid then. Dates alone decide."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from functools import cache
from typing import Any, NamedTuple

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.dispatch import Signal

from calibration.dates import now
from calibration.models import Bomb, Calibration, Calorimeter, EquipmentEvent, Lockout
from calibration.selectors import findings
from calibration.selectors.certificates import lot_findings
from calibration.selectors.equipment_log import LatestEvents, Logs, events_of
from calibration.selectors.inspections import Due, bomb_dues, dues_of_bombs
from calorimetry import Finding, judge_figures, months_after
from calorimetry.findings import exceeds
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
    bomb_dues: list[Due] = field(default_factory=list, compare=False)
    of_equipment: list[Finding] = field(default_factory=list, compare=False)  # under any calibration

    @property
    def in_force(self) -> Calibration | None:
        """Its calibration, unless that only serves for a provisional figure because none applies."""
        is_missing = any(finding.code == findings.MISSING for finding in self.findings)
        return None if is_missing else self.calibration

    @property
    def is_fit(self) -> bool:
        return all(finding.severity != "error" for finding in self.findings)


class Use(NamedTuple):
    calorimeter: Calorimeter
    bomb: Bomb
    method: LabMethod


def standing(
    calorimeter: Calorimeter,
    bomb: Bomb,
    method: LabMethod,
    fired_at: datetime,
    chosen: Calibration | None = None,
) -> Standing:
    """A calibration `chosen` by hand replaces the one in force, and is judged by the same rules.

    The choice is ignored if that calibration was never accepted for this calorimeter, bomb and method.
    """
    use = Use(calorimeter, bomb, method)
    found = standings([use], fired_at)[0]
    if not (chosen and _of_equipment([chosen], use) and method.key in chosen.accepted_for):
        return found
    in_force = found.in_force
    if chosen == in_force:
        return found
    own = [*_against_choice(chosen, in_force, method, fired_at), findings.chosen_by_hand(chosen, method)]
    return Standing(chosen, own + found.of_equipment, found.bomb_dues, found.of_equipment)


def standings(uses: Sequence[Use], moment: datetime, logs: Logs | None = None) -> list[Standing]:
    """Of several calorimeters and bombs at one moment. Only more methods need more queries."""
    day, bomb_ids = Laboratory.current().day_of(moment), [use.bomb.pk for use in uses]
    logs = logs or Logs([use.calorimeter.pk for use in uses], bomb_ids, moment)
    events = [logs.latest(use.calorimeter.pk, use.bomb.pk) for use in uses]
    dues = dues_of_bombs([(use.bomb, own) for use, own in zip(uses, events, strict=True)], moment)
    locked_out = set(_locked_out(bomb_ids, moment))
    closed = {
        key: _recent([use.bomb.pk for use in uses if use.method.key == key], key, moment, day)
        for key in {use.method.key for use in uses}
    }
    usable = cache(lambda: _usable(bomb_ids))

    found = []
    for use, own_events, own_dues in zip(uses, events, dues, strict=True):
        recent = _of_equipment(closed[use.method.key], use)
        if calibration := _governing(recent, use.method):
            own = list(_against(calibration, recent, own_events, use.method, day))
        else:
            calibration, own = _nearest(_of_equipment(usable(), use), day), [findings.missing(use.method)]
        is_locked = (use.calorimeter.pk, use.bomb.pk) in locked_out
        of_equipment = [findings.locked_out(use.method)] if is_locked else []
        of_equipment += [findings.bomb_overdue(due, use.method) for due in own_dues if due.bars_use]
        found.append(Standing(calibration, own + of_equipment, own_dues, of_equipment))
    return found


def before_filling(bomb: Bomb, method: LabMethod | None) -> list[dict[str, Any]]:
    """What an analyst should know now. Without a method, for benzoic acid, only the bomb's state matters."""
    if method:
        found = standing(bomb.calorimeter, bomb, method, now()).findings
    else:
        found = [findings.bomb_overdue(due) for due in bomb_dues(bomb, now()) if due.bars_use]
    return [finding.as_dict() for finding in found]


def due_on(calibration: Calibration, method: LabMethod) -> date:
    """An accepted calibration's last day under one method, whose interval may be shorter than its own."""
    assert calibration.valid_from
    by_method = months_after(calibration.valid_from, method.rules.limits.recalibration_months)
    return min(calibration.due_on or by_method, by_method)


def follows(event: EquipmentEvent, moment: datetime, calibration: Calibration) -> bool:
    """Whether an event came after that moment of a series. In the same second, the order of entry decides."""
    return (event.happened_at, event.created_at) > (moment, calibration.created_at)


def _locked_out(bomb_ids: list[int], moment: datetime) -> QuerySet[Lockout, tuple[int, int]]:
    lasting = Q(ended_at=None) | Q(ended_at__gt=moment)
    lockouts = Lockout.objects.filter(lasting, bomb__in=bomb_ids, started_at__lte=moment)
    return lockouts.values_list("calorimeter", "bomb")


def _calibrations(bomb_ids: list[int]) -> QuerySet[Calibration]:
    return Calibration.objects.filter(bomb__in=bomb_ids).defer("output")


def _usable(bomb_ids: list[int]) -> QuerySet[Calibration]:
    return _calibrations(bomb_ids).filter(status__in=[Status.OPEN, Status.ACCEPTED], summary__isnull=False)


def _of_equipment(calibrations: Iterable[Calibration], use: Use) -> list[Calibration]:
    own = (use.calorimeter.pk, use.bomb.pk)
    return [series for series in calibrations if (series.calorimeter_id, series.bomb_id) == own]


def _recent(bomb_ids: list[int], method_key: str, moment: datetime, day: date) -> list[Calibration]:
    """The closed series finished by that moment, newest first, back to one that surely applied once."""
    finished = [
        (series.starts_at, series.pk, series)
        for series in _not_superseded(bomb_ids, [method_key], day)
        if series.starts_at and series.starts_at <= moment
    ]
    return [series for *_, series in sorted(finished, reverse=True)]


def _not_superseded(bomb_ids: list[int], method_keys: list[str], day: date) -> QuerySet[Calibration]:
    superseding = Calibration.objects.filter(
        calorimeter=OuterRef("calorimeter"),
        bomb=OuterRef("bomb"),
        status=Status.ACCEPTED,
        accepted_for__contains=method_keys,
        valid_from__gt=OuterRef("valid_from"),
        valid_from__lt=day,
    )
    closed = _calibrations(bomb_ids).exclude(status=Status.OPEN)
    return closed.filter(~Exists(superseding), valid_from__lte=day).select_related("reference_material")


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
    yield from _faults(calibration, method)
    yield from _lapse(calibration, events.values(), method, day)
    if recent[0].status == Status.FAILED and not recent[0].is_existing:
        yield findings.newer_failed(recent[0], method)


def _against_choice(
    chosen: Calibration, in_force: Calibration | None, method: LabMethod, fired_at: datetime
) -> Iterator[Finding]:
    """One made after the firing serves for as long backwards as it would forwards, on unchanged equipment."""
    assert chosen.starts_at and chosen.valid_from
    yield from _faults(chosen, method)
    day = Laboratory.current().day_of(fired_at)
    changes = events_of(chosen.calorimeter_id, chosen.bomb_id).filter(kind__in=EquipmentEvent.CHANGES)
    if chosen.starts_at <= fired_at:
        yield from _lapse(chosen, changes.filter(happened_at__lte=fired_at), method, day)
        if in_force and all(fault.severity != "error" for fault in _faults(in_force, method)):
            shift_pct = chosen.shift_pct_to(in_force)
            if exceeds(abs(shift_pct), method.rules.limits.calibration_shift_pct):
                yield findings.superseded(chosen, in_force, shift_pct, method)
    elif change := changes.filter(happened_at__gt=fired_at, happened_at__lte=chosen.starts_at).first():
        yield findings.changed_before(chosen, change, method)
    elif chosen.valid_from - day > due_on(chosen, method) - chosen.valid_from:
        yield findings.too_late(chosen, method)


def _faults(calibration: Calibration, method: LabMethod) -> Iterator[Finding]:
    """What is wrong with the calibration itself, whenever it is used."""
    if calibration.status == Status.WITHDRAWN:
        yield findings.withdrawn(calibration, method)
    yield from lot_findings(calibration, method)
    if method.version > 1 and _falls_short(calibration, method):  # an earlier version may have been looser
        yield findings.below_method(calibration, method)


def _lapse(
    calibration: Calibration, events: Iterable[EquipmentEvent], method: LabMethod, day: date
) -> Iterator[Finding]:
    """`events` are log entries up to the firing."""
    assert calibration.starts_at
    changes = [e for e in events if e.is_change and follows(e, calibration.starts_at, calibration)]
    if changes:
        yield findings.ended(calibration, max(changes, key=lambda event: event.happened_at), method)
    elif day > (last_day := due_on(calibration, method)):
        yield findings.expired(last_day, method)


def _falls_short(calibration: Calibration, method: LabMethod) -> bool:
    figures = calibration.figures | {"fit": calibration.fit}
    found = judge_figures(figures, method=method.case, calorimeter=calibration.calorimeter_settings)
    return any(finding.severity == "error" for finding in found)


def _nearest(usable: list[Calibration], day: date) -> Calibration | None:
    """For a provisional figure, among the series that have an ε and have not been rejected."""
    return min(usable, key=lambda series: (abs((series.valid_from or day) - day), -series.pk), default=None)
