"""Numbers as people type and read them."""

import re
from decimal import Decimal

from django.core.exceptions import ValidationError
from django.utils.formats import get_format
from django.utils.translation import gettext as _

from calorimetry.units import Measure

_NUMBER = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,3})?")
_GROUPED = re.compile(r"(?<=\d)[ \u00a0\u202f](?=\d{3}(?!\d))")
_MOST_DIGITS = 30
_CONVERTED_DIGITS = 6
BELOW = "<"
GROUP_SEPARATOR = "\u202f"


def parse_number(value: object) -> Decimal:
    """The number with the digits that were typed. A comma is a decimal mark; spaces may group thousands."""
    text = _GROUPED.sub("", str(value).strip()).replace(",", ".").replace("−", "-")
    if not _NUMBER.fullmatch(text):
        raise ValidationError(_("Enter a number, such as 1.0434 or 1,0434."), code="invalid")
    number = Decimal(text)
    if len(as_stored(number)) > _MOST_DIGITS:
        raise ValidationError(_("This number has too many digits."), code="invalid")
    return number


def parse_analysis(value: object) -> Decimal | str:
    """A number, or the text of a result below a detection limit: "< 0,010" gives "<0.010"."""
    text = str(value).strip()
    if not text.startswith(BELOW):
        return parse_number(text)
    if (limit := parse_number(text.removeprefix(BELOW))) <= 0:
        raise ValidationError(_("A detection limit must be greater than zero."), code="invalid")
    return BELOW + as_stored(limit)


def is_below_limit(value: object) -> bool:
    return isinstance(value, str) and value.startswith(BELOW)


def as_stored(number: Decimal) -> str:
    return format(number, "f")


def without_needless_digits(converted: float | Decimal) -> str:
    return f"{float(converted):.{_CONVERTED_DIGITS}g}"


def in_other_unit(figure: float | Decimal | str, unit: Measure) -> Decimal:
    """A limit or a setting, from its standard unit and without needless digits."""
    return Decimal(without_needless_digits(unit.from_standard(float(figure))))


def format_number(value: float | Decimal | str, places: int | None = None) -> str:
    """For reading, in the active language. Without `places`, with the digits that the value has."""
    if is_below_limit(value):
        return BELOW + format_number(str(value).removeprefix(BELOW))
    text = format(Decimal(str(value)), ",f" if places is None else f"z,.{places}f")
    separator = GROUP_SEPARATOR if len(text.lstrip("-").partition(".")[0]) > len("9,999") else ""
    return text.replace(",", separator).replace(".", get_format("DECIMAL_SEPARATOR")).replace("-", "−")
