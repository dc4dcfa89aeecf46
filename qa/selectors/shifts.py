"""An estimate of how far a nonconformity shifts each affected result."""

from collections.abc import Mapping
from dataclasses import dataclass
from statistics import fmean

from django.db.models import Q, QuerySet

from calibration.models import Calibration
from qa.models import AffectedSample, Comparison, Nonconformity


@dataclass(frozen=True)
class Shift:
    """Of the gross value at constant volume. `shift_j_g` is the estimated true value minus `value_j_g`."""

    basis: str
    value_j_g: float
    expanded_uncertainty_j_g: float | None
    shift_j_g: float | None

    @property
    def basis_label(self) -> str:
        return str(Comparison.Basis(self.basis).label)

    @property
    def beyond_uncertainty(self) -> bool | None:
        if self.shift_j_g is None or self.expanded_uncertainty_j_g is None:
            return None
        return abs(self.shift_j_g) > self.expanded_uncertainty_j_g


class Estimator:
    """Scales each affected run by the nonconformity's factor, or else by the ε of the next calibration."""

    def __init__(self, nonconformity: Nonconformity) -> None:
        self.factor = nonconformity.correction_factor
        self.successors = {} if self.factor else _successors(nonconformity)

    def shift_of(self, item: AffectedSample) -> Shift | None:
        """None if the sample had no value."""
        gross = item.result.output.get("values", {}).get("gross_v") if item.result else None
        if not (item.result and gross):
            return None
        basis = "dry" if "dry" in gross else "analysis"
        shifts_j_g = []
        for pk, case in zip(item.result.run_ids, item.result.case["runs"], strict=True):
            run = item.result.run_output(pk) or {}
            if run.get("counts") and run["gross_j_g"] is not None:
                is_affected = item.is_whole_sample or pk in item.run_ids
                factor = self._factor(case.get("calibration", {})) if is_affected else 1
                shifts_j_g.append(None if factor is None else run["gross_j_g"] * (factor - 1))
        known = [each for each in shifts_j_g if each is not None]
        is_known = known and len(known) == len(shifts_j_g) and not item.weighing_ids
        value_j_g = gross[basis]["j_g"]
        shift_j_g = fmean(known) * value_j_g / gross["analysis"]["j_g"] if is_known else None
        return Shift(basis, value_j_g, gross[basis].get("expanded_uncertainty_j_g"), shift_j_g)

    def _factor(self, figures: Mapping[str, float]) -> float | None:
        successor = self.successors.get(int(figures.get("id", 0)))
        if successor and figures.get("heat_capacity_j_k"):
            return float(successor.figures["heat_capacity_j_k"] / figures["heat_capacity_j_k"])
        return self.factor


def other_calibrations(nonconformity: Nonconformity) -> QuerySet[Calibration]:
    """The accepted ones of the affected equipment that are not themselves in doubt, newest first."""
    in_doubt = Calibration.objects.filter(pk__in=nonconformity.calibration_ids)
    if nonconformity.calibration_ids:
        equipment = Q(bomb__in=in_doubt.values("bomb"))
    elif nonconformity.bomb_id:
        equipment = Q(calorimeter=nonconformity.calorimeter_id, bomb=nonconformity.bomb_id)
    else:
        equipment = Q(calorimeter__in=[nonconformity.calorimeter_id])
    accepted = Calibration.objects.filter(
        equipment, status=Calibration.Status.ACCEPTED, reference_material__recalled_at=None
    )
    others = accepted.exclude(pk__in=nonconformity.calibration_ids)
    return others.select_related("bomb").defer("output").order_by("-valid_from", "-id")


def _successors(nonconformity: Nonconformity) -> dict[int, Calibration]:
    """For each calibration in doubt, the next sound one of its calorimeter and bomb."""
    if not nonconformity.calibration_ids:
        return {}
    successors = {}
    others = list(other_calibrations(nonconformity))
    for old in Calibration.objects.filter(pk__in=nonconformity.calibration_ids).defer("output"):
        for new in others:
            same_equipment = (new.calorimeter_id, new.bomb_id) == (old.calorimeter_id, old.bomb_id)
            if same_equipment and new.valid_from and old.valid_from and new.valid_from >= old.valid_from:
                successors[old.pk] = new
    return successors
