"""Recorded weighings as the `sample.weighings` of a case."""

import math
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import Any

from calorimetry.weighings import inputs
from lab.models import Laboratory
from samples.models import Sample
from samples.weighings.models import Procedure, Weighing
from samples.weighings.models.procedures import LIMITS
from samples.weighings.models.weighings import SINGLE_MASSES


def weighings_of_each(samples: Iterable[Sample]) -> dict[int, list[Weighing]]:
    """By the sample's id, in the order of its case, in one query."""
    by_id = {sample.pk: sample for sample in samples if sample.pk}
    found: dict[int, list[Weighing]] = {pk: [] for pk in by_id}
    for weighing in Weighing.objects.filter(sample__in=by_id).select_related("procedure").order_by("number"):
        weighing.sample = by_id[weighing.sample_id]
        found[weighing.sample_id].append(weighing)
    return found


def weighings_of(sample: Sample) -> list[Weighing]:
    return weighings_of_each([sample]).get(sample.pk, [])


def weighings_case(weighings: Sequence[Weighing]) -> dict[str, Any]:
    """To be merged into a case's `sample`. Empty without weighings, so that such a case stays as it was."""
    if not weighings:
        return {}
    laboratory = Laboratory.current()
    return {"weighings": [weighing_case(weighing, laboratory) for weighing in weighings]}


def weighing_case(weighing: Weighing, laboratory: Laboratory) -> dict[str, Any]:
    case = {
        "quantity": weighing.quantity,
        "dish": weighing.dish,
        "discarded": weighing.discarded,
        "weighed_on": weighing.weighed_at and laboratory.day_of(weighing.weighed_at).isoformat(),
        "procedure": weighing.procedure and procedure_case(weighing.procedure),
        "balance_uncertainty_g": _rounding_uncertainty_g(weighing.masses.values()),
        "heated_g": [float(mass_g) for mass_g in weighing.heated_g],
        **{name: getattr(weighing, name) for name in ("temperature_c", "weighed_hot", *SINGLE_MASSES)},
    }
    return _plain(case)


def procedure_case(procedure: Procedure) -> dict[str, Any]:
    return _plain({name: getattr(procedure, name) for name in ("name", *LIMITS)})


def _rounding_uncertainty_g(masses_g: Iterable[Decimal]) -> float | None:
    """From the last digit of the masses, where the balance is coarser than an analytical one."""
    step_g = min((10.0 ** int(mass_g.as_tuple().exponent) for mass_g in masses_g), default=0)
    rounding_g = float(f"{step_g / math.sqrt(12):.2g}")
    return rounding_g if rounding_g > inputs.Weighing.balance_uncertainty_g else None


def _plain(values: dict[str, Any]) -> dict[str, Any]:
    return {
        key: float(value) if isinstance(value, Decimal) else value
        for key, value in values.items()
        if not (value is None or value is False or value == "")
    }
