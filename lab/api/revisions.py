"""Which revision of a record a request was made for."""

from collections.abc import Mapping

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _
from rest_framework.request import Request

from lab.errors import Stale

JSON = "application/json"


def insisted_on(request: Request) -> int | None:
    """None if the request gives neither `If-Match` nor `revision`."""
    given = {_of_header(request), _of_body(request)} - {None}
    if len(given) > 1:  # at most one of them is the present one
        raise Stale
    return given.pop() if given else None


def _of_header(request: Request) -> int | None:
    tag = request.headers.get("If-Match", "*").strip().removeprefix("W/").strip('"')
    if tag == "*":
        return None
    if not _is_revision(tag):
        raise ValidationError({"If-Match": _("Send the ETag that came with the record.")})
    return int(tag)


def _of_body(request: Request) -> int | None:
    # An action that takes no body accepts any content type.
    takes_json = any(parser.media_type == JSON for parser in request.parsers or ())
    body = request.data if takes_json and request.content_type.startswith(JSON) else None
    sent = body.get("revision") if isinstance(body, Mapping) else None
    if sent is None:
        return None
    if not _is_revision(str(sent)):
        raise ValidationError({"revision": _("Send the revision that came with the record.")})
    return int(sent)


def _is_revision(text: str) -> bool:
    return text.isascii() and text.isdecimal() and len(text) < 10
