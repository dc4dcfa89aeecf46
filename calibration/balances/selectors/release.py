"""What the release check is told about the balances and ovens that a sample was on."""

from collections.abc import Iterable, Iterator
from datetime import datetime
from typing import Any, NamedTuple

from django.utils.translation import gettext_noop

from calibration.balances.models import Balance, Equipment, Oven
from calibration.balances.selectors.due_dates import CALIBRATION, CHECK, Logs
from calorimetry.findings import WARNING, Finding, make_finding

OVERDUE = {
    CALIBRATION: gettext_noop(
        "The calibration of %(name)s was overdue when it was used: it was due on %(due)s. "
        "Calibrate it, and log the calibration."
    ),
    CHECK: gettext_noop(
        "The check of %(name)s was overdue when it was used: it was due on %(due)s. "
        "Check it with the reference weight."
    ),
}
AFTER_FAILURE = gettext_noop(
    "%(name)s was used after it failed its check on %(day)s, and before it passed one. "
    "Weigh again on a balance that has passed."
)
NOT_IN_USE = gettext_noop("%(name)s was marked as not in use. Check that it is the one that was used.")


class Use(NamedTuple):
    at: datetime
    balance_id: int | None = None
    oven_id: int | None = None
    where: str = ""


def equipment_findings(uses: Iterable[Use]) -> list[Finding]:
    """Warnings, each as of the moment of use. No query is made if no use names equipment."""
    named = [use for use in uses if use.balance_id or use.oven_id]
    if not named:
        return []
    balances = Balance.objects.in_bulk({use.balance_id for use in named} - {None})
    ovens = Oven.objects.in_bulk({use.oven_id for use in named} - {None})
    moments = [use.at for use in named]
    logs = Logs([*balances.values(), *ovens.values()], min(moments), max(moments))
    found = {
        (finding.code, finding.where, *finding.params.values()): finding
        for use in named
        for item in (balances.get(use.balance_id), ovens.get(use.oven_id))
        if item
        for finding in _findings(logs, item, use)
    }
    return list(found.values())


def _findings(logs: Logs, item: Equipment, use: Use) -> Iterator[Finding]:
    def warning(code: str, template: str, **params: Any) -> Finding:
        code = f"{item._meta.model_name}-{code}"
        return make_finding(code, WARNING, "", template, where=use.where, name=item, **params)

    for due in logs.dues(item, use.at):
        if due.overdue:
            code = "calibration-overdue" if due.duty == CALIBRATION else "check-overdue"
            yield warning(code, OVERDUE[due.duty], due=due.due_on)
    if failed := logs.failed_check(item, use.at):
        yield warning("check-failed", AFTER_FAILURE, day=logs.laboratory.day_of(failed.checked_at))
    if not item.in_use and item.updated_at < use.at:  # retiring it later puts no earlier work in doubt
        yield warning("not-in-use", NOT_IN_USE)
