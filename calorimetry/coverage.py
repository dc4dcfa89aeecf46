"""How often value ± U holds the truth, in simulated laboratories whose truth is known. It is seeded."""

from dataclasses import dataclass
from functools import cache
from random import Random
from statistics import fmean, median, stdev
from typing import Any

from calorimetry.calculation import Result, calculate
from calorimetry.inputs.parsing import parse_case
from calorimetry.inputs.uncertainties import InputUncertainties
from calorimetry.methods import METHODS
from calorimetry.standards.limits import LIMIT_PER_SD, repeatability_at
from calorimetry.statistics import pool_repeatability, summarise_checks
from calorimetry.text import gettext_noop

SEED = 1928
SAMPLES = 300
LEAST_COVERAGE_PCT = 93

# The truth: the coal of ISO 1928 E.1.1.4, nearly.
GROSS_J_G, MOISTURE_PCT, SULFUR_PCT = 25_000, 2.0, 0.5
HEAT_CAPACITY_J_K, BENZOIC_ACID_J_G = 10_000, 26_460
FUSE_J, NITRIC_J, SULFUR_J = 60, 40, 94.1 * SULFUR_PCT
CALIBRATION_SD = 0.001  # of one run, relative
POOLED_DUPLICATES, CHECKS = 30, 12
FOUR_RUNS = 4


@dataclass(frozen=True)
class Scenario:
    title: str
    scatter: float = 1  # of a run, as a multiple of what the method's limit expects
    pooled: bool = False  # the laboratory has earlier duplicates of this fuel class
    disagree: bool = False  # only samples whose four runs disagree are looked at
    drift: float = 0  # of the heat capacity since the calibration, relative; the checks see it


SCENARIOS = (
    Scenario(gettext_noop("Usual scatter")),
    Scenario(gettext_noop("Twice the usual scatter, with pooled duplicates"), scatter=2, pooled=True),
    Scenario(gettext_noop("Four runs that disagree"), scatter=10, disagree=True),
    Scenario(gettext_noop("A drift of 0.3 per cent, with a year's checks"), drift=0.003),
)
SIMULATED_METHODS = ("iso-1928", "astm-e711")  # one with a repeatability limit, one with a warning level


@dataclass(frozen=True)
class CoverageRow:
    method: str
    scenario: str
    samples: int
    coverage_pct: float
    expanded_uncertainty_j_g: float  # the median

    @property
    def passed(self) -> bool:
        return self.coverage_pct >= LEAST_COVERAGE_PCT

    def as_dict(self) -> dict[str, Any]:
        return {**vars(self), "least_pct": LEAST_COVERAGE_PCT, "passed": self.passed}


@cache
def simulate_coverage(samples: int = SAMPLES, seed: int = SEED) -> tuple[CoverageRow, ...]:
    """For the dry gross value. Each sample comes from a laboratory of its own."""
    return tuple(
        coverage_of(key, scenario, samples, seed) for key in SIMULATED_METHODS for scenario in SCENARIOS
    )


def coverage_of(method_key: str, scenario: Scenario, samples: int = SAMPLES, seed: int = SEED) -> CoverageRow:
    chance, true_j_g = Random(seed), GROSS_J_G * 100 / (100 - MOISTURE_PCT)
    covered, expanded_j_g = 0, list[float]()
    while len(expanded_j_g) < samples:
        result = _test_a_sample(chance, method_key, scenario)
        value = result.values["gross_v"]["dry"]
        assert result.agreement and value.budget
        if not scenario.disagree or result.agreement.verdict != "agree":
            covered += abs(value.j_g - true_j_g) <= value.budget.expanded_j_g
            expanded_j_g.append(value.budget.expanded_j_g)
    designation = METHODS[method_key].designation
    return CoverageRow(designation, scenario.title, samples, 100 * covered / samples, median(expanded_j_g))


def _test_a_sample(chance: Random, method_key: str, scenario: Scenario) -> Result:
    """As an analyst would: further runs are burned for as long as the calculation asks for them."""
    limits, usual, error = METHODS[method_key].limits, InputUncertainties(), chance.gauss
    run_sd_j_g = scenario.scatter * (repeatability_at(limits, GROSS_J_G) or 0) / LIMIT_PER_SD
    lot = 1 + error(0, usual.benzoic_acid_j_g) / BENZOIC_ACID_J_G
    series_j_k = [HEAT_CAPACITY_J_K * lot * error(1, CALIBRATION_SD) for _ in range(limits.calibration_runs)]
    capacity_j_k, today_j_k = fmean(series_j_k), HEAT_CAPACITY_J_K * error(1, scenario.drift)
    side_heats = {"fuse_j": error(FUSE_J, usual.ignition_j), "nitric_j": error(NITRIC_J, usual.nitric_j)}

    def burn() -> dict[str, float]:
        heat_j = error(GROSS_J_G, run_sd_j_g) + FUSE_J + NITRIC_J + SULFUR_J
        return {"mass_g": 1, "rise_k": heat_j / today_j_k, **side_heats}

    def check_deviation_j_g() -> float:
        that_day_j_k = HEAT_CAPACITY_J_K * error(1, scenario.drift)
        return BENZOIC_ACID_J_G * (capacity_j_k / lot / that_day_j_k * error(1, CALIBRATION_SD) - 1)

    case: dict[str, Any] = {
        "method": method_key,
        "calibration": {
            "heat_capacity_j_k": capacity_j_k,
            "sd_j_k": stdev(series_j_k),
            "run_count": len(series_j_k),
        },
        "runs": [burn() for _ in range(FOUR_RUNS if scenario.disagree else limits.fuel_runs)],
        "sample": {
            "moisture_analysis_pct": error(MOISTURE_PCT, usual.moisture_analysis_pct),
            "sulfur_analysis_pct": error(SULFUR_PCT, usual.sulfur_pct),
        },
    }
    if scenario.drift:
        case["calorimeter"] = summarise_checks(check_deviation_j_g() for _ in range(CHECKS))
    if scenario.pooled:
        earlier = [(error(0, run_sd_j_g), error(0, run_sd_j_g)) for _ in range(POOLED_DUPLICATES)]
        sd_j_g, count = pool_repeatability(earlier)
        case["uncertainty"] = {"repeatability_sd_j_g": sd_j_g, "repeatability_pairs": count}
    while (result := calculate(parse_case(case), steps=False)).agreement and result.agreement.runs_needed:
        case["runs"].append(burn())
    return result
