"""How much of a sample to weigh in. calorimetry/adviser.py does the arithmetic."""

from decimal import Decimal
from typing import Any, cast

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from calibration.dates import now
from calibration.models import Bomb
from calibration.selectors.validity import standing
from calorimetry import advise_mass
from lab.display.messages import refusing_impossible_input
from lab.errors import Refused
from samples.models import Sample
from samples.selectors.preview import preview_of

LOOKED_BACK = 2000  # samples, so that a fuel never seen before does not search the archive


def advice_for(
    sample: Sample, bomb: Bomb, expected_j_g: float | Decimal | None = None, **limits: float | Decimal | None
) -> dict[str, Any]:
    """`limits` are `max_mass_g` and `aid_j_g`. `expected_from` is the sample that gave the expected value."""
    calibration = standing(bomb.calorimeter, bomb, sample.lab_method, now()).calibration
    if calibration is None:
        raise Refused(_("Advice needs a calibration of this calorimeter and bomb."))
    source = None
    if expected_j_g is None:
        source, expected_j_g = _expectation(sample)
    given = {name: float(value) for name, value in limits.items() if value is not None}
    with refusing_impossible_input():
        advice = advise_mass(
            calibration.figures, method=sample.lab_method.case, expected_j_g=float(expected_j_g), **given
        )
    return advice | {"expected_j_g": float(expected_j_g), "expected_from": source}


def _expectation(sample: Sample) -> tuple[Sample, float]:
    """From its own latest run, or else from the latest sample of the same fuel."""
    for row in reversed(preview_of(sample).rows):
        if not row["run"].discarded and ((row["figures"] or {}).get("gross_j_g") or 0) > 0:
            return sample, row["figures"]["gross_j_g"]
    alike = Sample.objects.filter(
        pk__gt=sample.pk - LOOKED_BACK, fuel__iexact=sample.fuel, result__gross_analysis_j_g__gt=0
    ).exclude(status=Sample.Status.VOIDED)
    latest = alike.exclude(pk=sample.pk).order_by("-id").values_list("pk", "result__gross_analysis_j_g")
    if sample.fuel and (found := latest.first()):
        return Sample.objects.get(pk=found[0]), cast(float, found[1])
    raise ValidationError(
        {"expected_j_g": _("Nothing is known of this fuel yet. Enter the value you expect.")}
    )
