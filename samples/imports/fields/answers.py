"""Cells that hold one of a few answers, in the words that people use for them."""

from collections.abc import Callable, Mapping
from typing import Any

from django.utils.translation import gettext as _

from calorimetry import FUEL_CLASSES
from calorimetry.weighings.quantities import QUANTITY_LABELS
from lab.tabular.errors import BadCell, quoted
from lab.tabular.units import words

from .analysis_headings import basis_named, read_analysis_heading

YES_OR_NO = {
    "yes": "y, true, 1, x, ja, wahr, да, истина, oui, sí",
    "no": "n, false, 0, nein, falsch, нет, ложь, non",
}
FUEL_CLASS_WORDS = {
    "coal": "coke, lignite, peat, hard coal, brown coal, anthracite, kohle, koks, torf, уголь, кокс, торф",
    "biofuel": "biomass, wood, straw, biobrennstoff, biomasse, holz, биотопливо, твердое биотопливо, "
    "биомасса",
    "charcoal": "biochar, torrefied, holzkohle, древесный уголь",
    "waste": "rdf, srf, abfall, ersatzbrennstoff, отходы",
    "liquid": "oil, flüssig, flüssiger brennstoff, жидкое, жидкое топливо",
    "other": "sonstige, другое, прочее",
}
QUANTITY_WORDS = {
    "moisture_residual": "residual moisture, restfeuchte, остаточная влага",
    "air_drying_loss": "adl, free moisture, grobe feuchtigkeit, внешняя влага",
}


def _one_of(spellings: Mapping[str, str], labels: Mapping[str, str]) -> Callable[[str], str]:
    """Reads a key, its label in English or in the reader's language, or one of its other spellings."""

    def read(cell: str) -> str:
        for key in {**spellings, **labels}:
            label = labels.get(key, key)
            if words(cell) in map(words, (key, label, _(label), *spellings.get(key, key).split(","))):
                return key
        raise _not_one_of(cell, {**spellings, **labels})

    return read


def _not_one_of(cell: str, choices: Any) -> BadCell:
    message = _("%(value)s is not one of: %(choices)s.")
    return BadCell(message % {"value": quoted(cell), "choices": ", ".join(choices)})


read_fuel_class = _one_of(FUEL_CLASS_WORDS, FUEL_CLASSES)


def read_yes_or_no(cell: str) -> bool:
    return _one_of(YES_OR_NO, {})(cell) == "yes"


def read_basis(cell: str) -> str:
    if basis := basis_named(cell):
        return basis
    raise _not_one_of(cell, ("ar", "ad", "db", "daf"))


def read_quantity(cell: str) -> str:
    """What a dish was weighed for. A plain "moisture" leaves open which."""
    name = (read_analysis_heading(cell) or ("", ""))[0].removesuffix("_pct")
    if name == "moisture" or name in QUANTITY_LABELS:
        return name
    return _one_of(QUANTITY_WORDS, QUANTITY_LABELS)(cell)
