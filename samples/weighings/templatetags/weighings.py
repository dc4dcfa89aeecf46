from typing import Any

from django import template

from samples.models import Sample
from samples.weighings.display.rows import groups_of
from samples.weighings.display.tray import mass_cells
from samples.weighings.models.weighings import MASS_LABELS
from samples.weighings.selectors.cases import weighings_of
from samples.weighings.selectors.figures import figures_now, figures_of
from samples.weighings.selectors.history import mass_entries
from samples.weighings.selectors.trays import waiting_trays

register = template.Library()
register.simple_tag(mass_cells)


@register.filter
def mass_label(key: str) -> str:
    return str(MASS_LABELS[key])


@register.inclusion_tag("weighings/_in_the_oven.html")
def in_the_oven() -> dict[str, Any]:
    return {"waiting": waiting_trays()}


@register.inclusion_tag("weighings/_sample_weighings.html", takes_context=True)
def sample_weighings(context: template.Context, sample: Sample, reviewing: bool = False) -> dict[str, Any]:
    """For a reviewer, with the names of those who weighed."""
    weighings = weighings_of(sample)
    groups = []
    if weighings:
        figures = figures_now(sample, weighings) if sample.is_open else figures_of(sample.result)
        groups = groups_of(sample, weighings, figures)
    entries = mass_entries(weighings) if reviewing else []
    return {
        "sample": sample,
        "groups": groups,
        "may_weigh": sample.is_open and not reviewing and context["may"]["record"],
        "weighed_by": list(dict.fromkeys(entry.by for entry in entries)),
    }
