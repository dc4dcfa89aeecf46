"""A calibration known only by its figures, checked against the same rules as a series of runs."""

from collections.abc import Mapping
from typing import Any

from calorimetry.findings import Finding
from calorimetry.inputs.case import Series
from calorimetry.inputs.parsing import parse_case
from calorimetry.series import acceptance
from calorimetry.sheet import Record, Sheet
from calorimetry.terms import constant


def judge_figures(
    figures: Mapping[str, Any],
    *,
    method: object,
    calorimeter: object = None,
    previous_j_k: float | None = None,
    equipment_changed: bool = False,
) -> list[Finding]:
    """`figures` is the `calibration` of an output. A rule whose figure it lacks is skipped."""
    case = parse_case({"method": method, "calorimeter": calorimeter})
    sheet = Sheet(case, Record(budgets=False)).at("calibration")
    series = Series(fit=figures["fit"], previous_j_k=previous_j_k, equipment_changed=equipment_changed)
    capacity = constant(figures["heat_capacity_j_k"])
    if (count := figures.get("run_count")) is not None:
        acceptance.runs_needed(sheet, series, count)
    if (sd_j_k := figures.get("sd_j_k")) is not None:
        acceptance.relative_scatter(
            sheet, constant(sd_j_k), capacity, acceptance.scatter_limit(sheet, capacity)
        )
    if series.fit == "linear":
        acceptance.check_steepness(sheet, figures)
    acceptance.shift(sheet, series, capacity)
    return sheet.record.findings
