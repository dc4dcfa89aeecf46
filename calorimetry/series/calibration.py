"""A calibration, from its runs or from its stored figures."""

from dataclasses import dataclass
from datetime import date
from typing import Any

from calorimetry.errors import InputError
from calorimetry.findings import ERROR
from calorimetry.inputs.case import Calibration, Series
from calorimetry.inputs.fields import LARGEST, SMALLEST
from calorimetry.series import acceptance
from calorimetry.series.fitting import Fit, fit_series
from calorimetry.series.runs import CalibrationRunResult, calibration_run
from calorimetry.sheet import Sheet
from calorimetry.terms import Term, value_of
from calorimetry.text import gettext_noop

STORED = gettext_noop("The calibration")
LOWEST_RISE = gettext_noop("Lowest valid temperature rise")
HIGHEST_RISE = gettext_noop("Highest valid temperature rise")
# The figures that a fuel run's sheet may quote: title, symbol and unit.
FIGURES = {
    "heat_capacity_j_k": (gettext_noop("Mean effective heat capacity"), "ε_m", "J/K"),
    "intercept_j_k": (gettext_noop("Intercept of the line"), "a", "J/K"),
    "slope_j_k2": (gettext_noop("Slope of the line"), "b", "J/K²"),
    "sd_j_k": (gettext_noop("Standard deviation of the series"), "s", "J/K"),
    "mean_rise_k": (gettext_noop("Mean temperature rise"), "θ_m", "K"),
    "rise_min_k": (LOWEST_RISE, "θ_min", "K"),
    "rise_max_k": (HIGHEST_RISE, "θ_max", "K"),
}


@dataclass(frozen=True)
class CalibrationResult:
    fit: str
    acceptable: bool
    run_count: int | None = None
    runs_needed: int = 0
    heat_capacity_j_k: float | None = None
    sd_j_k: float | None = None
    sd_pct: float | None = None
    sd_limit_j_k: float | None = None
    shift_pct: float | None = None
    intercept_j_k: float | None = None
    slope_j_k2: float | None = None
    slope_t: float | None = None
    slope_significant: bool | None = None
    mean_rise_k: float | None = None
    rise_min_k: float | None = None
    rise_max_k: float | None = None
    due_on: date | None = None
    runs: tuple[CalibrationRunResult, ...] = ()
    summary: Calibration | None = None  # to be stored, and given back with fuel runs


def stored_figure(sheet: Sheet, calibration: Calibration, name: str) -> Term | None:
    """A figure of the calibration on this page: the result of its step, which is written if need be."""
    if (value := getattr(calibration, name)) is None:
        return None
    title, symbol, unit = FIGURES[name]
    return sheet.result(name) or sheet.step(
        name, title, symbol, sheet.given(name, symbol, value, unit, STORED), unit, "constant"
    )


def valid_range(sheet: Sheet, calibration: Calibration) -> tuple[Term | None, Term | None]:
    """As stated, or else the method's share either side of the mean rise."""
    low, high = (stored_figure(sheet, calibration, name) for name in ("rise_min_k", "rise_max_k"))
    if (low and high) or not (mean_rise := stored_figure(sheet, calibration, "mean_rise_k")):
        return low, high
    return _range(sheet, low, high, *_either_side(sheet, mean_rise))


def from_figures(sheet: Sheet, calibration: Calibration) -> CalibrationResult:
    figures = {name: value_of(stored_figure(sheet, calibration, name)) for name in FIGURES}
    figures["rise_min_k"], figures["rise_max_k"] = map(value_of, valid_range(sheet, calibration))
    acceptance.check_steepness(sheet, figures)
    is_line = calibration.slope_j_k2 is not None
    usable = is_line or calibration.heat_capacity_j_k is not None
    return CalibrationResult(
        "linear" if is_line else "constant",
        usable,
        calibration.run_count,
        due_on=calibration.due_on,
        summary=calibration if usable else None,
        **figures,  # type: ignore[arg-type]
    )


