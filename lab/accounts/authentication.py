"""`Authorization: Bearer …`"""

from datetime import timedelta
from typing import Any

from django.db import connection
from django.utils import timezone
from django.utils.translation import gettext as _
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from rest_framework.authentication import BaseAuthentication
from rest_framework.exceptions import AuthenticationFailed, PermissionDenied
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request

from lab.audit.context import Via, identify
from lab.models import User

from .models import Token

USE_NOTED_EVERY = timedelta(minutes=5)  # so that reading does not cost a write each time


class BearerAuthentication(BaseAuthentication):
    """A read-only token may POST only to a view that says `changes_nothing = True`."""

    def authenticate(self, request: Request) -> tuple[User, Token] | None:
        scheme, _space, secret = request.headers.get("Authorization", "").partition(" ")
        if scheme.lower() != "bearer":
            return None
        token = _with_its_owner(secret.strip())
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
        now = timezone.now()
        if token.last_used_at is None or now - token.last_used_at > USE_NOTED_EVERY:
            Token.objects.filter(pk=token.pk).update(last_used_at=now)
        return token.user, token

    def authenticate_header(self, request: Request) -> str:
        return "Bearer"


def _with_its_owner(secret: str) -> Token | None:
    """Every call of the API asks, and the ORM takes several times longer over this than the database does."""
    own, owners = ([field.attname for field in model._meta.concrete_fields] for model in (Token, User))
    columns = ", ".join([*(f"token.{name}" for name in own), *(f"person.{name}" for name in owners)])
    with connection.cursor() as cursor:
        cursor.execute(
            f"SELECT {columns} FROM accounts_token token JOIN lab_user person ON person.id = token.user_id"
            " WHERE token.sha256 = %s",
            [Token.hash_of(secret)],
        )
        if not (row := cursor.fetchone()):
            return None
    token = Token.from_db(connection.alias, own, row[: len(own)])
    token.user = User.from_db(connection.alias, owners, row[len(own) :])
    return token


class BearerScheme(OpenApiAuthenticationExtension):
    target_class = BearerAuthentication
    name = "token"

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        description = "Make a token under Your account, or with `joulebook token USER`."
        return {"type": "http", "scheme": "bearer", "description": description}
