"""What is due next for a bomb or a calorimeter, by count or by date (ISO 1928 annexes A and F)."""

from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from typing import Any

from django.db.models import Q, QuerySet

from calibration.models import Bomb, Calorimeter, EquipmentEvent, firing_models
from calorimetry import months_after
from lab.models import Laboratory

Kind = EquipmentEvent.Kind
LatestEvents = dict[str, EquipmentEvent]

JACKET_LAG_DAYS = 7
JACKET_BALANCE_MONTHS = 1
FOR_SAFETY = (Kind.THREAD_CHECK, Kind.RECERTIFICATION, Kind.PRESSURE_TEST)


@dataclass(frozen=True)
class Due:
    """Met by a passed log entry of its `kind`. It holds through `due_on`, or for `firings_left`."""

    kind: Kind
    overdue: bool
    due_on: date | None = None
    firings_left: int | None = None
    last: EquipmentEvent | None = None

    @property
    def label(self) -> str:
        return str(self.kind.label)

    @property
    def bars_use(self) -> bool:
        """Whether the bomb should not be filled. The other checks only remind."""
        return self.overdue and self.kind in FOR_SAFETY


def bomb_dues(bomb: Bomb, on: date | datetime, events: LatestEvents | None = None) -> list[Due]:
    """As of the end of a day, or for a firing at a moment. Two queries; one if `events` are at hand."""
    moment, day = _moment_and_day(on)
    if events is None:
        events = latest_events(bomb.calorimeter_id, bomb.pk, moment)
    pressure_test = _by_date(Kind.PRESSURE_TEST, bomb, events, day, months=bomb.pressure_test_months)
    overhaul, tested = events.get(Kind.OVERHAUL), pressure_test.last
    if overhaul and (not tested or (tested.happened_at, tested.pk) < (overhaul.happened_at, overhaul.pk)):
        pressure_test = Due(Kind.PRESSURE_TEST, True, _day_of(overhaul), last=tested)
    dues = [
        _thread_check(bomb, events.get(Kind.THREAD_CHECK), moment),
        _by_date(Kind.RECERTIFICATION, bomb, events, day, months=bomb.recertification_months),
        pressure_test,
    ]
    if Kind.DIAMETER_CHECK in events:
        dues.append(_by_date(Kind.DIAMETER_CHECK, bomb, events, day, days=bomb.diameter_check_days))
    return dues


def calorimeter_dues(calorimeter: Calorimeter, on: date | datetime) -> list[Due]:
    """The oxygen gauge, and an adiabatic jacket's lag and balance. One query."""
    moment, day = _moment_and_day(on)
    events = latest_events(calorimeter.pk, None, moment)
    dues = [_by_date(Kind.GAUGE_CHECK, calorimeter, events, day, months=calorimeter.gauge_check_months)]
    if calorimeter.jacket == "adiabatic":
        dues += [
            _by_date(Kind.JACKET_LAG_CHECK, calorimeter, events, day, days=JACKET_LAG_DAYS),
            _by_date(Kind.JACKET_BALANCE_CHECK, calorimeter, events, day, months=JACKET_BALANCE_MONTHS),
        ]
    return dues


def events_of(
    calorimeter_id: int, bomb_id: int | None, *, voided_too: bool = False
) -> QuerySet[EquipmentEvent]:
    """The log entries that bear on a calorimeter with this bomb. A bomb's own follow it when it is moved."""
    own = Q(calorimeter=calorimeter_id, bomb=None)
    events = EquipmentEvent.objects.filter(own | Q(bomb=bomb_id) if bomb_id else own)
    return events if voided_too else events.filter(voided="")


def latest_events(calorimeter_id: int, bomb_id: int | None, until: datetime) -> LatestEvents:
    events = events_of(calorimeter_id, bomb_id).filter(happened_at__lte=until)
    return {event.kind: event for event in events.order_by("kind", "-happened_at", "-id").distinct("kind")}


def firing_count(bomb: Bomb, until: datetime | None = None) -> int:
    """Its starting count and every firing of any kind, discarded ones included."""
    return bomb.starting_firings + _count(
        bomb, {"fired_at__lte": until} if until else {"fired_at__isnull": False}
    )


def _count(bomb: Bomb, period: dict[str, Any], at_most: int | None = None) -> int:
    first, *others = (
        model._default_manager.filter(bomb=bomb.pk, **period).values("fired_at") for model in firing_models()
    )
    return first.union(*others, all=True)[:at_most].count()


def _thread_check(bomb: Bomb, last: EquipmentEvent | None, moment: datetime) -> Due:
    if last and not last.passed:
        return Due(Kind.THREAD_CHECK, True, firings_left=0, last=last)
    period = {"fired_at__lt": moment}
    allowed = bomb.first_thread_check_firings - bomb.starting_firings
    if last:
        period["fired_at__gt"] = last.happened_at
        # The starting count may include firings since a check from before the laboratory moved in.
        allowed = bomb.thread_check_firings - max(0, bomb.starting_firings - (last.firing_count or 0))
    left = allowed - _count(bomb, period, at_most=allowed) if allowed > 0 else 0
    return Due(Kind.THREAD_CHECK, left == 0, firings_left=left, last=last)


def _by_date(
    kind: Kind, item: Bomb | Calorimeter, events: LatestEvents, day: date, *, months: int = 0, days: int = 0
) -> Due:
    last = events.get(kind)
    if last and not last.passed:
        return Due(kind, True, _day_of(last), last=last)
    since = _day_of(last) if last else item.in_service_on or Laboratory.current().day_of(item.created_at)
    due_on = months_after(since, months) + timedelta(days=days)
    return Due(kind, day > due_on, due_on, last=last)


def _day_of(event: EquipmentEvent) -> date:
    return Laboratory.current().day_of(event.happened_at)


def _moment_and_day(on: date | datetime) -> tuple[datetime, date]:
    laboratory = Laboratory.current()
    if isinstance(on, datetime):
        return on, laboratory.day_of(on)
    return datetime.combine(on, time.max, laboratory.zone), on
