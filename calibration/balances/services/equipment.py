"""Balances and ovens, and the log of their calibrations."""

from datetime import date
from typing import Any, TypeVar

from django.core.exceptions import ValidationError
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from calibration.balances import signals
from calibration.balances.models import Balance, Equipment, EquipmentCalibration, Oven
from calibration.dates import require_past_day
from calorimetry import months_after
from lab.errors import Refused
from lab.models import User
from lab.roles import Permission
from lab.services import change, create, lock, required, service

E = TypeVar("E", bound=Equipment)


@service(Permission.CONFIGURE)
def add_balance(*, by: User, **fields: Any) -> Balance:
    return _save(Balance(), fields)


@service(Permission.CONFIGURE)
def add_oven(*, by: User, **fields: Any) -> Oven:
    return _save(Oven(), fields)


@service(Permission.CONFIGURE)
def update_equipment(equipment: E, *, by: User, revision: int | None = None, **changes: Any) -> E:
    """Checks and calibrations that are logged keep the limits and due dates that they were given."""
    return _save(lock(equipment, revision), changes)


@service(Permission.RECORD)
def log_calibration(
    *,
    by: User,
    calibrated_on: date,
    balance: Balance | None = None,
    oven: Oven | None = None,
    due_on: date | None = None,
    **fields: Any,
) -> EquipmentCalibration:
    """`due_on` may be sooner than the equipment's interval gives, but never later."""
    equipment = balance or oven
    if not equipment or (balance and oven):
        raise ValidationError({"balance": _("Name either a balance or an oven.")})
    require_past_day("calibrated_on", calibrated_on)
    latest = months_after(calibrated_on, equipment.calibration_months)
    if due_on and not calibrated_on < due_on <= latest:
        text = _("Give a day after the calibration, and no later than %(day)s.")
        raise ValidationError({"due_on": text % {"day": date_format(latest)}})
    fields |= {"calibrated_on": calibrated_on, "due_on": due_on or latest}
    calibration = create(EquipmentCalibration(balance=balance, oven=oven, recorded_by=by, **fields))
    signals.equipment_calibration_changed.send(EquipmentCalibration, calibration=calibration)
    return calibration


@service(Permission.APPROVE)
def void_calibration(calibration: EquipmentCalibration, *, by: User, reason: str) -> EquipmentCalibration:
    """For an entry made in error. It stays in the log."""
    calibration = lock(calibration)
    if calibration.voided:
        raise Refused(_("This entry is already void."))
    change(calibration, {"voided": required(reason)})
    signals.equipment_calibration_changed.send(EquipmentCalibration, calibration=calibration)
    return calibration


def _save(equipment: E, fields: dict[str, Any]) -> E:
    change(equipment, fields)
    require_past_day("in_service_on", equipment.in_service_on)
    if isinstance(equipment, Balance):
        limits = {"weight_g": equipment.weight_g, "limit_mg": equipment.limit_mg}
        missing = [name for name, value in limits.items() if not value]
        if missing and (equipment.check_interval_days or any(value is not None for value in limits.values())):
            text = _("Checks need the mass of the reference weight and a limit, both above zero.")
            raise ValidationError(dict.fromkeys(missing, text))
    return equipment
