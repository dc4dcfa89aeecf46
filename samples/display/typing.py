"""Findings on what is being typed, sorted by where the form shows them."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from django.forms import BaseForm

from samples.selectors.preview import field_named_by


def placed(
    findings: Iterable[Mapping[str, Any]], form: BaseForm, field_of: Callable[[str], str | None]
) -> dict[str, Any]:
    """`at_fields` holds those that name a field of this form, each with its field; `findings`, the rest."""
    named = [(finding, field_of(field_named_by(finding))) for finding in findings]
    return {
        "at_fields": [(finding, form[name]) for finding, name in named if name],
        "findings": [finding for finding, name in named if not name],
    }
