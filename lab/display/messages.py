"""Puts the calculation's texts, which it keeps as English templates, into the reader's language."""

import math
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from django.core.exceptions import NON_FIELD_ERRORS, ValidationError
from django.utils.formats import get_format
from django.utils.translation import gettext, gettext_lazy
from django_stubs_ext import StrOrPromise

from calorimetry import InputError
from calorimetry.units import Measure
from lab.models import Laboratory
from lab.units import SI, Units

_DECIMAL = re.compile(r"[-+−]?\d+\.\d+")
_NUMBER = re.compile(r"[-+]?\d+(?:\.(\d+))?")
_UNIT = r"(J/g|J/K²?|K/min|K|°C|J|MPa)(?![\w/²·])"
# A parameter with its unit, or the two ends of a range that share one.
_PARAMETER_WITH_UNIT = re.compile(rf"(?:%\((\w+)\)s (?:to|and) )?%\((\w+)\)s {_UNIT}")
_NUMBER_WITH_UNIT = re.compile(rf"(\d+(?:\.\d+)?) {_UNIT}")
_IN_UNIT_WORDS = ("value", "usual", "low", "high")  # the parameters whose unit is `unit_words`


def worded(template: str, params: Mapping[str, str], units: Units = SI) -> str:
    """A parameter whose name ends in `_words` is one of the calculation's texts, and is translated too."""
    text, params = gettext(template), dict(params)
    if params.get("unit_words") == "":  # a figure without a unit
        text = text.replace(" %(unit_words)s", "")
    if units != SI:
        text, params = _in_units(template, text, params, units)
    return text % {name: _local(name, value) for name, value in params.items()}


def finding_text(finding: Mapping[str, Any]) -> str:
    return worded(finding["template"], finding["params"])


def finding_on_page(finding: Mapping[str, Any]) -> str:
    """In the laboratory's units."""
    return worded(finding["template"], finding["params"], Laboratory.current().units)


def _in_units(template: str, text: str, params: dict[str, str], units: Units) -> tuple[str, dict[str, str]]:
    """The figures are found in the English `template`. One that `text` words otherwise stays as it is."""
    converted: dict[str, str] = {}
    for *names, label in _PARAMETER_WITH_UNIT.findall(template):
        if unit := units.in_place_of(label):
            placeholder = f"%({names[-1]})s"
            text, count = _relabelled(text, placeholder, label, placeholder, unit)
            converted |= {name: _converted(params[name], unit) for name in names if name and count}
    for number, label in _NUMBER_WITH_UNIT.findall(template):
        if unit := units.in_place_of(label):
            own = f"{unit.from_standard(float(number)):.4g}"
            text, _count = _relabelled(text, _local("", number), label, _local("", own), unit)
    if unit := units.in_place_of(params.get("unit_words", "")):
        converted |= {name: _converted(params[name], unit) for name in _IN_UNIT_WORDS if name in params}
        converted["unit_words"] = unit.label
    return text, params | converted


def _relabelled(text: str, figure: str, label: str, new_figure: str, unit: Measure) -> tuple[str, int]:
    written = rf"(?<!\d)(?<!\d[.,]){re.escape(figure)}\s{re.escape(gettext(label))}(?![\w/²·])"
    return re.subn(written, f"{new_figure} {gettext(unit.label)}", text)


def _converted(text: str, unit: Measure) -> str:
    """With enough decimals to show as small a difference as before."""
    if not (found := _NUMBER.fullmatch(text)):
        return text
    decimals = len(found[1] or "") + math.ceil(abs(math.log10(unit.times / unit.per)))
    return f"{unit.from_standard(float(text)):{'+' if text[0] == '+' else ''}.{decimals}f}"


def _local(name: str, text: str) -> str:
    if name.endswith("_words"):
        return text and gettext(text)
    return text.replace(".", get_format("DECIMAL_SEPARATOR")) if _DECIMAL.fullmatch(text) else text


def choices_of(labels: Mapping[str, str]) -> list[tuple[str, StrOrPromise]]:
    """One of calorimetry's tables of choices, for a model or a form."""
    return [(key, gettext_lazy(label)) for key, label in labels.items()]


def last_key(path: str) -> str:
    """`mass_g` for `runs.0.mass_g`, and `readings` for `runs.0.trace.readings.7`."""
    return next((part for part in reversed(path.split(".")) if not part.isdigit()), "")


@contextmanager
def refusing_impossible_input(field_of: Callable[[str], str] = last_key) -> Iterator[None]:
    """Raise what the calculation refuses as a ValidationError at the field that it names."""
    try:
        yield
    except InputError as error:
        field = field_of(error.field) or NON_FIELD_ERRORS
        units = Laboratory.current().units if _PARAMETER_WITH_UNIT.search(error.template) else SI
        raise ValidationError({field: worded(error.template, error.params, units)}) from error
