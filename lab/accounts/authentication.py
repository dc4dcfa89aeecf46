"""`Authorization: Bearer …`"""

from datetime import timedelta
from typing import Any

from django.db.models import QuerySet, Subquery
from django.utils import timezone
from django.utils.translation import gettext as _
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from rest_framework.authentication import BaseAuthentication
from rest_framework.exceptions import AuthenticationFailed, PermissionDenied
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request

from lab.audit.context import Via, identify
from lab.models import Laboratory, User

from .models import Token

USE_NOTED_EVERY = timedelta(minutes=5)  # so that reading does not cost a write each time


class BearerAuthentication(BaseAuthentication):
    """A read-only token may POST only to a view that says `changes_nothing = True`."""

    def authenticate(self, request: Request) -> tuple[User, Token] | None:
        scheme, _space, secret = request.headers.get("Authorization", "").partition(" ")
        if scheme.lower() != "bearer":
            return None
        token = next(iter(_tokens_with(Token.hash_of(secret.strip()))), None)
        if token is None or token.state != Token.State.ACTIVE or not token.user.is_active:
            raise AuthenticationFailed(_("This token is unknown, has expired or was revoked."))
        view = (request.parser_context or {}).get("view")
        if (
            token.read_only
            and request.method not in SAFE_METHODS
            and not getattr(view, "changes_nothing", False)
        ):
            raise PermissionDenied(_("This token is read-only."))
        identify(token.user, via=Via.API, via_name=token.name)
        Laboratory.remember_zone(token.time_zone)
        now = timezone.now()
        if token.last_used_at is None or now - token.last_used_at > USE_NOTED_EVERY:
            Token.objects.filter(pk=token.pk).update(last_used_at=now)
        return token.user, token

    def authenticate_header(self, request: Request) -> str:
        return "Bearer"


def _tokens_with(sha256: str) -> QuerySet[Any]:
    tokens = Token.objects.filter(sha256=sha256).select_related("user")
    return tokens.annotate(time_zone=Subquery(Laboratory.objects.values("time_zone")))


class BearerScheme(OpenApiAuthenticationExtension):
    target_class = BearerAuthentication
    name = "token"

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        description = "Make a token under Your account, or with `joulebook token USER`."
        return {"type": "http", "scheme": "bearer", "description": description}
