"""Tags and filters of the analyst's pages."""

from collections.abc import Iterable, Mapping
from typing import Any

from django import template
from django.utils.safestring import SafeString
from django.utils.translation import gettext
from django_stubs_ext import StrOrPromise

from calorimetry import BASES, VALUE_KINDS, VERDICTS
from lab.models import Laboratory
from lab.templatetags.ui import badge, figure
from samples.analyses import ANALYSES
from samples.display.units import as_measured, as_reported, reported_figures, rise_unit, rounding_of
from samples.forms.selection import url_for
from samples.models import Sample
from samples.selectors.worklist import action_for, stage_of

register = template.Library()

TONES = {
    Sample.Status.SUBMITTED: "info",
    Sample.Status.APPROVED: "good",
    Sample.Status.REPORTED: "good",
    Sample.Status.VOIDED: "bad",
    Sample.NextStep.ERRORS: "bad",
    Sample.NextStep.FURTHER_RUN: "warn",
    Sample.NextStep.SUBMIT: "info",
}
VERDICT_TONES = {"agree": "good", "tolerated": "warn", "median": "warn", "disagree": "bad"}


@register.filter
def reported(j_g: float | None, rounding: Mapping[str, float] | None = None) -> str:
    unit = Laboratory.current().value_unit
    return figure(as_reported(j_g, unit, rounding) if isinstance(j_g, int | float) else None)


@register.filter
def measured(j_g: float | None, finer: int = 0) -> str:
    unit = Laboratory.current().value_unit
    return figure(as_measured(j_g, unit, finer) if isinstance(j_g, int | float) else None)


@register.filter
def with_uncertainty(value: Mapping[str, Any] | None, rounding: Mapping[str, float] | None = None) -> str:
    """One of an output's values, as a report rounds it."""
    if not value:
        return figure(None)
    unit = Laboratory.current().value_unit
    figures = reported_figures(value, unit, (rounding or {}).get(unit))
    return " ± ".join(figure(number) for number in figures if number is not None)


@register.simple_tag
def value_label(kind: str, basis: str) -> str:
    return f"{gettext(VALUE_KINDS[kind])}, {gettext(BASES[basis]).lower()}"


@register.filter
def rise(rise_k: float, places: int = 4) -> str:
    """With its unit, which is the laboratory's."""
    label, per_k = rise_unit()
    return f"{figure(rise_k * per_k, places)} {label}"


@register.filter
def rise_figure(rise_k: float) -> str:
    return figure(rise_k * rise_unit()[1], 4)


@register.simple_tag
def rise_label() -> str:
    return rise_unit()[0]


@register.filter
def has_errors(findings: Iterable[Mapping[str, Any]] | None) -> bool:
    return any(finding["severity"] == "error" for finding in findings or ())


@register.filter
def analyses_shown(sample: Sample) -> list[tuple[StrOrPromise, str]]:
    return list(ANALYSES.shown(sample.analyses))


@register.simple_tag
def stage_badge(sample: Sample) -> SafeString:
    """Its status, or what it needs while it is at the bench."""
    stage = stage_of(sample)
    return badge(str(stage.label), TONES.get(stage, "neutral"))


@register.simple_tag
def verdict_badge(verdict: str) -> SafeString:
    return badge(gettext(VERDICTS[verdict]), VERDICT_TONES.get(verdict, "neutral"))


register.filter(action_for)
register.filter(rounding_of)
register.simple_tag(url_for)
