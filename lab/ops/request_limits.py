"""What every request passes first. Nothing here touches the database, so a refusal is quick."""

import math
import time
from collections import Counter
from collections.abc import Callable
from http import HTTPStatus

from django.conf import settings
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.template.loader import render_to_string
from django.utils.translation import gettext as _

from lab.accounts.addresses import client_address
from lab.api.problems import problem_response
from lab.api.routes import is_for_the_api

WINDOW_S = 10
POLICY = (
    "default-src 'self'; script-src 'self'; object-src 'none'; base-uri 'none'; frame-ancestors 'self'; "
    "style-src 'self' 'unsafe-inline'; "  # plotly styles its charts inline
    "img-src 'self' data: blob:; font-src 'self' data:"
)


class ContentSecurityMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response
        # Browsers hold a form's redirects to form-action too, and a provider may pass through any host.
        self.policy = POLICY if settings.SOCIALACCOUNT_PROVIDERS else f"{POLICY}; form-action 'self'"

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        response = self.get_response(request)
        if response.get("Content-Type") != "application/pdf":  # a browser's viewer counts as an object
            response.setdefault("Content-Security-Policy", self.policy)
        return response


class LimitMiddleware:
    """Size and rate. Each process counts for itself: a shared count would cost every request a round trip."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response
        self.window = 0
        self.requests: Counter[str | None] = Counter()

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        return self._too_often(request) or _too_large(request) or self.get_response(request)

    def _too_often(self, request: HttpRequest) -> HttpResponse | None:
        window, passed_s = divmod(time.time(), WINDOW_S)
        if window != self.window:
            self.window, self.requests = int(window), Counter()
        address = client_address(request)
        self.requests[address] += 1
        if self.requests[address] <= settings.REQUESTS_PER_SECOND * WINDOW_S:
            return None
        response = refusal(request, HTTPStatus.TOO_MANY_REQUESTS, _("Too many requests. Wait a few seconds."))
        response["Retry-After"] = math.ceil(WINDOW_S - passed_s)
        return response


def _too_large(request: HttpRequest) -> HttpResponse | None:
    length = request.META.get("CONTENT_LENGTH") or ""
    if not length and "HTTP_TRANSFER_ENCODING" in request.META:  # Django would take the body for empty
        return refusal(request, HTTPStatus.LENGTH_REQUIRED, _("Send the header Content-Length."))
    has_files = request.content_type == "multipart/form-data"
    limit = settings.MAX_UPLOAD_BYTES if has_files else settings.DATA_UPLOAD_MAX_MEMORY_SIZE
    if length.isdecimal() and int(length) > limit:
        message = _("The request is larger than %(limit)s MB. Send it in smaller parts.")
        return refusal(request, HTTPStatus.REQUEST_ENTITY_TOO_LARGE, message % {"limit": limit // 1024**2})
    return None


def refusal(request: HttpRequest, status: HTTPStatus, message: str) -> HttpResponse:
    if is_for_the_api(request):
        return problem_response(status, message)
    return HttpResponse(render_to_string("accounts/refusal.html", {"message": message}), status=status)
