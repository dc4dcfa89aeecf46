from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from calorimetry import compare_laboratories, from_unit
from lab.errors import Refused
from lab.models import User
from lab.roles import Permission
from lab.services import lock, required, service, validate
from qa.models import Comparison
from samples.models import Sample

# No fuel is below the one or above the other: a value outside them was typed in another unit.
PLAUSIBLE_J_G = (500, 150_000)


@service(Permission.RECORD)
def record_comparison(*, by: User, sample: Sample, **fields: Any) -> Comparison:
    comparison = Comparison(sample=lock(sample), **fields)
    validate(comparison)
    comparison.theirs_j_g = from_unit(float(comparison.value), comparison.unit)
    if not PLAUSIBLE_J_G[0] <= comparison.theirs_j_g <= PLAUSIBLE_J_G[1]:
        raise ValidationError({"value": _("No fuel has this gross value. Check the unit.")})
    _judge(comparison)
    comparison.save()
    return comparison


@service(Permission.APPROVE)
def void_comparison(comparison: Comparison, *, by: User, reason: str) -> Comparison:
    comparison = lock(comparison)
    if comparison.voided:
        raise Refused(_("This comparison is already voided."))
    comparison.voided = required(reason)
    comparison.save()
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
