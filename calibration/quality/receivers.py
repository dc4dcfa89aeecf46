from collections.abc import Collection
from typing import Any

from django.dispatch import receiver

from calibration import signals
from calibration.models import ReferenceMaterial
from calibration.quality.services.checks import judge_checks_of, judge_waiting_checks
from calibration.selectors.validity import standing_changed


@receiver(standing_changed)
def judge_under_new_calibration(bomb_ids: Collection[int], **kwargs: Any) -> None:
    judge_waiting_checks(bomb_ids)


@receiver(signals.lot_corrected)
def judge_under_corrected_certificate(lot: ReferenceMaterial, before: dict[str, Any], **kwargs: Any) -> None:
    if lot.differences_from(before["certificate"]):
        judge_checks_of(lot)
