"""Reading issued reports."""

from typing import Any

from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from lab.ops.mail import mail_is_set_up
from lab.roles import Permission
from lab.views.base import Page
from lab.views.lists import ListPage
from reports.display.downloads import html_response, pdf_response
from reports.display.rendering import html_context
from reports.models import Report
from reports.selectors.draft import samples_of
from reports.selectors.mailings import addresses_to_mail
from reports.tables import ReportFilter, ReportTable
from samples.models import Sample


class ReportList(ListPage):
    title = _("Reports")
    template_name = "reports/report_list.html"
    queryset = Report.objects.for_listing().with_samples()
    table_class = ReportTable
    filterset_class = ReportFilter
    empty_text = _("No report has been issued yet. Once a sample is approved, a QA manager can issue one.")


class ReportPage(Page):
    """With `?download`, the browser also fetches the PDF."""

    template_name = "reports/report.html"
    queryset = Report.objects.select_related("customer", "issued_by", "ending__by").defer("particulars")

    def get_title(self) -> str:
        return _("Report %(number)s") % {"number": self.record}

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        response = super().get(request, *args, **kwargs)
        if "download" in request.GET:
            response.headers["Refresh"] = f"0; url={reverse('reports:pdf', args=[self.record.pk])}"
        return response

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        samples = samples_of(self.record)
        reopened = [sample for sample in samples if sample.status != Sample.Status.REPORTED]
        document = html_context(self.record.content, self.record.logo)
        return super().get_context_data(
            mailings=list(self.record.mailings.order_by("id")),
            may_mail=self.user.may(Permission.APPROVE)
            and mail_is_set_up()
            and addresses_to_mail(self.record),
            samples=samples,
            reopened=reopened,
            **document,
            **kwargs,
        )


class ReportPdf(Page):
    queryset = Report.objects.for_listing()

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> FileResponse:  # type: ignore[override]
        return pdf_response(self.record)


class ReportHtml(Page):
    queryset = Report.objects.all()

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> FileResponse:  # type: ignore[override]
        return html_response(self.record)


@require_safe
@never_cache
def verify(request: HttpRequest, key: str) -> HttpResponse:
    """Open to whoever has the link, so the template is given nothing about the customer or the results."""
    report = Report.objects.for_listing().filter(public_key=key).first()
    if report is None:
        return render(request, "reports/unknown.html", {"title": _("No such report")}, status=404)
    context = {
        "title": _("Test report %(number)s") % {"number": report},
        "issued_by": Report.objects.values_list("content__laboratory", flat=True).get(pk=report.pk),
        "ended_at": None if report.is_current else report.ending.ended_at,
        "successor": Report.objects.filter(replaces=report).values_list("number", flat=True).first(),
        **{name: getattr(report, name) for name in ("status", "issued_at", "sha256", "is_sealed")},
    }
    response = render(request, "reports/verify.html", context)
    response.headers["X-Robots-Tag"] = "noindex"
    response.headers["Referrer-Policy"] = "no-referrer"
    return response
