"""A series as a constant or a line, with its scatter (ISO 1928 9.7)."""

from dataclasses import dataclass

from calorimetry.inputs.fields import SMALLEST
from calorimetry.series.runs import Point
from calorimetry.sheet import Sheet
from calorimetry.statistics import student_t
from calorimetry.terms import Term, mean, renamed, root, squared, total
from calorimetry.text import gettext_noop

WIDE_RANGE = 1.5  # the largest θ over the smallest; pellets of 0.7 and 1.3 g give 1.86
FEWEST_FOR_LINE = 3


@dataclass(frozen=True)
class Trend:
    intercept_j_k: Term
    slope_j_k2: Term
    spread_k2: Term
    sd_j_k: Term
    t: Term | None  # None where the runs lie exactly on the line
    significant: bool


@dataclass(frozen=True)
class Fit:
    heat_capacity_j_k: Term
    mean_rise_k: Term
    rises: list[Term]
    sd_j_k: Term | None
    trend: Trend | None  # worked out for a line, and wherever the runs span enough to show one
    is_line: bool

    @property
    def is_wide(self) -> bool:
        return spans_widely(self.rises)


def spans_widely(rises: list[Term]) -> bool:
    values = [rise.value for rise in rises]
    return max(values) >= WIDE_RANGE * min(values)


def fit_series(sheet: Sheet, points: list[Point], wants_line: bool) -> Fit:
    capacities = [renamed(point.heat_capacity_j_k, f"ε_{point.number}") for point in points]
    rises = [renamed(point.rise_k, f"θ_{point.number}") for point in points]
    title = gettext_noop("Mean effective heat capacity")
    capacity = sheet.step("heat_capacity_j_k", title, "ε_m", mean(capacities), "J/K", "constant")
    mean_rise = sheet.step(
        "mean_rise_k", gettext_noop("Mean temperature rise"), "θ_m", mean(rises), "K", "range"
    )

    trend = None
    varied = max(abs(rise.value - mean_rise.value) for rise in rises) > SMALLEST
    if len(points) >= FEWEST_FOR_LINE and varied and (wants_line or spans_widely(rises)):
        trend = _trend(sheet, list(zip(rises, capacities, strict=True)), mean_rise, capacity, wants_line)
    if trend and wants_line:
        return Fit(capacity, mean_rise, rises, trend.sd_j_k, trend, is_line=True)
    sd = None
    if len(points) > 1:
        variance = total(squared(each - capacity) for each in capacities) / (len(points) - 1)
        sd = sheet.step(
            "sd_j_k", gettext_noop("Standard deviation of the series"), "s", root(variance), "J/K", "constant"
        )
    return Fit(capacity, mean_rise, rises, sd, trend, is_line=False)


def _trend(
    sheet: Sheet, points: list[tuple[Term, Term]], mean_rise: Term, capacity: Term, is_used: bool
) -> Trend:
    spread = total(squared(rise - mean_rise) for rise, _ in points)
    spread = sheet.step(
        "rise_spread_k2", gettext_noop("Spread of the temperature rises"), "S_θθ", spread, "K²", "line"
    )
    slope = total((rise - mean_rise) * (each - capacity) for rise, each in points) / spread
    slope = sheet.step("slope_j_k2", gettext_noop("Slope of the line"), "b", slope, "J/K²", "line")
    intercept = capacity - slope * mean_rise
    intercept = sheet.step(
        "intercept_j_k", gettext_noop("Intercept of the line"), "a", intercept, "J/K", "line"
    )

    degrees_of_freedom = len(points) - 2
    variance = total(squared(each - intercept - slope * rise) for rise, each in points) / degrees_of_freedom
    title = gettext_noop("Standard deviation about the line")
    sd = sheet.step("sd_j_k" if is_used else "sd_about_line_j_k", title, "s", root(variance), "J/K", "line")
    if sd.value < SMALLEST:
        return Trend(intercept, slope, spread, sd, None, abs(slope.value) > SMALLEST)
    t = sheet.step(
        "slope_t", gettext_noop("Student's t of the slope"), "t", slope * root(spread) / sd, "", "range"
    )
    return Trend(intercept, slope, spread, sd, t, abs(t.value) > student_t(degrees_of_freedom))
