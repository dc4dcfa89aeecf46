"""The figures that a derived method can set, in the reader's language: for its form and its page."""

from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext, gettext_lazy

from calorimetry import ANALYSES, DEFAULT_COMPOSITIONS, UNITS, Limits, Method, describe
from calorimetry.methods import ROUNDING_STEP
from calorimetry.standards.constants import Constants
from lab.methods import field_name
from lab.models import DerivedMethod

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
    unit: str
    usual: float | None  # the standard's

    @property
    def part(self) -> str:
        return self.path[0]

    @property
    def name(self) -> str:
        return field_name(".".join(self.path))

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
            Figure((part, info.name), gettext(info.label), info.unit and gettext(info.unit), value)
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
        Figure(("rounding", key), gettext(ROUNDING_STEP), gettext(unit.label), unit.step)
        for key, unit in UNITS.items()
    ]
