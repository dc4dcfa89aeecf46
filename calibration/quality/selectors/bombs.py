from typing import Any

from django.db.models import F, QuerySet

from calibration.models import Bomb, Calibration
from calorimetry import DEFAULT_METHOD


def bombs_in_use() -> list[Bomb]:
    """Each with the calorimeter where it is now."""
    bombs = Bomb.objects.filter(in_use=True, calorimeter__in_use=True).select_related("calorimeter")
    return list(bombs.order_by("calorimeter__name", "name"))


def usual_method(bomb: Bomb) -> str:
    return usual_methods([bomb])[bomb.pk]


def usual_methods(bombs: list[Bomb]) -> dict[int, str]:
    """By the bomb's id: that of the latest calibration which was accepted for it where it is now."""
    bomb_ids = [bomb.pk for bomb in bombs]
    return dict.fromkeys(bomb_ids, DEFAULT_METHOD) | {
        bomb_id: method if method in accepted_for else accepted_for[0]
        for bomb_id, method, accepted_for in _latest_signed(bomb_ids)
    }


def _latest_signed(bomb_ids: list[int]) -> QuerySet[Calibration, Any]:
    theirs = Calibration.objects.filter(bomb__in=bomb_ids, calorimeter=F("bomb__calorimeter"))
    latest = theirs.exclude(accepted_for=[]).order_by("bomb", "-valid_from", "-id").distinct("bomb")
    return latest.values_list("bomb", "method", "accepted_for")
