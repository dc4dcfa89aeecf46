from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from calorimetry import compare_laboratories, from_unit
from lab.errors import Refused
from lab.models import User
from lab.roles import Permission
from lab.services import lock, required, service, validate
from qa.models import Comparison
from qa.scores import en_score, z_score
from qa.services.opening import open_for_proficiency_test, retract
from samples.models import Sample

# No fuel is below the one or above the other: a value outside them was typed in another unit.
PLAUSIBLE_J_G = (500, 150_000)
# Likewise for σ_pt and the uncertainty, as a share of the value.
PLAUSIBLE_SPREAD = (0.0001, 0.2)


@service(Permission.RECORD)
def record_comparison(*, by: User, sample: Sample, **fields: Any) -> Comparison:
    comparison = Comparison(sample=lock(sample), **fields)
    validate(comparison)
    comparison.theirs_j_g = from_unit(float(comparison.value), comparison.unit)
    if not PLAUSIBLE_J_G[0] <= comparison.theirs_j_g <= PLAUSIBLE_J_G[1]:
        raise ValidationError({"value": _("No fuel has this gross value. Check the unit.")})
    _judge(comparison)
    _score(comparison)
    comparison.save()
    if comparison.is_failed_proficiency_test:
        open_for_proficiency_test(comparison)
    return comparison


@service(Permission.APPROVE)
def void_comparison(comparison: Comparison, *, by: User, reason: str) -> Comparison:
    comparison = lock(comparison)
    if comparison.voided:
        raise Refused(_("This comparison is already voided."))
    comparison.voided = required(reason)
    comparison.save()
    retract(proficiency_test=comparison)
    return comparison


def _judge(comparison: Comparison) -> None:
    sample = comparison.sample
    result = sample.result
    if (
        not result
        or result.provisional
        or sample.calculation_pending
        or sample.status == Sample.Status.VOIDED
    ):
        raise Refused(_("%(sample)s has no finished result to compare with.") % {"sample": sample})
    ours_j_g = result.gross_dry_j_g if comparison.basis == Comparison.Basis.DRY else result.gross_analysis_j_g
    if ours_j_g is None:
        raise ValidationError({"basis": _("Our result has no value on this basis.")})
    verdict = compare_laboratories(result.case["method"], ours_j_g, comparison.theirs_j_g)
    comparison.result, comparison.ours_j_g = result, ours_j_g
    comparison.limit_j_g, comparison.agree = verdict["limit_j_g"], verdict["agree"]
    comparison.clause = verdict["clause"]


def _score(comparison: Comparison) -> None:
    value = comparison.result.output["values"]["gross_v"][comparison.basis]
    ours_j_g = comparison.our_expanded_uncertainty_j_g = value.get("expanded_uncertainty_j_g")
    if sigma_j_g := _spread_j_g(comparison, "sigma_pt"):
        comparison.z = z_score(comparison.difference_j_g, sigma_j_g)
    if (theirs_j_g := _spread_j_g(comparison, "expanded_uncertainty")) and ours_j_g:
        comparison.en = en_score(comparison.difference_j_g, ours_j_g, theirs_j_g)


def _spread_j_g(comparison: Comparison, name: str) -> float | None:
    if (entered := getattr(comparison, name)) is None:
        return None
    if not PLAUSIBLE_SPREAD[0] <= entered / comparison.value <= PLAUSIBLE_SPREAD[1]:
        text = _("This must be between 0.01 and 20 per cent of the value. Enter it in the same unit.")
        raise ValidationError({name: text})
    return from_unit(float(entered), comparison.unit)
