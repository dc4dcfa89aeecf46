from typing import Any

from django import template

from lab.display.numbers import format_number
from qa.display import units
from qa.display.nonconformities import notices_for, subject_of
from qa.selectors.dashboard import waiting
from samples.models import Sample

register = template.Library()
register.filter(subject_of)
register.filter(units.with_unit)


@register.filter
def in_unit(j_g: float | None) -> str:
    return "—" if j_g is None else format_number(units.rounded(j_g))


@register.filter
def signed_in_unit(j_g: float | None) -> str:
    return ("+" if j_g and units.rounded(j_g) > 0 else "") + in_unit(j_g)


@register.inclusion_tag("qa/_comparisons.html", takes_context=True)
def sample_comparisons(context: template.Context, sample: Sample) -> dict[str, Any]:
    shared = {name: context.get(name) for name in ("may", "laboratory")}
    return {"sample": sample, "comparisons": sample.comparisons.order_by("id"), **shared}


@register.inclusion_tag("qa/_notices.html")
def nonconformity_notices(subject: Any) -> dict[str, Any]:
    """For a sample, a report, a list of samples, or a record that can open a nonconformity."""
    return {"notices": notices_for(subject)}


@register.inclusion_tag("qa/_waiting.html", takes_context=True)
def waiting_for_qa(context: template.Context) -> dict[str, Any]:
    """Nothing for anyone but a QA manager."""
    return {"waiting": waiting() if (context.get("may") or {}).get("approve") else None}
