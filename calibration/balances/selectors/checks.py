"""The routine checks of a balance."""

from datetime import datetime

from django.db.models import Max, Min, Q

from calibration.balances.models import BalanceCheck


def doubtful_period(check: BalanceCheck) -> tuple[datetime | None, datetime | None]:
    """From the last passed check before a failed one to the first after it. None where there is none."""
    passed = BalanceCheck.objects.filter(balance=check.balance_id, passed=True, voided="")
    earlier = Q(checked_at__lt=check.checked_at) | Q(checked_at=check.checked_at, pk__lt=check.pk)
    ends = passed.aggregate(since=Max("checked_at", filter=earlier), until=Min("checked_at", filter=~earlier))
    return ends["since"], ends["until"]
