"""One shape of error for the whole API: RFC 9457."""

from collections.abc import Iterator, Mapping
from http import HTTPStatus
from itertools import islice
from typing import Any

from django.core.exceptions import NON_FIELD_ERRORS, RequestDataTooBig, ValidationError
from django.http import Http404, HttpResponse, JsonResponse
from django.utils.translation import gettext as _
from rest_framework import exceptions, serializers, views
from rest_framework.settings import api_settings

from lab.errors import Refused, Stale

MEDIA_TYPE = "application/problem+json"
# An error must not grow with the request that it quotes.
MAX_ERRORS = 1000  # one for each item of a bulk request
MAX_FIELD, MAX_MESSAGE, MAX_DETAIL = 200, 500, 4000  # characters


class FieldErrorSerializer(serializers.Serializer[Any]):
    field = serializers.CharField(
        allow_blank=True, help_text="A path such as `runs.0.mass_g`; empty for the whole."
    )
    message = serializers.CharField()


class ProblemSerializer(serializers.Serializer[Any]):
    type = serializers.CharField()
    title = serializers.CharField()
    status = serializers.IntegerField()
    detail = serializers.CharField()
    errors = FieldErrorSerializer(many=True)  # type: ignore[assignment]


def problem_response(status: int, detail: str, errors: list[dict[str, str]] | None = None) -> JsonResponse:
    title = HTTPStatus(status).phrase
    detail = _cut(detail, MAX_DETAIL)
    body = {"type": "about:blank", "title": title, "status": status, "detail": detail, "errors": errors or []}
    return JsonResponse(body, status=status, content_type=MEDIA_TYPE)


def exception_handler(error: Exception, context: Mapping[str, Any]) -> HttpResponse | None:
    if isinstance(error, ValidationError | exceptions.ValidationError):
        detail = (
            error.detail
            if isinstance(error, exceptions.ValidationError)
            else serializers.as_serializer_error(error)
        )
        errors = list(islice(_field_errors(detail), MAX_ERRORS))
        summary = " ".join(": ".join(filter(None, entry.values())) for entry in errors[:5])
        return problem_response(400, summary, errors)
    if isinstance(error, Refused):
        precondition_failed = isinstance(error, Stale) and "If-Match" in context["request"].headers
        return problem_response(412 if precondition_failed else 409, str(error))
    if isinstance(error, RequestDataTooBig):
        return problem_response(413, _("The request is too large."))
    if isinstance(error, Http404):
        return problem_response(404, _("There is nothing at this address."))
    plain = views.exception_handler(error, dict(context))
    if plain is None:
        return None
    response = problem_response(plain.status_code, _advice(error) or str(plain.data["detail"]))
    for header in ("WWW-Authenticate", "Retry-After"):
        if header in plain:
            response[header] = plain[header]
    return response


def _advice(error: Exception) -> str | None:
    if isinstance(error, exceptions.NotAuthenticated):
        return _("Send a token in the header “Authorization: Bearer …”.")
    if isinstance(error, exceptions.UnsupportedMediaType):
        return _("Send JSON as “Content-Type: application/json”, and files as “multipart/form-data”.")
    return None


def _field_errors(detail: Any, path: tuple[str, ...] = ()) -> Iterator[dict[str, str]]:
    if isinstance(detail, Mapping):
        for key, inner in detail.items():
            whole = key in (api_settings.NON_FIELD_ERRORS_KEY, NON_FIELD_ERRORS)
            yield from _field_errors(inner, path if whole else (*path, str(key)))
    elif isinstance(detail, list):
        for index, inner in enumerate(detail):
            yield from _field_errors(inner, path if isinstance(inner, str) else (*path, str(index)))
    else:
        yield {"field": _cut(".".join(path), MAX_FIELD), "message": _cut(str(detail), MAX_MESSAGE)}


def _cut(text: str, length: int) -> str:
    return text if len(text) <= length else f"{text[: length - 1]}…"
