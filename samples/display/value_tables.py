"""A result's values, arranged for a page."""

from typing import Any

from django.urls import reverse
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calorimetry import BASES, VALUE_KINDS
from lab.display.charts import Bars
from lab.display.numbers import format_number
from lab.models import Laboratory
from lab.templatetags.sheets import explain
from lab.units import ValueUnit
from samples.display.units import as_measured, reported_figures, rounding_of, unit_label
from samples.models import Result


def value_tables(result: Result) -> list[dict[str, Any]]:
    """A table for each unit: a row for each kind of value, and in it a cell for each basis."""
    values = result.output.get("values", {})
    rounding = rounding_of(result)
    urls = [reverse(route, args=[result.sample_id]) for route in ("samples:sheet", "samples:uncertainty")]
    kinds = {kind: _(label) for kind, label in VALUE_KINDS.items()}
    return [
        {
            "unit": unit.value,
            "label": unit.label,
            "rows": [
                {
                    "label": label,
                    "cells": _cells(values.get(kind, {}), kind, unit.value, rounding.get(unit.value), *urls),
                }
                for kind, label in kinds.items()
            ],
        }
        for unit in ValueUnit
    ]


def _cells(
    by_basis: dict[str, Any], kind: str, unit: str, step: float | None, sheet_url: str, budget_url: str
) -> SafeString:
    """Written here, because a template takes a third of the page's time over eighty of them."""
    cells = []
    for basis in BASES:
        cell: str = "—"
        if value := by_basis.get(basis):
            figure, uncertainty = reported_figures(value, unit, step)
            cell = explain(format_number(figure), sheet_url, "values", kind, basis, "reported", unit)
            if uncertainty:
                link = ' <a class="explain unit" href="{}?kind={}&amp;basis={}">±&nbsp;{}</a>'
                cell += format_html(link, budget_url, kind, basis, format_number(uncertainty))
        cells.append([cell])
    return format_html_join("", '<td class="figure-cell">{}</td>', cells)


def budget_chart(budget: list[dict[str, Any]]) -> dict[str, Any]:
    unit = Laboratory.current().value_unit
    sizes = [(_(term["label"]), as_measured(term["uncertainty_j_g"], unit, finer=1)) for term in budget]
    bars = [(label, float(size), format_number(size)) for label, size in sizes]
    return Bars(f"{_('Standard uncertainty')}, {unit_label()}", bars).for_plotly()
