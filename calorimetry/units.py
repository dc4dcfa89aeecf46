"""The units of a calorific value, their rounding for a report, and the other units an input may come in."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

J_PER_CAL = 4.1868
J_G_PER_BTU_LB = 2.326
MPA_PER_ATM = 0.101325
F_PER_K = 1.8


@dataclass(frozen=True)
class Unit:
    label: str
    j_g: float  # one of this unit
    digits: int  # as round() takes them: -1 reports to the nearest ten

    @property
    def decimals(self) -> int:
        return max(self.digits, 0)


UNITS = {
    "j_g": Unit("J/g", 1, -1),
    "mj_kg": Unit("MJ/kg", 1000, 2),
    "cal_g": Unit("cal/g", J_PER_CAL, 0),
    "btu_lb": Unit("Btu/lb", J_G_PER_BTU_LB, -1),
    "kwh_kg": Unit("kWh/kg", 3600, 2),
}


def to_unit(j_g: float, unit: str) -> float:
    return float(j_g) / UNITS[unit].j_g


def from_unit(value: float, unit: str) -> float:
    return float(value) * UNITS[unit].j_g


def round_to(value: float, digits: int, rounding: Callable[[float], int] = round) -> float:
    """Round in decimal, a tie to the even digit. Binary noise neither makes a tie nor hides one."""
    steps = rounding(round(value * 10.0**digits, 8))
    return steps / 10**digits if digits > 0 else steps * 10**-digits


def reported(j_g: float, unit: str) -> float:
    """A value as a report gives it: converted first, then rounded once."""
    return round_to(to_unit(j_g, unit), UNITS[unit].digits)


def reported_uncertainty(j_g: float, unit: str) -> float:
    """An uncertainty at the resolution of its value, rounded up (GUM 7.2.6)."""
    return round_to(to_unit(j_g, unit), UNITS[unit].digits, math.ceil)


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


FAHRENHEIT = OtherUnit("_f", "_c", "°F", lambda f: (f - 32) / F_PER_K)
FAHRENHEIT_INTERVAL = OtherUnit("_f", "_k", "°F", lambda f: f / F_PER_K)
OTHER_UNITS = (
    OtherUnit("_cal", "_j", "cal", lambda cal: cal * J_PER_CAL),
    OtherUnit("_cal_k", "_j_k", "cal/K", lambda cal_k: cal_k * J_PER_CAL),
    OtherUnit("_cal_cm", "_j_cm", "cal/cm", lambda cal_cm: cal_cm * J_PER_CAL),
    OtherUnit("_cal_g", "_j_g", "cal/g", lambda cal_g: cal_g * J_PER_CAL),
    OtherUnit("_btu_lb", "_j_g", "Btu/lb", lambda btu_lb: btu_lb * J_G_PER_BTU_LB),
    OtherUnit("_mj_kg", "_j_g", "MJ/kg", lambda mj_kg: mj_kg * UNITS["mj_kg"].j_g),
    OtherUnit("_kwh_kg", "_j_g", "kWh/kg", lambda kwh_kg: kwh_kg * UNITS["kwh_kg"].j_g),
    OtherUnit("_atm", "_mpa", "atm", lambda atm: atm * MPA_PER_ATM),
    OtherUnit("_f_min", "_k_min", "°F/min", lambda f_min: f_min / F_PER_K),
    FAHRENHEIT,
    FAHRENHEIT_INTERVAL,
)


def to_standard_unit(key: str, value: float) -> tuple[str, float]:
    """("fuse_cal", 10) becomes ("fuse_j", 41.868). A key in a standard unit stays as it is."""
    for unit in OTHER_UNITS:
        if key.endswith(unit.suffix) and not (unit is FAHRENHEIT and "rise" in key):
            return key.removesuffix(unit.suffix) + unit.standard_suffix, unit.to_standard(float(value))
    return key, float(value)
