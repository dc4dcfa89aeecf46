"""The calculation of a whole case: the one that pages, API, imports and command line all call."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from calorimetry.adviser import Advice, advise_next_run
from calorimetry.comparison import Comparison, compare_with_other_laboratory
from calorimetry.departures import check_method, check_uncertainties
from calorimetry.findings import NOTE, Finding, Rule
from calorimetry.fuel.agreement import Agreement, agree
from calorimetry.fuel.composition import Composition, Content
from calorimetry.fuel.gross import FuelRunResult, fuel_run
from calorimetry.fuel.likeness import check_ash
from calorimetry.fuel.values import Value, calorific_values
from calorimetry.inputs.case import Calibration, Case
from calorimetry.inputs.parsing import parse_case
from calorimetry.methods import Method
from calorimetry.output import by_severity, plain
from calorimetry.plausibility import check_plausibility
from calorimetry.series.calibration import CalibrationResult, from_figures, from_series
from calorimetry.sheet import Record, Sheet, Step
from calorimetry.terms import renamed, value_of
from calorimetry.text import gettext_noop
from calorimetry.weighings.determination import determine
from calorimetry.weighings.dish import Dish
from calorimetry.weighings.duplicates import Determination
from calorimetry.weighings.fixed_carbon import fixed_carbon

RUNS_MISSING = Rule(
    "runs-missing", NOTE, "fuel-runs", gettext_noop("Enter the fuel's runs to get its calorific values.")
)


@dataclass(frozen=True)
class Result:
    method: Method
    calibration: CalibrationResult | None
    runs: tuple[FuelRunResult, ...]
    agreement: Agreement | None
    composition: Mapping[str, Content]
    values: Mapping[str, Mapping[str, Value]]  # by kind, then by basis
    comparison: Comparison | None
    advice: Advice | None
    findings: tuple[Finding, ...]
    steps: tuple[Step, ...]
    weighings: tuple[Dish, ...] = ()
    determinations: Mapping[str, Determination] = field(default_factory=dict)  # by quantity
    fixed_carbon_pct: Mapping[str, float] = field(default_factory=dict)  # by basis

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

    weighed = determine(sheet, case.sample.weighings)
    case = replace(case, sample=weighed.sample)
    sheet = Sheet(case, sheet.record)
    composition = Composition(sheet, weighed.terms)
    fixed_carbon_pct = fixed_carbon(sheet, composition.dry, composition.moistures)
    sulfur_pct = composition.sulfur_in_analysis_sample() if case.runs else None
    shared = calibration.summary if calibration else None
    if calibration and shared and calibration.due_on:
        shared = replace(shared, due_on=calibration.due_on)
    worked = [
        fuel_run(sheet.at(f"runs.{index}", calorimeter=run.calorimeter), run, shared, sulfur_pct)
        for index, run in enumerate(case.runs)
    ]
    counted = [renamed(gross, f"q_{number}") for number, (_, gross) in enumerate(worked, 1) if gross]
    agreement, result_j_g = agree(sheet, counted) if case.runs else (None, None)
    if not (case.runs or case.sample.gross_dry_j_g or case.advice or (calibration and calibration.runs)):
        sheet.at("runs").find(RUNS_MISSING)
    values = calorific_values(sheet, composition, result_j_g)
    runs = tuple(run for run, _ in worked)
    check_plausibility(sheet, composition, runs, calibration)
    check_ash(composition, runs)
    if (runs or values) and not case.sample.benzoic_acid:
        check_method(sheet.at("sample"), value_of(result_j_g))
        check_uncertainties(sheet.at("sample"))
    comparison = compare_with_other_laboratory(sheet)
    advice = advise_next_run(sheet.at("advice"), case.advice, shared, runs) if case.advice else None
    return Result(
        case.method,
        calibration,
        runs,
        agreement,
        composition.contents,
        values,
        comparison,
        advice,
        by_severity(sheet.record.findings),
        tuple(sheet.record.steps.values()) if steps else (),
        weighed.dishes,
        weighed.determinations,
        fixed_carbon_pct,
    )


def calculate_case(data: object, *, steps: bool = True, budgets: bool = True) -> dict[str, Any]:
    """JSON-shaped data in, JSON-ready data out. docs/cases.md describes both."""
    return calculate(parse_case(data), steps=steps, budgets=budgets).as_dict()


def check_runs(data: object) -> None:
    """Raise InputError for a fuel run that is impossible. Quicker than a calculation, for use on entry."""
    case = parse_case(data)
    sheet = Sheet(case, Record(budgets=False))
    for index, run in enumerate(case.runs):
        fuel_run(sheet.at(f"runs.{index}", calorimeter=run.calorimeter), run, None, None)
