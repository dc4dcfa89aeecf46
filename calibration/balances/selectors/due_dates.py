"""When a balance or an oven is next to be calibrated, and a balance to be checked."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from functools import cached_property

from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from calibration.balances.models import Balance, BalanceCheck, Equipment, EquipmentCalibration, Oven
from calibration.dates import CLOCK_TOLERANCE
from calorimetry import months_after
from lab.models import Laboratory

CALIBRATION, CHECK = "equipment-calibration", "balance-check"
DUTIES = {CALIBRATION: pgettext_lazy("of a balance or oven", "Calibration"), CHECK: _("Balance check")}


@dataclass(frozen=True)
class EquipmentDue:
    """It holds through `due_on`. `last_on` is None if the log does not show it done."""

    duty: str
    equipment: Equipment
    since: date
    due_on: date
    overdue: bool
    last_on: date | None

    @property
    def label(self) -> str:
        return str(DUTIES[self.duty])

    @property
    def balance(self) -> Balance | None:
        return self.equipment if isinstance(self.equipment, Balance) else None

    @property
    def oven(self) -> Oven | None:
        return self.equipment if isinstance(self.equipment, Oven) else None

    @property
    def key(self) -> str:
        """Names this falling due, for its reminders."""
        return f"{self.duty}/{self.equipment._meta.model_name}/{self.equipment.pk}/{self.due_on}"


class Logs:
    """The calibrations and checks of some equipment that bear on a period, in three queries."""

    def __init__(self, equipment: Sequence[Equipment], start: datetime, end: datetime) -> None:
        balances = [item for item in equipment if isinstance(item, Balance)]
        ovens = [item for item in equipment if isinstance(item, Oven)]
        calibrations = EquipmentCalibration.objects.filter(
            Q(balance__in=balances) | Q(oven__in=ovens), voided=""
        )
        self.calibrations = list(calibrations.order_by("calibrated_on", "id"))
        checks = BalanceCheck.objects.filter(balance__in=balances, voided="")
        before = checks.filter(checked_at__lt=start).order_by("balance", "passed", "-checked_at", "-id")
        found = [*before.distinct("balance", "passed"), *checks.filter(checked_at__range=(start, end))]
        self.checks = sorted(found, key=lambda check: (check.checked_at, check.pk))

    @cached_property
    def laboratory(self) -> Laboratory:
        return Laboratory.current()

    def checks_until(self, item: Equipment, moment: datetime) -> list[BalanceCheck]:
        """The latest first."""
        checks = reversed(self.checks) if isinstance(item, Balance) else ()
        return [check for check in checks if check.balance_id == item.pk and check.checked_at <= moment]

    def failed_check(self, item: Equipment, moment: datetime) -> BalanceCheck | None:
        """The last check by then, if it failed."""
        return next((check for check in self.checks_until(item, moment)[:1] if not check.passed), None)

    def dues(self, item: Equipment, moment: datetime) -> list[EquipmentDue]:
        day_of = self.laboratory.day_of
        day, in_service_on = day_of(moment), item.in_service_on or day_of(item.created_at)

        def due(duty: str, last_on: date | None, due_on: date) -> EquipmentDue:
            return EquipmentDue(duty, item, last_on or in_service_on, due_on, day > due_on, last_on)

        column = f"{item._meta.model_name}_id"
        done = [
            each
            for each in self.calibrations
            if getattr(each, column) == item.pk and each.calibrated_on <= day
        ]
        if done:
            dues = [due(CALIBRATION, done[-1].calibrated_on, done[-1].due_on)]
        else:
            dues = [due(CALIBRATION, None, months_after(in_service_on, item.calibration_months))]
        if isinstance(item, Balance) and item.check_interval_days:
            last_on = next((day_of(c.checked_at) for c in self.checks_until(item, moment) if c.passed), None)
            dues.append(due(CHECK, last_on, (last_on or in_service_on) + timedelta(item.check_interval_days)))
        return dues


@dataclass(frozen=True)
class State:
    """A balance or an oven as it is now."""

    equipment: Equipment
    dues: list[EquipmentDue]
    failed_check: BalanceCheck | None

    @property
    def overdue(self) -> bool:
        return any(due.overdue for due in self.dues)


def states_of(equipment: Iterable[Equipment]) -> list[State]:
    items, now = list(equipment), timezone.now()
    latest = now + CLOCK_TOLERANCE
    logs = Logs(items, now, latest)
    return [State(item, logs.dues(item, now), logs.failed_check(item, latest)) for item in items]


def dues_in_use() -> list[EquipmentDue]:
    """Of every balance and oven in use."""
    in_use = [*Balance.objects.filter(in_use=True), *Oven.objects.filter(in_use=True)]
    return [due for state in states_of(in_use) for due in state.dues]
