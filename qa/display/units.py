"""Calorific values on the QA pages, in the laboratory's unit."""

from django_stubs_ext import StrOrPromise

from calibration.display.units import unit_of

KEY = "gross_j_g"


def converted(j_g: float | None) -> float:
    """Unrounded, for charts and spreadsheets."""
    value: float = unit_of(KEY).of(j_g)
    return value


def in_unit(j_g: float | None) -> str:
    return unit_of(KEY).text(j_g, 0)


def signed_in_unit(j_g: float | None) -> str:
    text = in_unit(j_g)
    return f"+{text}" if j_g and j_g > 0 and text != in_unit(0) else text


def with_unit(label: StrOrPromise) -> str:
    return unit_of(KEY).heading(label)
