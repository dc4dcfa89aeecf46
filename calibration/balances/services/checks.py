"""Checking a balance against its reference weight."""

from datetime import datetime

from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext as _

from calibration.balances import signals
from calibration.balances.models import Balance, BalanceCheck
from calibration.balances.print_lines import read_mass
from calibration.balances.selectors.checks import doubtful_period
from calibration.dates import require_past
from lab.errors import Refused
from lab.models import User
from lab.roles import Permission
from lab.services import change, create, lock, required, service


@service(Permission.RECORD)
def record_check(
    *, by: User, balance: Balance, reading_g: object, checked_at: datetime | None = None, remarks: str = ""
) -> BalanceCheck:
    """`reading_g` is a number or a print line. A deviation exactly at the limit passes."""
    balance = lock(balance)
    if balance.weight_g is None or balance.limit_mg is None:
        raise Refused(_("This balance has no reference weight and limit yet. A QA manager sets them."))
    require_past("checked_at", checked_at)
    try:
        reading = read_mass(reading_g)
    except ValidationError as error:
        raise ValidationError({"reading_g": error}) from error
    check = BalanceCheck(
        balance=balance,
        checked_at=checked_at or timezone.now(),
        checked_by=by,
        weight_name=balance.weight_name,
        weight_g=balance.weight_g,
        limit_mg=balance.limit_mg,
        reading_g=reading,
        print_line=reading.line,
        remarks=remarks,
    )
    check.passed = abs(check.deviation_mg) <= check.limit_mg
    create(check)
    if check.passed:
        signals.balance_check_passed.send(BalanceCheck, check=check)
    else:
        signals.balance_check_failed.send(BalanceCheck, check=check, since=doubtful_period(check)[0])
    return check


@service(Permission.APPROVE)
def void_check(check: BalanceCheck, *, by: User, reason: str) -> BalanceCheck:
    """For a check entered in error. It stays in the log."""
    lock(check.balance)
    check = lock(check)
    if check.voided:
        raise Refused(_("This entry is already void."))
    change(check, {"voided": required(reason)})
    signals.balance_check_voided.send(BalanceCheck, check=check)
    return check
