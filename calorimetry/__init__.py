"""The science of bomb calorimetry in plain Python: no Django, no database, no clock.

Start reading at `calculation.py`. docs/methods.md has the formulas, and docs/cases.md the format of a case.
"""

from . import aliases  # noqa: F401  (first, since modules of this package have moved too)

# isort: split

from calorimetry.adviser import advise_mass
from calorimetry.calculation import Result, calculate, calculate_case, check_runs
from calorimetry.choices import (
    ACID_ROUTE_KEYS,
    ACID_ROUTES,
    ANALYSES,
    BASES,
    CRUCIBLE_MATERIALS,
    DEFAULT_COMPOSITIONS,
    FITS,
    FUEL_CLASSES,
    IMMERSIONS,
    INSTRUMENT_CORRECTIONS,
    JACKETS,
    MASS_BASES,
    RISE_METHODS,
    SOURCE_KINDS,
    TEMPERATURE_SCALES,
    VALUE_KINDS,
    VERDICTS,
    WIRE_MATERIALS,
)
from calorimetry.comparison import compare_laboratories
from calorimetry.coverage import CoverageRow, simulate_coverage
from calorimetry.errors import InputError
from calorimetry.explanation import steps_behind
from calorimetry.findings import Finding, make_finding
from calorimetry.inputs.case import Case
from calorimetry.inputs.fields import FieldInfo, describe
from calorimetry.inputs.parsing import parse_case, resolve_method
from calorimetry.inputs.uncertainties import InputUncertainties
from calorimetry.methods import DEFAULT_METHOD, METHODS, Method
from calorimetry.rise.simulation import simulate_trace
from calorimetry.series.acceptance import months_after
from calorimetry.series.stated import judge_figures
from calorimetry.standards import STANDARDS
from calorimetry.standards.definition import Standard
from calorimetry.standards.limits import Limits, repeatability_at
from calorimetry.statistics import pool_repeatability, summarise_checks
from calorimetry.text import gettext_noop
from calorimetry.traces import analyse_trace
from calorimetry.units import UNITS, from_unit, reported, to_standard_unit, to_unit
from calorimetry.validation import ValidationRow, figure_at, validate, worked_examples

__all__ = [
    "ACID_ROUTES",
    "ACID_ROUTE_KEYS",
    "ANALYSES",
    "BASES",
    "CRUCIBLE_MATERIALS",
    "DEFAULT_COMPOSITIONS",
    "DEFAULT_METHOD",
    "FITS",
    "FUEL_CLASSES",
    "IMMERSIONS",
    "INSTRUMENT_CORRECTIONS",
    "JACKETS",
    "MASS_BASES",
    "METHODS",
    "RISE_METHODS",
    "SOURCE_KINDS",
    "STANDARDS",
    "TEMPERATURE_SCALES",
    "UNITS",
    "VALUE_KINDS",
    "VERDICTS",
    "WIRE_MATERIALS",
    "Case",
    "CoverageRow",
    "FieldInfo",
    "Finding",
    "InputError",
    "InputUncertainties",
    "Limits",
    "Method",
    "Result",
    "Standard",
    "ValidationRow",
    "advise_mass",
    "analyse_trace",
    "calculate",
    "calculate_case",
    "check_runs",
    "compare_laboratories",
    "describe",
    "figure_at",
    "from_unit",
    "gettext_noop",
    "judge_figures",
    "make_finding",
    "months_after",
    "parse_case",
    "pool_repeatability",
    "repeatability_at",
    "reported",
    "resolve_method",
    "simulate_coverage",
    "simulate_trace",
    "steps_behind",
    "summarise_checks",
    "to_standard_unit",
    "to_unit",
    "validate",
    "worked_examples",
]
