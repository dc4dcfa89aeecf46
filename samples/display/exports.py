"""A sample's moisture and composition as columns of a spreadsheet."""

from collections.abc import Callable, Iterator
from decimal import Decimal
from functools import partial
from typing import Any

from django.db.models import F, QuerySet
from django.utils.translation import gettext as _

from calorimetry import BASES
from lab.display.columns import Column
from lab.display.numbers import is_below_limit
from samples.forms.analyses import (
    IN_MOISTURE,
    MOIST_BASES,
    MOISTURES,
    USUAL_BASES,
    keys_of,
    label_of,
    stored_basis,
)
from samples.models import Sample

PLACES = 4


class WorkedOutColumn(Column):
    def __init__(self, heading: str, value_of: Callable[[Any], Any]) -> None:
        super().__init__(heading, empty_values=(), orderable=False)
        self.value_of = value_of

    def value(self, record: Any) -> Any:
        return self.value_of(record)


def with_composition(samples: QuerySet[Sample]) -> QuerySet[Sample]:
    return samples.annotate(
        composition=F("result__output__composition"), fixed_carbon=F("result__output__fixed_carbon_pct__dry")
    )


def analysis_columns() -> Iterator[tuple[str, Column]]:
    """Each analysis as it was entered, with its basis, and as the calculation used it on the dry basis."""
    dry = _("%(analysis)s, dry, %%")
    for name in MOISTURES:
        yield name, WorkedOutColumn(f"{label_of(name)}, %", partial(_moisture, name))
    for name in USUAL_BASES:
        names = {"analysis": label_of(name)}
        yield f"{name}_dry", WorkedOutColumn(dry % names, partial(_dry, name))
        yield name, WorkedOutColumn(_("%(analysis)s as entered, %%") % names, partial(_entered, name))
        yield f"{name}_basis", WorkedOutColumn(_("%(analysis)s: basis") % names, partial(_basis, name))
    yield "fixed_carbon", WorkedOutColumn(dry % {"analysis": _("Fixed carbon")}, _fixed_carbon)


def _used(name: str, sample: Any) -> dict[str, Any]:
    is_current = sample.composition and not (sample.calculation_pending and sample.is_open)
    return sample.composition.get(name, {}) if is_current else {}


def _moisture(name: str, sample: Any) -> Decimal | float | str | None:
    used = _used(name, sample)
    return (
        round(used["pct"], PLACES)
        if used and not used.get("below")
        else _number(sample.analyses.get(f"{name}_pct"))
    )


def _dry(name: str, sample: Any) -> Decimal | float | str | None:
    entered = _entered(name, sample)
    if isinstance(entered, str):  # below the detection limit: the figure that stood in for it is no result
        return entered if stored_basis(sample, name) == "dry" else None
    if (used := _used(name, sample)).get("basis") == "dry":
        return round(used["pct"], PLACES)
    return entered if stored_basis(sample, name) == "dry" else None


def _entered(name: str, sample: Sample) -> Decimal | str | None:
    basis = stored_basis(sample, name)
    return _number(sample.analyses[keys_of(name)[basis]]) if basis else None


def _basis(name: str, sample: Sample) -> str | None:
    if not (basis := stored_basis(sample, name)):
        return None
    if basis in MOIST_BASES and sample.analyses.get(IN_MOISTURE.get(name)):
        return f"{_(BASES[basis])}, {_('with that of the moisture')}"
    return _(BASES[basis])


def _fixed_carbon(sample: Any) -> float | None:
    return (
        None
        if sample.fixed_carbon is None or not _used("ash", sample)
        else round(sample.fixed_carbon, PLACES)
    )


def _number(digits: str | None) -> Decimal | str | None:
    return digits if digits is None or is_below_limit(digits) else Decimal(digits)
