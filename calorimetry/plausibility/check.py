"""All the checks for slips, on one case."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from statistics import median
from typing import Any

from calorimetry.fuel.composition import Composition
from calorimetry.fuel.gross import FuelRunResult
from calorimetry.inputs.case import Series
from calorimetry.plausibility import analyses, gross
from calorimetry.plausibility.classes import Range
from calorimetry.plausibility.fuel import Fuel
from calorimetry.plausibility.runs import JOULES_PER_GRAM, check_run
from calorimetry.plausibility.slips import OF_CALORIFIC_VALUE, Doubts, Entry
from calorimetry.series.calibration import CalibrationResult
from calorimetry.sheet import Sheet
from calorimetry.text import gettext_noop

CALIBRANT_J_G = Range(20_000, 30_000)
MOST_UNKNOWN_SULFUR_PCT = 10


def check_plausibility(
    sheet: Sheet,
    composition: Composition,
    runs: Sequence[FuelRunResult],
    calibration: CalibrationResult | None = None,
) -> None:
    """Add a finding for each likely slip of typing, unit or basis. It changes no figure."""
    doubts = Doubts()
    if calibration and isinstance(sheet.case.calibration, Series):
        _check_series(doubts, sheet.at("calibration"), sheet.case.calibration, calibration)
    if not sheet.case.sample.benzoic_acid:  # a check is judged against its certificate
        _check_fuel(doubts, sheet.at("sample"), composition, runs)
    doubts.write()


def is_plausible_gross(gross_j_g: float, fuel_class: str, ash_dry_pct: float | None = None) -> bool:
    """Whether an analysis sample of this class may have this gross value."""
    return Fuel(fuel_class, gross_j_g, None, {} if ash_dry_pct is None else {"ash": ash_dry_pct}).is_usual


def is_plausible_run(figures: Mapping[str, Any], fuel_class: str, ash_dry_pct: float | None = None) -> bool:
    """Whether a run of a calculation's output tells the fuel's value. One outside the valid range may."""
    return not figures["discarded"] and is_plausible_gross(figures["gross_j_g"] or 0, fuel_class, ash_dry_pct)


def _check_series(doubts: Doubts, page: Sheet, series: Series, calibration: CalibrationResult) -> None:
    if series.benzoic_acid_j_g:
        entry = Entry(page, "benzoic_acid_j_g", gettext_noop("Certified value"), OF_CALORIFIC_VALUE)
        doubts.check(entry, series.benzoic_acid_j_g, CALIBRANT_J_G, JOULES_PER_GRAM)
    for index, (run, result) in enumerate(zip(series.runs, calibration.runs, strict=True)):
        if not run.discarded:
            check_run(doubts, page.at(page.path(f"runs.{index}")), run, result, most_sulfur_pct=0)


def _check_fuel(doubts: Doubts, page: Sheet, composition: Composition, runs: Sequence[FuelRunResult]) -> None:
    sample, contents = page.case.sample, composition.contents
    moistures_pct = {basis: term.value for basis, term in composition.moistures.items()}
    known_pct = {name: term.value for name, term in composition.dry.items()}
    # Seyler's hydrogen comes from the gross value, and default values are checked on their own.
    measured_pct = {
        name: pct
        for name, pct in known_pct.items()
        if name in sample.analyses or contents[name].source not in ("default", "estimated")
    }
    values_j_g = [run.gross_j_g for run in runs if run.gross_j_g and not run.discarded]
    if sample.gross_dry_j_g:
        fuel = Fuel(page.case.fuel_class, sample.gross_dry_j_g, 0, measured_pct)
    else:
        gross_j_g = median(values_j_g) if values_j_g else None
        fuel = Fuel(page.case.fuel_class, gross_j_g, moistures_pct.get("analysis"), measured_pct)
    has_defaults = any(
        content.source == "default" and content.detail_is_ours for content in contents.values()
    )
    if has_defaults:
        fuel = replace(fuel, defaults_j_g=Fuel("biofuel", dry_pct=known_pct).analysis_j_g)

    analyses.check_moistures(doubts, page, fuel, moistures_pct)
    if (
        fuel.gross_j_g and fuel.is_impossible
    ):  # first, because a wrong ash would put the hydrogen in doubt too
        _check_values(doubts, page, fuel, runs)
    analyses.check_analyses(doubts, page, fuel)
    _check_values(doubts, page, fuel, runs)
    if sample.default_composition:
        explained = bool(doubts.first_under(["runs.", "calibration."])) and not fuel.is_usual
        gross.check_defaults(doubts, page, fuel, explained=explained)


def _check_values(doubts: Doubts, page: Sheet, fuel: Fuel, results: Sequence[FuelRunResult]) -> None:
    in_sample = list(gross.suspects_in_sample(page, fuel))
    behind = [suspect.entry.path for suspect in in_sample]
    if page.case.sample.gross_dry_j_g:
        gross.check_gross(
            doubts, fuel, [gross.suspect_given(page, "gross_dry_j_g", fuel), *in_sample], behind
        )
    for run_page, of_run, suspects in _runs(doubts, page, fuel, results):
        suspects += gross.suspects_in_sample(page, of_run)
        gross.check_gross(doubts, of_run, suspects, [*behind, f"{run_page.prefix}."])


def _runs(
    doubts: Doubts, page: Sheet, fuel: Fuel, results: Sequence[FuelRunResult]
) -> Iterator[tuple[Sheet, Fuel, list[gross.Suspect]]]:
    """Checks each run's own entries, and gives the runs that have a gross value."""
    most_sulfur_pct = fuel.dry_pct.get("sulfur", min(fuel.usual.sulfur_pct.high, MOST_UNKNOWN_SULFUR_PCT))
    for index, (run, result) in enumerate(zip(page.case.runs, results, strict=True)):
        if run.discarded:
            continue
        run_page = page.at(f"runs.{index}")
        check_run(doubts, run_page, run, result, most_sulfur_pct)
        if result.gross_j_g is not None:
            of_run = replace(fuel, gross_j_g=result.gross_j_g)
            yield run_page, of_run, list(gross.suspects_in_run(run_page, run, result, of_run))
