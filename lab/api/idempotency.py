"""`Idempotency-Key`: a POST that is sent again gets the first answer and changes nothing."""

import json
from collections.abc import Callable
from typing import cast

from django.core.exceptions import ValidationError
from django.http import HttpResponseBase
from django.utils.translation import gettext as _
from rest_framework.renderers import JSONRenderer
from rest_framework.request import Request
from rest_framework.response import Response

from lab.errors import Refused
from lab.models import User
from lab.services.once import Answer, KeyUsed, fingerprint_of, save_once

HEADER = "Idempotency-Key"
SECRET_KEYS = ("token", "secret")  # shown once, so never stored for a replay


def answer_once(request: Request, handle: Callable[[], HttpResponseBase]) -> HttpResponseBase:
    key = request.headers[HEADER]
    if not (0 < len(key) <= 255 and key.isprintable()):
        raise ValidationError({HEADER: _("Use 1 to 255 printable characters.")})
    responses = []

    def save() -> Answer:
        responses.append(response := handle())
        data = getattr(response, "data", None)
        if isinstance(data, dict):
            data = {name: None if name in SECRET_KEYS else value for name, value in data.items()}
        return Answer(JSONRenderer().render(data).decode(), response.status_code)

    try:
        answer = save_once(cast(User, request.user), key, _fingerprint(request), save)
    except KeyUsed:
        raise Refused(_("This Idempotency-Key was used for a different request.")) from None
    return _replayed(answer) if answer.is_repeat else responses[0]


def _replayed(answer: Answer) -> Response:
    data, headers = json.loads(answer.body or "null"), {"Idempotent-Replayed": "true"}
    if isinstance(data, dict) and "revision" in data:
        headers["ETag"] = f'"{data["revision"]}"'
    return Response(data, answer.status_code, headers=headers)


def _fingerprint(request: Request) -> str:
    data = dict(request.data.lists()) if hasattr(request.data, "lists") else request.data
    return fingerprint_of(
        request.path, data, (file for _name, files in request.FILES.lists() for file in files)
    )
