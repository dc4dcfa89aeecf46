"""People and their roles. Someone who leaves is deactivated, never removed."""

from collections.abc import Sequence
from typing import Any

from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import PermissionDenied, ValidationError
from django.db import connection, transaction
from django.db.models import QuerySet
from django.urls import reverse
from django.utils import timezone
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext as _

from lab.accounts.tokens import revoke_descendants
from lab.errors import Refused
from lab.models import User
from lab.roles import Permission, Role

from .base import change, create, lock, service
from .signatures import IdentityProof


def administrators() -> QuerySet[User]:
    return User.objects.filter(is_active=True, roles__contains=[Role.ADMINISTRATOR])


def first_administrator_secret() -> str:
    """Only someone who can read the server's key, or what the server prints, knows it."""
    return salted_hmac("first administrator", "", algorithm="sha256").hexdigest()[:32]


def first_administrator_link() -> str | None:
    """The path of the page that creates the first administrator; None once there is one."""
    if administrators().exists():
        return None
    return reverse("accounts:first-administrator", args=[first_administrator_secret()])


@transaction.atomic
def add_administrator(
    *, username: str, full_name: str, password: str = "", email: str = "", only_if_first: bool = False
) -> User:
    """Asks no permission: the caller has shown access to the server."""
    _one_at_a_time()
    if only_if_first and administrators().exists():
        raise Refused(_("There is an administrator already."))
    return _add(password, username=username, full_name=full_name, email=email, roles=[Role.ADMINISTRATOR])


@service(Permission.ADMINISTER)
def add_person(
    *, by: User, username: str, full_name: str, roles: Sequence[str], password: str = "", **details: Any
) -> User:
    """Without a password they use tokens or the identity provider, or choose one through a reset."""
    _one_at_a_time()
    return _add(password, username=username, full_name=full_name, roles=list(roles), **details)


@service(Permission.ADMINISTER)
def update_person(
    person: User, *, by: User, revision: int | None = None, password: str = "", **changes: Any
) -> User:
    """`is_active=False` ends the person's sessions and revokes their tokens."""
    _one_at_a_time()
    person = lock(person, revision)
    if password:
        if person == by:  # or a token, or a session left open, would be enough to sign in their name
            raise ValidationError({"password": _("Change your own password under Your account.")})
        _set_password(person, password)
    _require_distinct(person, changes)
    change(person, changes)
    if not administrators().exists():
        field = "roles" if person.is_active else "is_active"
        raise ValidationError({field: _("This is the last administrator. Appoint another one first.")})
    if not person.is_active:
        person.tokens.filter(revoked_at=None).update(revoked_at=timezone.now())
        revoke_descendants(person.tokens.all())
    return person


@service(Permission.VIEW)
def choose_language(*, by: User, language: str, revision: int | None = None) -> User:
    return change(lock(by, revision), {"language": language})


@service(Permission.VIEW)
def choose_password(*, by: User, proof: IdentityProof, new_password: str) -> User:
    """Ends the person's other sessions."""
    if proof.user_id != by.pk:
        raise PermissionDenied
    person = lock(by)
    _set_password(person, new_password, field="new_password")
    return change(person, {})


def change_password(*, by: User, proof: IdentityProof, new_password: str) -> User:
    """Someone whom the identity provider signs in cannot give themselves a way around it."""
    if not by.has_usable_password():
        raise Refused(_("You have no password here to change."))
    return choose_password(by=by, proof=proof, new_password=new_password)


def _one_at_a_time() -> None:
    """Two administrators must not each remove the other, nor give out one name twice."""
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_xact_lock(hashtext('people'))")


def _add(password: str, **fields: Any) -> User:
    person = User(**fields)
    _require_distinct(person, fields)
    if password:
        _set_password(person, password)
    else:
        person.set_unusable_password()
    return create(person)


def _set_password(person: User, password: str, field: str = "password") -> None:
    try:
        validate_password(password, person)
    except ValidationError as error:
        raise ValidationError({field: error}) from error
    person.set_password(password)


def _require_distinct(person: User, fields: dict[str, Any]) -> None:
    """Whatever its case, a user name identifies a person here, and an address at the identity provider."""
    others = User.objects.exclude(pk=person.pk)
    for name in ("username", "email"):
        if fields.get(name) and others.filter(**{f"{name}__iexact": fields[name]}).exists():
            raise ValidationError({name: _("Another person already uses this.")})
