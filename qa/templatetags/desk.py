from typing import Any

from django import template

from samples.models import Sample

register = template.Library()


@register.inclusion_tag("qa/_comparisons.html", takes_context=True)
def sample_comparisons(context: template.Context, sample: Sample) -> dict[str, Any]:
    return {"sample": sample, "comparisons": sample.comparisons.order_by("id"), "may": context.get("may")}
