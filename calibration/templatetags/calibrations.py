"""The parts of a page about a calibration."""

from collections.abc import Iterable, Mapping
from typing import Any

from django import template
from django.urls import reverse
from django.utils.html import escape
from django.utils.translation import ngettext

from calibration.display.units import unit_of
from calibration.models import Calibration
from calorimetry.units import measure
from lab.templatetags.sheets import explain
from lab.templatetags.ui import figure

register = template.Library()


@register.simple_tag
def in_unit(value: Any, key: str, places: int) -> str:
    """In the laboratory's unit for that key. `places` are the decimals that it has in the standard unit."""
    return unit_of(key).text(None if value == "" else value, places)


@register.simple_tag
def unit(key: str) -> str:
    return str(unit_of(key))


@register.simple_tag
def worked(calibration: Calibration, figures: Any, key: str, places: int, run_number: int = 0) -> str:
    """One of the figures of a calibration, or of its run with that number, opening into its steps."""
    value = (figures or {}).get(key)
    if value is None:
        return figure(None)
    path = ("runs", run_number - 1, key) if run_number else (key,)
    sheet_url = reverse("calibration:sheet", args=[calibration.pk])
    return str(explain(escape(in_unit(value, key, places)), sheet_url, "calibration", *path))


@register.filter
def in_calories(joules: float) -> float:
    return float(measure("j", "cal").from_standard(joules))


@register.filter
def by_runs(findings: Iterable[Mapping[str, Any]]) -> list[dict[str, Any]]:
    """Each message once, `about` the runs that it concerns."""
    numbers: dict[str, list[str]] = {}
    first: dict[str, Mapping[str, Any]] = {}
    for finding in findings:
        first.setdefault(finding["message"], finding)
        runs = numbers.setdefault(finding["message"], [])
        if finding["where"].startswith("calibration.runs."):
            runs.append(str(int(finding["where"].split(".")[2]) + 1))
    return [{**first[message], "about": _runs(runs)} for message, runs in numbers.items()]


def _runs(numbers: list[str]) -> str:
    text = ngettext("Run %(numbers)s", "Runs %(numbers)s", len(numbers))
    return text % {"numbers": ", ".join(numbers)} if numbers else ""
