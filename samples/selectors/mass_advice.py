"""How much of a sample to weigh in. calorimetry/adviser.py does the arithmetic."""

from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from calibration.dates import now
from calibration.models import Bomb
from calibration.selectors.validity import standing
from calorimetry import advise_mass
from calorimetry.plausibility import is_plausible_gross, is_plausible_run
from lab.display.messages import refusing_impossible_input
from lab.errors import Refused
from samples.models import Sample
from samples.selectors.preview import Preview, preview_of

LOOKED_BACK = 2000  # samples, so that a fuel never seen before does not search the archive
CANDIDATES = 5


def advice_for(
    sample: Sample, bomb: Bomb, expected_j_g: float | Decimal | None = None, **limits: float | Decimal | None
) -> dict[str, Any]:
    """`limits` are `max_mass_g` and `aid_j_g`. `expected_from` is the sample that gave the expected value."""
    calibration = standing(bomb.calorimeter, bomb, sample.lab_method, now()).calibration
    if calibration is None:
        raise Refused(_("Advice needs a calibration of this calorimeter and bomb."))
    preview, source = preview_of(sample), None
    ash_dry_pct = preview.result.output.get("composition", {}).get("ash", {}).get("pct")
    fuel: dict[str, Any] = {"fuel_class": sample.class_of_fuel, "ash_dry_pct": ash_dry_pct}
    if expected_j_g is None:
        source, expected_j_g = _expectation(sample, preview, fuel)
    limits = {"bomb_volume_ml": bomb.volume_ml, **limits}
    given = {name: float(value) for name, value in limits.items() if value is not None}
    with refusing_impossible_input():
        advice = advise_mass(
            calibration.figures,
            method=sample.lab_method.case,
            expected_j_g=float(expected_j_g),
            **fuel,
            **given,
        )
    return advice | {"expected_j_g": float(expected_j_g), "expected_from": source}


def _expectation(sample: Sample, preview: Preview, fuel: Mapping[str, Any]) -> tuple[Sample, float]:
    """From its own latest plausible run, or else from the latest plausible sample of the same fuel."""
    for row in reversed(preview.rows):
        figures, findings = row["figures"], preview.findings_on(row["run"])
        if figures and is_plausible_run(figures, **fuel) and not _suggest_a_slip(findings):
            return sample, figures["gross_j_g"]
    alike = Sample.objects.filter(
        pk__gt=sample.pk - LOOKED_BACK, fuel__iexact=sample.fuel, result__gross_analysis_j_g__gt=0
    ).exclude(status=Sample.Status.VOIDED)
    latest = alike.exclude(pk=sample.pk).order_by("-id")[:CANDIDATES] if sample.fuel else alike.none()
    for pk, gross_j_g, findings in latest.values_list("pk", "result__gross_analysis_j_g", "result__findings"):
        if gross_j_g and is_plausible_gross(gross_j_g, **fuel) and not _suggest_a_slip(findings):
            return Sample.objects.get(pk=pk), gross_j_g
    raise ValidationError(
        {"expected_j_g": _("Nothing reliable is known of this fuel yet. Enter the value you expect.")}
    )


def _suggest_a_slip(findings: Iterable[Mapping[str, Any]]) -> bool:
    return any(finding["code"].startswith(("implausible-", "impossible-")) for finding in findings)
