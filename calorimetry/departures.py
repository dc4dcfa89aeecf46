"""Settings that ask less of a result than its standard does: looser limits, and uncertainties of zero."""

import re
from functools import lru_cache

from calorimetry.findings import WARNING, Finding, Rule, exceeds
from calorimetry.inputs.case import Case
from calorimetry.inputs.fields import describe
from calorimetry.inputs.uncertainties import InputUncertainties
from calorimetry.methods import METHODS, Method
from calorimetry.sheet import Record, Sheet
from calorimetry.standards.limits import LOWER_LIMITS, Limits, repeatability_at
from calorimetry.text import figure, gettext_noop

TYPICAL_GROSS_J_G = 25_000  # at which a relative limit is compared with an absolute one, without a result
NEXT_TO_NOTHING = 0.01  # of a default uncertainty: no measurement is a hundred times better than usual
INPUT_UNCERTAINTIES = describe(InputUncertainties)

ZERO_UNCERTAINTY = Rule(
    "uncertainty-zero",
    WARNING,
    "uncertainty",
    gettext_noop(
        "The uncertainty of “%(input_words)s” is set to %(value)s, so the result's uncertainty is too small. "
        "Enter a realistic value in the laboratory's settings."
    ),
)
LOOSER = Rule(
    "method-limit-looser",
    WARNING,
    "deviation",
    gettext_noop(
        "The method sets a looser limit than %(standard)s. %(limit_words)s: %(value)s %(unit_words)s, "
        "in place of %(usual)s."
    ),
    reportable=True,
)
MISNAMED = Rule(
    "method-designation",
    WARNING,
    "deviation",
    gettext_noop(
        "The method is called “%(designation)s”, but it does not follow %(standard)s in full. "
        "Give it a designation of its own."
    ),
    reportable=True,
)


def looser_limits(method: Method, gross_j_g: float = TYPICAL_GROSS_J_G) -> list[str]:
    """The names of the limits that let pass what the standard's would not."""
    own, usual, looser = method.limits, method.standard.limits, []
    for name, value in vars(own).items():
        if value == (usual_value := getattr(usual, name)) or value is None:
            continue
        if usual_value is not None:
            is_looser = value < usual_value if name in LOWER_LIMITS else value > usual_value
        elif name in ("repeatability_j_g", "repeatability_pct"):  # they replace a warning level
            is_looser = exceeds(
                repeatability_at(own, gross_j_g) or 0, repeatability_at(usual, gross_j_g) or 0
            )
        else:
            is_looser = name == "repeatability_tolerated_pct"
        if is_looser:
            looser.append(name)
    return looser


@lru_cache
def standard_claimed(designation: str) -> Method | None:
    """The built-in method that a designation passes for: it begins with its name, and no other year."""
    for method in METHODS.values():
        name, year = _name_and_year(method.designation)
        # The parts of the name, with anything but letters and digits between them, and then perhaps a year.
        parts = r"[\W_]*".join(re.findall(r"[^\W\d]+|\d+", name))
        pattern = rf"[\W_]*(?:[A-Z]{{2,4}}[\W_]+){{0,2}}?(?i:{parts})(?!\d)(?:[\W_]+(\d\d|\d{{4}})\b)?"
        found = re.match(pattern, designation.replace("ГОСТ", "GOST"))
        if found and (not found[1] or found[1][-2:] == year[-2:]):
            return method
    return None


def check_method(sheet: Sheet, gross_j_g: float | None) -> None:
    method = sheet.case.method
    if method is METHODS.get(method.key):
        return
    looser = looser_limits(method, gross_j_g or TYPICAL_GROSS_J_G)
    for info in describe(Limits):
        if info.name in looser:
            usual = getattr(method.standard.limits, info.name)
            sheet.find(
                LOOSER,
                standard=METHODS[method.key].designation,
                limit_words=info.label,
                value=figure(getattr(method.limits, info.name)),
                unit_words=info.unit,
                usual="—" if usual is None else figure(usual),
            )
    if claimed := standard_claimed(method.designation):
        own_figures = method.constants or method.default_compositions or method.rounding
        if looser or own_figures or claimed.standard is not method.standard:
            sheet.find(MISNAMED, designation=method.designation, standard=claimed.designation)


def departures_of_method(method: Method) -> list[Finding]:
    """What every sample under this method will draw."""
    sheet = Sheet(Case(method), Record(budgets=False))
    check_method(sheet, None)
    return sheet.record.findings


def check_uncertainties(sheet: Sheet) -> None:
    """Only those that this result rests on."""
    for info in INPUT_UNCERTAINTIES:
        size = getattr(sheet.case.uncertainty, info.name)
        if info.name in sheet.record.assumed and size < info.default * NEXT_TO_NOTHING:
            sheet.find(ZERO_UNCERTAINTY, input_words=info.label, value=figure(size))


def _name_and_year(designation: str) -> tuple[str, str]:
    found = re.match(r"(.*?)(?:[:-](\d\d|\d{4}))?(?: \(\w+\))?$", designation)
    return (found[1], found[2] or "") if found else (designation, "")
