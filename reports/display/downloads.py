"""Reports as files, for the pages and the API alike."""

from io import BytesIO

from django.http import FileResponse

from reports.display.rendering import as_html
from reports.models import Report
from reports.selectors.draft import Draft
from reports.selectors.preview import preview_pdf


def pdf_response(report: Report) -> FileResponse:
    return FileResponse(BytesIO(report.pdf.content), as_attachment=True, filename=report.pdf.name)


def html_response(report: Report) -> FileResponse:
    page = BytesIO(as_html(report.content, report.logo).encode())
    return FileResponse(
        page, as_attachment=True, filename=f"{report}.html", content_type="text/html; charset=utf-8"
    )


def draft_response(draft: Draft) -> FileResponse:
    return FileResponse(BytesIO(preview_pdf(draft)), filename="draft.pdf")
