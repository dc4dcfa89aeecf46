"""What the apps below tell the QA desk."""

from collections.abc import Collection
from typing import Any

from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.dispatch import receiver

from calibration import signals
from calibration.balances import signals as balances
from calibration.selectors.validity import standing_changed
from lab.ops.queue import enqueue
from qa.models import PendingRecheck
from qa.services import listing, opening
from qa.tasks import complete_lists, recheck_reports
from samples.models import Sample
from samples.services.results import calculated


@receiver(standing_changed)
def follow_equipment(bomb_ids: Collection[int], **kwargs: Any) -> None:
    opening.follow_checks(bomb_ids)
    PendingRecheck.objects.bulk_create(PendingRecheck(bomb_id=pk) for pk in bomb_ids)
    enqueue(recheck_reports)


@receiver(signals.calibration_withdrawn)
def follow_withdrawal(calibration: Any, **kwargs: Any) -> None:
    opening.open_for_withdrawal(calibration)


@receiver(signals.lot_recalled)
def follow_recall(lot: Any, **kwargs: Any) -> None:
    opening.open_for_recall(lot)


@receiver(signals.lot_corrected)
def follow_correction(lot: Any, before: Any, reason: str, calibrations: Any, **kwargs: Any) -> None:
    opening.open_for_correction(lot, before, reason, calibrations)


@receiver(signals.change_logged_late)
def follow_late_change(event: Any, bomb_ids: Collection[int], **kwargs: Any) -> None:
    opening.open_for_late_change(event, bomb_ids)


@receiver(signals.change_voided)
def follow_voided_change(event: Any, **kwargs: Any) -> None:
    opening.retract(event=event)


@receiver([balances.balance_check_failed, balances.balance_check_passed, balances.balance_check_voided])
def follow_balance_check(check: Any, **kwargs: Any) -> None:
    opening.follow_balance(check.balance_id)


@receiver(calculated)
def follow_calculation(samples: Collection[Sample], **kwargs: Any) -> None:
    listing.list_later_work(samples)


@receiver(listing.list_cut_short)
def list_the_rest(**kwargs: Any) -> None:
    enqueue(complete_lists)


def follow_upgrade(plan: Any = (), **kwargs: Any) -> None:
    """After `migrate`, which also ends a restore. Today's services need every table as it is today."""
    if plan:
        executor = MigrationExecutor(connection)
        if not executor.migration_plan(executor.loader.graph.leaf_nodes()):
            opening.open_for_earlier_checks()
            complete_lists()
