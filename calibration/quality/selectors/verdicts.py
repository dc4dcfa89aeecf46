"""From a check's observations to its figures and verdict. Stores nothing."""

from dataclasses import replace
from typing import Any

from django.db.models import Q

from calibration.entered_values import CERTIFICATE
from calibration.models import Calibration
from calibration.observations import INSTRUMENT_RESULT
from calibration.quality.models import CheckRun
from calibration.quality.models.checks import BULKY
from calibration.selectors.cases import calorimeter_case, run_case
from calibration.selectors.findings import cited, missing
from calibration.selectors.validity import standing
from calorimetry import Finding, calculate_case, control_charts, gettext_noop
from calorimetry.control_charts import Point
from calorimetry.findings import ERROR, Rule
from calorimetry.fuel.formulas import without
from calorimetry.standards.limits import repeatability_at
from calorimetry.terms import constant
from lab.methods import LabMethod, get_method
from lab.version import software_version

Verdict = CheckRun.Verdict
FIGURES = ("corrected_rise_k", "cooling_constant_per_min", "found_j_g", "certified_j_g", "sd_j_g")
OUT_OF_RANGE = "rise-out-of-range"
MOISTURE_MISSING = Rule(
    "check-moisture-missing",
    ERROR,
    "bases",
    gettext_noop("The certificate gives the dry value. Enter the fuel's moisture to compare with it."),
)


def judge(check: CheckRun) -> None:
    """Set the figures, findings and verdict of a check from what is on record up to its firing."""
    if check.discarded:
        check.verdict = Verdict.DISCARDED
        return
    for name in (*FIGURES, "calibration"):
        setattr(check, name, None)
    check.pellet_g = run_case(check)["mass_g"]
    check.case, check.findings, check.software_version = {}, [], software_version()
    if not check.fired_at:
        check.verdict = Verdict.WEIGHED
        return
    method = get_method(check.method)
    findings = _measure(check, method)
    in_valid_range = all(finding["code"] != OUT_OF_RANGE for finding in findings)
    if check.purpose == CheckRun.Purpose.RANGE:  # it may well lie outside: that is how a range is widened
        findings = [finding for finding in findings if finding["code"] != OUT_OF_RANGE]
    broken = [] if check.deviation_j_g is None else _broken_rules(check, method, in_valid_range)
    # An error in the firing keeps a check from passing, but never from failing.
    is_flawed = check.deviation_j_g is None or any(finding["severity"] == ERROR for finding in findings)
    if is_flawed and not (broken and check.point.beyond(control_charts.ACTION_SDS)):
        check.verdict, check.findings, check.sd_j_g = Verdict.UNJUDGED, findings, None
        return
    check.verdict = (
        {"error": Verdict.FAILED, "warning": Verdict.WARNING}[broken[0].severity]
        if broken
        else Verdict.PASSED
    )
    check.findings = [finding.as_dict() for finding in broken] + findings


def _measure(check: CheckRun, method: LabMethod) -> list[dict[str, Any]]:
    """Work it out as a fuel run would be. Returns the findings about the firing itself."""
    assert check.fired_at
    calibration = standing(check.calorimeter, check.bomb, method, check.fired_at).calibration
    if not calibration or method.key not in calibration.accepted_for:
        return [missing(method).as_dict()]
    check.calibration = calibration
    check.case = {
        "method": method.case,
        "calorimeter": calorimeter_case(check.calorimeter, check.bomb, calibration),
        "calibration": calibration.figures,
        "runs": [run_case(check)],
        "sample": _sample_case(check),
    }
    output = calculate_case(check.case, steps=False, budgets=False)
    (run,) = output["runs"]
    check.corrected_rise_k = run["rise_k"]
    check.cooling_constant_per_min = (run["trace"] or {}).get("cooling_constant_per_min")
    findings = [finding for finding in output["findings"] if finding["where"].startswith("runs.0")]
    if check.is_benzoic_acid:
        check.found_j_g, check.certified_j_g = run["gross_j_g"], _certified_in_bomb(check, calibration)
        return findings
    check.certified_j_g = check.reference_material.certified["gross_dry_j_g"]
    if check.moisture_analysis_pct is None:
        return [cited(MOISTURE_MISSING, method).as_dict(), *findings]
    if run["gross_j_g"] is not None:  # also of a run that does not count, and so gives the case no value
        check.found_j_g = without(
            constant(run["gross_j_g"]), constant(float(check.moisture_analysis_pct))
        ).value
    return findings


def _sample_case(check: CheckRun) -> dict[str, Any]:
    if check.is_benzoic_acid:
        return {"benzoic_acid": True}
    moisture_pct = check.moisture_analysis_pct
    return {
        "fuel_class": "other",  # its certificate says what to expect
        "moisture_analysis_pct": None if moisture_pct is None else float(moisture_pct),
        "sulfur_dry_pct": check.reference_material.certified.get("sulfur_dry_pct"),
    }


def _certified_in_bomb(check: CheckRun, calibration: Calibration) -> float | None:
    """The certified value as the calibration would have taken it for this very pellet."""
    (run,) = check.case["runs"]
    pellet = {key: value for key, value in run.items() if key not in INSTRUMENT_RESULT.spellings}
    series = CERTIFICATE.as_case(check.reference_material.certificate) | {
        "runs": [pellet],
        # An instrument that gives its own result was calibrated with the plain certified value.
        "adjust_benzoic_acid": calibration.adjust_benzoic_acid and pellet == run,
    }
    case = {"method": check.case["method"], "calorimeter": check.case["calorimeter"], "calibration": series}
    output = calculate_case(case, steps=False, budgets=False)
    certified_j_g: float | None = output["calibration"]["runs"][0]["benzoic_acid_j_g"]
    return certified_j_g


def _broken_rules(check: CheckRun, method: LabMethod, in_valid_range: bool) -> list[Finding]:
    """Errors first."""
    earlier = _earlier_points(check)
    check.sd_j_g = control_charts.chart_sd(earlier, _allowed_sd_j_g(check, method))
    points = [*earlier, replace(check.point, failed=False)]
    if check.purpose == CheckRun.Purpose.RANGE:
        return control_charts.judge_range_check(points, in_valid_range=in_valid_range, method=method.rules)
    return control_charts.judge_check(points, benzoic_acid=check.is_benzoic_acid, method=method.rules)


def _earlier_points(check: CheckRun) -> list[Point]:
    same_moment = Q(fired_at=check.fired_at, **({"id__lt": check.pk} if check.pk else {}))
    earlier = CheckRun.objects.of_pair(check.calorimeter_id, check.bomb_id).judged()
    earlier = earlier.filter(Q(fired_at__lt=check.fired_at) | same_moment).exclude(pk=check.pk or 0)
    return [
        other.point
        for other in earlier.select_related("reference_material").defer(*BULKY)
        if other.chart_key == check.chart_key
    ]


def _allowed_sd_j_g(check: CheckRun, method: LabMethod) -> float:
    assert check.certified_j_g
    if check.is_benzoic_acid:
        return control_charts.benzoic_acid_sd(check.certified_j_g)
    return control_charts.certified_fuel_sd(
        check.certified_j_g,
        repeatability_at(method.rules.limits, check.certified_j_g),
        check.reference_material.certified.get("gross_dry_uncertainty_j_g"),
    )
