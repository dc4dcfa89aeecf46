"""The figures that a derived method can set, in the reader's language: for its form and its page."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from django.utils.translation import gettext, gettext_lazy

from calorimetry import ANALYSES, DEFAULT_COMPOSITIONS, UNITS, Limits, Method, describe
from calorimetry.methods import ROUNDING_STEP
from calorimetry.standards.constants import Constants
from calorimetry.units import Measure
from lab.display.numbers import in_other_unit
from lab.methods import field_name
from lab.models import DerivedMethod, Laboratory

PARTS = {
    "limits": gettext_lazy("Limits"),
    "constants": gettext_lazy("Constants"),
    "default_compositions": gettext_lazy("Default compositions"),
    "rounding": gettext_lazy("Rounding"),
}


@dataclass(frozen=True)
class Figure:
    path: tuple[str, ...]  # in a case's method
    label: str
    standard_unit: str
    usual: float | None  # the standard's

    @property
    def part(self) -> str:
        return self.path[0]

    @property
    def name(self) -> str:
        return field_name(".".join(self.path))

    @property
    def measure(self) -> Measure | None:
        """The laboratory's unit for it, if that is another. A rounding step belongs to its own unit."""
        return None if self.part == "rounding" else Laboratory.current().units.in_place_of(self.standard_unit)

    @property
    def unit(self) -> str:
        label = self.measure.label if self.measure else self.standard_unit
        return label and gettext(label)

    def shown(self, value: float) -> Decimal | str:
        return in_other_unit(value, self.measure) if self.measure else f"{value:g}"

    def own_in(self, method: DerivedMethod) -> float | None:
        found: Any = getattr(method, self.part)
        for key in self.path[1:-1]:
            found = found.get(key, {})
        return found.get(self.path[-1])


def figures_of(built_in: Method) -> list[Figure]:
    standard, figures = built_in.standard, []
    for part, kind, usual in (
        ("limits", Limits, standard.limits),
        ("constants", Constants, standard.constants),
    ):
        figures += [
            Figure((part, info.name), gettext(info.label), info.unit, value)
            for info in describe(kind)
            if (value := getattr(usual, info.name)) is not None or part == "limits"
        ]
    if "default_composition" in standard.estimates:
        figures += [
            Figure(
                ("default_compositions", fuel, name),
                f"{gettext(label)}: {gettext(ANALYSES[name]).lower()}",
                "%",
                pct,
            )
            for fuel, label in DEFAULT_COMPOSITIONS.items()
            for name, pct in built_in.default_composition(fuel).items()
        ]
    return figures + [
        Figure(("rounding", key), gettext(ROUNDING_STEP), unit.label, unit.step)
        for key, unit in UNITS.items()
    ]
