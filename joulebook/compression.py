"""Pages and static files travel compressed, and a browser keeps a static file until its content changes."""

import gzip
import hashlib
from functools import cache
from pathlib import Path
from typing import Any

from django.conf import settings
from django.contrib.staticfiles import finders
from django.contrib.staticfiles.storage import StaticFilesStorage
from django.http import HttpRequest
from django.middleware.gzip import GZipMiddleware

# Not the API's JSON: compressing would turn its ETag into a weak one.
TEXT_TYPES = ("text/html", "text/css", "text/javascript", "image/svg+xml")
KEEP_FOR_A_YEAR = "public, max-age=31536000, immutable"


@cache
def version_of(name: str) -> str:
    path = finders.find(name)
    return hashlib.sha256(Path(path).read_bytes()).hexdigest()[:12] if path else ""


@cache
def compressed(name: str) -> bytes:
    return gzip.compress(Path(str(finders.find(name))).read_bytes())


class VersionedStorage(StaticFilesStorage):
    """A static file's address ends in a digest of its content. Nothing needs collecting beforehand."""

    def url(self, name: str | None) -> str:
        version = version_of(name) if name else ""
        return f"{super().url(name)}?v={version}" if version else super().url(name)


class CompressionMiddleware(GZipMiddleware):
    def process_response(self, request: HttpRequest, response: Any) -> Any:
        if response.status_code != 200:
            return response
        name = request.path_info.removeprefix(settings.STATIC_URL)
        is_versioned = name != request.path_info and request.GET.get("v") == version_of(name)
        if response.get("Content-Type", "").startswith(TEXT_TYPES):
            response = super().process_response(request, response)
        if is_versioned:
            response["Cache-Control"] = KEEP_FOR_A_YEAR
            if response.get("Content-Encoding") == "gzip":
                response.streaming_content = [compressed(name)]  # once, and not for every request
        return response
