import json
import re
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import IO, Any

from django.utils.translation import gettext as _
from rest_framework import exceptions, negotiation, parsers
from rest_framework.renderers import BaseRenderer
from rest_framework.request import Request

BYTES = "application/octet-stream"
MAX_DEPTH = 16
_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")
_TO_CHECK = (str, dict, list)


class JSONParser(parsers.JSONParser):
    """Keeps a number's digits as sent, and refuses deep nesting and text that PostgreSQL cannot store."""

    def parse(
        self, stream: IO[Any], media_type: str | None = None, parser_context: Mapping[str, Any] | None = None
    ) -> Any:
        try:
            # NaN is left for its field to refuse.
            data = json.loads(stream.read(), parse_float=Decimal, parse_constant=Decimal)
        except RecursionError:
            raise _too_deep() from None
        except (ValueError, ArithmeticError) as error:
            raise exceptions.ParseError(_("This is not valid JSON: %(error)s") % {"error": error}) from error
        _check(data, ())
        return data


def _too_deep() -> exceptions.ParseError:
    return exceptions.ParseError(_("JSON may be nested at most %(depth)s deep.") % {"depth": MAX_DEPTH})


def _check(value: Any, path: tuple[str | int, ...]) -> None:
    if isinstance(value, str):
        if _UNSTORABLE.search(value):
            message = _("Text may not hold a null character or half of a surrogate pair.")
            raise exceptions.ValidationError({".".join(map(str, path)): [message]})
    elif isinstance(value, dict | list):
        if len(path) >= MAX_DEPTH:
            raise _too_deep()
        if isinstance(value, dict):
            _check("".join(value), path)
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
            if isinstance(inner, _TO_CHECK):
                _check(inner, (*path, key))


class AlwaysAnswer(negotiation.DefaultContentNegotiation):
    """A client that asks a PDF's route for `application/pdf` must not be told that only JSON is on offer."""

    def select_renderer(
        self, request: Request, renderers: Iterable[BaseRenderer], format_suffix: str | None = None
    ) -> Any:
        try:
            return super().select_renderer(request, renderers, format_suffix)
        except exceptions.NotAcceptable:
            first = next(iter(renderers))
            return first, first.media_type
