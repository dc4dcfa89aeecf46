"""Changes to a calorimeter and bomb take turns: each locks the bomb first, and its records after that."""

from collections.abc import Collection, Iterable

from calibration.models import Bomb, Calibration
from calibration.selectors.assessment import Assessment
from calibration.selectors.validity import standing_changed
from lab.display.messages import refusing_impossible_input
from lab.services import lock
from lab.version import software_version


def lock_bombs(bomb_ids: Iterable[int]) -> list[int]:
    locked = Bomb.objects.filter(pk__in=list(bomb_ids)).order_by("pk").select_for_update(no_key=True)
    return list(locked.values_list("pk", flat=True))


def lock_series(calibration: Calibration, revision: int | None = None) -> Calibration:
    lock_bombs([calibration.bomb_id])
    return lock(calibration, revision)


def recalculate(calibration: Calibration) -> Assessment:
    """Store an open series' figures. Refuses what the calculation finds impossible."""
    assessment = Assessment(calibration)
    with refusing_impossible_input():
        calibration.output = assessment.output
    calibration.summary = calibration.output["calibration"]["summary"]
    calibration.calorimeter_settings = assessment.settings
    calibration.previous = assessment.previous
    calibration.last_run_at, calibration.valid_from = assessment.last_run_at, assessment.valid_from
    calibration.software_version = software_version()
    calibration.save()
    return assessment


def follow_change(bomb_ids: Collection[int]) -> None:
    """Bring the open series of these locked bombs up to date, and tell whoever burns fuel in them."""
    for calibration in Calibration.objects.filter(bomb__in=bomb_ids, status=Calibration.Status.OPEN):
        recalculate(calibration)
    standing_changed.send(sender=None, bomb_ids=bomb_ids)
