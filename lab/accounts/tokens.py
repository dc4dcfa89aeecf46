"""Making and revoking API tokens."""

import secrets
from datetime import datetime, timedelta

from django.core.exceptions import PermissionDenied, ValidationError
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from lab.errors import Refused
from lab.models import User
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
    not_after = asked_with.expires_at if asked_with else None
    return mint(user, name=name, days=days, read_only=read_only, not_after=not_after)


@service(Permission.VIEW)
def revoke_token(token: Token, *, by: User) -> Token:
    if token.user_id != by.pk:
        require(by, Permission.ADMINISTER)
    token = lock(token)
    return change(token, {"revoked_at": token.revoked_at or timezone.now()})
