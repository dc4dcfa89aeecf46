from collections.abc import Callable, Collection, Mapping
from functools import wraps
from typing import Any, ParamSpec, TypeVar, cast

from django.core.exceptions import PermissionDenied, ValidationError
from django.db import connection, models, transaction
from django.utils.translation import gettext as _

from lab.audit.context import acting
from lab.errors import Stale
from lab.models import Record, User
from lab.roles import GRANTED_TO, Permission

P = ParamSpec("P")
T = TypeVar("T")
R = TypeVar("R", bound=Record)


def require(user: User, permission: Permission) -> None:
    if not user.may(permission):
        roles = ", ".join(sorted(str(role.label) for role in GRANTED_TO[permission]))
        raise PermissionDenied(_("This needs one of these roles: %(roles)s.") % {"roles": roles})


def service(permission: Permission) -> Callable[[Callable[P, T]], Callable[P, T]]:
    """Run the function in a transaction, for a `by` who has the permission, and tell the audit trail.

    An argument named `reason` goes into the trail too.
    """

    def decorate(function: Callable[P, T]) -> Callable[P, T]:
        @wraps(function)
        def guarded(*args: P.args, **kwargs: P.kwargs) -> T:
            by = cast(User, kwargs["by"])
            require(by, permission)
            with acting(by, reason=str(kwargs.get("reason", ""))), transaction.atomic():
                return function(*args, **kwargs)

        return guarded

    return decorate


def required(reason: str) -> str:
    if not reason.strip():
        raise ValidationError({"reason": _("Give a reason.")})
    return reason


def lock(record: R, revision: int | None = None) -> R:
    """A fresh copy, locked until the commit. With `revision`, only if nobody has changed it since."""
    assert connection.in_atomic_block, "outside a transaction the lock would end at once"
    fresh = type(record)._default_manager.select_for_update(no_key=True).get(pk=record.pk)
    seen, record.seen_revision = record.seen_revision, None
    if {revision, seen} - {None, fresh.revision}:
        raise Stale
    return fresh


def create(record: R) -> R:
    validate(record)
    record.save(force_insert=True)
    return record


def assign(record: Record, fields: Mapping[str, Any]) -> None:
    """A misspelt name raises TypeError, as any keyword would: an observation must not vanish."""
    for name, value in fields.items():
        if not hasattr(type(record), name):
            raise TypeError(f"{type(record).__name__} has no field {name!r}")
        setattr(record, name, value)


def change(record: R, changes: Mapping[str, Any]) -> R:
    """Set fields of a locked record, validate it and save it."""
    assign(record, changes)
    validate(record)
    record.save()
    return record


def validate(record: Record, exclude: Collection[str] = ()) -> None:
    """`full_clean`, without a query for each related record that is already at hand."""
    related = {
        field.name
        for field in record._meta.concrete_fields
        if isinstance(field, models.ForeignKey) and getattr(record, field.attname) is not None
    }
    record.clean_fields(exclude=related | set(exclude))
    record.clean()
    record.validate_unique(exclude={*exclude, "id"})
    record.validate_constraints()
