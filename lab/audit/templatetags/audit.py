from typing import Any

from django import template
from django.db.models import QuerySet
from django.urls import reverse
from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from lab.audit.selectors import entries_of, readable_by
from lab.audit.wording import tell, with_digits
from lab.models import AuditEntry, Record

register = template.Library()


@register.inclusion_tag("audit/_history.html", takes_context=True)
def history_entries(context: template.RequestContext, entries: QuerySet[AuditEntry]) -> dict[str, Any]:
    """These entries, in their order. Pass them unsliced."""
    return {"history": tell(with_digits(readable_by(context["user"], entries))), "name_records": True}


@register.inclusion_tag("audit/_history.html", takes_context=True)
def history(context: template.RequestContext, record: Record) -> dict[str, Any]:
    return history_entries(context, entries_of([record])) | {"name_records": False}


@register.simple_tag
def history_link(record: Record) -> SafeString:
    url = reverse("audit:record", args=[record._meta.db_table, record.pk])
    return format_html('<a class="btn btn-outline-secondary" href="{}">{}</a>', url, _("History"))
