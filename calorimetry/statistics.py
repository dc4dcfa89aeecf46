"""The little statistics that the standards call for."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from operator import mul
from statistics import median

# Student's t for 95 %, two-sided, by degrees of freedom from 1 to 30.
STUDENT_T = (
    *(12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228),
    *(2.201, 2.179, 2.160, 2.145, 2.131, 2.120, 2.110, 2.101, 2.093, 2.086),
    *(2.080, 2.074, 2.069, 2.064, 2.060, 2.056, 2.052, 2.048, 2.045, 2.042),
)
NORMAL_95 = 1.960
BLUNDER_TIMES_USUAL, BLUNDER_SHARE = 10, 0.05  # duplicates that differ by more than both are no scatter


def student_t(degrees_of_freedom: float) -> float:
    """Beyond the table, t is very nearly linear in 1/ν."""
    if degrees_of_freedom > len(STUDENT_T):
        return NORMAL_95 + (STUDENT_T[-1] - NORMAL_95) * len(STUDENT_T) / degrees_of_freedom
    return STUDENT_T[max(int(degrees_of_freedom + 1e-9), 1) - 1]


def average(values: Sequence[float]) -> float:
    return math.fsum(values) / len(values)


def pool_repeatability(pairs: Iterable[tuple[float, float]]) -> tuple[float | None, int]:
    """The standard deviation of one run from a laboratory's duplicates, and their number.

    One pair with a shifted decimal point would swamp a hundred true ones, so blunders are left out.
    """
    found = [(abs(float(first) - float(second)), float(max(first, second))) for first, second in pairs]
    usual = median(difference for difference, _ in found) if found else 0
    squares = [
        difference**2
        for difference, value in found
        if difference <= max(BLUNDER_TIMES_USUAL * usual, BLUNDER_SHARE * value)
    ]
    return (math.sqrt(average(squares) / 2) if squares else None), len(squares)


def summarise_checks(deviations_j_g: Iterable[float]) -> dict[str, float]:
    """Benzoic acid checks' deviations from the certificate, as the keys of a case's calorimeter."""
    squares = [float(deviation) ** 2 for deviation in deviations_j_g]
    return {"check_count": len(squares), "check_rms_j_g": math.sqrt(average(squares))} if squares else {}


@dataclass(frozen=True)
class Line:
    """A least-squares line, through the means of its points."""

    mean_x: float
    mean_y: float
    sum_xx: float
    sum_xy: float

    @property
    def slope(self) -> float:
        return self.sum_xy / self.sum_xx if self.sum_xx else 0.0

    def at(self, x: float) -> float:
        return self.mean_y + self.slope * (x - self.mean_x)


def fit_line(xs: Sequence[float], ys: Sequence[float]) -> Line:
    mean_x, mean_y = average(xs), average(ys)
    dxs = [x - mean_x for x in xs]
    dys = [y - mean_y for y in ys]
    return Line(mean_x, mean_y, math.fsum(map(mul, dxs, dxs)), math.fsum(map(mul, dxs, dys)))
