"""Whether a fuel's runs agree, and the result they give (ISO 1928 11, ISO 5725-6 5.2)."""

from dataclasses import dataclass

from calorimetry.findings import ERROR, WARNING, Rule, exceeds
from calorimetry.fuel.scatter import scatter_error
from calorimetry.sheet import Sheet
from calorimetry.standards.limits import LIMIT_PER_SD, repeatability_at
from calorimetry.terms import Term, mean, value_of
from calorimetry.text import figure, gettext_noop

# The critical range of n results, in standard deviations. Beyond ten runs the last is kept.
CRITICAL_RANGE = {2: LIMIT_PER_SD, 3: 3.3, 4: 3.6, 5: 3.9, 6: 4.0, 7: 4.2, 8: 4.3, 9: 4.4, 10: 4.5}
RUNS_FOR_MEDIAN = 4

REPLICATE_MISSING = Rule(
    "replicate-missing",
    ERROR,
    "fuel-runs",
    gettext_noop("Runs that count: %(count)s. The method needs %(needed)s. Burn another portion."),
)
DISAGREE = Rule(
    "repeatability",
    ERROR,
    "repeatability",
    gettext_noop(
        "The runs differ by %(range)s J/g, more than the limit of %(limit)s J/g. Burn another portion."
    ),
)
TOLERATED = Rule(
    "repeatability",
    WARNING,
    "repeatability",
    gettext_noop(
        "The runs differ by %(range)s J/g, more than the %(limit)s J/g expected. "
        "Their mean is taken; consider burning another portion."
    ),
    reportable=True,
)
MEDIAN = Rule(
    "repeatability",
    WARNING,
    "repeatability",
    gettext_noop(
        "The %(count)s runs differ by %(range)s J/g, more than the limit of %(limit)s J/g, "
        "so their median is taken. Check that the sample is well mixed."
    ),
    reportable=True,
)
RULES = {"disagree": DISAGREE, "tolerated": TOLERATED, "median": MEDIAN}


@dataclass(frozen=True)
class Agreement:
    verdict: str
    run_count: int
    runs_needed: int
    range_j_g: float | None
    limit_j_g: float | None
    statistic: str
    gross_j_g: float | None


def agree(sheet: Sheet, runs: list[Term]) -> tuple[Agreement, Term | None]:
    """Judge the gross values of the runs that count. The result carries the error of their scatter."""
    page, count = sheet.at("agreement", shown_at="runs"), len(runs)
    ordered = sorted(runs, key=lambda run: run.value)
    verdict, spread, limit = "single", None, None
    if count > 1:
        title = gettext_noop("Range of the runs")
        spread = page.step("range_j_g", title, "Δq", ordered[-1] - ordered[0], "J/g", "repeatability")
        limit = _critical_range(page, count, ordered[-1])
        verdict = _verdict(page, count, spread.value, limit.value, ordered[-1].value)
        if verdict in RULES:
            page.find(
                RULES[verdict], count=count, range=figure(spread.value, 1), limit=figure(limit.value, 1)
            )
    needed = max(page.limits.fuel_runs - count, int(verdict == "disagree"))
    if count < page.limits.fuel_runs:
        page.find(REPLICATE_MISSING, count=count, needed=page.limits.fuel_runs)
        verdict = "incomplete"

    result, statistic = None, "median" if verdict == "median" else "mean"
    if statistic == "median":
        middle = mean(ordered[(count - 1) // 2 : count // 2 + 1])
        result = page.step("gross_j_g", gettext_noop("Median of the runs"), "q_V,gr", middle, "J/g", "mean")
    elif runs:
        result = page.step("gross_j_g", gettext_noop("Mean of the runs"), "q_V,gr", mean(runs), "J/g", "mean")
    agreement = Agreement(
        verdict, count, needed, value_of(spread), value_of(limit), statistic, value_of(result)
    )
    if result and page.record.budgets:
        disagree = bool(spread and limit and exceeds(spread.value, limit.value))
        usual = _repeatability_limit(page, result)
        result = result.with_error(
            scatter_error(page, runs, usual, disagree=disagree, median=verdict == "median")
        )
    return agreement, result


def _repeatability_limit(sheet: Sheet, gross_j_g: Term) -> Term:
    limit_j_g, absolute_j_g = repeatability_at(sheet.limits, gross_j_g.value), sheet.limits.repeatability_j_g
    if sheet.limits.repeatability_pct and limit_j_g != absolute_j_g:
        return sheet.limit("r_%", "repeatability_pct", "%") / 100 * gross_j_g
    return sheet.limit("r", "repeatability_j_g" if absolute_j_g else "repeatability_warning_j_g", "J/g")


def _critical_range(sheet: Sheet, count: int, largest_j_g: Term) -> Term:
    limit = _repeatability_limit(sheet, largest_j_g)
    if count > 2:
        factor = CRITICAL_RANGE[min(count, max(CRITICAL_RANGE))]
        limit = limit * sheet.derived("f(n)", factor, "", gettext_noop("ISO 5725-6, table 1")) / LIMIT_PER_SD
    return sheet.step(
        "limit_j_g", gettext_noop("Largest range allowed"), "Δq_max", limit, "J/g", "repeatability"
    )


def _verdict(sheet: Sheet, count: int, range_j_g: float, limit_j_g: float, largest_j_g: float) -> str:
    limits = sheet.limits
    if not exceeds(range_j_g, limit_j_g):
        return "agree"
    if limits.repeatability_j_g is None and limits.repeatability_pct is None:
        return "tolerated"
    tolerated_pct = limits.repeatability_tolerated_pct
    if count == 2 and tolerated_pct is not None and exceeds(tolerated_pct / 100 * largest_j_g, range_j_g):
        return "tolerated"
    return "median" if count >= RUNS_FOR_MEDIAN else "disagree"
