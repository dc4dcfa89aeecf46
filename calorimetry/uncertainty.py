"""Uncertainty after the GUM. The terms of the calculation carry errors; here they become a budget."""

import math
from dataclasses import dataclass
from operator import itemgetter
from typing import Any, NamedTuple, TypedDict

from uncertainties import ufloat

from calorimetry.statistics import student_t
from calorimetry.terms import Term
from calorimetry.text import gettext_noop

NEGLIGIBLE_J_G = 1e-6  # what is left of an error that cancels, such as moisture's on the analysis basis


class Component(NamedTuple):
    key: str
    label: str
    unit: str
    degrees_of_freedom: float = math.inf
    source: str = ""  # where its size comes from


BENZOIC_ACID = Component("benzoic_acid", gettext_noop("Benzoic acid certificate"), "J/g")
CALIBRATION = Component("calibration", gettext_noop("Mean of the calibration"), "J/K")
SLOPE = Component("calibration_slope", gettext_noop("Slope of the calibration"), "J/K²")
DRIFT = Component("drift", gettext_noop("Drift and bias of the calorimeter"), "%")
REPEATABILITY = Component("repeatability", gettext_noop("Repeatability"), "J/g")
GIVEN_GROSS = Component("gross", gettext_noop("Gross value as given"), "J/g")
IGNITION = Component("ignition", gettext_noop("Fuse, wire and ignition"), "J")
ACID = Component("acid", gettext_noop("Acid correction"), "J")
AID = Component("aid", gettext_noop("Combustion aid"), "J/g")
CONTENTS = {
    name: Component(name, label, "%")
    for name, label in {
        "moisture_analysis": gettext_noop("Moisture in the analysis sample"),
        "moisture_total": gettext_noop("Total moisture"),
        "carbon": gettext_noop("Carbon"),
        "hydrogen": gettext_noop("Hydrogen"),
        "nitrogen": gettext_noop("Nitrogen"),
        "oxygen": gettext_noop("Oxygen"),
        "sulfur": gettext_noop("Sulfur"),
        "ash": gettext_noop("Ash"),
    }.items()
}


def new_error(component: Component, uncertainty: float) -> Any:
    return ufloat(0.0, uncertainty, tag=component)


class Contribution(TypedDict):
    component: str
    label: str
    source: str
    input_uncertainty: float
    input_unit: str
    sensitivity: float  # J/g for one of the input's unit
    uncertainty_j_g: float
    share_pct: float  # of the variance


@dataclass(frozen=True)
class Budget:
    contributions: list[Contribution]
    standard_j_g: float
    coverage_factor: float

    @property
    def expanded_j_g(self) -> float:
        return self.coverage_factor * self.standard_j_g


def budget_of(term: Term) -> Budget:
    parts = [
        (part, error.tag, size, sensitivity)
        for error, sensitivity in getattr(term.number, "derivatives", {}).items()
        if (part := abs(sensitivity * (size := error.std_dev))) > NEGLIGIBLE_J_G
    ]
    parts.sort(key=itemgetter(0), reverse=True)
    standard = math.hypot(*map(itemgetter(0), parts))
    contributions: list[Contribution] = []
    per_freedom = 0.0  # Welch-Satterthwaite: the reciprocal of the effective degrees of freedom
    for part, (key, label, unit, degrees_of_freedom, source), size, sensitivity in parts:
        share = (part / standard) ** 2
        per_freedom += share**2 / degrees_of_freedom
        contributions.append(
            {
                "component": key,
                "label": label,
                "source": source,
                "input_uncertainty": size,
                "input_unit": unit,
                "sensitivity": sensitivity,
                "uncertainty_j_g": part,
                "share_pct": 100 * share,
            }
        )
    coverage = max(2.0, round(student_t(1 / per_freedom), 2)) if per_freedom else 2.0
    return Budget(contributions, standard, coverage)
