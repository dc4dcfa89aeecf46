from collections.abc import Collection
from typing import Any

from django.dispatch import receiver

from calibration.quality.services.checks import judge_waiting_checks
from calibration.selectors.validity import standing_changed


@receiver(standing_changed)
def judge_under_new_calibration(bomb_ids: Collection[int], **kwargs: Any) -> None:
    judge_waiting_checks(bomb_ids)
