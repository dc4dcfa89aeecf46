"""Whether a fuel run is like those of its calibration, and suits its fuel."""

from collections.abc import Sequence

from calorimetry.findings import WARNING, Rule, exceeds, outside
from calorimetry.firing.firing import CRUCIBLE_J_G_K, Firing, RunResult
from calorimetry.fuel.composition import Composition
from calorimetry.inputs.case import Calibration
from calorimetry.series.acceptance import TYPICAL_HEAT_CAPACITY_J_K
from calorimetry.text import figure, gettext_noop

RISE_WITHOUT_EVIDENCE_PCT = 25
AID_ABOVE_ASH_PCT = 35
CRUCIBLE_ERROR_J_G = 5  # ours: half the step to which a value is reported

RISE_FAR = Rule(
    "rise-far-from-calibration",
    WARNING,
    "range",
    gettext_noop(
        "The rise differs by %(difference)s %% from the mean rise of the calibration. Beyond %(limit)s %%, "
        "the heat capacity must be confirmed with benzoic acid. Confirm it, or burn another mass."
    ),
)
OTHER_CRUCIBLE = Rule(
    "crucible-differs",
    WARNING,
    "crucible",
    gettext_noop(
        "The crucible is of another material or mass than in the calibration. Use the same type of crucible."
    ),
    reportable=True,
)
HIGH_ASH = Rule(
    "high-ash-without-aid",
    WARNING,
    "high-ash",
    gettext_noop(
        "A fuel with %(ash)s %% of ash may not burn completely. Above %(limit)s %%, use a combustion aid."
    ),
)


def check_rise(firing: Firing, calibration: Calibration, rise_k: float) -> None:
    """For a constant heat capacity. A check with benzoic acid is itself the evidence for a wider range."""
    mean_k = calibration.mean_rise_k
    if mean_k is None or calibration.slope_j_k2 is not None or firing.sheet.case.sample.benzoic_acid:
        return
    difference_pct = 100 * (rise_k - mean_k) / mean_k
    tested = (calibration.tested_rise_min_k or mean_k, calibration.tested_rise_max_k or mean_k)
    if exceeds(abs(difference_pct), RISE_WITHOUT_EVIDENCE_PCT) and outside(rise_k, *tested):
        firing.sheet.find(RISE_FAR, difference=f"{difference_pct:+.1f}", limit=RISE_WITHOUT_EVIDENCE_PCT)


def check_crucible(firing: Firing, calibration: Calibration, gross_j_g: float) -> None:
    """At constant total mass the crucible is allowed for. Otherwise another one costs θ ΔC / m (C.4)."""
    run, sheet = firing.run, firing.sheet
    if sheet.calorimeter.mass_basis == "total":
        return
    materials = {run.crucible_material, calibration.crucible_material} - {None}
    error_j_g = 0.0
    if run.crucible_mass_g and calibration.crucible_mass_g:
        specific_j_g_k = CRUCIBLE_J_G_K[next(iter(materials), None) or "steel"]
        capacity_j_k = (sheet.in_kelvin and calibration.heat_capacity_j_k) or TYPICAL_HEAT_CAPACITY_J_K
        error_j_g = abs(run.crucible_mass_g - calibration.crucible_mass_g) * specific_j_g_k
        error_j_g *= gross_j_g / capacity_j_k  # θ / m is very nearly q / ε
    if len(materials) > 1 or exceeds(error_j_g, CRUCIBLE_ERROR_J_G):
        sheet.find(OTHER_CRUCIBLE)


def check_ash(composition: Composition, runs: Sequence[RunResult]) -> None:
    """By the dry ash, or else by the ash as it was given."""
    ash = composition.dry.get("ash")
    given = composition.sample.analyses.get("ash")
    ash_pct = ash.value if ash else given.pct if given else 0
    if exceeds(ash_pct, AID_ABOVE_ASH_PCT) and any(run.counts and not run.aid_mass_g for run in runs):
        composition.sheet.find(HIGH_ASH, ash=figure(ash_pct, 1), limit=AID_ABOVE_ASH_PCT)
