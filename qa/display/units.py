"""Calorific values on the QA pages, in the laboratory's unit."""

from decimal import Decimal

from calorimetry import to_unit
from lab.models import Laboratory
from samples.display.units import as_measured, unit_label


def converted(j_g: float | None) -> float | None:
    """Unrounded, for charts and spreadsheets."""
    return None if j_g is None else to_unit(j_g, Laboratory.current().value_unit)


def rounded(j_g: float) -> Decimal:
    return as_measured(j_g, Laboratory.current().value_unit)


def with_unit(label: object) -> str:
    return f"{label}, {unit_label()}"
