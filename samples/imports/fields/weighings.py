"""The columns of a table of weighings. A row is one dish, which may be dried first and ashed afterwards."""

import re

from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _

from lab.tabular import Field
from lab.tabular.units import find_unit, words

from .answers import read_quantity
from .runs import SAMPLE

MOST_HEATINGS = 6
MASS_G = (0.0, 20_000.0)
STAGES = {
    "dried": _("After drying"),
    "ashed": _("After ashing"),
    "coked": _("After the volatile matter test"),
    "heated": _("After heating"),
}
WORDS = {
    "dish": r"crucibles?|cruc|dish|tray|pan|tin|boat|container|bottle|lid|tare|tara|tiegel\w*|schale"
    r"|waegeglas"
    r"|тигл\w+|тигель|бюкс\w*|лодочк\w+|против\w+|тар[аы]|creuset|capsule|coupelle|crisol|cápsula|tygiel|tygla|坩埚",
    "empty": r"empty|leer\w*|пуст\w+|vide|vací[oa]|pust\w+|空",
    "coked": r"volatiles?( matter)?|vm|coke|char|devolatili[sz]\w+|koks|кокс\w*",
    "ashed": r"ash(ed|ing)?|ignit(ed|ion)|furnace|muffle|asche|verasch\w+|gluehen|geglueht|зол\w+|озолени\w+"
    r"|прокаливани\w+|cendres?|calcination|cenizas?|popiół|popiołem|灰",
    "dried": r"dr(y|ied|ying)|oven|trocken\w*|getrocknet\w*|trocknung|trocknen|сух\w+|сушк\w+|высуш\w+"
    r"|sec|sèche"
    r"|séché|séchage|sec[ao]|secado|such\w+|suszeniu|干",
    "heated": r"heat(ed|ing)|final|residue|erhitzen|auswaage|rueckstand|нагрев\w*|остатк\w+",
    "before": r"before|initial|wet|fresh|moist|loaded|full|vor|feucht\w*|до|влажн\w+|сыр\w+|avant|humide"
    r"|antes|húmed[ao]",
    "after": r"after|nach|после|après|después|po",
    "sample": r"sample|portion|fuel|coal|specimen|probe|einwaage|навеск\w+|проб\w+|échantillon|muestra"
    r"|próbk\w+|试?样",
    "mass": r"mass[ae]?|weight|wt|gewicht|масса|вес|poids|peso|masa",
    "filler": r"of|at|bei|при|with|and|plus|the|mit|und|dem|der|с|со|и|avec|et|du|con|y|del?|z|weighing|no",
}
ORDINALS = {"first": 1, "1st": 1, "second": 2, "2nd": 2, "third": 3, "3rd": 3, "i": 1, "ii": 2, "iii": 3}
TEMPERATURE = re.compile(r"(\d{2,4}) ?[°º]? ?[CС]\b")
HOTTEST_DRYING_C = 300
SYMBOLS = {"m1": "empty_g", "m2": "loaded_g", "m3": "heated_g"}


def heating_name(stage: str, number: int) -> str:
    return f"{stage}_g" if number == 1 else f"{stage}_{number}_g"


def temperature_in(heading: str) -> int | None:
    return int(found[1]) if (found := TEMPERATURE.search(heading)) else None


def read_weighing_heading(heading: str) -> tuple[str, str] | None:
    """Only masses that clearly include the dish: "Dry weight" may be with it or without."""
    parts = words(re.sub(r"(?<=[埚空干灰])", " ", TEMPERATURE.sub(" ", heading)))
    unit = parts.pop() if parts and find_unit("mass", parts[-1]) else ""
    symbols = [SYMBOLS[part] for part in parts if part in SYMBOLS]
    numbers = [ORDINALS.get(part) or int(part) for part in parts if part in ORDINALS or part in "123456789"]
    rest, found = " ".join(p for p in parts if not (p in SYMBOLS or p in ORDINALS or p in "123456789")), set()
    for key, pattern in WORDS.items():
        rest, count = re.subn(rf"\b(?:{pattern})\b", "", rest)
        found |= {key} if count else set()
    if rest.strip() or "no" in parts:
        return None
    stage = next((stage for stage in STAGES if stage in found), "heated" if "after" in found else "")
    if (
        stage in ("", "heated")
        and (degrees := temperature_in(heading))
        and (unit or found & {"dish", "mass"})
    ):
        stage, found = (
            "dried" if degrees < HOTTEST_DRYING_C else "ashed" if degrees < 850 else "heated",
            found | {"after"},
        )
    if "empty" in found or (found - {"mass", "filler"} == {"dish"} and (unit or "mass" in found)):
        return "empty_g", unit
    if "before" in found and ("dish" in found or stage or "loaded" in parts):
        return "loaded_g", unit
    if stage and (found & {"dish", "after"} or "heated" in parts):
        return heating_name(stage, numbers[-1] if numbers else 1), unit
    if {"dish", "sample"} <= found:
        return "loaded_g", unit
    return (symbols[0], unit) if symbols and found <= {"mass"} else None


def names_heated_mass(heading: str) -> bool:
    """Such as "Dry sample (g)", with the dish or without."""
    *name, unit = words(heading) or [""]
    is_heated = any(re.fullmatch(WORDS[stage], word) for stage in ("dried", "ashed") for word in name)
    return is_heated and find_unit("mass", unit) is not None


def _mass(name: str, label: object, headings: str = "") -> Field:
    return Field(name, format_lazy("{}", label), "mass", headings, MASS_G, parser=read_weighing_heading)


EMPTY = _mass("empty_g", _("Empty dish"), "empty, tare, tara, тара")
LOADED = _mass("loaded_g", _("Loaded dish"), "loaded")
PORTION = _mass(
    "portion_g",
    _("Portion, without the dish"),
    "portion, sample mass, sample weight, sample wt, einwaage, навеска, масса навески, sample, probe, проба",
)
HEATINGS = {
    stage: [
        _mass(heating_name(stage, number), label if number == 1 else format_lazy("{} {}", label, number))
        for number in range(1, MOST_HEATINGS + 1)
    ]
    for stage, label in STAGES.items()
}
HEATING_FIELDS = tuple(field for fields in HEATINGS.values() for field in fields)

WEIGHING_FIELDS = (
    SAMPLE,
    EMPTY,
    Field(
        "dish",
        _("Dish"),
        "text",
        ",".join(
            f"{dish} {word}"
            for dish in (
                "dish",
                "crucible",
                "tray",
                "pan",
                "tin",
                "tiegel",
                "тигель",
                "тигля",
                "бюкса",
                "бюксы",
            )
            for word in ("", "no", "nr", "id", "number", "номер")
        ),
    ),
    LOADED,
    PORTION,
    *HEATING_FIELDS,
    Field(
        "quantity",
        _("Quantity"),
        "text",
        "determination, test, parameter, bestimmung, показатель, определение",
        meaning=read_quantity,
    ),
    Field(
        "temperature_c",
        _("Temperature of the oven or furnace"),
        "temperature",
        "temperature, temp, oven temperature, drying temperature, temperatur, температура",
        (0, 1500),
    ),
    Field(
        "ashing_c",
        _("Ashing temperature"),
        "temperature",
        "ashing temperature, ash temperature, furnace temperature, veraschungstemperatur, "
        "температура озоления",
        (0, 1500),
    ),
    Field("weighed_at", _("Date of weighing"), "date", "date, weighed, weighed on, date time, datum, дата"),
)
