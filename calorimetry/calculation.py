"""The calculation of a whole case: the one that pages, API, imports and command line all call."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from calorimetry.findings import SEVERITIES, Finding
from calorimetry.fuel.agreement import Agreement, agree
from calorimetry.fuel.composition import Composition, Content
from calorimetry.fuel.gross import FuelRunResult, excuse_replaced_runs, fuel_run
from calorimetry.fuel.values import Value, calorific_values
from calorimetry.inputs.case import Calibration, Case
from calorimetry.inputs.parsing import parse_case
from calorimetry.methods import Method
from calorimetry.series.calibration import CalibrationResult, from_figures, from_series
from calorimetry.sheet import Record, Sheet, Step
from calorimetry.terms import renamed


@dataclass(frozen=True)
class Result:
    method: Method
    calibration: CalibrationResult | None
    runs: tuple[FuelRunResult, ...]
    agreement: Agreement | None
    composition: Mapping[str, Content]
    values: Mapping[str, Mapping[str, Value]]  # by kind, then by basis
    findings: tuple[Finding, ...]
    steps: tuple[Step, ...]

    def as_dict(self) -> dict[str, Any]:
        return {name: plain(part) for name, part in vars(self).items()}


def calculate(case: Case, *, steps: bool = True, budgets: bool = True) -> Result:
    """Work out all that the case allows. Raises InputError for what proves impossible on the way."""
    sheet = Sheet(case, Record(budgets))
    calibration = None
    if isinstance(case.calibration, Calibration):
        calibration = from_figures(sheet.at("calibration"), case.calibration)
    elif case.calibration:
        calibration = from_series(sheet.at("calibration"), case.calibration)

    composition = Composition(sheet)
    sulfur_pct = composition.sulfur_in_analysis_sample() if case.runs else None
    shared = calibration.summary if calibration else None
    worked = [
        fuel_run(sheet.at(f"runs.{index}", calorimeter=run.calorimeter), run, shared, sulfur_pct)
        for index, run in enumerate(case.runs)
    ]
    counted = [renamed(gross, f"q_{number}") for number, (_, gross) in enumerate(worked, 1) if gross]
    agreement, result_j_g = agree(sheet, counted) if case.runs else (None, None)
    if agreement and not agreement.runs_needed:
        excuse_replaced_runs(sheet)
    values = calorific_values(sheet, composition, result_j_g)
    return Result(
        case.method,
        calibration,
        tuple(run for run, _ in worked),
        agreement,
        composition.contents,
        values,
        by_severity(sheet.record.findings),
        tuple(sheet.record.steps.values()) if steps else (),
    )


def calculate_case(data: object, *, steps: bool = True, budgets: bool = True) -> dict[str, Any]:
    """JSON-shaped data in, JSON-ready data out. docs/methods.md describes both."""
    return calculate(parse_case(data), steps=steps, budgets=budgets).as_dict()


def by_severity(findings: list[Finding]) -> tuple[Finding, ...]:
    return tuple(sorted(findings, key=lambda finding: SEVERITIES.index(finding.severity)))


def plain(part: Any) -> Any:
    """A result, or any part of one, as dictionaries, lists and scalars."""
    if part is None or isinstance(part, float | str | int):
        return part
    if hasattr(part, "as_dict"):
        return part.as_dict()
    if isinstance(part, tuple):
        return [plain(item) for item in part]
    if isinstance(part, Calibration):  # an input: leave out what is absent
        return {name: value for name, value in vars(part).items() if value is not None}
    return {name: plain(item) for name, item in (part if isinstance(part, dict) else vars(part)).items()}
