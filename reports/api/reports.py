import django_filters
from django.db.models import Prefetch
from django.http import FileResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiExample, extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from lab.api.pagination import IdFilter
from lab.api.serializers import ReasonSerializer
from lab.api.views import ReadViewSet
from lab.roles import Permission
from reports import tables
from reports.display.downloads import draft_response, html_response, pdf_response
from reports.models import Mailing, Report
from reports.selectors.checklist import checklist
from reports.selectors.draft import Draft
from reports.services.issuing import amend_report, issue_report, withdraw_report
from reports.services.mailing import mail_report

from .serializers import (
    AmendSerializer,
    ChecklistSerializer,
    DraftSerializer,
    IssueSerializer,
    ReportSerializer,
)

PDF = {(200, "application/pdf"): OpenApiTypes.BINARY}
EXAMPLE = OpenApiExample("Two samples, in kWh/kg", {"samples": [1, 2], "unit": "kwh_kg"}, request_only=True)


class ReportFilter(tables.ReportFilter):
    number = django_filters.CharFilter()
    customer = IdFilter()
    sample = IdFilter("items__sample")


class ReportViewSet(ReadViewSet):
    """Issued reports. None ever changes: it is replaced by an amendment, or withdrawn."""

    queryset = (
        Report.objects.for_listing()
        .with_samples()
        .prefetch_related(Prefetch("mailings", Mailing.objects.order_by("id")))
    )
    serializer_class = ReportSerializer
    filterset_class = ReportFilter
    write_permission = Permission.APPROVE
    shown_with = ("ending", "nonconformities", "mailings")
    nested_people = ("ending__by",)

    @extend_schema(request=IssueSerializer, responses={201: ReportSerializer}, examples=[EXAMPLE])
    def create(self, request: Request) -> Response:
        """Issue a report. A gap in its checklist refuses this with 409."""
        return self._issued(issue_report(by=self.user, **self.parsed(IssueSerializer)))

    @extend_schema(request=AmendSerializer, responses={201: ReportSerializer})
    @action(detail=True, methods=["post"])
    def amend(self, request: Request, pk: int) -> Response:
        """Issue a new report in its place, from the records as they are now."""
        return self._issued(amend_report(self.get_object(), by=self.user, **self.parsed(AmendSerializer)))

    @extend_schema(request=ReasonSerializer)
    @action(detail=True, methods=["post"])
    def withdraw(self, request: Request, pk: int) -> Response:
        """It stays on record, and its samples can be reported again. Whoever got it by mail is told."""
        withdraw_report(self.get_object(), by=self.user, **self.parsed(ReasonSerializer))
        return self.answer(self.get_object())

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def mail(self, request: Request, pk: int) -> Response:
        """Mail it to the customer's `report_emails`. `mailings` shows how each delivery went."""
        mail_report(self.get_object(), by=self.user)
        return self.answer(self.get_object())

    @extend_schema(responses=PDF)
    @action(detail=True)
    def pdf(self, request: Request, pk: int) -> FileResponse:
        """The file as it was issued. Its SHA-256 is the report's `sha256`."""
        return pdf_response(self.get_object())

    @extend_schema(responses={(200, "text/html"): OpenApiTypes.STR})
    @action(detail=True)
    def html(self, request: Request, pk: int) -> FileResponse:
        """The same content, as one HTML file."""
        return html_response(self.get_object())

    @extend_schema(parameters=[DraftSerializer], responses=PDF)
    @action(detail=False)
    def draft(self, request: Request) -> FileResponse:
        """A watermarked preview. Its samples need a final result, but no approval."""
        return draft_response(self._draft())

    @extend_schema(parameters=[DraftSerializer], responses=ChecklistSerializer)
    @action(detail=False)
    def checklist(self, request: Request) -> Response:
        """Whether such a report could be issued now, and what it lacks."""
        items = [
            {
                "code": item.code,
                "requirement": item.requirement,
                "missing": [gap.message for gap in item.gaps],
            }
            for item in checklist(self._draft())
        ]
        return Response({"ready": not any(item["missing"] for item in items), "items": items})

    def _issued(self, report: Report) -> Response:
        return self.answer(self.get_queryset().get(pk=report.pk), 201)

    def _draft(self) -> Draft:
        # As a plain dict: in a QueryDict, a flag that is left out would count as false.
        lists = [(name, given) for name, given in self.request.query_params.lists() if any(given)]
        serializer = DraftSerializer(
            data={name: given if name == "samples" else given[-1] for name, given in lists}
        )
        serializer.is_valid(raise_exception=True)
        fields = serializer.validated_data
        if "replaces" in fields:
            return Draft.amending(fields.pop("replaces"), **fields)
        return Draft(**{"samples": [], **fields})
