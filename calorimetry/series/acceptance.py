"""Whether a series meets its method's rules (ISO 1928 9.3, 9.7 and 9.8)."""

from collections.abc import Mapping
from datetime import date
from typing import Any

from dateutil.relativedelta import relativedelta

from calorimetry.findings import ERROR, NOTE, WARNING, Rule, exceeds, outside
from calorimetry.firing.conditions import check_alike
from calorimetry.inputs.case import Series
from calorimetry.rise.cooling import usual_cooling_constant
from calorimetry.series.fitting import Fit
from calorimetry.series.runs import ADJUSTMENT, Point
from calorimetry.sheet import Sheet
from calorimetry.statistics import average
from calorimetry.terms import Term, constant
from calorimetry.text import figure, gettext_noop

TYPICAL_HEAT_CAPACITY_J_K = 10_000  # turns a limit in J/K into a share, where θ is not in kelvin
MAIN_PERIODS_WITHIN_MIN = 2
MODERATE_TREND_PCT, OVER_RISE_PCT = 0.3, 30  # the most that a line may compensate for

BENZOIC_ACID_MISSING = Rule(
    "benzoic-acid-missing",
    ERROR,
    "benzoic-acid",
    gettext_noop("Enter the certified value of the benzoic acid."),
)
UNADJUSTED = Rule(
    "benzoic-acid-unadjusted",
    NOTE,
    "benzoic-acid",
    gettext_noop(
        "The certified value is not adjusted to the conditions in the bomb. "
        "That needs the bomb's volume, and the oxygen pressure and water of every run."
    ),
)
TOO_FEW_RUNS = Rule(
    "calibration-too-few-runs",
    ERROR,
    "calibration",
    gettext_noop("The series has %(count)s of the %(needed)s runs that it needs. Burn more benzoic acid."),
)
SCATTER = Rule(
    "calibration-scatter",
    ERROR,
    "constant",
    gettext_noop(
        "The standard deviation of %(sd)s J/K (%(percent)s %%) is above the limit of %(limit)s J/K. "
        "Find the cause and begin a new series; no run may be dropped for being an outlier."
    ),
)
SHIFT = Rule(
    "calibration-shift",
    WARNING,
    "shift",
    gettext_noop(
        "The heat capacity has moved by %(shift)s %% from the previous calibration, more than %(limit)s %%. "
        "Examine the cause and record it."
    ),
)
SHIFT_EXPLAINED = Rule(
    "calibration-shift-explained",
    NOTE,
    "shift",
    gettext_noop("The heat capacity has moved by %(shift)s %% after a change of equipment."),
)
DAYS = Rule(
    "calibration-days",
    WARNING,
    "constant",
    gettext_noop(
        "Days over which the series was run: %(days)s. The method asks for %(low)s to %(high)s. "
        "Spread the runs accordingly."
    ),
)
TREND = Rule(
    "calibration-trend",
    WARNING,
    "range",
    gettext_noop(
        "The heat capacity changes with the temperature rise, by %(slope)s J/K for each kelvin. "
        "Fit a line, or narrow the valid range."
    ),
)
NO_TREND = Rule(
    "calibration-no-trend",
    NOTE,
    "range",
    gettext_noop("The slope of the line does not differ significantly from zero. A constant is enough."),
)
NARROW = Rule(
    "calibration-range-narrow",
    WARNING,
    "range",
    gettext_noop("The rises are too close together for a line. Burn pellets from 0.7 g to 1.3 g."),
)
STEEP = Rule(
    "calibration-line-steep",
    WARNING,
    "range",
    gettext_noop(
        "The heat capacity changes by %(change)s %% when the rise changes by 30 %%. A line is meant for a "
        "change of up to %(limit)s %%. Check the calorimeter's temperature control and its thermometer."
    ),
)
NO_LINE = Rule(
    "calibration-line-undefined",
    ERROR,
    "line",
    gettext_noop("No line can be fitted, so the mean is shown. Burn pellets from 0.7 g to 1.3 g."),
)
MAIN_PERIODS = Rule(
    "calibration-main-periods",
    WARNING,
    "main-period",
    gettext_noop(
        "The main periods range from %(low)s to %(high)s min. Keep them within 2 min of each other."
    ),
)


def runs_needed(sheet: Sheet, series: Series, count: int) -> int:
    needed = sheet.limits.runs_for(series.fit)
    if count < needed:
        sheet.find(TOO_FEW_RUNS, count=count, needed=needed)
    return max(needed - count, 0)


def scatter_limit(sheet: Sheet, capacity: Term) -> Term | None:
    """The stricter of the method's relative and absolute limits."""
    relative_pct, absolute_j_k, limits = sheet.limits.calibration_sd_pct, sheet.limits.calibration_sd_j_k, []
    if relative_pct is not None:
        limits.append(sheet.limit("s_max,%", "calibration_sd_pct", "%") / 100 * capacity)
    if absolute_j_k is not None:
        limit = sheet.limit("s_max", "calibration_sd_j_k", "J/K")
        limits.append(limit if sheet.in_kelvin else limit / constant(TYPICAL_HEAT_CAPACITY_J_K) * capacity)
    if not limits:
        return None
    title = gettext_noop("Largest standard deviation allowed")
    return sheet.step(
        "sd_limit_j_k", title, "s_max", min(limits, key=lambda term: term.value), "J/K", "constant"
    )


