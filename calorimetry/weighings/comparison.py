"""Weighed figures checked against the rest of the case: typed figures, and the days of the firings."""

from collections.abc import Mapping

from calorimetry.findings import exceeds
from calorimetry.inputs.case import Sample, Source
from calorimetry.sheet import Sheet
from calorimetry.text import figure
from calorimetry.weighings import rules
from calorimetry.weighings.duplicates import Determination, repeatability_limit
from calorimetry.weighings.quantities import DAYS_FROM_FIRING, QUANTITIES

ROUNDING_PCT = 0.05  # of a figure that was typed to one decimal


def compare_with_typed(sheet: Sheet, typed: Sample, used: Sample, found: Mapping[str, Determination]) -> None:
    """`used` is the sample with the weighed figures in place of the typed ones."""
    for name, determination in found.items():
        analysis = typed.analyses.get(name)
        typed_pct = analysis.pct if analysis else getattr(typed, f"{name}_pct", None)
        factor = _from_analysis_basis(used, analysis.basis) if analysis else 1
        if typed_pct is None or factor is None:
            continue
        page, pct = sheet.at(f"determinations.{name}"), determination.pct.value
        limit_pct = factor * repeatability_limit(page, QUANTITIES[name], determination.dishes, pct).value
        below = typed.below.get(name)
        difference = factor * pct - below.pct if below else abs(typed_pct - factor * pct)
        if exceeds(difference, ROUNDING_PCT):
            rule = rules.TYPED_DIFFERS if exceeds(difference, limit_pct) else rules.TYPED_DIFFERS_SLIGHTLY
            page.find(
                rule, typed=below.entered if below else figure(typed_pct), weighed=figure(factor * pct, 2)
            )


def _from_analysis_basis(sample: Sample, basis: str) -> float | None:
    """The factor that takes a content of the analysis sample to `basis`, where it is known."""
    if basis == "analysis":
        return 1
    if sample.moisture_analysis_pct is None:
        return None
    to_dry = 100 / (100 - sample.moisture_analysis_pct)
    if basis == "dry":
        return to_dry
    if basis == "as_received":
        return None if sample.moisture_total_pct is None else to_dry * (1 - sample.moisture_total_pct / 100)
    ash = sample.analyses.get("ash")
    if ash is None or not (to_basis_of_ash := _from_analysis_basis(sample, ash.basis)):
        return None
    combustible_pct = 100 - sample.moisture_analysis_pct - ash.pct / to_basis_of_ash
    return 100 / combustible_pct if combustible_pct > 0 else None


def compare_with_firings(sheet: Sheet, moisture: Determination | None) -> None:
    """The analysis sample gains and loses water, so its moisture holds only near the day of its weighing.

    Without weighings, that day is the one given with the typed figure.
    """
    sample, limit = sheet.case.sample, DAYS_FROM_FIRING
    if moisture:
        weighings = [dish.weighing for dish in moisture.dishes]
        determined = [weighing.weighed_on for weighing in weighings if weighing.weighed_on]
        own_limits = [weighing.procedure.days_from_firing for weighing in weighings]
        limit = min(limit if own is None else own for own in own_limits)
    else:
        day = sample.sources.get("moisture_analysis", Source()).determined_on
        determined = [day] if day and sample.moisture_analysis_pct is not None else []
    fired = [run.fired_on for run in sheet.case.runs if run.fired_on and not run.discarded]
    if not (determined and fired):
        return
    days = max(min(abs((firing - day).days) for day in determined) for firing in fired)
    if days > limit:
        page = sheet.at("determinations.moisture_analysis" if moisture else "sample")
        page.find(rules.FAR_FROM_FIRING, days=days, limit=limit)
