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
from calorimetry.units import Measure, measure
from lab.models import Laboratory
from lab.units import TemperatureUnit

_DECIMAL = re.compile(r"[-+−]?\d+\.\d+")
_NUMBER = re.compile(r"[-+]?\d+(?:\.(\d+))?")
# A figure with its unit, or the two ends of a range that share one.
_WITH_UNIT = re.compile(r"(?:%\((\w+)\)s (?:to|and) )?%\((\w+)\)s (J/g|J/K|K/min|K|°C)(?![\w/²·])")


def worded(template: str, params: Mapping[str, str], *, in_si: bool = True) -> str:
    """A parameter whose name ends in `_words` is one of the calculation's texts, and is translated too.

    Unless `in_si`, figures are given in the laboratory's units.
    """
    text, params = gettext(template), dict(params)
    if params.get("unit_words") == "":  # a figure without a unit
        text = text.replace(" %(unit_words)s", "")
    for *names, label in () if in_si else _WITH_UNIT.findall(template):
        unit = _own_unit(label)
        written = f"%({names[-1]})s {gettext(label)}"
        if unit.label != label and written in text:
            text = text.replace(written, f"%({names[-1]})s {gettext(unit.label)}")
            params |= {name: _converted(params[name], unit) for name in names if name}
    return text % {name: _local(name, value) for name, value in params.items()}


def finding_text(finding: Mapping[str, Any], *, in_si: bool = True) -> str:
    return worded(finding["template"], finding["params"], in_si=in_si)


def finding_on_page(finding: Mapping[str, Any]) -> str:
    """In the laboratory's units."""
    return finding_text(finding, in_si=False)


def _own_unit(label: str) -> Measure:
    laboratory = Laboratory.current()
    in_fahrenheit = laboratory.temperature_unit == TemperatureUnit.F
    quantity, suffix = {
        "J/g": ("j_g", laboratory.value_unit),
        "J/K": ("j_k", f"{laboratory.energy_unit}_k"),
        "K/min": ("k_min", "f_min" if in_fahrenheit else "k_min"),
        "K": ("k", "f" if in_fahrenheit else "k"),
        "°C": ("c", laboratory.temperature_unit),
    }[label]
    return measure(quantity, suffix)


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
        raise ValidationError({field: worded(error.template, error.params)}) from error
