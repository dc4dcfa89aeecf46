"""`Idempotency-Key`: a POST that is sent again gets the first answer and changes nothing."""

import json
from collections.abc import Callable
from datetime import timedelta

from django.core.exceptions import ValidationError
from django.db import transaction
from django.http import HttpResponseBase
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext as _
from rest_framework.renderers import JSONRenderer
from rest_framework.request import Request
from rest_framework.response import Response

from lab.errors import Refused
from lab.models import IdempotentRequest

HEADER = "Idempotency-Key"
KEPT_FOR = timedelta(days=7)
SECRET_KEYS = ("token", "secret")  # shown once, so never stored for a replay


def answer_once(request: Request, handle: Callable[[], HttpResponseBase]) -> HttpResponseBase:
    """The key is stored in the transaction of the work, so a crash keeps both or neither.

    A retry that arrives meanwhile waits on the key's unique index. A refusal is not remembered.
    """
    key = request.headers[HEADER]
    if not (0 < len(key) <= 255 and key.isprintable()):
        raise ValidationError({HEADER: _("Use 1 to 255 printable characters.")})
    fingerprint = _fingerprint(request)
    with transaction.atomic():
        known, is_new = IdempotentRequest.objects.get_or_create(
            user=request.user, key=key, defaults={"request_sha256": fingerprint}
        )
        if not is_new:
            if known.request_sha256 != fingerprint:
                raise Refused(_("This Idempotency-Key was used for a different request."))
            return _replayed(known)
        try:
            response = handle()
        except (ValidationError, Refused) as error:
            refusal = error
            known.delete()  # and commit: a wrong password must still count against its sender
        else:
            data = getattr(response, "data", None)
            if isinstance(data, dict):
                data = {name: None if name in SECRET_KEYS else value for name, value in data.items()}
            known.status_code, known.body = response.status_code, JSONRenderer().render(data).decode()
            known.save()
            return response
    raise refusal


def _replayed(known: IdempotentRequest) -> Response:
    data, headers = json.loads(known.body or "null"), {"Idempotent-Replayed": "true"}
    if isinstance(data, dict) and "revision" in data:
        headers["ETag"] = f'"{data["revision"]}"'
    return Response(data, known.status_code, headers=headers)


def _fingerprint(request: Request) -> str:
    """Keyed, because a signing request holds a password."""
    data = request.data
    # A client that stores a request until it retries may not keep the order of its keys.
    body = json.dumps(dict(data.lists()) if hasattr(data, "lists") else data, sort_keys=True, default=repr)
    parts = [request.path, body]
    digest = salted_hmac("idempotency", "\n".join(parts), algorithm="sha256")
    for upload in (file for _name, files in request.FILES.lists() for file in files):
        for chunk in upload.chunks():
            digest.update(chunk)
        upload.seek(0)
    return digest.hexdigest()
