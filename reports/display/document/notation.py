"""Names, symbols, units and figures as each standard writes them."""

import re
from collections.abc import Mapping
from datetime import date
from typing import Any

from django.utils.formats import date_format
from django.utils.translation import gettext as _
from django.utils.translation import pgettext, pgettext_lazy

from calorimetry import UNITS
from lab.display.numbers import format_number

from .writer import Json, span

# A report has its own vocabulary, since GOST's terms are more formal than those of the pages.
KINDS = {
    "gross_v": pgettext_lazy("report", "Gross calorific value at constant volume"),
    "gross_p": pgettext_lazy("report", "Gross calorific value at constant pressure"),
    "net_v": pgettext_lazy("report", "Net calorific value at constant volume"),
    "net_p": pgettext_lazy("report", "Net calorific value at constant pressure"),
}
BASES = {
    "analysis": pgettext_lazy("report", "analysis sample"),
    "dry": pgettext_lazy("report", "dry basis"),
    "as_received": pgettext_lazy("report", "as received"),
    "dry_ash_free": pgettext_lazy("report", "dry, ash-free basis"),
}
CONTENTS = {
    "moisture_total": pgettext_lazy("report", "Total moisture"),
    "moisture_analysis": pgettext_lazy("report", "Moisture"),
    "ash": pgettext_lazy("report", "Ash"),
    "volatiles": pgettext_lazy("report", "Volatile matter"),
    "carbon": pgettext_lazy("report", "Carbon"),
    "hydrogen": pgettext_lazy("report", "Hydrogen"),
    "oxygen": pgettext_lazy("report", "Oxygen"),
    "nitrogen": pgettext_lazy("report", "Nitrogen"),
    "oxygen_nitrogen": pgettext_lazy("report", "Oxygen and nitrogen"),
    "sulfur": pgettext_lazy("report", "Sulfur"),
    "chlorine": pgettext_lazy("report", "Chlorine"),
}
UNIT_LABELS = {
    "j_g": pgettext_lazy("report", "J/g"),
    "mj_kg": pgettext_lazy("report", "MJ/kg"),
    "cal_g": pgettext_lazy("report", "cal/g"),
    "btu_lb": pgettext_lazy("report", "Btu/lb"),
    "kwh_kg": pgettext_lazy("report", "kWh/kg"),
}
GOST_UNIT_LABELS = {"j_g": pgettext_lazy("report", "kJ/kg"), "cal_g": pgettext_lazy("report", "kcal/kg")}

KIND_MARKS = {"gross_v": ("V", "gr"), "gross_p": ("p", "gr"), "net_v": ("V", "net"), "net_p": ("p", "net")}
BASIS_MARKS = {"analysis": "ad", "dry": "d", "as_received": "ar", "dry_ash_free": "daf"}
GOST_BASIS_MARKS = {"analysis": "a", "dry": "d", "as_received": "r", "dry_ash_free": "daf"}
CONTENT_LETTERS = {"ash": "A", "volatiles": "V", "chlorine": "Cl", "oxygen_nitrogen": "(O+N)"}
NOTHING = "—"

_SUBSCRIPT = re.compile(r"(?<=\w)_(\w+(?:,\w+)*)")
_ON_A_BASIS = re.compile(r"\b(?:q_([Vp]),(gr|net)(?:,(daf|ad|ar|d))?|([MACHONS])_(daf|ad|ar|d))\b")


def value_name(kind: str, basis: str) -> str:
    return f"{KINDS[kind]}, {BASES[basis]}"


def value_symbol(kind: str, basis: str, family: str) -> list[Json]:
    condition, heat = KIND_MARKS[kind]
    if family == "gost":
        sub = [span("s," if heat == "gr" else "i,"), span(condition, italic=True)]
        return [span("Q", italic=True, sub=sub, sup=GOST_BASIS_MARKS[basis])]
    sub = [span(condition, italic=True), span(f",{heat}")]
    if basis == "as_received" and family != "en":
        sub += [span(","), span("M", italic=True, sub="T")]
    elif basis != "analysis":
        sub.append(span(f",{BASIS_MARKS[basis]}"))
    return [span("q", italic=True, sub=sub)]


def content_symbol(name: str, basis: str, family: str) -> list[Json]:
    if name.startswith("moisture"):
        total = name == "moisture_total"
        if family == "gost":
            return [span("W", italic=True, sub="t" if total else "", sup=GOST_BASIS_MARKS[basis])]
        iso_mark = "T" if total else ""
        return [span("M", italic=True, sub=BASIS_MARKS[basis] if family == "en" else iso_mark)]
    letter = CONTENT_LETTERS.get(name, name[0].upper())
    if family == "gost":
        return [span(letter, sup=GOST_BASIS_MARKS[basis])]
    return [span(letter, sub=BASIS_MARKS[basis])]


def in_symbols(formula: str, family: str, **style: bool) -> list[Json]:
    """The calculation writes ISO's symbols. GOST has its own for calorific values and contents."""
    text, end = [], 0
    for found in _ON_A_BASIS.finditer(formula) if family == "gost" else ():
        condition, heat, value_mark, letter, content_mark = found.groups()
        basis = {mark: name for name, mark in BASIS_MARKS.items()}[value_mark or content_mark or "ad"]
        if condition:
            symbol = value_symbol(f"{'gross' if heat == 'gr' else 'net'}_{condition.lower()}", basis, family)
        elif letter == "M":
            symbol = content_symbol("moisture_total" if basis == "as_received" else "moisture", basis, family)
        else:
            symbol = content_symbol(letter, basis, family)
        text += subscripted(formula[end : found.start()], **style) + [part | style for part in symbol]
        end = found.end()
    return text + subscripted(formula[end:], **style)


def subscripted(formula: str, *, aside: bool = False) -> list[Json]:
    """The calculation writes an underscore before a subscript: q_V,gr,d."""
    parts = [*_SUBSCRIPT.split(formula), ""]
    return [span(text, aside=aside, sub=sub) for text, sub in zip(parts[::2], parts[1::2], strict=True)]


def unit_label(unit: str, family: str) -> str:
    return str((UNIT_LABELS | GOST_UNIT_LABELS if family == "gost" else UNIT_LABELS)[unit])


def figure(figures: Mapping[str, float] | None, unit: str) -> str:
    """One of the figures that the calculation has rounded for a report."""
    return format_number(figures[unit], UNITS[unit].decimals) if figures else NOTHING


def with_uncertainty(value: Mapping[str, Any], unit: str, family: str) -> str:
    text = figure(value["reported"], unit)
    if value["expanded_uncertainty"]:
        text = f"({text}\u00a0±\u00a0{figure(value['expanded_uncertainty'], unit)})"
    return f"{text}\u00a0{unit_label(unit, family)}"


def method_name(sample: Mapping[str, Any]) -> str:
    standard = sample["standard"].replace("GOST", pgettext("report", "GOST"))
    if sample["designation"] == sample["standard"]:
        return str(standard)
    return _("%(method)s, based on %(standard)s") % {"method": sample["designation"], "standard": standard}


def day(iso_date: str | None) -> str:
    return date_format(date.fromisoformat(iso_date)) if iso_date else ""
