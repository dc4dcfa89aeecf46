"""Reading a mass that was typed, or that a balance sent as its print line.

The formats follow the manuals of Mettler Toledo, Kern, Sartorius, A&D and Ohaus. Widths vary by model, so
a line is read by pattern: a status or ID, a number, a unit, and further marks.
"""

import re
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any, Self

from django.core.exceptions import ValidationError
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from lab.display.numbers import as_stored, parse_number

LONGEST_LINE = 100
POWERS_OF_TEN = {"g": 0, "mg": -3, "kg": 3}

REFUSALS = {
    "unstable": _("The balance was not stable. Wait, and send the weight again."),
    "overload": _("The load is outside the range of the balance."),
    "tare": _("This is a tare or a gross weight. Set the balance to print only the net weight."),
    "busy": _("The balance is busy or reports an error. Look at its display."),
    "unit": _("The balance did not send a mass in g, mg or kg. Change its unit."),
    "several": _("The balance sent several weights. Set it to print once, when its button is pressed."),
    "unreadable": _("The balance's line cannot be read. Check its serial settings and its print format."),
    "invalid": _("Enter a number, such as 1.0434 or 1,0434, or send the weight from the balance."),
}
# The status or ID that begins a line, in capitals and with single spaces.
STABLE = {"", "S", "S S", "ST", "N", "N#", "NET"}
REFUSED_STARTS = {
    "unstable": r"S ?D\b|US\b",
    "overload": r"SI? ?[+-]$|OL\b|(STAT )?(HIGH|LOW|H|L)$",
    "tare": r"(T|T1|T2|TA|TI|TR|PT|TARE|G|GS|GROSS|B)\b",
    "busy": r"S ?I$|E[STLC]\b|(STAT )?(ERR|CAL)|STAT\b",
    "unit": r"(QT|QNT|PRC)\b",
}
REFUSED_MARKS = {"unstable": r".*\?", "tare": r"(T|PT|TARE|G|B|GROSS)\b"}
ALLOWED_MARKS = re.compile(r"(NET|N)? ?([\d./-]{8,10} )?(\d?\d:\d\d(:\d\d)?( ?[AP]M)?)?( [\d./-]{8,10})?")
LINE = re.compile(
    r"(?P<start>[A-Za-z# ]*?)[,;:]? *(?P<sign>[+-]?) *(?P<number>\d+(?:[.,]\d*)?(?:\[\d+\])?)"
    r" *(?P<unit>[A-Za-z%]*)(?P<marks>(?:[ ?].*)?)",
    re.ASCII,
)
WITHOUT_UNIT = re.compile(r" *[+-]( +[\d.,\[\]]+ *|[\d.,\[\]]+ {2,})")  # how Sartorius marks "unstable"


class Mass(Decimal):
    """Grams, with all the digits given. `line` is the balance's print line; empty for a typed mass."""

    line = ""

    @classmethod
    def of(cls, grams: Decimal, line: str = "") -> Self:
        mass = cls(as_stored(grams))
        mass.line = line
        return mass

    def __deepcopy__(self, memo: Any) -> Self:
        return self


def read_mass(value: object) -> Mass:
    """A number in grams, or a print line. Raises ValidationError, whose `code` is a key of REFUSALS."""
    if isinstance(value, Mass):
        return value
    line = str(value).strip("\r\n")
    if len(line) > LONGEST_LINE or not line.replace("\t", " ").isascii():
        return _typed(line)
    text = line.replace("\t", " ")
    if WITHOUT_UNIT.fullmatch(text):
        raise _refusal("unstable")
    _refuse_matching(REFUSED_STARTS, text)
    parts = LINE.fullmatch(text)
    if not (
        parts and text.isprintable() and (parts["start"].strip() or parts["unit"] or parts["marks"].strip())
    ):
        return _typed(line)
    _refuse_matching(REFUSED_MARKS, parts["marks"])
    if _words(parts["start"]) not in STABLE or not ALLOWED_MARKS.fullmatch(_words(parts["marks"])):
        return _typed(line)
    if parts["unit"] not in POWERS_OF_TEN:
        raise _refusal("unit" if parts["unit"] else "unstable")
    number = parse_number(parts["sign"] + re.sub(r"[\[\]]", "", parts["number"]))
    is_typed = (
        text[0].isdigit() and not parts["marks"].strip()
    )  # a balance pads its number; a person does not
    return Mass.of(number.scaleb(POWERS_OF_TEN[parts["unit"]]), "" if is_typed else line)


def read_printout(lines: Sequence[str]) -> tuple[str, Mass]:
    """The one weight, and its line, among all that a balance printed at once: it may add a date or a tare."""
    weights, refusals = {}, []
    for line in lines:
        try:
            mass = read_mass(line)
        except ValidationError as refusal:
            refusals.append(refusal.code)
        else:
            if line.rstrip().endswith("g") or mass.line:  # a bare number does not say that it is stable
                weights[mass] = line, mass
    if len(weights) == 1 and "unstable" not in refusals:
        return weights.popitem()[1]
    reasons = [code for code in REFUSALS if code in refusals and code != "invalid"]
    raise _refusal("several" if len(weights) > 1 else reasons[0] if reasons else "unreadable")


def line_of(value: object) -> str:
    """The print line of a value that was entered for a mass. Empty if it was typed, or is no mass."""
    try:
        return read_mass(value).line
    except ValidationError:
        return ""


def lines_after(
    lines: Mapping[str, str], before: Mapping[str, Any], after: Mapping[str, Any], entered: Mapping[str, Any]
) -> dict[str, str]:
    """A record's print lines, by key, once `entered` has changed its values from `before` to `after`.

    A mass keeps its line for as long as it keeps its value: a form sends unchanged masses back as numbers.
    """
    kept = {key: line for key, line in lines.items() if key in after and _same(before.get(key), after[key])}
    return kept | {key: line for key, value in entered.items() if key in after and (line := line_of(value))}


def origin_of(line: str) -> str:
    """How a mass was entered, in words."""
    return gettext("read from the balance") if line else gettext("typed")


def _same(before: Any, after: Any) -> bool:
    return before is not None and Decimal(before) == Decimal(after)


def _typed(text: str) -> Mass:
    try:
        return Mass.of(parse_number(text))
    except ValidationError:
        raise _refusal("invalid") from None


def _words(text: str) -> str:
    return " ".join(text.upper().split())


def _refuse_matching(patterns: Mapping[str, str], text: str) -> None:
    for code, pattern in patterns.items():
        if re.match(pattern, _words(text)):
            raise _refusal(code)


def _refusal(code: str) -> ValidationError:
    return ValidationError(REFUSALS[code], code=code)
