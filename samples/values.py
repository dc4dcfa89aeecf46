"""A result's values, arranged for a page."""

from typing import Any

from django.utils.translation import gettext as _

from calorimetry import BASES, UNITS, VALUE_KINDS
from lab.units import ValueUnit
from samples.models import Result


def value_tables(result: Result) -> list[dict[str, Any]]:
    """A table for each unit: a row for each kind of value, and in it a cell for each basis."""
    values = result.output.get("values", {})
    return [
        {
            "unit": unit.value,
            "label": unit.label,
            "places": UNITS[unit.value].decimals,
            "rows": [
                {
                    "kind": kind,
                    "label": _(label),
                    "cells": [_cell(values.get(kind, {}), basis, unit.value) for basis in BASES],
                }
                for kind, label in VALUE_KINDS.items()
            ],
        }
        for unit in ValueUnit
    ]


def _cell(by_basis: dict[str, Any], basis: str, unit: str) -> dict[str, Any] | None:
    value = by_basis.get(basis)
    if value is None:
        return None
    return {
        "basis": basis,
        "value": value["reported"][unit],
        "uncertainty": (value["expanded_uncertainty"] or {}).get(unit),
    }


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
