"""The slips that people make, and how a doubt about an entry is recorded."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calorimetry.findings import WARNING, Rule
from calorimetry.plausibility.classes import Range
from calorimetry.sheet import Sheet
from calorimetry.text import figure, gettext_noop
from calorimetry.units import F_PER_K, J_PER_CAL, UNITS


class Slip(NamedTuple):
    code: str
    text: str
    factor: float = 1  # that undoes it


_POINT = gettext_noop("The decimal point may be in the wrong place.")
_CALORIES = gettext_noop("Calories and joules may be mixed up.")
_BTU = gettext_noop("Btu/lb and J/g may be mixed up.")

UNKNOWN = Slip("unknown", gettext_noop("Check it against the original, and check the fuel class."))
POINT = tuple(Slip("decimal-point", _POINT, factor) for factor in (10, 0.1, 100, 0.01))
FRACTION = Slip("fraction", gettext_noop("It may be a fraction, where per cent is needed."), 100)
MILLI = Slip("unit", gettext_noop("It may be in milligrams."), 0.001)
KILO = Slip("unit", gettext_noop("It may be in kJ or MJ, where joules are needed."), 1000)
CALORIES = (Slip("unit", _CALORIES, J_PER_CAL), Slip("unit", _CALORIES, 1 / J_PER_CAL))
BTU = (Slip("unit", _BTU, UNITS["btu_lb"].j_g), Slip("unit", _BTU, 1 / UNITS["btu_lb"].j_g))
_DEGREES = gettext_noop("°F and °C may be mixed up.")
FAHRENHEIT = (Slip("unit", _DEGREES, 1 / F_PER_K), Slip("unit", _DEGREES, F_PER_K))

OF_PER_CENT = (FRACTION, *POINT)
OF_HEAT = (*POINT, *CALORIES)
OF_CALORIFIC_VALUE = (*POINT, KILO, *CALORIES, *BTU)

UNUSUAL = Rule(
    "implausible-entry",
    WARNING,
    "plausibility",
    gettext_noop(
        "%(name_words)s: %(value)s %(unit_words)s is outside the usual %(low)s to %(high)s. %(slip_words)s"
    ),
)


@dataclass(frozen=True)
class Entry:
    """Something that was typed: `key` on this page of the sheet."""

    page: Sheet
    key: str
    name: str
    slips: Sequence[Slip]

    @property
    def path(self) -> str:
        return self.page.path(self.key)

    def slip_into(self, usual: Range, value: float, typical: float | None = None) -> Slip:
        """The slip that best explains a value outside its range."""
        fitting = [slip for slip in self.slips if value > 0 and usual.holds(value * slip.factor)]
        aim = typical or usual.middle
        return min(fitting, key=lambda slip: abs(math.log(value * slip.factor / aim)), default=UNKNOWN)


class Doubts:
    """At most one finding for each entry."""

    def __init__(self) -> None:
        self.by_path: dict[str, tuple[Entry, Rule, Slip, dict[str, object]]] = {}

    def __contains__(self, path: str) -> bool:
        return path in self.by_path

    def first_under(self, beginnings: Collection[str]) -> tuple[Entry, Slip] | None:
        found = (doubt for path, doubt in self.by_path.items() if path.startswith(tuple(beginnings)))
        return next(((entry, slip) for entry, _, slip, _ in found), None)

    def add(self, entry: Entry, rule: Rule, slip: Slip, **params: object) -> None:
        """The first doubt stays, unless an error follows a warning."""
        earlier = self.by_path.get(entry.path)
        if earlier is None or earlier[1].severity == WARNING != rule.severity:
            self.by_path[entry.path] = entry, rule, slip, params

    def check(
        self, entry: Entry, value: float, usual: Range, unit: str, typical: float | None = None
    ) -> None:
        if not usual.holds(value):
            shown = {"value": f"{value:.5g}", "low": figure(usual.low), "high": figure(round(usual.high, 1))}
            self.add(entry, UNUSUAL, entry.slip_into(usual, value, typical), unit_words=unit, **shown)

    def write(self) -> None:
        """Each finding's `field` is the key as it was entered, such as `fuse_cal`."""
        for entry, rule, slip, params in self.by_path.values():
            entered = entry.page.case.entered.get(entry.path)
            key = entered.path.removeprefix(f"{entry.page.prefix}.") if entered else entry.key
            entry.page.find(
                rule, field=key, name_words=entry.name, slip=slip.code, slip_words=slip.text, **params
            )
