"""Puts the calculation's texts, which it keeps as English templates, into the reader's language."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from django.core.exceptions import NON_FIELD_ERRORS, ValidationError
from django.utils.formats import get_format
from django.utils.translation import gettext, gettext_lazy
from django_stubs_ext import StrOrPromise

from calorimetry import InputError

_DECIMAL = re.compile(r"[-+−]?\d+\.\d+")


def worded(template: str, params: Mapping[str, str]) -> str:
    """A parameter whose name ends in `_words` is one of the calculation's texts, and is translated too."""
    return gettext(template) % {name: _local(name, text) for name, text in params.items()}


def _local(name: str, text: str) -> str:
    if name.endswith("_words"):
        return text and gettext(text)
    return text.replace(".", get_format("DECIMAL_SEPARATOR")) if _DECIMAL.fullmatch(text) else text


def finding_text(finding: Mapping[str, Any]) -> str:
    return worded(finding["template"], finding["params"])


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
