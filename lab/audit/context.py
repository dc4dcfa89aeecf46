"""Tells the audit triggers who is writing, through what, and why."""

import json
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TYPE_CHECKING, Any

from django.db import models
from django.utils.translation import gettext_lazy as _
from psycopg import sql as psycopg_sql

if TYPE_CHECKING:
    from lab.models import User


class Via(models.TextChoices):
    PAGE = "page", _("Page")
    API = "api", _("API token")
    IMPORT = "import", _("Import")
    WORKER = "worker", _("Worker")
    COMMAND = "command", _("Command line")
    DATABASE = "database", _("Directly in the database")


_context: ContextVar[dict[str, Any]] = ContextVar("audit_context")
_WRITE = re.compile(r"\s*(INSERT|UPDATE|DELETE|WITH)\b", re.IGNORECASE)


def current() -> dict[str, Any]:
    return _context.get({"via": Via.COMMAND})


def _with(user: "User | None", **details: str) -> dict[str, Any]:
    who = {"user_id": user.pk, "user_name": str(user)} if user else {}
    return current() | who | {key: value for key, value in details.items() if value}


@contextmanager
def acting(
    user: "User | None" = None, *, via: str = "", via_name: str = "", reason: str = ""
) -> Iterator[None]:
    """Attribute the writes in this block. What is left out stays as the enclosing block set it.

    `via_name` tells which token or imported file it was.
    """
    token = _context.set(_with(user, via=via, via_name=via_name, reason=reason))
    try:
        yield
    finally:
        _context.reset(token)


def identify(user: "User", *, via: str = "", via_name: str = "") -> None:
    """Name the writer for the rest of the enclosing `acting` block, once they have authenticated."""
    _context.set(_with(user, via=via, via_name=via_name))


def send_with_writes(
    execute: Callable[..., Any], sql: Any, params: Any, many: bool, context: dict[str, Any]
) -> Any:
    """Put the context in front of each writing statement: same transaction, no further round trip."""
    if not isinstance(sql, str) or not _WRITE.match(sql):
        return execute(sql, params, many, context)
    cursor = context["cursor"].cursor
    if hasattr(cursor, "name"):  # a server-side cursor takes one statement, and only reads
        return execute(sql, params, many, context)
    literal = psycopg_sql.quote(json.dumps(current()), cursor.connection)
    setting = f"SELECT set_config('joulebook.audit', {literal}, true);"
    if many:
        cursor.execute(setting)
        return execute(sql, params, many, context)
    result = execute((setting if params is None else setting.replace("%", "%%")) + sql, params, many, context)
    cursor.nextset()
    return result