def from_series(sheet: Sheet, series: Series) -> CalibrationResult:
    first_finding = len(sheet.record.findings)
    if series.benzoic_acid_j_g is None:
        sheet.find(acceptance.BENZOIC_ACID_MISSING)
    mixed_crucibles = all(run.crucible_material for run in series.runs if not run.discarded)
    worked = [
        calibration_run(sheet.at(sheet.path(f"runs.{index}")), series, run, index + 1, mixed_crucibles)
        for index, run in enumerate(series.runs)
    ]
    points = [point for _, point in worked if point]
    runs_needed = acceptance.runs_needed(sheet, series, len(points))
    figures: dict[str, Any] = {}
    if points:
        fit = fit_series(sheet, points, series.fit == "linear")
        if not SMALLEST <= fit.heat_capacity_j_k.value <= LARGEST:
            raise InputError(sheet.path("runs"), gettext_noop("These runs give an impossible heat capacity."))
        figures = _judge(sheet, series, fit) | {"due_on": acceptance.due_on(sheet, points)}
        acceptance.check_adjusted(sheet, series, points)
        if not runs_needed:
            acceptance.check_days(sheet, points)
        stored: dict[str, Any] = {name: figures[name] for name in FIGURES}
        stored |= acceptance.usual_conditions(sheet, points) | acceptance.usual_crucible(points)
        rises_k = [rise.value for rise in fit.rises]
        stored |= {"tested_rise_min_k": min(rises_k), "tested_rise_max_k": max(rises_k)}
        if fit.is_line and fit.trend:
            stored["rise_spread_k2"] = fit.trend.spread_k2.value
        else:
            stored["intercept_j_k"] = stored["slope_j_k2"] = None
        acceptance.check_steepness(sheet, stored)
        figures["summary"] = Calibration(
            id=series.id,
            run_count=len(points),
            benzoic_acid_j_g=series.benzoic_acid_j_g,
            benzoic_acid_uncertainty_j_g=series.benzoic_acid_uncertainty_j_g,
            mixed_crucibles=mixed_crucibles if sheet.calorimeter.mass_basis == "total" else None,
            **stored,
        )
    acceptable = all(finding.severity != ERROR for finding in sheet.record.findings[first_finding:])
    runs = tuple(result for result, _ in worked)
    return CalibrationResult(series.fit, acceptable, len(points), runs_needed, runs=runs, **figures)


def _judge(sheet: Sheet, series: Series, fit: Fit) -> dict[str, Any]:
    limit = acceptance.scatter_limit(sheet, fit.heat_capacity_j_k)
    acceptance.check_trend(sheet, series, fit)
    low, high = _series_range(sheet, series, fit)
    trend = fit.trend
    terms = {
        "heat_capacity_j_k": fit.heat_capacity_j_k,
        "sd_j_k": fit.sd_j_k,
        "sd_pct": acceptance.relative_scatter(sheet, fit.sd_j_k, fit.heat_capacity_j_k, limit),
        "sd_limit_j_k": limit,
        "shift_pct": acceptance.shift(sheet, series, fit.heat_capacity_j_k),
        "intercept_j_k": trend.intercept_j_k if trend else None,
        "slope_j_k2": trend.slope_j_k2 if trend else None,
        "slope_t": trend.t if trend else None,
        "mean_rise_k": fit.mean_rise_k,
        "rise_min_k": low,
        "rise_max_k": high,
    }
    significant = trend.significant if trend else None
    return {name: value_of(term) for name, term in terms.items()} | {"slope_significant": significant}


def _series_range(sheet: Sheet, series: Series, fit: Fit) -> tuple[Term, Term]:
    stated = Calibration(rise_min_k=series.rise_min_k, rise_max_k=series.rise_max_k)
    low, high = (stored_figure(sheet, stated, name) for name in ("rise_min_k", "rise_max_k"))
    if fit.is_line:
        rises = sorted(fit.rises, key=lambda rise: rise.value)
        return _range(sheet, low, high, rises[0], rises[-1])
    return _range(sheet, low, high, *_either_side(sheet, fit.mean_rise_k))


def _either_side(sheet: Sheet, mean_rise_k: Term) -> tuple[Term, Term]:
    share = sheet.limit("w", "rise_range_pct", "%") / 100
    return mean_rise_k * (1 - share), mean_rise_k * (1 + share)


def _range(
    sheet: Sheet, low: Term | None, high: Term | None, usual_low: Term, usual_high: Term
) -> tuple[Term, Term]:
    stated = "rise_min_k" if low else "rise_max_k"
    low = low or sheet.step("rise_min_k", LOWEST_RISE, "θ_min", usual_low, "K", "range")
    high = high or sheet.step("rise_max_k", HIGHEST_RISE, "θ_max", usual_high, "K", "range")
    if low.value > high.value:
        raise InputError(sheet.path(stated), gettext_noop("The lower limit cannot be above the upper one."))
    return low, high
