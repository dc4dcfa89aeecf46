"""A result's values, arranged for a page."""

from typing import Any

from django.urls import reverse
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calorimetry import BASES, UNITS, VALUE_KINDS
from lab.display.numbers import format_number
from lab.templatetags.sheets import explain
from lab.units import ValueUnit
from samples.models import Result


def value_tables(result: Result) -> list[dict[str, Any]]:
    """A table for each unit: a row for each kind of value, and in it a cell for each basis."""
    values = result.output.get("values", {})
    urls = [reverse(route, args=[result.sample_id]) for route in ("samples:sheet", "samples:uncertainty")]
    kinds = {kind: _(label) for kind, label in VALUE_KINDS.items()}
    return [
        {
            "unit": unit.value,
            "label": unit.label,
            "rows": [
                {"label": label, "cells": _cells(values.get(kind, {}), kind, unit.value, *urls)}
                for kind, label in kinds.items()
            ],
        }
        for unit in ValueUnit
    ]


def _cells(by_basis: dict[str, Any], kind: str, unit: str, sheet_url: str, budget_url: str) -> SafeString:
    """Written here, because a template takes a third of the page's time over eighty of them."""
    places, cells = UNITS[unit].decimals, []
    for basis in BASES:
        cell: str = "—"
        if value := by_basis.get(basis):
            figure = format_number(value["reported"][unit], places)
            cell = explain(figure, sheet_url, "values", kind, basis, "reported", unit)
            if uncertainty := (value["expanded_uncertainty"] or {}).get(unit):
                link = ' <a class="explain unit" href="{}?kind={}&amp;basis={}">±&nbsp;{}</a>'
                cell += format_html(link, budget_url, kind, basis, format_number(uncertainty, places))
        cells.append([cell])
    return format_html_join("", '<td class="figure-cell">{}</td>', cells)


def budget_chart(budget: list[dict[str, Any]]) -> dict[str, Any]:
    bars = {
        "type": "bar",
        "orientation": "h",
        "y": [_(component["label"]) for component in budget],
        "x": [component["uncertainty_j_g"] for component in budget],
        "hovertemplate": "%{x:.1f}<extra></extra>",
    }
    layout = {
        "height": 90 + 28 * len(budget),
        "xaxis": {"title": {"text": _("Standard uncertainty, J/g")}},
        "yaxis": {"autorange": "reversed", "ticksuffix": " "},
    }
    return {"data": [bars], "layout": layout}
