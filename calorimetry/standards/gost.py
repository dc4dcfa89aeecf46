"""GOST 33106-2014, a modified adoption of EN 14918:2009. What is not stated here is EN's."""

from dataclasses import replace

from calorimetry.choices import CONTENT_LETTERS
from calorimetry.standards import en
from calorimetry.text import gettext_noop

VALUE_MARKS = {"gross_v": "s,V", "gross_p": "s,p", "net_v": "i,V", "net_p": "i,p", "bomb": "b"}
BASIS_MARKS = {"analysis": "a", "dry": "d", "as_received": "r", "dry_ash_free": "daf"}
LETTERS = {
    **CONTENT_LETTERS,
    **{name: f"Q_{{{mark}}}" for name, mark in VALUE_MARKS.items()},
    "moisture_analysis": "W",
    "moisture_total": "W_{t}",
    "fixed_carbon": "C_{f}",
}
# Its annex B ends at B.4.2, which has no limit for the main period.
CLAUSES = {
    **en.CLAUSES,
    "main-period": "6.2.3 and B.4.2",
    "regnault-pfaundler": "8.6.2",
    "dickinson": "8.6.2",
    "net-v": "12.2",
    "defaults": "annex F",
}


def symbol(name: str, basis: str) -> str:
    return f"{LETTERS[name]}^{{{BASIS_MARKS[basis]}}}"


STANDARD = replace(
    en.STANDARD,
    family="gost",
    position=30,
    designations={"gost-33106": "GOST 33106-2014"},
    clauses=CLAUSES,
    report=replace(
        en.REPORT,
        language="ru",
        units=("j_g", "cal_g"),
        unit_labels={"j_g": gettext_noop("kJ/kg"), "cal_g": gettext_noop("kcal/kg")},
        states_bomb_value=True,
        own_symbols_on_sheet=True,
    ),
    symbol=symbol,
)
