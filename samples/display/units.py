"""Calorific values and rises in the laboratory's own units, for pages, lists and charts."""

import math
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from django.utils.translation import gettext_lazy as _

from calibration.display.units import unit_of
from calorimetry import UNITS, reported, to_unit
from calorimetry.units import decimals_of, reported_uncertainty
from lab.models import Laboratory
from samples.models import Result

# The columns that a result keeps for lists, each with its kind and basis in the output.
HEADLINE_VALUES = {
    "gross_dry_j_g": (_("Gross at constant volume, dry"), "gross_v", "dry"),
    "net_as_received_j_g": (_("Net at constant pressure, as received"), "net_p", "as_received"),
}


def unit_label() -> str:
    return Laboratory.current().get_value_unit_display()


def as_reported(j_g: float, unit: str, rounding: Mapping[str, float] | None = None) -> Decimal:
    """A sample's value, rounded as its report rounds it. `rounding` is that of a derived method."""
    step = (rounding or {}).get(unit)
    return with_reported_digits(reported(j_g, unit, step), unit, step)


def with_reported_digits(rounded: float, unit: str, step: float | None = None) -> Decimal:
    return round(Decimal(str(rounded)), decimals_of(step or UNITS[unit].step))


def rounding_of(result: Result) -> dict[str, float]:
    """By unit, the rounding steps that a method of the laboratory sets itself."""
    return result.output.get("method", {}).get("rounding", {})


def rounded_figures(value: Mapping[str, Any], unit: str) -> tuple[float, float | None]:
    """One of an output's values and its expanded uncertainty, as they were rounded when it was calculated."""
    if unit in value["reported"]:
        return value["reported"][unit], (value["expanded_uncertainty"] or {}).get(unit)
    uncertainty_j_g = value["expanded_uncertainty_j_g"]  # the unit is newer than the result
    return reported(value["j_g"], unit), uncertainty_j_g and reported_uncertainty(uncertainty_j_g, unit)


def reported_figures(
    value: Mapping[str, Any], unit: str, step: float | None = None
) -> tuple[Decimal, Decimal | None]:
    """The same, with the digits to show."""
    figure, uncertainty = rounded_figures(value, unit)
    return with_reported_digits(figure, unit, step), with_reported_digits(
        uncertainty, unit, step
    ) if uncertainty else None


def as_measured(j_g: float, unit: str, finer: int = 0) -> Decimal:
    """A single run's value, or a difference between runs: to 1 J/g or better, plus `finer` digits."""
    return round(Decimal(to_unit(j_g, unit)), math.ceil(math.log10(UNITS[unit].j_g)) + finer)


def rise_unit() -> tuple[str, float]:
    """The label of the laboratory's unit for a rise, and how many of them make a kelvin."""
    unit = unit_of("rise_k")
    return str(unit), unit.of(1)
