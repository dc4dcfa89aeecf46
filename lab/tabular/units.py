"""The units that a heading or a cell may name, and their size in the unit that the laboratory works in."""

import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal

from calorimetry import units

J_PER_CAL = Decimal(str(units.J_PER_CAL))
J_G_PER_BTU_LB = Decimal(str(units.J_G_PER_BTU_LB))
ZERO_CELSIUS_K = Decimal("273.15")
FAHRENHEIT = Decimal(5) / 9
HOTTEST_RELATIVE_K = 200


@dataclass(frozen=True)
class Unit:
    symbol: str
    spellings: str
    factor: Decimal | int = 1


DEGREES = (
    Unit("°C", "c с degc oc celsius gradc градс degreesc"),
    Unit("K", "k к kelvin"),
    Unit("°F", "f degf of fahrenheit degreesf", FAHRENHEIT),
)
# The first unit of each dimension is the one that values are converted to.
UNITS: dict[str, tuple[Unit, ...]] = {
    "mass": (
        Unit("g", "g г гр gram grams gramm"),
        Unit("mg", "mg мг", Decimal("0.001")),
        Unit("kg", "kg кг", 1000),
    ),
    "small mass": (Unit("mg", "mg мг"), Unit("g", "g г", 1000)),
    "length": (Unit("cm", "cm см"), Unit("mm", "mm мм", Decimal("0.1"))),
    "volume": (Unit("ml", "ml мл cm3 см3 cc"),),
    "pressure": (Unit("MPa", "mpa мпа"), Unit("bar", "bar бар", Decimal("0.1"))),
    "percent": (Unit("%", "% pct percent wt% %wt %mm %ww ma% m% mass% gew% %масс масс% prozent"),),
    "heat": (
        Unit("J", "j дж joule joules"),
        Unit("kJ", "kj кдж", 1000),
        Unit("cal", "cal кал calories", J_PER_CAL),
        Unit("kcal", "kcal ккал", 1000 * J_PER_CAL),
    ),
    "calorific value": (
        Unit("J/g", "jg джг kjkg кджкг"),
        Unit("MJ/kg", "mjkg мджкг kjg кджг", 1000),
        Unit("cal/g", "calg калг kcalkg ккалкг", J_PER_CAL),
        Unit("Btu/lb", "btulb", J_G_PER_BTU_LB),
    ),
    "heat capacity": (
        Unit("J/K", "jk jc джк джс"),
        Unit("kJ/K", "kjk kjc кджк кджс", 1000),
        Unit("cal/K", "calk calc калк калс", J_PER_CAL),
    ),
    "temperature": DEGREES,
    "rise": (DEGREES[1], DEGREES[0], DEGREES[2]),
    "time": (
        Unit("s", "s с sec secs second seconds sek sekunden сек секунды"),
        Unit("min", "min mins minute minutes minuten мин минуты", 60),
        Unit("ms", "ms мс", Decimal("0.001")),
        Unit("h", "h hr hours std ч", 3600),
    ),
}
_BY_SPELLING = {
    dimension: {spelling: unit for unit in known for spelling in unit.spellings.split()}
    for dimension, known in UNITS.items()
}


def words(text: str) -> list[str]:
    """The words of a heading or a unit, whatever its case, width and punctuation."""
    plain = unicodedata.normalize("NFKC", text.replace("º", "").replace("№", " no ")).casefold()
    for letter, spelling in (
        ("ё", "е"),
        ("ä", "ae"),
        ("ö", "oe"),
        ("ü", "ue"),
        ("δ", "delta "),
        ("∆", "delta "),
    ):
        plain = plain.replace(letter, spelling)
    return re.findall(r"[^\W_]+|%", plain)


def find_unit(dimension: str, text: str) -> Unit | None:
    return _BY_SPELLING.get(dimension, {}).get("".join(words(text)))


def is_unit(text: str) -> bool:
    return any(find_unit(dimension, text) for dimension in UNITS)


def convert(number: Decimal, unit: Unit, dimension: str) -> Decimal:
    """To the dimension's first unit. A few kelvin can only be a relative temperature, which has no zero."""
    if dimension == "temperature" and unit.symbol == "K" and number > HOTTEST_RELATIVE_K:
        return number - ZERO_CELSIUS_K
    if unit.symbol == "°F":
        degrees = number - 32 if dimension == "temperature" else number
        return Decimal(f"{degrees * FAHRENHEIT:.6f}")
    return number if unit.factor == 1 else number * unit.factor