def relative_scatter(
    sheet: Sheet, sd_j_k: Term | None, capacity: Term, limit_j_k: Term | None
) -> Term | None:
    if sd_j_k is None:
        return None
    title = gettext_noop("Relative standard deviation")
    sd_pct = sheet.step("sd_pct", title, "s_%", 100 * sd_j_k / capacity, "%", "constant")
    if limit_j_k and exceeds(sd_j_k.value, limit_j_k.value):
        sd, limit = figure(sd_j_k.value, 1), figure(limit_j_k.value, 1)
        sheet.find(SCATTER, sd=sd, percent=figure(sd_pct.value, 3), limit=limit)
    return sd_pct


def shift(sheet: Sheet, series: Series, capacity: Term) -> Term | None:
    if series.previous_j_k is None:
        return None
    previous = sheet.given(
        "previous_j_k", "ε_prev", series.previous_j_k, "J/K", gettext_noop("The previous calibration")
    )
    title = gettext_noop("Shift from the previous calibration")
    shift_pct = sheet.step("shift_pct", title, "Δε", 100 * (capacity - previous) / previous, "%", "shift")
    if exceeds(abs(shift_pct.value), sheet.limits.calibration_shift_pct):
        rule = SHIFT_EXPLAINED if series.equipment_changed else SHIFT
        sheet.find(rule, shift=f"{shift_pct.value:+.3f}", limit=figure(sheet.limits.calibration_shift_pct))
    return shift_pct


def check_trend(sheet: Sheet, series: Series, fit: Fit) -> None:
    if len(fit.rises) < sheet.limits.calibration_runs_line:
        return
    if series.fit == "constant":
        if fit.trend and fit.trend.significant:
            sheet.find(TREND, slope=figure(fit.trend.slope_j_k2.value, 1))
    elif fit.trend is None:
        sheet.find(NO_LINE)
    elif not fit.is_wide:
        sheet.find(NARROW)
    elif not fit.trend.significant:
        sheet.find(NO_TREND)


def check_steepness(sheet: Sheet, figures: Mapping[str, Any]) -> None:
    """Of a line. `figures` has the names of a calibration's."""
    intercept_j_k, slope_j_k2 = figures.get("intercept_j_k"), figures.get("slope_j_k2")
    ends_k = [figures.get("rise_min_k"), figures.get("rise_max_k")]
    rise_k = figures.get("mean_rise_k") or (average(list(filter(None, ends_k))) if all(ends_k) else None)
    if intercept_j_k is None or not slope_j_k2 or not rise_k:
        return
    capacity_j_k = intercept_j_k + slope_j_k2 * rise_k
    if capacity_j_k > 0 and exceeds(
        change_pct := abs(slope_j_k2) * rise_k * OVER_RISE_PCT / capacity_j_k, MODERATE_TREND_PCT
    ):
        sheet.find(STEEP, change=figure(change_pct, 2), limit=figure(MODERATE_TREND_PCT))


def usual_crucible(points: list[Point]) -> dict[str, Any]:
    """Its mean mass, and its material if all the runs that name one agree."""
    runs = [point.firing.run for point in points]
    masses_g = [run.crucible_mass_g for run in runs if run.crucible_mass_g]
    materials = {run.crucible_material for run in runs} - {None}
    return {
        "crucible_mass_g": average(masses_g) if masses_g else None,
        "crucible_material": materials.pop() if len(materials) == 1 else None,
    }


def check_days(sheet: Sheet, points: list[Point]) -> None:
    """For a complete series whose runs all have dates."""
    low, high = sheet.limits.calibration_days_min, sheet.limits.calibration_days_max
    dates = [point.firing.run.fired_on for point in points if point.firing.run.fired_on]
    if len(dates) == len(points) and outside(days := (max(dates) - min(dates)).days + 1, low, high):
        sheet.find(DAYS, days=days, low=low or 1, high=high or "∞")


def check_adjusted(sheet: Sheet, series: Series, points: list[Point]) -> None:
    if series.adjust_benzoic_acid and not all(point.firing.sheet.result(ADJUSTMENT) for point in points):
        sheet.find(UNADJUSTED)


def months_after(day: date, months: int) -> date:
    """Calendar months: six from 31 August is the last day of February."""
    try:
        return day + relativedelta(months=months)
    except ValueError:
        return date.max


def due_on(sheet: Sheet, points: list[Point]) -> date | None:
    """The last day on which a series is valid, where its runs have dates."""
    days = [point.firing.run.fired_on for point in points if point.firing.run.fired_on]
    return months_after(max(days), sheet.limits.recalibration_months) if len(days) == len(points) else None


def usual_conditions(sheet: Sheet, points: list[Point]) -> dict[str, float | None]:
    """The conditions that fuel runs must repeat. The series' own runs are checked against them too."""
    each_run = [point.firing.conditions() for point in points]
    seen: dict[str, list[float]] = {}
    for conditions in each_run:
        for name, value in conditions.items():
            seen.setdefault(name, []).append(value)
    lengths = seen.pop("main_period_min", None)
    usual: dict[str, float | None] = {name: average(values) for name, values in seen.items()}
    for point, conditions in zip(points, each_run, strict=True):
        check_alike(point.firing.sheet, conditions, usual)
    usual |= usual_cooling_constant([(point.firing.sheet, point.firing.rise.trace) for point in points])
    if lengths:
        usual["main_period_min"] = max(lengths) if sheet.calorimeter.is_adiabatic else average(lengths)
        if exceeds(max(lengths) - min(lengths), MAIN_PERIODS_WITHIN_MIN):
            sheet.find(MAIN_PERIODS, low=figure(min(lengths), 1), high=figure(max(lengths), 1))
    return usual
