"""The one table of units, and the rounding of a calorific value for a report."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from calorimetry.text import gettext_noop

J_PER_CAL = 4.1868
J_G_PER_BTU_LB = 2.326
MPA_PER_ATM = 0.101325
F_PER_K = 1.8
ZERO_CELSIUS_K = 273.15


@dataclass(frozen=True)
class Measure:
    """A unit of some quantity. In the quantity's standard unit, x of it are (x − zero) × times / per."""

    label: str
    suffix: str = ""  # the ending of a key in this unit; none for a unit that only files use
    times: float = 1
    per: float = 1
    zero: float = 0

    def to_standard(self, value: Any) -> Any:
        """Of a float, a Decimal, or a term on the calculation sheet."""
        zero, times, per = self._figures(value)
        value = value - zero if zero else value
        value = value * times if times != 1 else value
        return value / per if per != 1 else value

    def from_standard(self, value: Any) -> Any:
        zero, times, per = self._figures(value)
        return value * per / times + zero

    def factor_to(self, other: "Measure") -> Decimal:
        """How many of the other unit make one of this, exactly where that is a decimal fraction."""
        (_, times, per), (_, other_times, other_per) = self._figures(Decimal()), other._figures(Decimal())
        return times * other_per / (per * other_times)

    def _figures(self, value: Any) -> tuple[Any, ...]:
        figures = (self.zero, self.times, self.per)
        return tuple(Decimal(str(each)) for each in figures) if isinstance(value, Decimal) else figures


# By the suffix of each quantity's standard unit, which comes first. Of two endings, the longer comes first.
MEASURES: dict[str, tuple[Measure, ...]] = {
    "j_g": (
        Measure(gettext_noop("J/g"), "j_g"),
        Measure(gettext_noop("MJ/kg"), "mj_kg", 1000),
        Measure(gettext_noop("cal/g"), "cal_g", J_PER_CAL),
        Measure(gettext_noop("Btu/lb"), "btu_lb", J_G_PER_BTU_LB),
        Measure(gettext_noop("kWh/kg"), "kwh_kg", 3600),
        Measure(gettext_noop("kcal/kg"), "kcal_kg", J_PER_CAL),
        Measure("J/kg", per=1000),
    ),
    "j_cm": (Measure(gettext_noop("J/cm"), "j_cm"), Measure(gettext_noop("cal/cm"), "cal_cm", J_PER_CAL)),
    "j_k": (
        Measure(gettext_noop("J/K"), "j_k"),
        Measure(gettext_noop("cal/K"), "cal_k", J_PER_CAL),
        Measure(gettext_noop("J/°F"), "j_f", F_PER_K),
        Measure(gettext_noop("cal/°F"), "cal_f", round(J_PER_CAL * F_PER_K, 10)),
        Measure("kJ/K", times=1000),
    ),
    "j_k2": (
        Measure(gettext_noop("J/K²"), "j_k2"),
        Measure(gettext_noop("cal/K²"), "cal_k2", J_PER_CAL),
        Measure(gettext_noop("J/°F²"), "j_f2", round(F_PER_K**2, 10)),
        Measure(gettext_noop("cal/°F²"), "cal_f2", round(J_PER_CAL * F_PER_K**2, 10)),
    ),
    "k_min": (Measure(gettext_noop("K/min"), "k_min"), Measure(gettext_noop("°F/min"), "f_min", per=F_PER_K)),
    "j": (
        Measure(gettext_noop("J"), "j"),
        Measure(gettext_noop("cal"), "cal", J_PER_CAL),
        Measure("kJ", times=1000),
        Measure("kcal", times=J_PER_CAL, per=0.001),
    ),
    "c": (
        Measure(gettext_noop("°C"), "c"),
        Measure(gettext_noop("°F"), "f", per=F_PER_K, zero=32),
        Measure("K", zero=ZERO_CELSIUS_K),
    ),
    "k": (Measure(gettext_noop("K"), "k"), Measure(gettext_noop("°F"), "f", per=F_PER_K), Measure("°C")),
    "mpa": (
        Measure(gettext_noop("MPa"), "mpa"),
        Measure(gettext_noop("atm"), "atm", MPA_PER_ATM),
        Measure("bar", per=10),
    ),
    "g": (Measure(gettext_noop("g"), "g"), Measure("mg", per=1000), Measure("kg", times=1000)),
    "mg": (Measure(gettext_noop("mg"), "mg"), Measure("g", times=1000)),
    "ml": (Measure(gettext_noop("ml"), "ml"),),
    "cm": (Measure(gettext_noop("cm"), "cm"), Measure("mm", per=10)),
    "min": (
        Measure(gettext_noop("min"), "min"),
        Measure("s", per=60),
        Measure("ms", per=60_000),
        Measure("h", times=60),
    ),
    "pct": (Measure("%", "pct"), Measure("g/kg", per=10), Measure("mg/kg", per=10_000)),
}


