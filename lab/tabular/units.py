"""The units that a heading or a cell may name, and their size in the unit that the laboratory works in."""

import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal

from calorimetry.units import J_PER_CAL, measure

HOTTEST_RELATIVE_K = 200
NEGATIVE_POWER = re.compile(r"g\^?(?:[-−]1|⁻¹)$")  # as in MJ kg⁻¹


@dataclass(frozen=True)
class Unit:
    symbol: str
    spellings: str
    factor: Decimal | int = 1


def _units(quantity: str, spellings: dict[str, str]) -> tuple[Unit, ...]:
    """The sizes are those of `calorimetry.units`. Values are converted to the first unit named here."""
    first = measure(quantity, next(iter(spellings)))
    return tuple(
        Unit(symbol, text, measure(quantity, symbol).factor_to(first)) for symbol, text in spellings.items()
    )


DEGREES = _units(
    "c",
    {
        "°C": "c с degc oc celsius gradc градс degreesc",
        "K": "k к kelvin",
        "°F": "f degf of fahrenheit degreesf",
    },
)
UNITS: dict[str, tuple[Unit, ...]] = {
    "mass": _units("g", {"g": "g г гр gram grams gramm gm gms gr 克", "mg": "mg мг", "kg": "kg кг"}),
    "small mass": _units("mg", {"mg": "mg мг", "g": "g г"}),
    "length": _units("cm", {"cm": "cm см", "mm": "mm мм"}),
    "volume": _units("ml", {"ml": "ml мл cm3 см3 cc"}),
    "pressure": _units("mpa", {"MPa": "mpa мпа", "bar": "bar бар", "atm": "atm атм"}),
    "percent": (
        *_units(
            "pct",
            {
                "%": "% pct percent wt% %wt %mm %ww ma% m% mass% %mass masse% gew% %масс масс% prozent g100g",
                "g/kg": "gkg mgg гкг мгг",
                "mg/kg": "mgkg ppm ppmw μgg ugg мгкг мкгг",
            },
        ),
        Unit("g/g", "gg kgkg fraction frac massfraction anteil доли гг кгкг", 100),
    ),
    "heat": _units(
        "j", {"J": "j дж joule joules", "kJ": "kj кдж", "cal": "cal кал calories", "kcal": "kcal ккал"}
    ),
    "calorific value": (
        *_units(
            "j_g",
            {
                "J/g": "jg джг kjkg кджкг joulesg jouleg",
                "MJ/kg": "mjkg мджкг kjg кджг gjt",
                "cal/g": "calg калг kcalkg ккалкг caloriesg",
                "Btu/lb": "btulb btulbm",
                "kWh/kg": "kwhkg mwht квтчкг",
                "J/kg": "jkg джкг",
            },
        ),
        Unit("kcal/g", "kcalg ккалг mcalkg", Decimal(str(J_PER_CAL)) * 1000),
    ),
    "heat capacity": _units(
        "j_k", {"J/K": "jk jc джк джс", "kJ/K": "kjk kjc кджк кджс", "cal/K": "calk calc калк калс"}
    ),
    "temperature": DEGREES,
    "rise": (DEGREES[1], DEGREES[0], DEGREES[2]),
    "time": _units(
        "min",
        {
            "s": "s с sec secs second seconds sek sekunden сек секунды 秒",
            "min": "min mins minute minutes minuten мин минуты 分钟",
            "ms": "ms мс",
            "h": "h hr hours std ч",
        },
    ),
}
_BY_SPELLING = {
    dimension: {spelling: unit for unit in known for spelling in unit.spellings.split()}
    for dimension, known in UNITS.items()
}


def words(text: str) -> list[str]:
    """The words of a heading or a unit, whatever its case, width and punctuation."""
    folded = unicodedata.normalize("NFKC", text.replace("º", "").replace("№", " no ")).casefold()
    for letter, spelling in (
        ("‰", " g kg "),
        ("ё", "е"),
        ("ä", "ae"),
        ("ö", "oe"),
        ("ü", "ue"),
        ("δ", "delta "),
        ("∆", "delta "),
    ):
        folded = folded.replace(letter, spelling)
    return re.findall(r"[^\W_]+|%", folded)


def plain(text: str) -> str:
    return " ".join(words(text))


def find_unit(dimension: str, text: str) -> Unit | None:
    spelling = "".join(word for word in words(text) if word != "per")
    known = _BY_SPELLING.get(dimension, {})
    return known.get(spelling[:-1] if NEGATIVE_POWER.search(text) or words(text)[2:] == ["1"] else spelling)


def is_unit(text: str) -> bool:
    return any(find_unit(dimension, text) for dimension in UNITS)


def convert(number: Decimal, unit: Unit, dimension: str) -> Decimal:
    """To the dimension's first unit. A few kelvin can only be a relative temperature, which has no zero."""
    if dimension == "temperature" and unit.symbol == "K" and number > HOTTEST_RELATIVE_K:
        return measure("c", "K").to_standard(number)
    if unit.symbol == "°F":
        return Decimal(f"{measure('c' if dimension == 'temperature' else 'k', '°F').to_standard(number):.6f}")
    # A factor of a thousand adds no digits: 18.32 MJ/kg is 18320 J/g, and not 18320.00.
    return number if unit.factor == 1 else number * Decimal(unit.factor).normalize() + 0
