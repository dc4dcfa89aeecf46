from typing import Any

from django import template

from qa.display import units
from qa.display.nonconformities import notices_for, subject_of
from qa.selectors.dashboard import waiting
from samples.models import Sample

register = template.Library()
register.filter(subject_of)
register.filter(units.in_unit)
register.filter(units.signed_in_unit)
register.filter(units.with_unit)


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
