"""Whether a value meets a specification, by a decision rule of ILAC-G8 (ISO/IEC 17025 7.8.6)."""

from decimal import Decimal

from calorimetry.units import reported, reported_uncertainty

SIMPLE, GUARDED = "simple", "guarded"
CONFORMS, INCONCLUSIVE, DOES_NOT_CONFORM = "conforms", "inconclusive", "does-not-conform"
NOT_ASSESSED = "not-assessed"


def judge_conformity(
    *,
    j_g: float | None,
    expanded_uncertainty_j_g: float | None,
    unit: str,
    minimum: Decimal | None,
    maximum: Decimal | None,
    rule: str,
    step: float | None = None,
) -> str:
    """Judge the figures as a report prints them in `unit`, so that its reader comes to the same verdict.

    A value at a limit conforms. The guarded rule's band is the expanded uncertainty, on both sides of a
    limit: within it, neither conformity nor its lack is shown.
    """
    band_j_g = {SIMPLE: 0.0, GUARDED: expanded_uncertainty_j_g}[rule]
    if j_g is None or band_j_g is None:
        return NOT_ASSESSED
    value = Decimal(str(reported(j_g, unit, step)))
    band = Decimal(str(reported_uncertainty(band_j_g, unit, step)))
    margins = []
    if minimum is not None:
        margins.append(value - minimum)
    if maximum is not None:
        margins.append(maximum - value)
    margin = min(margins)
    if margin >= band:
        return CONFORMS
    return DOES_NOT_CONFORM if margin < -band else INCONCLUSIVE
