"""The limits of a procedure, in words."""

from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _

from calorimetry.weighings.quantities import QUANTITIES, Quantity
from lab.display.numbers import format_number
from samples.weighings.models import Procedure


@dataclass(frozen=True)
class Limits:
    dishes: int
    constant_mass: str
    duplicates: str


def limits_of(procedure: Procedure) -> Limits:
    quantity = QUANTITIES[procedure.quantity]
    constant_mass = _constant_mass(procedure) or _constant_mass(quantity)
    duplicates = _duplicates(procedure.repeatability_pct, procedure.relative_repeatability_pct)
    return Limits(
        procedure.dishes or quantity.dishes,
        _("One heating") if procedure.single_heating or quantity.single_heating else constant_mass,
        duplicates or _default_duplicates(quantity),
    )


def default_limits() -> list[tuple[str, Limits]]:
    return [(_(quantity.label), limits_of(Procedure(quantity=key))) for key, quantity in QUANTITIES.items()]


def _default_duplicates(quantity: Quantity) -> str:
    limits = [
        _duplicates(f"{limit:.2f}", quantity.relative_repeatability_pct)
        for _below, limit in quantity.repeatability_pct
    ]
    if len(limits) == 1:
        return limits[0]
    low, high = (round(below) for below, _limit in quantity.repeatability_pct[:2])
    text = _("%(first)s below %(low)s %%; %(second)s up to %(high)s %%; then %(third)s")
    return text % {"first": limits[0], "second": limits[1], "third": limits[2], "low": low, "high": high}


def _constant_mass(limits: Any) -> str:
    return _either(
        (_("%(limit)s mg"), limits.constant_mass_mg),
        (_("%(limit)s %% of the whole loss"), limits.constant_mass_pct),
    )


def _duplicates(absolute_pct: Any, relative_pct: Any) -> str:
    return _either(("%(limit)s %%", absolute_pct), (_("%(limit)s %% of the result"), relative_pct))


def _either(*limits: tuple[str, Any]) -> str:
    texts = [text % {"limit": format_number(limit)} for text, limit in limits if limit]
    return (
        _("%(first)s or %(second)s") % {"first": texts[0], "second": texts[1]}
        if texts[1:]
        else "".join(texts)
    )
