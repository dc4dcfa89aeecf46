"""The list of reports, and its filters."""

import django_filters
import django_tables2
from django.db.models import QuerySet
from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import gettext_lazy as _

from lab.display.columns import Column
from lab.forms.base import Form
from lab.templatetags.ui import badge
from reports.models import Report

SAMPLES_NAMED = 3


class ReportTable(django_tables2.Table):
    number = Column(linkify=True, attrs={"td": {"class": "text-nowrap"}})
    status = Column(_("Status"), orderable=False)
    issued_at = Column(_("Issued"), order_by="id")
    customer = django_tables2.Column(_("Customer"), linkify=True, orderable=False)
    samples = Column(_("Samples"), empty_values=(), orderable=False)
    replaces = django_tables2.Column(_("Replaces"), accessor="replaces__number", orderable=False)

    class Meta:
        model = Report
        fields = ["number", "status", "issued_at", "customer", "samples", "replaces"]
        order_by = "-issued_at"

    def render_status(self, record: Report) -> SafeString:
        status = badge(str(record.status.label), record.tone)
        if record.open_nonconformities:
            return format_html("{} {}", status, badge(str(_("Open nonconformity")), "warn"))
        return status

    def value_status(self, record: Report) -> str:
        return str(record.status.label)

    def value_customer(self, record: Report) -> str:
        return record.customer.name

    def render_samples(self, record: Report) -> str:
        numbers = record.sample_numbers
        if len(numbers) <= SAMPLES_NAMED:
            return ", ".join(numbers)
        return _("%(first)s and %(count)s more") % {"first": numbers[0], "count": len(numbers) - 1}

    def value_samples(self, record: Report) -> str:
        return ", ".join(record.sample_numbers)


class ReportFilter(django_filters.FilterSet):
    number = django_filters.CharFilter(label=_("Number"), lookup_expr="icontains")
    customer_name = django_filters.CharFilter("customer__name", "icontains", label=_("Customer"))
    status = django_filters.ChoiceFilter(
        label=_("Status"), choices=Report.Status.choices, method="by_status", empty_label=_("Any")
    )
    issued_from = django_filters.DateFilter("issued_at", "date__gte", label=_("Issued from"))
    issued_to = django_filters.DateFilter("issued_at", "date__lte", label=_("Issued until"))

    class Meta:
        form = Form

    def by_status(self, reports: QuerySet[Report], name: str, status: str) -> QuerySet[Report]:
        if status == Report.Status.CURRENT:
            return reports.filter(ending__isnull=True)
        return reports.filter(ending__status=status)
