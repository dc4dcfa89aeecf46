"""The calculation's own steps, put into the reader's language and notation."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from django.utils.formats import get_format
from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop

from calorimetry.weighings.quantities import QUANTITY_LABELS
from lab.display.numbers import format_number
from lab.units import SI, Units

SIGNIFICANT_DIGITS = 8  # what a pocket calculator shows
# The sheet's units that no form has, so that they are translated too.
UNITS = [
    gettext_noop("1/min"),
    gettext_noop("K·min"),
    gettext_noop("min²"),
    gettext_noop("°C·min"),
    gettext_noop("K²"),
    gettext_noop("J/(g·K)"),
]
_POINT = re.compile(r"(?<=\d)\.(?=\d)")


def shown_steps(
    steps: Iterable[Mapping[str, Any]], runs: Sequence[Mapping[str, Any]] = (), units: Units = SI
) -> list[dict[str, Any]]:
    """Each step as text, numbered. An input names its source, or the number of the step that gave it.

    With the output's `runs`, headings use their labels. `converted` is the result in `units`.
    """
    steps = list(steps)
    numbers = {step["id"]: number for number, step in enumerate(steps, 1)}
    return [
        {
            "number": numbers[step["id"]],
            "heading": _heading(step["where"], runs),
            "title": _(step["title"]),
            "symbol": step["symbol"],
            "formula": "" if _is_given(step) else _local(step["formula"]),
            "substituted": "" if _is_given(step) else _local(step["substituted"]),
            "result": _with_unit(step["result"], step["unit"]),
            "converted": _converted(step["result"], step["unit"], units),
            "clause": step["clause"].replace("GOST", _("GOST")),
            "inputs": [
                {
                    "symbol": given["symbol"],
                    "value": _with_unit(given["value"], given["unit"]),
                    "step": numbers.get(given["step"]),
                    "source": _(given["source"]) if given["source"] else "",
                }
                for given in step["inputs"]
            ],
        }
        for step in steps
    ]


def _heading(where: str, runs: Sequence[Mapping[str, Any]]) -> str:
    part, _dot, index = where.rpartition(".")
    if part == "calibration.runs":
        return _("Calibration run %(number)s") % {"number": int(index) + 1}
    if part == "runs":
        return _("Run %(number)s") % {"number": (runs and runs[int(index)]["label"]) or int(index) + 1}
    if part == "weighings":
        return _("Weighing %(number)s") % {"number": int(index) + 1}
    if part == "determinations":
        return _(QUANTITY_LABELS[index])
    headings = {
        "calibration": _("Calibration"),
        "runs": _("Agreement of the runs"),
        "sample": _("Moisture and composition"),
    }
    return headings.get(where, _("Calorific values"))


def _is_given(step: Mapping[str, Any]) -> bool:
    return bool(step["formula"] == step["symbol"])


def shown_number(value: float) -> str:
    return format_number(f"{value:.{SIGNIFICANT_DIGITS}g}")


def _local(text: str) -> str:
    return _POINT.sub(get_format("DECIMAL_SEPARATOR"), text)


def _with_unit(value: float, unit: str) -> str:
    return f"{shown_number(value)} {_(unit) if unit else ''}".strip()


def _converted(value: float, standard_unit: str, units: Units) -> str:
    unit = units.in_place_of(standard_unit)
    return _with_unit(unit.from_standard(value), unit.label) if unit else ""
