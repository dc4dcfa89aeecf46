"""What a person or a program is told while the database is away or its disk is full."""

import sys
from collections.abc import Callable
from http import HTTPStatus
from typing import Any

from django.core.signals import got_request_exception
from django.db import InterfaceError, OperationalError
from django.dispatch import receiver
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.utils.html import format_html
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from psycopg.errors import DiskFull

from joulebook.runtime.services import embedded_folder
from lab.api.problems import problem_response
from lab.api.routes import is_for_the_api

RETRY_AFTER_S = 5
FAILURE = "joulebook.failure"

# Not a template: the site's templates read the database.
PAGE = """<!doctype html><html lang="{}"><meta charset="utf-8"><title>{}</title>
<meta name="viewport" content="width=device-width"><main><h1>{}</h1><p>{}</p><p>{}</p></main></html>"""


@receiver(got_request_exception)
def _remember_failure(request: HttpRequest | None = None, **kwargs: Any) -> None:
    # Django has turned an exception into a response by the time that a middleware sees it.
    if request is not None:
        request.META[FAILURE] = sys.exception()


class OutageMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response
        self.folder = embedded_folder()

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        # PostgreSQL stops when its log cannot grow. Refusing changes a little earlier keeps records readable.
        if request.method not in ("GET", "HEAD", "OPTIONS") and self._is_full():
            return _disk_full(request)
        response = self.get_response(request)
        failure = request.META.pop(FAILURE, None)
        if not isinstance(failure, OperationalError | InterfaceError):
            return response
        if isinstance(failure.__cause__, DiskFull) or self._is_full():
            return _disk_full(request)
        return _answer(
            request,
            HTTPStatus.SERVICE_UNAVAILABLE,
            _("The database is not answering"),
            _("Everything saved before is safe. Try again in a moment."),
        )

    def _is_full(self) -> bool:
        return self.folder is not None and self.folder.is_full()


def _disk_full(request: HttpRequest) -> HttpResponse:
    return _answer(
        request,
        HTTPStatus.INSUFFICIENT_STORAGE,
        _("The server's disk is full"),
        _("Nothing more can be saved until an administrator frees some space. Earlier records are safe."),
    )


def _answer(request: HttpRequest, status: HTTPStatus, title: str, detail: str) -> HttpResponse:
    response: HttpResponse
    if is_for_the_api(request):
        response = problem_response(status, f"{title}. {detail}")
    else:
        typed = request.method == "POST"
        advice = _("Keep this tab open: reloading it sends what you typed again.") if typed else ""
        response = HttpResponse(
            format_html(PAGE, get_language(), title, title, detail, advice), status=status
        )
    response["Retry-After"] = RETRY_AFTER_S
    response["Cache-Control"] = "no-store"
    return response
