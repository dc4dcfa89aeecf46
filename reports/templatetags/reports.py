import re
from typing import Any

from django import template
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

from reports.display.document.writer import Json, Text
from reports.models import Report
from reports.selectors.checklist import content_gaps
from reports.selectors.preview import can_be_previewed
from samples.models import Sample

register = template.Library()


@register.inclusion_tag("reports/_sample_reports.html", takes_context=True)
def sample_reports(context: template.Context, sample: Sample) -> dict[str, Any]:
    """The sample's reports, and the next step towards one."""
    reports = list(Report.objects.for_listing().filter(items__sample=sample).order_by("-id"))
    return {
        "sample": sample,
        "reports": reports,
        "current": next((report for report in reports if report.is_current), None),
        "has_draft": sample.status != Sample.Status.REPORTED and can_be_previewed(sample),
        "may": context.get("may"),
    }


@register.inclusion_tag("reports/_readiness.html", takes_context=True)
def report_readiness(context: template.Context, sample: Sample) -> dict[str, Any]:
    """What the sample lacks for a report; nothing if it lacks nothing."""
    is_past = sample.status in (Sample.Status.REPORTED, Sample.Status.VOIDED)
    may: Any = context.get("may") or {}
    may_correct = may and may["record" if sample.is_open else "approve"]
    return {"gaps": [] if is_past else list(content_gaps(sample)), "may_correct": may_correct}


@register.filter
def rich(text: Text) -> SafeString:
    """A report's text, with its symbols."""
    if isinstance(text, str):
        return format_html("{}", text)
    return format_html_join("", "{}{}", ((_letters(part), _indices(part)) for part in text))


@register.filter
def number_unbroken(title: str) -> SafeString:
    """A browser would break R26-00001 at its hyphen. A no-break hyphen would defeat searching for it."""
    parts = re.split(r"((?:№\s)?\S+-\d+)", title)
    pieces = (
        (format_html("<span>{}</span>", part) if index % 2 else part,) for index, part in enumerate(parts)
    )
    return format_html_join("", "{}", pieces)


@register.filter
def paired(cells: list[Text], columns: list[Json]) -> list[tuple[Text, Json]]:
    return list(zip(cells, columns, strict=True))


def _letters(part: Json) -> SafeString:
    markup = "<i>{}</i>" if part["italic"] else "<small>{}</small>" if part["aside"] else "{}"
    return format_html(markup, part["text"])


def _indices(part: Json) -> SafeString:
    marks = [(tag, rich(part[tag])) for tag in ("sup", "sub") if part[tag]]
    indices = format_html_join("", "<{0}>{1}</{0}>", marks)
    return format_html('<span class="stacked">{}</span>', indices) if len(marks) == 2 else indices
