"""A calibration made before the laboratory moved in has no runs, so its stated figures are judged."""

from collections.abc import Iterator, Mapping
from typing import Any

from calibration import objections
from calorimetry import Finding, Limits, make_finding
from calorimetry.findings import Rule, exceeds
from calorimetry.series.acceptance import SCATTER, SHIFT, SHIFT_EXPLAINED, TOO_FEW_RUNS


def judge_figures(
    figures: Mapping[str, Any], limits: Limits, previous_j_k: float | None, equipment_changed: bool
) -> Iterator[Finding]:
    """`figures` is the `calibration` of an output."""
    capacity_j_k, sd_j_k, count = figures["heat_capacity_j_k"], figures["sd_j_k"], figures["run_count"]
    needed = limits.calibration_runs_line if figures["fit"] == "linear" else limits.calibration_runs
    if count is not None and count < needed:
        yield _finding(TOO_FEW_RUNS, objections.SERIES, count=count, needed=needed)
    relative_j_k = limits.calibration_sd_pct and limits.calibration_sd_pct / 100 * capacity_j_k
    limit_j_k = min(filter(None, (relative_j_k, limits.calibration_sd_j_k)), default=None)
    if sd_j_k is not None and limit_j_k and exceeds(sd_j_k, limit_j_k):
        percent = f"{100 * sd_j_k / capacity_j_k:.3f}"
        yield _finding(
            SCATTER, objections.SERIES, sd=f"{sd_j_k:.1f}", percent=percent, limit=f"{limit_j_k:.1f}"
        )
    if sd_j_k is None or count is None:
        yield objections.unverified()
    shift_pct = 100 * (capacity_j_k / previous_j_k - 1) if previous_j_k else 0
    if exceeds(abs(shift_pct), limits.calibration_shift_pct):
        rule = SHIFT_EXPLAINED if equipment_changed else SHIFT
        yield _finding(
            rule, objections.RECALIBRATION, shift=f"{shift_pct:+.3f}", limit=limits.calibration_shift_pct
        )


def _finding(rule: Rule, clause: str, **params: Any) -> Finding:
    return make_finding(rule.code, rule.severity, clause, rule.template, where="calibration", **params)
