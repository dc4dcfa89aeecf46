"""Telling figures from words, to find where a table starts."""

import re

from .units import find_unit, words

FIGURE = re.compile(
    r"""(?:[-+−]|<\ ?)?(?:\d+|\d{1,3}(?:[ ,.'’]\d{3})+)?(?:[.,]\d+|(?<=\d)\.?)(?:[eE][-+]?\d+)?  # a number
        (?:\ ?(?:%|°?[CFK]|[mk]?g|m?g/kg|ppm|мг(?:/кг)?|m?s|min|k?J|cal|ml))?
      | (?:\d{1,4}[-./]\d{1,2}[-./]\d{1,4})                                             # a date
      | (?:\d{1,4}[-./]\d{1,2}[-./]\d{1,4}[T\ ,]{1,2})?-?\d{1,3}:\d\d[\d:.,+Z-]*(?:\ ?[APap][Mm])?  # a time
    """,
    re.VERBOSE,
)
# As Excel and LibreOffice show a formula that failed, in English, German, Russian, French and Spanish.
FORMULA_ERROR = re.compile(r"#¡?¿?[^\W\d_][\w/]*[!?]|#(?:N/?[AVD]|Н/Д)|(?:Err|Fehler|Ошибка):\d+|#{3,}")
ZERO = re.compile(r"[-+]?(?=.*0)[0.,:]+ ?%?|1899-12-3[01]|00?[./]0?1[./]1900|0?1/00?/1900|false", re.I)
STATISTIC = re.compile(
    r"mean|average|avg\.?|median|mittel(?:wert)?|moyenne|promedio|media|średnia|среднее(?: значение)?|平均值?"
    r"|r?\.?s\.? ?d\.?|s\.?e\.?m?\.?|c\.?v\.?|st(?:d|andard)?\.? ?(?:dev(?:iation)?|err(?:or)?)\.?|std\.?"
    r"|stabw|standardabw(?:eichung|\.)?|[ée]cart[- ]type|ско|diff(?:erence|erenz|\.)?|расхождение|±",
    re.IGNORECASE,
)


def is_statistic(cell: str) -> bool:
    """Whether a cell is the name of a statistic, such as "Mean" or "RSD (%)"."""
    return STATISTIC.fullmatch(cell.strip("%(),: ")) is not None


def heads_statistics(heading: str) -> bool:
    """As "Ash SD" does. Beside its unit, CV is a calorific value."""
    parts = words(heading)
    is_heat = "cv" in parts and find_unit("calorific value", " ".join(parts[-2:])) is not None
    return not is_heat and any(map(is_statistic, [heading, *parts]))


def is_formula_error(cell: str) -> bool:
    return FORMULA_ERROR.fullmatch(cell) is not None


def is_placeholder(cell: str) -> bool:
    """Whether it is what a formula shows in a template's unused row: an error or a zero."""
    return is_formula_error(cell) or ZERO.fullmatch(cell) is not None


def is_value(cell: str) -> bool:
    """Whether a cell looks like a number, a date or a time."""
    return len(cell) < 50 and FIGURE.fullmatch(cell) is not None
