"""What is due next for a bomb or a calorimeter, by count or by date (ISO 1928 annexes A and F)."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta

from calibration.models import Bomb, Calorimeter, EquipmentEvent
from calibration.selectors.equipment_log import LatestEvents, Logs, Stretch, count_firings
from calorimetry import months_after
from lab.models import Laboratory

Kind = EquipmentEvent.Kind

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


def bomb_dues(bomb: Bomb, on: date | datetime) -> list[Due]:
    """As of the end of a day, or for a firing at a moment."""
    logs = Logs([bomb.calorimeter_id], [bomb.pk], _moment_and_day(on)[0])
    return dues_of_bombs([(bomb, logs.latest(bomb.calorimeter_id, bomb.pk))], on)[0]


def dues_of_bombs(bombs: Sequence[tuple[Bomb, LatestEvents]], on: date | datetime) -> list[list[Due]]:
    """For each bomb with its latest log entries, in one query."""
    moment, day = _moment_and_day(on)
    allowances = [_allowance(bomb, events.get(Kind.THREAD_CHECK), moment) for bomb, events in bombs]
    return [
        _of_bomb(bomb, events, day, firings_left=(allowance.at_most or 0) - fired)
        for (bomb, events), allowance, fired in zip(bombs, allowances, count_firings(allowances), strict=True)
    ]


def calorimeter_dues(calorimeter: Calorimeter, on: date | datetime, logs: Logs | None = None) -> list[Due]:
    """The oxygen gauge, and an adiabatic jacket's lag and balance."""
    moment, day = _moment_and_day(on)
    return dues_of_calorimeter(
        calorimeter, (logs or Logs([calorimeter.pk], [], moment)).latest(calorimeter.pk), day
    )


def dues_of_calorimeter(calorimeter: Calorimeter, events: LatestEvents, day: date) -> list[Due]:
    """From its latest log entries until that day."""
    dues = [_by_date(Kind.GAUGE_CHECK, calorimeter, events, day, months=calorimeter.gauge_check_months)]
    if calorimeter.jacket == "adiabatic":
        dues += [
            _by_date(Kind.JACKET_LAG_CHECK, calorimeter, events, day, days=JACKET_LAG_DAYS),
            _by_date(Kind.JACKET_BALANCE_CHECK, calorimeter, events, day, months=JACKET_BALANCE_MONTHS),
        ]
    return dues


def _of_bomb(bomb: Bomb, events: LatestEvents, day: date, *, firings_left: int) -> list[Due]:
    pressure_test = _by_date(Kind.PRESSURE_TEST, bomb, events, day, months=bomb.pressure_test_months)
    overhaul, tested = events.get(Kind.OVERHAUL), pressure_test.last
    if overhaul and (not tested or (tested.happened_at, tested.pk) < (overhaul.happened_at, overhaul.pk)):
        pressure_test = Due(Kind.PRESSURE_TEST, True, _day_of(overhaul), last=tested)
    dues = [
        Due(
            Kind.THREAD_CHECK, not firings_left, firings_left=firings_left, last=events.get(Kind.THREAD_CHECK)
        ),
        _by_date(Kind.RECERTIFICATION, bomb, events, day, months=bomb.recertification_months),
        pressure_test,
    ]
    if Kind.DIAMETER_CHECK in events:
        dues.append(_by_date(Kind.DIAMETER_CHECK, bomb, events, day, days=bomb.diameter_check_days))
    return dues


def _allowance(bomb: Bomb, last: EquipmentEvent | None, moment: datetime) -> Stretch:
    """The firings since the last thread check, and how many it allows."""
    if not last:
        allowed = bomb.first_thread_check_firings - bomb.starting_firings
        return Stretch(bomb.pk, before=moment, at_most=max(allowed, 0))
    # The starting count may include firings since a check from before the laboratory used Joulebook.
    allowed = bomb.thread_check_firings - max(0, bomb.starting_firings - (last.firing_count or 0))
    return Stretch(bomb.pk, last.happened_at, moment, max(allowed, 0) if last.passed else 0)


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
