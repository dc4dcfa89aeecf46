"""Making and revoking API tokens."""

import secrets
from collections.abc import Iterable
from datetime import datetime, timedelta

from django.core.exceptions import PermissionDenied, ValidationError
from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from lab.audit.context import Via
from lab.errors import Refused
from lab.models import AuditEntry, User
from lab.roles import Permission
from lab.services import change, create, lock, require, service

from .models import Token

PREFIX = "jb_"  # lets a secret scanner recognise a token that has leaked
DEFAULT_DAYS = 365
MAX_DAYS = 730


@transaction.atomic
def mint(
    user: User,
    *,
    name: str,
    days: int = DEFAULT_DAYS,
    read_only: bool = False,
    not_after: datetime | None = None,
    parent: Token | None = None,
) -> tuple[Token, str]:
    """A new token and its secret, which cannot be read again. Asks no permission: for the command line."""
    if not 1 <= days <= MAX_DAYS:
        raise ValidationError({"days": _("Choose from 1 to %(most)s days.") % {"most": MAX_DAYS}})
    if not lock(user).is_active:
        raise Refused(_("%(person)s is deactivated and cannot have a token.") % {"person": user})
    secret = PREFIX + secrets.token_urlsafe(32)
    expires_at = timezone.now() + timedelta(days=days)
    token = Token(
        user=user,
        name=name,
        sha256=Token.hash_of(secret),
        read_only=read_only,
        parent=parent,
        expires_at=min(expires_at, not_after or expires_at),
    )
    return create(token), secret


@service(Permission.VIEW)
def issue_token(
    *,
    by: User,
    name: str,
    user: User | None = None,
    days: int = DEFAULT_DAYS,
    read_only: bool = False,
    asked_with: Token | None = None,
) -> tuple[Token, str]:
    """For `by`, or from an administrator for a newcomer or a system. It never outlives `asked_with`."""
    user = user or by
    if user != by:
        require(by, Permission.ADMINISTER)
        if user.last_login:
            raise PermissionDenied(_("People who have signed in make their own tokens."))
    lock(user)  # before the parent, as deactivating a person does
    parent = asked_with and lock(asked_with)
    if parent and parent.state != Token.State.ACTIVE:
        raise PermissionDenied(_("This token is unknown, has expired or was revoked."))
    not_after = parent.expires_at if parent else None
    return mint(user, name=name, days=days, read_only=read_only, not_after=not_after, parent=parent)


@service(Permission.VIEW)
def revoke_token(token: Token, *, by: User) -> Token:
    """The tokens that were made with it are revoked too."""
    if token.user_id != by.pk:
        require(by, Permission.ADMINISTER)
    token = lock(token)
    change(token, {"revoked_at": token.revoked_at or timezone.now()})
    revoke_descendants([token])
    return token


def revoke_descendants(tokens: Iterable[Token]) -> None:
    """Inside the transaction that revokes the tokens themselves."""
    parents = list(tokens)
    while parents:
        for child in _made_with(parents.pop()).select_for_update(no_key=True).order_by("id"):
            parents.append(change(child, {"revoked_at": child.revoked_at or timezone.now()}))


def _made_with(token: Token) -> QuerySet[Token]:
    """Release 0.1 stored no parent, but its audit trail names the token that each was made with."""
    made = AuditEntry.objects.filter(
        table_name=Token._meta.db_table,
        action="insert",
        via=Via.API,
        user_id=token.user_id,
        via_name=token.name,
    )
    earlier = Q(parent=None, pk__gt=token.pk, pk__in=made.values("record_id"))
    return Token.objects.filter(Q(parent=token) | earlier)
