"""A calculated figure in the laboratory's own unit. The ending of its key says which quantity it is."""

import math
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Any

from django.utils.functional import lazy
from django.utils.translation import gettext
from django_stubs_ext import StrOrPromise

from calorimetry.units import Measure
from lab.display.columns import FigureColumn
from lab.display.numbers import format_number
from lab.models import Laboratory


@dataclass(frozen=True)
class ShownUnit:
    measure: Measure

    def __str__(self) -> str:
        return gettext(self.measure.label) if self.measure.label else ""

    def of(self, value: float | Decimal | None) -> Any:
        """From the standard unit."""
        return None if value is None else self.measure.from_standard(float(value))

    def places(self, in_standard_unit: int) -> int:
        """The decimals that give about the same resolution."""
        return in_standard_unit + round(math.log10(self.measure.times / self.measure.per))

    def text(self, value: float | Decimal | None, places: int) -> str:
        return "—" if value is None else format_number(self.of(value), self.places(places))

    def heading(self, label: StrOrPromise) -> str:
        return f"{label}, {self}"


def unit_of(key: str) -> ShownUnit:
    """The one that a form would ask in: °F for `rise_k` in a laboratory that works in °F."""
    return ShownUnit(Laboratory.current().units.of_key(key))


class UnitColumn(FigureColumn):
    """A figure that is stored in the standard unit of `key`, shown and exported in the laboratory's."""

    def __init__(self, label: StrOrPromise, key: str, *, places: int, **kwargs: Any) -> None:
        super().__init__(lazy(lambda: unit_of(key).heading(label), str)(), **kwargs)
        self.key, self.standard_places = key, places

    @cached_property
    def unit(self) -> ShownUnit:
        """Read once, since each table has its own copy of the column and an export has many rows."""
        return unit_of(self.key)

    def render(self, value: Any) -> str:
        return self.unit.text(value, self.standard_places)

    def value(self, value: Any) -> Any:
        return self.unit.of(value)
