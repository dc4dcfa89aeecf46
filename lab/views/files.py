from io import BytesIO
from typing import Any

from django.http import FileResponse, HttpRequest

from lab.models import StoredFile

from .base import Page


def download(file: StoredFile) -> FileResponse:
    """Always an opaque attachment: a browser must never run what someone uploaded."""
    return FileResponse(
        BytesIO(file.content), as_attachment=True, filename=file.name, content_type="application/octet-stream"
    )


class FileDownload(Page):
    queryset = StoredFile.objects.all()

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> FileResponse:  # type: ignore[override]
        return download(self.record)