def measure(quantity: str, name: str) -> Measure:
    """A unit by its label or its suffix: measure("j_g", "Btu/lb"), measure("j_g", "btu_lb")."""
    return {key: each for each in MEASURES[quantity] for key in (each.label, each.suffix) if key}[name]


def key_units(quantity: str) -> dict[str, str]:
    """The label of each unit that a key of this quantity may end in, by its suffix."""
    return {each.suffix: each.label for each in MEASURES[quantity] if each.suffix}


@dataclass(frozen=True)
class Unit:
    """A unit in which calorific values are reported."""

    label: str
    j_g: float  # one of this unit
    digits: int  # as round() takes them: -1 reports to the nearest ten

    @property
    def decimals(self) -> int:
        return max(self.digits, 0)

    @property
    def step(self) -> float:
        return 10**-self.digits


REPORTED_DIGITS = {"j_g": -1, "mj_kg": 2, "cal_g": 0, "btu_lb": -1, "kwh_kg": 2, "kcal_kg": 0}
UNITS = {
    each.suffix: Unit(each.label, each.times, REPORTED_DIGITS[each.suffix])
    for each in MEASURES["j_g"]
    if each.suffix
}


def to_unit(j_g: float, unit: str) -> float:
    return float(j_g) / UNITS[unit].j_g


def from_unit(value: float, unit: str) -> float:
    return float(value) * UNITS[unit].j_g


def round_to(value: float, digits: int, rounding: Callable[[float], int] = round) -> float:
    """Round in decimal, a tie to the even digit. Binary noise neither makes a tie nor hides one."""
    scaled = value * 10.0**digits
    is_clear = 1e-6 < 2 * scaled % 1 < 1 - 1e-6  # of whole and half steps; rounding to 8 digits is slow
    steps = rounding(scaled if is_clear else round(scaled, 8))
    return steps / 10**digits if digits > 0 else steps * 10**-digits


def decimals_of(step: float) -> int:
    """How many decimals show a value that is rounded to this step."""
    return len(f"{Decimal(str(step)).normalize():f}".partition(".")[2])


def reported(
    j_g: float, unit: str, step: float | None = None, rounding: Callable[[float], int] = round
) -> float:
    """A value as a report gives it: converted first, then rounded once. A method may set its own step."""
    known = UNITS[unit]
    if step is None:
        return round_to(float(j_g) / known.j_g, known.digits, rounding)
    return round_to(round_to(to_unit(j_g, unit) / step, 0, rounding) * step, decimals_of(step))


def reported_uncertainty(j_g: float, unit: str, step: float | None = None) -> float:
    """An uncertainty at the resolution of its value, rounded up (GUM 7.2.6)."""
    return reported(j_g, unit, step, math.ceil)


@dataclass(frozen=True)
class OtherUnit:
    """A key that ends in `suffix` may stand for the one that ends in `standard_suffix`."""

    suffix: str
    standard_suffix: str
    label: str
    to_standard: Callable[[Any], Any]  # of a number, or of a term on the calculation sheet

    def applies_to(self, standard_key: str) -> bool:
        # J/K ends in _k too, but is no temperature interval.
        return standard_key.endswith(self.standard_suffix) and not (
            self is FAHRENHEIT_INTERVAL and standard_key.endswith("_j_k")
        )


_OTHER_UNITS = {
    (quantity, each.suffix): OtherUnit(f"_{each.suffix}", f"_{quantity}", each.label, each.to_standard)
    for quantity, (_standard, *others) in MEASURES.items()
    for each in others
    if each.suffix
}
OTHER_UNITS = tuple(_OTHER_UNITS.values())
FAHRENHEIT, FAHRENHEIT_INTERVAL = _OTHER_UNITS["c", "f"], _OTHER_UNITS["k", "f"]


def to_standard_unit(key: str, value: float) -> tuple[str, float]:
    """("fuse_cal", 10) becomes ("fuse_j", 41.868). A key in a standard unit stays as it is."""
    for unit in OTHER_UNITS:
        if key.endswith(unit.suffix) and not (unit is FAHRENHEIT and "rise" in key):
            return key.removesuffix(unit.suffix) + unit.standard_suffix, unit.to_standard(float(value))
    return key, float(value)
