from calibration.models import Bomb, Calibration
from calibration.services.series import USUAL_METHOD


def bombs_in_use() -> list[Bomb]:
    """Each stands for a pair: itself, and the calorimeter where it is now."""
    bombs = Bomb.objects.filter(in_use=True, calorimeter__in_use=True).select_related("calorimeter")
    return list(bombs.order_by("calorimeter__name", "name"))


def usual_method(bomb: Bomb) -> str:
    """That of the latest calibration which was accepted for the bomb where it is now."""
    signed = Calibration.objects.filter(calorimeter=bomb.calorimeter_id, bomb=bomb).exclude(accepted_for=[])
    latest = signed.order_by("valid_from", "id").values_list("method", "accepted_for").last()
    if latest is None:
        return USUAL_METHOD
    method, accepted_for = latest
    return method if method in accepted_for else str(accepted_for[0])
