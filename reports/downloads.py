"""Reports as files, for the pages and the API alike."""

from io import BytesIO

from django.http import FileResponse

from reports.draft import Draft
from reports.models import Report
from reports.preview import preview_pdf
from reports.rendering import as_html


def pdf_response(report: Report) -> FileResponse:
    return FileResponse(BytesIO(report.pdf.content), as_attachment=True, filename=report.pdf.name)


def html_response(report: Report) -> FileResponse:
    page = BytesIO(as_html(report.content, report.logo).encode())
    return FileResponse(
        page, as_attachment=True, filename=f"{report}.html", content_type="text/html; charset=utf-8"
    )


def draft_response(draft: Draft) -> FileResponse:
    return FileResponse(BytesIO(preview_pdf(draft)), filename="draft.pdf")
