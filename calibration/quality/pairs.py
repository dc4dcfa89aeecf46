from django.db.models import F

from calibration.models import Bomb, Calibration
from calibration.services.series import USUAL_METHOD


def bombs_in_use() -> list[Bomb]:
    """Each stands for a pair: itself, and the calorimeter where it is now."""
    bombs = Bomb.objects.filter(in_use=True, calorimeter__in_use=True).select_related("calorimeter")
    return list(bombs.order_by("calorimeter__name", "name"))


def usual_method(bomb: Bomb) -> str:
    return usual_methods([bomb])[bomb.pk]


def usual_methods(bombs: list[Bomb]) -> dict[int, str]:
    """By the bomb's id: that of the latest calibration which was accepted for it where it is now."""
    signed = Calibration.objects.filter(bomb__in=bombs, calorimeter=F("bomb__calorimeter")).exclude(
        accepted_for=[]
    )
    latest = signed.order_by("bomb", "-valid_from", "-id").distinct("bomb")
    return {bomb.pk: USUAL_METHOD for bomb in bombs} | {
        bomb_id: method if method in accepted_for else accepted_for[0]
        for bomb_id, method, accepted_for in latest.values_list("bomb", "method", "accepted_for")
    }
