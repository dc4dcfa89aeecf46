"""Names, symbols, units and figures as each standard writes them."""

import re
from collections.abc import Mapping
from datetime import date
from typing import Any

from django.utils.formats import date_format
from django.utils.translation import gettext as _
from django.utils.translation import pgettext_lazy

from calorimetry.choices import BASIS_MARKS, VALUE_MARKS
from calorimetry.fuel.composition import SYMBOLS
from calorimetry.standards import STANDARDS
from calorimetry.standards.definition import Standard
from lab.display.numbers import format_number
from lab.templatetags.sheets import cited
from lab.units import Units, ValueUnit
from samples.display.units import reported_figures, with_reported_digits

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
    "fixed_carbon": pgettext_lazy("report", "Fixed carbon"),
    "carbon": pgettext_lazy("report", "Carbon"),
    "hydrogen": pgettext_lazy("report", "Hydrogen"),
    "oxygen": pgettext_lazy("report", "Oxygen"),
    "nitrogen": pgettext_lazy("report", "Nitrogen"),
    "oxygen_nitrogen": pgettext_lazy("report", "Oxygen and nitrogen"),
    "sulfur": pgettext_lazy("report", "Sulfur"),
    "chlorine": pgettext_lazy("report", "Chlorine"),
}
NOTHING = "—"

_SUBSCRIPT = re.compile(r"(?<=\w)_(\w+(?:,\w+)*)")
_ON_A_BASIS = re.compile(r"\b(?:q_([Vp],(?:gr|net)|b)(?:,(daf|ad|ar|d))?|(VM|[MACHONS])_(daf|ad|ar|d))\b")
_BRACED = r"\{((?:[^{}]|\{[^{}]*\})*)\}"
_SYMBOL_PART = re.compile(rf"([A-Za-z]+|[^A-Za-z_^]+)(?:_{_BRACED})?(?:\^{_BRACED})?")
_VARIABLES = ("q", "Q", "M", "W", "A", "V", "p")  # set in italics, unlike labels and chemical symbols
_KIND_BY_MARK, _BASIS_BY_MARK, _CONTENT_BY_LETTER = (
    {mark: name for name, mark in marks.items()} for marks in (VALUE_MARKS, BASIS_MARKS, SYMBOLS)
)


def standard_of(family: str) -> Standard:
    return STANDARDS[family]


def value_name(kind: str, basis: str) -> str:
    return f"{KINDS[kind]}, {BASES[basis]}"


def value_symbol(kind: str, basis: str, family: str) -> list[Json]:
    return _spans(standard_of(family).symbol(kind, basis))


def content_symbol(name: str, basis: str, family: str) -> list[Json]:
    return _spans(standard_of(family).symbol(name, basis))


def _spans(symbol: str) -> list[Json]:
    """From a standard's own spelling, such as Q_{s,V}^{d}."""
    return [
        span(text, italic=text in _VARIABLES, sub=_spans(sub) if sub else "", sup=sup)
        for text, sub, sup in _SYMBOL_PART.findall(symbol)
    ]


def in_symbols(formula: str, family: str, **style: bool) -> list[Json]:
    """The calculation has one set of symbols. A standard may want its own on the sheet."""
    text, end = [], 0
    for found in _ON_A_BASIS.finditer(formula) if standard_of(family).report.own_symbols_on_sheet else ():
        kind, value_mark, letter, content_mark = found.groups()
        basis = _BASIS_BY_MARK[value_mark or content_mark or "ad"]
        moisture = "moisture_total" if basis == "as_received" else "moisture_analysis"
        name = _KIND_BY_MARK[kind] if kind else _CONTENT_BY_LETTER.get(letter, moisture)
        symbol = content_symbol(name, basis, family)
        text += subscripted(formula[end : found.start()], **style) + [part | style for part in symbol]
        end = found.end()
    return text + subscripted(formula[end:], **style)


def subscripted(formula: str, *, aside: bool = False) -> list[Json]:
    """The calculation writes an underscore before a subscript: q_V,gr,d."""
    parts = [*_SUBSCRIPT.split(formula), ""]
    return [span(text, aside=aside, sub=sub) for text, sub in zip(parts[::2], parts[1::2], strict=True)]


def unit_label(unit: str, family: str) -> str:
    """Without a `family`, the unit's usual name."""
    own = standard_of(family).report.unit_labels if family else {}
    return _(own[unit]) if unit in own else str(ValueUnit(unit).label)


def run_units(sample: Mapping[str, Any]) -> Units:
    """SI for the particulars of an earlier version."""
    return Units(**sample.get("run_units", {}))


def figure(figures: Mapping[str, float] | None, unit: str) -> str:
    """One of the figures that the calculation has rounded for a report."""
    return format_number(with_reported_digits(figures[unit], unit)) if figures else NOTHING


def figures_of(value: Mapping[str, Any], unit: str) -> tuple[str, str]:
    """A value, and its expanded uncertainty or nothing."""
    number, uncertainty = reported_figures(value, unit, value.get("rounding", {}).get(unit))
    return format_number(number), format_number(uncertainty) if uncertainty else ""


def with_uncertainty(value: Mapping[str, Any], unit: str, family: str) -> str:
    text, uncertainty = figures_of(value, unit)
    if uncertainty:
        text = f"({text}\u00a0±\u00a0{uncertainty})"
    return f"{text}\u00a0{unit_label(unit, family)}"


def method_name(sample: Mapping[str, Any]) -> str:
    standard = cited(sample["standard"])
    if sample["designation"] == sample["standard"]:
        return standard
    return _("%(method)s, based on %(standard)s") % {"method": sample["designation"], "standard": standard}


def day(iso_date: str | None) -> str:
    return date_format(date.fromisoformat(iso_date)) if iso_date else ""
