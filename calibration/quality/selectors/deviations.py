"""How far the benzoic acid checks have been from their certificates: the drift term of an uncertainty."""

from collections import defaultdict
from collections.abc import Collection
from datetime import datetime, timedelta

from django.utils import timezone

from calibration.models import ReferenceMaterial
from calibration.quality.models import CheckRun
from calorimetry.control_charts import FAR_OFF_SDS, Point, benzoic_acid_sd

YEAR = timedelta(days=365)


def benzoic_acid_deviations(
    bomb_ids: Collection[int], until: datetime | None = None
) -> dict[tuple[int, int], list[float]]:
    """In J/g and oldest first, by the ids of calorimeter and bomb, for the year before `until` or now.

    Failed checks count, since they show the drift. One that is far off is a blunder, and does not.
    """
    until = until or timezone.now()
    checks = CheckRun.objects.filter(
        bomb__in=bomb_ids,
        fired_at__range=(until - YEAR, until),
        reference_material__kind=ReferenceMaterial.Kind.BENZOIC_ACID,
        reference_material__recalled_at=None,
    )
    rows = checks.routine().judged().values_list("calorimeter", "bomb", "found_j_g", "certified_j_g")
    deviations = defaultdict(list)
    for calorimeter_id, bomb_id, found_j_g, certified_j_g in rows:
        assert found_j_g is not None and certified_j_g is not None
        point = Point(found_j_g - certified_j_g, certified_j_g, benzoic_acid_sd(certified_j_g))
        if not point.beyond(FAR_OFF_SDS):
            deviations[calorimeter_id, bomb_id].append(point.deviation_j_g)
    return dict(deviations)
